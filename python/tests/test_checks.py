"""Warnings are errors here, so a call outside assertWarns must be silent."""
import unittest

import numpy as np

import spinsht
from oracle import DIPOLE, coefficients, dipole, distance
from spinsht import DataWarning, InstabilityWarning, InvalidArgument, Plan

LAT, LON = np.linspace(90, -90, 5), np.arange(0, 360, 45)


def analyses(shape):
    """Every way in for a map on the grid cc."""
    for precision in [None, 64]:
        plan = Plan(1, grid="cc", ntheta=shape[0], nphi=shape[1], precision=precision)
        yield from [plan.forward, plan.inverse_adjoint]
        for function in [spinsht.forward, spinsht.inverse_adjoint]:
            yield lambda samples: function(samples, grid="cc", precision=precision)


class Maps(unittest.TestCase):
    def test_reserved_fill_values_are_refused_with_their_place(self):
        for fill, name in [(-1.6375e30, "HEALPix"), (9.96921e36, "netCDF")]:
            for dtype in ["f8", "f4", "c16"]:
                samples = dipole(LAT, LON).astype(dtype)
                samples[2, 3] = fill
                for analyse in analyses(samples.shape):
                    self.assertRaisesRegex(InvalidArgument, rf"\[2, 3\].*{name}", analyse, samples)

    def test_likely_fill_values_are_warned_of(self):
        for fill in [1e34, -1e10, -9999, -32768j]:
            samples = dipole(LAT, LON) + 0 * fill
            samples[1, 2:5] = fill
            for analyse in analyses(samples.shape):
                with self.assertWarnsRegex(DataWarning, r"\[1, 2\].*2 more") as caught:
                    analyse(samples)
                self.assertEqual(caught.filename, __file__)

    def test_large_maps_masks_and_spikes_are_silent(self):
        flm = spinsht.forward(1e34 * dipole(LAT, LON), lmax=1, grid="cc")
        self.assertLess(distance(flm / 1e34, DIPOLE), 1e-14)
        for spike in np.eye(40).reshape(40, 5, 8):
            self.assertEqual(distance(spinsht.forward(spike > 0, grid="cc"),
                                      spinsht.forward(spike, grid="cc")), 0)

    def test_masked_rows_are_refused(self):
        rows = list(np.ma.masked_greater(dipole(LAT, LON), 2))
        for analyse in analyses((5, 8)):
            self.assertRaisesRegex(InvalidArgument, "masked", analyse, rows)

    def test_a_repeated_column(self):
        samples = dipole(LAT, np.arange(0, 361, 45))
        for analyse in analyses(samples.shape):
            self.assertWarnsRegex(DataWarning, r"samples\[:, :-1\]", analyse, samples)
        flm = spinsht.forward(samples[:, :-1], lmax=1, grid="cc")
        self.assertLess(distance(flm, DIPOLE), 1e-14)
        spinsht.forward(samples, grid="cc", nphi=9)

    def test_shapes_of_other_things(self):
        for shape, grid, words, answer in [((8, 8), "dh", "SHTOOLS", {"ntheta": 8}),
                                           ((9, 17), "dh", "SHTOOLS", {"ntheta": 9}),
                                           ((50, 3), "cc", "table of lon", {"nphi": 3}),
                                           ((19, 36), None, "give grid=", {"grid": "mcewen"})]:
            with self.assertWarnsRegex(DataWarning, words):
                spinsht.forward(np.ones(shape), grid=grid)
            spinsht.forward(np.ones(shape), **{"grid": grid, **answer})

    def test_the_triangular_method_counts_the_bits_of_the_samples(self):
        samples = np.arange(13 * 25).reshape(13, 25) % 7
        with self.assertWarnsRegex(InstabilityWarning, "samples have only 24"):
            spinsht.forward(samples.astype("f4"), method="triangular")
        spinsht.forward(samples.astype("i4"), method="triangular")
        with self.assertWarnsRegex(InstabilityWarning, "samples have only 53"):
            spinsht.forward(np.ones((31, 61)), method="triangular", precision=200)
        with self.assertWarnsRegex(InstabilityWarning, "resolves degree 12"):
            spinsht.forward(samples, lmax=4, method="triangular")


class Coefficients(unittest.TestCase):
    def test_healpys_order(self):
        for lmax in [7, 48]:
            alm = np.zeros((lmax + 1) * (lmax + 2) // 2, complex)
            alm[[0, 2, lmax + 1]] = 5, 1, 2 + 3j
            for function in [spinsht.inverse, spinsht.forward_adjoint, spinsht.eth,
                             spinsht.spectrum, lambda flm: spinsht.rotate(flm, 1, 2, 3),
                             lambda flm: spinsht.evaluate(flm, 1, 2, precision=64)]:
                self.assertWarnsRegex(DataWarning, "healpy's order", function, alm)
        for function in [spinsht.inverse, Plan(8).inverse]:
            self.assertRaisesRegex(InvalidArgument, "healpy .* lmax 8", function, np.ones(45))
        spinsht.inverse(coefficients(5))
        spinsht.inverse(spinsht.forward(spinsht.inverse(coefficients(5), real=True)))

    def test_degrees_below_the_spin(self):
        with self.assertWarnsRegex(DataWarning, "no degree below 2"):
            samples = spinsht.inverse(coefficients(3), -2)
        self.assertEqual(distance(samples, spinsht.inverse(coefficients(3, -2), -2)), 0)
