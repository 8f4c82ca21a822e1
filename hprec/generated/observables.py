"""Generated from derivations/two_electron/observables.py. Do not edit."""

import math
from collections.abc import Callable

from hprec.numerics.arithmetic import Arithmetic
from hprec.numerics.precision import Number


def volume_constant(arithmetic: Arithmetic) -> Number:
    """The volume element over u (s^2 - t^2)."""
    return arithmetic.number(arithmetic.pi()**2)


def radial_part(arithmetic: Arithmetic, moment: Callable[..., Number], p: Number, j: int, s_power: Number) -> Number:
    """The factor in s of an operator of degree s_power."""
    p = arithmetic.number(p)
    s_power = arithmetic.number(s_power)
    return arithmetic.number(moment(p + s_power + 5, j))


def monomial_part(arithmetic: Arithmetic, triangle: Callable[..., Number], b: Number, c: Number, t_power: Number, u_power: Number) -> Number:
    """The angular factor of t^t_power u^u_power."""
    b = arithmetic.number(b)
    c = arithmetic.number(c)
    t_power = arithmetic.number(t_power)
    u_power = arithmetic.number(u_power)
    return arithmetic.number(triangle(b + t_power, c + u_power + 1) - triangle(b + t_power + 2, c + u_power + 1))


def radius_part(arithmetic: Arithmetic, triangle: Callable[..., Number], b: Number, c: Number, n: int) -> Number:
    """The angular factor of (r1^n + r2^n)/2, for n >= 0."""
    b = arithmetic.number(b)
    c = arithmetic.number(c)
    return arithmetic.number(arithmetic.number(2)**(-n) * sum(((triangle(b + 2 * k, c + 1) - triangle(b + 2 * k + 2, c + 1)) * math.comb(n, 2 * k) for k in range(0, ((n) // (2)) + 1)), arithmetic.number(0)))


def inverse_radius_part(arithmetic: Arithmetic, triangle: Callable[..., Number], b: Number, c: Number) -> Number:
    """The angular factor of (1/r1 + 1/r2)/2."""
    b = arithmetic.number(b)
    c = arithmetic.number(c)
    return arithmetic.number(2 * triangle(b, c + 1))


def inverse_square_part(arithmetic: Arithmetic, folded: Callable[..., Number], b: Number, c: Number) -> Number:
    """The angular factor of (1/r1^2 + 1/r2^2)/2."""
    b = arithmetic.number(b)
    c = arithmetic.number(c)
    return arithmetic.number(4 * folded(b, c + 1))


def folded_moment(arithmetic: Arithmetic, b: Number, c: Number) -> Number:
    """The integral of x^b y^c (1 + x^2)/(1 - x^2) over the triangle."""
    b = arithmetic.number(b)
    c = arithmetic.number(c)
    return arithmetic.number((arithmetic.number(arithmetic.polygamma(1, arithmetic.number(b) / 2 + (arithmetic.number(1) / 2))) / 2 if c == -1 else arithmetic.number((-arithmetic.polygamma(0, arithmetic.number((b + 1)) / 2) + arithmetic.polygamma(0, arithmetic.number(b) / 2 + arithmetic.number(c) / 2 + 1))) / (c + 1)) - arithmetic.number(1) / ((b + 1) * (b + c + 2)))


def nucleus_edge(arithmetic: Arithmetic, moment: Callable[..., Number], p: Number, j: int) -> Number:
    """The integral over r2 = s at r1 = 0."""
    p = arithmetic.number(p)
    return arithmetic.number(4 * arithmetic.pi() * moment(p + 2, j))


def coalescence_edge(arithmetic: Arithmetic, moment: Callable[..., Number], p: Number, j: int) -> Number:
    """The integral over r1 = r2 = s/2."""
    p = arithmetic.number(p)
    return arithmetic.number(arithmetic.number(arithmetic.pi() * moment(p + 2, j)) / 2)


def nucleus_slope(arithmetic: Arithmetic, p: Number, j: int, b: Number, c: Number) -> tuple[Number, ...]:
    """The parts of d ln(function)/dr1 at r1 = 0 with 1, 1/s and 1/(s ln s)."""
    p = arithmetic.number(p)
    b = arithmetic.number(b)
    c = arithmetic.number(c)
    return (
        arithmetic.number((arithmetic.number(-1) / 2)),
        arithmetic.number(-2 * b - c + p),
        arithmetic.number(j),
    )
