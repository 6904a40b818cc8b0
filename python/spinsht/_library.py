"""Finds the shared libraries, and turns their statuses into exceptions."""
import ctypes
import functools
import operator
import os
import sys
from pathlib import Path
from typing import Any, SupportsIndex

from ._errors import InvalidArgument, NotFinite, OutOfMemory, Unsupported

OK = 0
_EXCEPTIONS = {7: Unsupported, 8: OutOfMemory, 10: NotFinite}  # by spinsht_status
_OMP_PAUSE_SOFT = 1
_FILE_NAME = "lib{}.1.dylib" if sys.platform == "darwin" else "lib{}.so.1"


def _library_folder() -> str:
    """Where the libraries are, or "" to leave the search to the system."""
    if os.environ.get("SPINSHT_LIBDIR"):
        return os.environ["SPINSHT_LIBDIR"]
    record = Path(__file__).resolve().with_name("libdir.txt")  # written on installation
    if not record.exists():
        return ""
    return str(record.parent / os.fsdecode(record.read_bytes().rstrip(b"\n")))


@functools.lru_cache(maxsize=None)
def load(name: str) -> ctypes.CDLL:
    try:
        return ctypes.CDLL(os.path.join(_library_folder(), _FILE_NAME.format(name)))
    except OSError as error:
        raise ImportError(
            f"{error}; install spinsht's C libraries, or name their folder in $SPINSHT_LIBDIR"
        ) from None


@functools.lru_cache(maxsize=None)
def function(library: str, name: str, result: Any = ctypes.c_int) -> Any:
    """A function of the library or of one that it depends on. It runs without the GIL."""
    found = load(library)[name]
    found.restype = result
    return found


def check(status: int) -> None:
    if status != OK:
        message = function("spinsht", "spinsht_strerror", ctypes.c_char_p)(status).decode()
        raise _EXCEPTIONS.get(status, InvalidArgument)(message)


def integer(name: str, value: SupportsIndex, least: int = -2**31 + 1) -> int:
    """A value that fits C's int; ctypes would wrap a larger one around silently."""
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {value!r}") from None
    if not least <= number < 2**31:
        raise InvalidArgument(f"{name} = {number} is out of range")
    return number


def _end_threads() -> None:
    """Ends GNU OpenMP's threads before a fork, or the child would wait for them for ever."""
    if hasattr(load("spinsht"), "omp_pause_resource_all"):
        function("spinsht", "omp_pause_resource_all")(_OMP_PAUSE_SOFT)


os.register_at_fork(before=_end_threads)


def version() -> str:
    return str(function("spinsht", "spinsht_version", ctypes.c_char_p)().decode())
