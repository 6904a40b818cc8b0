"""Gauss, SHTOOLS, HEALPix and given rings, and stacks. Warnings are errors here."""
import pickle
import unittest

import mpmath
import numpy as np

import spinsht
from oracle import coefficients, distance, field, from_healpy, noise
from spinsht import ConvergenceWarning, DataWarning, InvalidArgument, Plan

try:
    import healpy
except ImportError:
    healpy = None
try:
    import scipy.special
except ImportError:
    scipy = None

THETA = [0.2, 2.9, 0.9, 1.4, 2.1, 1.7]
GRIDS = [{"grid": "gl"}, {"grid": "shtools"}, {"nside": 2}, {"nside": 2, "nested": True},
         {"theta": THETA}]


def points(plan):
    theta, phi = plan.angles()
    return (theta, phi) if plan.grid == "healpix" else np.broadcast_arrays(theta[:, None], phi)


class Grids(unittest.TestCase):
    def test_each_agrees_with_explicit_sums(self):
        flm = coefficients(3, 2)
        for grid in GRIDS:
            for precision, tolerance in [(None, 1e-14), (300, 1e-87)]:
                plan = Plan(3, 2, precision=precision, **grid)
                with self.subTest(plan), mpmath.workprec(320):
                    samples, (theta, phi) = plan.inverse(flm), points(plan)
                    for i in range(0, samples.size, 11):
                        exact = field(flm, 2, theta.flat[i], phi.flat[i])
                        self.assertLess(abs(samples.flat[i] - exact), tolerance)
                    back = spinsht.forward(samples, 2, lmax=3, precision=precision, **grid)
                    self.assertLess(distance(back, flm), tolerance)

    def test_the_adjoints_are_adjoint(self):
        flm = coefficients(3, -1)
        for grid in GRIDS:
            plan = Plan(3, -1, **grid)
            samples = noise(plan.shape, 2)
            self.assertAlmostEqual(np.vdot(samples, plan.inverse(flm)),
                                   np.vdot(plan.inverse_adjoint(samples), flm), places=12)
            self.assertAlmostEqual(np.vdot(flm, plan.forward(samples)),
                                   np.vdot(plan.forward_adjoint(flm), samples), places=12)

    def test_given_weights_are_used(self):
        x, weights = np.polynomial.legendre.leggauss(5)
        samples = noise((5, 9), 3)
        given = spinsht.forward(samples, theta=np.arccos(x), weights=weights)
        self.assertLess(distance(given, spinsht.forward(samples[::-1], grid="gl")), 1e-14)
        plan = pickle.loads(pickle.dumps(Plan(4, theta=np.arccos(x), weights=2 * weights)))
        with self.assertWarnsRegex(spinsht.InstabilityWarning, "add up to 4"):
            self.assertLess(distance(plan.forward(samples), 2 * given), 1e-14)

    @unittest.skipUnless(scipy, "SciPy is not installed")
    def test_scipys_harmonics_on_its_own_nodes(self):
        theta = np.arccos(scipy.special.roots_legendre(21)[0][::-1])[:, None]
        phi = np.arange(41) * 2 * np.pi / 41
        samples = (scipy.special.sph_harm_y(20, -7, theta, phi)
                   if hasattr(scipy.special, "sph_harm_y")
                   else scipy.special.sph_harm(-7, 20, phi, theta))
        expected = np.arange(441) == spinsht.index(20, -7)
        self.assertLess(distance(spinsht.forward(samples, grid="gl"), expected), 1e-13)

    def test_wrong_descriptions_are_named(self):
        for words, call in [
            ("12 . nside", lambda: spinsht.forward(np.ones(50), grid="healpix")),
            ("grid='healpix'", lambda: spinsht.forward(np.ones(48))),
            ("takes the shape", lambda: spinsht.forward(np.ones(48), nside=4)),
            ("each ring", lambda: Plan(2, theta=THETA, weights=[1, 1])),
            ("each ring", lambda: spinsht.forward(np.ones((3, 5)), theta=THETA)),
            ("needs theta", lambda: Plan(2, grid="rings")),
            ("nside is not for the grid 'gl'", lambda: Plan(2, grid="gl", nside=2)),
            ("phi0 is not for", lambda: Plan(2, nside=2, phi0=1)),
            ("power of two", lambda: Plan(2, nside=3, nested=True)),
            ("triangular method", lambda: Plan(2, grid="gl", method="triangular")),
            ("from 0 to π", lambda: Plan(2, theta=[10, 90, 170])),
            ("too coarse", lambda: spinsht.forward(np.ones(12), lmax=9, nside=1)),
        ]:
            with self.subTest(words), self.assertRaisesRegex(InvalidArgument, words):
                call()


class LeastSquares(unittest.TestCase):
    def test_the_result_and_the_residual_are_numpys(self):
        plan, samples = Plan(3, nside=2), noise(48, 4)
        expected, squares = np.linalg.lstsq(plan.inverse(np.eye(16)).T, samples, rcond=None)[:2]
        fit = plan.fit(samples)
        self.assertLess(distance(fit.flm, expected), 1e-14)
        self.assertAlmostEqual(fit.residual, np.sqrt(squares[0]) / np.linalg.norm(samples))
        self.assertIn(fit.steps, range(2, 17))

    def test_stopping_short_is_spoken(self):
        plan = Plan(8, nside=4, max_steps=1)
        for call in [lambda: plan.forward(noise(192, 5)), lambda: plan.fit(noise((2, 192), 5)),
                     lambda: plan.forward_adjoint(coefficients(8))]:
            with self.assertWarnsRegex(ConvergenceWarning, "has not converged"):
                self.assertTrue(np.isfinite(call()[0]).all())


