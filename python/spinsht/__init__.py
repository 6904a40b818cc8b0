"""Spin spherical harmonic transforms in double and arbitrary precision.

Coefficients are flat, flm[l*l + l + m] for l = 0..lmax, and maps have the shape (ntheta, nphi),
north first. Everything works on NumPy arrays of doubles or, given precision=BITS, on mpmath
numbers.
"""
from ._condition import Condition, condition
from ._errors import (DataWarning, Error, InstabilityWarning, InvalidArgument, NotFinite,
                      OutOfMemory, Unsupported)
from ._layout import grid_lmax, grid_shape, index
from ._library import version as _version
from ._operators import delta, eth, eth_bar, evaluate, rotate, spectrum, wigner_d
from ._plan import Plan
from ._transforms import forward, forward_adjoint, inverse, inverse_adjoint

__version__ = _version()

__all__ = [
    "Condition", "DataWarning", "Error", "InstabilityWarning", "InvalidArgument", "NotFinite",
    "OutOfMemory", "Plan", "Unsupported", "condition", "delta", "eth", "eth_bar", "evaluate",
    "forward", "forward_adjoint", "grid_lmax", "grid_shape", "index", "inverse", "inverse_adjoint",
    "rotate", "spectrum", "wigner_d",
]
