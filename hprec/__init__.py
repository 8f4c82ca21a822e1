"""Electron correlation in atoms at arbitrary precision.

The names in `__all__` are the public interface. Submodules are internal and may change.
"""

from importlib import import_module
from typing import Any

from hprec.errors import ConvergenceError, HprecError, InputError, Interrupted, NotBoundError
from hprec.version import __version__

# Imported on first use, so that `hprec --help` does not wait for NumPy, FLINT or SymPy.
_LAZY = {
    "Estimate": "hprec.estimate",
    "Operator": "hprec.derivations.user_operator",
    "Result": "hprec.results",
    "Wavefunction": "hprec.two_electron.wavefunction",
    "ci": "hprec.orbitals.configuration_interaction",
    "derive": "hprec.derivations.catalogue",
    "energy": "hprec.two_electron.calculations",
    "hartree_fock": "hprec.orbitals.hartree_fock",
    "load": "hprec.two_electron.storage",
    "near_degeneracy": "hprec.orbitals.near_degeneracy",
    "pair": "hprec.orbitals.pair_correlation",
    "partition": "hprec.correlation_partition",
    "plot": "hprec.plots.figures",
    "radial_limit": "hprec.two_electron.calculations",
    "reproduce": "hprec.papers.reproduction",
    "scan": "hprec.scanning.scan",
    "slater": "hprec.orbitals.slater_parameters",
    "solve_eigenproblem": "hprec.eigenproblem",
}

__all__ = [
    "ConvergenceError",
    "HprecError",
    "InputError",
    "Interrupted",
    "NotBoundError",
    "__version__",
]
__all__ += _LAZY


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module 'hprec' has no attribute {name!r}")
    return getattr(import_module(_LAZY[name]), name)


def __dir__() -> list[str]:
    return sorted(__all__)
