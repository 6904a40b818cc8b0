"""The program's model of the loss (src/field/loss.h), and its other warnings of accuracy."""
import ctypes
from typing import Optional

import numpy as np

from . import _host
from ._arithmetic import Array
from ._layout import grid_shape
from ._library import integer
from ._options import Grid, Method, enumerator, grid_number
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


def warning_of_convergence(grid: Grid, steps: int = 0) -> list[str]:
    """`steps` is 0 if they are not known."""
    return _host.call("warn_of_fit", ctypes.c_size_t(steps), grid_number(grid)).warnings


def warnings_of_weights(theta: Array, weights: Array, lmax: int) -> list[str]:
    doubles = [np.array(numbers, float) for numbers in (theta, weights)]
    return _host.call("warn_of_weights", *(ctypes.c_void_p(part.ctypes.data) for part in doubles),
                      ctypes.c_size_t(theta.size), lmax).warnings
