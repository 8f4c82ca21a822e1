"""Expectation values between two functions whose product is s^p (ln s)^j exp(-s) x^b y^c.

Each is a factor in s times a factor in (x, y). Near the nucleus and near r12 = 0, the contact
densities and Kato's cusp ratios need the function and its slope on an edge of the triangle.
"""

from functools import cache

import sympy
from mpmath import mp

from ..framework.records import Check, Derivation, Evaluator, Expr, Step
from .coordinates import RADII, hylleraas_integral, r1, r2, s, t, u, volume_element, weight
from .matrix_elements import basis_function, evaluated
from .primitive import (
    LOG,
    SCALED,
    b,
    c,
    in_scaled_coordinates,
    integrate_monomials,
    j,
    moment,
    monomials,
    p,
    relative_slope,
    triangle,
    triangle_moment,
    x,
    y,
)

s_power, t_power, u_power = sympy.symbols("s_power t_power u_power", real=True)
n, k = sympy.symbols("n k", integer=True, nonnegative=True)

#: folded(b, c) is the integral of x^b y^c (1 + x^2)/(1 - x^2) over the triangle.
folded = sympy.Function("folded")
FOLD = (1 + x**2) / (1 - x**2)


@cache
def _volume() -> tuple[Expr, Expr]:
    """The power of s and the angular part of the volume element in s, x, y."""
    (((power,), angular),) = monomials(in_scaled_coordinates(weight()), (s,)).items()
    return power, angular


def _over_triangle(
    operator: Expr, shift: tuple[Expr, Expr] = (0, 0), kind: Expr = triangle
) -> Expr:
    return integrate_monomials(
        operator * _volume()[1], (x, y), lambda db, dc: kind(b + shift[0] + db, c + shift[1] + dc)
    )


def radial_part() -> Expr:
    """For any operator that is homogeneous of degree `s_power` in the lengths."""
    return moment(p + _volume()[0] + s_power, j)


def monomial_part() -> Expr:
    """The angular factor of s^a t^t_power u^u_power."""
    return _over_triangle(1, (t_power, u_power))


def _mean_radius(power: Expr) -> Expr:
    """(r1^n + r2^n)/2 over s^n."""
    return sum((radius.subs(SCALED) / s).expand() ** power for radius in RADII.values()) / 2


def radius_part() -> Expr:
    """The angular factor of (r1^n + r2^n)/2. For n >= 0 the odd powers of x cancel."""
    binomial = sympy.Sum(
        sympy.binomial(n, 2 * k) * _over_triangle(1, (2 * k, 0)), (k, 0, sympy.floor(n / 2))
    )
    return binomial / 2**n


def inverse_radius_part(power: int) -> Expr:
    if power == -1:
        return _over_triangle(_mean_radius(-1))
    return _over_triangle(_mean_radius(-2) / FOLD, kind=folded)


@cache
def folded_moment() -> Expr:
    """(1 + x^2)/(1 - x^2) = 2 sum_k x^(2k) - 1, and the sum of the moments is a digamma."""
    total = 0
    for fraction in sympy.Add.make_args(sympy.apart(triangle_moment().subs(b, b + 2 * k), k)):
        (pole,) = sympy.solve(sympy.denom(fraction), k)
        # The residues cancel, and so do the divergent parts of sum 1/(k + a) = const - digamma(a).
        total -= sympy.cancel(fraction * (k - pole)) * sympy.polygamma(0, -pole)
    general = sympy.factor_terms(2 * total)
    above, below = sympy.fraction(sympy.together(general))
    double_pole = (above.diff(c) / below.diff(c)).subs(c, -1)  # by l'Hopital's rule
    return sympy.Piecewise((double_pole, sympy.Eq(c, -1)), (general, True)) - triangle_moment()


def _edge_measure(distance: Expr) -> Expr:
    """4 pi r^2 dr for the position that is left free, against s."""
    return integrate_monomials(
        4 * sympy.pi * distance**2 * distance.diff(s), (s,), lambda dp: moment(p + dp, j)
    )


@cache
def nucleus_slope() -> tuple[Expr, ...]:
    """d/dr1 at r1 = 0, over the function: the parts with 1, 1/s and 1/(s ln s).

    u = r2 - r1 cos(theta) there, so the derivative through u averages to zero.
    """
    function = basis_function(p, j, b, c)
    definitions = sympy.solve([radius - value for radius, value in RADII.items()], [s, t])
    slope = sum(definitions[q].diff(r1) * relative_slope(function, q) for q in (s, t))
    parts = monomials(sympy.sympify(slope).subs({t: s, u: s}), (s, LOG))
    return parts[0, 0], parts[-1, 0], parts[-1, -1]


