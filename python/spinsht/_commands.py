"""Runs one of the program's commands. Each keyword becomes the option of that name."""
import ctypes
import numbers
import os
from decimal import Decimal
from typing import Any, Iterable, Mapping, NamedTuple, Sequence, Union

import numpy as np

from . import _host
from ._decimals import decimal_of
from ._errors import (ConvergenceWarning, DataWarning, InstabilityWarning, InvalidArgument,
                      UnknownKeyword, warn)

Path = Union[str, bytes, "os.PathLike[str]"]
STANDARD_OUTPUT = "<output>"
_OPTION_NAMES = {"m": "order"}
_PATH_OPTIONS = {"output", "plot", "errors", "solutions"}


class InMemory(NamedTuple):
    """A file that C reads or writes in our memory. Its name starts with "<"."""

    name: str
    contents: bytes = b""


Operand = Union[Path, InMemory]


def is_path(value: object) -> bool:
    return isinstance(value, (str, bytes, os.PathLike))


def _file_name(file: Operand) -> str:
    """A user's path is a file's name even if it looks like an option or a stream."""
    if isinstance(file, InMemory):
        return file.name
    name = os.fsdecode(file)
    return "./" + name if name.startswith(("-", "<")) else name


def _text(name: str, value: Any) -> str:
    if isinstance(value, InMemory) or name in _PATH_OPTIONS or isinstance(value, os.PathLike):
        return _file_name(value)
    if isinstance(value, str):
        return value
    if value is None and name.endswith("precision"):
        return "double"
    if isinstance(value, np.ndarray):
        return _text(name, value.tolist())
    if isinstance(value, Mapping):
        return ",".join(f"{key}={_text(name, item)}" for key, item in value.items())
    if isinstance(value, Iterable):
        return ",".join(_text(name, item) for item in value)
    if isinstance(value, (numbers.Real, Decimal)) or hasattr(value, "_mpf_"):
        return decimal_of(value)
    raise TypeError(f"{name} cannot be {value!r:.60}")


def _words(options: Mapping[str, Any]) -> list[str]:
    """Flags go last, so that one which needs a value is not given the next option as that."""
    words, flags = [], []
    for name, value in options.items():
        option = "--" + _OPTION_NAMES.get(name, name).rstrip("_").replace("_", "-")
        if isinstance(value, (bool, np.bool_)) and name not in _PATH_OPTIONS:
            flags += [option] if value else []
        elif value is not None:
            words.append(f"{option}={_text(name, value)}")
    return words + flags


def run(command: str, operands: Sequence[Operand] = (), /, *, progress: _host.Progress = False,
        **options: Any) -> dict[str, bytes]:
    """Returns the files that the command wrote in memory, standard output among them."""
    if "help" in options:
        raise UnknownKeyword(f"for its options, run `spinsht {command} --help`")
    names = [_file_name(operand) for operand in operands]
    words = [os.fsencode(word) for word in (command, *names, *_words(options))]
    if any(b"\0" in word for word in words):
        raise InvalidArgument("a path or an option holds a null character")
    given = [file for file in (*operands, *options.values()) if isinstance(file, InMemory)]
    outputs, warnings = _host.call("run", len(words), (ctypes.c_char_p * len(words))(*words),
                                   inputs=dict(given), progress=progress)
    # A doubt about an operand names it first. The other warnings of experiments are about accuracy.
    for message in warnings:
        of_data = command in ("convert", "compare", "vector", "verify")
        of_data = of_data or message.startswith(tuple(names))
        warn([message], ConvergenceWarning if "has not converged" in message else
             DataWarning if of_data else InstabilityWarning)
    return outputs
