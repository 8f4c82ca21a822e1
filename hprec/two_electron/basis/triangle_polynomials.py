"""The angular factors of the full problem, in orthogonal polynomials on the triangle.

The polynomials P_b(z) y^b P_k^(0, 2b+2)(2y - 1), z = x/y, have degree b + k in x and y and are
orthogonal for the weight y, which is near enough to the true y (1 - x^2) for doubles. They are
known in closed form, so nothing of the full size is factorised. Each factor also couples a
Legendre degree b only to b and b +- 2, so nearly all its blocks are exactly zero.
"""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import reduce
from operator import add
from typing import Any

import flint
import numpy as np

from hprec.numerics import balls
from hprec.numerics.arithmetic import RATIONALS
from hprec.numerics.balls import Balls
from hprec.numerics.linalg.kronecker import Panel
from hprec.numerics.precision import working_precision
from hprec.two_electron.basis.angular_factors import AngularPower, separated_terms


def triangle_monomials(degree: int, parity: int) -> list[AngularPower]:
    """Every (b, c) with b of this parity and b + c <= degree, by degree."""
    return [(b, d - b) for d in range(degree + 1) for b in range(parity, d + 1, 2)]


def _legendre_rows(powers: Sequence[int]) -> Any:
    """The coefficients of P_b(z), in these powers of z."""
    polynomials = [flint.fmpq_poly.legendre_p(b) for b in powers]
    return flint.fmpq_mat([[polynomial[power] for power in powers] for polynomial in polynomials])


def _jacobi_rows(b: int, degree: int) -> Any:
    """The coefficients of y^b P_k^(0, 2b+2)(2y - 1) in y^0 ... y^degree, about normalised."""
    rows = []
    for k in range(degree - b + 1):
        norm = math.isqrt((2 * b + 1) * (2 * k + 2 * b + 3))
        row = [
            (-1) ** (k - m) * math.comb(k, m) * math.comb(k + m + 2 * b + 2, k)
            for m in range(k + 1)
        ]
        rows.append([0] * b + [norm * entry for entry in row] + [0] * (degree - b - k))
    return flint.arb_mat(rows)


class TriangleAngular:
    """The factors for `triangle_monomials(degree, parity)`."""

    def __init__(self, degree: int, parity: int, charge: Fraction, bits: int) -> None:
        z_powers = range(parity, degree + 1, 2)
        leading = np.array([b for b, _ in triangle_monomials(degree, parity)])
        self._degree = degree
        self.monomial_bits = 4 * degree
        self._places = {b: np.flatnonzero(leading == b) for b in z_powers}
        self._legendre = _legendre_rows(z_powers)
        self._jacobi = [_jacobi_rows(b, degree) for b in z_powers]
        self.matrices: Mapping[str, Balls] = {}
        places = list(self._places.values())
        coupled = np.zeros((len(places), len(places)), bool)
        # The Jacobi coefficients grow like 5.83^degree, on both sides of a factor.
        with working_precision(bits + 6 * degree + 32):
            for name, terms in separated_terms(
                z_powers, range(degree + 1), charge, RATIONALS
            ).items():
                matrix = balls.zeros(len(leading), len(leading))
                in_z = [self._in_legendre(z) for z, _ in terms]
                in_y = [balls.to_matrix(y) for _, y in terms]
                for i, bra in enumerate(self._jacobi):
                    halves = [bra * y for y in in_y]
                    for k, ket in enumerate(self._jacobi[: i + 1]):
                        parts = [
                            h * flint.arb(z[i, k])
                            for z, h in zip(in_z, halves, strict=True)
                            if z[i, k]
                        ]
                        if parts:
                            block = balls.on_grid(
                                balls.to_array(reduce(add, parts) * ket.transpose()), bits
                            )
                            matrix[np.ix_(places[k], places[i])] = (
                                -block.T if name == "cross" else block.T
                            )
                            matrix[np.ix_(places[i], places[k])] = block
                            coupled[i, k] = coupled[k, i] = True
                self.matrices = {**self.matrices, name: matrix}
        self.panels: Sequence[Panel] = [
            (outputs, np.concatenate([places[k] for k in np.flatnonzero(row)]))
            for outputs, row in zip(places, coupled, strict=True)
        ]

    def _in_legendre(self, table: Balls) -> Any:
        return self._legendre * balls.to_matrix(table, flint.fmpq_mat) * self._legendre.transpose()

    def to_monomials(self, coefficients: Balls) -> Balls:
        rows, size = coefficients.shape
        # by_degree[n, i, d] multiplies the n-th Legendre polynomial and y^d.
        by_degree = balls.zeros(len(self._jacobi), rows, self._degree + 1)
        kept = [places[places < size] for places in self._places.values()]
        for n, (places, jacobi) in enumerate(zip(kept, self._jacobi, strict=True)):
            if len(places):
                by_degree[n] = balls.product(
                    coefficients[:, places], balls.to_array(jacobi)[: len(places)]
                )
        legendre = balls.to_array(flint.arb_mat(self._legendre)).T
        by_power = balls.product(legendre, by_degree.reshape(len(legendre), -1)).reshape(
            by_degree.shape
        )
        monomials = balls.zeros(rows, size)
        for b, places, values in zip(self._places, kept, by_power, strict=True):
            monomials[:, places] = values[:, b : b + len(places)]
        return monomials
