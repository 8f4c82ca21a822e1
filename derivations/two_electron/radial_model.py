"""The Hamiltonian of the radial limit, and its residual, which Temple's lower bound needs.

On functions of r1 and r2 alone, 1/r12 acts through its average over the angle. For
P = (s^2 - t^2) psi the operator is flat, and (H - E) P is again a sum of monomials.
"""

from functools import cache

import sympy
from mpmath import mp

from ..framework.quadrature import gauss_integral
from ..framework.records import Check, Derivation, Evaluator, Expr, Step
from .coordinates import ATTRACTION, REPULSION, Z, kinetic_operator, s, t, u, weight
from .primitive import LOG, SCALED, monomials, x

alpha, energy = sympy.symbols("alpha energy", real=True)
p, j, b = sympy.symbols("p j b", integer=True)

#: coefficient(p, j, b) multiplies s^p (ln s)^j exp(-s/2) x^b in psi.
coefficient = sympy.Function("coefficient")

FLATTENING = s**2 - t**2


@cache
def radial_weight() -> Expr:
    return sympy.factor(sympy.integrate(weight(), (u, t, s)))


@cache
def mean_repulsion() -> Expr:
    return sympy.factor(sympy.integrate(weight() * REPULSION, (u, t, s)) / radial_weight())


def hamiltonian(function: Expr) -> Expr:
    """H on a function of s and t >= 0, with lengths in units of 1/alpha."""
    return (
        alpha**2 * kinetic_operator(function)
        + alpha * (Z * ATTRACTION + mean_repulsion()) * function
    )


def _monomial(power: Expr, log_power: Expr, x_power: Expr) -> Expr:
    return s**power * sympy.log(s) ** log_power * sympy.exp(-s / 2) * (t / s) ** x_power


@cache
def residual_coefficient() -> Expr:
    """The coefficient of the monomial (p, j, b) in (s^2 - t^2)(H - E) psi."""
    function = _monomial(p, j, b)
    residual = sympy.expand(hamiltonian(function) / function) - energy
    residual = FLATTENING * sympy.powsimp(residual).subs(sympy.log(s), LOG)
    total = 0
    for (dp, dj, db), factor in monomials(residual.subs(SCALED), (s, LOG, x)).items():
        source = {p: p - dp, j: j - dj, b: b - db}
        total += sympy.factor(factor.subs(source)) * coefficient(p, j, b).subs(source)
    return total


def evaluators() -> list[Evaluator]:
    summary = "The coefficient of s^p (ln s)^j exp(-s/2) x^b in (s^2 - t^2)(H - E) psi."
    arguments = (coefficient, p, j, b, Z, alpha, energy)
    return [Evaluator("residual_coefficient", summary, arguments, residual_coefficient())]


def _flat_form() -> Expr:
    flat = sympy.Function("P")(s, t)
    acted = sympy.expand(FLATTENING * hamiltonian(flat / FLATTENING).subs(alpha, 1))
    parts = [flat.diff(s, 2), flat.diff(t, 2), flat.diff(s), flat.diff(t), flat]
    return sympy.collect(acted, parts, sympy.factor)


def _steps() -> list[Step]:
    return [
        Step("The volume element, integrated over u", radial_weight()),
        Step("The repulsion, averaged over u", mean_repulsion()),
        Step("H on P = (s^2 - t^2) psi", _flat_form()),
        Step("The coefficient of s^p (ln s)^j exp(-s/2) x^b in (H - E) P", residual_coefficient()),
    ]


def _checks() -> list[Check]:
    flat = sympy.Function("P")(s, t)
    # In r1 and r2 the operator is two hydrogenic ones plus 1/r>.
    textbook = (
        -flat.diff(s, 2)
        - flat.diff(t, 2)
        + (2 / (s + t) - 2 * Z / (s - t) - 2 * Z / (s + t)) * flat
    )
    numbers = {Z: 2, alpha: 3, energy: -sympy.Rational(5, 2)}
    source = (1, 2, 3)
    terms = residual_coefficient().subs(numbers)
    derived = sum(
        terms.subs({p: dp, j: dj, b: db}).replace(coefficient, lambda *key: int(key == source))
        * _monomial(dp, dj, db)
        for dp in range(1, 4)
        for dj in range(3)
        for db in range(1, 6)
    )
    direct = (FLATTENING * (hamiltonian(_monomial(*source)) - energy * _monomial(*source))).subs(
        numbers
    )

    def norm(function: Expr) -> Expr:
        values = sympy.lambdify((s, t), function, "numpy", cse=True)
        return gauss_integral(lambda s, x, _: s * values(s, s * x) ** 2, points=12)

    return [
        Check.symbolic("equals two hydrogenic operators plus 1/r>", _flat_form(), textbook),
        Check.numerical(
            "quadrature of the residual's norm", mp.mpf(norm(derived)), norm(direct), 1e-11
        ),
    ]


DERIVATIONS = (
    Derivation("radial-model", "The radial limit's Hamiltonian and its residual", _steps, _checks),
)
