"""The one loop that enlarges a calculation until its digits hold.

It owns the progress, the checkpoint, the error estimate, interruption and the shortfall.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Generic

from mpmath import mp

from hprec.errors import ConvergenceError, Interrupted
from hprec.numerics import growth, truncation
from hprec.numerics.checkpoint import open_checkpoint
from hprec.numerics.digits import error_text
from hprec.numerics.estimate import Estimate, estimate, missing_digits
from hprec.numerics.precision import QUADRUPLE_BITS, Number, Outcome, working_precision
from hprec.numerics.steps import Refinement, Sizes, Step
from hprec.runtime.memory import available_memory
from hprec.runtime.progress import Report, progress

_MOST_COMPLETIONS = 6
# A quantity that is lost in an error so far below the digits asked for counts as zero.
_ZERO_MARGIN = 8
_OUT_OF_MEMORY = "there is no memory for a larger basis"


def converge(refinement: Refinement[Outcome], digits: int, promised: bool = True) -> Outcome:
    """Its outcome once every required quantity has `digits`.

    A shortfall raises `ConvergenceError` with what holds, unless the digits are not `promised`.
    """
    run = _Run(refinement, digits)
    try:
        with (
            working_precision(QUADRUPLE_BITS),
            progress(
                refinement.title, digits, expected_seconds=refinement.expected_seconds(digits)
            ) as report,
        ):
            outcome, shortfall = run.finish(report)
    except KeyboardInterrupt:
        raise Interrupted(run.best()) from None
    except MemoryError:
        raise ConvergenceError(run.shortfall(_OUT_OF_MEMORY), run.best()) from None
    except ConvergenceError as error:
        raise ConvergenceError(run.shortfall(str(error)), run.best()) from None
    if shortfall and promised:
        raise ConvergenceError(shortfall, outcome)
    return outcome


class _Run(Generic[Outcome]):
    def __init__(self, refinement: Refinement[Outcome], digits: int) -> None:
        self._refinement, self._digits = refinement, digits
        self._checkpoint = open_checkpoint.get()
        self._steps: list[Step] = []
        #: The latest estimates, and the steps that they rest on.
        self._estimates: Mapping[str, Estimate] = {}
        self._basis: Sequence[Step] = ()
        self._lacks_memory = False

    def finish(self, report: Report) -> tuple[Outcome, str]:
        refinement = self._refinement
        if self._checkpoint and (saved := self._checkpoint.restore(refinement.key)):
            refinement.restore(saved[0])
            for step in saved[1]:
                self._add(step)
        aim = refinement.aim(self._digits)
        for _ in range(_MOST_COMPLETIONS):
            refinement.begin(aim)
            has_room = self._advance(aim, report)
            if self._lacks_memory or not self._estimates:
                raise ConvergenceError(self._obstacle())
            if refinement.needs_state and self._basis[-1].state is None:
                self._basis = [*self._basis[:-1], refinement.solve(self._basis[-1].sizes, None)]
            outcome = refinement.outcome(self._basis, self._estimates)
            outcome, missing = refinement.complete(outcome, self._basis)
            if missing <= 0 or not has_room:
                break
            aim += math.ceil(missing - min(0, self._worst(aim)[0]))
        is_short = missing > 0 or self._worst(self._digits)[0] > 0
        return outcome, self.shortfall(self._obstacle()) if is_short else ""

    def best(self) -> Outcome | None:
        """The result so far, if its leading quantity has a digit."""
        if not self._estimates or not next(iter(self._estimates.values())).digits:
            return None
        if self._refinement.needs_state and self._basis[-1].state is None:
            return None
        with working_precision(QUADRUPLE_BITS):
            return self._refinement.outcome(self._basis, self._estimates)

    def shortfall(self, cause: str) -> str:
        if not self._estimates:
            return f"{self._refinement.title}: no digit is certain: {cause}"
        missing, key = self._worst(self._digits)
        worst = self._estimates[key]
        if missing <= 0:
            held = f"{key} has its {self._digits} digits, but not all that is derived from it"
        elif worst.digits:
            held = f"only {worst.digits} of {self._digits} digits hold, in {key}"
        else:
            held = f"{key} is below {error_text(abs(worst.value) + worst.error)}, with no digit"
        return f"{self._refinement.title}: {held}: {cause}"

    def _obstacle(self) -> str:
        if self._lacks_memory:
            return _OUT_OF_MEMORY
        largest = f", of {self._steps[-1].functions} functions" if self._steps else ""
        return f"convergence is too slow for the largest basis{largest}"

    def _worst(self, digits: int) -> tuple[float, str]:
        """The required quantity that misses most digits, and how many."""

        def missing(number: Estimate) -> float:
            if number.error and abs(number.value) <= number.error:
                return float(mp.log10(number.error)) + digits + _ZERO_MARGIN
            return missing_digits(number, digits) if number.error else -math.inf

        required = filter(self._refinement.is_required, self._estimates)
        return max((missing(self._estimates[key]), key) for key in required)

    def _advance(self, digits: int, report: Report) -> bool:
        """Add steps until the estimates have `digits`. False if a limit comes first."""
        refinement = self._refinement
        while not (self._is_current() and self._worst(digits)[0] <= 0):
            self._lacks_memory = False
            if not (coming := self._plan(digits)):
                return False
            refinement.prepare(coming)
            for sizes in coming:
                self._add(self._solve(sizes))
                if self._checkpoint:
                    self._checkpoint.record(refinement.key, refinement.settings, self._steps)
                held = self._estimates and self._estimates[self._worst(self._digits)[1]].digits
                report(held or 0, f"{self._steps[-1].functions} functions")
        self._lacks_memory = False
        return True

    def _is_current(self) -> bool:
        return bool(self._basis) and len(self._basis) == len(self._steps)

    def _solve(self, sizes: Sizes) -> Step:
        before = next((step for step in self._steps[::-1] if step.state is not None), None)
        return self._refinement.solve(sizes, before)

    def _fits(self, sizes: Sizes) -> bool:
        # FLINT aborts the process where it cannot allocate, so a step is never simply tried.
        needed = self._refinement.memory(sizes)
        fits = not needed or needed < available_memory()
        self._lacks_memory |= not fits
        return fits

    def _plan(self, digits: int) -> list[Sizes]:
        axes, steps = self._refinement.axes, self._steps
        if not axes:
            later = (
                s for s in self._refinement.schedule(steps) if not steps or s > steps[-1].sizes
            )
            sizes = next(later, None)
            return [sizes] if sizes is not None and self._fits(sizes) else []
        if len(steps) < 3:
            return [sizes for sizes in growth.first_round(axes, steps) if self._fits(sizes)]
        last = steps[-1]
        estimates = self._estimates or last.values
        key = self._worst(digits)[1] if self._estimates else next(iter(estimates))
        number = estimates[key]
        unit = Estimate(number.value or mp.one, mp.one, 0)
        tolerance = -missing_digits(unit, digits) - math.log10(truncation.SAFETY)
        lines = [steps] if len(axes) == 1 else [self._probes(k) for k in range(len(axes))]
        trends = [growth.trend(line, k, key) for k, line in enumerate(lines)]
        return growth.next_round(axes, last.sizes, trends, tolerance, self._fits)

    def _probes(self, axis: int) -> list[Step]:
        """The last basis cut back twice along one axis, which shows that axis's share."""
        last, stride = self._steps[-1], self._refinement.axes[axis].step
        cuts = [
            tuple(size - count * stride * (k == axis) for k, size in enumerate(last.sizes))
            for count in (2, 1)
        ]
        self._refinement.prepare(cuts)
        return [*map(self._solve, cuts), last]

    def _add(self, step: Step) -> None:
        refinement, steps = self._refinement, self._steps
        steps.append(step)
        if len(steps) > 3:
            steps[-4] = replace(steps[-4], state=None)
        window = steps[-refinement.compared :]
        if len(window) < refinement.compared or not all(map(refinement.is_usable, window)):
            return
        if refinement.axes and not all(
            growth.contains(b.sizes, a.sizes) for a, b in pairwise(window)
        ):
            return
        errors = self._errors(window)
        self._estimates = {
            key: estimate(number.value, errors[key], self._digits)
            for key, number in step.values.items()
        }
        self._basis = list(steps)

    def _errors(self, window: Sequence[Step]) -> dict[str, Number]:
        series = {key: [step.values[key] for step in window] for key in window[-1].values}
        if len(window) == 1:
            return {key: values[-1].error for key, values in series.items()}
        if len(window) == 2:
            return {key: truncation.pair_error(values) for key, values in series.items()}
        axes = self._refinement.axes
        strides = [
            (b.sizes[0] - a.sizes[0]) / axes[0].step if axes else 1 for a, b in pairwise(window)
        ]
        leading, *others = series
        error, ratio = truncation.monotone_error(
            series[leading], strides, self._refinement.fastest_gain
        )
        # A quantity may pause by chance. The leading one cannot, so its error is a floor.
        floor = error / (abs(window[-1].leading.value) or 1)
        return {leading: error} | {
            key: max(
                truncation.oscillating_error(series[key], ratio), floor * abs(series[key][-1].value)
            )
            for key in others
        }
