"""The three-electron exchange integral of pair correlation, and the partial moments it is made of.

    X = <rho(2) sigma(1) sigma(3) f(1,2) f'(3,2) / r13>

for spherical densities, and factors f that hold powers of r12. In the Legendre series of f, f' and
1/r13 only equal orders L survive the angular integration. Each term is then a sum over the six
orders of the radii, in which the innermost and the outermost integral are partial moments.
"""

from functools import cache
from itertools import permutations, product

import numpy as np
import sympy
from mpmath import mp
from sympy import Eq, Integral, binomial, exp, oo

from hprec.numerics.arithmetic import MPMATH

from ..framework.quadrature import unit_rule
from ..framework.records import Check, Derivation, Evaluator, Expr, Step
from ..two_electron import coordinates

L, k, n = sympy.symbols("L k n", integer=True, nonnegative=True)
c, p, p1, q1, p2, q2 = sympy.symbols("c p p1 q1 p2 q2", integer=True)
x, r, a = sympy.symbols("x r a", positive=True)
small, large = sympy.symbols("r_< r_>", positive=True)
RADII = sympy.symbols("r1 r2 r3", positive=True)
this, following, boundary = sympy.symbols("this following boundary")

#: chain(place, i, j, k) is the integral of r^i r'^j r''^k over r < r' < r'', with rho at `place`
#: (0, 1 or 2) and sigma at the other two.
chain = sympy.Function("chain")


def legendre_term(index: Expr) -> Expr:
    """A term of the coefficient of P_L in r12^c: homogeneous, and regular at r< = 0."""
    return small ** (L + 2 * index) * large ** (c - L - 2 * index)


@cache
def leading_ratio() -> Expr:
    """The first coefficient of order L + 1 over that of order L.

    The power (r< cos theta)^L of (r>^2 - 2 r< r> cos theta + r<^2)^(c/2) comes from P_L alone.
    """
    power = sympy.Symbol("power")
    highest_of_legendre = binomial(2 * L, L) / 2**L
    leading = binomial(power, L) * (-2) ** L / highest_of_legendre
    ratio = sympy.gammasimp((leading.subs(L, L + 1) / leading).rewrite(sympy.gamma))
    return sympy.factor(sympy.simplify(ratio).subs(power, c / 2))


@cache
def term_ratio() -> Expr:
    """Coefficient k + 1 over coefficient k: r12^c has the same Laplacian in either electron."""

    def laplacian(function: Expr, radius: Expr) -> Expr:
        radial = (radius**2 * function.diff(radius)).diff(radius) - L * (L + 1) * function
        return radial / radius**2

    ratio = laplacian(legendre_term(k), large) / laplacian(legendre_term(k + 1), small)
    return sympy.factor(sympy.simplify(ratio))


@cache
def angular_factor() -> Expr:
    """The mean of P_L(1,2) P_L(2,3) P_L(3,1) over three directions.

    By the addition theorem, averaging over one direction joins two of them and leaves the mean of
    P_L^2, whose generating function is the mean of 1/(1 - 2 x cos theta + x^2).
    """
    cosine = sympy.Symbol("cosine")
    antiderivative = sympy.integrate(1 / (1 - 2 * x * cosine + x**2), cosine)
    ends = antiderivative.subs(cosine, 1) - antiderivative.subs(cosine, -1)
    # x times the generating function has this slope: a geometric series in x^2.
    slope = sympy.cancel((x * ends / 2).diff(x))
    geometric = sympy.cancel(slope * (1 - x**2)) * x ** (2 * L)
    return sympy.integrate(geometric, (x, 0, 1)) ** 2


@cache
def exchange_term() -> Expr:
    """Order L of X, for the coefficients r<^p1 r>^q1 of f and r<^p2 r>^q2 of f'."""
    r1, r2, r3 = RADII
    links = ((r1, r2), p1, q1), ((r3, r2), p2, q2), ((r1, r3), L, -L - 1)
    total = 0
    for rising in permutations(RADII):
        integrand = sympy.Mul(
            *(
                min(ends, key=rising.index) ** inner * max(ends, key=rising.index) ** outer
                for ends, inner, outer in links
            )
        )
        powers = sympy.powsimp(integrand).as_powers_dict()
        total += chain(rising.index(r2), *(powers[radius] for radius in rising))
    return angular_factor() * total


@cache
def by_parts(sign: int) -> Expr:
    """Zero, for the partial moments `this` (of x^p) and `following`: below r if sign is 1."""
    antiderivative = x ** (p + 1) * exp(-a * x)
    slope = sympy.expand(antiderivative.diff(x) / (x**p * exp(-a * x)))
    return slope.coeff(x, 0) * this + slope.coeff(x, 1) * following - sign * boundary


@cache
def starting_moments() -> tuple[Expr, Expr]:
    """The moment of x^n below r, and that of 1/x above r."""
    below = sympy.integrate(x**n * exp(-a * x), (x, 0, r), meijerg=True)
    above = sympy.integrate(exp(-a * x) / x, (x, r, oo), meijerg=True)
    return sympy.gammasimp(below), sympy.expand(above.rewrite(sympy.expint), log=True)


