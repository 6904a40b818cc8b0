"""Single transforms. Each makes a Plan, to which it passes the remaining keywords."""
from typing import Any, Optional

from ._arithmetic import Array, Numbers, as_array
from ._checks import Doubt, check_unnamed_grid
from ._coordinates import coordinates_of
from ._errors import warn
from ._layout import coefficients_lmax, grid_lmax
from ._options import Grid
from ._plan import Plan


def _from_map(name: str, samples: Numbers, spin: int, lmax: Optional[int], grid: Optional[Grid],
              out: Optional[Array], options: dict[str, Any]) -> Array:
    """Plans for the map's shape. A size that the caller gives settles the doubts about it."""
    shape, coordinates = as_array(samples).shape, coordinates_of(samples)
    if coordinates and coordinates.transposed:
        shape = shape[::-1]
    chosen = "mcewen" if grid is None else grid
    resolved = grid_lmax(shape, chosen)
    keywords: dict[str, Any] = {"ntheta": shape[0], "nphi": shape[1], **options}
    plan = Plan(resolved if lmax is None else lmax, spin, grid=chosen, **keywords)
    settled = Doubt.settled_by(options)
    flm = plan._from_map(name, samples, out, settled)
    has_latitudes = coordinates is not None and coordinates.theta is not None
    if grid is None and not settled and not has_latitudes:
        warn(check_unnamed_grid(shape))
    return flm


def _plan_for_coefficients(flm: Numbers, spin: int, options: dict[str, Any]) -> Plan:
    return Plan(coefficients_lmax(as_array(flm).shape), spin, **options)


def inverse(flm: Numbers, spin: int = 0, *, real: bool = False, out: Optional[Array] = None,
            **options: Any) -> Array:
    """The map of the coefficients. With real=True it is a real one, made from the orders m ≥ 0."""
    return _plan_for_coefficients(flm, spin, options).inverse(flm, real=real, out=out)


def forward(samples: Numbers, spin: int = 0, *, lmax: Optional[int] = None,
            grid: Optional[Grid] = None, out: Optional[Array] = None, **options: Any) -> Array:
    """The coefficients of a map, up to `lmax` or else the highest degree that it resolves."""
    return _from_map("forward", samples, spin, lmax, grid, out, options)


def inverse_adjoint(samples: Numbers, spin: int = 0, *, lmax: Optional[int] = None,
                    grid: Optional[Grid] = None, out: Optional[Array] = None,
                    **options: Any) -> Array:
    """The conjugate transpose of the inverse, applied to a map."""
    return _from_map("inverse_adjoint", samples, spin, lmax, grid, out, options)


def forward_adjoint(flm: Numbers, spin: int = 0, *, out: Optional[Array] = None,
                    **options: Any) -> Array:
    """The conjugate transpose of the quadrature forward transform, applied to coefficients."""
    return _plan_for_coefficients(flm, spin, options).forward_adjoint(flm, out=out)
