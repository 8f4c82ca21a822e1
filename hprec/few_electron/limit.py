"""The radial limit of three or four electrons, beside its threshold and Hartree-Fock."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from hprec.errors import ConvergenceError, NotBoundError, leaving
from hprec.few_electron.density import radial_density
from hprec.few_electron.ladder import SectorLadder
from hprec.few_electron.problem import RadialProblem
from hprec.few_electron.result import RADII, FewElectronLimit
from hprec.notation.states import ground_state
from hprec.numerics.convergence import converge
from hprec.numerics.digits import leading_place
from hprec.numerics.estimate import Estimate, estimate, missing_digits
from hprec.numerics.precision import bits_for_digits, to_mpf, working_precision
from hprec.numerics.steps import Step
from hprec.orbitals.scf.hartree_fock import hartree_fock
from hprec.results.state_energy import energy_fields
from hprec.two_electron.calculations import request
from hprec.two_electron.problem import Problem
from hprec.two_electron.solve.automatic import converged_energy

# Every radial correlation energy here is between 0.01 and 0.1 hartree, or nearly so.
_PLACE_OF_CORRELATION = -2
# Where no theorem decides, a state must come below its threshold at this order.
_SCOUTING_ORDER = 8
_LEAST_THRESHOLD_DIGITS = 8


def few_electron_limit(
    problem: RadialProblem, digits: int, inputs: dict[str, Any]
) -> FewElectronLimit:
    more = leading_place(problem.depth) - _PLACE_OF_CORRELATION
    with leaving():
        threshold = _threshold(problem, max(digits, _LEAST_THRESHOLD_DIGITS))
        reference, notes = _hartree_fock(problem, digits + more + 1)
    return converge(_Limit(problem, digits, threshold, reference, notes, inputs), digits)


class _Energy(SectorLadder[Estimate]):
    def outcome(self, steps: Sequence[Step], estimates: Mapping[str, Estimate]) -> Estimate:
        return estimates["energy"]


def _threshold(problem: RadialProblem, digits: int) -> Estimate:
    """The energy with one electron fewer. A state that does not lie below it is refused."""
    ion = problem.ionised
    if problem.atom.electrons >= 2 * problem.atom.nuclear_charge + 1:
        raise problem.not_bound("a nucleus binds fewer than 2Z + 1 electrons")
    if ion.atom.electrons == 2:
        pair = Problem(ion.atom, ion.state, 0)
        threshold: Estimate = converged_energy(pair, request(pair, digits=digits)).estimate(
            "energy"
        )
    else:
        try:
            if not ion.is_surely_bound:
                _threshold(ion, _LEAST_THRESHOLD_DIGITS)
        except NotBoundError:
            raise problem.not_bound(f"nor is {ion.atom.name}, with one electron fewer") from None
        threshold = converge(_Energy(ion), digits)
    if not problem.is_surely_bound:
        if problem.state != ground_state(problem.atom.electrons):
            raise problem.not_bound("an excited state needs a positive ion, so Z > N - 1")
        scout, step = _Energy(problem), None
        scout.begin(_SCOUTING_ORDER)
        for order in range(4, _SCOUTING_ORDER + 1, 2):
            step = scout.solve((order,), step)
            if step.leading < threshold:
                return threshold
        raise problem.not_bound(f"its radial limit does not come below the threshold {threshold!r}")
    return threshold


def _hartree_fock(problem: RadialProblem, digits: int) -> tuple[Estimate | None, list[str]]:
    if problem.state.root:
        return None, [
            "There is no radial correlation energy: Hartree-Fock is well defined only for the "
            "lowest state of a spin."
        ]
    options: dict[str, Any] = {}
    if problem.state.multiplicity == 3:
        options = {"configuration": "1s2 2s 3s", "term": "3S"}
    try:
        return hartree_fock(problem.atom.name, digits=digits, **options).estimate("energy"), []
    except (NotBoundError, ConvergenceError) as error:
        return None, [f"There is no radial correlation energy: {error}."]


class _Limit(SectorLadder[FewElectronLimit]):
    def __init__(
        self,
        problem: RadialProblem,
        digits: int,
        threshold: Estimate,
        reference: Estimate | None,
        notes: Sequence[str],
        inputs: dict[str, Any],
    ) -> None:
        super().__init__(problem)
        self._digits, self._inputs, self._notes = digits, inputs, (*problem.state.notes, *notes)
        self._threshold, self._reference = threshold, reference

    def aim(self, digits: int) -> int:
        """The correlation energy is a small difference, and is to have all the digits too."""
        if self._reference is None:
            return digits
        return digits + leading_place(self._reference.value) - _PLACE_OF_CORRELATION

    def is_usable(self, step: Step) -> bool:
        return bool(step.leading < self._threshold + self._threshold.error)

    def outcome(self, steps: Sequence[Step], estimates: Mapping[str, Estimate]) -> FewElectronLimit:
        energy, correlation = estimates["energy"], None
        if self._reference is not None:
            correlation = energy - self._reference

        def shown(number: Estimate | None) -> Estimate | None:
            return number and estimate(number.value, number.error, self._digits)

        return FewElectronLimit(
            **energy_fields(self.problem.atom.name, self.problem.state.name, energy, steps),
            hartree_fock_energy=shown(self._reference),
            radial_correlation_energy=shown(correlation),
            threshold_energy=shown(self._threshold),
            notes=self._notes,
            inputs=self._inputs,
        )

    def complete(
        self, outcome: FewElectronLimit, steps: Sequence[Step]
    ) -> tuple[FewElectronLimit, float]:
        """Add the density and the bound. A step from a checkpoint is solved again."""
        missing = 0.0
        if self._reference is not None:
            missing = missing_digits(outcome.estimate("radial_correlation_energy"), self._digits)
        before = steps[-2] if steps[-2].state else self.solve(steps[-2].sizes, None)
        last = (steps[-1] if steps[-1].state else self.solve(steps[-1].sizes, before)).state
        result = replace(outcome, radii=RADII, _density=radial_density(before.state, last))
        if not self._inputs["prove"]:
            return result, missing
        if self.problem.state.root:
            note = "Nothing is proven: bounds are for the lowest state of each spin."
            return replace(result, notes=(*result.notes, note)), missing
        mean = last.pencil.rayleigh_quotient(last.root.vector)
        with working_precision(bits_for_digits(2 * self._digits)):
            upper = to_mpf(mean.upper())
        note = "Only the upper bound is proven: it is the Rayleigh quotient, in ball arithmetic."
        return replace(result, upper_bound=upper, notes=(*result.notes, note)), missing
