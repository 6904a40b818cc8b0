"""Reusable plans."""
import ctypes
import functools
import logging
import weakref
from typing import Any, NamedTuple, Optional, get_args

import numpy as np

from ._arithmetic import Array, Buffer, Numbers, Shape, as_array
from ._checks import Doubt, check_coefficients, check_fill, check_layout, check_stack
from ._coordinates import arrange, coordinates_of
from ._errors import ConvergenceWarning, InstabilityWarning, InvalidArgument, OutOfMemory, warn
from ._field import Field
from ._layout import check_grid, explain_grid, grid_lmax, healpy_hint, implied_grid
from ._library import NOT_CONVERGED, check, function, integer
from ._loss import (precision_for_digits, warning_of_convergence, warnings_of_loss,
                    warnings_of_weights)
from ._options import (Grid, Kernel, Method, Options, Wigner, enumerator, grid_number,
                       positive_or_default)
from ._precision import Precision, arithmetic_of, sample_bits
from ._progress import Progress, run
from ._stacks import Stack

# Whoever makes a plan of some shape means that shape.
_SETTLED_BY_A_PLAN = Doubt.SHTOOLS_GRID | Doubt.TABLE


class Fit(NamedTuple):
    """The result of least squares. For a stack, each member has its leading axes."""

    flm: Array
    steps: Any
    residual: Any  # ‖map − inverse(flm)‖₂/‖map‖₂


