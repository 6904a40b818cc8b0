"""The commands that give tables. Further keywords are the options that `spinsht COMMAND --help`
lists, with _ for -. Where an option takes a LIST, so does its keyword."""
import json
import math
import numbers
import os
from typing import Any, Iterable, Optional, Sequence, Union

from ._commands import STANDARD_OUTPUT, Operand, run
from ._decimals import value_of
from ._errors import InvalidArgument
from ._host import Progress
from ._precision import Precision
from ._transfer import operand_of, table_of_samples

Row = dict[str, Any]
Integers = Union[int, str, Iterable[int]]  # a text is a LIST, such as "8:512:x2"
Precisions = Union[Precision, Iterable[Precision]]
Names = Union[str, Iterable[str]]


def _document(text: bytes) -> dict[str, Any]:
    """A table as its JSON has it. CSV gives the rows alone."""
    if text.lstrip().startswith(b"{"):
        return dict(json.loads(text.decode(errors="replace"), parse_float=value_of))
    lines = [line.decode() for line in text.splitlines() if not line.startswith(b"#")]
    columns = lines[0].split(",")
    return {"rows": [dict(zip(columns, map(value_of, line.split(",")))) for line in lines[1:]]}


def document_of(outputs: dict[str, bytes], options: dict[str, Any]) -> dict[str, Any]:
    """The table that a command wrote, to standard output or to the user's file."""
    if options.get("output") is None:
        return _document(outputs[STANDARD_OUTPUT])
    if not os.path.isfile(options["output"]):
        raise InvalidArgument("output must be an ordinary file, from which the rows can be read")
    with open(os.fspath(options["output"]), "rb") as file:
        return _document(file.read())


def _rows(command: str, operands: Sequence[Operand] = (), /, **options: Any) -> list[Row]:
    return list(document_of(run(command, operands, **options), options)["rows"])


def sweep(lmax: Optional[Integers], spin: Integers = 0, precision: Precisions = None,
          method: Names = "triangular", trials: int = 5, *, coefficients: Any = None,
          progress: Progress = None, **options: Any) -> list[Row]:
    """Round-trip errors and times, one row for each combination of the lists.

    The signal is the paper's, or else `coefficients`: an array, a Field or a path.
    """
    operands = []
    if coefficients is not None:
        operands = [operand_of("coefficients", coefficients, {})]
    unstated = coefficients is not None and isinstance(spin, int) and spin == 0
    return _rows("sweep", operands, lmax=lmax, spin=None if unstated else spin, precision=precision,
                 method=method, trials=trials, progress=progress, **options)


def condition_table(lmax: Integers, m: Optional[Integers] = None, spin: Integers = 0, *,
                    progress: Progress = None, **options: Any) -> list[Row]:
    """The condition numbers of `spinsht cond`, by default for every order from 0 to lmax."""
    return _rows("cond", lmax=lmax, m=m, spin=spin, progress=progress, **options)


def predict(lmax: Integers, m: Optional[Integers] = None, spin: Integers = 0, *,
            progress: Progress = None, **options: Any) -> list[Row]:
    """The triangular method's loss from closed forms, by default for every order from 0 to lmax."""
    return _rows("predict", lmax=lmax, m=m, spin=spin, progress=progress, **options)


def diagnose(field: Any = None, *, progress: Progress = None, **options: Any) -> dict[str, Any]:
    """Why the triangular method is wrong, and what would do: the JSON of `spinsht diagnose`.

    `field` is a map or coefficients (an array, a Field or a path), or the test signal's lmax.
    """
    if isinstance(field, numbers.Integral) and "lmax" not in options:
        field, options = None, {"lmax": field, **options}
    operands = [] if field is None else [operand_of("field", field, options)]
    options["format"] = "json"
    return document_of(run("diagnose", operands, progress=progress, **options), options)


def compare(a: Any, b: Any, **options: Any) -> Row:
    """The paper's five measures of |a − b|. Each is an array, a Field or a path."""
    operands = [operand_of("a", a, options), operand_of("b", b, options)]
    return _rows("compare", operands, **options)[0]


def verify(flm: Any, samples: Any, *, forward: bool = False, progress: Progress = None,
           **options: Any) -> Row:
    """Judges another program's synthesis of `flm`, or with forward=True its analysis of `samples`.

    Each is an array, a Field or a path. `points=(theta, phi)` gives the places of samples that lie
    on no grid. The result is the row of `spinsht verify`, with the "convention" that fits or None.
    """
    of_flm = {"spin": options.get("spin"), "kind": "coefficients"}
    first = operand_of("flm", flm, of_flm)
    options["spin"] = of_flm["spin"]
    if isinstance(options.get("points"), (tuple, list)):
        theta, phi = options["points"]
        second: Operand = table_of_samples(theta, phi, samples)
        options["points"] = True
    else:
        second = operand_of("samples", samples, options)
    options["format"] = "json"
    table = document_of(run("verify", [first, second], forward=forward, progress=progress,
                            **options), options)
    row = {name: math.inf if cell is None else cell for name, cell in table["rows"][0].items()}
    return {**row, "convention": table["convention"] or None}
