import gc
import random
import unittest
from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np

import spinsht
from oracle import coefficients, distance, field, reference
from spinsht._multiprecision import Multiprecision


def through_mpfr(values, bits, real=False):
    return Multiprecision(bits).input(values, real).array()


class Conversion(unittest.TestCase):
    def test_no_bit_is_lost_whatever_mpmath_is_set_to(self):
        generator = random.Random(1)
        for bits in [*range(2, 70), 127, 128, 129, 20000]:
            with mpmath.workprec(bits):
                parts = [mpmath.ldexp(sign * (generator.getrandbits(bits) | 1 | 1 << bits - 1),
                                      generator.randint(-10**6, 10**6)) for sign in (1, -1) * 4]
                values = [mpmath.mpc(*parts[:2]), mpmath.mpc(0), *parts]
            self.assertEqual(list(through_mpfr(values, bits)), values)
        self.assertEqual(mpmath.mp.prec, 53)

    def test_other_numbers_are_read_at_the_working_precision(self):
        given = ["0.1", Decimal("0.1"), Fraction(1, 10), 0.1, 3**100, np.int64(7), np.float32(0.5),
                 mpmath.pi]
        values = through_mpfr(given, 200, real=True)
        with mpmath.workprec(200):
            tenth = mpmath.mpf(1) / 10
            self.assertEqual(list(values), [tenth, tenth, tenth, 0.1, 3**100, 7, 0.5, +mpmath.pi])

    def test_text_is_read_as_python_reads_it(self):
        for text in ["0.123_456", "1_000.5", "1.0_0e1_0", " +.5 ", "5.", ".0", "-1E-3", "١٢.٥٠",
                     "1.５0", "0e999", "4.9e-300", "1+2j", "-j", "1e-2J", "(1_0.2_5-1e+2j)", "2+j"]:
            self.assertEqual(complex(through_mpfr([text], 53)[0]), complex(text), text)
        self.assertEqual(list(through_mpfr(["(1.0 - 2.5j)", "-1/4", " 3 / 8"], 53)),
                         [1 - 2.5j, -0.25, 0.375])

    def test_other_text_is_refused(self):
        for text in ["", "1__0", "_1", "1._5", "0x10", "1,5", "1 000", "1 2j", "1e", "1.2.3", "1@2",
                     "1D3", "1/0", "1/2/3", "0.5/2", "1\0", "j1", "1e -2j"]:
            with self.subTest(text), self.assertRaisesRegex(TypeError, "is not a number"):
                through_mpfr([text], 64)

    def test_text_is_rounded_once_at_any_exponent_and_length(self):
        generator = random.Random(7)
        for _ in range(200):
            digits, power = generator.getrandbits(90), generator.randint(-900, 900)
            self.assertEqual(through_mpfr([f"{digits}e{power}"], 64)[0],
                             through_mpfr([digits * Fraction(10)**power], 64)[0])
        self.assertEqual(through_mpfr(["0." + "3" * 7000], 20000)[0],
                         through_mpfr([Fraction(1, 3)], 20000)[0])

    def test_what_mpfr_cannot_hold_is_refused(self):
        for value in [mpmath.inf, mpmath.nan, -np.inf, complex(0, np.nan),
                      mpmath.ldexp(1, 2**31), mpmath.ldexp(1, -2**31), "nan", "-Infinity",
                      "1e400000000", "1e-400000000", "1e" + "9" * 30, Decimal("inf")]:
            with self.assertRaises(spinsht.NotFinite):
                spinsht.inverse([value], precision=64)


class Transforms(unittest.TestCase):
    def test_direct_sums(self):
        with mpmath.workprec(256):
            plan = spinsht.Plan(2, -1, precision=256, grid="mwss", phi0="0.1", wigner="exact")
            flm = coefficients(2, -1).astype(object) / mpmath.mpf(3)
            theta, phi = plan.angles()
            self.assertEqual(phi[0], mpmath.mpf("0.1"))
            samples = [[field(flm, -1, t, p) for p in phi] for t in theta]
        self.assertLess(distance(plan.inverse(flm), samples), 1e-74)
        self.assertLess(distance(plan.forward(samples), flm), 1e-74)

    def test_reference_harmonics(self):
        rows = [row for row in reference("harmonics.csv") if int(row["l"]) <= 50]
        self.assertGreater(len(rows), 5)
        for row in rows:
            flm = [0] * (int(row["l"]) + 1)**2
            flm[spinsht.index(int(row["l"]), int(row["m"]))] = 1
            value = spinsht.evaluate(flm, row["theta"], row["phi"], int(row["spin"]), precision=256)
            with mpmath.workprec(256):
                self.assertLess(abs(value - mpmath.mpc(row["re"], row["im"])), 1e-68, row)

    def test_precision_cures_the_triangular_method(self):
        plan, flm = spinsht.Plan(40, precision=192, method="triangular"), coefficients(40)
        self.assertLess(distance(plan.forward(plan.inverse(flm)), flm), 1e-38)

    def test_real_fields_and_out(self):
        samples = np.empty((2, 3), object)
        self.assertIs(spinsht.inverse([1, 0, 2, 0], real=True, precision=100, out=samples), samples)
        self.assertEqual({type(value) for value in samples.flat}, {mpmath.mpf})
        self.assertLess(distance(spinsht.forward(samples, precision=100), [1, 0, 2, 0]), 1e-28)


class Crossing(unittest.TestCase):
    def test_every_kind_of_number_comes_back_as_mpmath_would_make_it(self):
        with mpmath.workprec(200):
            long = [mpmath.mpc(mpmath.pi / 7**k, -mpmath.ldexp(k, -900 * k)) for k in range(9)]
            for given in (long, [z.real for z in long], [0.1, -0.0, 5e-324, 1e308j],
                          [long[3], "0.25", 2**199 + 1, 0]):
                back = spinsht.rotate(given, 0, 0, 0, precision=200)
                self.assertEqual([z._mpc_ for z in back], [mpmath.mpc(z)._mpc_ for z in given])

    def test_the_collector_is_left_as_it_was(self):
        self.addCleanup(gc.enable)
        for switch, state in ((gc.disable, False), (gc.enable, True)):
            switch()
            spinsht.inverse([1], precision=64)
            self.assertEqual(gc.isenabled(), state)
