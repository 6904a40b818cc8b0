"""Python as the program's host (src/base/host.h): it lends files and hears messages.

C runs on a thread of its own, and its callbacks only fill a queue. The caller's thread waits on
that queue, so Ctrl-C, warnings and the user's own callback all happen there, in plain Python.
"""
import ctypes
import enum
import errno
import logging
import os
import queue
import re
import sys
import threading
from typing import Callable, Mapping, NamedTuple, Optional, Union

from ._errors import (Error, FileError, FileNotFound, InvalidArgument, NotFinite, OutOfMemory,
                      UnknownKeyword, Unsupported)
from ._library import EXCEPTIONS, describe, function

Progress = Union[None, bool, Callable[[float], object]]
_WAKE_SECONDS = 0.1  # a signal that another thread receives does not end a wait


class _Message(enum.IntEnum):
    WARNING = 0
    NOTE = 1
    PROGRESS = 2
    ERROR = 3
    USAGE_ERROR = 4


class _File(ctypes.Structure):
    _fields_ = [("name", ctypes.c_char_p), ("bytes", ctypes.c_void_p), ("size", ctypes.c_size_t)]


_Tell = ctypes.CFUNCTYPE(None, ctypes.c_int, ctypes.c_char_p, ctypes.c_double)
_Take = ctypes.CFUNCTYPE(None, ctypes.POINTER(_File))


class _Host(ctypes.Structure):
    _fields_ = [("inputs", ctypes.POINTER(_File)), ("input_count", ctypes.c_size_t),
                ("tell", _Tell), ("take", _Take), ("cancelled", ctypes.c_int)]


class Outcome(NamedTuple):
    outputs: dict[str, bytes]
    warnings: list[str]


# The program's errors are sentences, and their ends say of what kind they are.
_KINDS: list[tuple[str, type[Error]]] = [
    *((re.escape(describe(status)), kind) for status, kind in EXCEPTIONS.items()),
    (r"out of memory|of memory, but only .* is available", OutOfMemory),
    (r"is not finite|too large for double", NotFinite),
    (r"is not available on this processor|built without", Unsupported),
    (rf"(cannot \w+ .*: {os.strerror(errno.ENOENT)})|there is no such (shipped file|folder)",
     FileNotFound),
    (r"cannot (open it|read it|write it|create the folder): ", FileError),
]


def _exception(kind: int, text: str) -> Error:
    if kind == _Message.USAGE_ERROR:
        return (UnknownKeyword if " has no option '" in text else InvalidArgument)(text)
    return next((found for mark, found in _KINDS if re.search(mark, text)), InvalidArgument)(text)


class _Display:
    """Passes the fraction done to the user's function, or else keeps one line on stderr."""

    def __init__(self, progress: Progress) -> None:
        if not (progress is None or isinstance(progress, bool) or callable(progress)):
            raise TypeError(f"progress must be a function, True, False or None, not {progress!r}")
        watched = "ipykernel" in sys.modules or bool(sys.stderr and sys.stderr.isatty())
        self._prints = watched if progress is None else progress is True
        self._callback = progress if callable(progress) else None
        self._width, self._fraction = 0, 0.0

    def show(self, text: str, fraction: float) -> None:
        self._fraction = max(self._fraction, fraction)
        if self._callback:
            self._callback(self._fraction)
        self.write(text)

    def write(self, text: str) -> None:
        if self._prints and (text or self._width):
            print(text.ljust(self._width), end="\r", file=sys.stderr, flush=True)
            self._width = len(text)


class _Call:
    def __init__(self, inputs: Mapping[str, bytes]) -> None:
        self.news: queue.SimpleQueue[Optional[tuple[int, bytes, float]]] = queue.SimpleQueue()
        self.outputs: dict[str, bytes] = {}
        self.error: Optional[Error] = None
        self._inputs = dict(inputs)  # C reads the bytes in place
        files = [_File(name.encode(), ctypes.cast(ctypes.c_char_p(data), ctypes.c_void_p),
                       len(data)) for name, data in self._inputs.items()]
        self.host = _Host((_File * len(files))(*files), len(files))

    def _take(self, pointer: "ctypes._Pointer[_File]") -> None:
        file = pointer.contents
        name = os.fsdecode(file.name)
        try:
            data = (ctypes.c_char * file.size).from_address(file.bytes).raw
            self.outputs[name] = self.outputs.get(name, b"") + data
        except MemoryError:
            self.error = OutOfMemory(f"out of memory for {name}")

    def work(self, name: str, arguments: tuple[object, ...]) -> None:
        self.host.tell = _Tell(lambda kind, text, fraction: self.news.put((kind, text, fraction)))
        self.host.take = _Take(self._take)
        try:
            function(name, ctypes.c_bool)(ctypes.byref(self.host), *arguments)
        finally:
            del self.host, self._inputs  # the callbacks refer to this object
            self.news.put(None)

    def listen(self, display: _Display) -> list[str]:
        warnings: list[str] = []
        while True:
            try:
                message = self.news.get(timeout=_WAKE_SECONDS)
            except queue.Empty:
                continue
            if message is None:
                return warnings
            kind, text = message[0], message[1].decode(errors="backslashreplace")
            if kind == _Message.WARNING:
                warnings.append(text)
            elif kind == _Message.NOTE:
                logging.getLogger("spinsht").info("%s", text)
            elif kind == _Message.PROGRESS:
                display.show(text, message[2])
            else:
                self.error = _exception(kind, text)


def call(name: str, *arguments: object, inputs: Optional[Mapping[str, bytes]] = None,
         progress: Progress = False) -> Outcome:
    """Calls spinsht_private_NAME(host, *arguments), and raises whatever stopped it."""
    display, current = _Display(progress), _Call(inputs or {})
    host = current.host
    worker = threading.Thread(target=current.work, args=(f"spinsht_private_{name}", arguments),
                              name="spinsht", daemon=True)
    try:
        worker.start()
        warnings = current.listen(display)
    finally:
        host.cancelled = True
        display.write("")
        if worker.is_alive():
            worker.join()
    if current.error:
        raise current.error
    display.show("", 1.0)
    return Outcome(current.outputs, warnings)
