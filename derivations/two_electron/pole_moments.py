"""Moments over the triangle of x^b y^c / ((1 - x)^m (1 + x)^n), which powers of 1/r1 and 1/r2 need.

With m > 1 such a moment diverges at x = 1, though a sum of them may not. So every one is given a
factor (1 - x)^epsilon and stands for the constant term of its series in epsilon. In a sum that
converges the poles in epsilon cancel, and the constant terms add up to its value.
"""

from functools import cache

import sympy

from ..framework.records import Expr
from .primitive import b, c, triangle_moment, x


@cache
def _inner(order: int) -> Expr:
    """The integral of x^b (1 - x)^-order from 0 to 1: Euler's B(b + 1, epsilon + 1 - order)."""
    epsilon = sympy.Dummy()
    # This is epsilon times B, with the recurrence of the gamma function making the pole explicit.
    regular = sympy.gamma(1 + epsilon) * sympy.gamma(b + 1) / sympy.gamma(b + 1 + epsilon)
    for k in range(1, order):
        regular *= (b + 1 + epsilon - k) / (epsilon - k)
    return regular.diff(epsilon).subs(epsilon, 0)


@cache
def _outer(order: int) -> Expr:
    """The integral of x^b (1 + x)^-order from 0 to 1."""
    if order == 1:  # the alternating sum of 1/(b + 1 + k)
        return (sympy.polygamma(0, b / 2 + 1) - sympy.polygamma(0, (b + 1) / 2)) / 2
    k = order - 1  # by parts, from the derivative of x^(b + 1) (1 + x)^-k
    return (sympy.Rational(1, 2**k) - (b + 1 - k) * _outer(k)) / k


def denominator(inner: int, outer: int) -> Expr:
    return (1 - x) ** inner * (1 + x) ** outer


@cache
def pole_moment(inner: int, outer: int) -> Expr:
    """The integral of x^b y^c / denominator(inner, outer) over 0 <= x <= y <= 1."""
    if not inner and not outer:
        return triangle_moment()
    line = sympy.S.Zero
    for fraction in sympy.Add.make_args(sympy.apart(1 / denominator(inner, outer), x)):
        order = int(sympy.degree(sympy.denom(fraction), x))
        is_inner = sympy.denom(fraction).subs(x, 1) == 0
        line += fraction.subs(x, 0) * (_inner(order) if is_inner else _outer(order))
    line = sympy.collect(line.expand(), sorted(line.expand().atoms(sympy.polygamma), key=str))
    # The integral over y is (1 - x^(c + 1))/(c + 1), or -ln x.
    general = (line - line.subs(b, b + c + 1)) / (c + 1)
    return sympy.Piecewise((-line.diff(b), sympy.Eq(c, -1)), (general, True))
