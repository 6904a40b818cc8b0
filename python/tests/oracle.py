"""Wigner's explicit sum in mpmath, which shares nothing with the library."""
import csv
from math import factorial
from pathlib import Path

import mpmath
import numpy as np


def wigner_d(degree, m, n, beta):
    cos, sin = mpmath.cos(beta / 2), mpmath.sin(beta / 2)
    total = 0
    for k in range(max(0, n - m), min(degree + n, degree - m) + 1):
        below = [factorial(i) for i in (degree + n - k, k, degree - m - k, m - n + k)]
        total += ((-1)**(m - n + k) * cos**(2 * degree + n - m - 2 * k) * sin**(m - n + 2 * k)
                  / mpmath.fprod(below))
    return total * mpmath.sqrt(mpmath.fprod(factorial(degree + i) for i in (m, -m, n, -n)))


def harmonic(spin, degree, m, theta, phi):
    return ((-1)**abs(spin) * mpmath.sqrt((2 * degree + 1) / (4 * mpmath.pi))
            * wigner_d(degree, m, -spin, mpmath.mpf(theta)) * mpmath.expj(m * mpmath.mpf(phi)))


def field(flm, spin, theta, phi):
    degrees = range(abs(spin), round(len(flm)**0.5))
    return mpmath.fsum(flm[d * d + d + m] * harmonic(spin, d, m, theta, phi)
                       for d in degrees for m in range(-d, d + 1))


DIPOLE = np.sqrt(2 * np.pi / 3) * np.array([np.sqrt(6), 1, np.sqrt(2), -1])


def dipole(lat, lon):
    """1 + cos θ + sin θ cos φ, whose coefficients are DIPOLE, at coordinates in degrees."""
    theta, phi = np.radians(90 - lat)[:, None], np.radians(lon)
    return 1 + np.cos(theta) + np.sin(theta) * np.cos(phi)


def noise(shape, seed):
    generator = np.random.default_rng(seed)
    return generator.uniform(-1, 1, shape) + 1j * generator.uniform(-1, 1, shape)


def coefficients(lmax, spin=0, seed=1):
    flm = noise((lmax + 1)**2, seed)
    flm[:spin * spin] = 0
    return flm


def distance(a, b):
    """The largest difference, NaN if there is one."""
    return np.max(np.abs(np.asarray(a) - np.asarray(b)))


def reference(name):
    path = Path(__file__).resolve().parents[2] / "data" / "reference" / name
    lines = path.read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def from_healpy(alm, lmax):
    """healpy keeps m ≥ 0, by m and then l."""
    def at(d, m):
        value = alm[abs(m) * (2 * lmax + 1 - abs(m)) // 2 + d]
        return value if m >= 0 else (-1)**m * value.conjugate()
    return np.array([at(d, m) for d in range(lmax + 1) for m in range(-d, d + 1)])
