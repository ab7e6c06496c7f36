"""Charges that hardly depend on the basis set, and localized orbitals, from files, PySCF and Psi4.

>>> result = rose.localize("water.fchk")
>>> result.charges
array([-0.70797416,  0.35398708,  0.35398708])
"""

from ._commands import batch, compare, inspect, localize
from ._figures import Figures, Orbital
from ._notices import InputError, Notice, RoseError, RoseWarning, UsageError
from ._options import options
from ._result import Result
from ._studies import Batch, Comparison, Inspection

__all__ = [
    "Batch", "Comparison", "Figures", "InputError", "Inspection", "Notice", "Orbital", "Result", "RoseError", "RoseWarning",
    "UsageError", "batch", "compare", "inspect", "localize", "options",
]
