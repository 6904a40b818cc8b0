"""How fields cross to the program and back (src/io/formats/memory.c)."""
import dataclasses
import math
from typing import Any, Iterator, Optional

import numpy as np

from ._arithmetic import Array, Numbers, Shape, as_array
from ._checks import Doubt, check_layout, check_unnamed_grid
from ._commands import InMemory, Operand, is_path
from ._coordinates import placed
from ._decimals import decimal_of
from ._errors import InvalidArgument, warn
from ._field import Field
from ._layout import coefficients_lmax, healpix_nside, implied_grid
from ._precision import Precision, arithmetic_holding, arithmetic_of, sample_bits

RESULT = InMemory("<result>.array")
_MARK = b"# format:"


# ---- From the program ----

def _records(contents: bytes) -> Iterator[tuple[Field, Shape]]:
    """Each field in turn, with the leading axes of the stack that it belongs to."""
    start = 0
    while start < len(contents):
        middle = contents.index(b"\n\n", start) + 2
        lines: dict[str, list[str]] = {}
        for line in contents[start:middle - 2].decode(errors="replace").split("\n"):
            key, _, text = line[2:].partition(":")
            lines.setdefault(key, []).append(text.strip())
        header = {key: texts[0] for key, texts in lines.items()}
        arithmetic = arithmetic_of(header["precision"])
        lmax, real, grid = int(header["L"]), header["real"] == "true", header.get("grid")
        shape: Shape = ((lmax + 1)**2,)
        if grid:
            ntheta, nphi = int(header["ntheta"]), int(header["nphi"])
            shape = (12 * (nphi // 4)**2,) if grid == "healpix" else (ntheta, nphi)
        if arithmetic.precision is None:
            start = middle + math.prod(shape) * (8 if real and grid else 16)
        else:
            start = contents.find(_MARK, middle) % (len(contents) + 1)  # or the end
        values = arithmetic.from_bytes(memoryview(contents)[middle:start], shape,
                                       real and bool(grid))
        angles = {key: arithmetic.from_decimals(lines[key])
                  for key in ("phi0", "theta", "weights") if key in lines}
        axes = [text.partition(" ") for text in lines.get("stack", [])]
        yield (Field(values, int(header["spin"]), lmax, arithmetic.precision, real, grid,
                     angles["phi0"].item() if "phi0" in angles else None,
                     int(header.get("sample bits", 0)), "nested" in header or None,
                     angles.get("theta"), angles.get("weights"), tuple(axis[2] for axis in axes)),
               tuple(int(axis[0]) for axis in axes))


def fields_from(contents: bytes, count: int = 1) -> list[Field]:
    """The stacks of a command that gives `count` results for each field."""
    records = list(_records(contents))
    stacks = []
    for i, (first, leading) in enumerate(records[:count]):
        members = [field for field, _ in records[i::count]]
        values = np.stack([field.values for field in members]) if leading else first.values
        stacks.append(dataclasses.replace(first, real=all(field.real for field in members),
                                          values=values.reshape(leading + first.values.shape)))
    return stacks


# ---- To the program ----

def _check_bare_map(doubles: Array, options: dict[str, Any]) -> list[str]:
    grid, phi0 = options.get("grid"), options.get("phi0")
    settled = Doubt.settled_by(options)
    start = 0 if phi0 is None or isinstance(phi0, str) else float(phi0)
    return (check_layout(doubles, grid or "mcewen", start, settled)
            + (check_unnamed_grid(doubles.shape) if grid is None and not settled else []))


def lend_rings(options: dict[str, Any], precision: Precision = None) -> None:
    """Turns the keywords theta and weights into the file that --colatitudes reads. They are taken
    as a plan of that precision, or else of the options', would take them."""
    given = [as_array(numbers) for numbers in (options.pop("theta", None),
                                               options.pop("weights", None)) if numbers is not None]
    if not given:
        return
    if any(numbers.shape != (given[0].size,) for numbers in given):
        raise InvalidArgument("theta and weights must have one number for each ring")
    precision = precision or options.get("precision")
    columns = [(arithmetic_of(precision) if precision else arithmetic_holding(numbers, None))
               .decimals(numbers) for numbers in given]
    rows = ["theta (rad)" + " weight" * (len(given) - 1), *map(" ".join, zip(*columns)), ""]
    options["colatitudes"] = InMemory("<theta>", "\n".join(rows).encode())


def _field_axes(values: Array, field: Optional[Field], options: dict[str, Any]) -> tuple[bool, int]:
    """Whether an array holds maps, and how many of its last axes are one field's."""
    if field:
        return field.grid is not None, 1 if field.grid in (None, "healpix") else 2
    if implied_grid(options) == "healpix":
        return True, 1
    is_map = values.ndim >= 2 and options.get("kind") != "coefficients"
    return is_map, 1 + is_map


def operand_of(name: str, given: Numbers, options: dict[str, Any]) -> Operand:
    """A path, a Field or an array as a command's operand. `options` are the command's, which
    describe an array as they would a .npy file. A Field adds its own description to them."""
    if is_path(given):
        lend_rings(options)
        return given  # type: ignore[no-any-return]
    given = placed(given, options)
    field = given if isinstance(given, Field) else None
    values = as_array(field.values if field else given)
    is_map, axes = _field_axes(values, field, options)
    if values.ndim < axes:
        raise InvalidArgument(f"{name} must be coefficients or a map, not of the shape "
                              f"{values.shape}")
    leading, shape = values.shape[:-axes], values.shape[-axes:]
    nested = field.nested if field else options.get("nested")
    header: dict[str, Any] = {"nested": bool(nested) or None}
    if field:
        header.update(spin=field.spin, grid=field.grid,
                      phi0=None if field.phi0 is None else decimal_of(field.phi0))
        own = {**header, "spin": field.spin or None, "nested": None, "theta": field.theta,
               "weights": field.weights}
        options.update({key: value for key, value in own.items() if options.get(key) is None})
    lend_rings(options, field.precision if field else None)
    if field and field.precision and values.dtype == object:
        arithmetic = arithmetic_of(field.precision)
    else:
        arithmetic = arithmetic_holding(values, options.get("precision"))
    real = is_map and not options.get("spin") and arithmetic.is_real(values)
    numbers = arithmetic.input(values, real)
    if is_map:
        sides = shape if axes == 2 else (4 * healpix_nside(shape) - 1, 4 * healpix_nside(shape))
        header.update(ntheta=sides[0], nphi=sides[1], real=real, L=field and field.lmax)
        header["sample bits"] = (field and field.sample_bits) or sample_bits(values) or None
    else:
        header["L"] = coefficients_lmax(shape)
    if axes == 2 and not field and "colatitudes" not in options and values.size:
        warn(_check_bare_map(numbers.doubles().reshape(-1, *shape)[0], options))
    header["precision"] = arithmetic.precision or "double"
    dims = field.dims if field and len(field.dims) == len(leading) else ()
    lines = [f"# format: spinsht {'map' if is_map else 'coefficients'} 1",
             *(f"# {key}: {value}" for key, value in header.items() if value is not None),
             *(f"# stack: {length} {' '.join(dims[i].split()) if dims else f'axis{i}'}"
               for i, length in enumerate(leading)), "\n"]
    return InMemory(f"<{name}>", "\n".join(lines).encode() + numbers.to_bytes())


def table_of_samples(theta: Numbers, phi: Numbers, samples: Numbers) -> InMemory:
    """Samples at any points, as a table with every bit."""
    try:
        arrays = np.broadcast_arrays(*map(as_array, (theta, phi, samples)))
    except ValueError:
        raise InvalidArgument("the points do not match the samples in shape") from None
    bits = max(arithmetic_holding(array).bits for array in arrays)
    if all(array.dtype != object for array in arrays) and bits <= arithmetic_of(None).bits:
        doubles = arrays[2].astype(complex).ravel()
        columns = [list(map(repr, part.astype(float).ravel().tolist()))
                   for part in (*arrays[:2], doubles.real, doubles.imag)]
        precision = "double"
    else:
        parts = [[getattr(x, part) for x in arrays[2].flat] for part in ("real", "imag")]
        columns = [arithmetic_of(bits).decimals(as_array(part).ravel())
                   for part in (*arrays[:2], *parts)]
        precision = str(bits)
    rows = ["# format: spinsht values 1", f"# precision: {precision}", "theta,phi,re,im",
            *map(",".join, zip(*columns)), ""]
    return InMemory("<samples>", "\n".join(rows).encode())
