"""Exact integrals over hydrogenic orbitals, and the first two terms of the energy in 1/Z."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache

from flint import fmpq, fmpq_poly

from hprec.generated import laguerre_functions, slater_integrals
from hprec.notation.subshells import Subshell
from hprec.numerics.arithmetic import RATIONALS
from hprec.numerics.precision import Number, to_arb, to_fraction
from hprec.orbitals.angular.expression import EnergyExpression
from hprec.orbitals.angular.integrals import Repulsion, SubshellPair
from hprec.orbitals.scf.self_consistent_field import roots_and_state


@cache
def _polynomial(shell: Subshell) -> Number:
    """P(r) exp(r/n) for Z = 1, not normalised: x^(l+1) L_(n-l-1)^(2l+1)(x) with x = 2r/n."""
    n, l = shell
    degree = n - l - 1
    rows = [laguerre_functions.factors(RATIONALS, 2 * l + 1, i) for i in range(degree + 1)]
    _, v, w = zip(*rows, strict=True)
    powers = [v[j] * w[degree - j] * fmpq(2, n) ** j for j in range(degree + 1)]
    return fmpq_poly([0] * (l + 1) + powers)


def _density(pair: SubshellPair) -> list[tuple[Number, int, Number]]:
    """The terms c r^p exp(-a r) of a product of two orbitals, as (c, p, a)."""
    a, b = pair
    coefficients = (_polynomial(a) * _polynomial(b)).coeffs()
    return [(c, p, fmpq(1, a.n) + fmpq(1, b.n)) for p, c in enumerate(coefficients) if c]


def _squared_norm(shell: Subshell) -> Number:
    return sum(c * slater_integrals.moment(RATIONALS, p, a) for c, p, a in _density((shell, shell)))


@lru_cache(maxsize=2**16)
def _primitive(k: int, p: int, a: Number, q: int, b: Number) -> Number:
    return slater_integrals.repulsion(RATIONALS, k, p, a, q, b)


def hydrogenic_repulsion(integral: Repulsion) -> Fraction:
    """F^k or G^k over Z, in hartree."""
    k, first, second = integral
    terms = _density(second)
    total = sum(
        c * d * _primitive(k, p, a, q, b) for c, p, a in _density(first) for d, q, b in terms
    )
    norms = [_squared_norm(shell) for shell in (*first, *second)]
    return to_fraction(total / RATIONALS.sqrt(norms[0] * norms[1] * norms[2] * norms[3]))


def hydrogenic_energy(shell: Subshell) -> Fraction:
    """I over Z^2, in hartree."""
    return Fraction(-1, 2 * shell.n**2)


@dataclass(frozen=True)
class ChargeExpansion:
    """E = zeroth_order Z^2 + first_order Z + ..., with one configuration and with all mixed."""

    zeroth_order: Fraction
    one_configuration: Fraction
    mixed: Number


def charge_expansion(expansion: EnergyExpression) -> ChargeExpansion:
    """Degenerate perturbation theory in 1/r12. `mixed` is a ball at the working precision."""
    ground = EnergyExpression(expansion.configurations[:1], expansion.term).coefficients(RATIONALS)
    orders = [Fraction(0), Fraction(0)]
    for integral, matrix in ground.items():
        if isinstance(integral, Subshell):
            orders[0] += to_fraction(matrix[0, 0]) * hydrogenic_energy(integral)
        else:
            orders[1] += to_fraction(matrix[0, 0]) * hydrogenic_repulsion(integral)
    repulsion = [
        matrix * to_arb(hydrogenic_repulsion(integral))
        for integral, matrix in expansion.coefficients().items()
        if isinstance(integral, Repulsion)
    ]
    mixed = roots_and_state(sum(repulsion))[0][0] if repulsion else to_arb(0)
    return ChargeExpansion(orders[0], orders[1], mixed)
