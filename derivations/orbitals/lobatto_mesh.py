"""Radial functions by their values at Gauss-Lobatto points in t, where r = a (exp(t) - 1).

The points are the zeros of omega = (1 - x^2) P_n'(x). With the points' own quadrature every
potential is diagonal, and r<^k / r>^(k+1) is the inverse of a matrix, as in McCurdy, Baertschy and
Rescigno, J. Phys. B 37, R137 (2004).
"""

from functools import cache

import sympy
from mpmath import mp
from sympy import Eq

from hprec.numerics.arithmetic import MPMATH

from ..framework.records import Check, Derivation, Evaluator, Expr, Step

x, z, gap, t, value, before = sympy.symbols("x z gap t value before", real=True)
r, outer, edge, jacobian = sympy.symbols("r outer edge jacobian", positive=True)
n, l, k = sympy.symbols("n l k", integer=True, nonnegative=True)


def _omega_derivative(order: int) -> Expr:
    """At a zero of omega, over the first derivative there.

    Legendre's equation says omega' = -n (n + 1) P_n, and so omega'' = -n (n + 1) omega/(1 - x^2).
    """
    omega = sympy.Function("omega")(x)
    derivative = (-n * (n + 1) * omega / (1 - x**2)).diff(x, order - 2)
    return derivative.subs(omega.diff(x), 1).subs(omega, 0)


def node_step() -> Expr:
    """Newton's step towards a zero of omega = n (P_(n-1) - x P_n)."""
    return sympy.cancel(-n * (before - x * value) / (-n * (n + 1) * value))


@cache
def curvature() -> tuple[Expr, Expr]:
    """-d^2/dx^2 of a Lagrange function omega(z)/(z - x), at its own point and at another.

    The weights are proportional to 1/omega'^2. Between normalised functions, the two values of
    omega' therefore cancel but for their signs, which alternate.
    """
    series = (z - x) + sum(_omega_derivative(j) * (z - x) ** j / sympy.factorial(j) for j in (2, 3))
    own, other = sympy.cancel(series / (z - x)), series / (z - x + gap)
    return tuple(sympy.factor(-f.diff(z, 2).subs(z, x)) for f in (own, other))


def mapping() -> tuple[Expr, Expr]:
    """r/a and its slope."""
    radius = sympy.exp(t) - 1
    return radius, radius.diff(t)


@cache
def barrier() -> Expr:
    """With P = sqrt(J) u and J = dr/dt, -P'' + l(l + 1) P/r^2 is (-u_tt + this u)/J^(3/2)."""
    u, slope = sympy.Function("u")(t), mapping()[1]
    second = ((sympy.sqrt(slope) * u).diff(t) / slope).diff(t) / slope
    from_mapping = sympy.simplify((u.diff(t, 2) - second * slope ** sympy.Rational(3, 2)) / u)
    return from_mapping + l * (l + 1) * jacobian**2 / r**2


@cache
def kernel() -> tuple[Expr, Expr]:
    """s and b in r<^k / r>^(k+1) = s(r) G(r, r') s(r') + b(r) b(r').

    G is Green's function of -d^2/dr^2 + k(k + 1)/r^2 that vanishes at 0 and at the edge.
    """
    regular = r ** (k + 1)
    vanishing = r**-k - regular / edge ** (2 * k + 1)
    wronskian = sympy.simplify(regular.diff(r) * vanishing - regular * vanishing.diff(r))
    green = regular * vanishing.subs(r, outer) / wronskian
    rest = sympy.expand(r**k / outer ** (k + 1) - wronskian * green / (r * outer))
    boundary = sympy.sqrt(sympy.powsimp(rest.subs(outer, r)))
    return sympy.sqrt(wronskian) / r, sympy.powdenest(boundary, force=True)


