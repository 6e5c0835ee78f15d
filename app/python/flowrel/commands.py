"""The commands of flowrel-cli, and how Python's arguments become their words."""
import os
import pathlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from . import _core
from .names import snake_case


@dataclass(frozen=True)
class Flag:
    name: str
    placeholder: str  # Empty for a switch.
    help: str

    @property
    def repeats(self) -> bool:
        return "repeat" in self.help and self.placeholder != "N"

    def words(self, value: object, as_file: Callable[[object], pathlib.Path]) -> list[str]:
        if value is None or (value is False and not self.placeholder):
            return []
        if isinstance(value, bool) == bool(self.placeholder):
            raise TypeError(f"{snake_case(self.name)} takes {self.placeholder or 'True or False'}, not {value!r}")
        if not self.placeholder:
            return ["--" + self.name]
        if hasattr(value, "to_csv") and self.placeholder == "FILE":
            value = as_file(value)
        if self.name == "states" and not isinstance(value, str):
            items = [f"{_text(capacity)}:{chance}" for capacity, chance in dict(value).items()]  # type: ignore
        elif isinstance(value, Mapping):
            items = [f"{_text(key)}={_text(one)}" for key, one in value.items()]
        elif isinstance(value, Iterable) and not isinstance(value, str | bytes):
            items = [_text(one) for one in value]
        else:
            items = [_text(value)]
        return [f"--{self.name}={item}" for item in (items if self.repeats else [",".join(items)])]


@dataclass(frozen=True)
class Command:
    name: str
    operands: list[str]
    summary: str
    flags: dict[str, Flag]  # By their names in Python.

    def takes_network(self, operand: str) -> bool:
        return operand.isupper() and operand != "OUT"

    def takes_rule(self) -> bool:
        return "seed" in self.flags and self.name != "report"

    def documentation(self) -> str:
        return "\n".join([self.summary, "", *(f"{name}: {flag.help}" for name, flag in self.flags.items())])


def _text(value: object) -> str:
    return os.fsdecode(value) if isinstance(value, os.PathLike | bytes) else str(value)


COMMANDS = {name: Command(name, operands.split(), summary, {snake_case(flag[0]): Flag(*flag) for flag in flags})
            for name, operands, summary, flags in _core.commands()}
