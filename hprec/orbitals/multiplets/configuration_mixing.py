"""The near-degeneracy correlation of one atom: the mixing of configurations within its shell n."""

from dataclasses import dataclass
from itertools import product
from typing import Any

from flint import arb

from hprec.errors import InputError
from hprec.notation.subshells import Subshell, configuration_name
from hprec.numerics.precision import Number
from hprec.orbitals.multiplets.r4_estimates import (
    CONVENTIONS,
    R4Estimate,
    r4_dict,
    r4_estimate,
    r4_tables,
    r4_values,
)
from hprec.orbitals.radial.basis import RadialBasis, balls
from hprec.orbitals.radial.grid import Array
from hprec.orbitals.scf.atomic_state import AtomicState
from hprec.orbitals.scf.basis_limit import Estimates, Stage, converge
from hprec.orbitals.scf.configurations import EnergyExpression, Integral, Repulsion
from hprec.orbitals.scf.frozen_core import frozen_core_solutions
from hprec.orbitals.scf.self_consistent_field import Solution, lowest_state, solve
from hprec.results import printed
from hprec.results.printed import Printed, Record
from hprec.results.result import Calculated
from hprec.results.tables import Table

MAX_ELECTRONS = 12

Matrix = tuple[tuple[Number, ...], ...]

_SCALARS = {
    "hartree_fock_energy": "Hartree-Fock energy",
    "ci_correlation": "correlation energy, frozen orbitals (CI)",
    "mchf_correlation": "correlation energy, optimised orbitals (MCHF)",
    "mchf_energy": "MCHF energy",
    "mchf_virial_ratio": "MCHF virial ratio -V/T",
    "ci_splitting": "splitting of H",
    "coulomb_splitting": "splitting of the Coulomb matrix",
    "orbital_gap": "eta_p - eta_s",
}
_VECTORS = "ci_energies", "coulomb_energies", "ci_coefficients", "mchf_coefficients"
_MATRICES = "hamiltonian", "coulomb_matrix"
#: All the others are energies.
_PURE_NUMBERS = "mchf_virial_ratio", "ci_coefficients", "mchf_coefficients"


@dataclass(frozen=True, repr=False)
class NearDegeneracy(Calculated):
    """In hartree. `ci_` values keep the Hartree-Fock orbitals, and `mchf_` values optimise all.

    The Coulomb matrix is 1/r12 within the outer shell. A splitting is the gap between the two
    lowest roots. `orbital_gap` is Alper's eta_p - eta_s. With no partner configuration the
    correlation energies are zero, these three are None, and `r4` is empty.
    """

    atom: str
    term: str
    configurations: tuple[str, ...]
    digits: int
    error_estimate: Number
    hartree_fock_energy: Number
    ci_correlation: Number
    mchf_correlation: Number
    mchf_energy: Number
    mchf_virial_ratio: Number
    ci_splitting: Number | None
    coulomb_splitting: Number | None
    orbital_gap: Number | None
    ci_energies: tuple[Number, ...]
    coulomb_energies: tuple[Number, ...]
    ci_coefficients: tuple[Number, ...]
    mchf_coefficients: tuple[Number, ...]
    hamiltonian: Matrix
    coulomb_matrix: Matrix
    r4: dict[str, R4Estimate]
    _state: AtomicState
    _estimates: Estimates

    def _record(self) -> Record:
        indices = range(len(self.configurations))

        def entry(name: str) -> Printed | None:
            is_pure = name.split()[0] in _PURE_NUMBERS
            return self._estimates.number(name) if is_pure else self._estimates.energy(name)

        return {
            **self._state.to_dict(),
            "configurations": list(self.configurations),
            "digits": self.digits,
            "error_estimate": printed.energy_error(self.error_estimate, of=self.mchf_correlation),
            **{name: None if getattr(self, name) is None else entry(name) for name in _SCALARS},
            **{name: [entry(f"{name} {i}") for i in indices] for name in _VECTORS},
            **{
                name: [[entry(f"{name} {i} {j}") for j in indices] for i in indices]
                for name in _MATRICES
            },
            "r4": {name: r4_dict(entry, name, self._estimates) for name, entry in self.r4.items()},
        }

    def _tables(self) -> list[Table]:
        cell, notes = self._estimates.cell, self._state.notes()
        title = f"Near-degeneracy correlation of {self._state.name}, in hartree"
        rows = [
            (label, cell(key)) for key, label in _SCALARS.items() if getattr(self, key) is not None
        ]
        if not self._state.partners:
            reason = f"No other configuration of the outer shell has {self.term} with this parity."
            return [Table(title, rows[:3], notes=[reason, *notes])]
        outer = self._state.configuration[-1][0].n
        names = [
            configuration_name(tuple(part for part in entry if part[0].n == outer))
            for entry in self._state.mixed.configurations
        ]
        indices = range(len(names))

        def matrix(heading: str, key: str, roots: str) -> Table:
            body = [(names[i], *(cell(f"{key} {i} {j}") for j in indices)) for i in indices]
            note = f"Roots: {', '.join(cell(f'{roots} {i}') for i in indices)}"
            return Table(heading, body, ("", *names), [note])

        mixing = [
            (names[i], cell(f"ci_coefficients {i}"), cell(f"mchf_coefficients {i}"))
            for i in indices
        ]
        return [
            Table(title, rows, notes=notes),
            Table("The lowest root", mixing, ("", "CI", "MCHF")),
            matrix("H, with frozen orbitals", "hamiltonian", "ci_energies"),
            matrix("The Coulomb matrix of the outer shell", "coulomb_matrix", "coulomb_energies"),
            *r4_tables(self.r4, names, self._estimates),
        ]


