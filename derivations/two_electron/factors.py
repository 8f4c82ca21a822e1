"""The split of each matrix element into a factor in s and a factor in x = t/s and y = u/s.

The functions are f(s) x^b y^c Y / s^degree, with Y from `harmonics`. Each of

    S = overlap,    V = potential,    T = slope + cross + centrifugal

is the product of the radial and the angular factor of that name. The cross factors are
antisymmetric and all others symmetric. A nucleus of mass M adds -(grad1 + grad2)^2/(2M) to T.

Since grad_i . grad_j Y = 0, the gradient form of T for Y g needs no product of two gradients of Y:

    Y* Y' grad g.grad g' + (g' grad g - g grad g').(Y* grad Y' - Y' grad Y*)/2
"""

from functools import cache
from itertools import product

import numpy as np
import sympy

from ..framework.quadrature import unit_rule
from ..framework.records import Check, Derivation, Evaluator, Expr, Step
from . import harmonics
from .coordinates import (
    ATTRACTION,
    DEFINITIONS,
    HYLLERAAS,
    REPULSION,
    Z,
    along_radii,
    in_hylleraas,
    s,
    t,
    u,
    weight,
)
from .harmonics import ELECTRONS, RATIO, k1, k2, unnatural
from .matrix_elements import (
    BRA,
    KET,
    b1,
    b2,
    c1,
    c2,
    element,
    evaluated,
    j1,
    j2,
    p1,
    p2,
    radial_function,
)
from .primitive import (
    LOG,
    in_scaled_coordinates,
    integrate_monomials,
    moment,
    monomials,
    relative_slope,
    triangle,
    x,
    y,
)

inverse_mass, repulsion = sympy.symbols("inverse_mass repulsion", real=True)
#: The powers of n.r1 in the bra and in the ket, and the sum k1 + k2 of either.
k_bra, k_ket, k_sum = sympy.symbols("k_bra k_ket k_sum", integer=True, nonnegative=True)
#: average(k, l) is that of Y_k* Y_l over the orientations.
average = sympy.Function("average")

# Relative slopes f'/f of the two radial functions, and RATIO on each side.
_SLOPES = _SLOPE1, _SLOPE2 = sympy.symbols("slope1 slope2")
_RATIOS = sympy.symbols("ratio1 ratio2")


def _separated(integrand: Expr) -> tuple[Expr, Expr]:
    """The parts in s and in (x, y). It fails unless one power of s is common to all terms."""
    (((power,), angular),) = _terms(integrand, (s,)).items()
    return s**power, angular


def _kinetic_density() -> Expr:
    """The gradient form of T times the volume element, over the product of the two functions."""
    slopes = [
        sympy.Matrix([slope - (k_sum + 2 * unnatural + b + c) / s, b / t, c / u])
        for slope, b, c in ((_SLOPE1, b1, c1), (_SLOPE2, b2, c2))
    ]
    total = 0
    for i, j in product(range(2), repeat=2):
        gradients = [DEFINITIONS.jacobian(ELECTRONS[electron]) for electron in (i, j)]
        metric = (gradients[0] * gradients[1].T).applyfunc(in_hylleraas)
        on_harmonic = [
            sympy.Matrix([harmonics.relative_derivative(vector, j) for vector in range(2)]).subs(
                {k1: k, k2: k_sum - k, RATIO: ratio}
            )
            for k, ratio in zip((k_bra, k_ket), _RATIOS, strict=True)
        ]
        metric, radii = ((m * weight()).applyfunc(sympy.cancel) for m in (metric, along_radii(i)))
        form = slopes[0].dot(metric * slopes[1])
        form += (slopes[0] - slopes[1]).dot(radii * (on_harmonic[1] - on_harmonic[0])) / 2
        total += (int(i == j) + inverse_mass) * form / 2
    return total


def _terms(expression: Expr, variables: tuple[Expr, ...]) -> dict[tuple[int, ...], Expr]:
    return monomials(expression, variables, needs_cancelling=False)


@cache
def split_integrands() -> tuple[dict[str, Expr], dict[str, Expr]]:
    """The radial and the angular integrands by name, each over the product of its functions."""
    radial, angular = {}, {}
    potential = sympy.cancel((Z * ATTRACTION + repulsion * REPULSION) * weight())
    for name, density in ("overlap", weight()), ("potential", potential):
        radial[name], angular[name] = _separated(in_scaled_coordinates(density))

    kinetic = _terms(in_scaled_coordinates(_kinetic_density()), _SLOPES)
    radial["slope"], angular["slope"] = _separated(kinetic[1, 1])
    radial["slope"] *= _SLOPE1 * _SLOPE2
    (mixed, from_bra), (_, from_ket) = _separated(kinetic[1, 0]), _separated(kinetic[0, 1])
    radial["cross"], angular["cross"] = mixed * (_SLOPE1 - _SLOPE2) / 2, from_bra - from_ket
    # The symmetric half holds (f1 f2)', and joins the term without slopes by parts.
    by_parts = -mixed.diff(s) * (from_bra + from_ket) / 2
    radial["centrifugal"], angular["centrifugal"] = _separated(kinetic[0, 0] + by_parts)
    return radial, {name: sympy.expand(part) for name, part in angular.items()}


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
def angular_integrand(name: str) -> Expr:
    """Averaged over the orientations, and times (x y)^2, which makes it a polynomial."""
    terms = _terms(split_integrands()[1][name] * (x * y) ** 2, _RATIOS)
    return sympy.Add(
        *(
            sympy.collect(part, (x, y), sympy.factor_terms) * average(k_bra + i, k_ket + j)
            for (i, j), part in terms.items()
        )
    )


