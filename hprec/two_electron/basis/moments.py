"""Tables of the radial moments, the integrals of s^p (ln s)^j exp(-s)."""

import math
from collections.abc import Iterable
from fractions import Fraction

from hprec.generated import primitive
from hprec.numerics.arithmetic import BALLS
from hprec.numerics.balls import ZERO
from hprec.numerics.precision import Number

#: A power is an int where it can be, because those are quicker.
Power = int | Fraction


class RadialMoments:
    """`moment(p, j)` for the generated evaluators, at the precision that holds when it is used.

    Every p must be a sum of the given powers and an integer.
    """

    def __init__(self, powers: Iterable[Power]) -> None:
        self._denominator = math.lcm(*(power.denominator for power in powers))
        self._known: dict[tuple[int, int], Number] = {}

    def __call__(self, power: Number, log_power: int) -> Number:
        if log_power < 0:  # it comes from the derivative of a constant, times zero
            return ZERO
        scaled = power * self._denominator
        steps = int(scaled.unique_fmpz() if hasattr(scaled, "unique_fmpz") else scaled)
        if (steps, log_power) not in self._known:
            self._fill(steps, log_power)
        return self._known[steps, log_power]

    def _fill(self, steps: int, log_power: int) -> None:
        """Start from the closed form in (-1, 0] and raise the power: polygammas are slow."""
        unit = self._denominator
        for reached in range(-(-steps % unit), steps + 1, unit):
            power = Fraction(reached, unit)
            for j in range(log_power + 1):
                if (reached, j) not in self._known:
                    self._known[reached, j] = (
                        primitive.raised_moment(BALLS, self, power - 1, j)
                        if power > 0
                        else primitive.radial_moment(BALLS, self, power, j)
                    )
