"""The commands that give tables. Warnings are errors here."""
import math
import tempfile
import unittest
from pathlib import Path

import mpmath
import numpy as np

import spinsht
from oracle import coefficients, distance, reference
from spinsht import InstabilityWarning, InvalidArgument

try:
    import pandas
except ImportError:
    pandas = None


class Sweep(unittest.TestCase):
    def test_a_row_is_the_round_trip_of_the_test_signal(self):
        row, = spinsht.sweep(20, 2, 80, trials=1, seed=7)
        flm = spinsht.random(20, 2, 80, seed=7)
        plan = spinsht.Plan(20, 2, precision=80, method="triangular")
        with mpmath.workprec(100):
            error = distance(plan.forward(plan.inverse(flm)), flm)
        self.assertAlmostEqual(row["err_max"] / error, 1, places=4)

    def test_lists_come_in_any_form(self):
        for lmax in [[2, 4], (2, 4), range(2, 5, 2), np.array([2, 4]), "2:4:2", iter([2, 4])]:
            rows = spinsht.sweep(lmax, precision=[None, "quad"], trials=1)
            self.assertEqual([(row["L"], row["precision"]) for row in rows],
                             [(2, "double"), (2, 113), (4, "double"), (4, 113)])

    def test_numbers_beyond_a_float_survive(self):
        row, = spinsht.sweep(2, precision=4000, trials=1)
        self.assertAlmostEqual(mpmath.log(row["err_max"], 2), -4000, delta=8)
        row, = spinsht.sweep(2, target_error=mpmath.mpf("1e-400"), trials=1)
        self.assertAlmostEqual(row["precision"], 400 * math.log2(10), delta=8)

    def test_the_signal_may_be_the_users(self):
        small, large = (spinsht.sweep(None, 1, coefficients=scale * coefficients(6, 1), trials=1)[0]
                        for scale in [1, 1024])
        self.assertEqual((small["L"], small["spin"]), (6, 1))
        self.assertAlmostEqual(large["err_max"] / small["err_max"], 1024, delta=0.1)

    def test_a_file_keeps_the_rows_for_resuming(self):
        for name in ["rows.csv", "rows.json"]:
            with tempfile.TemporaryDirectory() as folder:
                first = spinsht.sweep(4, output=Path(folder, name))
                both = spinsht.sweep([4, 5], output=Path(folder, name), resume=True)
                self.assertEqual((both[0], both[1]["L"]), (first[0], 5))  # with the same times

    @unittest.skipUnless(pandas, "pandas is not installed")
    def test_pandas_takes_the_rows(self):
        table = pandas.DataFrame(spinsht.sweep([2, 3], method=["triangular", "quadrature"]))
        self.assertEqual((len(table), table["err_max"].dtype, table["L"].dtype), (4, float, int))

    def test_errors_have_the_programs_words(self):
        for kind, words, options in [
            (InvalidArgument, "--trials takes an integer", {"trials": 0}),
            (InvalidArgument, "--method", {"method": "--help"}),
            (InvalidArgument, "not both", {"digits": 5, "precision": 64}),
            (InvalidArgument, "needs a value", {"seed": True}),
            (InvalidArgument, "null character", {"method": "a\0b"}),
            (TypeError, "no option '--trails", {"trails": 2}),
            (TypeError, "seed cannot be", {"seed": 1j}),
            (spinsht.OutOfMemory, "needs about", {"lmax": 100000, "precision": 10000}),
            (spinsht.FileError, "cannot write", {"output": "/"}),
        ]:
            with self.subTest(words), self.assertRaisesRegex(kind, words):
                spinsht.sweep(**{"lmax": 2, **options})


class Conditioning(unittest.TestCase):
    def test_every_digit_arrives(self):
        known = min(reference("conditioning.csv"), key=lambda row: int(row["L"]))
        row, = spinsht.condition_table(int(known["L"]), int(known["m"]), int(known["spin"]),
                                       digits=28)
        with mpmath.workprec(120):
            self.assertLess(abs(row["cond2"] / mpmath.mpf(known["cond2"]) - 1), 1e-26)

    def test_extra_rows_are_those_of_numpys_taller_matrix(self):
        full = spinsht.system(12, 8, full=True).matrix
        for row in spinsht.condition_table(12, 8, extra_rows=[0, 3]):
            taller = full[12 + 8 - row["extra_rows"]:]
            self.assertAlmostEqual(row["cond2"] / np.linalg.cond(taller), 1, places=9)

    def test_the_prediction_is_within_a_bit(self):
        predicted, computed = spinsht.predict(24, spin=1), spinsht.condition_table(24, spin=1)
        self.assertEqual([row["m"] for row in predicted], list(range(25)))
        for guess, truth in zip(predicted, computed):
            self.assertAlmostEqual(guess["log2_inv_norm2"], math.log2(truth["inv_norm2"]), delta=1)


