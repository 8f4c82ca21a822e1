"""Elements between f a(1) a(2) and f' a(1) a(2), for factors f = s^a t^b u^c and any s orbital a.

With P = a(1) a(2), integration by parts gives

    <f P|T|f' P> = <P| g_ij d_i f d_j f' |P> + <f f' P|T P>,

where g is the metric of kinetic-operator. The last term is an overlap with another weight.
"""

from functools import cache

import sympy
from mpmath import mp

from hprec.numerics.arithmetic import MPMATH

from ..framework.records import Check, Derivation, Evaluator, Expr, Step
from ..two_electron import coordinates
from ..two_electron.coordinates import HYLLERAAS, hylleraas_integral, s, t, u
from ..two_electron.primitive import integrate_monomials
from .slater_integrals import kinetic_operator, l, r

BRA = sympy.symbols("a1 b1 c1", integer=True)
KET = sympy.symbols("a2 b2 c2", integer=True)

#: mean(a, b, c) is the mean of s^a t^b u^c / (u (s^2 - t^2)) in a given two-electron density.
mean = sympy.Function("mean")


def factor(powers: tuple[Expr, ...]) -> Expr:
    return sympy.Mul(*(q**power for q, power in zip(HYLLERAAS, powers, strict=True)))


def _element(operator: Expr) -> Expr:
    def integral(*shifts: Expr) -> Expr:
        return mean(*(sum(powers) for powers in zip(BRA, KET, shifts, strict=True)))

    return integrate_monomials(operator * u * (s**2 - t**2), HYLLERAAS, integral)


@cache
def elements() -> tuple[Expr, Expr]:
    """The overlap, and the gradient term plus the repulsion."""
    left, right = (
        sympy.powsimp(sympy.Matrix([f]).jacobian(HYLLERAAS).T / f) for f in map(factor, (BRA, KET))
    )
    gradients = left.dot(coordinates.kinetic_metric() * right)
    return _element(1), _element(gradients + coordinates.REPULSION)


def orbital_kinetic() -> tuple[tuple[Expr, ...], Expr]:
    orbital = sympy.Function("orbital")(r)
    slope, curvature = sympy.symbols("slope curvature")
    image = sympy.expand(kinetic_operator(orbital).subs(l, 0))
    return (r, slope, curvature), image.subs(orbital.diff(r, 2), curvature).subs(
        orbital.diff(r), slope
    )


def evaluators() -> list[Evaluator]:
    overlap, energy = elements()
    arguments = (mean, *BRA, *KET)
    return [
        Evaluator("overlap", "The mean of the product of two factors.", arguments, overlap),
        Evaluator("interaction", "The mean of g_ij d_i f d_j f' + f f'/r12.", arguments, energy),
        Evaluator("orbital_kinetic", "-laplacian/2 of an s orbital at r.", *orbital_kinetic()),
    ]


def _steps() -> list[Step]:
    overlap, energy = elements()
    return [
        Step("The bra's factor; the ket has the index 2", factor(BRA)),
        Step("The overlap, with mean(a, b, c) = <s^a t^b u^c / (u (s^2 - t^2))>", overlap),
        Step("The gradient term and the repulsion", energy),
        Step("The kinetic energy of the orbital", orbital_kinetic()[1]),
    ]


def _checks() -> list[Check]:
    from hprec.generated import pair_elements as generated

    # The orbital is (1 + r) exp(-r).
    r1, r2 = coordinates.RADII.values()
    product = (1 + r1) * (1 + r2) * sympy.exp(-s)
    local = sum(
        orbital_kinetic()[1].subs(dict(zip(orbital_kinetic()[0], (x, -x, x - 1), strict=True)))
        / (1 + x)
        for x in (r1, r2)
    )

    def means(weight: Expr) -> Expr:
        return lambda *powers: (
            hylleraas_integral(weight * factor(powers)) if min(powers) >= 0 else 0
        )

    bra, ket = (1, 2, 1), (1, 2, 2)
    left, right = factor(bra) * product, factor(ket) * product
    acted = coordinates.kinetic_operator(right) + right / u
    derived = generated.interaction(MPMATH, means(product**2), *bra, *ket)
    derived += generated.overlap(MPMATH, means(product**2 * local), *bra, *ket)
    direct = mp.mpf(hylleraas_integral(left * acted * u * (s**2 - t**2)))
    return [Check.numerical("quadrature of T + 1/r12 in Laplacian form", derived, direct, 1e-10)]


DERIVATIONS = [
    Derivation("pair-elements", "Correlation factors on a pair of orbitals", _steps, _checks)
]
