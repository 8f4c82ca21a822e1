"""A wavefunction as exact numbers: psi = sum C[i, a] F_i(s) g_a, with F = X f.

f = s^p (ln s)^j exp(-s/2), and s is in units of 1/ALPHA. Keeping X apart keeps C short.
The g_a are the angular functions of `basis.angular_factors`: for an S state, x^b y^c.
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np

from hprec.notation.states import State
from hprec.numerics import balls
from hprec.numerics.balls import Balls, Indices
from hprec.numerics.precision import Number
from hprec.two_electron.basis.angular_factors import (
    AngularFunction,
    averages,
    distinct,
    harmonic_of,
)
from hprec.two_electron.basis.moments import Power
from hprec.two_electron.basis.radial_factors import RadialPower

#: (b, c)
AngularPower = tuple[Power, Power]


@dataclass(frozen=True, eq=False)
class Approximation:
    """C for a leading block of the functions, not normalised, and its mean energies in hartree."""

    coefficients: Balls
    kinetic: Number
    potential: Number


@dataclass(frozen=True, eq=False)
class Expansion:
    """One state in one or more nested bases. The last solution is the best."""

    exponent: Fraction
    radial: tuple[RadialPower, ...]
    transform: Balls
    functions: tuple[AngularFunction, ...]
    solutions: tuple[Approximation, ...]
    state: State

    @cached_property
    def angular(self) -> tuple[AngularPower, ...]:
        return tuple((b, c) for b, c, _ in self.functions)

    def harmonic_pairs(self) -> list[tuple[Indices, Indices, list[tuple[int, int, Any]]]]:
        """For each two harmonics: their functions, and the terms (i, k, w) of their product's
        average over the orientations, the sum of w x^i y^k."""
        state = self.state
        harmonics, index = distinct([harmonic_of(f, state) for f in self.functions])
        average, pairs = averages(state.l, state.unnatural), []
        for (m, bra), (n, ket) in product(enumerate(harmonics), repeat=2):
            mean: Any = sum(
                first * second * average(k, l) for (k, first), (l, second) in product(bra, ket)
            )
            terms = [(int(i), int(k), value) for (i, k, *_), value in mean.terms()]
            pairs.append((np.flatnonzero(index == m), np.flatnonzero(index == n), terms))
        return pairs

    def padded(self) -> list[Balls]:
        """Each solution's C at the full size."""
        matrices = [balls.zeros(len(self.radial), len(self.angular)) for _ in self.solutions]
        for matrix, solution in zip(matrices, self.solutions, strict=True):
            rows, columns = solution.coefficients.shape
            matrix[:rows, :columns] = solution.coefficients
        return matrices

    def in_monomials(self, coefficients: Balls) -> Balls:
        """X^T C: the coefficients of f instead of F, at the working precision."""
        return balls.product(self.transform.T, coefficients)

    def cancelling_bits(self) -> tuple[int, int]:
        """About the bits that cancel in a product of two radial and of two angular sums."""
        radial = 2 * max(map(balls.binary_magnitude, self.transform.flat))
        angular = 2 * max(map(balls.binary_magnitude, self.solutions[-1].coefficients.flat))
        top_power = int(max(power for power, _ in self.radial))
        return max(radial, 0) + 4 * top_power + 32, max(angular, 0) + 32
