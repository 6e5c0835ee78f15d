"""A function for each command. They are made from the list of commands, so a new study needs no code here."""
import typing

from . import calls, commands, names, result


def _function_for(command: commands.Command) -> typing.Callable[..., result.Result]:
    def function(*operands: object, **options: object) -> result.Result:
        return result.Result(calls.call(command, operands, options))

    function.__name__ = function.__qualname__ = names.snake_case(command.name)
    function.__doc__ = command.documentation()
    return function


_functions = {names.snake_case(name): _function_for(command)
              for name, command in commands.COMMANDS.items() if name != "read"}
globals().update(_functions)
__all__ = [*_functions]
