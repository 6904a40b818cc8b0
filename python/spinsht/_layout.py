"""The shapes of coefficients and of maps."""
import ctypes
import math
from typing import Any, Mapping, Optional

from ._errors import InvalidArgument
from ._library import check, function, integer
from ._options import Grid, grid_number
from ._stacks import field_shape


def index(degree: int, order: int) -> int:
    """The place of f(l,m) among the coefficients."""
    # Python's integers replace NumPy's, whose products wrap around.
    degree, order = integer("degree", degree), integer("order", order)
    if abs(order) > degree:
        raise InvalidArgument(f"there is no order {order} at degree {degree}")
    return degree * degree + degree + order


def coefficients_lmax(shape: tuple[int, ...]) -> int:
    """Of one field or of a stack."""
    shape = field_shape(shape, 1)
    if len(shape) != 1 or shape[0] == 0 or math.isqrt(shape[0])**2 != shape[0]:
        raise InvalidArgument(f"coefficients must have the shape ((lmax + 1)**2,), not {shape}"
                              + healpy_hint(shape))
    return math.isqrt(shape[0]) - 1


def healpy_hint(shape: tuple[int, ...]) -> str:
    """Words to end the refusal of coefficients that are as many as healpy's, or ""."""
    degrees = math.isqrt(2 * shape[0]) if len(shape) == 1 else 0
    if degrees < 2 or degrees * (degrees + 1) // 2 != shape[0]:
        return ""
    return f"; healpy has that many at lmax {degrees - 1}, but in another order and for m ≥ 0 only"


def implied_grid(keywords: Mapping[str, Any]) -> Grid:
    """The grid that is named, or else the one that the other keywords describe."""
    if keywords.get("grid") is not None:
        return str(keywords["grid"])
    if keywords.get("nside") is not None or keywords.get("nested"):
        return "healpix"
    return "mcewen" if keywords.get("theta") is None else "rings"


def healpix_nside(shape: tuple[int, ...]) -> int:
    nside = math.isqrt(shape[0] // 12) if len(shape) == 1 else 0
    if not nside or shape != (12 * nside**2,):
        raise InvalidArgument(f"a HEALPix map must have the shape (12 * nside**2,), not {shape}")
    return nside


def grid_shape(lmax: int, grid: Grid = "mcewen") -> tuple[int, ...]:
    """The default shape of a map: (ntheta, nphi), or on HEALPix (12 nside²,)."""
    ntheta, nphi = ctypes.c_size_t(), ctypes.c_size_t()
    check(function("spinsht_grid_size")(ctypes.byref(ntheta), ctypes.byref(nphi),
                                        grid_number(grid), integer("lmax", lmax)))
    return (12 * (nphi.value // 4)**2,) if grid == "healpix" else (ntheta.value, nphi.value)


def grid_lmax(shape: tuple[int, ...], grid: Grid = "mcewen") -> int:
    """The highest degree that a map of this shape resolves."""
    sides = (4 * healpix_nside(shape) - 1, 4 * healpix_nside(shape)) if grid == "healpix" else shape
    if len(sides) != 2:
        hint = "; for HEALPix give grid='healpix'" if len(shape) == 1 else ""
        raise InvalidArgument(f"a map must have the shape (ntheta, nphi), not {shape}{hint}")
    sizes = [ctypes.c_size_t(integer("a side", side, least=0)) for side in sides]
    lmax: int = function("spinsht_grid_lmax")(grid_number(grid), *sizes)
    if lmax < 0:
        raise InvalidArgument(f"no {grid} grid has the shape {shape}")
    return lmax


def check_grid(lmax: int, grid: Grid, ntheta: int, nphi: int) -> None:
    """Refuses a grid that is too coarse, with a size that would do. A side of 0 is the default."""
    default = grid_shape(lmax, grid)
    if grid in ("healpix", "rings"):
        return  # the inverse takes any degree there
    shape = (ntheta or default[0], nphi or default[1])
    resolved = grid_lmax(shape, grid)
    if resolved < lmax:
        raise InvalidArgument(f"a {grid} grid of the shape {shape} is too coarse: it resolves "
                              f"degrees up to {resolved}, not {lmax}; {default} would do")


def explain_grid(grid: Grid, keywords: Mapping[str, Any]) -> Optional[str]:
    """Words for C's refusal of a plan's options, if the grid's are at fault."""
    special = {"healpix": ["nside", "nested"], "rings": ["theta", "weights", "phi0"]}
    own, nside = special.get(grid, ["phi0"]), int(keywords["nside"] or 0)
    for name in ("nside", "nested", "theta", "weights", "phi0"):
        if name not in own and keywords[name] is not None and keywords[name] is not False:
            return f"{name} is not for the grid {grid!r}"
    if keywords["method"] == "triangular" and grid in ("gl", "shtools", "healpix", "rings"):
        return f"the triangular method is not for the grid {grid!r}; use method='quadrature'"
    if grid == "rings" and keywords["theta"] is None:
        return "the grid 'rings' needs theta, its colatitudes"
    if grid == "rings" and not all(0 <= float(angle) <= math.pi for angle in keywords["theta"]):
        return "theta must hold colatitudes in radians, from 0 to π"
    if keywords["nested"] and nside & (nside - 1):
        return "nested=True needs a power of two for nside"
    return None
