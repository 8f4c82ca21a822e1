"""Generated from derivations/orbitals/laguerre_functions.py. Do not edit."""

import math

from hprec.numerics.arithmetic import Arithmetic
from hprec.numerics.precision import Number


def factors(arithmetic: Arithmetic, alpha: int, index: int) -> tuple[Number, ...]:
    """u, v, w at this index, where L_n^(alpha) has the coefficient u(n) v(j) w(n - j)."""
    part0 = math.factorial(alpha + index)
    part1 = arithmetic.number(math.factorial(index))**(-1)
    return (
        arithmetic.number(part0),
        arithmetic.number(arithmetic.number(arithmetic.number(-1)**index * part1) / part0),
        arithmetic.number(part1),
    )


def squared_norm(arithmetic: Arithmetic, alpha: int, n: int) -> Number:
    """The integral of x^alpha exp(-x) L_n^(alpha)(x)^2."""
    return arithmetic.number(arithmetic.number(math.factorial(alpha + n)) / math.factorial(n))


def recurrence(arithmetic: Arithmetic, alpha: int, n: int) -> tuple[Number, ...]:
    """a_n and b_n^2 of x p_n = a_n p_n - b_n p_(n+1) - b_(n-1) p_(n-1), p orthonormal."""
    part0 = n + 1
    return (
        arithmetic.number(alpha + 2 * n + 1),
        arithmetic.number(part0 * (alpha + part0)),
    )


def ordered_factors(arithmetic: Arithmetic, a: Number, index: int) -> tuple[Number, ...]:
    """u, v, w at an index: r^p inside r^q, each with exp(-a r), is sum u(q) v(j) w(p + j)."""
    a = arithmetic.number(a)
    part0 = math.factorial(index)
    part1 = arithmetic.number(a)**index
    return (
        arithmetic.number(arithmetic.number(part0) / (2 * a**2 * part1)),
        arithmetic.number(arithmetic.number(part1) / part0),
        arithmetic.number(part0 * arithmetic.number(2 * a)**(-index)),
    )


def kinetic_image(arithmetic: Arithmetic, l: int, n: int, b: Number) -> tuple[Number, ...]:
    """c0, c1, c2: -laplacian/2 multiplies r^(n-1) exp(-b r) Y_l by c0 + c1/r + c2/r^2."""
    b = arithmetic.number(b)
    return (
        arithmetic.number(-arithmetic.number(b**2) / 2),
        arithmetic.number(b * n),
        arithmetic.number(arithmetic.number((l + n) * (l - n + 1)) / 2),
    )
