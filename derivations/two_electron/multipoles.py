"""Electric multipoles of two electrons and a nucleus, and dipole elements between two states.

A vector a1 r1 + a2 r2 couples the harmonic Y_k of L = M (see `harmonics`) in two ways. Its
component along n raises L by one. Its product with the angular momentum keeps L, and turns natural
parity into unnatural. The length form has a1 = a2 = 1; the velocity form takes them from the
gradient of the scalar factor, since the gradient of Y lies along n, which both couplings annul.
"""

from functools import cache

import sympy

from ..framework.records import Check, Derivation, Evaluator, Expr, Step
from .coordinates import FIRST, SECOND, Z, along_radii, s, t, u, weight
from .factors import inverse_mass, k_ket, k_sum
from .harmonics import ELECTRONS, NULL, RATIO, gradient, harmonic, k1, k2, unnatural
from .matrix_elements import b2, c2, j1, j2, p1, p2, radial_function
from .primitive import (
    LOG,
    in_scaled_coordinates,
    integrate_monomials,
    moment,
    monomials,
    relative_slope,
    x,
    y,
)

a1, a2, decay = sympy.symbols("a1 a2 decay", real=True)
#: average(k) is that of the bra's harmonic with the Y_k that the coupling gives.
average = sympy.Function("average")

_VECTOR = a1 * FIRST + a2 * SECOND
_SLOPE = sympy.Symbol("slope")
_IN_RATIO = {FIRST[0]: RATIO * NULL.dot(SECOND) - sympy.I * FIRST[1]}


def _rotated(function: Expr) -> Expr:
    """i times the total angular momentum."""
    return FIRST.cross(gradient(function, 0)) + SECOND.cross(gradient(function, 1))


@cache
def coupling(keeps_l: bool) -> Expr:
    """The coupled Y_k over the new harmonic of the same k, in powers of ratio."""
    first, second = NULL.dot(FIRST), NULL.dot(SECOND)
    if not keeps_l:
        return sympy.expand(sympy.cancel((NULL.dot(_VECTOR) / second).subs(_IN_RATIO)))
    relative = k1 * _rotated(first) / first + k2 * _rotated(second) / second
    over_new = _VECTOR.dot(relative) * second / harmonic(0, 0, 1)
    return sympy.expand(sympy.cancel(over_new.subs(_IN_RATIO)))


@cache
def _forms() -> dict[str, tuple[Expr, list[Expr]]]:
    """By name: the radial integrand over the two functions, and a1 and a2 with the volume element.

    The new harmonic has one degree more, which brings a factor s.
    """
    volume = in_scaled_coordinates(weight()) * s
    slopes = sympy.Matrix([_SLOPE - (k_sum + 2 * unnatural + b2 + c2) / s, b2 / t, c2 / u])
    shares = ((along_radii(0) + along_radii(1)) * weight()).applyfunc(sympy.cancel).T * slopes
    parts = [monomials(in_scaled_coordinates(share) * s, (s, _SLOPE), False) for share in shares]
    (((power,), plain),) = monomials(volume, (s,)).items()
    forms = {"length": (s**power, [plain, plain])}
    for key in parts[0]:
        forms["slope" if key[1] else "value"] = (
            s ** key[0] * _SLOPE ** key[1],
            [p[key] for p in parts],
        )
    return forms


def radial_parts() -> dict[str, Expr]:
    """Between functions s^p (ln s)^j whose exponentials multiply to exp(-s); the ket's `decay`s."""
    slope = relative_slope(radial_function(p2, j2) * sympy.exp(s / 2), s) - decay
    return {
        name: integrate_monomials(
            integrand.subs(_SLOPE, slope),
            (s, LOG),
            lambda dp, dj: moment(p1 + p2 + dp, j1 + j2 + dj),
        )
        for name, (integrand, _) in _forms().items()
    }


def angular_parts(keeps_l: bool) -> dict[str, Expr]:
    """Times (x y)^2, as in `factors`."""
    shifts = monomials(coupling(keeps_l).subs({k1: k_ket, k2: k_sum - k_ket}), (RATIO,))
    return {
        name: sum(
            sympy.factor(part.subs({a1: first, a2: second}) * (x * y) ** 2) * average(k_ket + shift)
            for (shift,), part in shifts.items()
        )
        for name, (_, (first, second)) in _forms().items()
    }


