"""Running one command."""
import atexit
import contextlib
import json
import os
import pathlib
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from . import _core
from .commands import Command
from .errors import BudgetExceeded, Error, InputError, Unsupported, warn
from .network import Network
from .parts import Capacity

NetworkLike: TypeAlias = Network | str | os.PathLike[str]
Rule: TypeAlias = Callable[[dict[str, Capacity]], bool]
Progress: TypeAlias = Callable[[float], object] | bool

atexit.register(_core.end_all)


class _ProgressLine:
    """In a terminal or a notebook, once a call has taken a second."""

    def __init__(self, name: str, is_wanted: bool) -> None:
        self.name, self.is_wanted, self.start, self.shown = name, is_wanted, time.monotonic(), ""

    def __call__(self, fraction: float) -> None:
        text = f"{self.name}: {fraction:4.0%}"
        is_watched = sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules)
        if self.is_wanted and is_watched and text != self.shown and time.monotonic() > self.start + 1:
            print("\r" + text, end="", file=sys.stderr, flush=True)
            self.shown = text

    def wipe(self) -> None:
        if self.shown:
            print("\r" + " " * len(self.shown) + "\r", end="", file=sys.stderr, flush=True)


def _checked(rule: Rule) -> Rule:
    def works(capacities: dict[str, Capacity]) -> bool:
        answer = rule(capacities)
        # A function that forgets to return would otherwise always fail.
        if answer not in (True, False):
            raise TypeError(f"The rule must return True or False, not {answer!r}")
        return bool(answer)
    return works


def _answer_of(code: int, is_unsupported: bool, output: bytes) -> Any:
    if code != 0:
        kinds = {2: Unsupported if is_unsupported else InputError, 3: BudgetExceeded}
        raise kinds.get(code, Error)(output.decode(errors="replace"))
    return json.loads(output)


def _report(words: list[str]) -> Any:
    """Reports need Qt's GUI libraries, which do not belong in somebody else's process."""
    beside = str(pathlib.Path(__file__).parents[2] / "bin")
    program = shutil.which("flowrel-report", path=os.pathsep.join([beside, os.environ.get("PATH", "")]))
    if not program:
        raise Error("Reports need the program flowrel-report. Install the Debian package flowrel.")
    done = subprocess.run([program, *words], capture_output=True)
    return _answer_of(done.returncode, False, done.stderr.split(b"error: ", 1)[-1].strip() if done.returncode
                      else done.stdout)


def call(command: Command, operands: Sequence[Any], options: dict[str, Any]) -> Any:
    """Gives the command's JSON, and raises its warnings."""
    progress: Progress = options.pop("progress", True)
    rule: Rule | None = options.pop("rule", None) if command.takes_rule() else None
    monotone = bool(options.pop("monotone", False)) if command.takes_rule() else False
    if len(operands) != len(command.operands):
        raise TypeError(f"{command.name}() takes {', '.join(command.operands)}, but got {len(operands)} arguments")
    if rule is not None and (not callable(rule) or options.get("routing")):
        raise TypeError("rule takes a function, in place of a routing")
    if rule is not None and options.get("apply"):
        raise TypeError("apply cannot go with rule, since no file can hold a function")
    if rule is not None and command.name in ("recommend", "advise"):
        warn("A duplicate or a new arc has an id of its own. It gains nothing unless the rule counts that id.")
    with contextlib.ExitStack() as stack:
        def as_file(value: Any) -> pathlib.Path:
            is_network = isinstance(value, Network)
            folder = stack.enter_context(tempfile.TemporaryDirectory())
            path = pathlib.Path(folder, "network" if is_network else "table")
            path.write_text(value.to_json() if is_network else value.to_csv(index=False), encoding="utf-8")
            return path

        words = [command.name, "--json"]
        for name, value in options.items():
            if name not in command.flags:
                raise TypeError(f"{command.name}() has no option {name!r}. It has: {', '.join(command.flags)}")
            words += command.flags[name].words(value, as_file)
        words.append("--")
        networks = {}
        for place, operand in zip(command.operands, operands):
            if isinstance(operand, Network) and command.takes_network(place) and command.name != "report":
                words.append("<network>" if len(command.operands) == 1 else f"<{place.lower()}>")
                networks[words[-1]] = operand.to_json(for_own_rule=rule is not None)
            else:
                is_data = command.takes_network(place) and (isinstance(operand, Network) or hasattr(operand, "to_csv"))
                words.append(os.fsdecode(as_file(operand) if is_data else operand))
        line = _ProgressLine(command.name, progress is True)
        stack.callback(line.wipe)
        show: Callable[[float], object] = line
        if not isinstance(progress, bool):
            show = progress
        answer = _report(words) if command.name == "report" else _answer_of(*_core.run(
            words, networks, _checked(rule) if rule else None, monotone, show))
    most = 30
    messages = answer.get("about", answer).get("warnings", [])
    for message in messages[:most]:
        warn(message)
    if len(messages) > most:
        warn(f"There are {len(messages) - most} more warnings, in the result's `warnings`.")
    return answer
