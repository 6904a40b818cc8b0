"""Stacks: arrays with leading axes, each of whose fields is taken alone."""
import math
from typing import Any, Iterator, Optional

import numpy as np

from ._arithmetic import Arithmetic, Array, Shape, check_out
from ._errors import InvalidArgument
from ._progress import Progress

Place = tuple[int, ...]


def field_shape(shape: Shape, dimensions: int) -> Shape:
    """The last axes. A column is not taken for a stack of fields of degree 0."""
    if len(shape) > dimensions and shape[-1] == 1:
        raise InvalidArgument(f"the shape {shape} ends in an axis of length 1; a stack's fields "
                              "run along the last axes")
    return shape[-dimensions:]


def view(results: Array, place: Place) -> Array:
    """One field's result, as an array even if it is a single number."""
    index: Any = (*place, ...)
    return np.asarray(results[index])


class Stack:
    def __init__(self, leading: Shape) -> None:
        self.leading = leading
        self._doubts: list[list[str]] = []

    def __iter__(self) -> Iterator[Place]:
        return iter(np.ndindex(*self.leading))

    def results(self, arithmetic: Arithmetic, shape: Shape, real: bool = False,
                out: Optional[Array] = None) -> Array:
        """Room for one result of that shape for each field."""
        dtype = arithmetic.array_type or (float if real else complex)
        if out is None:
            return np.empty(self.leading + shape, dtype)
        check_out(out, self.leading + shape, dtype)
        return out

    def progress(self, whole: Progress, place: Place) -> Progress:
        """One field's share of the stack's progress."""
        if whole is None or not place:
            return whole
        report, done = whole, int(np.ravel_multi_index(place, self.leading))
        return lambda fraction: report((done + fraction) / math.prod(self.leading))

    def doubt(self, place: Place, messages: list[str]) -> None:
        if messages:
            self._doubts.append([f"field {list(place)}: {text}" if place else text
                                 for text in messages])

    def doubts(self) -> list[str]:
        """Those about the first field that has any."""
        others = len(self._doubts) - 1
        more = f" ({others} more of the stack's fields have warnings)" if others > 0 else ""
        return [text + more for messages in self._doubts[:1] for text in messages]
