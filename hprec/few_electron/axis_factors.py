"""The links of one axis, between well-conditioned combinations of its functions."""

from dataclasses import dataclass
from functools import cache

import flint
import numpy as np

from hprec.few_electron.problem import AxisShape, RadialProblem
from hprec.generated import ordered_sector
from hprec.numerics import balls
from hprec.numerics.arithmetic import BALL_ARRAYS, BALLS
from hprec.numerics.balls import Balls, Indices
from hprec.numerics.precision import Number, TooFewBitsError, to_arb, with_enough_bits

#: The channels by which a term enters and leaves an axis: see `hprec derive ordered-sector`.
Link = tuple[str, str]

OVERLAP, KINETIC, POTENTIAL = "overlap", "kinetic", "potential"


@dataclass(frozen=True)
class AxisFactors:
    """The rows of `transform` are the combinations. The first n span the first n powers.

    On the axis of a ratio, all but the first vanish at 1.
    """

    shape: AxisShape
    transform: Balls
    links: dict[Link, Balls]
    bits: int


def axis_factors(problem: RadialProblem, shape: AxisShape, size: int, bits: int) -> AxisFactors:
    """As balls of radius below 2^-bits."""

    def attempt(precision: int) -> AxisFactors:
        plain = _between_powers(problem, shape, size)
        transform = _combinations(plain[KINETIC, KINETIC], shape.is_ratio)
        links = {link: balls.congruence(transform, entries) for link, entries in plain.items()}
        if not max(map(balls.largest_radius, links.values())) < flint.arb((1, -bits)):
            raise TooFewBitsError
        return AxisFactors(shape, transform, links, precision)

    loss = 14 * size + 8 * (shape.lowest + shape.q)  # measured, in bits
    return with_enough_bits(attempt, bits + loss, f"{size} functions on one axis")


def _between_powers(problem: RadialProblem, shape: AxisShape, size: int) -> dict[Link, Balls]:
    @cache
    def single(m: int, n: int) -> Number:
        return ordered_sector.map_moment(BALLS, m, n, shape.beta)

    def moment(m: Indices, n: int) -> Balls:
        return np.frompyfunc(single, 2, 1)(m, n)  # type: ignore[no-any-return]

    powers = list(shape.lowest + np.indices((size, size)).astype(object))
    reals = map(to_arb, (shape.beta, shape.c, problem.atom.nuclear_charge))
    found = ordered_sector.axis_links(
        BALL_ARRAYS,
        moment,
        shape.number,
        int(shape.is_ratio),
        powers[0],
        powers[1],
        shape.q,
        *reals,
    )
    links = {(name.split(">")[0], name.split(">")[1]): entries for name, entries in found.items()}
    ends = OVERLAP, KINETIC, POTENTIAL
    return {link: entries for link, entries in links.items() if shape.is_ratio or link[1] in ends}


def _combinations(gram: Balls, is_ratio: bool) -> Balls:
    """Orthonormal with the weight 1/x^2, which by Hardy's inequality the energy bounds.

    The first function of a ratio stays apart, since it alone is 1 at the face.
    """
    vanishing = balls.identity(len(gram)) - is_ratio * np.eye(len(gram), k=-1, dtype=object)
    gram = balls.congruence(vanishing, gram)
    if is_ratio:
        gram[0, 1:] = gram[1:, 0] = balls.ZERO
    return balls.product(balls.cholesky_rows(gram, is_inverted=True), vanishing)
