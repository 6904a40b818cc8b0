"""Maps that have coordinates: xarray's DataArray, which is known by its attributes alone.

Without a grid from the caller, the coordinates choose one as a file's do. A grid that the caller
names is checked against them, and the samples are put in its order aloud.
"""
import ctypes
import math
from typing import Any, Mapping, NamedTuple, Optional

import mpmath
import numpy as np

from . import _host
from ._arithmetic import Array, Numbers, as_array
from ._checks import Doubt
from ._errors import warn
from ._field import Field
from ._options import grid_names
from ._precision import arithmetic_of

_LATITUDES = {"lat", "lats", "latitude", "degrees_north"}
_COLATITUDES = {"theta", "colat", "colatitude"}
_LONGITUDES = {"lon", "lons", "long", "longitude", "phi", "degrees_east"}
_RING_TOLERANCE = 0.2  # of a step, as for the coordinates in a file
_START_TOLERANCE = 1e-6  # radians: the rounding of a longitude in single precision


class Coordinates(NamedTuple):
    axes: tuple[int, int]  # those of the rings and of the columns
    theta: Optional[Array]  # in radians, as are the longitudes
    phi: Optional[Array]
    rows: Any = None  # the two coordinates as the array has them
    columns: Any = None
    colatitudes: bool = False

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


def _in_radians(variable: Any) -> bool:
    """An axis in degrees says so, or reaches beyond 2π unless it is a single point."""
    return (not str(variable.attrs.get("units", "")).lower().startswith("deg")
            and bool(np.abs(np.asarray(variable, float)).max(initial=0) < 2 * math.pi + 0.01))


def _radians(variable: Any) -> Optional[Array]:
    if variable is None:
        return None
    return np.asarray(variable, float) * (1 if _in_radians(variable) else math.pi / 180)


def _find(samples: Any, names: set[str]) -> tuple[Optional[int], Any]:
    """The dimension that has one of the names, and its coordinate if it has one."""
    for name, variable in samples.coords.items():
        if variable.ndim == 1 and variable.dtype.kind in "iuf" and _names(name, variable) & names:
            return samples.dims.index(variable.dims[0]), variable
    named = (i for i, name in enumerate(samples.dims) if str(name).lower() in names)
    return next(named, None), None


def coordinates_of(samples: Numbers) -> Optional[Coordinates]:
    """None unless the samples name a latitude or a longitude."""
    if not hasattr(samples, "coords") or len(getattr(samples, "dims", ())) < 2:
        return None
    # GMT and GDAL call the axes x and y. Mere counts, which are never negative, are no latitudes.
    y = samples.coords["y"] if "y" in samples.coords else np.zeros(0)
    geographic = y.size and y.dtype.kind in "iuf" and -90.01 < y.min() < 0
    rings, rows = _find(samples, _COLATITUDES)
    colatitudes = rows is not None
    if not colatitudes:
        dimension, rows = _find(samples, _LATITUDES | ({"y"} if geographic else set()))
        rings = rings if dimension is None else dimension
    theta = _radians(rows)
    theta = theta if colatitudes or theta is None else math.pi / 2 - theta
    columns, longitudes = _find(samples, _LONGITUDES | ({"x"} if geographic else set()))
    if rings == columns:
        return None
    others = [axis for axis in range(len(samples.dims)) if axis not in (rings, columns)]
    columns = others.pop() if columns is None else columns
    return Coordinates((others.pop() if rings is None else rings, columns), theta,
                       _radians(longitudes), rows, longitudes, colatitudes)


class _Angles(ctypes.Structure):
    _fields_ = [("values", ctypes.c_void_p), ("count", ctypes.c_size_t),
                ("radians", ctypes.c_bool), ("single", ctypes.c_bool)]


class _Axes(ctypes.Structure):
    _fields_ = [("rows", _Angles), ("columns", _Angles), ("colatitudes", ctypes.c_bool)]


class _FoundGrid(ctypes.Structure):
    _fields_ = [("kind", ctypes.c_int), ("nphi", ctypes.c_size_t), ("phi0", ctypes.c_char * 2001)]


def _find_grid(given: Coordinates) -> tuple[_FoundGrid, Array, Array]:
    """The grid, and for each of its rings and columns the first of the array's that lies there."""
    axes = [np.array(axis, float) for axis in (given.rows, given.columns)]
    angles = [_Angles(values.ctypes.data, values.size, _in_radians(axis), axis.dtype == np.float32)
              for values, axis in zip(axes, (given.rows, given.columns))]
    found, places = _FoundGrid(), np.empty(axes[0].size + axes[1].size, np.uintp)
    warn(_host.call("find_grid", ctypes.byref(found), ctypes.c_void_p(places.ctypes.data),
                    ctypes.byref(_Axes(*angles, given.colatitudes))).warnings)
    rings, columns = (np.unique(part, return_index=True)[1]
                      for part in np.split(places, [axes[0].size]))
    return found, rings, columns


def _first_longitude(text: str, bits: Optional[int]) -> Any:
    """From the spellings that C gives: "", "pi/N", or a number and perhaps "deg"."""
    if not text:
        return None
    with mpmath.workprec(2 * (bits or 53)):
        angle = (mpmath.pi / int(text[3:]) if text.startswith("pi/") else
                 mpmath.radians(mpmath.mpf(text[:-3])) if text.endswith("deg") else
                 mpmath.mpf(text))
    return angle if bits else float(angle)


def placed(samples: Numbers, keywords: Mapping[str, Any]) -> Numbers:
    """A Field in its grid's order, if the samples have both coordinates and no keyword describes
    the grid. Anything else is returned as it is."""
    given = coordinates_of(samples)
    described = ("grid", "phi0", "ntheta", "nphi", "nside", "theta", "colatitudes")
    if (given is None or given.rows is None or given.columns is None or not samples.size
            or any(keywords.get(key) is not None for key in described)):
        return samples
    found, rings, columns = _find_grid(given)
    values = given.transpose(as_array(samples))[..., rings[:, None], columns]
    dims = tuple(str(name) for i, name in enumerate(samples.dims) if i not in given.axes)
    digits = keywords.get("digits")
    bits = 4 * digits + 64 if digits else arithmetic_of(keywords.get("precision")).precision
    return Field(values, keywords.get("spin") or 0, grid=grid_names()[found.kind], dims=dims,
                 phi0=_first_longitude(found.phi0.decode(), bits))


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
        others = [repr(name) for name in grid_names() if name not in ("healpix", "rings")
                  and theta.size > 1 and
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