def moment_charges(order: int) -> tuple[Expr, ...]:
    """Of each Y_k in the sum of charge x (n.position)^order, about the centre of mass."""
    first, second = sympy.symbols("first second")
    centre = (first + second) * inverse_mass / (1 + 2 * inverse_mass)
    total = Z * (-centre) ** order - (first - centre) ** order - (second - centre) ** order
    terms = sympy.Poly(total, first, second)
    return tuple(sympy.factor(terms.coeff_monomial((k, order - k))) for k in range(order + 1))


def evaluators() -> list[Evaluator]:
    angular = (average, x, y, b2, c2, k_ket, k_sum, unnatural)
    summary = "The angular integrands of a dipole element that "
    charges = "The coefficient of each Y_k in the ion's "
    return [
        Evaluator(
            "dipole_radial",
            "Each goes with the angular part of its name.",
            (moment, p1, j1, p2, j2, decay),
            radial_parts(),
        ),
        Evaluator("dipole_raising", summary + "raises L.", angular, angular_parts(False)),
        Evaluator("dipole_turning", summary + "keeps L.", angular, angular_parts(True)),
        Evaluator("dipole_charges", charges + "dipole.", (Z, inverse_mass), moment_charges(1)),
        Evaluator(
            "quadrupole_charges", charges + "quadrupole.", (Z, inverse_mass), moment_charges(2)
        ),
    ]


def _steps() -> list[Step]:
    steps = [
        Step("n.(a1 r1 + a2 r2) Y_k, over the Y_k of L + 1", coupling(False)),
        Step("i (a1 r1 + a2 r2).L Y_k, over the unnatural Y_k of the same L", coupling(True)),
    ]
    for name, (radial, shares) in _forms().items():
        steps.append(
            Step(
                f"The part `{name}`: {radial} times a1 and a2",
                sympy.Matrix(shares).applyfunc(sympy.factor),
            )
        )
    return steps + [
        Step(f"The {name} about the centre of mass, by Y_k", sympy.Matrix(moment_charges(order)))
        for order, name in ((1, "dipole"), (2, "quadrupole"))
    ]


def _checks() -> list[Check]:
    """The operators are applied in Cartesian coordinates to a whole function, at one point."""
    point = dict(zip([*FIRST, *SECOND], map(sympy.Rational, (1, 2, 2, -2, 6, 3)), strict=True))
    radii = [vector.norm() for vector in (FIRST, SECOND, FIRST - SECOND)]
    lengths = {s: radii[0] + radii[1], t: radii[1] - radii[0], u: radii[2]}
    scalar = s**2 * (t / s) ** 3 * (u / s) / s**3
    function = harmonic(1, 2, 0) * scalar.subs(lengths)
    numbers = {_SLOPE: 2 / s, b2: 3, c2: 1, k_ket: 1, k_sum: 3, unnatural: 0}
    applied: dict[bool, Expr] = {
        False: sum(NULL.dot(gradient(function, i)) for i in range(2)),
        True: sum(_rotated(function)[a].diff(r[a]) for r in ELECTRONS for a in range(3)),
    }
    checks = []
    for keeps_l, direct in applied.items():
        parts = angular_parts(keeps_l)
        image = sum(_forms()[name][0] * parts[name] for name in ("slope", "value"))
        image *= scalar / (s * (x * y) ** 2 * in_scaled_coordinates(weight()))
        image = image.subs(numbers).subs({x: t / s, y: u / s}).subs(lengths)
        image = image.replace(
            average, lambda k, odd=keeps_l: harmonic(k, 4 - 2 * odd - k, int(odd))
        )
        ratio = sympy.N(image.subs(point) / direct.subs(point), 30)
        label = f"Cartesian derivatives for the form that {'keeps' if keeps_l else 'raises'} L"
        checks.append(Check.numerical(label, 1 + abs(ratio - 1), 1, 1e-25))
    return checks


DERIVATIONS = (
    Derivation("multipoles", "Dipole elements, and multipoles of the ion", _steps, _checks),
)
