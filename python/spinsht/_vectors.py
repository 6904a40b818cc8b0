"""Vector fields on a grid, as `spinsht vector` treats them. Each input is an array, a stack of
them, a Field, an xarray.DataArray or a path, and the keywords are that command's options."""
from typing import Any, NamedTuple

from ._arithmetic import Array, Numbers
from ._commands import run
from ._host import Progress
from ._transfer import RESULT, fields_from, operand_of


class Flow(NamedTuple):
    vorticity: Array
    divergence: Array
    streamfunction: Array
    potential: Array


class Components(NamedTuple):
    east: Array
    north: Array


def _maps(inputs: dict[str, Numbers], count: int, options: dict[str, Any]) -> list[Array]:
    described = [dict(options) for _ in inputs]
    operands = [operand_of(name, given, own)
                for (name, given), own in zip(inputs.items(), described)]
    outputs = run("vector", operands, output=RESULT, **described[0])
    return [field.values for field in fields_from(outputs[RESULT.name], count)]


def vector(east: Numbers, north: Numbers, radius: Numbers = 1, *, progress: Progress = None,
           **options: Any) -> Flow:
    """The four scalars of a vector field on a sphere of that radius, as maps on its grid."""
    options.update(radius=radius, progress=progress)
    return Flow(*_maps({"east": east, "north": north}, len(Flow._fields), options))


def vector_from(vorticity: Numbers, divergence: Numbers, radius: Numbers = 1, *,
                progress: Progress = None, **options: Any) -> Components:
    """The vector field that has this vorticity and this divergence."""
    options.update(radius=radius, progress=progress, inverse=True)
    return Components(*_maps({"vorticity": vorticity, "divergence": divergence}, 2, options))
