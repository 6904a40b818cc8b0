"""The exceptions. Each is also the built-in one that a caller would expect."""


class Error(Exception):
    """The base of spinsht's exceptions."""


class InvalidArgument(Error, ValueError):
    """A shape, degree, spin, precision, grid or option that cannot be used."""


class Unsupported(Error, NotImplementedError):
    """This arithmetic or processor lacks the kernel or the source of Δ."""


class OutOfMemory(Error, MemoryError):
    """The work needs more memory than the process may have."""


class NotFinite(Error, FloatingPointError):
    """The input held an infinity or a NaN, or the result overflowed."""


class InstabilityWarning(RuntimeWarning):
    """The triangular method is expected to lose more than half of the digits."""
