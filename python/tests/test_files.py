"""read and write. Warnings are errors here."""
import contextlib
import os
import tempfile
import unittest
from pathlib import Path

import mpmath
import numpy as np

import spinsht
from oracle import DIPOLE, coefficients, dipole, distance
from spinsht import DataWarning, InvalidArgument


class InFolder(unittest.TestCase):
    def setUp(self):
        stack = contextlib.ExitStack()
        self.addCleanup(stack.close)
        folder = stack.enter_context(tempfile.TemporaryDirectory())
        stack.callback(os.chdir, os.getcwd())
        os.chdir(folder)


class Reading(InFolder):
    def test_a_shipped_file(self):
        earth = spinsht.read("data:earth-topography.csv", lmax=2)
        self.assertEqual((earth.lmax, earth.spin, earth.precision, earth.real, earth.grid),
                         (2, 0, None, True, None))
        self.assertAlmostEqual(earth.values[0], -8465.861)

    def test_a_table_brings_its_grid(self):
        lat, lon = np.arange(-75, 90, 30), np.arange(-170, 180, 30)
        columns = [*np.meshgrid(lon, lat), dipole(lat, lon)]
        np.savetxt("map.xyz", np.reshape(columns, (3, -1)).T, header="lon lat value")
        field = spinsht.read("map.xyz")
        self.assertEqual((field.grid, field.values.shape, field.lmax), ("fejer1", (6, 12), 5))
        self.assertLess(distance(spinsht.forward(field, lmax=1), DIPOLE), 1e-14)

    def test_real_harmonics_take_their_options(self):
        Path("model.sh").write_text("0 0 2 0\n1 0 0 0\n1 1 0 0\n")
        self.assertRaisesRegex(InvalidArgument, "--norm", spinsht.read, "model.sh")
        self.assertAlmostEqual(spinsht.read("model.sh", norm="4pi").values[0], 4 * np.sqrt(np.pi))

    def test_the_programs_warnings_point_at_the_caller(self):
        np.save("map.npy", np.ones((3, 5), "f4"))
        with self.assertWarnsRegex(DataWarning, "map.npy does not state its grid") as caught:
            self.assertEqual(spinsht.read("map.npy").sample_bits, 24)
        self.assertEqual(caught.filename, __file__)

    def test_failures_have_their_kinds(self):
        Path("bad.csv").write_text("l,m,re,im\n0,0,1,0\n1,2,1,0\n")
        for kind, words, path in [(FileNotFoundError, "absent.csv: cannot open", "absent.csv"),
                                  (FileNotFoundError, "no such shipped", "data:absent"),
                                  (OSError, "cannot read", "."),
                                  (InvalidArgument, "bad.csv:3: ", "bad.csv")]:
            with self.subTest(words), self.assertRaisesRegex(kind, words) as caught:
                spinsht.read(path)
            self.assertIsInstance(caught.exception, spinsht.Error)


