"""Integrals of an operator that is given as products of a factor in s and a factor in (x, y)."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache

import numpy as np

from hprec.generated import primitive
from hprec.numerics import balls
from hprec.numerics.arithmetic import BALLS
from hprec.numerics.balls import ZERO, Balls, remembered
from hprec.numerics.precision import Number, to_arb
from hprec.two_electron.basis.moments import Power, RadialMoments
from hprec.two_electron.state.integrals import Integrals, pair_table


@dataclass(frozen=True, eq=False)
class Factor:
    """A generated evaluator of the summed powers of bra and ket, which returns several parts.

    Part k is multiplied by the ket's own two powers, each raised to its entry in `weights[k]`.
    """

    parts: Callable[..., Sequence[Number]]
    weights: Sequence[tuple[int, int]]


@dataclass(frozen=True, eq=False)
class Product:
    """One product, of this `degree` in the lengths. Its caller has checked that it converges.

    `moment` and `kink` are evaluators for the triangle and for its edge x = 0. Powers of x and y
    are multiples of 1/`denominator`, and `size` is a typical value of the angular factor.
    """

    degree: Power
    radial: Factor
    angular: Factor
    moment: Callable[..., Number]
    kink: Callable[..., Number] | None
    denominator: int
    size: Number


def _table(
    keys: Sequence[tuple[Power, Power]], factor: Factor, moment: Callable[..., Number]
) -> Balls:
    parts = cache(lambda first, second: factor.parts(BALLS, moment, first, second))
    table = balls.zeros(len(keys), len(keys))
    for index, (i, k) in enumerate(factor.weights):
        weights = [first**i * second**k for first, second in keys]
        if any(weights):
            part = pair_table(keys, lambda *sums, index=index: parts(*sums)[index])
            table = table + (part * np.array([to_arb(w) for w in weights]) if i or k else part)
    return table


def product_integral(integrals: Integrals, product: Product, is_singlet: bool) -> list[Number]:
    radial, angular = integrals.expansion.radial, integrals.expansion.angular
    unit = math.lcm(product.denominator, *(power.denominator for key in angular for power in key))
    arithmetic = replace(BALLS, polygamma=remembered(BALLS.polygamma))

    def steps(power: Number) -> int:
        return int((power * unit).unique_fmpz())

    @cache
    def moment_at(b: int, c: int) -> Number:
        if b <= -unit or b + c <= -2 * unit:  # it diverges, so its coefficients add up to zero
            return ZERO
        return product.moment(arithmetic, Fraction(b, unit), Fraction(c, unit))

    def edge(b: Number, c: Number) -> Number:
        return ZERO if steps(b) else primitive.unit_moment(BALLS, c)

    def angular_table() -> Balls:
        table = _table(angular, product.angular, lambda b, c: moment_at(steps(b), steps(c)))
        # In a singlet x means |x|, whose second derivative is 2 delta(x): half is on this side.
        if is_singlet and (kink := product.kink):
            surface = cache(lambda b, c: kink(BALLS, edge, b, c))
            for column, (ket_b, ket_c) in enumerate(angular):
                if ket_b == 1:
                    table[:, column] += [surface(b, c + ket_c) for b, c in angular]
        return table

    def radial_table() -> Balls:
        return _table(radial, product.radial, RadialMoments([product.degree, *dict(radial)]))

    return integrals.integrate(product.degree, product, angular_table, radial_table)
