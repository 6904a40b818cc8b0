"""Operators on coefficients, and Wigner's functions. Angles are in radians.

An operator takes an array, a stack of them along leading axes, or a Field.
"""
import ctypes
import math
from typing import Any, NamedTuple, Optional, Sequence

import numpy as np

from . import _certify
from ._arithmetic import Arithmetic, Array, Buffer, Numbers, Shape, as_array
from ._checks import check_coefficients, check_stack
from ._errors import InvalidArgument, warn
from ._field import Field, unwrap
from ._layout import coefficients_lmax, grid_shape, index
from ._library import check, integer
from ._options import Kernel, Options, Wigner, enumerator
from ._precision import Precision, arithmetic_of
from ._progress import Progress, run
from ._stacks import Stack, view


class Operands(NamedTuple):
    """Coefficients of one shape, in one arithmetic."""

    arithmetic: Arithmetic
    arrays: Sequence[Array]
    lmax: int
    spin: int

    @property
    def flm_shape(self) -> Shape:
        return ((self.lmax + 1)**2,)

    def apply(self, name: str, shapes: Sequence[Shape], *arguments: object, real: bool = False,
              progress: Progress = None) -> list[Array]:
        """Calls spinsht_NAME(*results, *operands, lmax, *arguments) for each field of the stack."""
        stack = Stack(self.arrays[0].shape[:-1])
        results = [stack.results(self.arithmetic, shape, real) for shape in shapes]
        for place in stack:
            sources = [self.arithmetic.input(array[place]) for array in self.arrays]
            outputs = [self.arithmetic.output(shape, real, view(result, place))
                       for shape, result in zip(shapes, results)]
            run(self.arithmetic.function(name), *outputs, *sources, self.lmax, *arguments,
                progress=stack.progress(progress, place))
            for output in outputs:
                output.array()
            stack.doubt(place, [text for source in sources
                                for text in check_coefficients(source.doubles(), self.spin)])
        warn(check_stack(self.arrays[0].shape) + stack.doubts())
        return results


def operands_of(*given: Numbers, spin: int = 0, precision: Precision = None) -> Operands:
    """Several stacks are broadcast together."""
    if any(isinstance(one, Field) and one.grid for one in given):
        raise InvalidArgument("the field is a map, and coefficients are needed")
    values, spins, precisions = zip(*(unwrap(one, spin, precision) for one in given))
    arithmetic = max(map(arithmetic_of, precisions), key=lambda one: one.precision or 0)
    arrays = [as_array(one, arithmetic.array_type) for one in values]
    degrees = [coefficients_lmax(array.shape) for array in arrays]
    if len(set(degrees)) > 1:
        raise InvalidArgument(f"the fields must have one lmax, not {degrees[0]} and {degrees[1]}")
    return Operands(arithmetic, _broadcast(arrays, "the first field", "the second"), degrees[0],
                    integer("spin", min(spins, key=abs)))


def _broadcast(arrays: list[Array], first: str, second: str) -> list[Array]:
    try:
        return list(np.broadcast_arrays(*arrays))
    except ValueError:
        raise InvalidArgument(f"{first} of the shape {arrays[0].shape} does not match "
                              f"{second} of the shape {arrays[1].shape}") from None


def _output_by_degree(arithmetic: Arithmetic, lmax: int, *orders: int) -> Buffer:
    """Room for lmax + 1 real numbers. The two calls refuse a degree or an order out of range."""
    grid_shape(lmax)
    for order in orders:
        index(lmax, order)
    return arithmetic.output((lmax + 1,), real=True)


def evaluate(flm: Numbers, theta: Numbers, phi: Numbers, spin: int = 0, *,
             precision: Precision = None, kernel: Kernel = "auto", threads: Optional[int] = None,
             progress: Progress = None, certify: bool = False) -> Numbers:
    """The field at any points. The angles are broadcast together; two numbers give a number.
    With certify=True the result is an Enclosure."""
    if certify:
        theta, phi = _broadcast([np.array(theta, object), np.array(phi, object)], "theta", "phi")
        return _certify.evaluate(flm, theta, phi, {"spin": spin, "precision": precision,
                                                   "threads": threads, "progress": progress})
    field = operands_of(flm, spin=spin, precision=precision)
    angles = [as_array(angle, field.arithmetic.array_type) for angle in (theta, phi)]
    points = [field.arithmetic.input(angle, real=True)
              for angle in _broadcast(angles, "theta", "phi")]
    shape = points[0].shape
    return field.apply("eval", [shape], field.spin, *points, ctypes.c_size_t(math.prod(shape)),
                       ctypes.byref(Options(threads, kernel)), progress=progress)[0][()]


def rotate(flm: Numbers, alpha: Numbers, beta: Numbers, gamma: Numbers, *,
           precision: Precision = None, kernel: Kernel = "auto", threads: Optional[int] = None,
           progress: Progress = None) -> Array:
    """Turns a field of any spin about the fixed axes: z by gamma, y by beta, then z by alpha."""
    field = operands_of(flm, precision=precision)
    angles = map(field.arithmetic.angle, ("alpha", "beta", "gamma"), (alpha, beta, gamma))
    return field.apply("rotate", [field.flm_shape], *angles, ctypes.byref(Options(threads, kernel)),
                       progress=progress)[0]


