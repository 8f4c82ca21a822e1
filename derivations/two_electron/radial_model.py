"""The Hamiltonian of the radial limit.

On functions of r1 and r2 alone, 1/r12 acts through its average over the angle. For
P = (s^2 - t^2) psi the operator is flat.
"""

from functools import cache

import sympy

from ..framework.records import Check, Derivation, Expr, Step
from .coordinates import ATTRACTION, REPULSION, Z, kinetic_operator, s, t, u, weight

alpha, energy = sympy.symbols("alpha energy", real=True)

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
    ]


def _checks() -> list[Check]:
    flat = sympy.Function("P")(s, t)
    # In r1 and r2 the operator is two hydrogenic ones plus 1/r>.
    textbook = (
        -flat.diff(s, 2)
        - flat.diff(t, 2)
        + (2 / (s + t) - 2 * Z / (s - t) - 2 * Z / (s + t)) * flat
    )
    return [Check.symbolic("equals two hydrogenic operators plus 1/r>", _flat_form(), textbook)]


DERIVATIONS = (Derivation("radial-model", "The radial limit's Hamiltonian", _steps, _checks),)
