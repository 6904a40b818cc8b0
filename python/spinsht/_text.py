"""Numbers that are given as text. mpmath misreads some spellings, such as "0.123_456", so Python's
own rules decide what a text means."""
import re
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from typing import Union

from ._errors import NotFinite

_COMPLEX = re.compile(r"(?P<real>.*?)(?P<imag>[+-]?(?:[^+-]|(?<=e)[+-])*)j", re.IGNORECASE)


def _decimal(text: str) -> Decimal:
    float(text)  # Decimal would also take misplaced underscores
    return Decimal(text)


def exact_parts(text: str) -> tuple[Union[Decimal, Fraction], ...]:
    """The real part and any imaginary one of what float or complex reads, or of "p/q"."""
    try:
        if "/" in text:
            numerator, denominator = text.split("/")
            return (Fraction(int(numerator), int(denominator)),)
        if "j" not in text.lower():
            return (_decimal(text),)
        # mpmath prints a complex number with blanks around its sign.
        compact = re.sub(r"(?<![eE\s])\s*([+-])\s*", r"\1", text.strip())
        complex(compact)
        parts = _COMPLEX.fullmatch(compact.strip("()").strip())
        assert parts
        imag = parts["imag"] + ("" if parts["imag"].strip("+-") else "1")
        return _decimal(parts["real"] or "0"), _decimal(imag)
    except InvalidOperation:
        raise NotFinite(f"the exponent of {text!r:.60} is out of range") from None
    except (ValueError, ZeroDivisionError):
        raise TypeError(f"{text!r:.60} is not a number") from None
