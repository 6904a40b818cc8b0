"""Arbitrary precision: the numbers that a caller may give, and the bits that they hold."""
import ctypes
import functools
import itertools
import numbers
import operator
from decimal import Decimal
from typing import Any, Iterable, Optional, Sequence, Union

import mpmath
import numpy as np
from mpmath import libmp

from ._arithmetic import Arithmetic, Array, Buffer, Numbers, Operation, Shape, as_array, check_out
from ._decimals import bits_of_digits
from ._errors import InvalidArgument
from ._library import integer
from ._mpfr import MpfrBuffer, MpfTuple, array_of
from ._text import exact_parts

MAX_PRECISION = 1048576  # SPINSHT_MAX_PRECISION
_FLOAT_BITS = (11, 24, 53, 64)  # NumPy's types
_EXACT_BITS = 8  # a number of fewer bits, such as 1 or 0.75, shows no rounding
_SAMPLE_SIZE = 1000


@functools.lru_cache(maxsize=8)
def _context(bits: int) -> Any:
    """A context of our own, since the global one belongs to the caller and to other threads."""
    context = mpmath.MPContext()
    context.prec = bits
    return context


class Multiprecision(Arithmetic):
    array_type = object
    prefix = "spinsht_mp_"
    member_prefix = "mp_"

    def __init__(self, precision: int) -> None:
        self.precision = self.bits = integer("precision", precision)
        if not 2 <= self.bits <= MAX_PRECISION:
            raise InvalidArgument(f"the precision must be from 2 to {MAX_PRECISION} bits")
        self.precision_arguments = (ctypes.c_long(self.bits),)

    def _parts(self, value: Numbers) -> tuple[Union[MpfTuple, Decimal], ...]:
        """The real part and any imaginary one. Only fractions and constants are rounded here."""
        if type(value) is mpmath.mpc:
            return tuple(value._mpc_)
        if isinstance(value, str):
            return tuple(self._parts(part)[0] for part in exact_parts(value))
        if isinstance(value, Decimal):
            return (value,)
        if isinstance(value, type(mpmath.pi)):
            value = value(prec=self.bits)
        if isinstance(value, numbers.Rational):
            ratio = int(value.numerator), int(value.denominator)
            return (libmp.from_rational(*ratio, self.bits, libmp.round_nearest),)
        if not hasattr(value, "_mpf_") and not hasattr(value, "_mpc_"):
            value = _context(self.bits).convert(value)
        return (value._mpf_,) if hasattr(value, "_mpf_") else tuple(value._mpc_)

    def is_real(self, values: Array) -> bool:
        return (set(map(type, values.flat)) <= {mpmath.mpf, float}
                or all(len(self._parts(value)) == 1 for value in values.flat))

    def input(self, values: Numbers, real: bool = False) -> MpfrBuffer:
        array = as_array(values, object)
        buffer = MpfrBuffer(array.shape, real, self.bits)
        items = array.ravel().tolist()
        kinds = set(map(type, items))
        if kinds <= {float} or (not real and kinds <= {float, complex}):
            buffer.set_doubles(np.array(items, float if real else complex))
        elif kinds == {mpmath.mpf} and real:
            buffer.set_all(list(map(operator.attrgetter("_mpf_"), items)))
        elif kinds == {mpmath.mpc} and not real:
            pairs = map(operator.attrgetter("_mpc_"), items)
            buffer.set_all(list(itertools.chain.from_iterable(pairs)))
        else:
            self._set_mixed(buffer, items, 1 if real else 2)
        return buffer

    def _set_mixed(self, buffer: MpfrBuffer, items: list[Numbers], width: int) -> None:
        parts: list[Any] = []
        for value in items:
            own = self._parts(value)
            if len(own) > width:
                raise TypeError(f"expected real numbers, not {value!r}")
            parts += (*own, libmp.fzero)[:width]
        buffer.set_all([libmp.fzero if isinstance(part, Decimal) else part for part in parts])
        for i, part in enumerate(parts):
            if isinstance(part, Decimal):
                buffer.set_decimal(i, part)

    def output(self, shape: Shape, real: bool = False, out: Optional[Array] = None) -> Buffer:
        if out is not None:
            check_out(out, shape, object)
        return MpfrBuffer(shape, real, self.bits, out)

    def by_value(self, number: Buffer) -> object:
        return number

    def from_bytes(self, data: memoryview, shape: Shape, real: bool) -> Array:
        pairs = (number.split(b"p") for number in bytes(data).split(b"\0")[:-1])
        parts = [libmp.from_man_exp(int(digits, 16), int(exponent)) for digits, exponent in pairs]
        return array_of(parts, real, np.empty(shape, object))

    def decimals(self, values: Numbers, real: bool = True) -> list[str]:
        return self.input(values, real).decimals()

    def from_decimals(self, parts: Sequence[str], real: bool = True) -> Array:
        buffer = MpfrBuffer((len(parts) // (1 if real else 2),), real, self.bits)
        for i, part in enumerate(parts):
            buffer.set_text(i, part)
        return buffer.array()

    def combine(self, operation: Operation, a: Numbers, b: Numbers) -> Array:
        apply = getattr(mpmath, "f" + operation[:3])
        return np.asarray(np.frompyfunc(functools.partial(apply, prec=self.bits), 2, 1)(a, b))

    def real_part(self, values: Array) -> Array:
        return np.asarray(np.frompyfunc(operator.attrgetter("real"), 1, 1)(values))


def _bits_in(value: Numbers) -> Optional[int]:
    """The bits that a number is written with; None for a fraction or a constant."""
    if isinstance(value, numbers.Integral):
        return int(value).bit_length()
    if isinstance(value, (numbers.Rational, type(mpmath.pi))):
        return None
    if isinstance(value, str):
        counts = [_bits_in(part) for part in exact_parts(value)]
        return None if None in counts else max(filter(None, counts), default=0)
    if isinstance(value, Decimal):
        return bits_of_digits(len(value.as_tuple().digits))
    parts = Multiprecision(max(_FLOAT_BITS) * 2)._parts(value)
    return max(part[3] for part in parts if isinstance(part, tuple))


def exact_bits(values: Iterable[Numbers], wanted: int = 0) -> int:
    """A precision that holds every value. Those that no precision holds get `wanted` at least, and
    fractions and constants also mpmath's own."""
    bits = 53
    for value in values:
        own = _bits_in(value)
        endless = own is None or isinstance(value, (str, Decimal))
        bits = max(bits, mpmath.mp.prec if own is None else own, wanted if endless else 0)
    return min(bits, MAX_PRECISION)


def typical_bits(values: Array) -> int:
    """The bits to which most of the values seem to have been rounded, or 0 if they seem exact.

    mpmath does not record that a number was a float, but its significand shows it: half of the
    numbers that were rounded to p bits need all p. A few longer ones do not make the rest better.
    """
    chosen = np.random.default_rng(0).integers(max(values.size, 1), size=_SAMPLE_SIZE)
    sample = values.ravel() if values.size <= _SAMPLE_SIZE else values.ravel()[chosen]
    counts = (_bits_in(value) for value in sample if not isinstance(value, numbers.Integral))
    rounded = sorted(count for count in counts if count and count >= _EXACT_BITS)
    if not rounded:
        return 0
    usual = rounded[len(rounded) * 3 // 4]
    most = max(count for count in rounded if count <= usual + 3)
    return next((bits for bits in _FLOAT_BITS if 0 <= bits - most <= 3), most)
