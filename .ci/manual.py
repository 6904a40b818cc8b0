"""manual.py PREFIX PAGE...: runs the pages' examples against the spinsht installed under PREFIX.

A page's blocks of sh, c, cpp and python run in order in a scratch folder of its own, and those in
Python share their variables. A block is left out if it calls ./bootstrap or its fence says "skip".
"""
import os
import re
import subprocess
import sys
import tempfile
import textwrap
import time
from pathlib import Path
from typing import Iterator, NamedTuple

FENCE = re.compile(r"^ *```(sh|c|cpp|python)( +skip)? *\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
BUILD_AND_RUN = " -Wall -Wextra -Werror $(pkg-config --cflags --libs spinsht-mp) && ./a.out"
COMMANDS = {
    "sh": "bash -e -o pipefail example.sh",
    "c": "cc -std=c11 example.c" + BUILD_AND_RUN,
    "cpp": "c++ -std=c++11 example.cpp" + BUILD_AND_RUN,
    "python": "python3 -B example.python",
}


class Block(NamedTuple):
    line: int
    language: str
    code: str


def blocks(page: str) -> Iterator[Block]:
    """A block of Python comes with the page's earlier ones."""
    python = ""
    for match in FENCE.finditer(page):
        language, code = match[1], textwrap.dedent(match[3])
        if not match[2] and "./bootstrap" not in code:
            if language == "python":
                code = python = python + code
            yield Block(page.count("\n", 0, match.start()) + 1, language, code)


def furnish(folder: Path, prefix: Path) -> None:
    """Makes the folder look like a source tree after ./bootstrap."""
    (folder / "data").symlink_to(prefix / "share/spinsht")
    (folder / "examples").symlink_to(prefix / "share/doc/spinsht/examples")
    (folder / "build").symlink_to(prefix / "bin")


def passes(page: str, block: Block, folder: Path) -> bool:
    (folder / f"example.{block.language}").write_text(block.code, encoding="utf-8")
    start = time.monotonic()
    result = subprocess.run(["timeout", "120", "sh", "-c", COMMANDS[block.language]], cwd=folder,
                            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                            stderr=subprocess.STDOUT, text=True, errors="replace")
    verdict = "ok" if result.returncode == 0 else "FAILED"
    print(f"{verdict}: {page}:{block.line} ({time.monotonic() - start:.1f} s)", flush=True)
    if result.returncode != 0:
        print(result.stdout[-2000:])
    return result.returncode == 0


def main(installed: str, *pages: str) -> int:
    prefix = Path(installed).resolve()
    os.environ.update(PATH=f"{prefix}/bin:{Path(sys.executable).parent}:{os.environ['PATH']}",
                      PKG_CONFIG_PATH=f"{prefix}/lib/pkgconfig", LD_LIBRARY_PATH=f"{prefix}/lib")
    results = []
    for page in pages:
        with tempfile.TemporaryDirectory() as folder:
            furnish(Path(folder), prefix)
            for block in blocks(Path(page).read_text(encoding="utf-8")):
                results.append(passes(page, block, Path(folder)))
    print(f"tests: {sum(results)} passed, {results.count(False)} failed")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
