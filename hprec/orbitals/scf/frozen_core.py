"""Orbitals that Hartree-Fock leaves empty, optimised for the mixing of configurations."""

from hprec.orbitals.radial.basis import RadialBasis
from hprec.orbitals.scf.atomic_state import AtomicState
from hprec.orbitals.scf.basis_limit import Stage
from hprec.orbitals.scf.self_consistent_field import Solution, solve


def frozen_core_solutions(
    state: AtomicState, basis: RadialBasis, accuracy: float, before: Stage | None
) -> list[Solution]:
    """Hartree-Fock; and if there are partners, the CI whose empty orbitals are optimised on it."""
    charge = state.atom.nuclear_charge
    starts = [solution.vectors for solution in before.solutions] if before else [{}, {}]
    ground = solve(basis, charge, state.expansion, accuracy, starts[0])
    if not state.partners:
        return [ground]
    return [ground, solve(basis, charge, state.mixed, accuracy, starts[1], ground.vectors)]
