import unittest

import mpmath
import numpy as np

import spinsht
from oracle import coefficients, distance, field, reference, wigner_d


class InDouble(unittest.TestCase):
    precision, tolerance = None, 1e-13

    def setUp(self):
        self.addCleanup(setattr, mpmath.mp, "prec", mpmath.mp.prec)
        mpmath.mp.prec = 300
        self.options = {"precision": self.precision}

    def assert_close(self, a, b):
        self.assertLess(distance(a, b), self.tolerance)

    def test_evaluate_broadcasts(self):
        flm, theta, phi = coefficients(3, -1), [0, 2e-10, 2.5], [0.25, -4.0]
        values = spinsht.evaluate(flm, np.reshape(theta, (3, 1)), phi, -1, **self.options)
        self.assert_close(values, [[field(flm, -1, t, p) for p in phi] for t in theta])
        self.assertEqual(spinsht.evaluate(flm, 2.5, -4, -1, **self.options), values[2, 1])
        self.assertEqual(spinsht.evaluate(flm, [], [], **self.options).shape, (0,))

    def test_rotate(self):
        flm, (alpha, beta, gamma) = coefficients(2), map(mpmath.mpf, (0.5, 1.25, -2))
        expected = [sum(mpmath.expj(-m * alpha - n * gamma) * wigner_d(2, m, n, beta) * flm[6 + n]
                        for n in range(-2, 3)) for m in range(-2, 3)]
        self.assert_close(spinsht.rotate(flm, 0.5, 1.25, -2, **self.options)[4:], expected)

    def test_eth(self):
        flm = np.zeros(16)
        flm[spinsht.index(3, -2)] = 1
        self.assert_close(spinsht.eth(flm, 1, **self.options), flm * mpmath.sqrt(10))
        self.assert_close(spinsht.eth_bar(flm, 1, **self.options), flm * -mpmath.sqrt(12))

    def test_spectrum(self):
        self.assert_close(spinsht.spectrum([2, 1, 3j, 1 - 1j], **self.options), [4, 4])

    def test_wigner_d(self):
        expected = [0] * 3 + [wigner_d(d, 3, -2, mpmath.mpf(0.75)) for d in range(3, 9)]
        self.assert_close(spinsht.wigner_d(8, 3, -2, 0.75, **self.options), expected)

    def test_delta(self):
        expected = [0] * 2 + [wigner_d(d, 1, 2, mpmath.pi / 2) for d in range(2, 9)]
        for source in ["recurrence", "risbo"] + ["exact"] * bool(self.precision):
            self.assert_close(spinsht.delta(8, 1, 2, wigner=source, **self.options), expected)


class InMultiprecision(InDouble):
    precision, tolerance = 200, 1e-57

    def test_conditioning_matches_the_reference(self):
        rows = [row for row in reference("conditioning.csv") if int(row["L"]) <= 50]
        self.assertGreater(len(rows), 3)
        for row in rows:
            figures = spinsht.condition(int(row["L"]), int(row["m"]), int(row["spin"]), digits=25)
            for name, value in figures._asdict().items():
                self.assertLess(abs(value / mpmath.mpf(row[name]) - 1), 1e-25, (row, name))

    def test_conditioning_by_default_and_at_a_given_precision(self):
        exact = mpmath.mpf("56.4394505827017120051877803461")
        self.assertLess(abs(spinsht.condition(8, 6).cond2 / exact - 1), 1e-15)
        self.assertTrue(1e-15 < abs(spinsht.condition(8, 6, precision=24).cond2 - exact) < 1e-2)
