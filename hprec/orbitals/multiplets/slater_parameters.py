"""`hprec.slater`: the parameters F^k and G^k of hydrogenic, Hartree-Fock or tabulated orbitals."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations_with_replacement
from typing import Annotated, Any

from hprec.errors import InputError
from hprec.generated import slater_integrals
from hprec.notation.ions import parse_atom
from hprec.notation.numbers import exact_text
from hprec.notation.subshells import Subshell, read_subshells
from hprec.notation.units import Unit
from hprec.numerics.arithmetic import BALLS
from hprec.numerics.estimate import Estimate, estimate
from hprec.numerics.precision import Number, bits_for_digits, to_arb, working_precision
from hprec.numerics.steps import Step, within
from hprec.orbitals.multiplets.hydrogenic import hydrogenic_energy, hydrogenic_repulsion
from hprec.orbitals.radial.basis import RadialBasis, midpoints
from hprec.orbitals.readers.reader import Orbitals, portable_orbitals
from hprec.orbitals.scf.atomic_state import AtomicState, atomic_state
from hprec.orbitals.scf.basis_limit import GUARD_DIGITS, Fields, OrbitalRefinement, checked_digits
from hprec.orbitals.scf.configurations import Integral, Repulsion
from hprec.orbitals.scf.orbital_search import orthonormalised
from hprec.orbitals.scf.result import AtomicResult, subject
from hprec.orbitals.scf.self_consistent_field import solve
from hprec.results.calculation import begin_work, calculation
from hprec.results.printed import Record
from hprec.results.quantities import HARTREE, Error, Real
from hprec.results.tables import Table
from hprec.runtime.files import FilePath
from hprec.runtime.progress import progress

DEFAULT_DIGITS = 12
MAX_N = 40
MAX_SUBSHELLS = 30

Energies = Annotated[dict[str, Number], Real(unit=HARTREE)]


@dataclass(frozen=True, repr=False, kw_only=True)
class SlaterParameters(AtomicResult):
    """`integrals` are keyed like F0(2s,2p) and G1(2s,2p), with k a superscript.

    `one_electron` holds I(2s) and the like. All are in hartree. Hydrogenic ones are exact
    `Fraction`s, and `decimals` has all as mpmath numbers. `error_estimate` is the largest.
    """

    orbitals: str
    empty_orbitals: tuple[str, ...] = ()
    unit: str = HARTREE
    error_estimate: Annotated[Number, Error(unit=HARTREE)]
    integrals: Energies
    one_electron: Energies
    decimals: Energies

    def _title(self) -> str:
        if self.orbitals == "hydrogenic":
            charge = exact_text(parse_atom(self.atom).nuclear_charge)
            return f"Slater parameters of hydrogenic orbitals with Z = {charge}"
        kind = self.orbitals if self.orbitals == "tabulated" else "Hartree-Fock"
        return f"Slater parameters of the {kind} orbitals of {self._subject}"

    def _tables(self) -> list[Table]:
        decimals = self.estimate("decimals")
        rows = [
            (name, repr(decimals[name]), *([str(value)] if isinstance(value, Fraction) else []))
            for name, value in (self.integrals | self.one_electron).items()
        ]
        columns = ("parameter", HARTREE, "exactly")[: len(rows[0])]
        return [Table(self._title(), rows, columns, self.notes)]

    def _converted_tables(self, record: Record, unit: Unit) -> list[Table]:
        rows = [(name, value.text) for name, value in record["decimals"].items()]
        return [Table(self._title(), rows, ("parameter", unit.name), [*self.notes, unit.note])]


@calculation(orbitals=portable_orbitals)
def slater(
    atom: str | None = None,
    *,
    hydrogenic: bool = False,
    orbitals: Orbitals | None = None,
    term: str | None = None,
    shells: str | Iterable[str] | None = None,
    digits: int | None = None,
    save: FilePath | None = None,
    checkpoint: FilePath | None = None,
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
        steps = _FromOrbitals(state, chosen, digits)
        begin_work()
        return steps.converged()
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
    values: Mapping[str, Any], decimals: dict[str, Estimate], **rest: Any
) -> SlaterParameters:
    return SlaterParameters(
        integrals={name: value for name, value in values.items() if name[0] != "I"},
        one_electron={name: value for name, value in values.items() if name[0] == "I"},
        decimals=decimals,
        digits=min(number.digits for number in decimals.values()),
        error_estimate=max(number.error for number in decimals.values()),
        **rest,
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
    with working_precision(bits_for_digits(digits + GUARD_DIGITS)):
        decimals = {key: estimate(to_arb(value), most=digits) for key, value in values.items()}
    return _result(values, decimals, atom=atom.name, orbitals="hydrogenic")


class _FromOrbitals(OrbitalRefinement[SlaterParameters]):
    def __init__(self, state: AtomicState, shells: list[Subshell] | None, digits: int) -> None:
        super().__init__("Slater parameters", state, digits)
        occupied = state.expansion.subshells
        present = occupied if state.table else state.mixed.subshells
        if absent := [shell for shell in shells or () if shell not in present]:
            raise InputError(
                f"{state.atom.name} has no {absent[0]} orbital here; "
                f"it has {', '.join(map(str, present))}"
            )
        self._wanted = parameters(shells or present)
        self._empty = tuple(str(shell) for shell in shells or present if shell not in occupied)

    def fields(self, basis: RadialBasis, places: float, before: Fields) -> Fields:
        state = self.state
        if not state.table:
            return super().fields(basis, places, before)
        vectors = {
            Subshell(orbital.n, orbital.l): midpoints(
                sum(
                    basis.project(f.l, f.n, f.exponent)
                    * (to_arb(c) * slater_integrals.normalisation(BALLS, f.n, f.exponent))
                    for f, c in zip(orbital.functions, orbital.coefficients, strict=True)
                )
            )
            for orbital in state.table.orbitals
            if basis.primitives(orbital.l)
        }
        frozen = orthonormalised(vectors, list(vectors))
        return [solve(basis, state.atom.nuclear_charge, state.expansion, places, frozen, frozen)]

    def measure(self, fields: Fields, before: Fields) -> dict[str, Any]:
        value = fields[-1].integrals.value
        return {"decimals": {key: value(integral) for key, integral in self._wanted.items()}}

    def outcome(self, steps: Sequence[Step], estimates: Mapping[str, Estimate]) -> SlaterParameters:
        table, empty, values = self.state.table, self._empty, within(estimates, "decimals")
        notes = ["The orbitals are those printed, orthonormalised from 1s outward."] * bool(table)
        notes += [
            f"Empty orbitals ({', '.join(empty)}) minimise the lowest CI root, "
            "with the others frozen."
        ] * bool(empty)
        kind = "tabulated" if table else "hartree-fock"
        rest = subject(self.state, notes)
        return _result(values, values, orbitals=kind, empty_orbitals=empty, **rest)
