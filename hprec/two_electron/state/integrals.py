"""Integrals of an expansion's square with an operator, in balls at the working precision.

Lengths are in units of 1/ALPHA and nothing is normalised. Each function gives one value for
each solution of the expansion.
"""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any

import numpy as np

from hprec.errors import InputError
from hprec.generated import angular_kinetic, observables, primitive
from hprec.numerics import balls
from hprec.numerics.arithmetic import BALLS, RATIONALS
from hprec.numerics.balls import Balls, remembered
from hprec.numerics.precision import Number, to_arb, working_precision
from hprec.two_electron.basis.angular_factors import distinct_sums
from hprec.two_electron.basis.moments import Power, RadialMoments
from hprec.two_electron.state.expansion import Expansion

#: An angular factor from the summed powers (b, c) of two functions.
AngularPart = Callable[[Power, Power], Number]

_OVER_S = None, lambda p, j: 1


def pair_table(keys: Sequence[tuple[Power, Power]], entry: Callable[[Any, Any], Number]) -> Balls:
    """The matrix of entry(sum of first powers, sum of second powers), each evaluated once."""
    sums, places = distinct_sums(keys, keys, *np.indices((len(keys),) * 2).reshape(2, -1))
    return balls.array_of(entry(*pair) for pair in sums)[places].reshape(len(keys), -1)


