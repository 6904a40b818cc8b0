"""From the argument `precision` to its arithmetic."""
from typing import Optional

from ._arithmetic import Arithmetic
from ._double import Double


def arithmetic_of(precision: Optional[int]) -> Arithmetic:
    if precision is None:
        return Double()
    from ._multiple import Multiple  # double does without mpmath and MPFR
    return Multiple(precision)
