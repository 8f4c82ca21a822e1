"""The matrix element of one term of an operator: its closed form, and the evaluators for it.

The product of bra and ket is s^p (ln s)^j exp(-s) x^b y^c. Primed powers are the ket's own.
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import sympy

from hprec.two_electron.state.operator_integrals import Factor, Product

from ..framework.records import Evaluator, Expr
from ..two_electron.coordinates import s
from ..two_electron.observables import radial_part, s_power
from ..two_electron.pole_moments import pole_moment
from ..two_electron.primitive import (
    LOG,
    b,
    c,
    integrate_monomials,
    j,
    moment,
    monomials,
    p,
    triangle,
    x,
    y,
)
from .terms import ANGULAR_WEIGHT, KET_POWERS, SeparatedTerm, exact

RADIAL_KET_POWERS = ket_p, ket_j = sympy.symbols("p' j'", real=True)

#: edge(b, c) is the integral of x^b y^c along x = 0.
edge = sympy.Function("edge")

_SAMPLE_POINTS = [(sympy.Rational(k, 13), sympy.Rational(n, 13)) for k, n in ((3, 7), (5, 11))]

Parts = dict[tuple[Expr, ...], Expr]


@dataclass(frozen=True)
class Element:
    """The factors in s and in (x, y), by the powers of the ket's powers that they multiply."""

    term: SeparatedTerm
    radial: Parts
    angular: Parts
    kink: Expr

    @property
    def formula(self) -> Expr:
        radial, angular = (
            sympy.Add(*(first**i * second**k * part for (i, k), part in parts.items()))
            for (first, second), parts in (
                (RADIAL_KET_POWERS, self.radial),
                (KET_POWERS, self.angular),
            )
        )
        return sympy.Mul(radial, angular, evaluate=False)

    def evaluators(self, number: int) -> list[Evaluator]:
        def listed(parts: Parts, powers: tuple[Expr, Expr]) -> str:
            return ", ".join(str(powers[0] ** i * powers[1] ** k) for i, k in parts)

        kind = moment_function(self.term.poles)
        in_s, in_xy = listed(self.radial, RADIAL_KET_POWERS), listed(self.angular, KET_POWERS)
        found = [
            Evaluator(
                f"radial_{number}",
                f"The factor in s: the parts with {in_s}.",
                (moment, p, j),
                tuple(self.radial.values()),
            ),
            Evaluator(
                f"angular_{number}",
                f"The factor in (x, y): the parts with {in_xy}.",
                (kind, b, c),
                tuple(self.angular.values()),
            ),
        ]
        if self.kink != 0:
            summary = "What a singlet's ket with b' = 1 adds at r1 = r2. Here b is the bra's power."
            found.append(Evaluator(f"kink_{number}", summary, (edge, b, c), self.kink))
        return found

    def product(self, number: int, functions: dict[str, Any]) -> Product:
        """With the compiled evaluators, by name."""
        term = self.term
        radial, angular = (
            Factor(functions[f"{name}_{number}"], [(int(i), int(k)) for i, k in parts])
            for name, parts in (("radial", self.radial), ("angular", self.angular))
        )
        return Product(
            exact(term.degree),
            radial,
            angular,
            functions[moment_evaluator(term.poles).name],
            functions.get(f"kink_{number}"),
            math.lcm(*(int(power.q) for powers in term.numerator for power in powers)),
            max(_size(term, point) for point in _SAMPLE_POINTS),
        )


def _size(term: SeparatedTerm, point: tuple[Expr, Expr]) -> Fraction:
    value = (term.angular / ANGULAR_WEIGHT).xreplace(dict(zip((x, y), point, strict=True)))
    parts = sympy.Poly(value.evalf(), *KET_POWERS).coeffs()
    return exact(sympy.Rational(sum(map(abs, parts))))


def moment_function(poles: tuple[int, int]) -> Expr:
    return sympy.Function("pole_{}_{}".format(*poles)) if any(poles) else triangle


def moment_evaluator(poles: tuple[int, int]) -> Evaluator:
    below = "/((1 - x)^{} (1 + x)^{})".format(*poles) * any(poles)
    summary = f"The integral of x^b y^c{below} over 0 <= x <= y <= 1."
    return Evaluator(f"{moment_function(poles)}_moment", summary, (b, c), pole_moment(*poles))


def _radial_parts(term: SeparatedTerm) -> Parts:
    function = s**ket_p * LOG**ket_j * sympy.exp(-s / 2)
    acted = function
    for _ in range(term.order):
        acted = s * acted.diff(s) + acted.diff(LOG)
    plain = radial_part().subs(s_power, term.degree)
    relative = sympy.powsimp(sympy.expand(acted / function))
    return {
        powers: integrate_monomials(
            part, (s, LOG), lambda dp, dj: plain.xreplace({p: p + dp, j: j + dj})
        )
        for powers, part in monomials(relative, RADIAL_KET_POWERS).items()
    }


def element(term: SeparatedTerm) -> Element:
    kind = moment_function(term.poles)
    angular: Parts = {}
    for (e, f), coefficient in term.numerator.items():
        for powers, value in sympy.Poly(coefficient, *KET_POWERS, domain="EX").terms():
            angular[powers] = angular.get(powers, 0) + value * kind(b + e, c + f)
    # Higher powers of x vanish on the edge, since no basis function has a negative one.
    kink = sympy.Add(*(value * edge(b + e, c + f) for (e, f), value in term.kink.items() if e <= 0))
    return Element(term, _radial_parts(term), dict(sorted(angular.items())), kink)
