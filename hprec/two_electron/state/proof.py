"""Proven bounds on an energy, in ball arithmetic and rounded outward.

Above: the Rayleigh quotient of any function bounds the lowest state of its spin.
Below, for the radial limit: if no level lies between the k-th and `ceiling`, then
(H - E_k)(H - ceiling) >= 0, which is Temple's inequality

    E_k >= <H> - (<H^2> - <H>^2) / (ceiling - <H>).
"""

from dataclasses import dataclass
from fractions import Fraction
from itertools import product

import numpy as np

from hprec.generated import primitive, radial_model
from hprec.notation.numbers import exact_text
from hprec.numerics import balls
from hprec.numerics.arithmetic import BALLS
from hprec.numerics.precision import Number, to_arb, to_mpf, working_precision
from hprec.two_electron.basis.moments import RadialMoments
from hprec.two_electron.problem import Problem
from hprec.two_electron.state.expansion import Expansion
from hprec.two_electron.state.integrals import Integrals, pair_table


@dataclass(frozen=True)
class Bounds:
    """None is a side that is not proven. `note` says how, or why not."""

    lower: Number
    upper: Number
    note: str


def next_level_floor(problem: Problem) -> Fraction:
    """A number that the next state of this spin is known not to lie below."""
    if problem.charge <= 1:  # Hill's theorem: there is no second level below the threshold
        return problem.threshold
    # The repulsion is positive, so it raises each level above the hydrogenic 1s (n + 1)s.
    return problem.threshold * (1 + Fraction(1, (problem.state.shell + 1) ** 2))


def prove_bounds(problem: Problem, expansion: Expansion, quotient: Number, bits: int) -> Bounds:
    """`quotient` encloses the Rayleigh quotient of the state that the expansion holds."""
    if problem.state.root:
        return Bounds(
            None,
            None,
            "Nothing is proven: bounds are for the lowest singlet and the lowest triplet.",
        )
    with working_precision(bits):
        upper = to_mpf(quotient.upper())
        ceiling = next_level_floor(problem)
        if problem.lmax != 0:
            reason = "lower bounds are for the radial limit"
        elif not _is_in_domain(expansion, problem):
            reason = "Temple's inequality needs whole powers, none below 0 and no |t|^1"
        elif not quotient < to_arb(ceiling):
            reason = f"Temple's inequality needs an energy below {exact_text(ceiling)}"
        else:
            lower = _temple_bound(problem, expansion, quotient.mid(), ceiling, bits)
            if lower is not None:
                note = "Proven: the Rayleigh quotient above, Temple's inequality below."
                return Bounds(lower, upper, note)
            reason = f"the energy is too near {exact_text(ceiling)} for Temple's inequality"
    return Bounds(None, upper, f"Only the upper bound is proven: {reason}.")


def _is_in_domain(expansion: Expansion, problem: Problem) -> bool:
    """H psi must be square integrable. A kink or a jump at t = 0 would give a delta function."""
    x_powers = [b for b, _ in expansion.angular]
    powers = x_powers + [p for p, _ in expansion.radial]
    is_whole = all(isinstance(power, int) and power >= 0 for power in powers)
    return is_whole and 1 - problem.state.exchange not in x_powers


def _temple_bound(
    problem: Problem, expansion: Expansion, centre: Number, ceiling: Fraction, bits: int
) -> Number:
    """Every mean is taken for the saved expansion itself, about a `centre` near the energy."""
    integrals = Integrals(expansion, bits)
    with working_precision(integrals.full_bits):
        monomials = expansion.in_monomials(expansion.padded()[-1])
        known = {
            (p, j, b): monomials[i, a]
            for (i, (p, j)), (a, (b, _)) in product(
                enumerate(expansion.radial), enumerate(expansion.angular)
            )
        }

        def coefficient(p: int, j: int, b: int) -> Number:
            return known.get((p, j, b), balls.ZERO)

        top_p, top_j, top_b = (int(max(key[k] for key in known)) for k in range(3))
        radial = list(product(range(top_p + 3), range(top_j + 1)))
        x_powers = range(top_b + 3)
        numbers = [to_arb(value) for value in (problem.charge, expansion.exponent, centre)]
        # P = (s^2 - t^2) psi and (H - centre) P, whose products are integrated over s ds dx.
        flat = np.array(
            [
                [coefficient(p - 2, j, b) - coefficient(p - 2, j, b - 2) for b in x_powers]
                for p, j in radial
            ]
        )
        residual = np.array(
            [
                [
                    radial_model.residual_coefficient(BALLS, coefficient, p, j, b, *numbers)
                    for b in x_powers
                ]
                for p, j in radial
            ]
        )
        moment = RadialMoments([])
        in_s = pair_table(radial, lambda p, j: moment(p + 1, j))
        in_x = pair_table([(b, 0) for b in x_powers], lambda b, _: primitive.unit_moment(BALLS, b))
        flat_image, residual_image = (
            balls.product(balls.product(in_s, side), in_x) for side in (flat, residual)
        )
        norm = balls.dot(flat, flat_image)
        offset = balls.dot(residual, flat_image) / norm
        variance = balls.dot(residual, residual_image) / norm - offset * offset
        gap = to_arb(ceiling) - centre - offset
        return to_mpf((centre + offset - variance / gap).lower()) if gap > 0 else None
