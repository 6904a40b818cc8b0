"""Fields, and how they cross to the program and back (src/io/formats/memory.c)."""
import dataclasses
from typing import Any, Optional

from ._arithmetic import Array, Numbers, as_array
from ._checks import Doubt, check_layout, check_unnamed_grid
from ._commands import InMemory, Operand, is_path
from ._decimals import decimal_of
from ._errors import InvalidArgument, warn
from ._layout import coefficients_lmax
from ._options import Grid
from ._precision import Precision, arithmetic_holding, arithmetic_of, sample_bits

RESULT = InMemory("<result>.array")
_GRID_KEYS = ("grid", "phi0")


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


def field_from(contents: bytes) -> Field:
    end = contents.index(b"\n\n")
    header = dict(line[2:].split(": ", 1) for line in contents[:end].decode().splitlines())
    arithmetic = arithmetic_of(header["precision"])
    lmax, real, grid = int(header["L"]), header["real"] == "true", header.get("grid")
    shape = (int(header["ntheta"]), int(header["nphi"])) if grid else ((lmax + 1)**2,)
    values = arithmetic.from_bytes(memoryview(contents)[end + 2:], shape, real and bool(grid))
    phi0 = arithmetic.from_decimals([header["phi0"]]).item() if "phi0" in header else None
    return Field(values, int(header["spin"]), lmax, arithmetic.precision, real, grid, phi0,
                 int(header.get("sample bits", 0)))


def _describe(field: Field) -> dict[str, Any]:
    phi0 = {} if field.phi0 is None else {"phi0": decimal_of(field.phi0)}
    return {"spin": field.spin, **field.grid_keywords, **phi0}


def _check_bare_map(doubles: Array, options: dict[str, Any]) -> list[str]:
    grid, phi0 = options.get("grid"), options.get("phi0")
    settled = Doubt.settled_by(options)
    start = 0 if phi0 is None or isinstance(phi0, str) else float(phi0)
    return (check_layout(doubles, grid or "mcewen", start, settled)
            + (check_unnamed_grid(doubles.shape) if grid is None and not settled else []))


def operand_of(name: str, given: Numbers, options: dict[str, Any]) -> Operand:
    """A path, a Field or an array as a command's operand. `options` are the command's, which
    describe an array as they would a .npy file. A Field adds its own description to them."""
    if is_path(given):
        return given  # type: ignore[no-any-return]
    field = given if isinstance(given, Field) else None
    values = as_array(field.values if field else given)
    header = _describe(field) if field else {}
    for key, value in header.items():
        options[key] = value if options.get(key) is None else options[key]
    if field and field.precision and values.dtype == object:
        arithmetic = arithmetic_of(field.precision)
    else:
        arithmetic = arithmetic_holding(values, options.get("precision"))
    is_map = values.ndim == 2
    real = is_map and not options.get("spin") and arithmetic.is_real(values)
    numbers = arithmetic.input(values, real)
    if is_map:
        header.update(ntheta=values.shape[0], nphi=values.shape[1], real=real)
        header["sample bits"] = (field and field.sample_bits) or sample_bits(values) or None
        header["L"] = field and field.lmax
    elif values.ndim == 1:
        header["L"] = coefficients_lmax(values.shape)
    else:
        raise InvalidArgument(f"{name} must be coefficients or one map, not of the shape "
                              f"{values.shape}")
    if is_map and not field:
        warn(_check_bare_map(numbers.doubles(), options))
    header["precision"] = arithmetic.precision or "double"
    lines = [f"# format: spinsht {'map' if is_map else 'coefficients'} 1",
             *(f"# {key}: {value}" for key, value in header.items() if value is not None), "\n"]
    return InMemory(f"<{name}>", "\n".join(lines).encode() + numbers.to_bytes())
