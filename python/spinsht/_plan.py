"""Reusable plans."""
import ctypes
import functools
import weakref
from typing import Any, Optional, get_args

import numpy as np

from ._arithmetic import Array, Numbers, Shape, as_array
from ._errors import InvalidArgument, OutOfMemory
from ._instability import warn_of_loss
from ._layout import check_grid
from ._library import check, function, integer
from ._options import Grid, Kernel, Method, Options, Wigner, count, enumerator
from ._precision import arithmetic_of
from ._progress import Progress, run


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
        options.grid = enumerator("grid", grid, Grid)
        options.method = enumerator("method", method, Method)
        options.wigner = enumerator("wigner", wigner, Wigner)
        options.kernel = enumerator("kernel", kernel, Kernel)
        options.ntheta, options.nphi = count("ntheta", ntheta), count("nphi", nphi)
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
            available = function("spinsht", "spinsht_memory_available", ctypes.c_size_t)()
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
        """Of a map: (ntheta, nphi)."""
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
        name = "inverse_real" if real else "inverse"
        return self._apply(name, flm, self._flm_shape, self.shape, out)

    def forward(self, samples: Numbers, *, out: Optional[Array] = None) -> Array:
        """The coefficients of a map. A real map of spin 0 takes about half of the time."""
        samples = as_array(samples, None if self._keywords["precision"] is None else object)
        real = self._spin == 0 and self._arithmetic.is_real(samples)
        name = "forward_real" if real else "forward"
        flm = self._apply(name, samples, self.shape, self._flm_shape, out)
        if self._keywords["method"] == "triangular":
            warn_of_loss(self._lmax, self._spin, self._arithmetic.bits)
        return flm

    def inverse_adjoint(self, samples: Numbers, *, out: Optional[Array] = None) -> Array:
        """The conjugate transpose of the inverse, applied to a map."""
        return self._apply("inverse_adjoint", samples, self.shape, self._flm_shape, out)

    def forward_adjoint(self, flm: Numbers, *, out: Optional[Array] = None) -> Array:
        """The conjugate transpose of the quadrature forward transform, applied to coefficients."""
        return self._apply("forward_adjoint", flm, self._flm_shape, self.shape, out)

    @property
    def _flm_shape(self) -> Shape:
        return ((self._lmax + 1)**2,)

    def _apply(self, name: str, values: Numbers, shape: Shape, result_shape: Shape,
               out: Optional[Array]) -> Array:
        source = self._arithmetic.input(values, real=name == "forward_real")
        if source.shape != shape:
            raise InvalidArgument(f"{self!r} takes the shape {shape}, not {source.shape}")
        result = self._arithmetic.output(result_shape, name == "inverse_real", out)
        if out is not None and np.may_share_memory(out, values):
            raise InvalidArgument("out must not overlap the input")
        run(self._arithmetic.function(name), self._handle, result, source,
            progress=self._keywords["progress"])
        return result.array()
