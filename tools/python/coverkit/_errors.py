"""What coverkit raises, and how it warns."""

import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import FrameType


class Error(Exception):
    """Work that could not be done. An infeasible instance or an invalid answer is a result."""


class Declined(Error):
    """A function under `verify` raises it where its reduction does not apply."""


class Doubt(UserWarning):
    """What the command line prints as a warning: something was guessed, left out or cut short."""


def warn(message: str) -> None:
    """Warns at the line of the user's that called the package."""
    package = Path(__file__).parent
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and Path(frame.f_code.co_filename).parent == package:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, Doubt, stacklevel=level)


@contextmanager
def taking(what: str) -> Iterator[None]:
    """Turns Python's complaints about the shape of a user's object into an Error that names it."""
    try:
        yield
    except (TypeError, ValueError, OverflowError) as fault:
        raise Error(f"{what}: {fault}") from fault
