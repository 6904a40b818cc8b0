import copy
import gc
import multiprocessing
import re
import tracemalloc
import unittest
from concurrent.futures import ThreadPoolExecutor

import numpy as np

import spinsht
from oracle import coefficients, distance, field, noise

PI = np.pi
# At lmax = 3: the shape, the first two colatitudes and the first longitude.
GRIDS = {
    "mcewen": ((4, 7), PI / 7, 3 * PI / 7, PI / 7),
    "mw": ((4, 7), PI / 7, 3 * PI / 7, 0),
    "mwss": ((5, 8), 0, PI / 4, 0),
    "dh": ((8, 7), PI / 16, 3 * PI / 16, 0),
    "cc": ((5, 8), 0, PI / 4, 0),
    "fejer1": ((4, 8), PI / 8, 3 * PI / 8, 0),
}


def direct_sums(plan, flm):
    theta, phi = plan.angles()
    return np.array([[complex(field(flm, plan.spin, t, p)) for p in phi] for t in theta])


class Transforms(unittest.TestCase):
    def test_every_grid_matches_direct_sums(self):
        for (grid, (shape, *angles)), spin in zip(GRIDS.items(), [0, 1, -1, 2, -2, 3]):
            with self.subTest(grid):
                plan, flm = spinsht.Plan(3, spin, grid=grid), coefficients(3, spin)
                self.assertEqual(plan.shape, shape)
                self.assertEqual(spinsht.grid_shape(3, grid), shape)
                self.assertEqual(spinsht.grid_lmax(shape, grid), 3)
                theta, phi = plan.angles()
                self.assertLess(distance([*theta[:2], phi[0]], angles), 1e-15)
                samples = direct_sums(plan, flm)
                self.assertLess(distance(spinsht.inverse(flm, spin, grid=grid), samples), 1e-14)
                self.assertLess(distance(spinsht.forward(samples, spin, grid=grid), flm), 1e-14)

    def test_a_fine_shifted_grid_is_analysed_to_a_low_degree(self):
        plan, flm = spinsht.Plan(3, grid="cc", ntheta=6, nphi=9, phi0=-1), coefficients(3)
        self.assertEqual(plan.angles()[1][0], -1)
        low = spinsht.forward(direct_sums(plan, flm), lmax=2, grid="cc", phi0=-1)
        self.assertLess(distance(low, flm[:9]), 1e-14)

    def test_real_fields(self):
        theta, phi = np.meshgrid(*spinsht.Plan(2).angles(), indexing="ij")
        samples = np.sin(theta) * np.cos(phi)
        flm = np.zeros(9, complex)
        flm[spinsht.index(1, 1)] = -np.sqrt(2 * PI / 3)
        made = spinsht.inverse(flm, real=True)
        self.assertEqual(made.dtype, float)
        self.assertLess(distance(made, samples), 1e-15)
        flm[spinsht.index(1, -1)] = np.sqrt(2 * PI / 3)
        self.assertLess(distance(spinsht.forward(samples), flm), 2e-15)
        self.assertEqual(distance(spinsht.forward(samples, 1), spinsht.forward(samples + 0j, 1)), 0)

    def test_adjoints(self):
        flm, samples = coefficients(6, 2), noise((7, 13), 2)
        self.assertAlmostEqual(np.vdot(samples, spinsht.inverse(flm, 2)),
                               np.vdot(spinsht.inverse_adjoint(samples, 2), flm), 12)
        self.assertAlmostEqual(np.vdot(flm, spinsht.forward(samples, 2)),
                               np.vdot(spinsht.forward_adjoint(flm, 2), samples), 12)

    def test_methods_kernels_and_sources_of_delta(self):
        flm = coefficients(6, 1)
        samples = spinsht.inverse(flm, 1)
        for options, kernel in [({"kernel": "portable"}, "portable"),
                                ({"kernel": "reference", "method": "triangular"}, "reference"),
                                ({"wigner": "risbo", "threads": 3}, "reference")]:
            plan = spinsht.Plan(6, 1, **options)
            self.assertEqual(plan.kernel, kernel)
            self.assertLess(distance(plan.forward(samples), flm), 1e-11)

    def test_the_triangular_method_warns_when_it_is_ruined(self):
        for lmax, spin in [(64, 0), (18, 13), (20, -20)]:
            flm = coefficients(lmax, spin)
            with self.assertWarns(spinsht.InstabilityWarning) as caught:
                ruined = spinsht.forward(spinsht.inverse(flm, spin), spin, method="triangular")
            self.assertEqual(caught.filename, __file__)
            predicted = int(re.search(r"about (\d+) bits", str(caught.warning))[1])
            self.assertAlmostEqual(53 + np.log2(distance(ruined, flm)), predicted, delta=8)

    def test_arrays_pass_without_copies(self):
        plan, flm = spinsht.Plan(100), coefficients(100)
        samples, back = np.empty(plan.shape, complex), np.empty_like(flm)
        flm.flags.writeable = False
        tracemalloc.start()
        self.addCleanup(tracemalloc.stop)
        self.assertIs(plan.inverse(flm, out=samples), samples)
        self.assertIs(plan.forward(samples, out=back), back)
        self.assertLess(tracemalloc.get_traced_memory()[1], flm.nbytes / 8)
        self.assertLess(distance(back, flm), 1e-13)

    def test_any_layout_gives_the_same_result(self):
        samples = np.arange(45).reshape(5, 9) % 7
        expected = spinsht.forward(samples.astype(float))
        unaligned = np.frombuffer(b"\0" + samples.astype(float).tobytes(), offset=1).reshape(5, 9)
        for variant in [samples, samples.tolist(), samples.astype(">f8"), samples.astype("f4"),
                        np.asfortranarray(samples, float), unaligned, np.ma.array(samples),
                        samples.astype(float).repeat(2, axis=1)[:, ::2]]:
            self.assertEqual(distance(spinsht.forward(variant), expected), 0)

    def test_threads_share_a_plan(self):
        plan = spinsht.Plan(40, 2)
        inputs = [coefficients(40, 2, seed) for seed in range(16)]
        with ThreadPoolExecutor(4) as pool:
            for flm, samples in zip(inputs, pool.map(plan.inverse, inputs)):
                self.assertEqual(distance(samples, plan.inverse(flm)), 0)

    def test_a_copy_outlives_its_plan(self):
        plan = copy.copy(spinsht.Plan(0))
        gc.collect()
        spinsht.Plan(5)
        self.assertAlmostEqual(plan.inverse([1]).item(), 0.5 / np.sqrt(PI), 15)

    def test_a_plan_travels_to_other_processes(self):
        plan, flm = spinsht.Plan(40, 2, grid="dh", phi0=1, threads=2), coefficients(40, 2)
        expected = plan.inverse(flm)
        for method in ["fork", "spawn"]:
            with multiprocessing.get_context(method).Pool(1) as pool:
                samples = pool.apply_async(plan.inverse, [flm]).get(timeout=60)
            self.assertEqual(distance(samples, expected), 0)
        self.assertEqual(repr(plan), "Plan(40, 2, grid='dh', phi0=1, threads=2)")
