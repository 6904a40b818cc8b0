"""layers.py [ROOT]: checks that includes go down only, and that none form a cycle.

It prints each fault that it finds in the C sources below ROOT, and fails if there is any.
"""
import graphlib
import os
import re
import subprocess
import sys
from fnmatch import fnmatch
from pathlib import Path, PurePosixPath
from typing import Callable, Iterator, NamedTuple, Optional

# From the top down. A folder may include from its own row and from those below it.
LAYERS = [
    ["tests/*", "examples"],
    ["cli"],
    ["experiments/*"],
    ["src/plot"],
    ["src/io"],
    ["src/io/formats"],
    ["src/io/grid"],
    ["src/io/text"],
    ["src/io/stream"],
    ["src/field"],
    ["src/double/api", "src/double/steps", "mp/api", "mp/condition", "mp/ball/api"],
    ["src/core", "src/core/condition"],
    ["src/double", "src/double/simd", "mp", "mp/fixed", "mp/ball"],
    ["src/backend"],
    ["src/base"],
    ["src"],
]
# The subfolders of these count as the folder itself.
UNDIVIDED = ["src/io/formats", "src/field"]
# Includes that go down, but that would tie one arithmetic to the core or to the other.
FORBIDDEN = [("src/core", "src/double"), ("src/core", "mp"), ("src/double", "mp"),
             ("mp", "src/double")]
# The include path picks a back end's arith.h, so that name stands for the interface.
ARITHMETIC = "src/backend/arith.h"

INCLUDE = re.compile(r'^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]+)[">]', re.MULTILINE)
Sources = dict[str, str]  # the text of each file, by its path


class Include(NamedTuple):
    source: str
    line: int
    header: str

    def __str__(self) -> str:
        return f"{self.source}:{self.line} includes {self.header}"


def is_below(path: str, folder: str) -> bool:
    return path.startswith(folder + "/")


def folder_of(path: str) -> str:
    return next((f for f in UNDIVIDED if is_below(path, f)), os.path.dirname(path))


def module_of(path: str) -> str:
    return str(PurePosixPath(path).with_suffix(""))


def depth_of(path: str) -> Optional[int]:
    return next((depth for depth, row in enumerate(LAYERS)
                 if any(fnmatch(folder_of(path), pattern) for pattern in row)), None)


def resolve(name: str, source: str, sources: Sources) -> Optional[str]:
    """The project's file that an include names, or None for the system's."""
    if name == "arith.h":
        return ARITHMETIC
    places = (os.path.normpath(os.path.join(base, name))
              for base in (os.path.dirname(source), "src", ""))
    return next((place for place in places if place in sources), None)


def includes_in(sources: Sources) -> Iterator[Include]:
    for source, text in sorted(sources.items()):
        for match in INCLUDE.finditer(text):
            if header := resolve(match[1], source, sources):
                yield Include(source, text.count("\n", 0, match.start()) + 1, header)


def direction_faults(includes: list[Include]) -> Iterator[str]:
    for include in includes:
        upper, lower = depth_of(include.source), depth_of(include.header)
        if upper is not None and lower is not None and lower < upper:
            yield f"{include}, which is above it"
        elif any(is_below(include.source, a) and is_below(include.header, b) for a, b in FORBIDDEN):
            yield f"{include}, which belongs to one arithmetic"


def cycle_faults(includes: list[Include], kind: str, node: Callable[[str], str]) -> Iterator[str]:
    """Reports a cycle, takes one of its edges away, and looks again."""
    edges: dict[str, dict[str, Include]] = {}
    for include in includes:
        if node(include.source) != node(include.header):
            edges.setdefault(node(include.source), {}).setdefault(node(include.header), include)
    while True:
        try:
            graphlib.TopologicalSorter(edges).prepare()
            return
        except graphlib.CycleError as error:
            cycle = error.args[1][::-1]
            steps = [str(edges[a][b]) for a, b in zip(cycle, cycle[1:])]
            yield "\n    ".join([f"a cycle of {kind}:", *steps])
            del edges[cycle[0]][cycle[1]]


def faults_in(sources: Sources) -> list[str]:
    includes = list(includes_in(sources))
    unknown = {folder_of(path) for path in sources if depth_of(path) is None}
    return [*(f"{folder}/ has no row in .ci/layers.py" for folder in sorted(unknown)),
            *direction_faults(includes),
            *cycle_faults(includes, "folders", folder_of),
            *cycle_faults(includes, "modules", module_of)]


def main(root: str = ".") -> int:
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard",
               "*.c", "*.h", "*.cpp"]
    names = subprocess.run(listing, cwd=root, check=True, stdout=subprocess.PIPE, text=True).stdout
    sources = {name: Path(root, name).read_text("utf-8", "replace")
               for name in names.split("\0") if Path(root, name).is_file()}
    faults = faults_in(sources) if sources else [f"there are no sources in {root}"]
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
