"""Ties the module to the C libraries: those that pkg-config knows, or else a copy of its own."""
import os
import shutil
import subprocess
from pathlib import Path
from typing import Optional

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

TOP = Path(__file__).resolve().parent.parent


def installed_libdir(version: str) -> Optional[bytes]:
    if not shutil.which("pkg-config"):
        return None
    query = ["pkg-config", "--variable=libdir", f"spinsht-mp >= {version}"]
    return subprocess.run(query, capture_output=True).stdout.strip() or None


def bundle_libraries(package: Path) -> None:
    if not (TOP / "bootstrap").exists():
        raise SystemExit("pkg-config does not find spinsht-mp, and its sources are not here: "
                         "install the C libraries, and add their folder to $PKG_CONFIG_PATH")
    subprocess.run(["sh", TOP / "bootstrap", "--no-install", "libraries"], check=True)
    built = Path(TOP, os.environ.get("SPINSHT_BUILD", "build"), ".libs")
    for library in [*built.glob("libspinsht*.so.1"), *built.glob("libspinsht*.1.dylib")]:
        shutil.copy(library, package)


class BuildWithLibraries(build_py):  # type: ignore[misc]
    def run(self) -> None:
        package = Path(self.build_lib, "spinsht")
        shutil.rmtree(package, ignore_errors=True)  # an earlier build may have chosen otherwise
        super().run()
        package.mkdir(parents=True, exist_ok=True)
        libdir = installed_libdir(self.distribution.get_version())
        if libdir is None:
            bundle_libraries(package)
        (package / "libdir.txt").write_bytes(libdir or b".")


class PlatformDistribution(Distribution):  # type: ignore[misc]
    def has_ext_modules(self) -> bool:
        """Marks the wheel as one for this platform alone."""
        return True


setup(cmdclass={"build_py": BuildWithLibraries}, distclass=PlatformDistribution)
