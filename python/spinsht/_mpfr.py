"""Arrays of MPFR's numbers. mpmath's cross to them and back exactly, a whole array at a time."""
import collections
import contextlib
import ctypes
import gc
import math
import operator
import weakref
from decimal import Decimal
from itertools import repeat
from typing import Iterable, Iterator, Literal, Optional

import mpmath
import numpy as np
from mpmath import libmp

from ._arithmetic import Array, Buffer, Shape
from ._errors import NotFinite, OutOfMemory
from ._library import function

MpfTuple = tuple[int, int, int, int]  # mpmath's sign, mantissa, exponent and bit count
_MAX_EXPONENT = 2**30 - 1  # MPFR's default range
_MAX_DECIMAL_EXPONENT = math.floor(_MAX_EXPONENT * math.log10(2)) - 1
_NOT_FINITE = "the input is not finite, or beyond the range of MPFR's exponents"
_NEAREST = 0  # MPFR_RNDN
_LOW_FIRST: Literal["little"] = "little"


class _Mpfr(ctypes.Structure):
    """mpfr_t, of which only the size is used. An mpc_t is two of them."""

    _fields_ = [("precision", ctypes.c_long), ("sign", ctypes.c_int),
                ("exponent", ctypes.c_long), ("limbs", ctypes.c_void_p)]


@contextlib.contextmanager
def _without_collector() -> Iterator[None]:
    """Numbers form no cycles, and searching them for some takes longer than making them."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def array_of(parts: Iterable[MpfTuple], real: bool, values: Array) -> Array:
    """The constructors mpf and mpc would round to mpmath's current precision."""
    each = iter(parts)
    with _without_collector():
        numbers = list(map(object.__new__, repeat(mpmath.mpf if real else mpmath.mpc, values.size)))
        collections.deque(map(setattr, numbers, repeat("_mpf_" if real else "_mpc_"),
                              each if real else zip(each, each)), maxlen=0)
        # An assignment to a slice would ask each number whether it is an array.
        store = values.reshape(-1).__setitem__
        collections.deque(map(store, range(values.size), numbers), maxlen=0)
    return values


class MpfrBuffer(Buffer):
    def __init__(self, shape: Shape, real: bool, bits: int, out: Optional[Array] = None) -> None:
        self._real, self._bits, self._out = real, bits, out
        self._count = math.prod(shape) * (1 if real else 2)
        self._size = ctypes.c_size_t(self._count)
        create = function("spinsht_private_array", ctypes.c_void_p)
        address = create(self._size, ctypes.c_long(bits))
        if not address:
            raise OutOfMemory(f"not enough memory for {self._count} numbers of {bits} bits")
        super().__init__(address, shape)
        free = function("spinsht_private_free", None)
        weakref.finalize(self, free, self._as_parameter_).atexit = False

    def _at(self, i: int) -> ctypes.c_void_p:
        return ctypes.c_void_p(self.address + i * ctypes.sizeof(_Mpfr))

    def set_all(self, parts: list[MpfTuple]) -> None:
        try:
            fields = np.array([np.fromiter(map(operator.itemgetter(k), parts), np.int64, len(parts))
                               for k in (0, 2, 3)])
        except OverflowError:
            raise NotFinite(_NOT_FINITE) from None
        if fields[2].min() < 0 or abs(fields[1].astype(float) + fields[2]).max() >= _MAX_EXPONENT:
            raise NotFinite(_NOT_FINITE)
        integers = map(operator.itemgetter(1), parts)
        sizes = ((fields[2] + 63) // 64 * 8).tolist()
        words = b"".join(map(int.to_bytes, integers if libmp.MPZ is int else map(int, integers),
                             sizes, repeat(_LOW_FIRST)))
        function("spinsht_private_from_integers", None)(self, self._size, fields.ctypes, words)

    def set_doubles(self, values: Array) -> None:
        if not np.isfinite(values).all():
            raise NotFinite(_NOT_FINITE)
        exact = values + 0.0  # mpmath has no −0
        function("spinsht_private_from_doubles", None)(self, exact.ctypes, self._size)

    def set_text(self, i: int, decimal: str) -> None:
        """MPFR rounds a decimal correctly at any exponent and length, as mpmath does not."""
        function("mpfr_set_str")(self._at(i), decimal.encode(), 10, _NEAREST)

    def set_decimal(self, i: int, value: Decimal) -> None:
        if not value.is_finite() or (value and abs(value.adjusted()) >= _MAX_DECIMAL_EXPONENT):
            raise NotFinite(_NOT_FINITE)
        self.set_text(i, str(value))

    def _parts(self) -> Iterable[MpfTuple]:
        length = (self._bits + 63) // 64
        fields = np.empty((3, self._count), np.int64)
        words = np.zeros(self._count, f"V{8 * length}")
        function("spinsht_private_to_integers", None)(
            fields.ctypes, words.ctypes, ctypes.c_size_t(length), self, self._size)
        signs, exponents, lengths = fields.tolist()
        integers = map(int.from_bytes, words.tolist(), repeat(_LOW_FIRST))
        parts = zip(signs, integers if libmp.MPZ is int else map(libmp.MPZ, integers), exponents,
                    lengths)
        if not (fields[2] < 0).any():
            return parts
        return (part if part[3] >= 0 else libmp.fnan if part[2] else
                libmp.fninf if part[0] else libmp.finf for part in parts)

    def array(self) -> Array:
        values = np.empty(self.shape, object) if self._out is None else self._out
        return array_of(self._parts(), self._real, values)

    def to_bytes(self) -> bytes:
        return b"".join(b"%s%xp%d\0" % (b"-" if sign else b"", integer, exponent)
                        for sign, integer, exponent, _ in self._parts())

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
        values = np.empty(self.shape, float if self._real else complex)
        function("spinsht_private_to_doubles", None)(values.ctypes, self, self._size)
        return values