@unittest.skipUnless(healpy, "healpy is not installed")
class Healpy(unittest.TestCase):
    def test_the_pixels_are_healpys(self):
        for nested in [False, True]:
            expected = healpy.pix2ang(4, np.arange(192), nest=nested)
            self.assertLess(distance(Plan(0, nside=4, nested=nested).angles(), expected), 1e-14)

    def test_polarisation_and_its_spectra(self):
        i, q, u = maps = np.random.default_rng(6).normal(size=(3, 768))
        alm = healpy.map2alm(maps, lmax=12, iter=40)
        t = spinsht.forward(healpy.reorder(i, r2n=True), lmax=12, nested=True)
        p = spinsht.forward(q + 1j * u, 2, lmax=12, grid="healpix")
        expected = [from_healpy(one, 12) for one in alm]
        self.assertLess(distance([t, *spinsht.split_eb(p)], expected), 1e-12)
        spectra = spinsht.eb_spectra(p, t)
        self.assertEqual(list(spectra), ["l", "tt", "ee", "bb", "te", "eb", "tb"])
        self.assertLess(distance(list(spectra.values())[1:], healpy.alm2cl(alm)), 1e-13)
        self.assertEqual(list(spinsht.eb_spectra(p)), ["l", "ee", "bb", "eb"])


class Stacks(unittest.TestCase):
    def test_each_field_is_as_if_alone(self):
        flm = noise((2, 3, 9), 7)
        for precision in [None, 80]:
            for grid in [{}, {"nside": 2}]:
                plan = Plan(2, precision=precision, **grid)
                samples = plan.inverse(flm)
                self.assertEqual(samples.shape, (2, 3, *plan.shape))
                self.assertEqual(distance(samples[1, 2], plan.inverse(flm[1, 2])), 0)
                back = spinsht.forward(samples, lmax=2, precision=precision, **grid)
                self.assertEqual(distance(back[1, 0], plan.forward(samples[1, 0])), 0)
            for operator in [spinsht.eth, spinsht.spectrum,
                             lambda f, **more: spinsht.rotate(f, 1, 2, 3, **more),
                             lambda f, **more: spinsht.evaluate(f, 1, 2, **more),
                             lambda f, **more: spinsht.cross_spectrum(f, flm[0, 0], **more)]:
                whole, alone = (operator(f, precision=precision) for f in (flm, flm[1, 1]))
                self.assertEqual(distance(whole[1, 1], alone), 0)

    def test_out_and_progress_span_the_stack(self):
        seen, out = [], np.empty((4, 3, 5))
        plan = Plan(2, progress=seen.append)
        self.assertIs(plan.inverse(np.ones((4, 9)), real=True, out=out), out)
        self.assertEqual((seen, seen[-1]), (sorted(seen), 1))
        self.assertIn(0.25, seen)
        self.assertEqual(spinsht.inverse(np.ones((0, 9))).shape, (0, 3, 5))

    def test_faults_name_their_field(self):
        samples = noise((3, 4, 7), 8).real
        samples[2, 1, 3] = -1.6375e30
        self.assertRaisesRegex(InvalidArgument, r"\[2, 1, 3\]", spinsht.forward, samples)
        with self.assertWarnsRegex(DataWarning, r"field \[0\]: .*not zero \(1 more"):
            spinsht.inverse(np.ones((2, 9)), 1)
        with self.assertWarnsRegex(DataWarning, "s2fft"):
            spinsht.inverse(np.ones((5, 9)))


class Spectra(unittest.TestCase):
    def test_the_cross_spectrum_is_the_sum(self):
        a, b = coefficients(4, seed=1), coefficients(4, seed=2)
        expected = [np.mean((a * b.conj())[d * d:(d + 1)**2]) for d in range(5)]
        for precision in [None, 80]:
            self.assertLess(distance(spinsht.spectrum(a, b, precision=precision), expected), 1e-15)
        self.assertRaisesRegex(InvalidArgument, "one lmax", spinsht.cross_spectrum, a, b[:9])

    def test_a_pure_b_mode_keeps_every_bit(self):
        flm = [0] * 6 + ["-0.1j", 0, 0]
        spectra = spinsht.eb_spectra(flm, precision=200)
        with mpmath.workprec(200):
            self.assertLess(abs(spectra["bb"][2] - mpmath.mpf("0.002")), 1e-60)
        self.assertEqual(spectra["ee"][2], 0)

    def test_solid_rotation_has_the_vorticity_two_cos_theta(self):
        plan = Plan(1, 1, grid="gl")
        vlm = plan.forward(1j * np.sin(points(plan)[0]))
        vorticity, divergence = spinsht.split_vector(vlm)
        self.assertLess(distance(vorticity, [0, 0, 2 * np.sqrt(4 * np.pi / 3), 0]), 1e-14)
        self.assertLess(distance(divergence, 0), 1e-14)
        self.assertLess(distance(spinsht.join_vector(vorticity, divergence), vlm), 1e-14)
