"""The exceptions and warnings. Each is also the built-in one that a caller would expect."""
import sys
import warnings
from typing import Iterable


class Error(Exception):
    """The base of spinsht's exceptions."""


class InvalidArgument(Error, ValueError):
    """A shape, degree, spin, precision, grid or option that cannot be used."""


class Unsupported(Error, NotImplementedError):
    """This arithmetic or processor lacks the kernel or the source of Δ."""


class OutOfMemory(Error, MemoryError):
    """The work needs more memory than the process may have."""


class NotFinite(Error, FloatingPointError):
    """The input held an infinity or a NaN, or the result overflowed."""


class InstabilityWarning(RuntimeWarning):
    """The triangular method is expected to lose more than half of the digits, or to amplify
    degrees above lmax."""


class DataWarning(UserWarning):
    """A map or its coefficients may not be what they are taken for."""


def warn(messages: Iterable[str], category: type[Warning] = DataWarning) -> None:
    """Each warning names the first line outside this package."""
    for message in messages:
        level, frame = 1, sys._getframe()
        while frame.f_back and frame.f_globals.get("__package__") == __package__:
            level, frame = level + 1, frame.f_back
        warnings.warn(message, category, stacklevel=level)
