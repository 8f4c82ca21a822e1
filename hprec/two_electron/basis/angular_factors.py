"""The factors in (x, y), for functions x^b y^c = z^b y^(b + c) with z = x/y."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from functools import reduce
from operator import add
from typing import Any, Protocol

import numpy as np

from hprec.generated import factors
from hprec.numerics import balls
from hprec.numerics.arithmetic import BALLS, Arithmetic
from hprec.numerics.balls import Balls
from hprec.numerics.linalg.kronecker import Panel
from hprec.numerics.linalg.orthonormal import orthonormalise
from hprec.two_electron.basis.moments import Power

#: (b, c)
AngularPower = tuple[Power, Power]

#: The terms of each factor, as a table in z and a table in y.
Terms = dict[str, list[tuple[Balls, Balls]]]

_EVALUATORS = {
    "overlap": (factors.overlap_in_z, factors.overlap_in_y),
    "attraction": (factors.attraction_in_z, factors.attraction_in_y),
    "repulsion": (factors.repulsion_in_z, factors.repulsion_in_y),
    "cross": (factors.cross_in_z, factors.cross_in_y),
    "centrifugal": (factors.centrifugal_in_z, factors.centrifugal_in_y),
}


class AngularFactors(Protocol):
    """The factors between well-conditioned combinations of monomials, in graded order."""

    matrices: Mapping[str, Balls]
    panels: Sequence[Panel]
    #: The bits that cancel when a combination is summed from its monomials.
    monomial_bits: int

    def to_monomials(self, coefficients: Balls) -> Balls:
        """Rows of coefficients of the first n combinations, as those of the first n monomials."""


def separated_terms(
    z_powers: Sequence[Power], y_powers: Sequence[Power], charge: Fraction, in_z: Arithmetic
) -> Terms:
    """The one-dimensional tables of which each factor is made. Those in y are balls."""

    def tables(
        evaluate: Callable[..., Any], arithmetic: Arithmetic, powers: Sequence[Power]
    ) -> Balls:
        numbers = [arithmetic.number(power) for power in powers]
        values = [[evaluate(arithmetic, bra, ket) for ket in numbers] for bra in numbers]
        return np.array(values, dtype=object).transpose(2, 0, 1)

    terms = {
        name: list(
            zip(tables(z_part, in_z, z_powers), tables(y_part, BALLS, y_powers), strict=True)
        )
        for name, (z_part, y_part) in _EVALUATORS.items()
    }
    attraction = [(z * in_z.number(charge), y) for z, y in terms.pop("attraction")]
    terms["potential"] = attraction + terms.pop("repulsion")
    return terms


def angular_matrices(functions: Sequence[AngularPower], charge: Fraction) -> dict[str, Balls]:
    """The factors between the monomials themselves, at the working precision."""
    z_powers, z_index = distinct([b for b, _ in functions])
    y_powers, y_index = distinct([b + c for b, c in functions])
    return {
        name: reduce(
            add, (z[np.ix_(z_index, z_index)] * y[np.ix_(y_index, y_index)] for z, y in terms)
        )
        for name, terms in separated_terms(z_powers, y_powers, charge, BALLS).items()
    }


def distinct(values: Sequence[Any]) -> tuple[list[Any], balls.Indices]:
    """The distinct values in rising order, and the place of each value among them."""
    ordered = sorted(set(values))
    places = {value: place for place, value in enumerate(ordered)}
    return ordered, np.array([places[value] for value in values])


class CholeskyAngular:
    """Any list of monomials, made orthonormal. The cost is cubic in their number."""

    panels: Sequence[Panel] = ()

    def __init__(self, functions: Sequence[AngularPower], charge: Fraction, bits: int) -> None:
        # Measured: 5 bits for each degree, and more where x and y both vary.
        degree = int(max(b + c for b, c in functions))
        loss = 6 * degree + 12 * min(degree, len({c for _, c in functions}) - 1)
        result = orthonormalise(
            lambda: angular_matrices(functions, charge), {"overlap": 1}, bits, loss
        )
        self.matrices: Mapping[str, Balls] = result.matrices
        self.transform = result.transform
        self.monomial_bits = max(map(balls.binary_magnitude, result.transform.flat))

    def to_monomials(self, coefficients: Balls) -> Balls:
        size = coefficients.shape[1]
        return balls.product(coefficients, self.transform[:size, :size])
