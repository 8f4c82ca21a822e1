"""Moments over the triangle of x^b y^c / ((1 - x)^m (1 + x)^n), which powers of 1/r1 and 1/r2 need.

With m > 1 such a moment diverges at x = 1, though a sum of them may not. So every one is given a
factor (1 - x)^epsilon and stands for the constant term of its series in epsilon. In a sum that
converges the poles in epsilon cancel, and the constant terms add up to its value.
"""

from functools import cache

import sympy
from mpmath import mp

from ..framework.records import Check, Derivation, Expr, Step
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
    if order == 1:
        # 1/(1 + x) = (1 - x)/(1 - x^2), and z = x^2 turns each power into one of _inner.
        above = sympy.Poly(sympy.cancel((1 - x**2) / (1 + x)), x).terms()
        parts = (value * _inner(1).subs(b, (b + power - 1) / 2) / 2 for (power,), value in above)
        return sympy.expand(sum(parts))
    # By parts: this function's derivative holds the integrands of this order and the one below.
    function = x ** (b + 1) / (1 + x) ** (order - 1)
    ratio = sympy.cancel(sympy.powsimp(sympy.expand(function.diff(x) / function * x)))
    lower = sympy.limit(ratio, x, sympy.oo)
    own = sympy.cancel((ratio - lower) * (1 + x))
    return (function.subs(x, 1) - lower * _outer(order - 1)) / own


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


def _steps() -> list[Step]:
    return [
        Step(f"x^b y^c over {denominator(*poles)}", pole_moment(*poles))
        for poles in ((1, 0), (2, 0), (0, 1), (0, 2))
    ]


def _checks() -> list[Check]:
    checks = []
    for poles, y_power in ((1, 1), 2), ((0, 3), 1), ((1, 2), -1), ((3, 1), 2):
        # (1 - x)^2 in the numerator makes a sum of divergent moments converge.
        above = x**3 * (1 - x) ** max(poles[0] - 1, 0)
        derived = sum(
            value * pole_moment(*poles).subs(c, y_power).subs(b, power)
            for (power,), value in sympy.Poly(above, x).terms()
        )
        over_y = sympy.integrate(c**y_power, c)
        integrand = above / denominator(*poles) * (over_y.subs(c, 1) - over_y.subs(c, x))
        numerical = mp.quad(sympy.lambdify(x, sympy.cancel(integrand), "mpmath"), [0, 1])
        name = f"poles of orders {poles} against quadrature"
        checks.append(Check.numerical(name, sympy.N(derived, 35), numerical, 1e-25))
    return checks


DERIVATIONS = [
    Derivation("pole-moments", "Moments for operators with 1/r1 and 1/r2", _steps, _checks)
]
