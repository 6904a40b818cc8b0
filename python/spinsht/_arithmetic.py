"""What differs between the two libraries: how their numbers travel to C and back."""
import abc
import ctypes
from typing import Any, Literal, Optional, Sequence

import numpy as np
from numpy.typing import NDArray

from ._errors import InvalidArgument
from ._library import function

Array = NDArray[Any]
Numbers = Any  # one number, or an array or nested sequences of them
Shape = tuple[int, ...]
Operation = Literal["add", "multiply", "divide"]


class Buffer(abc.ABC):
    """Owns numbers in C's layout. ctypes passes a Buffer as a pointer to them."""

    def __init__(self, address: int, shape: Shape) -> None:
        self._as_parameter_ = ctypes.c_void_p(address)
        self.address = address
        self.shape = shape

    @abc.abstractmethod
    def array(self) -> Array:
        """The values."""

    @abc.abstractmethod
    def doubles(self) -> Array:
        """The values rounded to double and in C's layout, for the checks."""

    @abc.abstractmethod
    def to_bytes(self) -> bytes:
        """The values as src/io/formats/memory.c reads them."""


class Arithmetic(abc.ABC):
    bits: int
    precision: Optional[int]  # as the keyword has it: None for double
    array_type: Optional[type]  # that as_array needs to keep every digit
    prefix: str  # of its functions
    member_prefix: str  # of its own members of spinsht_options
    precision_arguments: tuple[object, ...]  # what plan_create and its like take for it

    def function(self, name: str, result: Any = ctypes.c_int) -> Any:
        """spinsht_NAME or spinsht_mp_NAME."""
        return function(self.prefix + name, result)

    @abc.abstractmethod
    def is_real(self, values: Array) -> bool:
        """Whether the values' types are real; a complex zero is not."""

    @abc.abstractmethod
    def input(self, values: Numbers, real: bool = False) -> Buffer:
        """The values, for C to read."""

    @abc.abstractmethod
    def output(self, shape: Shape, real: bool = False, out: Optional[Array] = None) -> Buffer:
        """Room for C to write to, whose array is `out` if that is given."""

    @abc.abstractmethod
    def by_value(self, number: Buffer) -> object:
        """One real number, as the library's functions take it."""

    @abc.abstractmethod
    def from_bytes(self, data: memoryview, shape: Shape, real: bool) -> Array:
        """The values that src/io/formats/memory.c has written."""

    @abc.abstractmethod
    def decimals(self, values: Numbers, real: bool = True) -> list[str]:
        """Each part of each value, with the digits that read back to the same bits."""

    @abc.abstractmethod
    def from_decimals(self, parts: Sequence[str], real: bool = True) -> Array:
        """The converse, as a flat array."""

    @abc.abstractmethod
    def combine(self, operation: Operation, a: Numbers, b: Numbers) -> Array:
        """Element by element, rounded once to this precision whatever mpmath's own is."""

    @abc.abstractmethod
    def real_part(self, values: Array) -> Array:
        """NumPy's .real does not work on arrays of objects."""

    def number(self, name: str, value: Numbers) -> Buffer:
        buffer = self.input(value, real=True)
        if buffer.shape != ():
            raise InvalidArgument(f"{name} must be one number, not of the shape {buffer.shape}")
        return buffer

    def angle(self, name: str, value: Numbers) -> object:
        return self.by_value(self.number(name, value))


def as_array(values: Numbers, dtype: Optional[type] = None) -> Array:
    """np.asarray, but for masked values, whose hidden contents that would take as data."""
    rows = values if isinstance(values, (list, tuple)) else [values]
    if any(map(np.ma.is_masked, rows)):
        raise InvalidArgument("some values are masked; choose what stands for them with .filled()")
    try:
        return np.asarray(values, dtype)
    except ValueError as error:
        raise InvalidArgument(f"the values have no one shape: {error}") from None


def check_out(out: Array, shape: Shape, dtype: type) -> None:
    if not isinstance(out, np.ndarray) or out.dtype != dtype:
        raise TypeError(f"out must be a NumPy array of {np.dtype(dtype)}")
    if out.shape != shape:
        raise InvalidArgument(f"out must have the shape {shape}, not {out.shape}")
    if not (out.flags.c_contiguous and out.flags.aligned and out.flags.writeable):
        raise InvalidArgument("out must be writeable, aligned and contiguous in C's order")
