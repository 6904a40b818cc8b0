"""Single transforms. Each makes a Plan, to which it passes the remaining keywords."""
from typing import Any, Optional

from ._arithmetic import Array, Numbers, as_array
from ._layout import coefficients_lmax, grid_lmax
from ._options import Grid
from ._plan import Plan


def _plan_for_map(samples: Numbers, spin: int, lmax: Optional[int], grid: Grid,
                  options: dict[str, Any]) -> Plan:
    shape = as_array(samples).shape
    resolved = grid_lmax(shape, grid)
    options = {"ntheta": shape[0], "nphi": shape[1], **options}
    return Plan(resolved if lmax is None else lmax, spin, grid=grid, **options)


def _plan_for_coefficients(flm: Numbers, spin: int, options: dict[str, Any]) -> Plan:
    return Plan(coefficients_lmax(as_array(flm).shape), spin, **options)


def inverse(flm: Numbers, spin: int = 0, *, real: bool = False, out: Optional[Array] = None,
            **options: Any) -> Array:
    """The map of the coefficients. With real=True it is a real one, made from the orders m ≥ 0."""
    return _plan_for_coefficients(flm, spin, options).inverse(flm, real=real, out=out)


def forward(samples: Numbers, spin: int = 0, *, lmax: Optional[int] = None, grid: Grid = "mcewen",
            out: Optional[Array] = None, **options: Any) -> Array:
    """The coefficients of a map, up to `lmax` or else the highest degree that it resolves."""
    return _plan_for_map(samples, spin, lmax, grid, options).forward(samples, out=out)


def inverse_adjoint(samples: Numbers, spin: int = 0, *, lmax: Optional[int] = None,
                    grid: Grid = "mcewen", out: Optional[Array] = None, **options: Any) -> Array:
    """The conjugate transpose of the inverse, applied to a map."""
    return _plan_for_map(samples, spin, lmax, grid, options).inverse_adjoint(samples, out=out)


def forward_adjoint(flm: Numbers, spin: int = 0, *, out: Optional[Array] = None,
                    **options: Any) -> Array:
    """The conjugate transpose of the quadrature forward transform, applied to coefficients."""
    return _plan_for_coefficients(flm, spin, options).forward_adjoint(flm, out=out)
