"""Arbitrary precision: mpmath's numbers cross to MPFR and back as exact hexadecimal digits."""
import ctypes
import functools
import math
import numbers
import operator
import weakref
from decimal import Decimal
from typing import Any, Iterable, Optional, Sequence, Union

import mpmath
import numpy as np
from mpmath import libmp

from ._arithmetic import Arithmetic, Array, Buffer, Numbers, Operation, Shape, as_array, check_out
from ._decimals import bits_of_digits
from ._errors import InvalidArgument, NotFinite, OutOfMemory
from ._library import function, integer
from ._text import exact_parts

MAX_PRECISION = 1048576  # SPINSHT_MAX_PRECISION
_MAX_EXPONENT = 2**30 - 1  # MPFR's default range
_MAX_DECIMAL_EXPONENT = math.floor(_MAX_EXPONENT * math.log10(2)) - 1
_NOT_FINITE = "the input is not finite, or beyond the range of MPFR's exponents"
_NEAREST = 0  # MPFR_RNDN
_FLOAT_BITS = (11, 24, 53, 64)  # NumPy's types
_EXACT_BITS = 8  # a number of fewer bits, such as 1 or 0.75, shows no rounding
_SAMPLE_SIZE = 1000
_MpfTuple = tuple[int, int, int, int]  # mpmath's sign, mantissa, exponent and bit count


class _Mpfr(ctypes.Structure):
    """mpfr_t, of which only the size is used. An mpc_t is two of them."""

    _fields_ = [("precision", ctypes.c_long), ("sign", ctypes.c_int),
                ("exponent", ctypes.c_long), ("limbs", ctypes.c_void_p)]


def _hexadecimal(raw: _MpfTuple) -> bytes:
    return b"%s%xp%d" % (b"-" if raw[0] else b"", raw[1], raw[2])


def _array_of(parts: list[_MpfTuple], real: bool, values: Array) -> Array:
    # The constructors mpf and mpc would round to mpmath's current precision.
    if real:
        values.flat[:] = [mpmath.mp.make_mpf(part) for part in parts]
    else:
        values.flat[:] = [mpmath.mp.make_mpc(pair) for pair in zip(parts[::2], parts[1::2])]
    return values


class _MpfrBuffer(Buffer):
    def __init__(self, shape: Shape, real: bool, bits: int, out: Optional[Array] = None) -> None:
        self._real, self._bits, self._out = real, bits, out
        self._count = math.prod(shape) * (1 if real else 2)
        size = ctypes.c_size_t(self._count)
        create = function("spinsht_mp_real_array_create", ctypes.c_void_p)
        address = create(size, ctypes.c_long(bits))
        if not address:
            raise OutOfMemory(f"not enough memory for {self._count} numbers of {bits} bits")
        super().__init__(address, shape)
        destroy = function("spinsht_mp_real_array_destroy", None)
        weakref.finalize(self, destroy, self._as_parameter_, size).atexit = False

    def _at(self, i: int) -> ctypes.c_void_p:
        return ctypes.c_void_p(self.address + i * ctypes.sizeof(_Mpfr))

    def set(self, i: int, raw: _MpfTuple) -> None:
        exponent, length = raw[2:]
        if raw in (libmp.finf, libmp.fninf, libmp.fnan) or abs(exponent + length) >= _MAX_EXPONENT:
            raise NotFinite(_NOT_FINITE)
        function("mpfr_set_str")(self._at(i), _hexadecimal(raw), 16, _NEAREST)

    def set_decimal(self, i: int, value: Decimal) -> None:
        """MPFR rounds a decimal correctly at any exponent and length, as mpmath does not."""
        if not value.is_finite() or (value and abs(value.adjusted()) >= _MAX_DECIMAL_EXPONENT):
            raise NotFinite(_NOT_FINITE)
        function("mpfr_set_str")(self._at(i), str(value).encode(), 10, _NEAREST)

    def _get(self, i: int) -> Any:
        length = self._bits // 4 + 2  # the first digit may hold a single bit
        digits, point = ctypes.create_string_buffer(length + 8), ctypes.c_long()
        function("mpfr_get_str", ctypes.c_void_p)(
            digits, ctypes.byref(point), 16, ctypes.c_size_t(length), self._at(i), _NEAREST)
        special = {b"@Inf@": libmp.finf, b"-@Inf@": libmp.fninf, b"@NaN@": libmp.fnan}
        if digits.value in special:
            return special[digits.value]
        return libmp.from_man_exp(int(digits.value, 16), 4 * (point.value - length))

    def array(self) -> Array:
        values = np.empty(self.shape, object) if self._out is None else self._out
        return _array_of([self._get(i) for i in range(self._count)], self._real, values)

    def to_bytes(self) -> bytes:
        return b"".join(_hexadecimal(self._get(i)) + b"\0" for i in range(self._count))

    def decimals(self) -> list[str]:
        digits = math.ceil(self._bits * math.log10(2)) + 1
        text = ctypes.create_string_buffer(digits + 8)
        point, decimals = ctypes.c_long(), []
        for i in range(self._count):
            function("mpfr_get_str", ctypes.c_void_p)(
                text, ctypes.byref(point), 10, ctypes.c_size_t(digits), self._at(i), _NEAREST)
            decimals.append(f"{text.value.decode()}e{point.value - digits}")
        return decimals

    def doubles(self) -> Array:
        get = function("mpfr_get_d", ctypes.c_double)
        parts: Array = np.array([get(self._at(i), _NEAREST) for i in range(self._count)], float)
        return (parts if self._real else parts.view(np.complex128)).reshape(self.shape)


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

    def _parts(self, value: Numbers) -> tuple[Union[_MpfTuple, Decimal], ...]:
        """The real part and any imaginary one. Only fractions and constants are rounded here."""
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
        return all(len(self._parts(value)) == 1 for value in values.flat)

    def input(self, values: Numbers, real: bool = False) -> _MpfrBuffer:
        array = as_array(values, object)
        buffer = _MpfrBuffer(array.shape, real, self.bits)
        width = 1 if real else 2
        for i, value in enumerate(array.flat):
            parts = self._parts(value)
            if len(parts) > width:
                raise TypeError(f"expected real numbers, not {value!r}")
            for j, part in enumerate(parts):
                if isinstance(part, Decimal):
                    buffer.set_decimal(i * width + j, part)
                else:
                    buffer.set(i * width + j, part)
        return buffer

    def output(self, shape: Shape, real: bool = False, out: Optional[Array] = None) -> Buffer:
        if out is not None:
            check_out(out, shape, object)
        return _MpfrBuffer(shape, real, self.bits, out)

    def by_value(self, number: Buffer) -> object:
        return number

    def from_bytes(self, data: memoryview, shape: Shape, real: bool) -> Array:
        pairs = (number.split(b"p") for number in bytes(data).split(b"\0")[:-1])
        parts = [libmp.from_man_exp(int(digits, 16), int(exponent)) for digits, exponent in pairs]
        return _array_of(parts, real, np.empty(shape, object))

    def decimals(self, values: Numbers, real: bool = True) -> list[str]:
        return self.input(values, real).decimals()

    def from_decimals(self, parts: Sequence[str], real: bool = True) -> Array:
        buffer = _MpfrBuffer((len(parts) // (1 if real else 2),), real, self.bits)
        for i, part in enumerate(parts):
            function("mpfr_set_str")(buffer._at(i), part.encode(), 10, _NEAREST)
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
