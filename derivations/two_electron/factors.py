"""The split of each matrix element into factors in s and in (x, y), and further in z and y.

For functions f(s) g(x, y), with a radial factor on the left of each product,

    S = overlap x overlap
    T = slope x overlap + cross x cross + centrifugal x centrifugal
    V = potential x (Z attraction + repulsion).

The cross factors are antisymmetric and all others symmetric. With z = t/u = x/y the triangle is
a square and x^b y^c = z^b y^d, d = b + c, so an angular factor is a short sum of products too.
"""

from functools import cache

import sympy

from ..framework.records import Check, Derivation, Evaluator, Expr, Step
from .coordinates import hylleraas_integral, kinetic_operator, s, t, u, weight
from .matrix_elements import (
    BRA,
    KET,
    b1,
    b2,
    basis_function,
    c1,
    c2,
    element,
    evaluated,
    integrand,
    j1,
    j2,
    p1,
    p2,
    radial_function,
)
from .primitive import (
    LOG,
    integrate_monomials,
    moment,
    monomials,
    p,
    relative_slope,
    unit_moment,
    x,
    y,
)

z = sympy.Symbol("z", positive=True)
d1, d2 = sympy.symbols("d1 d2", real=True)

# Relative slopes f'/f of the two radial functions.
_SLOPE1, _SLOPE2 = sympy.symbols("slope1 slope2")

RADIAL_NAMES = ("overlap", "potential", "slope", "cross", "centrifugal")
ANGULAR_NAMES = ("overlap", "attraction", "repulsion", "cross", "centrifugal")


def _separated(product: Expr) -> tuple[Expr, Expr]:
    """The parts in s and in (x, y). It fails unless one power of s is common to all terms."""
    (((power,), angular),) = monomials(product, (s,)).items()
    return s**power, angular


@cache
def split_integrands() -> tuple[dict[str, Expr], dict[str, Expr]]:
    """The radial and the angular integrands by name, each over the product of its functions."""
    f1, f2 = sympy.Function("f1")(s), sympy.Function("f2")(s)
    bra, ket = f1 * (t / s) ** b1 * (u / s) ** c1, f2 * (t / s) ** b2 * (u / s) ** c2
    radial, angular = {}, {}
    radial["overlap"], angular["overlap"] = _separated(integrand("overlap", bra, ket))
    radial["potential"], angular["attraction"] = _separated(integrand("attraction", bra, ket))
    angular["repulsion"] = sympy.cancel(integrand("repulsion", bra, ket) / radial["potential"])

    slopes = {f1.diff(s): _SLOPE1 * f1, f2.diff(s): _SLOPE2 * f2}
    kinetic = monomials(integrand("kinetic", bra, ket).subs(slopes), (_SLOPE1, _SLOPE2))
    radial["slope"] = _SLOPE1 * _SLOPE2 * sympy.cancel(kinetic[1, 1] / angular["overlap"])
    mixed, from_bra = _separated(kinetic[1, 0])
    from_ket = sympy.cancel(kinetic[0, 1] / mixed)
    radial["cross"], angular["cross"] = mixed * (_SLOPE1 - _SLOPE2) / 2, from_bra - from_ket
    # The symmetric half holds (f1 f2)', and joins the term without slopes by parts.
    by_parts = -mixed.diff(s) * (from_bra + from_ket) / 2
    radial["centrifugal"], angular["centrifugal"] = _separated(kinetic[0, 0] + by_parts)
    return radial, angular


@cache
def radial_factor(name: str) -> Expr:
    """A radial factor between s^p (ln s)^j exp(-s/2), in moments."""
    slopes = {
        _SLOPE1: relative_slope(radial_function(p1, j1), s),
        _SLOPE2: relative_slope(radial_function(p2, j2), s),
    }
    return integrate_monomials(
        split_integrands()[0][name].subs(slopes),
        (s, LOG),
        lambda dp, dj: moment(p1 + p2 + dp, j1 + j2 + dj),
    )


