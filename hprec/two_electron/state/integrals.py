"""Integrals of an expansion's square with an operator, in balls at the working precision.

Lengths are in units of 1/ALPHA and nothing is normalised. Each function gives one value for
each solution of the expansion.
"""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any

import flint
import numpy as np

from hprec.errors import InputError
from hprec.generated import angular_kinetic, observables, primitive
from hprec.numerics import balls
from hprec.numerics.arithmetic import BALLS
from hprec.numerics.balls import Balls
from hprec.numerics.precision import Number, working_precision
from hprec.two_electron.basis.angular_factors import distinct
from hprec.two_electron.basis.moments import Power, RadialMoments
from hprec.two_electron.state.expansion import Expansion

#: An angular factor from the summed powers (b, c) of two functions.
AngularPart = Callable[[Power, Power], Number]


def remembered(evaluate: Callable[..., Number]) -> Callable[..., Number]:
    """A cache for a function of balls, which cannot be hashed. Keep it to one precision."""
    known: dict[Hashable, Number] = {}

    def lookup(*arguments: Any) -> Number:
        key = tuple(
            a if isinstance(a, int) else (a.mid().man_exp(), a.rad().man_exp()) for a in arguments
        )
        if key not in known:
            known[key] = evaluate(*arguments)
        return known[key]

    return lookup


def pair_table(keys: Sequence[tuple[Power, Power]], entry: Callable[[Any, Any], Number]) -> Balls:
    """The matrix of entry(sum of first powers, sum of second powers), each evaluated once."""
    sums, places = [], []
    for side in zip(*keys, strict=True):
        values, index = distinct(side)
        totals, total_index = distinct([left + right for left in values for right in values])
        sums.append(totals)
        places.append(total_index.reshape(len(values), -1)[np.ix_(index, index)])
    codes, index = np.unique(places[0] * len(sums[1]) + places[1], return_inverse=True)
    entries = [entry(sums[0][code // len(sums[1])], sums[1][code % len(sums[1])]) for code in codes]
    return np.fromiter(entries, object)[index].reshape(len(keys), len(keys))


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
            return balls.congruence(balls.to_matrix(self.expansion.transform), table)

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
                    half = balls.congruence(
                        balls.to_matrix(solution.coefficients), matrix[:size, :size]
                    )
                    self._angular[key].append(half)
        if radial_table is None:
            radial = self._radial(degree)
        else:
            with working_precision(self.radial_bits):
                radial = balls.congruence(balls.to_matrix(self.expansion.transform), radial_table())
        with working_precision(self.full_bits):
            return [
                balls.dot(radial[: len(half), : len(half)], half) for half in self._angular[key]
            ]

    def _table(self, part: AngularPart) -> Callable[[], Balls]:
        return lambda: pair_table(self.expansion.angular, part)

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

    def _edge(self, weights: Sequence[Sequence[Number]]) -> list[Balls]:
        """For each solution, the coefficients of f(s) in sums of the angular functions' values."""
        matrix = np.array(
            [[BALLS.number(weight) for weight in row] for row in weights], dtype=object
        )
        return [
            self.expansion.in_monomials(balls.product(c, matrix)) for c in self.expansion.padded()
        ]

    def _edge_table(self, edge: Callable[..., Number], power: int = 0, log_power: int = 0) -> Balls:
        radial = self.expansion.radial
        if 2 * min(p for p, _ in radial) + power + 3 <= 0:
            raise InputError(
                "the integral diverges at s = 0, where both electrons meet the nucleus"
            )
        moment = RadialMoments(p for p, _ in radial)
        return pair_table(radial, lambda p, j: edge(BALLS, moment, p + power, j + log_power))

    def at_nucleus(self, slope: bool) -> list[Number]:
        """The integral of psi^2, or of psi dpsi/dr1, at r1 = 0."""
        expansion = self.expansion
        with working_precision(self.full_bits):
            # The slope is a part from the radial function plus one from the angular function.
            angular = [
                (1, observables.nucleus_slope(BALLS, 0, 0, b, c)[1]) for b, c in expansion.angular
            ]
            radial = np.array(
                [observables.nucleus_slope(BALLS, p, j, 0, 0) for p, j in expansion.radial]
            )
            shifts = [(0, 0), (-1, 0), (-1, -1)] if slope else [(0, 0)]
            tables = [self._edge_table(observables.nucleus_edge, *shift) for shift in shifts]
            totals = []
            for edge in self._edge(angular):
                value = edge[:, 0]
                kets = [
                    value * radial[:, 0],
                    value * radial[:, 1] + edge[:, 1],
                    value * radial[:, 2],
                ]
                pairs = zip(tables, kets if slope else [value], strict=True)
                totals.append(sum(balls.dot(table, np.outer(value, ket)) for table, ket in pairs))
            return totals

    def at_coalescence(self, slope: bool) -> list[Number]:
        """The integral of psi^2, or of psi dpsi/dr12, at r12 = 0 and averaged over directions.

        There x^b y^c = z^b y^(b + c), z is the direction's cosine, and y = r12/s.
        """
        angular = self.expansion.angular
        degrees = {b + c for b, c in angular}
        if min(degrees) < 0 or (slope and any(0 < degree < 1 for degree in degrees)):
            raise InputError("this basis diverges, or its slope does, where the electrons meet")
        bras = [a for a, (b, c) in enumerate(angular) if b + c == 0]
        kets = [a for a, (b, c) in enumerate(angular) if b + c == slope]
        if not bras or not kets:
            return [flint.arb(0) for _ in self.expansion.solutions]
        with working_precision(self.full_bits):
            table = self._edge_table(observables.coalescence_edge, -slope)
            average = np.array(
                [
                    [primitive.unit_moment(BALLS, angular[a][0] + angular[k][0]) for k in kets]
                    for a in bras
                ]
            )
            totals = []
            for coefficients in self.expansion.padded():
                bra, ket = (
                    self.expansion.in_monomials(coefficients[:, side]) for side in (bras, kets)
                )
                totals.append(balls.dot(table, balls.product(balls.product(bra, average), ket.T)))
            return totals
