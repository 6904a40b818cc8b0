"""vector and vector_from, against fields whose derivatives are known."""
import unittest

import mpmath
import numpy as np

import spinsht
from oracle import distance


def wind(theta, phi, sin=np.sin, cos=np.cos):
    """On a sphere of radius 3: the stream function −3z, and the potential 3x."""
    return sin(theta) - sin(phi), -cos(theta) * cos(phi)


class Vectors(unittest.TestCase):
    def test_each_grid_gives_the_four_scalars_and_takes_them_back(self):
        for keywords in [{"grid": "gl"}, {"grid": "cc"}, {"nside": 2},
                         {"nside": 2, "nested": True}, {"theta": [2.5, 0.4, 1, 1.9, 1.4]}]:
            theta, phi = spinsht.Plan(3, **keywords).angles()
            theta = theta if "nside" in keywords else theta[:, None]
            east, north = np.broadcast_arrays(*wind(theta, phi))
            x, z = np.broadcast_arrays(np.sin(theta) * np.cos(phi), np.cos(theta))
            flow = spinsht.vector(east, north, radius=3, **keywords)
            for found, expected in zip(flow, (2 * z / 3, -2 * x / 3, -3 * z, 3 * x)):
                self.assertLess(distance(found, expected), 2e-14, keywords)
            back = spinsht.vector_from(2 * z / 3, -2 * x / 3, radius=3, **keywords)
            self.assertLess(distance(np.array(back), np.array([east, north])), 2e-14, keywords)

    def test_a_stack_keeps_its_axes_and_its_bits(self):
        with mpmath.workprec(150):
            theta, phi = spinsht.Plan(2, grid="gl", precision=150).angles()
            sin, cos = (np.frompyfunc(f, 1, 1) for f in (mpmath.sin, mpmath.cos))
            scales = np.array([[1, 2, 3], [4, 5, 6]])[..., None, None]
            east, north = (scales * part for part in wind(theta[:, None], phi, sin, cos))
            flow = spinsht.vector(east, north, radius=3, grid="gl", precision=150)
            self.assertEqual(flow.potential.shape, (2, 3, 3, 5))
            self.assertLess(abs(flow.streamfunction + 3 * scales * cos(theta)[:, None]).max(),
                            1e-42)

    def test_maps_that_do_not_pair_are_refused(self):
        self.assertRaisesRegex(spinsht.InvalidArgument, "different grids", spinsht.vector,
                               np.eye(3, 5), np.eye(4, 7), grid="gl")
