"""Near-degeneracy correlation along isoelectronic sequences, and its dependence on Z and N."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from flint import arb

from hprec.errors import ConvergenceError, InputError, Interrupted
from hprec.notation.ions import Atom, atom_of_charge
from hprec.notation.numbers import exact_text
from hprec.notation.ranges import read_numbers
from hprec.notation.subshells import configuration_name
from hprec.notation.units import ELECTRONVOLT
from hprec.numerics.precision import Number, bits_for_digits, to_arb, to_mpf, working_precision
from hprec.orbitals.multiplets.configuration_mixing import (
    NearDegeneracy,
    check_electrons,
    configuration_mixing,
)
from hprec.orbitals.multiplets.hydrogenic import charge_expansion
from hprec.orbitals.scf.atomic_state import AtomicState
from hprec.orbitals.scf.basis_limit import GUARD_DIGITS, Estimates
from hprec.results import printed
from hprec.results.calculation import with_origin
from hprec.results.printed import Printed, Record
from hprec.results.result import Calculated
from hprec.results.tables import Table
from hprec.runtime.progress import progress

MAX_IONS = 400
#: The fit takes differences of the ions' values.
EXTRA_DIGITS = 2

_COLUMNS = {"ci_correlation": "CI", "mchf_correlation": "MCHF", "ci_splitting": "splitting"}


@dataclass(frozen=True)
class IsoelectronicSequence:
    """Ions of one configuration and term. At large Z, E = zeroth_order Z^2 + first_order Z + ...

    `first_order` is for one configuration and `mixed_first_order` for all. Their difference,
    `limiting_slope`, is the limit of the correlation energy over Z.
    """

    configuration: str
    term: str
    charges: tuple[Fraction, ...]
    ions: tuple[NearDegeneracy, ...]
    zeroth_order: Fraction
    first_order: Fraction
    mixed_first_order: Number
    limiting_slope: Number


@dataclass(frozen=True, repr=False)
class NearDegeneracyTrends(Calculated):
    """Sequences, and the least-squares fit -ci_correlation = Z (a - b N) to all their ions.

    N counts the outer p electrons. `a` and `b` are in hartree. With a single N, `a` is the slope
    of that sequence and `b` is None.
    """

    sequences: tuple[IsoelectronicSequence, ...]
    a: Number
    b: Number | None
    _estimates: Estimates

    def _ion_energy(self, ion: NearDegeneracy, name: str) -> Printed | None:
        estimates = replace(ion._estimates, digits=self._estimates.digits)
        return None if getattr(ion, name) is None else estimates.energy(name)

    def _record(self) -> Record:
        energy, known = self._estimates.energy, self._estimates.values
        sequences = [
            {
                "configuration": sequence.configuration,
                "term": sequence.term,
                "zeroth_order": printed.exact_energy(sequence.zeroth_order),
                "first_order": printed.exact_energy(sequence.first_order),
                "mixed_first_order": energy(f"mixed {index}"),
                "limiting_slope": energy(f"slope {index}"),
                "ions": [
                    {
                        "atom": ion.atom,
                        "Z": printed.exact(charge),
                        **{name: self._ion_energy(ion, name) for name in _COLUMNS},
                        "ci_correlation_over_Z": energy(f"ratio {index} {charge}"),
                    }
                    for charge, ion in zip(sequence.charges, sequence.ions, strict=True)
                ],
            }
            for index, sequence in enumerate(self.sequences)
        ]
        fit = {name: energy(name) if name in known else None for name in ("a", "b")}
        # These are in eV already, so no unit converts them.
        fit |= {
            name: self._estimates.number(name) if name in known else None
            for name in ("a_ev", "b_ev")
        }
        return {"sequences": sequences, "fit": fit}

    def _tables(self) -> list[Table]:
        cell, tables = self._estimates.cell, []
        for index, sequence in enumerate(self.sequences):
            rows = [
                (
                    exact_text(charge),
                    ion.atom,
                    *(printed.cell_text(self._ion_energy(ion, name)) for name in _COLUMNS),
                    cell(f"ratio {index} {charge}"),
                )
                for charge, ion in zip(sequence.charges, sequence.ions, strict=True)
            ]
            leading = f"E = {sequence.zeroth_order} Z^2"
            notes = [
                f"One configuration: {leading} + {sequence.first_order} Z + ...",
                f"All mixed: {leading} + {cell(f'mixed {index}')} Z + ...",
                f"At large Z the correlation energy over Z tends to {cell(f'slope {index}')}.",
            ]
            title = f"Correlation energy of {sequence.configuration} {sequence.term}, in hartree"
            tables.append(Table(title, rows, ("Z", "ion", *_COLUMNS.values(), "CI / Z"), notes))
        names = "a" if self.b is None else "ab"
        law = "Z a" if self.b is None else "Z (a - b N), with N outer p electrons"
        fit = [(name, cell(name), cell(f"{name}_ev")) for name in names]
        return [*tables, Table(f"Least-squares fit of -CI to {law}", fit, ("", "hartree", "eV"))]


def read_charges(charges: str | Iterable[Any]) -> list[Fraction]:
    """From text like "4..10,20,50", or from numbers."""
    found = {atom_of_charge(z, 1).nuclear_charge for z in read_numbers(charges, "Z")}
    if not 1 <= len(found) <= MAX_IONS:
        raise InputError(f"give from 1 to {MAX_IONS} nuclear charges, like 4..10,20")
    return sorted(found)


def trends(
    states: Sequence[AtomicState], charges: Sequence[Fraction], digits: int
) -> NearDegeneracyTrends:
    """Each state starts a sequence, which takes the charges from its own upward."""
    work = []
    for state in states:
        check_electrons(state)
        if not (own := [z for z in charges if z >= state.atom.nuclear_charge]):
            start = exact_text(state.atom.nuclear_charge)
            raise InputError(
                f"the sequence of {state.atom.name} starts at Z = {start}, above all given"
            )
        work += [(state, charge) for charge in own]
    done: dict[AtomicState, dict[Fraction, NearDegeneracy]] = {}
    try:
        with progress("isoelectronic sequences", len(work), "ions") as report:
            for count, (state, charge) in enumerate(work):
                ion = replace(state, atom=Atom(charge, state.atom.electrons))
                report(count, ion.atom.name)
                result = configuration_mixing(ion, digits + EXTRA_DIGITS)
                asked = {"atom": ion.atom.name, "term": ion.term, "digits": digits + EXTRA_DIGITS}
                result = with_origin(result, "near_degeneracy", asked)
                done.setdefault(state, {})[charge] = result
    except KeyboardInterrupt:
        raise Interrupted(_summary(done, digits) if done else None) from None
    except ConvergenceError as error:
        raise ConvergenceError(str(error), _summary(done, digits) if done else None) from None
    return _summary(done, digits)


def _summary(
    done: dict[AtomicState, dict[Fraction, NearDegeneracy]], digits: int
) -> NearDegeneracyTrends:
    # The errors travel as the radii of balls.
    balls: dict[str, Number] = {}
    sequences, points = [], []
    with working_precision(bits_for_digits(digits + GUARD_DIGITS)):
        for index, (state, ions) in enumerate(done.items()):
            series = charge_expansion(state.mixed)
            slope = series.mixed - to_arb(series.one_configuration) if state.partners else to_arb(0)
            balls |= {f"mixed {index}": series.mixed, f"slope {index}": slope}
            last, electrons = state.configuration[-1]
            for charge, ion in ions.items():
                energy = _ball(ion.ci_correlation, ion.error_estimate)
                balls[f"ratio {index} {charge}"] = energy / to_arb(charge)
                points.append((charge, electrons * (last.l == 1), -energy))
            name = configuration_name(state.configuration)
            exact = series.zeroth_order, series.one_configuration
            members = tuple(ions), tuple(ions.values())
            limits = to_mpf(series.mixed), to_mpf(slope)
            sequences.append(IsoelectronicSequence(name, state.term, *members, *exact, *limits))
        factor = _ball(ELECTRONVOLT.per_hartree, ELECTRONVOLT.uncertainty)
        for name, value in zip("ab", fit_charge_law(points), strict=False):
            balls |= {name: value, f"{name}_ev": value * factor}
        values = {name: to_mpf(ball) for name, ball in balls.items()}
        errors = {name: to_mpf(ball.rad()) for name, ball in balls.items()}
    estimates = Estimates(values, errors, digits)
    return NearDegeneracyTrends(tuple(sequences), values["a"], values.get("b"), estimates)


def _ball(value: Number, error: Number) -> Number:
    return to_arb(value) + arb(0, to_arb(error).upper())


def fit_charge_law(points: Sequence[tuple[Fraction, int, Number]]) -> list[Number]:
    """a and b of y = Z (a - b N), by least squares over (Z, N, y). With a single N, only y / Z."""
    s0, s1, s2 = (sum(z**2 * n**power for z, n, _ in points) for power in range(3))
    if not (determinant := s0 * s2 - s1**2):
        return [sum(y * to_arb(z / s0) for z, _, y in points)]
    return [
        sum(to_arb(z * (first - n * second) / determinant) * y for z, n, y in points)
        for first, second in ((s2, s1), (s1, s0))
    ]
