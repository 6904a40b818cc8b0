"""Files that healpy, xarray and netCDF4 write, and ours as they read them."""
import subprocess
import sys
import tempfile
import unittest
import warnings
from pathlib import Path

import numpy as np
from oracle import distance, from_healpy

import spinsht

with warnings.catch_warnings():
    warnings.simplefilter("ignore")
    try:
        import healpy
    except ImportError:
        healpy = None
    try:
        import netCDF4
        import xarray
    except ImportError:
        xarray = None

WMAP = Path("/usr/share/healpy/test/data/wmap_band_iqumap_r9_7yr_W_v4_udgraded32.fits")
LAT, LON = np.arange(-75, 90, 30.0), np.arange(-180, 180, 30.0)


def wave(lat=LAT, lon=LON):
    lat, lon = np.radians(lat)[:, None], np.radians(lon)
    return np.cos(lat) * np.sin(lon) + np.sin(lat)


class InFolder(unittest.TestCase):
    extension = ""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.path = Path(folder.name) / ("field" + self.extension)
        try:
            spinsht.write(self.path, spinsht.random(1, real=True))
        except spinsht.Unsupported as lack:
            self.skipTest(str(lack))


@unittest.skipUnless(healpy, "healpy is not installed")
class Healpy(InFolder):
    extension = ".fits.gz"
    maps = np.random.default_rng(5).normal(size=(3, 12 * 16**2))

    def test_its_maps_are_read_in_either_order_and_any_cells(self):
        for nested in (False, True):
            for cells in (False, True):
                stored = healpy.reorder(self.maps, r2n=True) if nested else self.maps
                healpy.write_map(str(self.path), stored, nest=nested, fits_IDL=cells,
                                 dtype=float, overwrite=True)
                self.assertEqual(distance(spinsht.read(self.path, spin=0).values, self.maps[0]), 0)
                self.assertEqual(distance(spinsht.read(self.path, spin=2).values,
                                          self.maps[1] + 1j * self.maps[2]), 0)

    def test_it_reads_our_maps(self):
        spinsht.write(self.path, self.maps[0], grid="healpix")
        self.assertEqual(distance(healpy.read_map(str(self.path)), self.maps[0]), 0)
        spinsht.write(self.path, self.maps[1] + 1j * self.maps[2], grid="healpix", spin=2)
        maps, header = healpy.read_map(str(self.path), field=None, h=True)
        self.assertEqual(distance(maps[-2:], self.maps[1:]), 0)
        self.assertEqual(dict(header)["POLCCONV"], "COSMO")

    @unittest.skipUnless(WMAP.exists(), "healpy-data is not installed")
    def test_wmap_has_healpys_coefficients(self):
        alm = healpy.map2alm(healpy.read_map(str(WMAP), field=None, dtype=float), 64, iter=40)
        found = (spinsht.forward(spinsht.read(WMAP, spin=0)),
                 *spinsht.split_eb(spinsht.forward(spinsht.read(WMAP, spin=2))))
        self.assertLess(distance(found, [from_healpy(one, 64) for one in alm]), 1e-12)


@unittest.skipUnless(xarray, "xarray or netCDF4 is not installed")
class Netcdf(InFolder):
    extension = ".nc"

    def save(self, values, coordinates, dims=("lat", "lon"), **encoding):
        data = xarray.Dataset({"z": (dims, values)}, coordinates)
        data.to_netcdf(self.path, engine="netcdf4", encoding={"z": encoding})

    def assert_wave(self, tolerance):
        flm = spinsht.forward(spinsht.read(self.path), lmax=1)
        side = 1j * np.sqrt(2 * np.pi / 3)
        self.assertLess(distance(flm, [0, side, np.sqrt(4 * np.pi / 3), side]), tolerance)

    def assert_refused(self, words):
        self.assertRaisesRegex(spinsht.InvalidArgument, words, spinsht.read, self.path)

    def test_coordinates_have_any_order_direction_and_name(self):
        rng = np.random.default_rng(1)
        for lat, lon in ((LAT, LON), (LAT[::-1], LON[::-1] % 360), (LAT, rng.permutation(LON))):
            self.save(wave(lat, lon).T, {"a": ("a", lon, {"units": "degrees_east"}),
                                         "b": ("b", lat, {"standard_name": "latitude"})},
                      ("a", "b"))
            self.assert_wave(1e-14)

    def test_packed_values_are_unpacked(self):
        self.save(wave(), {"lat": LAT, "lon": LON}, dtype="int16", scale_factor=1e-4,
                  add_offset=0.5, _FillValue=-32768, zlib=True)
        self.assert_wave(1e-4)

    def test_hdf5_prints_nothing_on_any_thread(self):
        self.save(wave(), {"lat": LAT, "lon": LON})
        script = "import netCDF4, spinsht, sys; [spinsht.read(sys.argv[1]) for _ in range(3)]"
        run = subprocess.run([sys.executable, "-B", "-c", script, self.path], capture_output=True)
        self.assertEqual((run.returncode, run.stderr), (0, b""))

    def test_missing_samples_are_counted_or_filled(self):
        values = wave()
        values[1, 2:4] = np.nan
        for marker in ("_FillValue", "missing_value"):
            self.save(values, {"lat": LAT, "lon": LON}, **{"_FillValue": None, marker: -7.0})
            self.assert_refused(r"lat -45, lon -120 is missing .*\(2 in all")
            filled = spinsht.read(self.path, fill=123).values
            self.assertEqual(np.count_nonzero(filled == 123), 2)

    def test_other_kinds_of_grid_are_refused_by_name(self):
        self.save(wave(LAT / 3), {"lat": LAT / 3, "lon": LON})
        self.assert_refused("regional")
        self.save(wave(), {"lat": LAT, "lon": LON / 4})
        self.assert_refused("regional")
        lat, lon = np.meshgrid(LAT, LON, indexing="ij")
        self.save(wave(), {"lat": (("j", "i"), lat + lon / 100), "lon": (("j", "i"), lon)},
                  ("j", "i"))
        self.assert_refused("curvilinear")
        lon = np.concatenate([np.arange(n) * 360 / n for n in (4, 8, 8, 4)])
        lat = np.repeat([60.0, 20, -20, -60], (4, 8, 8, 4))
        self.save(lat, {"lat": ("i", lat), "lon": ("i", lon)}, ("i",))
        self.assert_refused("reduced")

    def test_a_huge_header_is_refused(self):
        with netCDF4.Dataset(self.path, "w") as file:
            for name in ("lat", "lon"):
                file.createDimension(name, 2**30)
                file.createVariable(name, "f8", name, chunksizes=[16])
            file.createVariable("z", "f8", ("lat", "lon"), chunksizes=[16, 16])
        self.assertRaises((spinsht.InvalidArgument, spinsht.OutOfMemory), spinsht.read, self.path)

    def test_xarray_opens_what_we_write(self):
        flm = spinsht.random(3, spin=1)
        spinsht.write(self.path, flm, spin=1)
        with xarray.open_dataset(self.path) as file:
            self.assertEqual(complex(*file["f"].sel(l=2, m=-1).values), flm[spinsht.index(2, -1)])
        spinsht.write(self.path, wave(LAT[::-1], LON + 180), grid="fejer1")
        with xarray.open_dataset(self.path) as file:
            self.assertEqual(distance(file["f"].values, wave(file["lat"].values.round(9),
                                                             file["lon"].values.round(9))), 0)
