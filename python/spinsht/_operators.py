"""Operators on coefficients, and Wigner's functions. Angles are in radians."""
import ctypes
import math
from typing import Optional

import numpy as np

from ._arithmetic import Arithmetic, Array, Buffer, Numbers, as_array
from ._checks import check_coefficients
from ._errors import InvalidArgument, warn
from ._layout import coefficients_lmax, grid_shape, index
from ._library import check, integer
from ._options import Options, Wigner, enumerator
from ._precision import Precision, arithmetic_of
from ._progress import Progress, run


def _coefficients(flm: Numbers, precision: Precision) -> tuple[Arithmetic, Buffer, int]:
    arithmetic = arithmetic_of(precision)
    source = arithmetic.input(flm)
    return arithmetic, source, coefficients_lmax(source.shape)


def _output_by_degree(arithmetic: Arithmetic, lmax: int, *orders: int) -> Buffer:
    """Room for lmax + 1 real numbers. The two calls refuse a degree or an order out of range."""
    grid_shape(lmax)
    for order in orders:
        index(lmax, order)
    return arithmetic.output((lmax + 1,), real=True)


def evaluate(flm: Numbers, theta: Numbers, phi: Numbers, spin: int = 0, *,
             precision: Precision = None, threads: Optional[int] = None,
             progress: Progress = None) -> Numbers:
    """The field at any points. The angles are broadcast together; two numbers give a number."""
    arithmetic, source, lmax = _coefficients(flm, precision)
    angles = [as_array(angle, arithmetic.array_type) for angle in (theta, phi)]
    try:
        angles = np.broadcast_arrays(*angles)
    except ValueError:
        raise InvalidArgument(f"theta of the shape {angles[0].shape} does not match "
                              f"phi of the shape {angles[1].shape}") from None
    points = [arithmetic.input(angle, real=True) for angle in angles]
    values = arithmetic.output(points[0].shape)
    run(arithmetic.function("eval"), values, source, lmax, integer("spin", spin), *points,
        ctypes.c_size_t(math.prod(values.shape)), ctypes.byref(Options(threads)), progress=progress)
    warn(check_coefficients(source.doubles(), integer("spin", spin)))
    return values.array()[()]


def rotate(flm: Numbers, alpha: Numbers, beta: Numbers, gamma: Numbers, *,
           precision: Precision = None, threads: Optional[int] = None,
           progress: Progress = None) -> Array:
    """Turns a field of any spin about the fixed axes: z by gamma, y by beta, then z by alpha."""
    arithmetic, source, lmax = _coefficients(flm, precision)
    angles = map(arithmetic.angle, ("alpha", "beta", "gamma"), (alpha, beta, gamma))
    rotated = arithmetic.output(source.shape)
    run(arithmetic.function("rotate"), rotated, source, lmax, *angles,
        ctypes.byref(Options(threads)), progress=progress)
    warn(check_coefficients(source.doubles(), 0))
    return rotated.array()


def _shift_spin(name: str, flm: Numbers, spin: int, precision: Precision) -> Array:
    arithmetic, source, lmax = _coefficients(flm, precision)
    shifted = arithmetic.output(source.shape)
    check(arithmetic.function(name)(shifted, source, lmax, integer("spin", spin)))
    warn(check_coefficients(source.doubles(), integer("spin", spin)))
    return shifted.array()


def eth(flm: Numbers, spin: int = 0, *, precision: Precision = None) -> Array:
    """ð of a field of this spin: the coefficients of one of spin + 1."""
    return _shift_spin("eth", flm, spin, precision)


def eth_bar(flm: Numbers, spin: int = 0, *, precision: Precision = None) -> Array:
    """ð̄ of a field of this spin: the coefficients of one of spin − 1."""
    return _shift_spin("eth_bar", flm, spin, precision)


def spectrum(flm: Numbers, *, precision: Precision = None) -> Array:
    """Σ_m |f(l,m)|² / (2l+1) for l = 0..lmax."""
    arithmetic, source, lmax = _coefficients(flm, precision)
    power = _output_by_degree(arithmetic, lmax)
    check(arithmetic.function("spectrum")(power, source, lmax))
    warn(check_coefficients(source.doubles(), 0))
    return power.array()


def wigner_d(lmax: int, m: int, n: int, beta: Numbers, *, precision: Precision = None) -> Array:
    """Wigner's dˡ_mn(beta) for l = 0..lmax, zero below max(|m|, |n|)."""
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
