"""The triangular method's warning."""
import ctypes
import sys
import warnings

from ._errors import InstabilityWarning
from ._library import function
from ._options import Method, enumerator


def warn_of_loss(lmax: int, spin: int, bits: int) -> None:
    expected_bits_lost = function("spinsht", "spinsht_expected_bits_lost", ctypes.c_double)
    lost = expected_bits_lost(enumerator("method", "triangular", Method), lmax, spin)
    if lost <= bits / 2:
        return
    level, frame = 1, sys._getframe()  # the warning names the first line outside this package
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(f"the triangular method loses about {lost:.0f} bits here, and has {bits}; use "
                  "method='quadrature', or a higher precision for both the samples and the plan",
                  InstabilityWarning, stacklevel=level)
