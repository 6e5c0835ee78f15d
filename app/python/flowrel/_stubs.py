"""Writes the type stubs of the studies' functions to the file that its argument names."""
import pathlib
import sys

from .commands import COMMANDS, Command, Flag
from .names import snake_case

HEAD = """from collections.abc import Iterable, Mapping
from os import PathLike
from typing import Any

from .calls import NetworkLike, Progress, Rule
from .result import Result
"""


def type_of(flag: Flag) -> str:
    if not flag.placeholder:
        return "bool"
    if flag.placeholder == "FILE":
        return "Any"  # A path or a data frame.
    if flag.repeats or flag.placeholder in ("LIST", "IDS") or "," in flag.placeholder:
        return "str | PathLike[str] | Iterable[Any] | Mapping[Any, Any] | None"
    if flag.placeholder in ("NAME", "KIND", "CODE", "M", "SOURCE", "OUT"):
        return "str | PathLike[str] | None" if flag.placeholder == "OUT" else "str | None"
    return "float | str | None"


def stub_of(command: Command) -> str:
    operands = [f"{place.lower()}: NetworkLike".replace("in:", "network:") if command.takes_network(place)
                else "what: str | PathLike[str]" for place in command.operands]
    options = [f"{name}: {type_of(flag)} = ..." for name, flag in command.flags.items()]
    if command.takes_rule():
        options += ["rule: Rule | None = ...", "monotone: bool = ..."]
    parameters = ",\n    ".join([*operands, "/", "*", *options, "progress: Progress = ..."])
    return f'def {snake_case(command.name)}(\n    {parameters},\n) -> Result:\n    """{command.summary}"""\n'


def main() -> None:
    commands = [command for command in COMMANDS.values() if command.name != "read"]
    names = f"__all__ = {[snake_case(command.name) for command in commands]}\n"
    pathlib.Path(sys.argv[1]).write_text("\n".join([HEAD, names, *map(stub_of, commands)]), encoding="utf-8")


if __name__ == "__main__":
    main()
