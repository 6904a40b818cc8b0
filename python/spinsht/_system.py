"""One order's linear system, and the comparison of solvers. Matrices cross as Matrix Market text,
whose decimals read back to the same bits."""
import dataclasses
import math
from decimal import Decimal
from typing import Any, Iterable, NamedTuple, Optional

import numpy as np

from ._arithmetic import Array, Numbers, as_array
from ._commands import InMemory, Operand, is_path, run
from ._errors import InvalidArgument
from ._host import Progress
from ._precision import Precision, arithmetic_holding, arithmetic_of
from ._tables import Precisions, Row, document_of
from ._transfer import operand_of

_FOLDER = InMemory("<folder>")


class _Matrix(NamedTuple):
    values: Array
    comments: dict[str, str]


def _matrix_from(contents: bytes) -> _Matrix:
    """Of the program's own files, which are general arrays."""
    banner, *lines = contents.decode(errors="replace").splitlines()
    comments = dict(line[2:].split(": ", 1) for line in lines if line[0] == "%" and ": " in line)
    size, *rows = (line for line in lines if line[0] != "%")
    words, kind = " ".join(rows).split(), banner.split()[3]
    if kind == "integer":
        values = np.array([int(Decimal(word)) for word in words], object)
    else:
        values = arithmetic_of(comments["precision"]).from_decimals(words, real=kind == "real")
    height, width = map(int, size.split())
    return _Matrix(values.reshape(width, height).T.copy(), comments)


def _matrices_in(outputs: dict[str, bytes]) -> dict[str, _Matrix]:
    start, end = _FOLDER.name + "/", ".mtx"
    return {name[len(start):-len(end)]: _matrix_from(contents) for name, contents in outputs.items()
            if name.startswith(start) and name.endswith(end) and contents}


def _squeezed(values: Array) -> Array:
    return values[:, 0] if values.shape[1] == 1 else values


def _matrix_operand(name: str, given: Numbers, comments: dict[str, str],
                    wanted: Precision = None) -> Operand:
    if is_path(given):
        return given  # type: ignore[no-any-return]
    values = as_array(given)
    if values.ndim not in (1, 2):
        raise InvalidArgument(f"{name} must have one or two dimensions, not {values.ndim}")
    arithmetic = arithmetic_holding(values, wanted)
    if "precision" in comments and values.dtype == object:
        arithmetic = arithmetic_of(comments["precision"])
    real = arithmetic.is_real(values)
    words = arithmetic.decimals(values.T, real)
    stated = {"format": "spinsht matrix 1", **comments,
              "precision": arithmetic.precision or "double"}
    lines = [f"%%MatrixMarket matrix array {'real' if real else 'complex'} general",
             *(f"% {key}: {value}" for key, value in stated.items()),
             f"{values.shape[0]} {values.shape[1] if values.ndim == 2 else 1}",
             *(words if real else map(" ".join, zip(words[::2], words[1::2]))), ""]
    return InMemory(f"<{name}>", "\n".join(lines).encode())


@dataclasses.dataclass(frozen=True, eq=False)
class System:
    """matrix @ solution = rhs, for one order. The columns are the degrees from max(|m|, |spin|)."""

    matrix: Array
    rhs: Array
    solution: Optional[Array]  # None for a map, whose true coefficients are not known
    lmax: int
    m: int
    spin: int
    precision: Optional[int]  # None is double
    more: dict[str, Array]  # the command's other files by name, such as those of exact=True
    _comments: dict[str, dict[str, str]] = dataclasses.field(repr=False)


def system(lmax: Optional[int], m: int, spin: int = 0, precision: Precision = None, *,
           field: Any = None, **options: Any) -> System:
    """The system of `spinsht system`, whose options are the further keywords, with every bit.

    It is that of the test signal, or else of `field`: a map or coefficients, as an array, a Field
    or a path.
    """
    options.update(lmax=lmax, m=m, spin=spin or None, precision=precision)
    operands = [] if field is None else [operand_of("field", field, options)]
    files = _matrices_in(run("system", operands, output=_FOLDER, **options))
    comments = {name: file.comments for name, file in files.items()}
    stated, matrix = comments["matrix"], files.pop("matrix").values
    arrays = {name: file.values if file.values.shape == matrix.shape != (1, 1)
              and name not in ("rhs", "solution") else _squeezed(file.values)
              for name, file in files.items()}
    return System(matrix, arrays.pop("rhs"), arrays.pop("solution", None), int(stated["L"]),
                  int(stated["m"]), int(stated["spin"]),
                  arithmetic_of(stated["precision"]).precision, arrays, comments)


def _widest(precisions: Precisions) -> Optional[int]:
    """At which fractions and decimals are taken. C will find any fault in the list."""
    items = precisions.split(",") if isinstance(precisions, str) else precisions
    try:
        return max(arithmetic_of(item).bits for item in
                   (items if isinstance(items, Iterable) else [items]))
    except (TypeError, ValueError):
        return None


def solve(matrix: Any, rhs: Numbers = None, solution: Numbers = None, *,
          precision: Precisions = None, solutions: Any = False, progress: Progress = None,
          **options: Any) -> list[Row]:
    """Compares solvers as `spinsht solve` does, whose options are the further keywords.

    It takes a System, a folder, or a matrix, its right-hand side and perhaps the true solution, as
    arrays or paths. With solutions=True each row also has its solver's result, as "solution",
    which is None after a failure.
    """
    comments: dict[str, dict[str, str]] = {}
    if isinstance(matrix, System):
        comments = matrix._comments
        rhs = matrix.rhs if rhs is None else rhs
        matrix, solution = matrix.matrix, matrix.solution if solution is None else solution
    if rhs is None and (solution is not None or not is_path(matrix)):
        raise InvalidArgument("a matrix needs its right-hand side too")
    if isinstance(precision, Iterable) and not isinstance(precision, str):
        precision = list(precision)
    wanted = _widest(precision)
    given = {"matrix": matrix, "rhs": rhs, "solution": solution}
    operands = [_matrix_operand(name, values, comments.get(name, {}), wanted)
                for name, values in given.items() if values is not None]
    outputs = run("solve", operands, precision=precision, progress=progress,
                  solutions=_FOLDER if solutions is True else solutions or None, **options)
    rows = list(document_of(outputs, options)["rows"])
    if solutions is True:
        # A solver that fails has no residual, and writes nothing.
        found = iter(_matrices_in(outputs).values())
        for row in rows:
            failed = row["residual"] in (None, math.inf)
            row["solution"] = None if failed else _squeezed(next(found).values)
    return rows
