"""The exceptions and warnings. Each is also the built-in one that a caller would expect."""
import sys
import warnings
from typing import Iterable


class Error(Exception):
    """The base of spinsht's exceptions."""


class InvalidArgument(Error, ValueError):
    """A shape, degree, spin, precision, grid or option that cannot be used."""


class Unsupported(Error, NotImplementedError):
    """This arithmetic, processor or build lacks a kernel, a source of Δ or a format."""


class OutOfMemory(Error, MemoryError):
    """The work needs more memory than the process may have."""


class NotFinite(Error, FloatingPointError):
    """The input held an infinity or a NaN, or the result overflowed."""


class FileError(Error, OSError):
    """A file could not be opened, read or written. One with bad contents is an InvalidArgument."""


class FileNotFound(FileError, FileNotFoundError):
    """There is no such file or folder."""


class UnknownKeyword(InvalidArgument, TypeError):
    """The program's command has no such option."""


class InstabilityWarning(RuntimeWarning):
    """A result has fewer correct digits than it seems to have, or than were asked for."""


class ConvergenceWarning(InstabilityWarning):
    """Least squares stopped short of the working precision."""


class DataWarning(UserWarning):
    """A map or its coefficients may not be what they are taken for."""


def warn(messages: Iterable[str], category: type[Warning] = DataWarning) -> None:
    """Each warning names the first line outside this package."""
    for message in messages:
        level, frame = 1, sys._getframe()
        while frame.f_back and frame.f_globals.get("__package__") == __package__:
            level, frame = level + 1, frame.f_back
        warnings.warn(message, category, stacklevel=level)
