"""Decimal numbers in the program's options and tables, which may be beyond a float."""
import math
import numbers
import re
import sys
from decimal import Decimal
from typing import Any

import numpy as np

_INTEGER = re.compile(r"[+-]?\d+")
_DECIMAL = re.compile(r"[+-]?(?P<digits>\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|[+-]?(inf|nan)")
_FLOAT_DIGITS = 17
_SPARE_BITS = 8


def bits_of_digits(digits: int) -> int:
    return math.ceil(digits * math.log2(10))


def decimal_of(value: Any) -> str:
    """A real number, with all its digits. A fraction or a constant is taken at mpmath.mp.prec."""
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, (float, np.floating, Decimal)):
        return str(value)
    from ._multiprecision import Multiprecision, exact_bits
    return Multiprecision(exact_bits([value])).decimals(value)[0]


def value_of(text: str) -> Any:
    """An int, a float, an mpmath number where a float would lose something, or else the text."""
    if _INTEGER.fullmatch(text):
        return int(Decimal(text))  # int(text) has a limit on the digits
    number = _DECIMAL.fullmatch(text)
    if not number:
        return {"": None, "true": True, "false": False}.get(text, text)
    digits = len((number["digits"] or "").replace(".", "").strip("0"))
    in_range = sys.float_info.min <= abs(float(text)) < math.inf
    if not digits or (digits <= _FLOAT_DIGITS and in_range):
        return float(text)
    from ._multiprecision import MAX_PRECISION, Multiprecision
    bits = bits_of_digits(max(digits, _FLOAT_DIGITS)) + _SPARE_BITS
    return Multiprecision(min(bits, MAX_PRECISION)).input(text, real=True).array().item()
