"""The mean and the variance of H in an S state, enclosed in balls, from its coefficients alone.

`hprec derive residual` has the formulas. Each integral is a sum over orthonormal functions of s of
a product of two polynomials in x and y, which FLINT multiplies as polynomials in one variable.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import flint
import numpy as np

from hprec.generated import observables, primitive, residuals
from hprec.numerics import balls
from hprec.numerics.arithmetic import BALLS, POLYNOMIALS
from hprec.numerics.balls import Balls
from hprec.numerics.precision import Number, TooFewBitsError, to_fraction, with_enough_bits
from hprec.runtime.progress import progress
from hprec.two_electron.basis.moments import RadialMoments
from hprec.two_electron.problem import Problem
from hprec.two_electron.state.expansion import Expansion

Powers = tuple[int, int]

# Two variables, and their two powers in the function that is acted on.
_VARIABLES: tuple[Any, Any, Any, Any] = flint.fmpq_mpoly_ctx.get(("v", 4)).gens()


class _Images:
    """Linear maps of monomials. A term v0^i v1^k moves the powers by (i, k) - offset."""

    def __init__(
        self, polynomials: Mapping[str, Any], powers: Sequence[Any], offset: Powers
    ) -> None:
        self._moves: dict[str, dict[Powers, dict[int, Number]]] = {}
        reached = set()
        for name, polynomial in polynomials.items():
            moves = self._moves[name] = {}
            for (i, k, m, n), value in polynomial.terms():
                weights = moves.setdefault((int(i) - offset[0], int(k) - offset[1]), {})
                for place, (first, second) in enumerate(powers):
                    weights[place] = weights.get(place, 0) + value * first**m * second**n
            for (i, k), weights in moves.items():
                reached |= {(powers[a][0] + i, powers[a][1] + k) for a in weights if weights[a]}
        self._powers, self.reached = powers, sorted(reached)

    def __call__(self, name: str, coefficients: Balls) -> Balls:
        """Each row of coefficients of the monomials becomes one of those `reached`."""
        places = {powers: place for place, powers in enumerate(self.reached)}
        image = balls.zeros(len(coefficients), len(places))
        for (i, k), weights in self._moves[name].items():
            used = [a for a in weights if weights[a]]
            targets = [places[self._powers[a][0] + i, self._powers[a][1] + k] for a in used]
            image[:, targets] += coefficients[:, used] * [flint.arb(weights[a]) for a in used]
        return image


def _radial_images(expansion: Expansion, bits: int) -> dict[str, Balls]:
    """As columns, each image of each F_i in functions that are orthonormal for s ds."""
    polynomials = residuals.radial_images(POLYNOMIALS, *_VARIABLES)
    images = _Images(polynomials, expansion.radial, (0, 2))

    def attempt(_: int) -> dict[str, Balls]:
        moment = RadialMoments([])
        gram = [[moment(p + q + 1, j + k) for q, k in images.reached] for p, j in images.reached]
        upper = balls.cholesky_rows(np.array(gram))
        found = {
            name: balls.product(upper, images(name, expansion.transform).T) for name in polynomials
        }
        if (
            missing := bits
            + max(balls.binary_magnitude(balls.largest_radius(m)) for m in found.values())
        ) > 0:
            raise TooFewBitsError(missing)
        return {name: balls.on_grid(matrix, bits) for name, matrix in found.items()}

    return with_enough_bits(
        attempt, bits + 4 * expansion.cancelling_bits()[0], "the radial moments"
    )


def mean_and_variance(
    problem: Problem, expansion: Expansion, centre: Number
) -> tuple[Number, Number]:
    """Of the last solution, which must lie in the domain of H. `centre` is near the mean."""
    is_radial = problem.lmax == 0
    evaluate = residuals.radial_model_images if is_radial else residuals.exact_images
    numbers = problem.charge, expansion.exponent, to_fraction(centre)
    angular = _Images(evaluate(POLYNOMIALS, *_VARIABLES, *numbers), expansion.angular, (2, 2))
    radial, coefficients = _radial_images(expansion, flint.ctx.prec), expansion.padded()[-1]

    # Powers of x come in steps of 2 if all have one parity. The stride leaves room for products.
    b, c = np.array(angular.reached).T
    lowest, step, stride = int(b.min()), math.gcd(2, *(b - b.min())), 2 * int(c.max()) + 1
    packed = balls.zeros((b.max() - lowest) // step * stride + stride)

    def polynomial(row: Balls) -> Any:
        packed[(b - lowest) // step * stride + c] = row
        return flint.arb_poly(packed.tolist())

    with progress(f"{problem.title}, proving the bounds", len(radial["energy"]), "terms") as report:
        flat = balls.product(radial["energy"], angular("norm", coefficients))
        residual = balls.zeros(*flat.shape)
        for name, matrix in radial.items():
            residual += balls.product(matrix, angular(name, coefficients))
        products = [flint.arb_poly() for _ in range(3)]
        for done, rows in enumerate(zip(flat, residual, strict=True)):
            f, r = map(polynomial, rows)
            products = [
                total + term for total, term in zip(products, (f * f, f * r, r * r), strict=True)
            ]
            if done % 25 == 24:
                report(done, f"{coefficients.size} coefficients")

    arithmetic = replace(BALLS, polygamma=balls.remembered(BALLS.polygamma))
    parts = (
        partial(primitive.triangle_moment, BALLS),
        partial(observables.folded_moment, arithmetic),
    )
    powers = [(2 * lowest + k // stride * step, k % stride) for k in range(max(map(len, products)))]
    moments = [
        primitive.unit_moment(BALLS, b)
        if is_radial
        else residuals.exact_moment(BALLS, *parts, b, c)
        for b, c in powers
    ]
    norm, offset, square = (
        sum((x * m for x, m in zip(total.coeffs(), moments, strict=False)), balls.ZERO)
        for total in products
    )
    offset /= norm
    return centre + offset, square / norm - offset * offset
