"""Chooses the arithmetic that the argument `precision` asks for."""
from typing import Optional

from ._arithmetic import Arithmetic
from ._double import Double


def arithmetic_of(precision: Optional[int]) -> Arithmetic:
    if precision is None:
        return Double()
    from ._multiprecision import Multiprecision  # only here, so that double needs no mpmath
    return Multiprecision(precision)
