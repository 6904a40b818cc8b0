"""Single transforms. Each makes a Plan, to which it passes the remaining keywords, and takes one
field or a stack of them along leading axes. A Field or an xarray.DataArray brings its own grid."""
from typing import Any, Optional

import numpy as np

from . import _certify
from ._arithmetic import Array, Numbers, Shape, as_array
from ._checks import Doubt, check_unnamed_grid
from ._coordinates import coordinates_of, placed
from ._errors import InvalidArgument, NotFinite, warn
from ._field import Field, unwrap
from ._layout import coefficients_lmax, grid_lmax, healpix_nside, implied_grid
from ._options import Grid
from ._plan import Fit, Plan
from ._stacks import field_shape


def _described(given: Numbers, spin: int, options: dict[str, Any]) -> tuple[Shape, int]:
    """The array's shape and spin. A Field adds its precision to the options."""
    values, spin, precision = unwrap(given, spin, options.get("precision"))
    if options.get("digits") is None:
        options["precision"] = precision
    return as_array(values).shape, spin


class Analysis:
    """A map, and a plan for its shape. A size that the caller gives settles the doubts about it."""

    def __init__(self, samples: Numbers, spin: int, lmax: Optional[int], grid: Optional[Grid],
                 options: dict[str, Any]) -> None:
        options = {**options, "grid": grid}
        samples = placed(samples, {**options, "spin": spin})
        unnamed = grid is None and implied_grid(options) == "mcewen"
        if isinstance(samples, Field):
            if samples.grid is None:
                raise InvalidArgument("the field holds coefficients, and a map is needed")
            given = {key: value for key, value in options.items() if value is not None}
            options, unnamed = {**samples.grid_keywords, **given}, False
            lmax = samples.lmax if lmax is None else lmax
        shape, spin = _described(samples, spin, options)
        grid, coordinates = implied_grid(options), coordinates_of(samples)
        if coordinates and grid != "healpix":
            shape = coordinates.transpose(as_array(samples)).shape
        shape = field_shape(shape, 1 if grid == "healpix" else 2)
        resolved = grid_lmax(shape, grid)
        sides = ({"nside": healpix_nside(shape)} if grid == "healpix" else
                 {"ntheta": shape[0], "nphi": shape[1]})
        self.keywords: dict[str, Any] = {**sides, **options}
        self.plan = Plan(resolved if lmax is None else lmax, spin, **self.keywords)
        self._samples, self._settled = samples, Doubt.settled_by(options)
        self._guessed = (unnamed and not self._settled
                         and (coordinates is None or coordinates.theta is None))

    def run(self, name: str, out: Optional[Array] = None) -> Fit:
        result = self.plan._from_map(name, self._samples, out, self._settled)
        warn(check_unnamed_grid(self.plan.shape) if self._guessed else [])
        return result


def _plan_for_coefficients(flm: Numbers, spin: int, options: dict[str, Any]) -> Plan:
    shape, spin = _described(flm, spin, options)
    return Plan(coefficients_lmax(shape), spin, **options)


def inverse(flm: Numbers, spin: int = 0, *, real: bool = False, out: Optional[Array] = None,
            certify: bool = False, **options: Any) -> Any:
    """The map of the coefficients. With real=True it is a real one, made from the orders m ≥ 0.
    With certify=True the result is an Enclosure."""
    if certify:
        return _certify.inverse(flm, real, out, {**options, "spin": spin})
    return _plan_for_coefficients(flm, spin, options).inverse(flm, real=real, out=out)


def forward(samples: Numbers, spin: int = 0, *, lmax: Optional[int] = None,
            grid: Optional[Grid] = None, out: Optional[Array] = None, certify: bool = False,
            **options: Any) -> Any:
    """The coefficients of a map, up to `lmax` or else the highest degree that it resolves.
    With certify=True the result is an Enclosure, and `sample_error` is the samples' radius."""
    if certify:
        return _certify.forward(samples, out, {**options, "spin": spin, "lmax": lmax, "grid": grid})
    return Analysis(samples, spin, lmax, grid, options).run("forward", out).flm


def fit(samples: Numbers, spin: int = 0, *, lmax: Optional[int] = None,
        grid: Optional[Grid] = None, out: Optional[Array] = None, **options: Any) -> Fit:
    """The coefficients by least squares, with its steps and its residual."""
    return Analysis(samples, spin, lmax, grid, options).run("fit", out)


def inverse_adjoint(samples: Numbers, spin: int = 0, *, lmax: Optional[int] = None,
                    grid: Optional[Grid] = None, out: Optional[Array] = None,
                    **options: Any) -> Array:
    """The conjugate transpose of the inverse, applied to a map."""
    return Analysis(samples, spin, lmax, grid, options).run("inverse_adjoint", out).flm


def forward_adjoint(flm: Numbers, spin: int = 0, *, out: Optional[Array] = None,
                    **options: Any) -> Array:
    """The conjugate transpose of the stable forward transform, applied to coefficients."""
    return _plan_for_coefficients(flm, spin, options).forward_adjoint(flm, out=out)


def fourier_coefficients(samples: Numbers, spin: int = 0, *, lmax: Optional[int] = None,
                         grid: Optional[Grid] = None, **options: Any) -> Array:
    """F[m, r] for m, r = −lmax..lmax, where the map is Σ F(m,r) exp(i(mφ + rθ)).

    Negative indices count from the end, as in NumPy's FFT, so that F[-2, 1] is F(−2, 1).
    """
    request = Analysis(samples, spin, lmax, grid, {**options, "method": "triangular"})
    sides = request.run("private_right_sides").flm
    top, spin, arithmetic = request.plan.lmax, request.plan.spin, request.plan._arithmetic
    if not np.all(abs(sides) < np.inf):
        raise NotFinite("the map is not finite, or its Fourier coefficients overflowed")
    orders = np.roll(np.arange(-top, top + 1), -top)
    m, r = orders[:, None], orders
    # C gives F(m,r)/c_m for r ≥ 0. c_m = i^(s−m), and F(m,−r) = (−1)^(m+s) F(m,r).
    phases = np.array([1, 1j, -1, -1j])[(spin - m + 2 * (m + spin) * (r < 0)) % 4]
    return arithmetic.combine("multiply", sides[..., m + top, abs(r)], phases)
