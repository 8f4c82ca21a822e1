"""Schwartz's basis at rising orders, climbed until the energy has the digits asked for.

At order A the angular functions are x^b y^c with b + c <= A, and the radial ones
s^p (ln s)^j with j <= 2 and p up to about A/2. Every basis contains the one before.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

import numpy as np
from mpmath import mp

from hprec.errors import ConvergenceError
from hprec.numerics.convergence import variational_error
from hprec.numerics.digits import decimal_text, leading_place
from hprec.numerics.linalg.kronecker import Mask
from hprec.numerics.precision import Number, to_fraction, to_mpf, working_precision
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

# The solver's digits beyond the target, so that rounding stays far below the changes it measures.
_SOLVER_MARGIN = 4
# The order at which a weakly bound state must have come below the threshold.
_SCOUTING_ORDER = 28
# Up to here, a compact ground state needs no more than the orders 5, 8 and 11.
_FEW_DIGITS = 10


@dataclass(frozen=True)
class Rung:
    """The energy in one basis. The exact Rayleigh quotient is within `rounding` of it."""

    order: int
    size: int
    energy: Number
    rounding: Number
    residual: Number


def highest_order(problem: Problem) -> int:
    """The limit that keeps a run within about an hour and 8 GB."""
    if problem.lmax is None:
        return 120
    return min(200, 1000 // (problem.lmax + 1) + problem.lmax)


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
    """The rungs climbed so far for one problem, and what is needed to go on."""

    def __init__(self, problem: Problem) -> None:
        problem.refuse_missing_excited_state()
        self.problem = problem
        self.exponent = Fraction(0)
        self.rungs: list[Rung] = []
        self.on_rung: Callable[[], None] = lambda: None
        self._solver_digits = 0
        self._states: dict[int, tuple[Eigenstate, Mask]] = {}
        self._basis: ProductBasis | None = None
        self._basis_order = 0

    @property
    def bits(self) -> int:
        return working_bits(self._solver_digits)

    def error(self) -> Number:
        """The estimated error of the last rung's energy, or None while it is too early to say."""
        rungs = self.rungs[-3:]
        if len(rungs) < 3 or to_fraction(rungs[0].energy) >= self.problem.threshold:
            return None
        with working_precision(self.bits):
            noise = sum(rung.rounding for rung in rungs)
            return variational_error([r.order for r in rungs], [r.energy for r in rungs], noise)

    def climb(self, digits: int, vector_digits: int = 0, order_limit: int | None = None) -> bool:
        """Add rungs until the energy has `digits`. False if the limit of the order comes first."""
        self._solver_digits = max(
            self._solver_digits, digits + _SOLVER_MARGIN, 2 * vector_digits, 24
        )
        limit = min(order_limit or math.inf, highest_order(self.problem))
        if not self.exponent:
            self.exponent = self.choose_exponent(digits)
        while orders := self._next_orders(digits, int(limit)):
            for order in orders:
                state, mask = self._solve(order, reserve=orders[-1])
                energy, rounding = to_mpf(state.energy), to_mpf(state.rounding)
                self.rungs.append(
                    Rung(order, int(mask.sum()), energy, rounding, to_mpf(state.residual))
                )
                self.on_rung()
        return self._has(digits)

    def expansion(self) -> tuple[Expansion, Eigenstate]:
        """The last three rungs' states, and the last. Those from a checkpoint are solved again."""
        top = self.rungs[-1].order
        states = [self._states.get(r.order) or self._solve(r.order, top) for r in self.rungs[-3:]]
        return self._product_basis(top).expansion(states), states[-1][0]

    def _tolerance(self, digits: int) -> Number:
        return mp.mpf(10) ** (leading_place(self.rungs[-1].energy) - digits + 1) / 2

    def _has(self, digits: int) -> bool:
        error = self.error()
        return error is not None and bool(error < self._tolerance(digits))

    def _next_orders(self, digits: int, limit: int) -> list[int]:
        """Rungs come in close threes, which is what an error estimate needs."""
        problem, rungs = self.problem, self.rungs
        if len(rungs) < 3:
            # A checkpoint may hold the first rungs of a run for other digits.
            done = rungs[-1].order if rungs else 0
            orders = [order for order in _first_orders(problem, digits) if order > done]
            return orders or [done + _least_step(problem)]
        last = rungs[-1].order
        if self._has(digits):
            return []
        changes = [
            float(mp.log10(abs(b.energy - a.energy) + b.rounding + a.rounding))
            for a, b in pairwise(rungs)
        ]
        # A change measures the error of the rung before it. The rate sinks slowly as orders rise.
        back = max(0, len(changes) - 4)
        rate = max(
            0.9 * (changes[back] - changes[-1]) / (rungs[-2].order - rungs[back].order), 0.02
        )
        step = max(_least_step(problem), min(math.ceil(2 / rate), last // 5))
        needed = (changes[-1] - float(mp.log10(self._tolerance(digits) / 2))) / rate
        top = rungs[-2].order + math.ceil(needed) + step
        if top > 2.2 * last:  # a nearer stop corrects the rate, and costs little
            top = min(2 * last, max(top * 3 // 5, last + 3 * step))
        top = min(top, limit)
        if top >= last + 3 * step:
            return [top - 2 * step, top - step, top]
        return [
            order for order in range(last + step, max(top, last + 1) + step, step) if order <= limit
        ]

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

    def _solve(self, order: int, reserve: int) -> tuple[Eigenstate, Mask]:
        pencil = self._product_basis(reserve).pencil(self._mask(order))
        start = None
        if lower := [known for known in self._states if known < order]:
            state, mask = self._states[max(lower)]
            start = pencil.embed(state.vector, mask), pencil.embed(state.lowest, mask)
        state = solve_state(pencil, self.problem, self.exponent, self._solver_digits, start)
        self._states[order] = state, pencil.mask
        for old in sorted(self._states)[:-4]:
            del self._states[old]
        return state, pencil.mask

    def choose_exponent(self, digits: int = 0) -> Fraction:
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
        order = _SCOUTING_ORDER if charge < 1 else _first_orders(problem, digits)[-1]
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

    def require_error(self) -> Number:
        """The estimated error, which exists only once the state is seen to be bound."""
        error = self.error()
        if error is None:
            raise ConvergenceError(
                f"{self.problem.title} is bound so weakly that order {self.rungs[-1].order} "
                "does not bring it below the threshold"
            )
        return error


def _least_step(problem: Problem) -> int:
    return 3 if problem.lmax is None else 2


def _first_orders(problem: Problem, digits: int) -> list[int]:
    """Three rungs, of which the lowest already holds the state's nodes and waves."""
    excitation = problem.state.shell - 1
    first = 8 + 5 * excitation + 2 * (problem.lmax or 0)
    if problem.lmax is None and not excitation and problem.charge >= 2 and digits <= _FEW_DIGITS:
        first = 5
    step = _least_step(problem) + excitation // 2
    return [first, first + step, first + 2 * step]


def _exponent(decay: float, charge: float) -> Fraction:
    # Measured: a diffuse state does best with functions half again as tight as its own tail.
    tightening = 1.05 + 0.55 * max(0, 1 - decay / charge) ** 1.5
    return Fraction(decimal_text(2 * max(decay, 1e-3) * tightening, 3))
