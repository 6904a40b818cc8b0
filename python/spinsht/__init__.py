from ._condition import Condition, condition
from ._errors import (DataWarning, Error, FileError, FileNotFound, InstabilityWarning,
                      InvalidArgument, NotFinite, OutOfMemory, UnknownKeyword, Unsupported)
from ._field import Field
from ._files import random, read, write
from ._layout import grid_lmax, grid_shape, index
from ._library import version as _version
from ._operators import delta, eth, eth_bar, evaluate, rotate, spectrum, wigner_d
from ._plan import Plan
from ._system import System, solve, system
from ._tables import compare, condition_table, diagnose, predict, sweep
from ._transforms import forward, forward_adjoint, inverse, inverse_adjoint

__version__ = _version()

__all__ = [
    "Condition", "DataWarning", "Error", "Field", "FileError", "FileNotFound", "InstabilityWarning",
    "InvalidArgument", "NotFinite", "OutOfMemory", "Plan", "System", "UnknownKeyword",
    "Unsupported", "compare", "condition", "condition_table", "delta", "diagnose", "eth", "eth_bar",
    "evaluate", "forward", "forward_adjoint", "grid_lmax", "grid_shape", "index", "inverse",
    "inverse_adjoint", "predict", "random", "read", "rotate", "solve", "spectrum", "sweep",
    "system", "wigner_d", "write",
]
