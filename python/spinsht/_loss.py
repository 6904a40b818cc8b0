"""The program's model of the loss (src/field/loss.h)."""
import ctypes
from typing import Optional

from . import _host
from ._layout import grid_shape
from ._library import NOT_CONVERGED, describe, integer
from ._options import Method, enumerator
from ._precision import precision_from_c


def precision_for_digits(digits: int, method: Method, lmax: int, spin: int) -> Optional[int]:
    grid_shape(lmax)  # refuses a degree out of range
    if abs(spin) > lmax:
        return None  # and planning this spin
    precision = ctypes.c_long()
    _host.call("precision_for_digits", ctypes.byref(precision), integer("digits", digits, least=1),
               enumerator("method", method, Method), lmax, spin)
    return precision_from_c(precision.value)


def warnings_of_loss(method: Method, lmax: int, spin: int, *, bits: int, sample_bits: int,
                     digits: Optional[int], resolved: int) -> list[str]:
    """`resolved` is the highest degree of the map's grid."""
    return _host.call("warn_of_loss", enumerator("method", method, Method), lmax, spin,
                      ctypes.c_long(bits), ctypes.c_long(sample_bits), int(digits or 0),
                      resolved).warnings


def warning_of_convergence(steps: Optional[int] = None) -> list[str]:
    return [describe(NOT_CONVERGED) + ("" if steps is None else f" (after {steps} steps)")]