def eth(flm: Numbers, spin: int = 0, *, precision: Precision = None) -> Array:
    """ð of a field of this spin: the coefficients of one of spin + 1."""
    field = operands_of(flm, spin=spin, precision=precision)
    return field.apply("eth", [field.flm_shape], field.spin)[0]


def eth_bar(flm: Numbers, spin: int = 0, *, precision: Precision = None) -> Array:
    """ð̄ of a field of this spin: the coefficients of one of spin − 1."""
    field = operands_of(flm, spin=spin, precision=precision)
    return field.apply("eth_bar", [field.flm_shape], field.spin)[0]


def spectrum(flm: Numbers, other: Numbers = None, *, precision: Precision = None) -> Array:
    """Σ_m |f(l,m)|² / (2l+1) for l = 0..lmax; with `other`, the cross-spectrum."""
    if other is not None:
        return cross_spectrum(flm, other, precision=precision)
    field = operands_of(flm, precision=precision)
    return field.apply("spectrum", [(field.lmax + 1,)], real=True)[0]


def cross_spectrum(a: Numbers, b: Numbers, *, precision: Precision = None) -> Array:
    """Σ_m a(l,m) conj b(l,m) / (2l+1) for l = 0..lmax. It is an array of complex numbers,
    whose imaginary parts vanish for two real fields."""
    fields = operands_of(a, b, precision=precision)
    return fields.apply("cross_spectrum", [(fields.lmax + 1,)])[0]


def split_eb(flm: Numbers, spin: int = 2, *, precision: Precision = None) -> tuple[Array, Array]:
    """The coefficients E and B of two real fields, where f = −(E + iB) at a positive spin.

    For Q + iU at spin 2 they are healpy's. A Field brings its own spin.
    """
    field = operands_of(flm, spin=0 if isinstance(flm, Field) else spin, precision=precision)
    e, b = field.apply("split_eb", [field.flm_shape] * 2, field.spin)
    return e, b


def eb_spectra(flm: Numbers, t: Numbers = None, spin: int = 2, *,
               precision: Precision = None) -> dict[str, Array]:
    """The columns of `spinsht spectrum --eb`: l, ee, bb and eb or, given the temperature's
    coefficients too, l, tt, ee, bb, te, eb and tb."""
    precision = unwrap(flm, 0, precision)[2]
    fields = dict(zip("eb", split_eb(flm, spin, precision=precision)), t=t)
    names = ["ee", "bb", "eb"] if t is None else ["tt", "ee", "bb", "te", "eb", "tb"]
    real_part = arithmetic_of(precision).real_part
    spectra = {name: real_part(cross_spectrum(*map(fields.get, name), precision=precision))
               for name in names}
    return {"l": np.arange(spectra["ee"].shape[-1]), **spectra}


def split_vector(vlm: Numbers, *, precision: Precision = None) -> tuple[Array, Array]:
    """The coefficients of the vorticity and the divergence on the unit sphere, from those of
    −north + i·east at spin 1."""
    field = operands_of(vlm, spin=1, precision=precision)
    vorticity, divergence = field.apply("split_vector", [field.flm_shape] * 2)
    return vorticity, divergence


def join_vector(vorticity: Numbers, divergence: Numbers, *, precision: Precision = None) -> Array:
    """The converse of split_vector."""
    fields = operands_of(vorticity, divergence, precision=precision)
    return fields.apply("join_vector", [fields.flm_shape])[0]


def wigner_d(lmax: int, m: int, n: int, beta: Numbers, *, precision: Precision = None,
             certify: bool = False) -> Any:
    """Wigner's dˡ_mn(beta) for l = 0..lmax, zero below max(|m|, |n|). With certify=True the result
    is an Enclosure."""
    if certify:
        return _certify.wigner_d(lmax, m, n, beta, precision)
    arithmetic = arithmetic_of(precision)
    lmax = integer("lmax", lmax)
    d = _output_by_degree(arithmetic, lmax, m, n)
    check(arithmetic.function("wigner_d")(d, lmax, integer("m", m), integer("n", n),
                                          arithmetic.angle("beta", beta)))
    return d.array()


def delta(lmax: int, a: int, b: int, *, wigner: Wigner = "recurrence",
          precision: Precision = None) -> Array:
    """Δˡ(a,b) = dˡ_ab(π/2) for l = 0..lmax, as the source `wigner` computes it."""
    arithmetic = arithmetic_of(precision)
    lmax = integer("lmax", lmax)
    values, source = _output_by_degree(arithmetic, lmax, a, b), ctypes.c_void_p()
    try:
        check(arithmetic.function("delta_create")(
            ctypes.byref(source), lmax, *arithmetic.precision_arguments,
            enumerator("wigner", wigner, Wigner)))
        check(arithmetic.function("delta_get")(
            source, values, lmax, integer("a", a), integer("b", b)))
    finally:
        arithmetic.function("delta_destroy", None)(source)
    return values.array()
