"""A field with its description."""
import dataclasses
from typing import Any, Optional

from ._arithmetic import Array, Numbers
from ._errors import InvalidArgument
from ._options import Grid
from ._precision import Precision

_GRID_KEYS = ("grid", "phi0", "nested", "theta", "weights")


@dataclasses.dataclass(frozen=True, eq=False)
class Field:
    """Coefficients or a map, with what a file says of them. A map is one that has a `grid`."""

    values: Array
    spin: int = 0
    lmax: Optional[int] = None  # of a map: its band limit, or else the most that its grid resolves
    precision: Optional[int] = None  # None is double
    real: bool = False
    grid: Optional[Grid] = None
    phi0: Any = None  # the first longitude in radians; None is the grid's own
    sample_bits: int = 0  # that a map's samples had in their file; 0 if unknown
    nested: Optional[bool] = None  # True for a HEALPix map in NESTED order
    theta: Optional[Array] = None  # the colatitudes of the grid "rings"
    weights: Optional[Array] = None
    dims: tuple[str, ...] = ()  # the names of a stack's leading axes

    @property
    def grid_keywords(self) -> dict[str, Any]:
        """What Plan needs to know of a map's grid, beside its shape."""
        return {key: getattr(self, key) for key in _GRID_KEYS if getattr(self, key) is not None}


def unwrap(given: Numbers, spin: int = 0, precision: Precision = None
           ) -> tuple[Numbers, int, Precision]:
    """A Field brings its own spin, and its precision unless another is given."""
    if not isinstance(given, Field):
        return given, spin, precision
    if spin not in (0, given.spin):
        raise InvalidArgument(f"the field has spin {given.spin}, not {spin}")
    return given.values, given.spin, given.precision if precision is None else precision
