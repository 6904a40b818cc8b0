"""One order's system, its solvers, and the Fourier coefficients of a map."""
import unittest

import mpmath
import numpy as np

import spinsht
from oracle import coefficients, distance, noise, wigner_d
from spinsht import InvalidArgument


class System(unittest.TestCase):
    def test_every_bit_is_kept(self):
        system = spinsht.system(7, -4, 2, 300, complex=True)
        self.assertEqual((system.lmax, system.m, system.spin, system.precision), (7, -4, 2, 300))
        with mpmath.workprec(400):
            half = mpmath.pi / 2
            exact = np.array([[mpmath.sqrt((2 * d + 1) / (4 * mpmath.pi)) * wigner_d(d, r, -4, half)
                               * wigner_d(d, r, -2, half) if d >= r else 0 for d in range(4, 8)]
                              for r in range(4, 8)])
            self.assertLess(distance(system.matrix, exact), 2.0**-300)
            self.assertLess(distance(system.matrix @ system.solution, system.rhs), 2.0**-298)
        signal = spinsht.random(7, 2)
        self.assertEqual(list(system.solution), [signal[spinsht.index(d, -4)] for d in range(4, 8)])

    def test_double_gives_plain_arrays(self):
        system = spinsht.system(6, 2, exact=True)
        self.assertEqual((system.matrix.dtype, system.rhs.shape), (float, (5,)))
        found = np.linalg.solve(system.matrix, system.rhs)
        self.assertLess(distance(found, system.solution), 1e-13)
        self.assertEqual(system.more["rational_numerator"].shape, (5, 5))

    def test_it_takes_the_users_field(self):
        flm = coefficients(6)
        order = [flm[spinsht.index(d, 3)] for d in range(3, 7)]
        self.assertEqual(list(spinsht.system(6, 3, field=flm, complex=True).solution), order)
        system = spinsht.system(6, 3, field=spinsht.inverse(flm), complex=True)
        self.assertIsNone(system.solution)
        self.assertLess(distance(system.matrix @ order, system.rhs), 1e-14)

    def test_there_is_no_order_above_the_degree(self):
        self.assertRaisesRegex(InvalidArgument, "is below", spinsht.system, 3, 4)


class Solve(unittest.TestCase):
    def test_a_system_goes_back_with_every_bit(self):
        system = spinsht.system(12, 8, precision=300)
        row, = spinsht.solve(system, solver="backsub", solutions=True)
        with mpmath.workprec(300):
            self.assertLess(distance(row["solution"], system.solution), 1e-84)
        self.assertEqual(row["precision"], 300)
        self.assertLess(row["forward_error"], 1e-84)

    def test_arrays_are_solved_as_numpy_does(self):
        matrix, rhs = noise((5, 3), 1), noise(5, 2)
        row, = spinsht.solve(matrix, rhs, solver="lsq", solutions=True)
        expected = np.linalg.lstsq(matrix, rhs, rcond=None)[0]
        self.assertLess(distance(row["solution"], expected), 1e-14)

    def test_each_row_has_its_own_solution(self):
        system = spinsht.system(12, 8, full=True, sample_precision="single")
        rows = spinsht.solve(system, solver="lsq", extra_rows=[0, 4], solutions=True)
        self.assertEqual(len(rows), 2)
        for row in rows:
            kept = slice(12 + 8 - row["extra_rows"], None)
            expected = np.linalg.lstsq(system.matrix[kept], system.rhs[kept], rcond=None)[0]
            self.assertLess(distance(row["solution"], expected), 1e-11)

    def test_a_failed_solver_has_no_solution(self):
        with self.assertWarns(spinsht.InstabilityWarning):
            failed, cut, damped = spinsht.solve([[1, 0], [0, 0]], [2, 0], lambda_=1, solutions=True,
                                                solver=["lu", "tsvd", "tikhonov"])
        self.assertIsNone(failed["solution"])
        self.assertLess(distance([cut["solution"], damped["solution"]], [[2, 0], [1, 0]]), 1e-15)

    def test_fractions_are_taken_at_the_widest_precision(self):
        rows = spinsht.solve([["1/3"]], ["0.1"], solver="lu", precision=["quad", 200],
                             solutions=True)
        with mpmath.workprec(200):
            self.assertLess(abs(rows[1]["solution"][0] - mpmath.mpf("0.3")), 1e-59)

    def test_shapes_must_agree(self):
        self.assertRaisesRegex(InvalidArgument, "has 3 rows", spinsht.solve, np.eye(2), [1, 2, 3])
        self.assertRaisesRegex(InvalidArgument, "right-hand side", spinsht.solve, np.eye(2))


class Fourier(unittest.TestCase):
    def test_the_series_sums_to_the_field(self):
        orders = np.arange(-4, 5)
        for spin, grid in [(0, "mcewen"), (1, "cc"), (-2, "dh"), (3, "mw")]:
            flm = coefficients(4, spin)
            series = spinsht.fourier_coefficients(spinsht.inverse(flm, spin, grid=grid), spin,
                                                  grid=grid)
            total = np.exp(0.3j * orders) @ series[np.ix_(orders, orders)] @ np.exp(1.1j * orders)
            self.assertLess(abs(total - spinsht.evaluate(flm, 1.1, 0.3, spin)), 1e-13)

    def test_a_map_must_be_finite(self):
        self.assertRaises(spinsht.NotFinite, spinsht.fourier_coefficients, np.full((2, 3), np.nan))

    def test_they_keep_their_bits_whatever_mpmaths_precision(self):
        samples = spinsht.inverse([0, 0, 1, 0], precision=200)
        series = spinsht.fourier_coefficients(samples, precision=200)
        with mpmath.workprec(200):
            self.assertLess(abs(series[0, -1] - mpmath.sqrt(3 / (16 * mpmath.pi))), 1e-58)
