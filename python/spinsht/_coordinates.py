"""Maps that have coordinates: xarray's DataArray, which is known by its attributes alone.

The samples are put in the plan's order. That is said aloud, since a map that comes back from
spinsht will not be in the order of the one that went in.
"""
import math
from typing import Any, NamedTuple, Optional

import numpy as np

from ._arithmetic import Array, Numbers
from ._checks import Doubt
from ._options import grid_names

_LATITUDES = {"lat", "lats", "latitude", "degrees_north"}
_COLATITUDES = {"theta", "colat", "colatitude"}
_LONGITUDES = {"lon", "lons", "long", "longitude", "phi", "degrees_east"}
_RING_TOLERANCE = 0.2  # of a step, as for the coordinates in a file
_START_TOLERANCE = 1e-6  # radians: the rounding of a longitude in single precision


class Coordinates(NamedTuple):
    axes: tuple[int, int]  # those of the rings and of the columns
    theta: Optional[Array]  # in radians, as are the longitudes
    phi: Optional[Array]

    def transpose(self, samples: Array) -> Array:
        """With the rings and the columns last, after any other axes in their own order."""
        return np.moveaxis(samples, self.axes, (-2, -1))

    @property
    def settled(self) -> Doubt:
        """The doubts about a bare array that these coordinates answer."""
        by_theta = Doubt.NONE if self.theta is None else Doubt.SHTOOLS_GRID
        return by_theta | (Doubt.NONE if self.phi is None else Doubt.REPEATED_COLUMN | Doubt.TABLE)


def _names(name: object, variable: Any) -> set[str]:
    attributes = (variable.attrs.get(key) for key in ("standard_name", "units"))
    return {str(text).lower() for text in (name, *attributes)}


def _radians(variable: Any) -> Array:
    """An axis in degrees reaches beyond 2π, unless it is a single point."""
    values = np.asarray(variable, float)
    in_radians = np.abs(values).max(initial=0) < 2 * math.pi + 0.01
    return values if in_radians else values * (math.pi / 180)


def _find(samples: Any, names: set[str]) -> tuple[Optional[int], Optional[Array]]:
    """The dimension that has one of the names, and its coordinate if it has one."""
    for name, variable in samples.coords.items():
        if variable.ndim == 1 and variable.dtype.kind in "iuf" and _names(name, variable) & names:
            return samples.dims.index(variable.dims[0]), _radians(variable)
    named = (i for i, name in enumerate(samples.dims) if str(name).lower() in names)
    return next(named, None), None


def coordinates_of(samples: Numbers) -> Optional[Coordinates]:
    """None unless the samples name a latitude or a longitude."""
    if not hasattr(samples, "coords") or len(getattr(samples, "dims", ())) < 2:
        return None
    # GMT and GDAL call the axes x and y. Mere counts, which are never negative, are no latitudes.
    y = samples.coords["y"] if "y" in samples.coords else np.zeros(0)
    geographic = y.size and y.dtype.kind in "iuf" and -90.01 < y.min() < 0
    rings, theta = _find(samples, _COLATITUDES)
    if theta is None:
        dimension, latitudes = _find(samples, _LATITUDES | ({"y"} if geographic else set()))
        rings = rings if dimension is None else dimension
        theta = None if latitudes is None else math.pi / 2 - latitudes
    columns, phi = _find(samples, _LONGITUDES | ({"x"} if geographic else set()))
    if rings == columns:
        return None
    others = [axis for axis in range(len(samples.dims)) if axis not in (rings, columns)]
    columns = others.pop() if columns is None else columns
    return Coordinates((others.pop() if rings is None else rings, columns), theta, phi)


def rings_match(given: Array, theta: Array) -> bool:
    """Whether the given colatitudes, in any order, are a grid's."""
    return bool(np.abs(np.sort(given) - theta).max() <= _RING_TOLERANCE * math.pi / theta.size)


def _column_order(given: Array, phi0: float) -> tuple[Array, Optional[str]]:
    """The order that starts at phi0 and goes east, or else the given one and why none does."""
    count = given.size
    step, unchanged = 2 * math.pi / count, np.arange(count)
    steps = np.rint((given - given[0]) / step)
    offsets = given - given[0] - steps * step
    if not (np.abs(offsets) <= _RING_TOLERANCE * step).all() or len(set(steps % count)) < count:
        if count > 1 and abs(abs(given[-1] - given[0]) - 2 * math.pi) < _RING_TOLERANCE * step:
            return unchanged, "the last longitude repeats the first; leave that column out"
        return unchanged, "the longitudes are not equal steps around the sphere"
    shift = round((given[0] - phi0) / step)
    if abs(given[0] - phi0 - shift * step) > max(_START_TOLERANCE, 2 * np.abs(offsets).max()):
        return unchanged, (f"no column lies at the grid's first longitude, "
                           f"{math.degrees(phi0):g} degrees; give "
                           f"phi0=math.radians({math.degrees(given[0]):.10g})")
    return np.argsort((steps + shift) % count), None


def arrange(samples: Array, given: Coordinates, grid: str, theta: Array, phi: Array
            ) -> tuple[Array, list[str]]:
    phi0, messages = phi[0], []
    changes = [] if given.axes == (samples.ndim - 2, samples.ndim - 1) else ["transposed"]
    if given.theta is not None and not rings_match(given.theta, theta):
        from ._plan import Plan
        others = [repr(name) for name in grid_names()[:6] if theta.size > 1 and
                  rings_match(given.theta, Plan(0, grid=name, ntheta=theta.size).angles()[0])]
        messages.append(f"the latitudes are not those of the grid {grid!r}, as which the map is "
                        f"taken; they fit {' or '.join(others) or 'no known grid'}")
    if given.theta is not None and (np.diff(given.theta) < 0).any():
        samples = samples[..., np.argsort(given.theta), :]
        changes.append("put north first")
    if given.phi is not None:
        order, fault = _column_order(given.phi, phi0)
        if fault:
            messages.append(f"{fault}. The columns are taken as they come")
        elif (np.diff(order) < 0).any():
            samples = samples[..., order]
            changes.append(f"made to run east from {math.degrees(phi0):g} degrees")
    if changes:
        messages.append(f"following its coordinates, the map was {' and '.join(changes)}; the maps "
                        "that spinsht returns are in that order too")
    return samples, messages
