"""Schwartz's basis at rising orders.

At order A the angular functions are x^b y^c with b + c <= A, and the radial ones
s^p (ln s)^j with j <= 2 and p up to about A/2. Every basis contains the one before.
"""

import math
from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from hprec.numerics.digits import decimal_text
from hprec.numerics.linalg.kronecker import Mask
from hprec.numerics.steps import Axis
from hprec.two_electron.basis.angular_factors import AngularFactors, AngularPower, CholeskyAngular
from hprec.two_electron.basis.radial_factors import RadialPower
from hprec.two_electron.basis.triangle_polynomials import TriangleAngular, triangle_monomials
from hprec.two_electron.problem import Problem
from hprec.two_electron.solve.pencils import (
    Eigenstate,
    ProductBasis,
    rough_energy,
    solve_state,
    working_bits,
)
from hprec.two_electron.state.expansion import Expansion

HIGHEST_LOG_POWER = 2

# The order at which a weakly bound state must have come below the threshold.
_SCOUTING_ORDER = 28
# Up to here, a compact ground state needs no more than the orders 5, 8 and 11.
_FEW_DIGITS = 10


def order_axis(problem: Problem, digits: int) -> Axis:
    """The lowest order holds the state's nodes and waves. The highest takes an hour and 8 GB."""
    excitation, lmax = problem.state.shell - 1, problem.lmax
    first = 8 + 5 * excitation + 2 * (lmax or 0)
    if lmax is None and not excitation and problem.charge >= 2 and digits <= _FEW_DIGITS:
        first = 5
    limit = 120 if lmax is None else min(200, 1000 // (lmax + 1) + lmax)
    return Axis("order", first, (3 if lmax is None else 2) + excitation // 2, limit)


def radial_functions(problem: Problem, order: int) -> list[RadialPower]:
    # A triplet vanishes like s^2 at the nucleus. Logarithms start one power higher each.
    lowest = 2 * problem.state.exchange
    top = (order * 2 // 5 if problem.lmax is None else order * 11 // 20) + 3
    return [(lowest + p, j) for p in range(top + 1) for j in range(min(p, HIGHEST_LOG_POWER) + 1)]


def angular_functions(problem: Problem, order: int) -> list[AngularPower]:
    """y^2 is linear in the cosine of the angle, so even c <= 2 lmax span the waves l <= lmax.

    Cutting the waves off leaves a term in |t|^3, so odd b are needed too. |t| itself is not.
    """
    parity = problem.state.exchange
    if problem.lmax is None:
        return triangle_monomials(order, parity)
    waves = range(0, 2 * problem.lmax + 1, 2)
    functions = [(d - c, c) for d in range(order + 1) for c in waves if d - c >= parity]
    return [function for function in functions if parity or function != (1, 0)]


class Ladder:
    """One problem's states in the nested bases. Set the `exponent` and the solver's `digits`."""

    def __init__(self, problem: Problem) -> None:
        problem.refuse_missing_excited_state()
        self.problem, self.exponent, self.digits = problem, Fraction(0), 0
        self._states: dict[int, tuple[Eigenstate, Mask]] = {}
        self._basis: ProductBasis | None = None
        self._basis_order = self._reserved = 0

    @property
    def bits(self) -> int:
        return working_bits(self.digits)

    def reserve(self, order: int) -> None:
        """The factors of one order serve all lower ones, so they are made for the highest."""
        self._reserved = order

    def memory(self, order: int) -> int:
        rows, columns = map(int, self._mask(order).shape)
        ball = 100 + self.bits // 4
        return 60_000_000 + (40 * (rows + 200) * columns + 30 * rows**2) * ball + 150 * columns**2

    def expected_seconds(self, digits: int) -> float:
        """Fitted to helium on two cores."""
        problem = self.problem
        slowness = problem.state.shell**1.5 * (1 + (problem.lmax or 0)) ** 0.5
        return float((slowness * digits / (40 if problem.lmax == 0 else 22)) ** 3)

    def expansion(self, orders: Sequence[int]) -> tuple[Expansion, Eigenstate]:
        """These states as one expansion, and the last. Those from a checkpoint are solved again."""
        self.reserve(orders[-1])
        states = [self._states.get(order) or self.solve(order) for order in orders]
        return self._product_basis(orders[-1]).expansion(states), states[-1][0]

    def _product_basis(self, order: int) -> ProductBasis:
        """The factors for at least this order. They do not depend on the exponent."""
        if self._basis is None or order > self._basis_order or self.bits > self._basis.factors.bits:
            problem, order = self.problem, max(order, self._basis_order)
            angular = angular_functions(problem, order)
            factors: AngularFactors = (
                TriangleAngular(order, problem.state.exchange, problem.charge, self.bits)
                if problem.lmax is None
                else CholeskyAngular(angular, problem.charge, self.bits)
            )
            self._basis = ProductBasis(
                radial_functions(problem, order), angular, factors, self.bits
            )
            self._basis_order = order
        return self._basis

    def _mask(self, order: int) -> Mask:
        sides = radial_functions(self.problem, order), angular_functions(self.problem, order)
        return np.ones([len(side) for side in sides], bool)

    def solve(self, order: int) -> tuple[Eigenstate, Mask]:
        pencil = self._product_basis(max(order, self._reserved)).pencil(self._mask(order))
        start = None
        if lower := [known for known in self._states if known < order]:
            state, mask = self._states[max(lower)]
            start = pencil.embed(state.vector, mask), pencil.embed(state.lowest, mask)
        state = solve_state(pencil, self.problem, self.exponent, self.digits, start)
        self._states[order] = state, pencil.mask
        for old in sorted(self._states)[:-4]:
            del self._states[old]
        return state, pencil.mask

    def choose_exponent(self, axis: Axis) -> Fraction:
        """Match exp(-ALPHA s/2) to the outer electron's decay, found from a small calculation.

        This is also where a ground state turns out not to be bound.
        """
        problem = self.problem
        charge, shell = float(problem.charge), problem.state.shell
        # Screened hydrogenic guesses. Below Z = 1 a Coulomb barrier keeps the electron close.
        decay = (charge - 1) / (shell - 0.2) if shell > 1 else max(charge - 0.7, 0.15)
        if shell > 2 and charge >= 2:  # Rydberg's formula is near enough, and scouting is dear
            return _exponent(decay, charge)
        weakly_bound = charge < 1 or decay < 0.02
        order = _SCOUTING_ORDER if charge < 1 else axis.first + 2 * axis.step
        if charge > 0.5:
            pencil = self._product_basis(order).pencil(self._mask(order))
            binding = problem.threshold - rough_energy(pencil, problem, _exponent(decay, charge))[0]
        else:
            # A nucleus binds fewer than 2Z + 1 electrons (Lieb's theorem).
            binding = 0
        if charge < 1 and binding <= 0:
            raise problem.not_bound(f"its {problem.model} does not come below")
        if binding > 0:
            decay = max(math.sqrt(2 * binding), 0.6 * decay if weakly_bound else 0)
        return _exponent(decay, charge)


def _exponent(decay: float, charge: float) -> Fraction:
    # Measured: a diffuse state does best with functions half again as tight as its own tail.
    tightening = 1.05 + 0.55 * max(0, 1 - decay / charge) ** 1.5
    return Fraction(decimal_text(2 * max(decay, 1e-3) * tightening, 3))
