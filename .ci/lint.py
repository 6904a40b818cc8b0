"""lint.py BUILD JOBS [PATH...]: formats and linters, on the files that git does not ignore.

clang-tidy sees each C file once for every way in which the Makefile in BUILD compiles it. The
layers are checked on the whole tree, whatever the paths.
"""
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Iterator, NamedTuple

# Make's dry run, where it names a source: `test -f 'a.c' || echo '../'`a.c or ../a.c
COMPILATION = re.compile(r"\bclang (?P<flags>.*) -c -o \S+ (?:`.*`|\S*\.\./)(?P<source>\S+\.c)\b")
# For what this configuration does not compile, such as the examples.
PLAIN_FLAGS = ["-D_XOPEN_SOURCE=700", "-I.", "-Wall", "-Wextra",
               *(f"-I{Path(folder).resolve()}" for folder in (".", "src", "mp", "mp/ball"))]


class Check(NamedTuple):
    name: str
    command: list[str]


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def listed_files(paths: list[str]) -> list[Path]:
    names = output_of("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", *paths)
    return [path for path in map(Path, names.split("\0")) if path.is_file()]


def is_shell_script(path: Path) -> bool:
    with path.open("rb") as file:
        return path.suffix == ".bash" or bool(re.match(rb"#!.*sh$|# shellcheck", file.readline()))


def compilations(build: str) -> dict[str, list[list[str]]]:
    """The flags of each source's compilations."""
    found: dict[str, list[list[str]]] = {}
    dry_run = output_of("make", "-C", build, "-n", "V=1", "everything")
    for flags, source in sorted(set(COMPILATION.findall(dry_run))):
        found.setdefault(source, []).append(shlex.split(flags))
    if not found:
        raise SystemExit("make's dry run shows no compilation")
    return found


def tidy_checks(sources: list[Path], build: str) -> Iterator[Check]:
    known = compilations(build)
    for source in sources:
        standard = "-std=c11" if source.suffix == ".c" else "-std=c++11"
        for flags in known.get(str(source), [[standard, *PLAIN_FLAGS]]):
            variant = [flag for flag in flags if re.match(r"-I.*/(double|mp|ball)$|-m", flag)]
            yield Check(f"clang-tidy {source} {' '.join(variant)}",
                        ["env", "-C", build, "clang-tidy", "--quiet", str(source.resolve()), "--",
                         *flags])


def checks(files: list[Path], build: str) -> Iterator[Check]:
    yield Check("the layers", [sys.executable, ".ci/layers.py"])
    yield Check("the check of the layers", [sys.executable, "-B", ".ci/test_layers.py"])
    python = [path for path in files if path.suffix == ".py"]
    typed = [path for path in python if "tests" not in path.parts]
    for name, command, chosen in [
        ("clang-format", ["clang-format", "--dry-run", "--Werror"],
         [path for path in files if path.suffix in (".c", ".h", ".cpp")]),
        ("shellcheck", ["shellcheck", "--external-sources"], list(filter(is_shell_script, files))),
        ("flake8", [sys.executable, "-m", "flake8"], python),
        ("mypy", [sys.executable, "-m", "mypy", "--config-file=python/pyproject.toml",
                  f"--cache-dir={build}/mypy"], typed),
    ]:
        if chosen:
            yield Check(name, [*command, *map(str, chosen)])
    yield from tidy_checks([path for path in files if path.suffix in (".c", ".cpp")], build)


def passes(check: Check) -> bool:
    result = subprocess.run(check.command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                            text=True, errors="replace")
    if result.returncode != 0:
        print(f"FAILED: {check.name}\n{result.stdout}".replace(os.getcwd() + "/", ""), flush=True)
    return result.returncode == 0


def main(build: str, jobs: str, *paths: str) -> int:
    with ThreadPoolExecutor(int(jobs)) as pool:
        results = list(pool.map(passes, checks(listed_files(list(paths)), build)))
    print(f"tests: {sum(results)} passed, {results.count(False)} failed")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
