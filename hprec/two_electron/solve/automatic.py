"""Automatic mode: climb the ladder until the energy, and whatever else is asked for, converge."""

import math
from dataclasses import replace
from typing import Any

from mpmath import mp

from hprec.errors import ConvergenceError, Interrupted, NotBoundError
from hprec.numerics.digits import leading_place, trusted_digits
from hprec.numerics.estimate import Estimate, estimate
from hprec.numerics.precision import Number, to_fraction, to_mpf, working_precision
from hprec.runtime.progress import progress
from hprec.two_electron.problem import Problem
from hprec.two_electron.result import EnergyResult
from hprec.two_electron.solve.ladder import Ladder, highest_order
from hprec.two_electron.state.proof import prove_bounds
from hprec.two_electron.state.properties import DIAGNOSTICS, standard_properties
from hprec.two_electron.state.wavefunction import Wavefunction
from hprec.two_electron.storage import Checkpoint

# A value may be wrong by this many times the eigensolver's residual.
_NOISE_PER_RESIDUAL = 100
_MOST_CLIMBS = 6


def default_effort(problem: Problem) -> tuple[int, int]:
    """The digits to aim for, and the order at which to stop, for a run of a few seconds."""
    if problem.lmax is None:
        return 20, 30
    return (30, 50) if problem.lmax == 0 else (14, 24 + problem.lmax)


def missing_digits(number: Estimate, digits: int) -> float:
    """By how many digits the error exceeds half a unit in the last place wanted."""
    if not number.error or not number.value:
        return 0
    return float(mp.log10(2 * number.error)) - (leading_place(number.value) - digits + 1)


class AutomaticRun:
    """One request, from the first rung to the result."""

    def __init__(
        self, problem: Problem, inputs: dict[str, Any], checkpoint: Checkpoint | None = None
    ) -> None:
        self._problem, self._inputs, self._checkpoint = problem, inputs, checkpoint
        self._is_promised = inputs["digits"] is not None
        self._digits = inputs["digits"] or default_effort(problem)[0]
        self._ladder = self._new_ladder(problem)

    def result(self, vector_digits: int = 0) -> EnergyResult:
        """The vector is refined to `vector_digits`, where that is more than the energy needs."""
        try:
            return self._converge(vector_digits)
        except KeyboardInterrupt:
            raise Interrupted(self._energy_so_far()) from None
        except ConvergenceError as error:
            error.result = error.result or self._energy_so_far()
            raise

    def _converge(self, vector_digits: int) -> EnergyResult:
        target = self._digits
        if self._inputs["properties"] and self._is_promised:
            # Contact densities converge half as fast as the energy.
            target, vector_digits = 2 * target + 3, target + 3
        for _ in range(_MOST_CLIMBS):
            has_room = self._climb(self._ladder, target, vector_digits)
            result = self._complete(self._energy_result(self._ladder.require_error()))
            shortfall = self._shortfall(result)
            if shortfall <= 0 or not has_room:
                break
            reached = trusted_digits(result.energy, result.error_estimate, 2 * target + 20)
            target = max(target, reached) + math.ceil(shortfall)
        result = replace(result, _wave_limits=self._wave_limits(result))
        if self._is_promised and (result.digits < self._digits or shortfall > 0):
            short = f"only {result.digits} of {self._digits} digits hold"
            if result.digits == self._digits:
                short = (
                    f"the energy has its {self._digits} digits, but not all that is derived from it"
                )
            order, limit = result.convergence[-1].order, highest_order(self._problem)
            raise ConvergenceError(
                f"{short}: convergence is slow at order {order}, and the limit is {limit}", result
            )
        return result

    def _new_ladder(self, problem: Problem) -> Ladder:
        ladder = Ladder(problem)
        if self._checkpoint:
            self._checkpoint.restore(ladder)
        return ladder

    def _climb(self, ladder: Ladder, digits: int, vector_digits: int = 0) -> bool:
        problem = ladder.problem
        with progress(f"{problem.title}, {problem.model}", digits) as report:

            def on_rung() -> None:
                if self._checkpoint:
                    self._checkpoint.record(ladder)
                rung, error = ladder.rungs[-1], ladder.error()
                reached = 0 if error is None else trusted_digits(rung.energy, error, digits)
                report(reached, f"order {rung.order}, {rung.size} functions")

            ladder.on_rung = on_rung
            return ladder.climb(
                digits, vector_digits, None if self._is_promised else default_effort(problem)[1]
            )

    def _energy_result(self, error: Number) -> EnergyResult:
        ladder = self._ladder
        energy = ladder.rungs[-1].energy
        digits = trusted_digits(energy, error, self._digits)
        return EnergyResult(
            energy, error, digits, tuple(ladder.rungs), self._inputs, self._problem, ladder.exponent
        )

    def _energy_so_far(self) -> EnergyResult | None:
        error = self._ladder.error()
        return None if error is None else self._energy_result(error)

    def _complete(self, result: EnergyResult) -> EnergyResult:
        """Add the wavefunction, and the bounds and properties if they are asked for."""
        expansion, last = self._ladder.expansion()
        with working_precision(self._ladder.bits):
            noise = _NOISE_PER_RESIDUAL * to_mpf(last.residual)
        state = Wavefunction(self._problem, expansion, noise, self._digits)
        result = replace(result, _wavefunction=state)
        if self._inputs["prove"]:
            bounds = prove_bounds(self._problem, expansion, last.energy, self._ladder.bits)
            result = replace(
                result, lower_bound=bounds.lower, upper_bound=bounds.upper, notes=(bounds.note,)
            )
        if self._inputs["properties"]:
            result = replace(result, properties=standard_properties(state))
        return result

    def _shortfall(self, result: EnergyResult) -> float:
        """The further digits of the energy that the bounds and the properties need."""
        missing = [0.0]
        if result.lower_bound is not None:
            # The interval is to be a tenth of a unit in the last place. It shrinks a little more
            # slowly than the energy's error.
            width = to_fraction(result.upper_bound) - to_fraction(result.lower_bound)
            missing.append(
                1.3 * missing_digits(Estimate(result.energy, 5 * to_mpf(width), 0), self._digits)
            )
        if self._is_promised:
            values = [
                v for key, v in (result.properties or {}).items() if v and key not in DIAGNOSTICS
            ]
            missing += [2.2 * missing_digits(value, self._digits) for value in values]
        return max(missing)

    def _wave_limits(self, result: EnergyResult) -> tuple[Estimate, ...]:
        """The limit for each lower l is a problem of its own."""
        waves = []
        for lmax in range(self._problem.lmax or 0):
            ladder = self._new_ladder(replace(self._problem, lmax=lmax))
            try:
                self._climb(ladder, self._digits)
            except NotBoundError:  # just above the critical charge, only the higher waves bind
                return ()
            waves.append(estimate(ladder.rungs[-1].energy, ladder.require_error(), self._digits))
        return (*waves, result._estimate) if waves else ()