class Writing(InFolder):
    def test_numpy_reads_what_is_written(self):
        flm = coefficients(3)
        spinsht.write("flm.npy", flm)
        self.assertEqual(distance(np.load("flm.npy"), flm), 0)
        spinsht.write("flm.csv", flm)
        rows = [line for line in Path("flm.csv").read_text().splitlines() if line[0] != "#"]
        self.assertEqual(distance(np.loadtxt(rows[1:], delimiter=",")[:, 2:] @ [1, 1j], flm), 0)

    def test_every_bit_and_any_exponent_come_back(self):
        with mpmath.workprec(333):
            flm = spinsht.random(3, 2, 333) * mpmath.mpf("1e-5000") / 7
        samples = spinsht.inverse(flm, 2, precision=333, grid="cc", phi0="1/3")
        spinsht.write("flm.csv", flm, spin=2)
        spinsht.write("first.csv", samples, spin=2, grid="cc", phi0="0.25")
        spinsht.write("second.csv", spinsht.read("first.csv"))
        for name, values, phi0 in [("flm.csv", flm, None), ("second.csv", samples, 0.25)]:
            field = spinsht.read(name)
            self.assertEqual((field.spin, field.precision, field.phi0), (2, 333, phi0))
            self.assertTrue((field.values == values).all())

    def test_a_path_is_only_a_path(self):
        for name in ["-", "--help", "-o.csv", "<field>", "<result>.array", "a b\n'é\".csv",
                     os.fsdecode(b"\xff.csv")]:
            spinsht.write(name, [3])
            self.assertEqual(os.listdir(), [name])
            self.assertEqual(spinsht.read(Path(name)).values, [3])
            os.remove(name)

    def test_a_failure_leaves_the_old_file(self):
        Path("old.csv").write_text("old")
        for words, values, options in [("no degree below 1", np.ones(4), {"spin": 1}),
                                       ("HEALPix", np.full((1, 1), -1.6375e30), {}),
                                       ("not of the shape", 3, {}),
                                       ("contradicts", spinsht.Field(np.zeros(9), 2), {"spin": 1})]:
            with self.subTest(words), self.assertRaisesRegex(InvalidArgument, words):
                spinsht.write("old.csv", values, **options)
        self.assertRaisesRegex(TypeError, "path first", spinsht.write, np.ones(4), "old.csv")
        self.assertEqual((os.listdir(), Path("old.csv").read_text()), (["old.csv"], "old"))

    def test_guesses_and_losses_are_spoken(self):
        with self.assertWarnsRegex(DataWarning, "does not state its grid"):
            spinsht.write("map.csv", np.eye(6))
        with self.assertWarnsRegex(DataWarning, "holds doubles"):
            spinsht.write("flm.npy", ["0.1"], precision=100)


def can_write(path, field):
    try:
        spinsht.write(path, field)
    except spinsht.Unsupported as absent:
        raise unittest.SkipTest(str(absent))


class OtherGrids(InFolder):
    def test_healpix_keeps_its_order(self):
        pixels = np.arange(48.0)
        can_write("ring.fits", spinsht.Field(pixels, grid="healpix"))
        nested = spinsht.read("ring.fits", nested=True)
        self.assertEqual(list(nested.values[:4]), [13, 5, 4, 0])  # healpy.nest2ring
        self.assertLess(distance(spinsht.forward(nested), spinsht.forward(pixels, nside=2)), 1e-13)
        spinsht.write("again.csv", nested)
        spinsht.write("bare.fits", nested.values, nested=True)
        for path in ("again.csv", "bare.fits"):
            self.assertEqual(list(spinsht.read(path).values), list(pixels))

    def test_own_rings_come_back_with_every_bit(self):
        flm, theta = spinsht.random(2, precision=120), ["0.3", "2.9", "1.1", "1.7"]
        spinsht.write("map.csv", spinsht.inverse(flm, theta=theta, precision=120), theta=theta,
                      precision=120)
        field = spinsht.read("map.csv")
        self.assertEqual((field.grid, float(field.theta[1])), ("rings", 2.9))
        with mpmath.workprec(120):
            self.assertLess(max(abs(spinsht.forward(field) - flm)), 1e-33)

    def test_a_stack_is_leading_axes(self):
        flm = np.array([spinsht.random(3, seed=seed) for seed in range(6)]).reshape(2, 3, 16)
        for field in [spinsht.Field(flm, dims=("time", "level")),
                      spinsht.Field(spinsht.inverse(flm, grid="gl").real, grid="gl",
                                    dims=("time", "level"))]:
            can_write("stack.nc", field)
            back = spinsht.read("stack.nc")
            self.assertEqual((back.dims, back.grid), (field.dims, field.grid))
            np.testing.assert_array_equal(back.values, field.values)
            np.testing.assert_array_equal(
                spinsht.read("stack.nc", select={"time": 1, "level": 2}).values, field.values[1, 2])
            self.assertRaisesRegex(InvalidArgument, "NetCDF", spinsht.write, "stack.csv", field)