def evaluators() -> list[Evaluator]:
    names = split_integrands()[0]
    powers = x, y, b1, c1, b2, c2, k_bra, k_ket, k_sum, unnatural
    return [
        Evaluator(
            "radial_factors",
            "Each multiplies the angular factor of the same name.",
            (moment, p1, j1, p2, j2),
            {name: radial_factor(name) for name in names},
        ),
        Evaluator(
            "angular_integrands",
            "Times x^(b1 + b2 - 2) y^(c1 + c2 - 2), each is integrated over the triangle.",
            (average, *powers, Z, repulsion, inverse_mass),
            {name: angular_integrand(name) for name in names},
        ),
    ]


_S_STATE = {k_bra: 0, k_ket: 0, k_sum: 0, unnatural: 0, inverse_mass: 0}


def _steps() -> list[Step]:
    steps = []
    for name, radial in split_integrands()[0].items():
        plain = split_integrands()[1][name].subs(_S_STATE)
        steps += [
            Step(f"Radial {name}: the integrand over f1 f2, with slope = f'/f", radial),
            Step("integrated", radial_factor(name)),
            Step(f"Angular {name}: the integrand for S states", sympy.factor_terms(plain)),
            Step("in general, times (x y)^2", angular_integrand(name)),
        ]
    return steps


def _s_state_element(names: list[str], powers: dict[Expr, Expr]) -> Expr:
    def integral(db: Expr, dc: Expr) -> Expr:
        return triangle(powers[b1] + powers[b2] + db, powers[c1] + powers[c2] + dc)

    return evaluated(
        sum(
            radial_factor(name).subs(powers)
            * integrate_monomials(
                split_integrands()[1][name].subs(_S_STATE | powers), (x, y), integral
            )
            for name in names
        )
    )


def _cartesian_check(total: int, odd: int, bra: tuple[int, ...], ket: tuple[int, ...]) -> Check:
    """T for a nucleus of mass 3, between functions with the powers (k, p, b, c).

    The other side takes Cartesian gradients, and integrates over the rotations too.
    """
    count = total - odd
    sides = [
        harmonics.harmonic(k, count - k, odd)
        * (s ** (power - total - odd - b - c) * t**b * u**c * sympy.exp(-s / 2)).subs(
            dict(zip(HYLLERAAS, DEFINITIONS, strict=True))
        )
        for k, power, b, c in (bra, ket)
    ]
    left, right = ([harmonics.gradient(side, i) for i in range(2)] for side in sides)
    form = left[0].H * right[0] + left[1].H * right[1]
    form += (left[0] + left[1]).H * (right[0] + right[1]) / 3
    mean = harmonics.orientation_mean(form[0] / 2, 2 * total + 4)
    nodes, weights = unit_rule(9)
    radii, radial_weights = np.polynomial.laguerre.laggauss(7)
    z, y_value, s_value = np.meshgrid(2 * nodes - 1, nodes, radii, indexing="ij")
    volume = sympy.lambdify((s, x, y), in_scaled_coordinates(weight()) * y * sympy.exp(s))
    values = mean(s_value, z * y_value, y_value) * volume(s_value, z * y_value, y_value)
    numerical = 2 * np.einsum("ijk,i,j,k", values.real, weights, weights, radial_weights)

    numbers = dict(zip((k_bra, p1, b1, c1, k_ket, p2, b2, c2), bra + ket, strict=True))
    numbers |= {j1: 0, j2: 0, k_sum: count, unnatural: odd, inverse_mass: sympy.Rational(1, 3)}

    def known(k: Expr, l: Expr) -> Expr:
        return harmonics.average(int(k), int(l), total, odd)

    def integral(db: Expr, dc: Expr) -> Expr:
        power = bra[2] + ket[2] + db - 2
        return 0 if power % 2 else 2 * triangle(power, bra[3] + ket[3] + dc - 2)

    derived = sum(
        radial_factor(name).subs(numbers)
        * integrate_monomials(
            angular_integrand(name).subs(numbers).replace(average, known), (x, y), integral
        )
        for name in ("slope", "cross", "centrifugal")
    )
    label = f"Cartesian quadrature of T for L = {total}{', unnatural' * odd}"
    return Check.numerical(label, evaluated(derived), float(numerical), 1e-9)


def _checks() -> list[Check]:
    powers = dict(zip(BRA + KET, (1, 1, 3, -1, sympy.Rational(5, 2), 2, 2, 3), strict=True))
    pieces = {
        "overlap": (["overlap"], {}),
        "kinetic": (["slope", "cross", "centrifugal"], {}),
        "attraction": (["potential"], {Z: 1, repulsion: 0}),
        "repulsion": (["potential"], {Z: 0, repulsion: 1}),
    }
    checks = [
        Check.numerical(
            f"the factors give the {operator} element",
            _s_state_element(names, powers | charges),
            evaluated(element(operator).subs(powers)),
            1e-25,
        )
        for operator, (names, charges) in pieces.items()
    ]
    return [
        *checks,
        _cartesian_check(2, 0, (0, 2, 1, 2), (1, 3, 2, 1)),
        _cartesian_check(2, 1, (1, 3, 2, 0), (0, 4, 1, 1)),
    ]


DERIVATIONS = (
    Derivation(
        "factors", "The split of the elements into radial and angular factors", _steps, _checks
    ),
)
