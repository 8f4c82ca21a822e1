"""Repeats an orbital calculation, ever more closely, until its quantities hold their digits.

At the basis-set limit the Laguerre basis grows by a fifth each time. In a user's basis only the
tolerance tightens. Either way, a quantity's error is estimated from its last change.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TypeVar

from flint import arb
from threadpoolctl import threadpool_limits

from hprec.errors import ConvergenceError, Interrupted, NotBoundError
from hprec.notation.numbers import whole_number
from hprec.numerics.digits import decimal_text, error_text, trusted_digits
from hprec.numerics.precision import Number, to_arb, to_mpf, working_precision
from hprec.orbitals.radial.basis import RadialBasis
from hprec.orbitals.radial.laguerre_basis import LaguerreBasis
from hprec.orbitals.radial.slater_basis import SlaterBasis
from hprec.orbitals.scf.atomic_state import AtomicState
from hprec.orbitals.scf.orbital_search import OrbitalSearch
from hprec.orbitals.scf.self_consistent_field import Solution, starting_orbitals
from hprec.results import printed
from hprec.results.printed import Printed
from hprec.runtime.progress import progress

MAX_DIGITS = 150
MAX_SIZE = 560
PILOT_SIZE = 48
GUARD_DIGITS = 10
#: Convergence has plateaus, on which the error can be about half of the last change.
MARGIN = 10

AnyResult = TypeVar("AnyResult")


@dataclass(frozen=True)
class Stage:
    """One pass of a calculation. `errors` are lower limits on the errors of some `values`."""

    solutions: Sequence[Solution]
    values: dict[str, Number]
    errors: dict[str, Number] = field(default_factory=dict)


#: Takes a basis, the decimal places wanted of the orbitals, and the pass before, if there was one.
Calculation = Callable[[RadialBasis, float, Stage | None], Stage]


@dataclass(frozen=True)
class Estimates:
    """Quantities by name with their errors, as mpmath numbers, and the digits asked for."""

    values: dict[str, Number]
    errors: dict[str, Number]
    digits: int

    def held(self, name: str) -> int:
        return trusted_digits(self.values[name], self.errors[name], self.digits)

    def text(self, name: str) -> str | None:
        """The digits that hold, or None if there is none."""
        return decimal_text(self.values[name], held) if (held := self.held(name)) else None

    def number(self, name: str) -> Printed | None:
        return printed.held(self.text(name))

    def energy(self, name: str) -> Printed | None:
        return printed.energy(self.text(name), self.values[name], self.errors[name])

    def cell(self, name: str) -> str:
        return self.text(name) or "uncertain"


def checked_digits(digits: int | None, default: int, state: AtomicState | None = None) -> int:
    """A third shell slows the convergence, so past neon the default is three digits fewer."""
    if digits is None:
        return default - 3 * bool(state and state.atom.electrons > 10 and not state.functions)
    return whole_number(digits, "digits", 1, MAX_DIGITS)


def _best_exponent(charge: float, decay: float, digits: float) -> Fraction:
    """It lies between the slowest decay and Z. The constants are fitted, and only set the speed."""
    spread = min(charge / decay, 100)
    size = min(max(60 * (digits * spread**0.43 / 38) ** 1.35, 30), MAX_SIZE)
    return Fraction(f"{2.3 * charge * spread**-0.65 * (size / 60) ** 0.27:.1e}")


def _slowest_decay(state: AtomicState) -> float:
    """sqrt(-2 epsilon) of the outer orbital, from a calculation in doubles."""
    atom, shells = state.atom, state.expansion.subshells
    charge = float(atom.nuclear_charge)
    decay = min(charge, max(charge - atom.electrons + 1.4, charge / 8)) / shells[-1].n
    # The second try, in a more diffuse basis, finds an electron that is barely bound.
    tries = [(PILOT_SIZE, decay), (2 * PILOT_SIZE, decay / 4)][: 1 + (atom.electrons < charge + 2)]
    # By Lieb's theorem, no nucleus binds 2Z + 1 electrons.
    for size, trial in tries if atom.electrons < 2 * charge + 1 else ():
        basis = LaguerreBasis(size, _best_exponent(charge, trial, 0), 0)
        with working_precision(basis.bits):
            start = starting_orbitals(basis, atom.nuclear_charge, state.expansion)
            search = OrbitalSearch(basis, charge, state.expansion, shells)
        try:
            vectors = search.minimise({a: v.astype(float) for a, v in start.items()})[0]
        except ConvergenceError:
            if atom.nuclear_charge > atom.electrons - 1:  # then every electron is bound
                raise
            continue
        if (highest := max(search.orbital_energies(vectors).values())) < 0:
            return math.sqrt(-2 * highest)
    raise NotBoundError(
        f"{atom.name} {state.term} is not bound in Hartree-Fock: "
        f"its {shells[-1]} orbital has no negative energy"
    )


def _passes(state: AtomicState, digits: int) -> Iterator[tuple[RadialBasis, float]]:
    accuracy = digits + GUARD_DIGITS
    if state.functions is not None:
        for extra in 0, 60:
            basis = SlaterBasis(state.functions, accuracy + extra + 40)
            yield from ((basis, accuracy + extra + more) for more in (0, 10, 20))
        return
    decay = _slowest_decay(state)
    exponent = _best_exponent(float(state.atom.nuclear_charge), decay, digits + 3)
    # Even the first basis must reach the outer orbital, or the search may find a false minimum.
    size = min(max(16, math.ceil(4 * exponent / decay)), 2 * PILOT_SIZE)
    while size <= MAX_SIZE:
        # A small basis cannot give many digits, so its orbitals need not be converged to them.
        accuracy += 1
        places = min(accuracy, 12 + 0.8 * size)
        yield LaguerreBasis(size, exponent, places + GUARD_DIGITS), places
        size += max(8, size // 5)


def _estimates(stages: Sequence[Stage], digits: int) -> Estimates:
    """From the last passes. The last change is in effect the error of the pass before."""
    new, old = stages[-1], stages[-2]

    def energy_change(first: Stage, second: Stage) -> Number:
        pairs = zip(first.solutions, second.solutions, strict=True)
        return max(((a.energy - b.energy) / a.kinetic_energy).abs_upper() for a, b in pairs)

    def unconverged(stage: Stage) -> Number:
        rounding = arb(10) ** -stage.solutions[0].integrals.basis.digits
        return max(solution.residual for solution in stage.solutions) + rounding

    change, ratio = energy_change(new, old), arb(0)
    if len(stages) > 2 and change > 1000 * unconverged(old):
        ratio = min((change / energy_change(old, stages[-3])).mid(), arb(0.99))
    # If the changes shrink slowly, those still to come add up to more than the last.
    safety = MARGIN * max(arb(1), (4 * ratio / (1 - ratio)).mid())
    residual, scale = unconverged(new), 1 + new.solutions[0].kinetic_energy
    errors = {}
    for name, value in new.values.items():
        # A quantity may pause by chance. The energy cannot, so its change and its pace are floors.
        changes = (
            value - old.values[name],
            change * value,
            ratio * (old.values[name] - stages[0].values[name]),
            to_arb(new.errors.get(name, 0)),
        )
        moved = max(entry.abs_upper() for entry in changes)
        error = safety * moved + residual * (scale + abs(value))
        errors[name] = to_mpf(0 if value.is_zero() and moved.is_zero() else error.upper())
    return Estimates({name: to_mpf(v) for name, v in new.values.items()}, errors, digits)


def converge(
    title: str,
    state: AtomicState,
    digits: int,
    calculate: Calculation,
    finish: Callable[[Stage, Estimates], AnyResult],
    required: Callable[[str], bool] = lambda name: True,
) -> AnyResult:
    """`finish` builds the result, once each `required` quantity holds its digits."""
    stages: list[Stage] = []
    best: AnyResult | None = None
    shortfall = ""
    try:
        with threadpool_limits(1), progress(title, digits) as report:
            for basis, accuracy in _passes(state, digits):
                with working_precision(basis.bits):
                    stages = [
                        *stages[-2:],
                        calculate(basis, accuracy, stages[-1] if stages else None),
                    ]
                    if len(stages) < (3 if state.functions is None else 2):
                        continue
                    estimates = _estimates(stages, digits)
                    result = finish(stages[-1], estimates)
                names = list(filter(required, estimates.values))
                held, worst = _fewest_digits(estimates, names)
                if held == digits:
                    return result
                if estimates.held(names[0]):
                    best = result
                size = len(basis.primitives(0))
                report(held, f"{size} functions")
                shortfall = f"{worst} holds {held} of {digits} digits"
                if not held:
                    bound = error_text(abs(estimates.values[worst]) + estimates.errors[worst])
                    shortfall = f"{worst} is below {bound} in size, with no digit certain"
    except KeyboardInterrupt:
        raise Interrupted(best) from None
    except ConvergenceError as error:
        raise ConvergenceError(f"{title}: {error}", best) from None
    cause = (
        f"in the largest basis, of {size} functions" if state.functions is None else "in this basis"
    )
    raise ConvergenceError(f"{title}: {shortfall} {cause}", best)


def _fewest_digits(estimates: Estimates, names: Iterable[str]) -> tuple[int, str]:
    return min((estimates.held(name), name) for name in names)
