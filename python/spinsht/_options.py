"""spinsht_options, and the names of its enumerations in the header's order."""
import ctypes
import functools
import itertools
from typing import Literal, Optional, get_args

from . import _progress
from ._errors import InvalidArgument
from ._library import function, integer

Grid = str  # one of grid_names()
Method = Literal["quadrature", "triangular"]
Wigner = Literal["recurrence", "risbo", "exact"]
Kernel = Literal["auto", "reference", "portable", "avx2", "avx512"]


def _position(what: str, name: str, choices: tuple[str, ...]) -> int:
    if name not in choices:
        raise InvalidArgument(f"{what} must be one of {', '.join(choices)}, not {name!r}")
    return choices.index(name)


def enumerator(what: str, name: str, literal: object) -> int:
    """C's number for one of a Literal's names."""
    return _position(what, name, get_args(literal))


@functools.lru_cache(maxsize=None)
def grid_names() -> tuple[str, ...]:
    names = map(function("spinsht_grid_name", ctypes.c_char_p), itertools.count())
    return tuple(name.decode() for name in itertools.takewhile(bool, names))


def grid_number(grid: Grid) -> int:
    return _position("grid", grid, grid_names())


def positive_or_default(what: str, value: Optional[int]) -> int:
    """A positive number, or C's zero for the default."""
    return 0 if value is None else integer(what, value, least=1)


class Options(ctypes.Structure):
    _fields_ = [
        ("size", ctypes.c_size_t),
        ("grid", ctypes.c_int),
        ("method", ctypes.c_int),
        ("wigner", ctypes.c_int),
        ("kernel", ctypes.c_int),
        ("ntheta", ctypes.c_size_t),
        ("nphi", ctypes.c_size_t),
        ("phi0", ctypes.c_void_p),
        ("mp_phi0", ctypes.c_void_p),
        ("delta", ctypes.c_void_p),
        ("mp_delta", ctypes.c_void_p),
        ("threads", ctypes.c_size_t),
        ("progress", _progress.Callback),
        ("progress_data", ctypes.py_object),
        ("nside", ctypes.c_size_t),
        ("nested", ctypes.c_size_t),
        ("theta", ctypes.c_void_p),
        ("weights", ctypes.c_void_p),
        ("mp_theta", ctypes.c_void_p),
        ("mp_weights", ctypes.c_void_p),
        ("max_steps", ctypes.c_size_t),
    ]

    def __init__(self, threads: Optional[int] = None, kernel: Kernel = "auto") -> None:
        super().__init__(size=ctypes.sizeof(Options), kernel=enumerator("kernel", kernel, Kernel),
                         threads=positive_or_default("threads", threads),
                         progress=_progress.CALLBACK, progress_data=_progress.CALLBACK_DATA)
