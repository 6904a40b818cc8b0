"""Chooses the arithmetic that the argument `precision`, or an array's own numbers, ask for."""
import ctypes
import functools
from typing import Optional, Union

import numpy as np

from . import _host
from ._arithmetic import Arithmetic, Array
from ._double import Double

Precision = Union[None, int, str]  # None for double, bits, or a name such as "quad"
_DOUBLE = 0  # PRECISION_DOUBLE


def precision_from_c(precision: int) -> Optional[int]:
    return None if precision == _DOUBLE else precision


@functools.lru_cache(maxsize=64)
def _named(name: str) -> Optional[int]:
    precision = ctypes.c_long()
    _host.call("precision", ctypes.byref(precision), name.replace("\0", "?").encode())
    return precision_from_c(precision.value)


def arithmetic_of(precision: Precision) -> Arithmetic:
    bits = _named(precision) if isinstance(precision, str) else precision
    if bits is None:
        return Double()
    from ._multiprecision import Multiprecision  # only here, so that double needs no mpmath
    return Multiprecision(bits)


def arithmetic_holding(values: Array, wanted: Precision = None) -> Arithmetic:
    """One that rounds none of the values. Fractions and decimals get at least `wanted`."""
    if values.dtype.kind in "OU":
        from ._multiprecision import exact_bits
        return arithmetic_of(exact_bits(values.flat, arithmetic_of(wanted).bits))
    bits = sample_bits(values)
    return arithmetic_of(bits if bits > Double.bits else None)


def sample_bits(values: Array) -> int:
    """The bits to which the values seem to have been rounded, or 0 if they seem exact."""
    if values.dtype.kind in "OU":
        from ._multiprecision import typical_bits
        return typical_bits(values)
    return int(np.finfo(values.dtype).nmant) + 1 if values.dtype.kind in "fc" else 0