def evaluators() -> list[Evaluator]:
    own, other = curvature()
    scale, boundary = kernel()
    # The printer takes whole powers and square roots.
    boundary = sympy.powsimp(boundary * sympy.sqrt(edge)) / sympy.sqrt(edge)
    return [
        Evaluator(
            "node_step",
            "Newton's step towards a Lobatto point, from the values of P_n and P_(n-1) at x.",
            (n, x, value, before),
            node_step(),
        ),
        Evaluator("own_curvature", "The diagonal of -d^2/dx^2 at the point x.", (n, x), own),
        Evaluator(
            "mutual_curvature",
            "-d^2/dx^2 between points i and j, this far apart, over (-1)^(i+j).",
            (gap,),
            other,
        ),
        Evaluator("mapping", "r/a and its derivative by t.", (t,), mapping()),
        Evaluator(
            "barrier",
            "B in -P'' + l(l + 1) P/r^2 = (-u_tt + B u)/J^(3/2), with P = sqrt(J) u and J = dr/dt.",
            (l, r, jacobian),
            barrier(),
        ),
        Evaluator(
            "kernel",
            "s and b in r<^k/r>^(k+1) = s G s + b b, where G inverts -d^2/dr^2 + k(k + 1)/r^2.",
            (k, r, edge),
            (scale, boundary),
        ),
    ]


def _steps() -> list[Step]:
    own, other = curvature()
    return [
        Step("Newton's step to a point, from value = P_n(x) and before = P_(n-1)(x)", node_step()),
        Step("-d^2/dx^2 on the diagonal", own),
        Step("Off the diagonal, over (-1)^(i+j)", other),
        Step("The mapping", Eq(r / sympy.Symbol("a"), mapping()[0])),
        Step("With P = sqrt(dr/dt) u, the barrier beside -d^2/dt^2", barrier()),
        Step(
            "r<^k / r>^(k+1) = s(r) G(r, r') s(r') + b(r) b(r'), where G vanishes at the edge",
            Eq(sympy.Matrix(sympy.symbols("s b")), sympy.Matrix(kernel())),
        ),
    ]


def _checks() -> list[Check]:
    from hprec.generated import lobatto_mesh as generated

    # For n = 4 the inner points are 0 and +-sqrt(3/7), with the weights 32/45 and 49/90.
    point = mp.sqrt(mp.mpf(3) / 7)
    near = point + mp.mpf(10) ** -9
    step = generated.node_step(MPMATH, 4, near, mp.legendre(4, near), mp.legendre(3, near))

    def slope(centre: Expr, weight: Expr, at: Expr) -> Expr:
        others = [other for other in (-1, -point, 0, point, 1) if other != centre]
        lagrange = mp.diff(lambda s: mp.fprod((s - o) / (centre - o) for o in others), at)
        return lagrange / mp.sqrt(weight)

    def stiffness(first: tuple[Expr, Expr], second: tuple[Expr, Expr]) -> Expr:
        return mp.quad(
            lambda s: slope(*first, s) * slope(*second, s), [-1, 1], method="gauss-legendre"
        )

    def orbital(radius: Expr) -> Expr:
        return radius**3 * mp.exp(-radius)

    def mapped(at: Expr) -> Expr:
        radius, derivative = mp.expm1(at), mp.exp(at)
        return orbital(radius) / mp.sqrt(derivative)

    middle, side = (0, mp.mpf(32) / 45), (point, mp.mpf(49) / 90)
    radius, derivative = generated.mapping(MPMATH, 1)
    image = generated.barrier(MPMATH, 2, radius, derivative) * mapped(1) - mp.diff(mapped, 1, 2)
    # For k = 1 and an edge at 5, G(2, 3) is 2^2 (1/3 - 3^2/5^3)/3.
    (s2, b2), (s3, b3) = (generated.kernel(MPMATH, 1, at, 5) for at in (2, 3))
    green = mp.mpf(4) / 3 * (mp.mpf(1) / 3 - mp.mpf(9) / 125)
    pairs = {
        "Newton's step reaches sqrt(3/7)": (near + step, point),
        "the diagonal against quadrature": (
            generated.own_curvature(MPMATH, 4, point),
            stiffness(side, side),
        ),
        "a neighbour against quadrature": (
            -generated.mutual_curvature(MPMATH, point),
            stiffness(side, middle),
        ),
        "the barrier against finite differences": (
            image / derivative**1.5,
            6 * orbital(radius) / radius**2 - mp.diff(orbital, radius, 2),
        ),
        "the kernel at r = 2 and 3": (s2 * green * s3 + b2 * b3, mp.mpf(2) / 9),
    }
    return [Check.numerical(title, *pair, 1e-24) for title, pair in pairs.items()]


DERIVATIONS = [
    Derivation("lobatto-mesh", "The radial mesh of the Hartree-Fock limit", _steps, _checks)
]