def evaluators() -> list[Evaluator]:
    below, above = starting_moments()
    moment = "the integral of x^p exp(-a x)"
    known = "; `boundary` is r^(p+1) exp(-a r)."
    return [
        Evaluator(
            "leading_ratio",
            "In r12^c, the coefficient of r<^(L+1) P_(L+1) over that of r<^L P_L.",
            (c, L),
            leading_ratio(),
        ),
        Evaluator(
            "term_ratio",
            "In r12^c, the coefficient of r<^(L+2k+2) P_L over that of r<^(L+2k) P_L.",
            (c, L, k),
            term_ratio(),
        ),
        Evaluator(
            "exchange_term",
            "Order L of the exchange integral between r<^p1 r>^q1 P_L and r<^p2 r>^q2 P_L.",
            (chain, L, p1, q1, p2, q2),
            exchange_term(),
        ),
        Evaluator("moment_below", "The integral of x^n exp(-a x) below r.", (n, a, r), below),
        Evaluator("inverse_moment_above", "The integral of exp(-a x)/x above r.", (a, r), above),
        Evaluator(
            "lowered_below",
            f"Below r, {moment} from that of p + 1{known}",
            (p, a, following, boundary),
            sympy.solve(by_parts(1), this)[0],
        ),
        Evaluator(
            "lowered_above",
            f"Above r, {moment} from that of p + 1{known}",
            (p, a, following, boundary),
            sympy.solve(by_parts(-1), this)[0],
        ),
        Evaluator(
            "raised_above",
            f"Above r, the integral of x^(p+1) exp(-a x) from that of p{known}",
            (p, a, this, boundary),
            sympy.factor(sympy.solve(by_parts(-1), following)[0], deep=False),
        ),
    ]


def _steps() -> list[Step]:
    below, above = starting_moments()
    return [
        Step("r12^c is a sum over L and k of C(L, k) P_L times", legendre_term(k)),
        Step("C(0, 0) = 1, and the binomial series gives C(L + 1, 0)/C(L, 0)", leading_ratio()),
        Step("Equal Laplacians give C(L, k + 1)/C(L, k), which ends the sum over k", term_ratio()),
        Step("The mean of P_L(1,2) P_L(2,3) P_L(3,1)", angular_factor()),
        Step("Order L; chain(place of rho, three powers) has rising radii", exchange_term()),
        Step("Its innermost integral", Eq(Integral(x**n * exp(-a * x), (x, 0, r)), below)),
        Step("Its outermost, for the power -1", Eq(Integral(exp(-a * x) / x, (x, r, oo)), above)),
        Step("By parts, other powers follow; below r", Eq(by_parts(1), 0)),
        Step("and above r, with boundary = r^(p+1) exp(-a r)", Eq(by_parts(-1), 0)),
    ]


def _exchange_check() -> Check:
    """X for f = r12 and f' = r23, with rho = exp(-2 r^2) and sigma = exp(-r^2).

    In Gaussians the centre of mass separates, which leaves a quadrature over the triangle of the
    three distances and needs no Legendre series.
    """
    from hprec.generated import three_electron as generated

    nodes, weights = unit_rule(40)
    middle, ratio = np.meshgrid(nodes, nodes, indexing="ij")

    def gaussian_chain(place: int, inner: int, central: int, outer: int) -> Expr:
        radii = middle * ratio, middle, 1
        decay = sum(radius**2 for radius in radii) + radii[place] ** 2
        half = (inner + central + outer + 9) / 2
        values = radii[0] ** (inner + 2) * middle ** (central + 3) / decay**half
        return mp.gamma(half) / 2 * (weights @ values @ weights)

    series, leading = 0, 1
    for order in range(25):
        terms = {order: leading, order + 2: leading * generated.term_ratio(MPMATH, 1, order, 0)}
        for (i, left), (j, right) in product(terms.items(), repeat=2):
            term = generated.exchange_term(MPMATH, gaussian_chain, order, i, 1 - i, j, 1 - j)
            series += (4 * mp.pi) ** 3 * left * right * term
        leading *= generated.leading_ratio(MPMATH, 1, order)

    r12, r23 = coordinates.RADII.values()
    r13 = coordinates.u
    relative = r12 * r23 / r13 * exp(-(2 * r12**2 + 2 * r23**2 + r13**2) / 4)
    triangle = 2 * coordinates.hylleraas_integral(relative * coordinates.volume_element())
    direct = (mp.pi / 4) ** 1.5 * triangle
    return Check.numerical("25 orders of r12 r23 / r13 against quadrature", series, direct, 1e-10)


def _checks() -> list[Check]:
    from hprec.generated import three_electron as generated

    def moment(power: int, *limits: Expr) -> Expr:
        return mp.quad(lambda y: y**power * mp.exp(-3 * y), limits)

    def edge(power: int) -> Expr:
        return mp.mpf(2) ** (power + 1) * mp.exp(-6)

    inverse = generated.inverse_moment_above(MPMATH, 3, 2)
    below = generated.lowered_below(MPMATH, 4, 3, generated.moment_below(MPMATH, 5, 3, 2), edge(4))
    lowered = generated.lowered_above(MPMATH, -2, 3, inverse, edge(-2))
    raised = generated.raised_above(MPMATH, 1, 3, moment(1, 2, 8, 40), edge(1))
    return [
        _exchange_check(),
        Check.numerical("x^4 below r, by quadrature", below, moment(4, 0, 2), 1e-25),
        Check.numerical("x^-2 above r, by quadrature", lowered, moment(-2, 2, 8, 40), 1e-25),
        Check.numerical("x^2 above r, by quadrature", raised, moment(2, 2, 8, 40), 1e-25),
    ]


DERIVATIONS = [
    Derivation(
        "three-electron-integral", "The exchange integral with r12 r23 / r13", _steps, _checks
    )
]
