"""The conditioning of one order."""
import ctypes
import math
from typing import Any, NamedTuple, Optional

from . import _certify
from ._errors import InvalidArgument
from ._library import integer
from ._options import Options
from ._precision import Precision, arithmetic_of
from ._progress import Progress, run

_DEFAULT_DIGITS = 15
_SPARE_BITS = 16


class Condition(NamedTuple):
    """Figures of one order's triangular matrix T and full matrix A."""

    cond2: Any  # κ₂(T)
    cond1: Any  # κ₁(T)
    condinf: Any  # κ∞(T)
    skeel: Any  # ‖ |T⁻¹| |T| ‖∞
    inv_norm2: Any  # ‖T⁻¹‖₂
    cond2_full: Any  # κ₂(A)


def condition(lmax: int, m: int, spin: int = 0, *, digits: Optional[int] = None,
              precision: Precision = None, progress: Progress = None,
              certify: bool = False) -> Any:
    """The figures as mpmath numbers, since they outgrow a float, with `digits` correct digits.

    The default is 15 digits. Given `precision` instead, they are what that many bits alone find.
    With certify=True the result is an Enclosure of two Conditions.
    """
    if digits is not None and precision is not None:
        raise InvalidArgument("give digits or precision, not both")
    if certify and precision is not None:
        raise InvalidArgument("certify takes digits, and no precision")
    name = "condition"
    arguments = [integer("lmax", lmax), integer("spin", spin), integer("m", m)]
    if abs(m) > lmax >= 0:
        raise InvalidArgument(f"there is no order {m} up to degree {lmax}")
    if precision is None:
        digits = integer("digits", _DEFAULT_DIGITS if digits is None else digits, least=1)
        precision = math.ceil(digits * math.log2(10)) + _SPARE_BITS
        name, arguments = "condition_digits", [*arguments, digits]
        if certify:
            options = {"lmax": lmax, "spin": spin, "m": m, "digits": digits, "progress": progress}
            mid, rad = _certify.condition(Condition._fields, precision, options)
            return _certify.Enclosure(Condition(*mid), Condition(*rad))
    arithmetic = arithmetic_of(precision)
    figures = arithmetic.output((len(Condition._fields),), real=True)
    run(arithmetic.function(name), figures, *arguments, ctypes.byref(Options()), progress=progress)
    return Condition(*figures.array())