class Integrals:
    """The integrals of one expansion to about `bits` bits, with the halves they share cached."""

    def __init__(self, expansion: Expansion, bits: int) -> None:
        self.expansion, self.bits = expansion, bits
        radial_loss, angular_loss = expansion.cancelling_bits()
        self.radial_bits, self._angular_bits = bits + radial_loss, bits + angular_loss
        self.full_bits = bits + radial_loss + angular_loss
        self._radial = cache(self._radial_half)
        self._angular: dict[Hashable, list[Balls]] = {}
        self._triangle = partial(primitive.triangle_moment, BALLS)
        arithmetic = replace(BALLS, polygamma=remembered(BALLS.polygamma))
        self._folded = remembered(partial(observables.folded_moment, arithmetic))

    def _radial_half(self, degree: Power) -> Balls:
        radial = self.expansion.radial
        with working_precision(self.radial_bits):
            moment = RadialMoments([degree, *(power for power, _ in radial)])
            table = pair_table(
                radial, lambda p, j: observables.radial_part(BALLS, moment, p, j, degree)
            )
            return balls.congruence(self.expansion.transform, table)

    def check_degree(self, degree: Power) -> None:
        if 2 * min(power for power, _ in self.expansion.radial) + degree + 6 <= 0:
            raise InputError(
                "the integral diverges at s = 0, where both electrons meet the nucleus"
            )

    def integrate(
        self,
        degree: Power,
        key: Hashable,
        table: Callable[[], Balls],
        radial_table: Callable[[], Balls] | None = None,
    ) -> list[Number]:
        """The operator has this degree in the lengths; `key` names its angular factor `table`.

        Its factor in s is s^degree, unless `radial_table` gives another.
        """
        self.check_degree(degree)
        with working_precision(self._angular_bits):
            if key not in self._angular:
                matrix, self._angular[key] = table(), []
                for solution in self.expansion.solutions:
                    size = solution.coefficients.shape[1]
                    half = balls.congruence(solution.coefficients, matrix[:size, :size])
                    self._angular[key].append(half)
        if radial_table is None:
            radial = self._radial(degree)
        else:
            with working_precision(self.radial_bits):
                radial = balls.congruence(self.expansion.transform, radial_table())
        with working_precision(self.full_bits):
            return [
                balls.dot(radial[: len(half), : len(half)], half) for half in self._angular[key]
            ]

    def _table(self, part: AngularPart) -> Callable[[], Balls]:
        """With the average of the two functions' harmonics as a weight."""

        def table() -> Balls:
            angular, known = self.expansion.angular, cache(part)
            matrix = balls.zeros(len(angular), len(angular))
            for bras, kets, terms in self.expansion.harmonic_pairs():
                rows, columns = (grid.ravel() for grid in np.meshgrid(bras, kets))
                sums, places = distinct_sums(angular, angular, rows, columns)
                values = [
                    to_arb(sum(w * known(b + i, c + k) for i, k, w in terms)) for b, c in sums
                ]
                matrix[rows, columns] = np.array(values)[places]
            return matrix

        return table

    def monomial(self, s: Power = 0, t: Power = 0, u: Power = 0) -> list[Number]:
        angular = self.expansion.angular
        if 2 * min(b for b, _ in angular) + t + 1 <= 0:
            raise InputError("the integral diverges at t = 0, where r1 = r2")
        if 2 * min(b + c for b, c in angular) + t + u + 3 <= 0:
            raise InputError("the integral diverges at u = 0, where the electrons meet")
        table = self._table(
            lambda b, c: observables.monomial_part(BALLS, self._triangle, b, c, t, u)
        )
        return self.integrate(s + t + u, (t, u), table)

    def radius(self, power: int) -> list[Number]:
        """(r1^n + r2^n)/2."""
        if power < -2:
            raise InputError("the integral diverges at r = 0: the power of r must be at least -2")
        if power in (0, 1):  # r1 + r2 = s
            return [value / 2**power for value in self.monomial(s=power)]

        def part(b: Power, c: Power) -> Number:
            if power == -2:
                return observables.inverse_square_part(BALLS, self._folded, b, c)
            if power == -1:
                return observables.inverse_radius_part(BALLS, self._triangle, b, c)
            return observables.radius_part(BALLS, self._triangle, b, c, power)

        return self.integrate(power, power, self._table(part))

    def angular_kinetic(self, terms: int | None) -> list[Number]:
        """In closed form, or by Eq. 11 with k = 0 ... terms."""
        angular = self.expansion.angular

        def table() -> Balls:
            series = remembered(
                lambda b, c: angular_kinetic.folded_series(BALLS, self._triangle, b, c, terms or 0)
            )
            folded = self._folded if terms is None else series
            parts = cache(lambda b, c: angular_kinetic.angular_part(BALLS, folded, b, c))
            linear = pair_table(angular, lambda b, c: parts(b, c)[0])
            quadratic = pair_table(angular, lambda b, c: parts(b, c)[1])
            ket_powers = np.array([BALLS.number(c) for _, c in angular])
            return (linear + quadratic * ket_powers) * ket_powers  # type: ignore[no-any-return]

        return self.integrate(-2, ("angular kinetic", terms), table)

    def _on_edge(
        self, edge: Callable[..., Number], key: str, part: AngularPart, slope: Sequence[Any] = ()
    ) -> list[Number]:
        """`slope` makes factors of 1, 1/s and 1/(s ln s) from the summed powers p and j."""
        radial = self.expansion.radial

        def radial_table() -> Balls:
            moment = RadialMoments(p for p, _ in radial)

            def entry(p: Power, j: int) -> Number:
                shifts = zip(slope, ((0, 0), (-1, 0), (-1, -1)), strict=False)
                terms = [f(p, j) * edge(BALLS, moment, p + i, j + k) for f, (i, k) in shifts if f]
                return sum(terms) if slope else edge(BALLS, moment, p, j)

            return pair_table(radial, entry)

        return self.integrate(-4 if slope else -3, key, self._table(part), radial_table)

    def at_nucleus(self, slope: bool) -> list[Number]:
        """The integral of psi^2, or of psi dpsi/dr1, at r1 = 0."""
        edge = observables.nucleus_edge
        if not slope:
            return self._on_edge(edge, "nucleus", lambda b, c: 1)

        def relative(p: Power, j: int, b: Power, c: Power) -> list[Number]:
            """Half that of a product, whose powers are sums and whose exponential is squared."""
            own, bare = (observables.nucleus_slope(RATIONALS, *x) for x in ((p, j, b, c), (0,) * 4))
            return [(first + second) / 2 for first, second in zip(own, bare, strict=True)]

        factors = [lambda p, j, k=k: relative(p, j, 0, 0)[k] for k in range(3)]
        radial = self._on_edge(edge, "nucleus", lambda b, c: 1, factors)
        angular = self._on_edge(
            edge, "nucleus slope", lambda b, c: relative(0, 0, b, c)[1], _OVER_S
        )
        return [first + second for first, second in zip(radial, angular, strict=True)]

    def at_coalescence(self, slope: bool) -> list[Number]:
        """The integral of psi^2, or of psi dpsi/dr12, at r12 = 0 and averaged over directions.

        There x^b y^c = z^b y^(b + c), z is the direction's cosine, and y = r12/s.
        """
        degrees = {b + c for b, c in self.expansion.angular}
        if min(degrees) < 0 or (slope and any(0 < degree < 1 for degree in degrees)):
            raise InputError("this basis diverges, or its slope does, where the electrons meet")

        def part(b: Power, c: Power) -> Number:
            return primitive.unit_moment(RATIONALS, b) / (1 + slope) if b + c == slope else 0

        key = "coalescence" + " slope" * slope
        return self._on_edge(observables.coalescence_edge, key, part, _OVER_S if slope else ())
