"""The steps of an orbital calculation, for the convergence driver.

At the basis-set limit the Laguerre basis grows by a fifth each time. In a user's basis only the
tolerance tightens.
"""

import math
from abc import abstractmethod
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from flint import arb
from threadpoolctl import threadpool_limits

from hprec.errors import ConvergenceError, NotBoundError
from hprec.notation.numbers import exact_text, whole_number
from hprec.numerics.convergence import converge
from hprec.numerics.estimate import estimate
from hprec.numerics.precision import Outcome, working_precision
from hprec.numerics.steps import Refinement, Sizes, Step, flattened
from hprec.orbitals.radial.basis import RadialBasis
from hprec.orbitals.radial.laguerre_basis import LaguerreBasis
from hprec.orbitals.radial.slater_basis import SlaterBasis
from hprec.orbitals.scf.atomic_state import AtomicState
from hprec.orbitals.scf.orbital_search import OrbitalSearch
from hprec.orbitals.scf.self_consistent_field import SelfConsistentField, solve, starting_orbitals

MAX_DIGITS = 150
MAX_SIZE = 560
PILOT_SIZE = 48
GUARD_DIGITS = 10

Fields = Sequence[SelfConsistentField]


def checked_digits(digits: int | None, default: int, state: AtomicState | None = None) -> int:
    """A third shell slows the convergence, so past neon the default is three digits fewer."""
    if digits is None:
        return default - 3 * bool(state and state.atom.electrons > 10 and not state.functions)
    return whole_number(digits, "digits", 1, MAX_DIGITS)


class OrbitalRefinement(Refinement[Outcome]):
    """A subclass gives `measure` and `outcome`. A step's state is its fields.

    Its size is that of the Laguerre basis, or in a user's basis the decimal places of the orbitals.
    """

    def __init__(self, subject: str, state: AtomicState, digits: int) -> None:
        self.title, self.state, self.digits = f"{subject} of {state.atom.name}", state, digits
        self.compared = 2 if state.functions else 3
        self._slater_basis: SlaterBasis | None = None

    def converged(self) -> Outcome:
        with threadpool_limits(1):
            return converge(self, self.digits)

    def fields(self, basis: RadialBasis, places: float, before: Fields) -> Fields:
        """Hartree-Fock; and with partners, the CI whose empty orbitals are optimised on it."""
        state, charge = self.state, self.state.atom.nuclear_charge
        starts = [field.vectors for field in before] or [{}, {}]
        ground = solve(basis, charge, state.expansion, places, starts[0])
        if not state.partners:
            return [ground]
        return [ground, solve(basis, charge, state.mixed, places, starts[1], ground.vectors)]

    @abstractmethod
    def measure(self, fields: Fields, before: Fields) -> dict[str, Any]:
        """The quantities as balls, nested as in the result. `before` is empty at the first step."""

    @property
    def key(self) -> str:
        return " ".join([self.title, self.state.term, *map(str, self.state.functions or ())])

    def begin(self, digits: int) -> None:
        if self.settings or self.state.functions:
            return
        decay = _slowest_decay(self.state)
        exponent = _best_exponent(float(self.state.atom.nuclear_charge), decay, digits + 3)
        # Even the first basis must reach the outer orbital, or the search may find a false minimum.
        first = min(max(16, math.ceil(4 * exponent / decay)), 2 * PILOT_SIZE)
        self.settings = {"exponent": exact_text(exponent), "first_size": first}

    def schedule(self, steps: Sequence[Step]) -> Iterator[Sizes]:
        if self.state.functions:
            yield from ((self.digits + GUARD_DIGITS + more,) for more in (0, 10, 20, 60, 70, 80))
            return
        size = self.settings["first_size"]
        while size <= MAX_SIZE:
            yield (size,)
            size += max(8, size // 5)

    def solve(self, sizes: Sizes, before: Step | None) -> Step:
        earlier = [other for other in self.schedule(()) if other < sizes]
        old = before.state if before else []
        if earlier and not old:  # a checkpoint keeps no orbitals
            old = self._fields(earlier[-1][0], len(earlier) - 1, [])
        fields = self._fields(sizes[0], len(earlier), old)
        basis = fields[0].integrals.basis
        with working_precision(basis.bits):
            unsettled = max(field.residual for field in fields) + arb(10) ** -basis.digits
            scale = 1 + fields[0].kinetic_energy
            # The Hartree-Fock energy leads, since it only falls.
            balls = flattened({"energy": fields[0].energy} | self.measure(fields, old))
            values = {
                key: estimate(ball, 0 if ball.is_zero() else unsettled * (scale + abs(ball)))
                for key, ball in balls.items()
            }
        return Step(sizes, len(self.state.functions or basis.primitives(0)), values, fields)

    def _fields(self, size: int, count: int, before: Fields) -> Fields:
        basis: RadialBasis
        if self.state.functions:
            if self._slater_basis is None or self._slater_basis.digits < size + 20:
                self._slater_basis = SlaterBasis(self.state.functions, size + 40)
            basis, places = self._slater_basis, float(size)
        else:
            # A small basis cannot give many digits, so its orbitals need not be converged to them.
            places = min(self.digits + GUARD_DIGITS + count + 1, 12 + 0.8 * size)
            basis = LaguerreBasis(size, Fraction(self.settings["exponent"]), places + GUARD_DIGITS)
        with working_precision(basis.bits):
            return self.fields(basis, places, before)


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
