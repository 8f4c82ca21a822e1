"""`hprec.hartree_fock`: restricted Hartree-Fock, at the basis-set limit or in a Slater basis."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from flint import arb

from hprec.errors import InputError
from hprec.generated import slater_integrals
from hprec.notation.numbers import exact_text
from hprec.notation.ranges import read_numbers
from hprec.notation.subshells import Subshell, configuration_name, parse_subshell
from hprec.numerics.arithmetic import BALLS
from hprec.numerics.digits import error_text
from hprec.numerics.precision import Number, to_arb, to_mpf, working_precision
from hprec.orbitals.radial.basis import RadialBasis, in_doubles
from hprec.orbitals.radial.orbital import Orbital, Terms, polynomials, radius, sum_of_terms
from hprec.orbitals.radial.slater_function import SlaterFunction
from hprec.orbitals.readers.reader import Orbitals, portable_orbitals
from hprec.orbitals.scf.atomic_state import AtomicState, atomic_state
from hprec.orbitals.scf.basis_limit import Estimates, Stage, checked_digits, converge
from hprec.orbitals.scf.self_consistent_field import Solution, solve
from hprec.results import printed
from hprec.results.calculation import begin_work, calculation
from hprec.results.printed import Record
from hprec.results.result import Calculated
from hprec.results.tables import Table

DEFAULT_DIGITS = 15
MAX_RADII = 2000

_DEFAULT_RADII = [Fraction(text) for text in ("0.01", "0.1", "0.2", "0.5", "1", "2", "5")]


@dataclass(frozen=True, repr=False)
class HartreeFock(Calculated):
    """Energies are in hartree and lengths in bohr. `virial_ratio` is -V/T.

    `size` counts the user's functions, or else the Laguerre functions of each l.
    """

    atom: str
    configuration: str
    term: str
    energy: Number
    error_estimate: Number
    digits: int
    kinetic_energy: Number
    virial_ratio: Number
    orbitals: tuple[Orbital, ...]
    size: int
    _state: AtomicState
    _radii: tuple[Fraction, ...]
    _estimates: Estimates

    def radial_density(self, r: Any) -> Number:
        """The probability per unit r of finding one given electron at r. Its integral is 1.

        Its error is at most about twice the largest `value_error` of the orbitals.
        """
        with working_precision(self.orbitals[0]._bits):
            total = sum(orbital.occupation * orbital(r) ** 2 for orbital in self.orbitals)
            return total / self._state.atom.electrons

    def _record(self) -> Record:
        number, energy = self._estimates.number, self._estimates.energy
        return {
            **self._state.to_dict(),
            "energy": energy("the energy"),
            "error_estimate": printed.energy_error(self.error_estimate, of=self.energy),
            "digits": self.digits,
            "kinetic_energy": energy("the kinetic energy"),
            "virial_ratio": number("the virial ratio"),
            "size": self.size,
            "orbitals": [self._orbital_dict(orbital) for orbital in self.orbitals],
            "radii": [printed.exact(r) for r in self._radii],
            "radial_density": [number(_at("the density", r)) for r in self._radii],
        }

    def _orbital_dict(self, orbital: Orbital) -> dict[str, Any]:
        number, name = self._estimates.number, orbital.name
        functions = _functions_of(self._state, parse_subshell(name))
        return {
            "name": name,
            "occupation": orbital.occupation,
            "energy": self._estimates.energy(f"the {name} energy"),
            "mean_radius": number(f"the {name} radius"),
            "coefficients": {str(f): number(f"the {name} coefficient of {f}") for f in functions},
            "values": [number(_at(name, r)) for r in self._radii],
        }

    def _tables(self) -> list[Table]:
        cell, names = self._estimates.cell, [orbital.name for orbital in self.orbitals]
        at_limit = self._state.functions is None
        rows = [
            ("energy", cell("the energy")),
            ("error estimate", error_text(self.error_estimate)),
            ("kinetic energy", cell("the kinetic energy")),
            ("virial ratio -V/T", cell("the virial ratio")),
        ]
        notes = self._state.notes() or [f"From {self.size} Laguerre functions for each l."]
        notes += [f"The {o.name} orbital is not bound." for o in self.orbitals if o.energy >= 0]
        title = f"Hartree-Fock{' limit' * at_limit} of {self._state.name}, in hartree and bohr"
        orbitals = [
            (o.name, str(o.occupation), cell(f"the {o.name} energy"), cell(f"the {o.name} radius"))
            for o in self.orbitals
        ]
        tables = [
            Table(title, rows, notes=notes),
            Table("", orbitals, ("orbital", "electrons", "energy", "<r>")),
        ]
        for l in sorted({f.l for f in self._state.functions or ()}):
            shells = [shell for shell in self._state.expansion.subshells if shell.l == l]
            coefficients = [
                (str(f), *(cell(f"the {shell} coefficient of {f}") for shell in shells))
                for f in _functions_of(self._state, shells[0])
            ]
            tables.append(Table("", coefficients, ("normalised function", *map(str, shells))))
        values = [
            (exact_text(r), *(cell(_at(name, r)) for name in [*names, "the density"]))
            for r in self._radii
        ]
        title = "Orbitals P = r R, and the radial density of one electron"
        return [*tables, Table(title, values, ("r", *names, "density"))]


@calculation(orbitals=portable_orbitals)
def hartree_fock(
    atom: str | None = None,
    *,
    term: str | None = None,
    digits: int | None = None,
    orbitals: Orbitals | None = None,
    radii: str | Iterable[Any] | None = None,
) -> HartreeFock:
    """Restricted Hartree-Fock for a term of the ground configuration, with up to 18 electrons.

    The term is by default the lowest. `orbitals` is a Slater basis; without it the digits are those
    of the basis-set limit. Orbitals and density are converged to `digits` at the `radii`, if any.

    >>> hartree_fock("He", digits=20).to_dict()["energy"]
    '-2.8616799956122388788'
    >>> hartree_fock("He", orbitals="1s:27/16", digits=9).to_dict()["energy"]
    '-2.84765625'
    """
    points = tuple(_DEFAULT_RADII if radii is None else _read_radii(radii))
    state = atomic_state(atom, term, orbitals)
    digits = checked_digits(digits, DEFAULT_DIGITS, state)
    begin_work()

    def calculate(basis: RadialBasis, accuracy: float, before: Stage | None) -> Stage:
        start = before.solutions[0].vectors if before else None
        solution = solve(basis, state.atom.nuclear_charge, state.expansion, accuracy, start)
        return _measure(state, solution, before, points)

    def finish(stage: Stage, estimates: Estimates) -> HartreeFock:
        values, solution = estimates.values, stage.solutions[0]
        return HartreeFock(
            state.atom.name,
            configuration_name(state.configuration),
            state.term,
            values["the energy"],
            estimates.errors["the energy"],
            estimates.held("the energy"),
            values["the kinetic energy"],
            values["the virial ratio"],
            tuple(_orbital(state, solution, *entry, estimates) for entry in state.configuration),
            len(state.functions or solution.integrals.basis.primitives(0)),
            state,
            points,
            estimates,
        )

    def required(name: str) -> bool:
        # A coefficient can be exactly zero, as in hydrogen, and then has no significant digit.
        if "coefficient" in name or name.endswith("anywhere"):
            return False
        return radii is not None or " at r = " not in name

    return converge(
        f"Hartree-Fock of {state.atom.name}", state, digits, calculate, finish, required
    )


def _read_radii(radii: str | Iterable[Any]) -> list[Fraction]:
    points = [radius(r) for r in read_numbers(radii, "r")]
    if not 1 <= len(points) <= MAX_RADII:
        raise InputError(f"give from 1 to {MAX_RADII} radii, like 0.5,1,2, not {len(points)}")
    return points


def _at(name: str, r: Fraction) -> str:
    return f"{name} at r = {exact_text(r)}"


def _functions_of(state: AtomicState, shell: Subshell) -> list[SlaterFunction]:
    return [f for f in state.functions or () if f.l == shell.l]


def _terms(solution: Solution, shell: Subshell) -> Terms:
    primitives = solution.integrals.basis.primitives(shell.l)
    pairs = zip(primitives, solution.integrals.expanded[shell], strict=True)
    return tuple((n, exponent, to_mpf(coefficient)) for (n, exponent), coefficient in pairs)


def _largest_change(solution: Solution, before: Stage | None, shell: Subshell) -> Number:
    """Of P(r) at any r. At a single r the change may vanish by chance."""
    change = solution.vectors[shell].copy()
    if before:
        old = before.solutions[0].vectors[shell]
        change[: len(old)] -= old
    doubles, scale = in_doubles(change)
    on_grid = solution.integrals.basis.on_grid(shell.l) @ doubles
    return scale * float(abs(on_grid).max())


def _measure(
    state: AtomicState, solution: Solution, before: Stage | None, radii: Sequence[Fraction]
) -> Stage:
    values = {
        "the energy": solution.energy,
        "the kinetic energy": solution.kinetic_energy,
        "the virial ratio": solution.virial_ratio,
    }
    errors: dict[str, Number] = {}
    for shell, electrons in state.configuration:
        values[f"the {shell} energy"] = solution.orbital_energies[shell]
        values[f"the {shell} radius"] = solution.integrals.mean_power(shell, 1)
        terms = _terms(solution, shell)
        for n, exponent, coefficient in terms if state.functions else ():
            name = f"the {shell} coefficient of {SlaterFunction(n, shell.l, exponent)}"
            values[name] = to_arb(coefficient) / slater_integrals.normalisation(BALLS, n, exponent)
        change, parts = _largest_change(solution, before, shell), polynomials(terms)
        values[f"{shell} anywhere"], errors[f"{shell} anywhere"] = arb(0), change
        share = arb(electrons) / state.atom.electrons
        for r in dict.fromkeys(radii):
            # In a fixed basis the errors at a point follow from those of the coefficients.
            value, error = sum_of_terms(parts, r), change if r and not state.functions else 0
            values[_at(str(shell), r)], errors[_at(str(shell), r)] = value, error
            density = _at("the density", r)
            values[density] = values.get(density, 0) + share * value * value
            errors[density] = errors.get(density, 0) + share * error * (2 * abs(value) + error)
    return Stage([solution], values, errors)


def _orbital(
    state: AtomicState, solution: Solution, shell: Subshell, electrons: int, estimates: Estimates
) -> Orbital:
    values = estimates.values
    return Orbital(
        str(shell),
        electrons,
        values[f"the {shell} energy"],
        values[f"the {shell} radius"],
        estimates.errors[f"{shell} anywhere"],
        tuple(values[f"the {shell} coefficient of {f}"] for f in _functions_of(state, shell)),
        _terms(solution, shell),
        solution.integrals.basis.bits,
    )
