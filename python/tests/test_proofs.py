"""certify=True and verify, against mpmath's harmonics."""
import unittest
import warnings
from fractions import Fraction

import mpmath
import numpy as np

import spinsht

try:
    spinsht.wigner_d(0, 0, 0, 0, certify=True)
    HAS_ARB = True
except spinsht.Error:
    HAS_ARB = False


def value(flm, theta, phi):
    lmax = round(len(flm)**0.5) - 1
    return mpmath.fsum(mpmath.mpmathify(flm[spinsht.index(n, m)])
                       * mpmath.spherharm(n, m, theta, phi)
                       for n in range(lmax + 1) for m in range(-n, n + 1))


def holds(enclosure, truth, factor=1):
    gaps = [mpmath.mpmathify(mid) - exact
            for mid, exact in zip(np.ravel(enclosure.mid), np.ravel(truth))]
    return all(max(abs(gap.real), abs(gap.imag)) <= factor * rad + mpmath.mpf(2)**-280
               for gap, rad in zip(gaps, np.ravel(enclosure.rad)))


@unittest.skipUnless(HAS_ARB, "no Arb")
class Certify(unittest.TestCase):
    def setUp(self):
        self.addCleanup(setattr, mpmath.mp, "prec", mpmath.mp.prec)

    def check(self, enclosure, truth):
        self.assertEqual(np.shape(enclosure.mid), np.shape(truth))
        with mpmath.workprec(300):
            self.assertTrue(holds(enclosure, truth))
            self.assertFalse(holds(enclosure, truth, 1e-4))

    def test_transforms(self):
        for real in (False, True):
            flm = spinsht.random(3, real=real)
            with mpmath.workprec(300):
                truth = np.array([[value(flm, mpmath.pi * t / 4, mpmath.pi * p / 4 + 0.1)
                                   for p in range(8)] for t in range(5)])
                if real:
                    truth = np.frompyfunc(mpmath.re, 1, 1)(truth)
            for precision in (None, 12, 150):
                grid = {"grid": "cc", "phi0": 0.1, "precision": precision, "certify": True}
                samples = spinsht.inverse(flm, real=real, **grid)
                self.assertEqual(samples.mid.dtype == object, precision is not None)
                self.check(samples, truth)
                self.check(spinsht.forward(samples, **grid), flm)

    def test_a_real_map_comes_from_the_positive_orders(self):
        flm = spinsht.random(4)
        np.testing.assert_allclose(spinsht.inverse(flm, real=True, certify=True).mid,
                                   spinsht.inverse(flm, real=True), atol=1e-14)

    def test_angles_are_the_numbers_given(self):
        flm = spinsht.random(4)
        with mpmath.workprec(300):
            truth = [value(flm, 0.7, 0.1), value(flm, mpmath.mpf("0.7"), 0.1)]
            legendre = [mpmath.legendre(n, mpmath.cos(0.3)) for n in range(6)]
        self.check(spinsht.evaluate(flm, [0.7, "0.7"], 0.1, precision=200, certify=True), truth)
        self.check(spinsht.wigner_d(5, 0, 0, 0.3, precision=100, certify=True), legendre)
        self.assertEqual(list(spinsht.wigner_d(3, 2, -1, 1.0, certify=True).mid[:2]), [0, 0])

    def test_fractions_and_decimals_count_as_written(self):
        with mpmath.workprec(300):
            for first, options in ((Fraction(1, 3), {"precision": 10}), ("0.1", {"digits": 30})):
                exact = Fraction(first)
                truth = exact.numerator / mpmath.sqrt(4 * mpmath.pi) / exact.denominator
                self.check(spinsht.inverse([first], certify=True, **options), [[truth]])
        with mpmath.workprec(20000):
            self.assertLess(spinsht.wigner_d(1, 0, 0, +mpmath.pi, certify=True).rad[1], 1e-15)

    def test_condition(self):
        self.check(spinsht.condition(20, 14, 1, digits=20, certify=True),
                   spinsht.condition(20, 14, 1, digits=70))
        self.assertIn("skeel_rad", spinsht.condition_table(4, 2, certify=True)[0])

    def test_refusals(self):
        flm = spinsht.random(2)
        with self.assertRaisesRegex(spinsht.Error, "iterated"):
            spinsht.inverse(flm, nside=2, certify=True)
        with self.assertRaises(spinsht.InvalidArgument):
            spinsht.inverse(spinsht.Enclosure(flm, abs(flm)), certify=True)


class Verify(unittest.TestCase):
    def test_points_against_mpmath(self):
        flm, theta, phi = spinsht.random(5), np.linspace(0.1, 3, 7), np.linspace(-1, 9, 7)
        with mpmath.workprec(200):
            exact = [value(flm, *point) for point in zip(theta, phi)]
            rounded = np.array(exact, complex)
            worst = max(abs(a - b) for a, b in zip(exact, rounded))
        row = spinsht.verify(flm, rounded, points=(theta, phi))
        self.assertAlmostEqual(row["err_max"] / float(worst), 1, places=9)
        self.assertIsNone(row["convention"])

    def test_conventions_warn_and_are_returned(self):
        flm = spinsht.random(12, 1)
        samples = spinsht.inverse(flm, 1)
        for changed, name in ((samples[::-1], "south first"), (np.roll(samples, 3, 1), "longitude"),
                              (2 * samples[::-1].conj(), "conjugation of the map; rings")):
            for forward in (False, True):
                with warnings.catch_warnings(record=True) as caught:
                    warnings.simplefilter("always")
                    row = spinsht.verify(flm, changed, spin=1, grid="mcewen", forward=forward)
                self.assertIn(name, row["convention"])
                self.assertTrue(any(name in str(warning.message) for warning in caught))

    def test_single_precision_nan_and_tolerance(self):
        flm = spinsht.random(8)
        samples = spinsht.inverse(flm, grid="gl")
        single = spinsht.verify(flm, samples.astype(np.complex64), grid="gl")
        self.assertLess(single["bits_lost"], 1)
        with self.assertRaisesRegex(spinsht.Error, "tolerance"):
            spinsht.verify(flm, samples, grid="gl", tolerance=1e-30)
        samples[2, 0] = np.nan
        row = spinsht.verify(flm, samples, grid="gl")
        self.assertEqual((row["err_max"], row["phi"]), (np.inf, 0))