def coulomb_matrix(solution: Solution) -> Array:
    """1/r12 among the electrons of the outer shell, between the configurations."""
    outer = solution.expansion.subshells[-1].n
    within: dict[Integral, Array] = {
        integral: matrix
        for integral, matrix in solution.expansion.coefficients().items()
        if isinstance(integral, Repulsion) and min(*integral.first, *integral.second).n == outer
    }
    # A lone outer electron repels nothing.
    return solution.integrals.matrix(within) if within else balls([arb(0)])[None]


def _orbital_gap(frozen: Solution) -> Number:
    """Eq. 9 and 10: eta is the energy of a single electron over the closed core."""
    outer = frozen.expansion.subshells[-1].n
    core = tuple(part for part in frozen.expansion.configurations[0] if part[0].n < outer)
    s, p = (
        frozen.integrals.matrix(
            EnergyExpression(((*core, (Subshell(outer, l), 1)),), term).coefficients()
        )
        for l, term in enumerate(("2S", "2P"))
    )
    return p[0, 0] - s[0, 0]


def _values(ground: Solution, frozen: Solution, optimised: Solution) -> dict[str, Number]:
    def gain(solution: Solution) -> Number:
        # With no partner the solution is Hartree-Fock's own, and the zero is exact.
        return arb(0) if solution is ground else solution.energy - ground.energy

    coulomb = coulomb_matrix(frozen)
    coulomb_roots = lowest_state(coulomb)[0]
    values = {
        "ci_correlation": gain(frozen),
        "mchf_correlation": gain(optimised),
        "hartree_fock_energy": ground.energy,
        "mchf_energy": optimised.energy,
        "mchf_virial_ratio": optimised.virial_ratio,
    }
    vectors = frozen.roots, coulomb_roots, frozen.mixing, optimised.mixing
    for name, vector in zip(_VECTORS, vectors, strict=True):
        values |= {f"{name} {i}": entry for i, entry in enumerate(vector)}
    for name, matrix in zip(_MATRICES, (frozen.hamiltonian, coulomb), strict=True):
        values |= {
            f"{name} {i} {j}": matrix[i, j] for i, j in product(range(len(matrix)), repeat=2)
        }
    if len(frozen.roots) > 1:
        values["ci_splitting"] = frozen.roots[1] - frozen.roots[0]
        values["coulomb_splitting"] = coulomb_roots[1] - coulomb_roots[0]
        values["orbital_gap"] = _orbital_gap(frozen)
        values |= r4_values(frozen, optimised, coulomb, values["orbital_gap"])
    return values


def check_electrons(state: AtomicState) -> None:
    if (count := state.atom.electrons) > MAX_ELECTRONS:
        raise InputError(
            f"{state.atom.name} has {count} electrons, "
            f"past the limit of {MAX_ELECTRONS} for near-degeneracy"
        )


def configuration_mixing(state: AtomicState, digits: int) -> NearDegeneracy:
    check_electrons(state)

    def calculate(basis: RadialBasis, accuracy: float, before: Stage | None) -> Stage:
        solutions = frozen_core_solutions(state, basis, accuracy, before)
        if not state.partners:
            return Stage(solutions, _values(*3 * solutions))
        start = (before.solutions if before else solutions)[-1].vectors
        solutions.append(solve(basis, state.atom.nuclear_charge, state.mixed, accuracy, start))
        return Stage(solutions, _values(*solutions))

    def finish(stage: Stage, estimates: Estimates) -> NearDegeneracy:
        values, indices = estimates.values, range(len(state.mixed.configurations))
        fields: dict[str, Any] = {name: values.get(name) for name in _SCALARS}
        fields |= {name: tuple(values[f"{name} {i}"] for i in indices) for name in _VECTORS}
        for name in _MATRICES:
            fields[name] = tuple(tuple(values[f"{name} {i} {j}"] for j in indices) for i in indices)
        conventions = CONVENTIONS if state.partners else ()
        return NearDegeneracy(
            atom=state.atom.name,
            term=state.term,
            configurations=tuple(map(configuration_name, state.mixed.configurations)),
            digits=min(map(estimates.held, values)),
            error_estimate=max(estimates.errors[f"{kind}_correlation"] for kind in ("ci", "mchf")),
            r4={name: r4_estimate(state.mixed, name, values) for name in conventions},
            _state=state,
            _estimates=estimates,
            **fields,
        )

    return converge(f"near-degeneracy of {state.atom.name}", state, digits, calculate, finish)
