"""Results with proved radii, from the program's --certify."""
import dataclasses
import math
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple, Optional, Sequence

import numpy as np

from ._arithmetic import Array, Numbers, as_array
from ._commands import STANDARD_OUTPUT, InMemory, Operand, run
from ._errors import InvalidArgument, NotFinite
from ._field import Field
from ._layout import coefficients_lmax
from ._precision import Precision, arithmetic_holding, arithmetic_of
from ._transfer import lend_rings, operand_of

_RADIUS_BITS = 53
_GRID_KEYS = ("grid", "nside", "nested", "theta", "weights")  # that would describe the operand


class Enclosure(NamedTuple):
    """The exact real and imaginary parts each lie within `rad` of those of `mid`."""

    mid: Any
    rad: Any


class _Table:
    """A certified command's CSV, as text."""

    def __init__(self, command: str, operands: Sequence[Operand], options: dict[str, Any]) -> None:
        options["progress"] = options.get("progress") or False
        text = run(command, operands, certify=True, format="csv", **options)[STANDARD_OUTPUT]
        lines = text.decode(errors="replace").splitlines()
        self.header = dict(line[2:].partition(": ")[::2] for line in lines if line[0] == "#")
        names, *rows = (line.split(",") for line in lines if line[0] != "#")
        self.columns = {name: [row[i] for row in rows] for i, name in enumerate(names)}

    def enclosure(self, options: dict[str, Any], value: str = "re") -> Enclosure:
        """Floats if 53 bits came from no request for MPFR, and otherwise mpmath's numbers."""
        bits = int(self.header["precision"])
        asked = options.get("precision")
        plain = bits == _RADIUS_BITS and arithmetic_of(asked).precision is None
        parts = [self.columns[name] for name in (value, "im") if name in self.columns]
        if not plain:
            import mpmath
            numbers = [arithmetic_of(bits).from_decimals(part) for part in parts]
            with mpmath.workprec(bits):
                mid = np.frompyfunc(mpmath.mpc, 2, 1)(*numbers) if parts[1:] else numbers[0]
            return Enclosure(mid, radii_of(self.columns["rad"]))
        *floats, rad = (np.array(part, float) for part in (*parts, self.columns["rad"]))
        if not np.isfinite([*floats, rad]).all():
            raise NotFinite("the result is too large for double; give precision=53")
        # Two steps cover the rounding of the radius, and that of a subnormal midpoint.
        return Enclosure(floats[0] + 1j * floats[1] if floats[1:] else floats[0],
                         np.nextafter(np.nextafter(rad, np.inf), np.inf))


def radii_of(decimals: list[str], slack: Any = 0) -> Array:
    """mpmath's numbers that are no less than the decimals plus `slack`."""
    import mpmath
    with mpmath.workprec(_RADIUS_BITS):
        rounded = arithmetic_of(_RADIUS_BITS).from_decimals(decimals)
        return (rounded + slack) * (1 + mpmath.ldexp(1, 3 - _RADIUS_BITS))  # type: ignore


def _reading_bits(given: Numbers, options: dict[str, Any]) -> int:
    """Fractions and decimals are rounded to these, which the program's radii allow for
    (src/field/enclosure.h). No method loses three bits a degree."""
    size = as_array(given.values if isinstance(given, Field) else given).size
    bits = (4 * options["digits"] + 3 * math.isqrt(size) + 64 if options.get("digits") else
            arithmetic_of(options.get("precision") or getattr(given, "precision", None)).bits)
    return int(max(bits, 64) + 64)


def _operand(name: str, given: Numbers, options: dict[str, Any], out: Optional[Array]) -> Operand:
    if out is not None:
        raise InvalidArgument("certify takes no out")
    if isinstance(given, Enclosure):
        raise InvalidArgument("only forward takes an Enclosure, in place of sample_error")
    if not options.get("spin"):
        options.pop("spin", None)
    if options.get("phi0") is not None:
        options["phi0"] = _exact(options["phi0"])
    precision = options.get("precision")
    if precision is None and options.get("digits") is None:
        precision = getattr(given, "precision", None) or "double"
    options["precision"] = _reading_bits(given, options)
    operand = operand_of(name, given, options)
    options["precision"] = precision
    return operand


def _exact(angle: Any) -> str:
    """A text as it is, and a binary number as the decimal that equals it."""
    if isinstance(angle, str):
        return angle
    if hasattr(angle, "_mpf_"):
        sign, integer, exponent, bits = angle._mpf_
        ratio = Fraction(-int(integer) if sign else int(integer)) * Fraction(2)**exponent
        finite = bits >= 0
    elif isinstance(angle, (float, np.floating)):
        finite = math.isfinite(angle)
        ratio = Fraction(*angle.as_integer_ratio()) if finite else Fraction()
    elif isinstance(angle, Fraction):
        raise InvalidArgument("certify takes an angle as a text or a binary number")
    else:
        return str(angle)
    if not finite:
        raise NotFinite("an angle is not finite")
    places = ratio.denominator.bit_length() - 1
    return f"{Decimal(ratio.numerator * 5**places)}e-{places}"  # an int has a limit on its digits