class Plan:
    """The transforms of one degree, spin, grid and precision. Threads may share a plan.

    `ntheta` and `nphi` default to grid_shape(lmax, grid), and `phi0`, the first longitude, to the
    grid's own. `nside` and `nested` describe HEALPix, and `theta` and `weights` rings of your own.
    `precision` is a number of bits, a name such as "quad", or None for double; `digits` instead
    chooses one at which a round trip keeps that many. `progress` is called with the fraction done
    of each transform; an exception from it cancels that and reaches the caller.

    Each transform takes one field or a stack of them along leading axes, writes to `out` if that is
    given, and returns its result.
    """

    def __init__(self, lmax: int, spin: int = 0, *, precision: Precision = None,
                 digits: Optional[int] = None, grid: Optional[Grid] = None,
                 ntheta: Optional[int] = None, nphi: Optional[int] = None,
                 phi0: Optional[Numbers] = None, nside: Optional[int] = None, nested: bool = False,
                 theta: Optional[Numbers] = None, weights: Optional[Numbers] = None,
                 max_steps: Optional[int] = None, method: Method = "quadrature",
                 wigner: Wigner = "recurrence", kernel: Kernel = "auto",
                 threads: Optional[int] = None, progress: Progress = None) -> None:
        self._lmax, self._spin = integer("lmax", lmax), integer("spin", spin)
        self._keywords: dict[str, Any] = dict(
            precision=precision, digits=digits, grid=grid, ntheta=ntheta, nphi=nphi, phi0=phi0,
            nside=nside, nested=nested, theta=theta, weights=weights, max_steps=max_steps,
            method=method, wigner=wigner, kernel=kernel, threads=threads, progress=progress)
        self._grid = implied_grid(self._keywords)
        if digits is not None and precision is not None:
            raise InvalidArgument("give digits or precision, not both")
        if digits is not None:
            precision = precision_for_digits(digits, method, self._lmax, self._spin)
        self._arithmetic = arithmetic_of(precision)
        options = Options(threads)
        options.grid = grid_number(self._grid)
        options.method = enumerator("method", method, Method)
        options.wigner = enumerator("wigner", wigner, Wigner)
        options.kernel = enumerator("kernel", kernel, Kernel)
        for name in ("ntheta", "nphi", "nside", "max_steps"):
            setattr(options, name, positive_or_default(name, self._keywords[name]))
        options.nested = bool(nested)
        angles = self._lend_angles(options)
        check_grid(self._lmax, self._grid, options.ntheta, options.nphi)
        try:
            self._handle = self._create(options)
        except InvalidArgument as error:
            raise InvalidArgument(explain_grid(self._grid, self._keywords) or str(error)) from None
        del angles  # C has read them by now

    def _lend_angles(self, options: Options) -> list[Buffer]:
        """Points the options at phi0, theta and weights, which must outlast the planning."""
        buffers = []
        for name in ("phi0", "theta", "weights"):
            given = self._keywords[name]
            if given is None:
                continue
            if name == "phi0":
                buffers.append(self._arithmetic.number(name, given))
            else:
                buffers.append(self._arithmetic.input(given, real=True))
                self._keywords[name] = buffers[-1].array().copy()
                options.ntheta = options.ntheta or buffers[-1].array().size
                if buffers[-1].shape != (options.ntheta,) or not options.ntheta:
                    raise InvalidArgument(f"{name} must have one number for each ring, not the "
                                          f"shape {buffers[-1].shape}")
            setattr(options, self._arithmetic.member_prefix + name, buffers[-1].address)
        return buffers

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
        given = (f", {name}={'[...]' if np.ndim(value) else repr(value)}"
                 for name, value in self._keywords.items()
                 if np.ndim(value) or value != Plan.__init__.__kwdefaults__[name])
        return f"Plan({self._lmax}, {self._spin}{''.join(given)})"

    @property
    def lmax(self) -> int:
        return self._lmax

    @property
    def spin(self) -> int:
        return self._spin

    @property
    def precision(self) -> Optional[int]:
        """The bits that the plan works with, or None for double."""
        return self._arithmetic.precision

    @property
    def grid(self) -> Grid:
        return self._grid

    @property
    def shape(self) -> Shape:
        """The shape of a map: (ntheta, nphi), or on HEALPix (12 nside²,)."""
        sides = ["size"] if self._grid == "healpix" else ["ntheta", "nphi"]
        return tuple(self._arithmetic.function(f"plan_{side}", ctypes.c_size_t)(self._handle)
                     for side in sides)

    @property
    def kernel(self) -> str:
        """The kernel that was chosen; never "auto"."""
        return str(get_args(Kernel)[self._arithmetic.function("plan_kernel")(self._handle)])

    def angles(self) -> tuple[Array, Array]:
        """The colatitudes of the rings and the longitudes of the columns, in radians. On HEALPix
        they are those of each pixel."""
        name = "plan_points" if self._grid == "healpix" else "plan_angles"
        theta, phi = (self._arithmetic.output((self.shape[i],), real=True) for i in (0, -1))
        check(self._arithmetic.function(name)(self._handle, theta, phi))
        return theta.array(), phi.array()

    def inverse(self, flm: Numbers, *, real: bool = False, out: Optional[Array] = None) -> Array:
        """The map. With real=True it is a real one of spin 0, made from the orders m ≥ 0."""
        return self._to_map("inverse_real" if real else "inverse", flm, out)

    def forward(self, samples: Numbers, *, out: Optional[Array] = None) -> Array:
        """The coefficients of a map. A real map of spin 0 takes about half of the time."""
        return self._from_map("forward", samples, out, _SETTLED_BY_A_PLAN).flm

    def fit(self, samples: Numbers, *, out: Optional[Array] = None) -> Fit:
        """Least squares with all samples weighted alike, with its steps and residual. It is the
        forward transform on HEALPix, and on rings without weights."""
        return self._from_map("fit", samples, out, _SETTLED_BY_A_PLAN)

    def inverse_adjoint(self, samples: Numbers, *, out: Optional[Array] = None) -> Array:
        """The conjugate transpose of the inverse, applied to a map."""
        return self._from_map("inverse_adjoint", samples, out, _SETTLED_BY_A_PLAN).flm

    def forward_adjoint(self, flm: Numbers, *, out: Optional[Array] = None) -> Array:
        """The conjugate transpose of the stable forward transform, applied to coefficients."""
        return self._to_map("forward_adjoint", flm, out)

    @functools.cached_property
    def _float_angles(self) -> tuple[Array, Array]:
        theta, phi = self.angles()
        return theta.astype(float), phi.astype(float)

    @functools.cached_property
    def _doubts_about_weights(self) -> list[str]:
        theta, weights = self._keywords["theta"], self._keywords["weights"]
        return [] if weights is None else warnings_of_weights(theta, weights, self._lmax)

    def _values(self, given: Numbers) -> Array:
        """An array of the plan's arithmetic. With `digits` the caller has not chosen that."""
        if isinstance(given, Field):
            if given.spin != self._spin or given.grid not in (None, self._grid):
                raise InvalidArgument(f"{self!r} cannot take a field of spin {given.spin}"
                                      + (f" on the grid {given.grid!r}" if given.grid else ""))
            given = given.values
        values = as_array(given, self._arithmetic.array_type)
        if values.dtype == object and self._keywords["digits"] and self.precision is None:
            exact = arithmetic_of(53)
            return exact.input(values, exact.is_real(values)).doubles()
        return values

    def _stack_of(self, values: Array, shape: Shape, hint: str = "") -> Stack:
        if values.shape[-len(shape):] != shape:
            raise InvalidArgument(f"{self!r} takes the shape {shape}, not {values.shape}{hint}")
        return Stack(values.shape[:-len(shape)])

    def _results(self, stack: Stack, shape: Shape, real: bool, out: Optional[Array],
                 values: Array) -> Array:
        results = stack.results(self._arithmetic, shape, real, out)
        if out is not None and np.may_share_memory(out, values):
            raise InvalidArgument("out must not overlap the input")
        return results

    def _to_map(self, name: str, given: Numbers, out: Optional[Array]) -> Array:
        flm, real = self._values(given), name == "inverse_real"
        stack = self._stack_of(flm, ((self._lmax + 1)**2,), healpy_hint(flm.shape[-1:]))
        samples = self._results(stack, self.shape, real, out, flm)
        for place in stack:
            source = self._arithmetic.input(flm[place])
            result = self._arithmetic.output(self.shape, real, samples[place])
            status = run(self._arithmetic.function(name), self._handle, result, source,
                         progress=stack.progress(self._keywords["progress"], place))
            result.array()
            stack.doubt(place, check_coefficients(source.doubles(), self._spin))
            if status == NOT_CONVERGED:
                warn(warning_of_convergence(self._grid), ConvergenceWarning)
        warn(check_stack(flm.shape) + stack.doubts())
        return samples

    def _arranged(self, given: Numbers, settled: Doubt) -> tuple[Array, list[str], Doubt]:
        """The samples in the plan's order, with the warnings and the doubts that are settled."""
        samples, coordinates = self._values(given), coordinates_of(given)
        if isinstance(given, Field):
            return samples, [], _SETTLED_BY_A_PLAN | Doubt.REPEATED_COLUMN
        if coordinates is None or self._grid == "healpix":
            return samples, [], settled
        samples = coordinates.transpose(samples)
        self._stack_of(samples, self.shape)
        samples, messages = arrange(samples, coordinates, self._grid, *self._float_angles)
        return samples, messages, settled | coordinates.settled

    def _from_map(self, name: str, given: Numbers, out: Optional[Array], settled: Doubt) -> Fit:
        """`settled` are the doubts about the map's layout that need no warning."""
        samples, messages, settled = self._arranged(given, settled)
        stack = self._stack_of(samples, self.shape)
        unweighted = self._grid in ("healpix", "rings") and self._keywords["weights"] is None
        name = "fit" if name == "forward" and unweighted else name
        real = (name in ("forward", "fit") and self._spin == 0
                and self._arithmetic.is_real(samples))
        degrees = self._lmax + 1
        shape = (2 * degrees - 1, degrees) if name == "private_right_sides" else (degrees**2,)
        fit = Fit(self._results(stack, shape, False, out, samples), np.zeros(stack.leading, int),
                  stack.results(self._arithmetic, (), real=True))
        unconverged = Stack(stack.leading)
        for place in stack:
            source = self._arithmetic.input(samples[place], real)
            doubles = source.doubles()
            doubts = check_fill(doubles, place)
            if doubles.ndim == 2:
                doubts += check_layout(doubles, self._grid, self._float_angles[1][0], settled)
            stack.doubt(place, doubts)
            progress = stack.progress(self._keywords["progress"], place)
            unconverged.doubt(place, self._analyse(name, real, fit, place, source, progress))
        warn(messages + stack.doubts())
        warn(unconverged.doubts(), ConvergenceWarning)
        if name == "forward":
            warn(self._doubts_about_weights, InstabilityWarning)
        if name in ("forward", "fit"):
            warn(self._check_loss(given), InstabilityWarning)
        return Fit(fit.flm, fit.steps[()], fit.residual[()])

    def _analyse(self, name: str, real: bool, fit: Fit, place: tuple[int, ...], source: Buffer,
                 progress: Progress) -> list[str]:
        """Fills in one field of `fit`, and returns the warning if it has not converged."""
        result = self._arithmetic.output(fit.flm[place].shape, out=fit.flm[place])
        steps, residual = ctypes.c_size_t(), self._arithmetic.output((), real=True)
        reports = (ctypes.byref(steps), residual) if name == "fit" else ()
        status = run(self._arithmetic.function(name + "_real" * real), self._handle, result,
                     *reports, source, progress=progress)
        result.array()
        if name != "fit":
            return []
        fit.steps[place], fit.residual[place] = steps.value, residual.array().item()
        logging.getLogger("spinsht").info("least squares: %d steps, residual %.3g", steps.value,
                                          fit.residual[place])
        return warning_of_convergence(self._grid, steps.value) if status == NOT_CONVERGED else []

    def _check_loss(self, given: Numbers) -> list[str]:
        method, digits = self._keywords["method"], self._keywords["digits"]
        if method != "triangular" and digits is None:
            return []
        field = given if isinstance(given, Field) else Field(given)
        bits = [field.sample_bits, sample_bits(as_array(field.values))]
        return warnings_of_loss(
            method, self._lmax, self._spin, bits=self._arithmetic.bits, digits=digits,
            sample_bits=min(filter(None, bits), default=0),
            resolved=grid_lmax(self.shape, self._grid))
