"""The number types that generated evaluators can work in. Each takes one as its first argument."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NoReturn

import flint
from mpmath import mp

from hprec.numerics.precision import Number, to_arb, to_fraction, to_mpf


@dataclass(frozen=True)
class Arithmetic:
    """A number type with its special functions, at the working precision."""

    number: Callable[[Number], Number]
    sqrt: Callable[[Number], Number]
    exp: Callable[[Number], Number]
    log: Callable[[Number], Number]
    gamma: Callable[[Number], Number]
    polygamma: Callable[[int, Number], Number]
    pi: Callable[[], Number]
    euler: Callable[[], Number]
    zeta: Callable[[Number], Number]
    lowergamma: Callable[[Number, Number], Number]
    expint: Callable[[Number, Number], Number]


def _ball_polygamma(order: int, argument: Number) -> Number:
    ball = to_arb(argument)
    if order == 0:
        return ball.digamma()
    return (-1) ** (order + 1) * math.factorial(order) * flint.arb(order + 1).zeta(ball)


def _rational(value: Number) -> Number:
    if isinstance(value, int | flint.fmpq):
        return flint.fmpq(value)
    return flint.fmpq(*to_fraction(value).as_integer_ratio())


def _irrational(*_: Number) -> NoReturn:
    raise ArithmeticError("this value is irrational: evaluate it with MPMATH or BALLS")


def _rational_gamma(argument: Number) -> Number:
    value = to_fraction(argument)
    if value.denominator != 1:
        _irrational()
    return flint.fmpq(math.factorial(value.numerator - 1))


def _rational_sqrt(argument: Number) -> Number:
    value = to_fraction(argument)
    root = Fraction(math.isqrt(value.numerator), math.isqrt(value.denominator))
    return _rational(root) if root**2 == value else _irrational()


MPMATH = Arithmetic(
    number=to_mpf,
    sqrt=lambda x: mp.sqrt(to_mpf(x)),
    exp=lambda x: mp.exp(to_mpf(x)),
    log=lambda x: mp.log(to_mpf(x)),
    gamma=lambda x: mp.gamma(to_mpf(x)),
    polygamma=lambda order, x: mp.psi(order, to_mpf(x)),
    pi=lambda: +mp.pi,
    euler=lambda: +mp.euler,
    zeta=lambda x: mp.zeta(to_mpf(x)),
    lowergamma=lambda order, x: mp.gammainc(to_mpf(order), 0, to_mpf(x)),
    expint=lambda order, x: mp.expint(to_mpf(order), to_mpf(x)),
)

BALLS = Arithmetic(
    number=to_arb,
    sqrt=lambda x: to_arb(x).sqrt(),
    exp=lambda x: to_arb(x).exp(),
    log=lambda x: to_arb(x).log(),
    gamma=lambda x: to_arb(x).gamma(),
    polygamma=_ball_polygamma,
    pi=flint.arb.pi,
    euler=flint.arb.const_euler,
    zeta=lambda x: to_arb(x).zeta(),
    lowergamma=lambda order, x: to_arb(x).gamma_lower(to_arb(order)),
    expint=lambda order, x: to_arb(x).expint(to_arb(order)),
)

#: Balls, or NumPy arrays of them, for formulas without special functions. Nothing is converted.
BALL_ARRAYS = replace(BALLS, number=lambda x: flint.arb(x) if isinstance(x, int) else x)

#: FLINT's exact rationals.
RATIONALS = Arithmetic(
    number=_rational,
    sqrt=_rational_sqrt,
    exp=_irrational,
    log=_irrational,
    gamma=_rational_gamma,
    polygamma=_irrational,
    pi=_irrational,
    euler=_irrational,
    zeta=_irrational,
    lowergamma=_irrational,
    expint=_irrational,
)

#: FLINT's polynomials with rational coefficients, in several variables.
POLYNOMIALS = replace(
    RATIONALS, number=lambda x: x if isinstance(x, flint.fmpq_mpoly) else _rational(x)
)
