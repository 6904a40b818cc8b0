"""referee.py L...: the errors of libsharp, healpy and SciPy, each beside spinsht's own.

A cell is the relative rms error on the paper's real test signal, as `spinsht.verify` measures it.
"""
import ctypes
import ctypes.util
import sys
import warnings
from typing import Any

import healpy  # type: ignore[import]
import numpy as np
from scipy import special  # type: ignore[import]

import spinsht


def by_order(lmax: int) -> list[int]:
    """Where healpy's and libsharp's coefficients are among ours."""
    return [spinsht.index(n, m) for m in range(lmax + 1) for n in range(m, lmax + 1)]


def run_libsharp(forward: bool, alm: Any, samples: Any, lmax: int) -> None:
    """One transform on the Gauss grid, in place."""
    sharp = ctypes.CDLL(ctypes.util.find_library("sharp"))
    grid, layout = ctypes.c_void_p(), ctypes.c_void_p()
    rings, columns = samples.shape
    sharp.sharp_make_gauss_geom_info(rings, columns, ctypes.c_double(0), 1, columns,
                                     ctypes.byref(grid))
    sharp.sharp_make_triangular_alm_info(lmax, lmax, 1, ctypes.byref(layout))
    arrays = [ctypes.byref(ctypes.c_void_p(array.ctypes.data)) for array in (alm, samples)]
    in_double = 16
    sharp.sharp_execute(0 if forward else 1, 0, *arrays, grid, layout, in_double, None, None)
    sharp.sharp_destroy_geom_info(grid)
    sharp.sharp_destroy_alm_info(layout)


def with_libsharp(flm: Any, lmax: int) -> list[Any]:
    ours, theirs = spinsht.inverse(flm, real=True, grid="gl"), np.zeros((lmax + 1, 2 * lmax + 1))
    alm = flm[by_order(lmax)]
    run_libsharp(False, alm, theirs, lmax)
    run_libsharp(True, alm, ours, lmax)
    back = np.zeros_like(flm)
    back[by_order(lmax)] = alm
    for n in range(lmax + 1):
        m = np.arange(1, n + 1)
        back[n * n + n - m] = (-1)**m * back[n * n + n + m].conj()
    return ([spinsht.verify(flm, samples, grid="gl") for samples in (theirs, ours)]
            + [spinsht.verify(result, ours, grid="gl", forward=True)
               for result in (back, spinsht.forward(ours, grid="gl"))])


def with_healpy(flm: Any, lmax: int) -> list[Any]:
    maps = (healpy.alm2map(flm[by_order(lmax)], lmax // 2),
            spinsht.inverse(flm, real=True, nside=lmax // 2))
    return [spinsht.verify(flm, samples, grid="healpix") for samples in maps]


def with_scipy(flm: Any, lmax: int) -> list[Any]:
    theta, phi = np.linspace(0.1, 3, 8), np.linspace(0, 6, 8)
    n = np.sqrt(np.arange(flm.size)).astype(int)
    m = np.arange(flm.size) - n * n - n
    if hasattr(special, "sph_harm_y"):
        theirs = [flm @ special.sph_harm_y(n, m, *point) for point in zip(theta, phi)]
    else:
        theirs = [flm @ special.sph_harm(m, n, *point) for point in zip(phi, theta)]
    return [spinsht.verify(flm, values, points=(theta, phi))
            for values in (np.array(theirs), spinsht.evaluate(flm, theta, phi))]


def main() -> None:
    warnings.simplefilter("ignore", RuntimeWarning)
    rivals = ("libsharp, inverse", "libsharp, forward", "healpy", "SciPy")
    print("| L |", *(f"{name} | ours |" for name in rivals))
    print("| --- " * 9 + "|")
    for lmax in map(int, sys.argv[1:]):
        flm = spinsht.random(lmax, real=True)
        rows = with_libsharp(flm, lmax) + with_healpy(flm, lmax) + with_scipy(flm, lmax)
        print(f"| {lmax} |", *(f"{float(row['err_relrms']):.1e} |" for row in rows))


if __name__ == "__main__":
    main()
