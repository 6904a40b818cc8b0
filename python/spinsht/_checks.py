"""The program's checks of maps and coefficients. C finds each fault, and this file words it.

A function raises if the array cannot be right, and otherwise returns what to warn of. The caller
warns once its work has succeeded, so that an error comes alone.
"""
import ctypes
import enum
from typing import Mapping

import numpy as np

from ._arithmetic import Array, Shape
from ._errors import InvalidArgument
from ._layout import grid_lmax, grid_shape
from ._library import check, function
from ._options import Grid, grid_number

_FILL_LIKELY = 1  # spinsht_fill
_RESERVED_FILLS = {2: "HEALPix's UNSEEN", 3: "netCDF's fill value"}


class Doubt(enum.IntFlag):
    """SPINSHT_DOUBT_*"""

    NONE = 0
    REPEATED_COLUMN = 1
    SHTOOLS_GRID = 2
    TABLE = 4
    HEALPY_ORDER = 8

    @classmethod
    def settled_by(cls, keywords: Mapping[str, object]) -> "Doubt":
        """A size that the caller gives settles the doubts about it."""
        return ((cls.SHTOOLS_GRID if "ntheta" in keywords else cls.NONE)
                | (cls.REPEATED_COLUMN | cls.TABLE if "nphi" in keywords else cls.NONE))


def _address(values: Array) -> ctypes.c_void_p:
    return ctypes.c_void_p(values.ctypes.data)


def _parts(values: Array) -> int:
    return 2 if values.dtype.kind == "c" else 1


def check_fill(samples: Array, field: tuple[int, ...] = ()) -> list[str]:
    """`field` is the map's place in a stack."""
    kind, first, found = ctypes.c_int(), ctypes.c_size_t(), ctypes.c_size_t()
    check(function("spinsht_find_fill")(
        ctypes.byref(kind), ctypes.byref(first), ctypes.byref(found), _address(samples),
        ctypes.c_size_t(samples.size * _parts(samples))))
    if not kind.value:
        return []
    value = samples.reshape(-1).view(float)[first.value]
    within = np.unravel_index(first.value // _parts(samples), samples.shape)
    place = f"the sample {[*field, *map(int, within)]} holds {value:g}"
    if found.value > 1:
        place += f", as do {found.value - 1} more"
    if kind.value == _FILL_LIKELY:
        return [f"{place}, which looks like a fill value for missing data; it is taken as it is"]
    raise InvalidArgument(f"{place}, which is {_RESERVED_FILLS.get(kind.value, 'a fill value')} "
                          "for missing data; choose what stands for it")


def check_layout(samples: Array, grid: Grid, phi0: float, settled: Doubt) -> list[str]:
    """`settled` are the doubts that the caller's arguments or coordinates have answered."""
    ntheta, nphi = samples.shape
    doubts = ctypes.c_uint()
    check(function("spinsht_map_doubts")(
        ctypes.byref(doubts), _address(samples), ctypes.c_size_t(_parts(samples)),
        grid_number(grid), ctypes.c_size_t(ntheta), ctypes.c_size_t(nphi), ctypes.c_double(phi0)))
    if not doubts.value:
        return []
    messages = {
        Doubt.REPEATED_COLUMN:
            "the last column equals the first; if it is that one again, a whole turn on, pass "
            "samples[:, :-1]",
        Doubt.SHTOOLS_GRID:
            f"{samples.shape} is a shape of SHTOOLS's Driscoll-Healy grids, but those start on the "
            "pole and dh half a step from it. If the map is SHTOOLS's, give grid='shtools', or "
            f"after extend=True pass samples[:, :-1] with grid='cc'; if not, give ntheta={ntheta}",
        Doubt.TABLE:
            f"the array is taken as {ntheta} rings of {nphi} samples, not as a table of lon, lat "
            f"and value; if that is right, give nphi={nphi}",
    }
    return [text for doubt, text in messages.items() if doubt & doubts.value & ~settled]


def check_unnamed_grid(shape: Shape) -> list[str]:
    if shape == grid_shape(grid_lmax(shape)):
        return []
    return ["an array does not state its grid, and is taken as 'mcewen', whose usual shape is "
            f"not {shape}; give grid="]


def check_coefficients(flm: Array, spin: int) -> list[str]:
    messages = []
    below_spin = np.count_nonzero(flm[:spin * spin])
    if below_spin:
        messages.append(f"a field of spin {spin} has no degree below {abs(spin)}, so the "
                        f"coefficients there are ignored; {below_spin} of them are not zero")
    # healpy's arrays have no spin, so an array that fits a given spin is in our order.
    if (spin == 0 or below_spin) and _fits_healpy(flm):
        messages.append(f"the {flm.size} coefficients are taken as flm[l*l + l + m], but also fit "
                        "healpy's order, by m and then l; if they are healpy's, reorder them")
    return messages


def _fits_healpy(flm: Array) -> bool:
    doubts = ctypes.c_uint()
    check(function("spinsht_coefficient_doubts")(
        ctypes.byref(doubts), _address(flm), ctypes.c_size_t(flm.size)))
    return bool(doubts.value & Doubt.HEALPY_ORDER)


def check_stack(shape: Shape) -> list[str]:
    if len(shape) != 2 or shape[1] != 2 * shape[0] - 1:
        return []
    return [f"the array is taken as a stack of {shape[0]} fields, but also has the shape of "
            "s2fft's flm[l, L + m]; if it is that, flatten it to flm[l*l + l + m]"]
