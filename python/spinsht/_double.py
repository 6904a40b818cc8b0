"""Double precision: C works in the memory of NumPy's arrays."""
import ctypes
from typing import Optional, Sequence

import numpy as np

from ._arithmetic import Arithmetic, Array, Buffer, Numbers, Operation, Shape, as_array, check_out


class _NumpyBuffer(Buffer):
    def __init__(self, values: Array) -> None:
        super().__init__(values.ctypes.data, values.shape)
        self._values = values

    def array(self) -> Array:
        return self._values

    def doubles(self) -> Array:
        return self._values

    def to_bytes(self) -> bytes:
        return self._values.tobytes()


class Double(Arithmetic):
    bits = 53
    precision = None
    array_type = None
    prefix = "spinsht_"
    member_prefix = ""
    precision_arguments = ()

    def is_real(self, values: Array) -> bool:
        return not np.iscomplexobj(values)

    def input(self, values: Numbers, real: bool = False) -> Buffer:
        array, dtype = as_array(values), float if real else complex
        if array.dtype == object:
            raise TypeError("an array of objects needs precision=BITS, or rounding with .astype()")
        if not np.can_cast(array.dtype, dtype, "same_kind"):
            raise TypeError(f"expected {'real ' if real else ''}numbers, not {array.dtype}")
        return _NumpyBuffer(np.require(array, dtype, ["C_CONTIGUOUS", "ALIGNED"]))

    def output(self, shape: Shape, real: bool = False, out: Optional[Array] = None) -> Buffer:
        dtype = float if real else complex
        if out is None:
            return _NumpyBuffer(np.empty(shape, dtype))
        check_out(out, shape, dtype)
        return _NumpyBuffer(out)

    def by_value(self, number: Buffer) -> object:
        return ctypes.c_double(float(number.array()))

    def from_bytes(self, data: memoryview, shape: Shape, real: bool) -> Array:
        return np.frombuffer(data, float if real else complex).reshape(shape).copy()

    def decimals(self, values: Numbers, real: bool = True) -> list[str]:
        return list(map(repr, self.input(values, real).array().reshape(-1).view(float).tolist()))

    def from_decimals(self, parts: Sequence[str], real: bool = True) -> Array:
        return np.array(list(map(float, parts))).view(float if real else complex)

    def combine(self, operation: Operation, a: Numbers, b: Numbers) -> Array:
        return np.asarray(getattr(np, operation)(a, b))

    def real_part(self, values: Array) -> Array:
        return values.real.copy()
