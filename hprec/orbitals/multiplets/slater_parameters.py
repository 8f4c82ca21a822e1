"""`hprec.slater`: the parameters F^k and G^k of hydrogenic, Hartree-Fock or tabulated orbitals."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations_with_replacement
from typing import Any

from hprec.errors import InputError
from hprec.generated import slater_integrals
from hprec.notation.ions import parse_atom
from hprec.notation.numbers import exact_text
from hprec.notation.subshells import Subshell, read_subshells
from hprec.notation.units import HARTREE, Unit
from hprec.numerics.arithmetic import BALLS
from hprec.numerics.precision import (
    Number,
    bits_for_digits,
    to_arb,
    working_precision,
)
from hprec.orbitals.multiplets.hydrogenic import hydrogenic_energy, hydrogenic_repulsion
from hprec.orbitals.radial.basis import RadialBasis, midpoints
from hprec.orbitals.readers.koga_table import KogaTable
from hprec.orbitals.readers.reader import Orbitals, portable_orbitals
from hprec.orbitals.scf.atomic_state import AtomicState, atomic_state
from hprec.orbitals.scf.basis_limit import GUARD_DIGITS, Estimates, Stage, checked_digits, converge
from hprec.orbitals.scf.configurations import Integral, Repulsion
from hprec.orbitals.scf.frozen_core import frozen_core_solutions
from hprec.orbitals.scf.orbital_search import Vectors, orthonormalised
from hprec.orbitals.scf.self_consistent_field import solve
from hprec.results import printed
from hprec.results.calculation import begin_work, calculation
from hprec.results.printed import Printed, Record
from hprec.results.result import Calculated
from hprec.results.tables import Table
from hprec.runtime.progress import progress

DEFAULT_DIGITS = 12
MAX_N = 40
MAX_SUBSHELLS = 30


@dataclass(frozen=True, repr=False)
class SlaterParameters(Calculated):
    """`integrals` are keyed like F0(2s,2p) and G1(2s,2p), with k a superscript.

    `one_electron` holds I(2s) and the like. All are in hartree, and hydrogenic ones are
    exact `Fraction`s.
    """

    atom: str
    integrals: dict[str, Number]
    one_electron: dict[str, Number]
    digits: int
    _heading: str
    _notes: tuple[str, ...]
    _source: dict[str, Any]
    _estimates: Estimates

    def _printed(self, name: str) -> Printed | None:
        value = self._estimates.values[name]
        is_exact = isinstance(value, Fraction)
        return printed.exact_energy(value) if is_exact else self._estimates.energy(name)

    def _record(self) -> Record:
        return {
            "atom": self.atom,
            **self._source,
            "unit": HARTREE.name,
            "digits": self.digits,
            "integrals": {name: self._printed(name) for name in self.integrals},
            "one_electron": {name: self._printed(name) for name in self.one_electron},
            "decimals": {name: self._estimates.energy(name) for name in self._estimates.values},
        }

    def _tables(self) -> list[Table]:
        rows = [
            (name, self._estimates.cell(name), *([str(value)] * isinstance(value, Fraction)))
            for name, value in (self.integrals | self.one_electron).items()
        ]
        columns = ("parameter", HARTREE.name, "exactly")[: len(rows[0])]
        return [Table(self._heading, rows, columns, self._notes)]

    def _converted_tables(self, record: Record, unit: Unit) -> list[Table]:
        rows = [(name, printed.cell_text(value)) for name, value in record["decimals"].items()]
        return [Table(self._heading, rows, ("parameter", unit.name), [*self._notes, unit.note])]


@calculation(orbitals=portable_orbitals)
def slater(
    atom: str | None = None,
    *,
    hydrogenic: bool = False,
    orbitals: Orbitals | None = None,
    term: str | None = None,
    shells: str | Iterable[str] | None = None,
    digits: int | None = None,
) -> SlaterParameters:
    """Every F^k and G^k among the `shells`, such as "2s,2p", or "4" for all l with n = 4.

    The orbitals are those of Hartree-Fock for the term, at the limit or in the basis `orbitals`;
    those printed in a Koga table; or `hydrogenic` ones, by default with n <= 3.

    >>> slater("H", hydrogenic=True, shells="2s,2p").integrals["G1(2s,2p)"]
    Fraction(45, 512)
    """
    state = None if hydrogenic else atomic_state(atom, term, orbitals, "fit")
    digits = checked_digits(digits, DEFAULT_DIGITS, state)
    chosen = None if shells is None else _read_shells(shells)
    if state:
        return _from_orbitals(state, chosen, digits)
    if orbitals is not None or term is not None:
        raise InputError(
            "hydrogenic orbitals depend on Z alone; leave out the orbitals and the term"
        )
    if atom is None:
        raise InputError("name the atom whose Z the hydrogenic orbitals have, such as H or Z=2.5")
    return _hydrogenic(atom, chosen or _read_shells("1,2,3"), digits)


def _read_shells(shells: str | Iterable[str]) -> list[Subshell]:
    found = read_subshells(shells)
    if found and found[-1].n > MAX_N:
        raise InputError(f"n = {found[-1].n} is past the limit of {MAX_N}")
    if not 1 <= len(found) <= MAX_SUBSHELLS:
        raise InputError(f"name from 1 to {MAX_SUBSHELLS} subshells, like 2s,2p, not {len(found)}")
    return found


def parameters(shells: Sequence[Subshell]) -> dict[str, Integral]:
    """Those that the triangle and parity rules allow."""
    found: dict[str, Integral] = {}
    for a, b in combinations_with_replacement(shells, 2):
        for k in range(0, 2 * min(a.l, b.l) + 1, 2):
            found[f"F{k}({a},{b})"] = Repulsion(k, (a, a), (b, b))
        for k in range(abs(a.l - b.l), a.l + b.l + 1, 2) if a != b else ():
            found[f"G{k}({a},{b})"] = Repulsion(k, (a, b), (a, b))
    return found | {f"I({shell})": shell for shell in shells}


def _result(
    atom: str, estimates: Estimates, title: str, notes: list[str], source: dict[str, Any]
) -> SlaterParameters:
    values = estimates.values
    integrals = {name: value for name, value in values.items() if name[0] != "I"}
    one_electron = {name: value for name, value in values.items() if name[0] == "I"}
    held = min(map(estimates.held, values))
    return SlaterParameters(
        atom, integrals, one_electron, held, title, tuple(notes), source, estimates
    )


def _hydrogenic(name: str, shells: list[Subshell], digits: int) -> SlaterParameters:
    atom, wanted = parse_atom(name), parameters(shells)
    begin_work()
    charge, values = atom.nuclear_charge, dict[str, Fraction]()
    with progress("hydrogenic parameters", len(wanted), "integrals") as report:
        for key, integral in wanted.items():
            report(len(values), key)
            if isinstance(integral, Subshell):
                values[key] = charge**2 * hydrogenic_energy(integral)
            else:
                values[key] = charge * hydrogenic_repulsion(integral)
    title = f"Slater parameters of hydrogenic orbitals with Z = {exact_text(charge)}"
    with working_precision(bits_for_digits(digits + GUARD_DIGITS)):
        exact = Estimates(values, dict.fromkeys(values, 0), digits)
        return _result(atom.name, exact, title, [], {"orbitals": "hydrogenic"})


def _tabulated_vectors(basis: RadialBasis, table: KogaTable) -> Vectors:
    vectors = {
        Subshell(orbital.n, orbital.l): midpoints(
            sum(
                basis.project(f.l, f.n, f.exponent)
                * (to_arb(c) * slater_integrals.normalisation(BALLS, f.n, f.exponent))
                for f, c in zip(orbital.functions, orbital.coefficients, strict=True)
            )
        )
        for orbital in table.orbitals
        if basis.primitives(orbital.l)
    }
    return orthonormalised(vectors, list(vectors))


def _from_orbitals(
    state: AtomicState, shells: list[Subshell] | None, digits: int
) -> SlaterParameters:
    table, occupied = state.table, state.expansion.subshells
    present = occupied if table else state.mixed.subshells
    if absent := [shell for shell in shells or () if shell not in present]:
        raise InputError(
            f"{state.atom.name} has no {absent[0]} orbital here; "
            f"it has {', '.join(map(str, present))}"
        )
    wanted = parameters(shells or present)
    empty = [str(shell) for shell in shells or present if shell not in occupied]
    begin_work()

    def calculate(basis: RadialBasis, accuracy: float, before: Stage | None) -> Stage:
        if table:
            frozen = _tabulated_vectors(basis, table)
            solutions = [
                solve(basis, state.atom.nuclear_charge, state.expansion, accuracy, frozen, frozen)
            ]
        else:
            solutions = frozen_core_solutions(state, basis, accuracy, before)
        integrals = solutions[-1].integrals
        return Stage(solutions, {key: integrals.value(entry) for key, entry in wanted.items()})

    def finish(stage: Stage, estimates: Estimates) -> SlaterParameters:
        kind, notes = "tabulated" if table else "Hartree-Fock", state.notes()
        if table:
            notes = [
                "The digits are those of the printed orbitals, orthonormalised from 1s outward."
            ]
        if empty:
            notes.append(
                f"Empty orbitals ({', '.join(empty)}) minimise the lowest CI root, "
                "with the others frozen."
            )
        title = f"Slater parameters of the {kind} orbitals of {state.name}"
        source = {**state.to_dict(), "orbitals": kind.lower(), "empty_orbitals": empty}
        return _result(state.atom.name, estimates, title, notes, source)

    title = f"Slater parameters of {state.atom.name}"
    return converge(title, state, digits, calculate, finish)