def _real_field(flm: Numbers, bits: int) -> Numbers:
    """The coefficients that the orders m ≥ 0 stand for."""
    if isinstance(flm, Field):
        return dataclasses.replace(flm, values=_real_field(flm.values, bits))
    values = as_array(flm)
    arithmetic = arithmetic_holding(values, bits)
    values = arithmetic.input(values).array().copy()
    for degree in range(coefficients_lmax(values.shape) + 1):
        zero = degree * degree + degree
        values[..., zero] = arithmetic.real_part(values[..., zero:zero + 1])[..., 0]
        _mirror(values[..., zero - degree:zero + degree + 1], arithmetic.bits)
    return values


def _mirror(orders: Array, bits: int, sign: int = -1) -> None:
    """Sets f(l,−m) = sign^m conj f(l,m) in one degree, without rounding."""
    degree = orders.shape[-1] // 2
    signs = sign**np.arange(degree, 0, -1)
    if orders.dtype != object:
        orders[..., :degree] = signs * np.conj(orders[..., :degree:-1])
        return
    import mpmath
    with mpmath.workprec(max(bits, _RADIUS_BITS)):
        orders[..., :degree] = signs.astype(object) * np.conj(orders[..., :degree:-1])


def inverse(flm: Numbers, real: bool, out: Optional[Array], options: dict[str, Any]) -> Enclosure:
    if real and (options.get("spin") or getattr(flm, "spin", 0)):
        raise InvalidArgument("a real field has spin 0")
    given = _real_field(flm, _reading_bits(flm, options)) if real else flm
    grid = {key: options.pop(key) for key in _GRID_KEYS if key in options}
    operand = _operand("flm", given, options, out)
    lend_rings(grid)
    table = _Table("inverse", [operand], {**options, **grid})
    if not real:
        table.columns.setdefault("im", ["0"] * len(table.columns["re"]))
    shape = int(table.header["ntheta"]), int(table.header["nphi"])
    return Enclosure(*(part.reshape(shape) for part in table.enclosure(options)))


def forward(samples: Numbers, out: Optional[Array], options: dict[str, Any]) -> Enclosure:
    if isinstance(samples, Enclosure) and options.get("sample_error") is None:
        samples, options["sample_error"] = samples.mid, np.max(samples.rad)
    if options.get("sample_error") is not None:
        options["sample_error"] = _exact(options["sample_error"])
    table = _Table("forward", [_operand("samples", samples, options, out)], options)
    lmax = int(table.header["L"])
    places = [int(degree) * (int(degree) + 1) + int(m)
              for degree, m in zip(table.columns["l"], table.columns["m"])]
    for name, cells in table.columns.items():
        every = dict(zip(places, cells))
        table.columns[name] = [every.get(i, "0") for i in range((lmax + 1)**2)]
    result = table.enclosure(options)
    for degree in range(lmax + 1 if table.header["real"] == "true" else 0):
        orders = slice(degree**2, (degree + 1)**2)
        _mirror(result.mid[orders], int(table.header["precision"]))
        _mirror(result.rad[orders], _RADIUS_BITS, sign=1)
    return result


def evaluate(flm: Numbers, theta: Array, phi: Array, options: dict[str, Any]) -> Enclosure:
    rows = ["theta,phi", *(f"{_exact(a)},{_exact(b)}" for a, b in zip(theta.flat, phi.flat)), ""]
    operand = _operand("flm", flm, options, None)
    options["points"] = InMemory("<points>", "\n".join(rows).encode())
    table = _Table("eval", [operand], options)
    table.columns.setdefault("im", ["0"] * theta.size)
    return Enclosure(*(part.reshape(theta.shape)[()] for part in table.enclosure(options)))


def wigner_d(lmax: int, m: int, n: int, beta: Numbers, precision: Precision) -> Enclosure:
    options = {"lmax": lmax, "m": m, "second_order": n, "beta": _exact(beta),
               "precision": precision}
    table = _Table("wigner", [], options)
    for cells in table.columns.values():
        cells[:0] = ["0"] * (lmax + 1 - len(cells))
    return table.enclosure(options, "d")


def condition(names: Sequence[str], bits: int, options: dict[str, Any]) -> Enclosure:
    """The figures at `bits`, whose rounding from the decimals the radii include."""
    cells = {name: column[0] for name, column in _Table("cond", [], options).columns.items()}
    mid = arithmetic_of(bits).from_decimals([cells[name] for name in names])
    import mpmath
    slack = np.array([mpmath.ldexp(figure, 1 - bits) for figure in mid])
    return Enclosure(mid, radii_of([cells[name + "_rad"] for name in names], slack))