class Diagnose(unittest.TestCase):
    def test_it_claims_no_more_digits_than_an_array_holds(self):
        samples = spinsht.inverse(coefficients(8))
        for given, most in [(samples.astype("c8"), 8), (samples, 16), (samples.astype(object), 16)]:
            digits = [row["digits"] for row in spinsht.diagnose(given, precision=113)["rows"]]
            self.assertLessEqual(max(digits), most)
            self.assertGreater(max(digits), most - 3)

    def test_a_degree_means_the_test_signal(self):
        self.assertEqual(spinsht.diagnose(8)["rows"], spinsht.diagnose(spinsht.random(8))["rows"])


class Compare(unittest.TestCase):
    def test_the_measures_are_numpys(self):
        a, b = coefficients(5, 2, seed=1), coefficients(5, 2, seed=2)
        errors = np.abs(a - b)[4:]
        expected = [errors.max(), errors.mean(), np.median(errors), np.sqrt(np.mean(errors**2)),
                    np.linalg.norm(errors) / np.linalg.norm(a)]
        self.assertLess(distance(list(spinsht.compare(a, b, spin=2).values()), expected), 1e-11)

    def test_no_bit_is_lost_on_the_way(self):
        tiny = mpmath.ldexp(1, -2000)
        close = np.array([[mpmath.fadd(1, tiny, exact=True)]])
        self.assertAlmostEqual(spinsht.compare(np.ones((1, 1)), close)["err_max"] / tiny, 1)

    def test_bad_arrays_are_refused(self):
        for kind, words, a in [(spinsht.NotFinite, "not finite", [np.nan]),
                               (InvalidArgument, "is a map", np.ones((1, 1))),
                               (InvalidArgument, "shape", np.ones(3))]:
            with self.subTest(words), self.assertRaisesRegex(kind, words):
                spinsht.compare(a, [1])


class Loss(unittest.TestCase):
    def test_coarse_samples_warn_however_they_come(self):
        samples = spinsht.inverse(spinsht.random(26, real=True), real=True)
        with mpmath.workprec(200):
            lifted = np.frompyfunc(mpmath.mpf, 1, 1)(samples)
            mixed = lifted.copy()
            mixed[0, 0] = mpmath.mpf(1) / 3
        plan = spinsht.Plan(26, precision=200, method="triangular")
        cases = [(samples, 53), (samples.tolist(), 53), (samples.astype(object), 53), (lifted, 53),
                 (mixed, 53), (lifted.tolist(), 53), (samples[None], 53), (samples + 0j, 53),
                 (samples.astype("f2"), 11), (samples.astype("f4").astype(object), 24),
                 (spinsht.Field(lifted, grid="mcewen"), 53), (np.char.mod("%.5e", samples), 20)]
        for given, bits in cases:
            with self.assertWarnsRegex(InstabilityWarning, f"samples have only {bits}:"):
                plan.forward(given)
        with self.assertWarnsRegex(InstabilityWarning, "samples have only 53"):
            spinsht.forward(lifted, method="triangular", precision="quad")

    def test_precise_and_exact_samples_do_not(self):
        plan = spinsht.Plan(24, precision=200, method="triangular")
        for samples in [plan.inverse(spinsht.random(24)), np.full(plan.shape, mpmath.mpf(0.75)),
                        np.ones(plan.shape, int)]:
            self.assertEqual(plan.forward(samples).shape, (625,))

    @unittest.skipUnless(np.finfo(np.longdouble).nmant == 63, "long double is not x87's")
    def test_long_double_keeps_its_bits_and_no_more(self):
        third = np.full((1, 1), np.longdouble(1) / 3)
        with mpmath.workprec(200):
            mean = spinsht.forward(third, precision=200)[0] / mpmath.sqrt(4 * mpmath.pi)
            self.assertLess(abs(mean - mpmath.mpf(1) / 3), 2e-20)
        with self.assertWarnsRegex(InstabilityWarning, "samples have only 64"):
            spinsht.forward(np.full((37, 73), third[0, 0]), method="triangular", precision=200)

    def test_digits_are_delivered(self):
        flm = spinsht.random(24)
        for method, digits in [("triangular", 20), ("quadrature", 30), ("quadrature", 8)]:
            plan = spinsht.Plan(24, digits=digits, method=method)
            self.assertEqual(plan.precision is None, digits == 8)
            with mpmath.workprec(200):
                samples = plan.inverse(flm.astype(object))
                self.assertLess(distance(plan.forward(samples), flm), 10.0**-digits)
        with self.assertWarnsRegex(InstabilityWarning, "samples have only 53"):
            spinsht.forward(spinsht.inverse(flm), digits=30)
        self.assertRaisesRegex(InvalidArgument, "not both", spinsht.Plan, 2, digits=5, precision=64)

    def test_precisions_have_names(self):
        for name, bits in [("half", 11), ("float16", 11), ("single", 24), ("float32", 24),
                           ("double", None), ("float64", None), ("extended", 64),
                           ("double-double", 106), ("quad", 113)]:
            self.assertEqual(spinsht.Plan(1, precision=name).precision, bits)
        self.assertEqual(spinsht.evaluate([1], 0, 0, precision="double"),
                         spinsht.evaluate([1], 0, 0))
        self.assertRaisesRegex(InvalidArgument, "quad", spinsht.Plan, 1, precision="octuple")
