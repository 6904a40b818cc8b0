"""The triangular method's warning, by the model of expected_bits_lost in experiments/."""
import math
import sys
import warnings

from ._errors import InstabilityWarning


def _chebyshev_rate(x: float) -> float:
    """The bits for each degree by which the coefficient of t^(xL) in Chebyshev's T_L(t) grows."""
    return (math.log2((1 + x)**(1 + x)) - math.log2((1 - x)**(1 - x))) / 2 - math.log2(x**x)


def bits_lost(lmax: int, spin: int) -> float:
    x = abs(spin) / max(lmax, 1)
    low_spin = _chebyshev_rate(math.sqrt(0.5)) + 1.5 * min(x, 0.25)
    return 1 + lmax * max(low_spin, 2 * _chebyshev_rate(x))


def warn_if_ruined(lmax: int, spin: int, bits: int) -> None:
    lost = bits_lost(lmax, spin)
    if lost <= bits / 2:
        return
    level, frame = 1, sys._getframe()  # the warning names the first line outside this package
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(f"the triangular method loses about {lost:.0f} bits here, and has {bits}; use "
                  "method='quadrature', or a higher precision for both the samples and the plan",
                  InstabilityWarning, stacklevel=level)
