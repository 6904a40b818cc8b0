"""Ties the module to the C library: the one that pkg-config knows, or else a copy of its own."""
import os
import shutil
import subprocess
from pathlib import Path
from typing import Optional

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

TOP = Path(__file__).resolve().parent.parent
LIBRARY_NAMES = ("libspinsht-private.so.1", "libspinsht-private.1.dylib")


def libraries_in(folder: Path) -> list[Path]:
    return [folder / name for name in LIBRARY_NAMES if (folder / name).exists()]


def installed_libdir(version: str) -> Optional[bytes]:
    if not shutil.which("pkg-config"):
        return None
    query = ["pkg-config", "--variable=libdir", f"spinsht-mp >= {version}"]
    libdir = subprocess.run(query, capture_output=True).stdout.strip()
    return libdir if libdir and libraries_in(Path(os.fsdecode(libdir))) else None


def bundle(package: Path) -> None:
    """Copies the library and the shipped files into the package."""
    if not (TOP / "bootstrap").exists():
        raise SystemExit("pkg-config does not find this spinsht, and its sources are not here: "
                         "install the C libraries, and add their folder to $PKG_CONFIG_PATH")
    subprocess.run(["sh", TOP / "bootstrap", "--no-install", "libraries"], check=True)
    built = Path(TOP, os.environ.get("SPINSHT_BUILD", "build"), ".libs")
    if not libraries_in(built):
        raise SystemExit(f"{built.parent} is configured without shared libraries: name another "
                         "folder in $SPINSHT_BUILD")
    shutil.copy(libraries_in(built)[0], package)
    shutil.copytree(TOP / "data", package / "data")
    (package / "datadir.txt").write_text("data")


class BuildWithLibraries(build_py):  # type: ignore[misc]
    def run(self) -> None:
        package = Path(self.build_lib, "spinsht")
        shutil.rmtree(package, ignore_errors=True)  # an earlier build may have chosen otherwise
        super().run()
        package.mkdir(parents=True, exist_ok=True)
        libdir = installed_libdir(self.distribution.get_version())
        if libdir is None:
            bundle(package)
        (package / "libdir.txt").write_bytes(libdir or b".")


class PlatformDistribution(Distribution):  # type: ignore[misc]
    def has_ext_modules(self) -> bool:
        """Marks the wheel as one for this platform alone."""
        return True


setup(cmdclass={"build_py": BuildWithLibraries}, distclass=PlatformDistribution)
