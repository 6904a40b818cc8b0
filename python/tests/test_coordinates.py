"""xarray's DataArray. Warnings are errors here, so a call outside assertWarns must be silent."""
import unittest

import numpy as np

import spinsht
from oracle import DIPOLE, dipole, distance
from spinsht import DataWarning

try:
    import xarray
except ImportError:
    xarray = None

LAT, LON = np.linspace(90, -90, 7), np.arange(0, 360, 30.0)


def labelled(lat=LAT, lon=LON):
    return xarray.DataArray(dipole(lat, lon), coords={"lat": lat, "lon": lon}, dims=["lat", "lon"])


@unittest.skipUnless(xarray, "xarray is not installed")
class Coordinates(unittest.TestCase):
    def assert_dipole(self, samples, **options):
        flm = spinsht.forward(samples, lmax=1, **{"grid": "cc", **options})
        self.assertLess(distance(flm, DIPOLE), 1e-14)

    def test_a_map_in_the_grids_order_is_silent(self):
        self.assert_dipole(labelled())
        self.assert_dipole(labelled(lon=LON - 180), phi0=-np.pi)
        self.assert_dipole(xarray.DataArray(dipole(LAT, LON)))
        self.assert_dipole(xarray.DataArray(dipole(LAT, LON), {"y": range(7), "x": range(12)}))
        lon = np.arange(11) * 360 / 11
        self.assert_dipole(labelled(lon=lon).assign_coords(lon=lon.round(2).astype("f4")))

    def test_any_order_is_followed_aloud(self):
        plan = spinsht.Plan(1, grid="cc", ntheta=7, nphi=12, precision=64)
        for samples, words in [(labelled(LAT[::-1]), "north first"),
                               (labelled().T, "transposed"),
                               (labelled().T.drop_vars(["lat", "lon"]), "transposed"),
                               (labelled(lon=LON - 180), "east from 0"),
                               (labelled(lon=LON[::-1]), "east from 0"),
                               (labelled(LAT[::-1], (LON + 90) % 360).T, "transposed and put")]:
            with self.assertWarnsRegex(DataWarning, words):
                self.assert_dipole(samples)
            with self.assertWarnsRegex(DataWarning, words):
                self.assertLess(distance(plan.forward(samples), DIPOLE), 1e-14)

    def test_axes_go_by_many_names(self):
        south_first = labelled(LAT[::-1])
        described = south_first.rename(lat="row")
        described["row"].attrs["units"] = "degrees_north"
        for samples in [south_first.rename(lat="Latitude", lon="LONGITUDE"), described,
                        south_first.rename(lat="y", lon="x"), south_first.swap_dims(lat="ring"),
                        south_first.rename(lat="theta", lon="phi").assign_coords(
                            theta=np.radians(90 + LAT), phi=np.radians(LON))]:
            with self.assertWarnsRegex(DataWarning, "north first"):
                self.assert_dipole(samples)

    def test_other_grids_are_named(self):
        gauss = np.degrees(np.arcsin(np.polynomial.legendre.leggauss(6)[0]))[::-1]
        for samples, grid, words in [(labelled(np.arange(75, -90, -30)), "cc", "'fejer1'"),
                                     (labelled(lon=LON + 15), "mcewen", "fit 'mwss' or 'cc'"),
                                     (labelled(gauss), "fejer1", "fit 'gl'"),
                                     (labelled(LAT / 2), "cc", "no known grid"),
                                     (labelled(lon=LON + 15), "cc", r"phi0=math.radians\(15\)"),
                                     (labelled(lon=np.arange(0, 361, 30)), "cc", "repeats"),
                                     (labelled(lon=LON / 2), "cc", "not equal steps")]:
            with self.subTest(words), self.assertWarnsRegex(DataWarning, words):
                spinsht.forward(samples, grid=grid)
        self.assert_dipole(labelled(lon=LON + 15), phi0=np.radians(15))

    def test_coordinates_choose_the_grid_in_silence(self):
        gauss = np.degrees(np.arcsin(np.polynomial.legendre.leggauss(6)[0]))
        for samples in [labelled(), labelled(gauss), labelled(LAT[:-1]), labelled(lon=LON - 173).T,
                        labelled(np.arange(-75, 90, 30), LON + 15),
                        labelled(gauss).assign_coords(lat=gauss.astype("f4")),
                        labelled(lon=np.arange(-180, 181, 30))]:
            self.assert_dipole(samples, grid=None)
        self.assert_dipole(labelled(lon=LON + 7.5), grid=None, precision=100)

    def test_a_stack_may_have_its_axes_anywhere(self):
        stack = (labelled(LAT[::-1]) * xarray.DataArray([1, 2], dims="time")).transpose(
            "lon", "time", "lat")
        self.assertLess(distance(spinsht.forward(stack, lmax=1), np.outer([1, 2], DIPOLE)), 1e-14)

    def test_a_region_is_refused_by_that_name(self):
        self.assertRaisesRegex(spinsht.InvalidArgument, "regional", spinsht.forward,
                               labelled(lon=LON / 4))

    def test_a_wind_brings_its_grid(self):
        east = labelled(LAT[::-1]) * 0 + np.cos(np.radians(labelled().lat))
        flow = spinsht.vector(east, 0 * east, radius=2)
        self.assertLess(distance(flow.vorticity, np.sin(np.radians(LAT))[:, None]), 1e-14)
