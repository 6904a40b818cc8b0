"""Fields from files and to them, and the test signal."""
from typing import Any

from ._arithmetic import Array, Numbers
from ._commands import Path, is_path, run
from ._field import Field
from ._precision import Precision
from ._transfer import RESULT, fields_from, lend_rings, operand_of


def read(path: Path, **options: Any) -> Field:
    """The coefficients or the map in a file of any format that the program reads.
    The times and levels of a NetCDF file are leading axes.

    The keywords are the options of `spinsht convert`, such as spin, lmax, precision, grid and norm.
    """
    lend_rings(options)
    return fields_from(run("convert", [path], output=RESULT, **options)[RESULT.name])[0]


def write(path: Path, field: Numbers, **options: Any) -> None:
    """Writes a Field or an array, whole or not at all, in the format of the path's extension.

    The keywords are those of `read`, and `format`. An array needs its `spin` and `grid`.
    """
    if is_path(field) or not is_path(path):
        raise TypeError("write takes the path first, and then a Field or an array")
    run("convert", [operand_of("field", field, options)], output=path, **options)


def random(lmax: int, spin: int = 0, precision: Precision = None, *, seed: int = 1,
           real: bool = False, **options: Any) -> Array:
    """The paper's test signal: coefficients whose two parts are uniform in [−1, 1)."""
    outputs = run("random", lmax=lmax, spin=spin, precision=precision, seed=seed, real=real,
                  output=RESULT, **options)
    return fields_from(outputs[RESULT.name])[0].values
