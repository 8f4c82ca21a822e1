"""Generated from derivations/two_electron/primitive.py. Do not edit."""

from collections.abc import Callable

from hprec.numerics.arithmetic import Arithmetic
from hprec.numerics.precision import Number


def radial_moment(arithmetic: Arithmetic, p: Number, j: int) -> Number:
    """The integral of s^p (ln s)^j exp(-s), for p > -1 and j <= 6."""
    p = arithmetic.number(p)
    return arithmetic.number((arithmetic.gamma(p + 1) if j == 0 else arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1) if j == 1 else arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1)**2 + arithmetic.gamma(p + 1) * arithmetic.polygamma(1, p + 1) if j == 2 else arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1)**3 + 3 * arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1) * arithmetic.polygamma(1, p + 1) + arithmetic.gamma(p + 1) * arithmetic.polygamma(2, p + 1) if j == 3 else arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1)**4 + 6 * arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1)**2 * arithmetic.polygamma(1, p + 1) + 4 * arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1) * arithmetic.polygamma(2, p + 1) + 3 * arithmetic.gamma(p + 1) * arithmetic.polygamma(1, p + 1)**2 + arithmetic.gamma(p + 1) * arithmetic.polygamma(3, p + 1) if j == 4 else arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1)**5 + 10 * arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1)**3 * arithmetic.polygamma(1, p + 1) + 10 * arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1)**2 * arithmetic.polygamma(2, p + 1) + 15 * arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1) * arithmetic.polygamma(1, p + 1)**2 + 5 * arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1) * arithmetic.polygamma(3, p + 1) + 10 * arithmetic.gamma(p + 1) * arithmetic.polygamma(1, p + 1) * arithmetic.polygamma(2, p + 1) + arithmetic.gamma(p + 1) * arithmetic.polygamma(4, p + 1) if j == 5 else arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1)**6 + 15 * arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1)**4 * arithmetic.polygamma(1, p + 1) + 20 * arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1)**3 * arithmetic.polygamma(2, p + 1) + 45 * arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1)**2 * arithmetic.polygamma(1, p + 1)**2 + 15 * arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1)**2 * arithmetic.polygamma(3, p + 1) + 60 * arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1) * arithmetic.polygamma(1, p + 1) * arithmetic.polygamma(2, p + 1) + 6 * arithmetic.gamma(p + 1) * arithmetic.polygamma(0, p + 1) * arithmetic.polygamma(4, p + 1) + 15 * arithmetic.gamma(p + 1) * arithmetic.polygamma(1, p + 1)**3 + 15 * arithmetic.gamma(p + 1) * arithmetic.polygamma(1, p + 1) * arithmetic.polygamma(3, p + 1) + 10 * arithmetic.gamma(p + 1) * arithmetic.polygamma(2, p + 1)**2 + arithmetic.gamma(p + 1) * arithmetic.polygamma(5, p + 1)))


def raised_moment(arithmetic: Arithmetic, moment: Callable[..., Number], p: Number, j: int) -> Number:
    """moment(p + 1, j) from lower ones."""
    p = arithmetic.number(p)
    return arithmetic.number(j * moment(p, j - 1) + (p + 1) * moment(p, j))


def boundary_term(arithmetic: Arithmetic, start: Number, p: Number, j: int) -> Number:
    """What raised_moment lacks for integrals that begin at `start`."""
    start = arithmetic.number(start)
    p = arithmetic.number(p)
    return arithmetic.number(arithmetic.number(start)**(p + 1) * arithmetic.exp(-start) * arithmetic.number(arithmetic.log(start))**j)


def unit_moment(arithmetic: Arithmetic, p: Number) -> Number:
    """The integral of x^p from 0 to 1."""
    p = arithmetic.number(p)
    return arithmetic.number(arithmetic.number(p + 1)**(-1))


def triangle_moment(arithmetic: Arithmetic, b: Number, c: Number) -> Number:
    """The integral of x^b y^c over 0 <= x <= y <= 1."""
    b = arithmetic.number(b)
    c = arithmetic.number(c)
    return arithmetic.number(arithmetic.number(1) / ((b + 1) * (b + c + 2)))
