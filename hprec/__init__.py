"""Electron correlation in atoms at arbitrary precision.

The names in `__all__` are the public interface. Submodules are internal and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from hprec.errors import ConvergenceError, HprecError, InputError, Interrupted, NotBoundError
from hprec.version import __version__

if TYPE_CHECKING:  # for editors and type checkers, which do not follow __getattr__
    from hprec.correlation_partition import partition as partition
    from hprec.derivations.catalogue import derive as derive
    from hprec.derivations.user_operator import Operator as Operator
    from hprec.eigenproblem import solve_eigenproblem as solve_eigenproblem
    from hprec.estimate import Estimate as Estimate
    from hprec.orbitals.configuration_interaction import ci as ci
    from hprec.orbitals.hartree_fock import hartree_fock as hartree_fock
    from hprec.orbitals.near_degeneracy import near_degeneracy as near_degeneracy
    from hprec.orbitals.pair_correlation import pair as pair
    from hprec.orbitals.slater_parameters import slater as slater
    from hprec.papers.reproduction import reproduce as reproduce
    from hprec.plots.figures import plot as plot
    from hprec.results import Result as Result
    from hprec.scanning.scan import scan as scan
    from hprec.two_electron.calculations import energy as energy
    from hprec.two_electron.calculations import radial_limit as radial_limit
    from hprec.two_electron.storage import load as load
    from hprec.two_electron.wavefunction import Wavefunction as Wavefunction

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
