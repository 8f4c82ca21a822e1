"""Automatic mode: climb the ladder until the energy, and whatever else is asked for, converge."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import Any

from hprec.errors import NotBoundError
from hprec.notation.numbers import exact_number, exact_text
from hprec.numerics.convergence import converge
from hprec.numerics.estimate import Estimate, missing_digits
from hprec.numerics.precision import to_fraction, to_mpf
from hprec.numerics.steps import Axis, Refinement, Sizes, Step
from hprec.two_electron.basis.schemes import choose_settings, scheme_of
from hprec.two_electron.problem import Problem
from hprec.two_electron.result import EnergyResult, wave_limits
from hprec.two_electron.solve.binding import refuse_unbound
from hprec.two_electron.solve.ladder import Ladder
from hprec.two_electron.state.proof import has_lower_bound, prove_bounds
from hprec.two_electron.state.properties import DIAGNOSTICS, standard_properties
from hprec.two_electron.state.wavefunction import Wavefunction

# A value may be wrong by this many times the eigensolver's residual.
_NOISE_PER_RESIDUAL = 100
# The solver's digits beyond the aim, so that rounding stays far below the changes it measures.
_SOLVER_MARGIN = 5


def default_effort(problem: Problem) -> tuple[int, int]:
    """The digits to aim for, and the order at which to stop, for a run of a few seconds."""
    if problem.lmax is None:
        return (20 if problem.state.shell + problem.state.l < 3 else 12), 30
    return (30, 50) if problem.lmax == 0 else (14, 24 + problem.lmax)


def converged_energy(
    problem: Problem, inputs: dict[str, Any], vector_digits: int = 0
) -> EnergyResult:
    """The vector is refined to `vector_digits`, where that is more than the energy needs."""
    refuse_unbound(problem)
    climb = _Climb(problem, inputs, vector_digits)
    return converge(climb, climb.digits, promised=inputs["digits"] is not None)


class _Climb(Refinement[EnergyResult]):
    fastest_gain = 5

    def __init__(self, problem: Problem, inputs: dict[str, Any], vector_digits: int) -> None:
        self._problem, self._inputs = problem, inputs
        self.title = f"{problem.title}, {problem.model}"
        self.digits = inputs["digits"] or default_effort(problem)[0]
        self._wants_properties = inputs["properties"] and inputs["digits"] is not None
        self._vector_digits = self.digits + 3 if self._wants_properties else vector_digits
        self._fresh_settings = choose_settings(problem, self.aim(self.digits))
        self._ladder = Ladder(scheme_of(problem, self._fresh_settings))

    def restore(self, settings: Mapping[str, Any]) -> None:
        self.settings, self._ladder = settings, Ladder(scheme_of(self._problem, settings))

    @property
    def axes(self) -> list[Axis]:  # type: ignore[override]
        axes = self._ladder.scheme.axes(self.aim(self.digits))
        if self._inputs["digits"] is None and len(axes) == 1:
            most = max(default_effort(self._problem)[1], axes[0].first + 2 * axes[0].step)
            return [replace(axes[0], limit=most)]
        return axes

    @property
    def key(self) -> str:
        lmax = self._problem.lmax
        return f"{self._problem.title} {'full' if lmax is None else lmax}"

    def aim(self, digits: int) -> int:
        # Contact densities converge half as fast as the energy.
        if self._wants_properties:
            return 2 * digits + 3
        # Measured: Temple's interval is a few digits wider than the energy's error.
        return digits + self._proves_from_below * (2 + digits // 50)

    @property
    def _proves_from_below(self) -> bool:
        return bool(self._inputs["prove"]) and has_lower_bound(self._problem)

    @property
    def _needs_full_variance(self) -> bool:
        return self._proves_from_below and self._problem.lmax is None

    def begin(self, digits: int) -> None:
        ladder = self._ladder
        ladder.digits = digits + _SOLVER_MARGIN
        ladder.vector_digits = self._vector_digits + 2
        if self._needs_full_variance:
            # H magnifies the vector's error on the tightest functions, and the variance sees it.
            ladder.vector_digits = max(ladder.vector_digits, digits // 2 + 8 + digits // 10)
        if not self.settings:
            exponent = exact_text(ladder.choose_exponent(digits))
            self.settings = self._fresh_settings | {"exponent": exponent}
        ladder.exponent = exact_number(self.settings["exponent"], "the saved exponent")

    def expected_seconds(self, digits: int) -> float:
        slowness = 5 if self._needs_full_variance else 1  # measured
        return slowness * self._ladder.expected_seconds(self.aim(digits))

    def memory(self, sizes: Sizes) -> int:
        return self._ladder.memory(sizes)

    def prepare(self, coming: Sequence[Sizes]) -> None:
        self._ladder.prepare(coming)

    def solve(self, sizes: Sizes, before: Step | None) -> Step:
        state, functions = self._ladder.solve(sizes)
        return state.step(sizes, functions)

    def is_required(self, key: str) -> bool:
        return key == "energy"

    def is_usable(self, step: Step) -> bool:
        return to_fraction(step.leading.value) < self._problem.threshold

    def outcome(self, steps: Sequence[Step], estimates: Mapping[str, Estimate]) -> EnergyResult:
        exponent = Fraction(self.settings["exponent"])
        return EnergyResult.of(self._problem, estimates["energy"], steps, exponent, self._inputs)

    def complete(self, outcome: EnergyResult, steps: Sequence[Step]) -> tuple[EnergyResult, float]:
        """Add the wavefunction, and the bounds and properties if they are asked for."""
        problem, missing = self._problem, [0.0]
        expand, last = self._ladder.expansion([step.sizes for step in steps[-3:]])
        noise = _NOISE_PER_RESIDUAL * to_mpf(last.residual)
        state = Wavefunction(problem, expand, noise, self.digits)
        result = replace(outcome, _wavefunction=state)
        if self._inputs["prove"]:
            bounds = prove_bounds(problem, state._expansion, last.energy.mid(), self.digits)
            result = replace(result, lower_bound=bounds.lower, upper_bound=bounds.upper)
            result = replace(result, notes=(*result.notes, bounds.note))
            if bounds.lower is not None:
                # The interval is to be a tenth of a unit in the last place. It shrinks a little
                # more slowly than the energy's error.
                width = to_mpf(to_fraction(bounds.upper) - to_fraction(bounds.lower))
                missing.append(
                    1.3 * missing_digits(Estimate(result.energy, 5 * width, 0), self.digits)
                )
        if self._inputs["properties"]:
            values = standard_properties(state)
            result = replace(result, properties=values)
            promised = [v for key, v in values.items() if v and key not in DIAGNOSTICS]
            missing += [
                2.2 * missing_digits(v, self.digits) for v in promised if self._wants_properties
            ]
        if self._inputs.get("lmax") and self._lower_limits:
            limits = [*self._lower_limits, result.estimate("energy")]
            result = replace(result, partial_waves=wave_limits(limits, problem))
        return result, max(missing)

    @cached_property
    def _lower_limits(self) -> list[Estimate]:
        """The limit for each lower l is a problem of its own."""
        limits = []
        inputs = self._inputs | {"prove": False, "properties": False, "lmax": 0}
        for lmax in range(self._problem.lmax or 0):
            climb = _Climb(problem := replace(self._problem, lmax=lmax), inputs, 0)
            try:
                refuse_unbound(problem)
                limits.append(converge(climb, self.digits, promised=False).estimate("energy"))
            except NotBoundError:  # just above the critical charge, only the higher waves bind
                return []
        return limits
