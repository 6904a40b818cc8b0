"""spinsht_options, and the names of its enumerations in the header's order."""
import ctypes
from typing import Literal, Optional, get_args

from . import _progress
from ._errors import InvalidArgument
from ._library import integer

Grid = Literal["mcewen", "mw", "mwss", "dh", "cc", "fejer1"]
Method = Literal["quadrature", "triangular"]
Wigner = Literal["recurrence", "risbo", "exact"]
Kernel = Literal["auto", "reference", "portable", "avx2", "avx512"]


def enumerator(what: str, name: str, names: object) -> int:
    choices = get_args(names)
    if name not in choices:
        raise InvalidArgument(f"{what} must be one of {', '.join(choices)}, not {name!r}")
    return choices.index(name)


def count(what: str, value: Optional[int]) -> int:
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
    ]

    def __init__(self, threads: Optional[int] = None) -> None:
        super().__init__(size=ctypes.sizeof(Options), threads=count("threads", threads),
                         progress=_progress.CALLBACK, progress_data=_progress.CALLBACK_DATA)
