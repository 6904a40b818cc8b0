"""Finds the private library, which has the public functions and the program in one."""
import ctypes
import functools
import operator
import os
import sys
from pathlib import Path
from typing import Any, SupportsIndex

from ._errors import InvalidArgument, NotFinite, OutOfMemory, Unsupported

OK = 0
NOT_CONVERGED = 11
EXCEPTIONS = {7: Unsupported, 8: OutOfMemory, 10: NotFinite}  # by spinsht_status
_OMP_PAUSE_SOFT = 1
_FILE_NAME = "libspinsht-private" + (".1.dylib" if sys.platform == "darwin" else ".so.1")
_PACKAGE = Path(__file__).resolve().parent


def _library_folder() -> str:
    """Where the library is, or "" to leave the search to the system."""
    if os.environ.get("SPINSHT_LIBDIR"):
        return os.environ["SPINSHT_LIBDIR"]
    return _recorded_folder("libdir.txt")


def _recorded_folder(name: str) -> str:
    """A folder that was noted on installation, or ""."""
    record = _PACKAGE / name
    if not record.exists():
        return ""
    return str(_PACKAGE / os.fsdecode(record.read_bytes().rstrip(b"\n")))


def _load() -> ctypes.CDLL:
    try:
        return ctypes.CDLL(os.path.join(_library_folder(), _FILE_NAME))
    except OSError as error:
        raise ImportError(
            f"{error}; install spinsht's C libraries, or name their folder in $SPINSHT_LIBDIR"
        ) from None


_LIBRARY = _load()
_DATA_FOLDER = os.fsencode(_recorded_folder("datadir.txt"))  # C keeps the pointer
_LIBRARY.spinsht_private_prepare(_DATA_FOLDER or None)


@functools.lru_cache(maxsize=None)
def function(name: str, result: Any = ctypes.c_int) -> Any:
    """A function of the library or of one that it depends on. It runs without the GIL."""
    found = _LIBRARY[name]
    found.restype = result
    return found


def describe(status: int) -> str:
    return str(function("spinsht_strerror", ctypes.c_char_p)(status).decode())


def check(status: int) -> None:
    if status != OK:
        raise EXCEPTIONS.get(status, InvalidArgument)(describe(status))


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
    if hasattr(_LIBRARY, "omp_pause_resource_all"):
        function("omp_pause_resource_all")(_OMP_PAUSE_SOFT)


os.register_at_fork(before=_end_threads)


def version() -> str:
    return str(function("spinsht_version", ctypes.c_char_p)().decode())