def evaluators() -> list[Evaluator]:
    angular = "The angular factor of"
    return [
        Evaluator(
            "volume_constant",
            "The volume element over u (s^2 - t^2).",
            (),
            volume_element() / weight(),
        ),
        Evaluator(
            "radial_part",
            "The factor in s of an operator of degree s_power.",
            (moment, p, j, s_power),
            radial_part(),
        ),
        Evaluator(
            "monomial_part",
            f"{angular} t^t_power u^u_power.",
            (triangle, b, c, t_power, u_power),
            monomial_part(),
        ),
        Evaluator(
            "radius_part",
            f"{angular} (r1^n + r2^n)/2, for n >= 0.",
            (triangle, b, c, n),
            radius_part(),
        ),
        Evaluator(
            "inverse_radius_part",
            f"{angular} (1/r1 + 1/r2)/2.",
            (triangle, b, c),
            inverse_radius_part(-1),
        ),
        Evaluator(
            "inverse_square_part",
            f"{angular} (1/r1^2 + 1/r2^2)/2.",
            (folded, b, c),
            inverse_radius_part(-2),
        ),
        Evaluator(
            "folded_moment",
            "The integral of x^b y^c (1 + x^2)/(1 - x^2) over the triangle.",
            (b, c),
            folded_moment(),
        ),
        Evaluator(
            "nucleus_edge", "The integral over r2 = s at r1 = 0.", (moment, p, j), _edge_measure(s)
        ),
        Evaluator(
            "coalescence_edge",
            "The integral over r1 = r2 = s/2.",
            (moment, p, j),
            _edge_measure(s / 2),
        ),
        Evaluator(
            "nucleus_slope",
            "The parts of d ln(function)/dr1 at r1 = 0 with 1, 1/s and 1/(s ln s).",
            (p, j, b, c),
            nucleus_slope(),
        ),
    ]


def _steps() -> list[Step]:
    return [
        Step("The factor in s of an operator of degree s_power", radial_part()),
        Step("The angular factor of a monomial in s, t, u", monomial_part()),
        Step("of (r1^n + r2^n)/2, by the binomial theorem", radius_part()),
        Step("of (1/r1 + 1/r2)/2", inverse_radius_part(-1)),
        Step("of (1/r1^2 + 1/r2^2)/2, in moments of (1 + x^2)/(1 - x^2)", inverse_radius_part(-2)),
        Step(
            "Its geometric series sums by partial fractions",
            sympy.Eq(folded(b, c), folded_moment(), evaluate=False),
        ),
        Step(
            "d ln(function)/dr1 at the nucleus: the parts with 1, 1/s, 1/(s ln s)",
            sympy.Matrix(nucleus_slope()),
        ),
    ]


def with_folded(formula: Expr) -> Expr:
    """The value of a formula that holds folded moments too."""
    return evaluated(
        formula.replace(
            folded, lambda *powers: folded_moment().subs(dict(zip((b, c), powers, strict=True)))
        )
    )


def _checks() -> list[Check]:
    powers = {p: 1, j: 1, b: 2, c: 1}
    density = (basis_function(p, j, b, c) * sympy.exp(-s / 2) * weight()).subs(powers)
    cases = {
        "t^3/(s u)": (t**3 / (s * u), 1, monomial_part().subs({t_power: 3, u_power: -1})),
        "r^3": ((r1**3 + r2**3) / 2, 3, radius_part().subs(n, 3).doit()),
        "1/r": ((1 / r1 + 1 / r2) / 2, -1, inverse_radius_part(-1)),
    }
    checks = [
        Check.numerical(
            f"quadrature of {name}",
            evaluated((radial_part().subs(s_power, degree) * angular).subs(powers)),
            hylleraas_integral(density * operator.subs(RADII)),
            1e-11,
        )
        for name, (operator, degree, angular) in cases.items()
    ]
    for y_power in (1, -1):
        with mp.workdps(15):
            numerical = mp.quad(
                lambda v, m=y_power: (
                    v**2 * (1 + v**2) / (1 - v**2) * mp.quad(lambda w: w**m, [v, 1])
                ),
                [0, 1],
            )
        derived = with_folded(folded(2, y_power))
        checks.append(
            Check.numerical(f"quadrature of folded(2, {y_power})", derived, numerical, 1e-12)
        )
    return checks


DERIVATIONS = (
    Derivation("expectation-values", "Powers of s, t, u and r, and the cusps", _steps, _checks),
)