@cache
def angular_factor(name: str) -> tuple[tuple[Expr, ...], tuple[Expr, ...]]:
    """An angular factor as the sum of z_k(b1, b2) y_k(d1, d2), with the fewest terms."""
    on_square = split_integrands()[1][name].subs({x: y * z, c1: d1 - b1, c2: d2 - b2}) * (
        y * z
    ).diff(z)
    terms = monomials(on_square, (z, b1, b2, y, d1, d2))
    z_terms, y_terms = sorted({key[:3] for key in terms}), sorted({key[3:] for key in terms})
    table = sympy.Matrix([[terms.get(left + right, 0) for right in y_terms] for left in z_terms])
    left, right = table.rank_decomposition()
    z_integrals = sympy.Matrix([_line_integral(b1, b2, *term) for term in z_terms])
    y_integrals = sympy.Matrix([_line_integral(d1, d2, *term) for term in y_terms])
    return tuple(left.T * z_integrals), tuple(right * y_integrals)


def _line_integral(first: Expr, second: Expr, shift: Expr, m: Expr, n: Expr) -> Expr:
    factor = first**m * second**n
    integral = factor * unit_moment().subs(p, first + second + shift)
    # A derivative of a constant vanishes before its integral can diverge.
    return sympy.Piecewise((0, sympy.Eq(factor, 0)), (integral, True)) if shift < 0 else integral


def _angular_sum(name: str) -> Expr:
    return sum(left * right for left, right in zip(*angular_factor(name), strict=True))


def assembled(operator: str) -> Expr:
    """A matrix element put together from its factors."""
    pairs = {
        "overlap": [("overlap", "overlap")],
        "kinetic": [("slope", "overlap"), ("cross", "cross"), ("centrifugal", "centrifugal")],
    }.get(operator, [("potential", operator)])
    total = sum(radial_factor(radial) * _angular_sum(angular) for radial, angular in pairs)
    return sympy.sympify(total).subs({d1: b1 + c1, d2: b2 + c2})


def evaluators() -> list[Evaluator]:
    summary = f"The radial factors: {', '.join(RADIAL_NAMES)}."
    radial = tuple(map(radial_factor, RADIAL_NAMES))
    found = [Evaluator("radial_factors", summary, (moment, p1, j1, p2, j2), radial)]
    for name in ANGULAR_NAMES:
        in_z, in_y = angular_factor(name)
        summary = f"Half of each term of the angular {name} factor: the integral over "
        found.append(Evaluator(f"{name}_in_z", summary + "z.", (b1, b2), in_z))
        found.append(Evaluator(f"{name}_in_y", summary + "y.", (d1, d2), in_y))
    return found


def _steps() -> list[Step]:
    radial, angular = split_integrands()
    steps = []
    for name in RADIAL_NAMES:
        steps.append(
            Step(f"Radial {name}: the integrand over f1 f2, with slope = f'/f", radial[name])
        )
        steps.append(Step("integrated", radial_factor(name)))
    for name in ANGULAR_NAMES:
        steps.append(
            Step(
                f"Angular {name}: the integrand over g1 g2",
                sympy.factor_terms(sympy.expand(angular[name])),
            )
        )
        steps.append(Step("integrated, with d = b + c", _angular_sum(name)))
    return steps


def _checks() -> list[Check]:
    bra, ket = (1, 1, 3, -1), (sympy.Rational(5, 2), 2, 2, 3)
    powers = dict(zip(BRA + KET, bra + ket, strict=True))
    checks = [
        Check.numerical(
            f"the factors give the {operator} element",
            evaluated(assembled(operator).subs(powers)),
            evaluated(element(operator).subs(powers)),
            1e-25,
        )
        for operator in ("overlap", "kinetic", "attraction", "repulsion")
    ]
    numerical = hylleraas_integral(
        basis_function(*bra) * kinetic_operator(basis_function(*ket)) * weight()
    )
    derived = evaluated(assembled("kinetic").subs(powers))
    return [
        *checks,
        Check.numerical("quadrature of the kinetic element", derived, numerical, 1e-11),
    ]


DERIVATIONS = (
    Derivation(
        "factors", "The split of the elements into radial and angular factors", _steps, _checks
    ),
)
