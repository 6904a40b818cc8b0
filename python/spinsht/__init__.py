from ._certify import Enclosure
from ._condition import Condition, condition
from ._errors import (ConvergenceWarning, DataWarning, Error, FileError, FileNotFound,
                      InstabilityWarning, InvalidArgument, NotFinite, OutOfMemory, UnknownKeyword,
                      Unsupported)
from ._field import Field
from ._files import random, read, write
from ._layout import grid_lmax, grid_shape, index
from ._library import version as _version
from ._operators import (cross_spectrum, delta, eb_spectra, eth, eth_bar, evaluate, join_vector,
                         rotate, spectrum, split_eb, split_vector, wigner_d)
from ._plan import Fit, Plan
from ._system import System, solve, system
from ._tables import compare, condition_table, diagnose, predict, sweep, verify
from ._transforms import (fit, forward, forward_adjoint, fourier_coefficients, inverse,
                          inverse_adjoint)
from ._vectors import Components, Flow, vector, vector_from

__version__ = _version()

__all__ = [
    "Components", "Condition", "ConvergenceWarning", "DataWarning", "Error", "Field", "FileError",
    "FileNotFound", "Fit", "Flow", "InstabilityWarning", "InvalidArgument", "NotFinite",
    "OutOfMemory", "Plan", "System", "UnknownKeyword", "Unsupported", "compare", "condition",
    "condition_table", "cross_spectrum", "delta", "diagnose", "eb_spectra", "eth", "eth_bar",
    "evaluate", "fit", "forward", "forward_adjoint", "fourier_coefficients", "grid_lmax",
    "grid_shape", "index", "inverse", "inverse_adjoint", "join_vector", "predict", "random", "read",
    "rotate", "solve", "spectrum", "split_eb", "split_vector", "sweep", "system", "vector",
    "vector_from", "verify", "wigner_d", "write", "Enclosure",
]
