"""Prints the folder for modules below the given prefix, relative to it.

That is one that this interpreter searches if there is any, and else the standard one.
"""
import site
import sys
from pathlib import Path


def module_folder(prefix: Path) -> Path:
    searched = map(Path, [*site.getsitepackages(), site.getusersitepackages()])
    for folder in searched:
        if prefix / "lib" in folder.parents or prefix / "lib64" in folder.parents:
            return folder.relative_to(prefix)
    return Path("lib", "python{}.{}".format(*sys.version_info), "site-packages")


if __name__ == "__main__":
    print(module_folder(Path(sys.argv[1])))
