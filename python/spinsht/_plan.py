"""Reusable plans."""
import ctypes
import functools
import weakref
from typing import Any, Optional, get_args

import numpy as np

from ._arithmetic import Array, Buffer, Numbers, Shape, as_array
from ._checks import Doubt, check_coefficients, check_fill, check_layout, check_triangular
from ._coordinates import Coordinates, arrange, coordinates_of, rings_match
from ._errors import InstabilityWarning, InvalidArgument, OutOfMemory, warn
from ._layout import check_grid, grid_lmax, healpy_hint
from ._library import check, function, integer
from ._options import (Grid, Kernel, Method, Options, Wigner, enumerator, grid_names, grid_number,
                       positive_or_default)
from ._precision import arithmetic_of
from ._progress import Progress, run

# Whoever makes a plan of some shape means that shape.
_SETTLED_BY_A_PLAN = Doubt.SHTOOLS_GRID | Doubt.TABLE


class Plan:
    """The transforms of one degree, spin, grid and precision. Threads may share a plan.

    `ntheta` and `nphi` default to grid_shape(lmax, grid), and `phi0`, the first longitude, to the
    grid's own. `precision` is a number of bits, or None for double. `progress` is called with the
    fraction done of each transform; an exception from it cancels that and reaches the caller.
    Each transform writes to `out` if that is given, and returns its result.
    """

    def __init__(self, lmax: int, spin: int = 0, *, precision: Optional[int] = None,
                 grid: Grid = "mcewen", ntheta: Optional[int] = None, nphi: Optional[int] = None,
                 phi0: Optional[Numbers] = None, method: Method = "quadrature",
                 wigner: Wigner = "recurrence", kernel: Kernel = "auto",
                 threads: Optional[int] = None, progress: Progress = None) -> None:
        self._lmax, self._spin = integer("lmax", lmax), integer("spin", spin)
        self._arithmetic = arithmetic_of(precision)
        self._keywords: dict[str, Any] = dict(
            precision=precision, grid=grid, ntheta=ntheta, nphi=nphi, phi0=phi0, method=method,
            wigner=wigner, kernel=kernel, threads=threads, progress=progress)
        options = Options(threads)
        options.grid = grid_number(grid)
        options.method = enumerator("method", method, Method)
        options.wigner = enumerator("wigner", wigner, Wigner)
        options.kernel = enumerator("kernel", kernel, Kernel)
        options.ntheta = positive_or_default("ntheta", ntheta)
        options.nphi = positive_or_default("nphi", nphi)
        check_grid(self._lmax, grid, options.ntheta, options.nphi)
        if phi0 is not None:
            longitude = self._arithmetic.number("phi0", phi0)
            setattr(options, self._arithmetic.phi0_member, longitude.address)
        self._handle = self._create(options)

    def _create(self, options: Options) -> ctypes.c_void_p:
        call = self._arithmetic.function
        arguments = (self._lmax, self._spin, *self._arithmetic.precision_arguments,
                     ctypes.byref(options))
        handle, needed = ctypes.c_void_p(), ctypes.c_size_t()
        check(call("plan_memory")(ctypes.byref(needed), *arguments))
        try:
            run(call("plan_create"), ctypes.byref(handle), *arguments)
        except OutOfMemory:
            available = function("spinsht_memory_available", ctypes.c_size_t)()
            raise OutOfMemory(f"the plan needs about {needed.value / 2**30:.3g} GiB, and "
                              f"{available / 2**30:.3g} GiB are available") from None
        finally:
            weakref.finalize(self, call("plan_destroy", None), handle).atexit = False
        return handle

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy, in this process or in another, is planned anew."""
        return functools.partial(Plan, **self._keywords), (self._lmax, self._spin)

    def __repr__(self) -> str:
        given = (f", {name}={value!r}" for name, value in self._keywords.items()
                 if value != Plan.__init__.__kwdefaults__[name])
        return f"Plan({self._lmax}, {self._spin}{''.join(given)})"

    @property
    def lmax(self) -> int:
        return self._lmax

    @property
    def spin(self) -> int:
        return self._spin

    @property
    def shape(self) -> tuple[int, int]:
        """The shape of a map: (ntheta, nphi)."""
        return (self._arithmetic.function("plan_ntheta", ctypes.c_size_t)(self._handle),
                self._arithmetic.function("plan_nphi", ctypes.c_size_t)(self._handle))

    @property
    def kernel(self) -> str:
        """The kernel that was chosen; never "auto"."""
        return str(get_args(Kernel)[self._arithmetic.function("plan_kernel")(self._handle)])

    def angles(self) -> tuple[Array, Array]:
        """The colatitudes of the rings and the longitudes of the columns, in radians."""
        theta, phi = (self._arithmetic.output((side,), real=True) for side in self.shape)
        check(self._arithmetic.function("plan_angles")(self._handle, theta, phi))
        return theta.array(), phi.array()

    def inverse(self, flm: Numbers, *, real: bool = False, out: Optional[Array] = None) -> Array:
        """The map. With real=True it is a real one of spin 0, made from the orders m ≥ 0."""
        return self._to_map("inverse_real" if real else "inverse", flm, out)

    def forward(self, samples: Numbers, *, out: Optional[Array] = None) -> Array:
        """The coefficients of a map. A real map of spin 0 takes about half of the time."""
        return self._from_map("forward", samples, out, _SETTLED_BY_A_PLAN)

    def inverse_adjoint(self, samples: Numbers, *, out: Optional[Array] = None) -> Array:
        """The conjugate transpose of the inverse, applied to a map."""
        return self._from_map("inverse_adjoint", samples, out, _SETTLED_BY_A_PLAN)

    def forward_adjoint(self, flm: Numbers, *, out: Optional[Array] = None) -> Array:
        """The conjugate transpose of the quadrature forward transform, applied to coefficients."""
        return self._to_map("forward_adjoint", flm, out)

    @property
    def _flm_shape(self) -> Shape:
        return ((self._lmax + 1)**2,)

    @functools.cached_property
    def _float_angles(self) -> tuple[Array, Array]:
        theta, phi = self.angles()
        return theta.astype(float), phi.astype(float)

    def _require_shape(self, shape: Shape, given: Shape, hint: str = "") -> None:
        if given != shape:
            raise InvalidArgument(f"{self!r} takes the shape {shape}, not {given}{hint}")

    def _to_map(self, name: str, flm: Numbers, out: Optional[Array]) -> Array:
        source = self._arithmetic.input(flm)
        self._require_shape(self._flm_shape, source.shape, healpy_hint(source.shape))
        samples = self._run(name, source, flm, self.shape, out)
        warn(check_coefficients(source.doubles(), self._spin))
        return samples

    def _from_map(self, name: str, given: Numbers, out: Optional[Array], settled: Doubt) -> Array:
        """`settled` are the doubts about the map's layout that need no warning."""
        coordinates, phi0 = coordinates_of(given), self._float_angles[1][0]
        samples = as_array(given, None if self._keywords["precision"] is None else object)
        samples = samples.T if coordinates and coordinates.transposed else samples
        self._require_shape(self.shape, samples.shape)
        messages: list[str] = []
        if coordinates:
            samples, messages = arrange(samples, coordinates, phi0)
            messages += self._check_rings(coordinates)
            settled |= coordinates.settled
        real = name == "forward" and self._spin == 0 and self._arithmetic.is_real(samples)
        source = self._arithmetic.input(samples, real)
        doubles, grid = source.doubles(), self._keywords["grid"]
        messages += check_fill(doubles) + check_layout(doubles, grid, phi0, settled)
        flm = self._run("forward_real" if real else name, source, samples, self._flm_shape, out)
        warn(messages)
        if name == "forward" and self._keywords["method"] == "triangular":
            warn(check_triangular(self._lmax, self._spin, grid_lmax(self.shape, grid),
                                  self._arithmetic.bits, as_array(given)), InstabilityWarning)
        return flm

    def _check_rings(self, coordinates: Coordinates) -> list[str]:
        given, ntheta = coordinates.theta, self.shape[0]
        if given is None or rings_match(given, self._float_angles[0]):
            return []
        others = [repr(grid) for grid in grid_names() if ntheta > 1 and
                  rings_match(given, Plan(0, grid=grid, ntheta=ntheta).angles()[0])]
        return [f"the latitudes are not those of the grid {self._keywords['grid']!r}, as which the "
                f"map is taken; they fit {' or '.join(others) or 'no known grid'}"]

    def _run(self, name: str, source: Buffer, values: Numbers, result_shape: Shape,
             out: Optional[Array]) -> Array:
        """Applies a transform to `source`, which was made from `values`."""
        result = self._arithmetic.output(result_shape, name == "inverse_real", out)
        if out is not None and np.may_share_memory(out, values):
            raise InvalidArgument("out must not overlap the input")
        run(self._arithmetic.function(name), self._handle, result, source,
            progress=self._keywords["progress"])
        return result.array()
