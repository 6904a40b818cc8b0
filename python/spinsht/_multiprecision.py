"""Arbitrary precision: mpmath's numbers cross to MPFR and back as exact hexadecimal digits."""
import ctypes
import functools
import math
import numbers
import weakref
from decimal import Decimal
from typing import Any, Optional, Union

import mpmath
import numpy as np
from mpmath import libmp

from ._arithmetic import Arithmetic, Array, Buffer, Numbers, Shape, as_array, check_out
from ._errors import InvalidArgument, NotFinite, OutOfMemory
from ._library import function, integer
from ._text import exact_parts

MAX_PRECISION = 1048576  # SPINSHT_MAX_PRECISION
_MAX_EXPONENT = 2**30 - 1  # MPFR's default range
_MAX_DECIMAL_EXPONENT = math.floor(_MAX_EXPONENT * math.log10(2)) - 1
_NOT_FINITE = "the input is not finite, or beyond the range of MPFR's exponents"
_NEAREST = 0  # MPFR_RNDN
_LIBRARY = "spinsht-mp"
_MpfTuple = tuple[int, int, int, int]  # mpmath's sign, mantissa, exponent and bit count


class _Mpfr(ctypes.Structure):
    """mpfr_t, of which only the size is used. An mpc_t is two of them."""

    _fields_ = [("precision", ctypes.c_long), ("sign", ctypes.c_int),
                ("exponent", ctypes.c_long), ("limbs", ctypes.c_void_p)]


class _MpfrBuffer(Buffer):
    def __init__(self, shape: Shape, real: bool, bits: int, out: Optional[Array] = None) -> None:
        self._real, self._bits, self._out = real, bits, out
        self._count = math.prod(shape) * (1 if real else 2)
        size = ctypes.c_size_t(self._count)
        create = function(_LIBRARY, "spinsht_mp_real_array_create", ctypes.c_void_p)
        address = create(size, ctypes.c_long(bits))
        if not address:
            raise OutOfMemory(f"not enough memory for {self._count} numbers of {bits} bits")
        super().__init__(address, shape)
        destroy = function(_LIBRARY, "spinsht_mp_real_array_destroy", None)
        weakref.finalize(self, destroy, self._as_parameter_, size).atexit = False

    def _at(self, i: int) -> ctypes.c_void_p:
        return ctypes.c_void_p(self.address + i * ctypes.sizeof(_Mpfr))

    def set(self, i: int, raw: _MpfTuple) -> None:
        sign, mantissa, exponent, length = raw
        if raw in (libmp.finf, libmp.fninf, libmp.fnan) or abs(exponent + length) >= _MAX_EXPONENT:
            raise NotFinite(_NOT_FINITE)
        digits = b"%s%xp%d" % (b"-" if sign else b"", mantissa, exponent)
        function(_LIBRARY, "mpfr_set_str")(self._at(i), digits, 16, _NEAREST)

    def set_decimal(self, i: int, value: Decimal) -> None:
        """MPFR rounds a decimal correctly at any exponent and length, as mpmath does not."""
        if not value.is_finite() or (value and abs(value.adjusted()) >= _MAX_DECIMAL_EXPONENT):
            raise NotFinite(_NOT_FINITE)
        function(_LIBRARY, "mpfr_set_str")(self._at(i), str(value).encode(), 10, _NEAREST)

    def _get(self, i: int) -> Any:
        length = self._bits // 4 + 2  # the first digit may hold a single bit
        digits, point = ctypes.create_string_buffer(length + 8), ctypes.c_long()
        function(_LIBRARY, "mpfr_get_str", ctypes.c_void_p)(
            digits, ctypes.byref(point), 16, ctypes.c_size_t(length), self._at(i), _NEAREST)
        special = {b"@Inf@": libmp.finf, b"-@Inf@": libmp.fninf, b"@NaN@": libmp.fnan}
        if digits.value in special:
            return special[digits.value]
        return libmp.from_man_exp(int(digits.value, 16), 4 * (point.value - length))

    def array(self) -> Array:
        # The constructors mpf and mpc would round to mpmath's current precision.
        parts = [self._get(i) for i in range(self._count)]
        values = np.empty(self.shape, object) if self._out is None else self._out
        if self._real:
            values.flat[:] = [mpmath.mp.make_mpf(part) for part in parts]
        else:
            values.flat[:] = [mpmath.mp.make_mpc(pair) for pair in zip(parts[::2], parts[1::2])]
        return values

    def doubles(self) -> Array:
        get = function(_LIBRARY, "mpfr_get_d", ctypes.c_double)
        parts: Array = np.array([get(self._at(i), _NEAREST) for i in range(self._count)], float)
        return (parts if self._real else parts.view(np.complex128)).reshape(self.shape)


@functools.lru_cache(maxsize=8)
def _context(bits: int) -> Any:
    """A context of our own, since the global one belongs to the caller and to other threads."""
    context = mpmath.MPContext()
    context.prec = bits
    return context


class Multiprecision(Arithmetic):
    library = _LIBRARY
    phi0_member = "mp_phi0"

    def __init__(self, precision: int) -> None:
        self.bits = integer("precision", precision)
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

    def input(self, values: Numbers, real: bool = False) -> Buffer:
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
