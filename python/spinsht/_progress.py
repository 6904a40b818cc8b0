"""The progress callback, through which Ctrl-C and other exceptions stop the C code.

The callback cannot be an ordinary function. Python raises a pending KeyboardInterrupt on entering
a function, before any `try` in it, and ctypes discards what a callback raises. A generator can be
resumed inside its `try`, so the callback is one. C calls operator.getitem(CALLBACK_DATA, fraction),
which resumes the generator without running any other Python code.
"""
import ctypes
import operator
import threading
from typing import Any, Callable, Generator, Optional

from ._library import NOT_CONVERGED, check

Progress = Optional[Callable[[float], object]]
_Reporter = Generator[int, float, None]


class _CurrentCall(threading.local):
    """call[fraction] resumes the reporter. Each thread has its own, as threads may share a plan."""

    reporter: Optional[_Reporter] = None
    __getitem__ = property(operator.attrgetter("reporter.send"))


Callback = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.py_object, ctypes.c_double)
CALLBACK = Callback(operator.getitem)
CALLBACK_DATA = _CurrentCall()


def _report(progress: Progress, caught: list[BaseException]) -> _Reporter:
    """Is sent each fraction, and answers 0 to go on, or 1 to cancel after an exception."""
    try:
        while True:
            fraction = yield 0
            if progress is not None:
                progress(fraction)
    except GeneratorExit:
        raise
    except BaseException as error:
        caught.append(error)
    while True:
        yield 1


def run(function: Any, *arguments: object, progress: Progress = None) -> int:
    """Calls a C function that returns a status, and raises whatever stopped it. Least squares that
    has not converged has a result, so that status is left to the caller."""
    caught: list[BaseException] = []
    reporter = _report(progress, caught)
    next(reporter)
    outer, CALLBACK_DATA.reporter = CALLBACK_DATA.reporter, reporter
    try:
        status = function(*arguments)
    finally:
        CALLBACK_DATA.reporter = outer
    if caught:
        raise caught.pop()
    if status != NOT_CONVERGED:
        check(status)
    return int(status)
