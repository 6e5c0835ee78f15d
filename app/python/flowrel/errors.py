"""What a call raises, and how it warns."""
import pathlib
import sys
import warnings


class Error(Exception):
    """The base of all that Flowrel raises."""


class InputError(Error, ValueError):
    """The network, a file or an option is at fault."""


class Unsupported(InputError):
    """The network is sound, but this method or study cannot take it."""


class BudgetExceeded(Error):
    """An exact method ran out of its time or memory."""


class FlowrelWarning(UserWarning):
    """Something was assumed or left out, or could change the answer."""


def warn(message: str) -> None:
    """Blames the caller's own line."""
    level = 2
    package = pathlib.Path(__file__).parent
    frame = sys._getframe(1)
    while frame.f_back and pathlib.Path(frame.f_code.co_filename).parent == package:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, FlowrelWarning, stacklevel=level)
