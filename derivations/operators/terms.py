"""An operator on the basis function f(s) x^b' y^c', as a sum of products, and where it diverges.

With D = s d/ds acting on f alone, t d/dt gives b', u d/du gives c', and s d/ds at fixed t and u
gives D - b' - c'. So the volume element times the operator is a sum of terms

    s^(5 + degree) D^order  times  (a sum of powers of x and y) / ((1 - x)^inner (1 + x)^outer).
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

import sympy

from hprec.errors import InputError
from hprec.two_electron.state.expansion import AngularPower

from ..framework.records import Expr
from ..two_electron.coordinates import HYLLERAAS, s, t, u, weight
from ..two_electron.pole_moments import denominator
from ..two_electron.primitive import SCALED, in_scaled_coordinates, x, y
from .definition import PARTIALS, brief

D = sympy.Symbol("D")
KET_POWERS = ket_b, ket_c = sympy.symbols("b' c'", real=True)

#: The volume element per ds dx dy is s^5 times this.
ANGULAR_WEIGHT = sympy.factor(in_scaled_coordinates(weight()).subs(s, 1))


@dataclass(frozen=True)
class SeparatedTerm:
    """`numerator` maps the powers of (x, y) to their coefficient, a polynomial in b' and c'."""

    degree: Expr
    order: int
    numerator: dict[tuple[Expr, Expr], Expr]
    poles: tuple[int, int]

    @property
    def angular(self) -> Expr:
        above = sympy.Add(*(value * x**e * y**f for (e, f), value in self.numerator.items()))
        return above / denominator(*self.poles)

    @property
    def multiplier(self) -> Expr:
        """The term without the volume element, for people to read."""
        above, below = sympy.fraction(sympy.factor(self.angular / ANGULAR_WEIGHT))
        above = sympy.collect(sympy.expand(above), KET_POWERS, sympy.factor)
        return s**self.degree * D**self.order * above / below

    @property
    def kink(self) -> dict[tuple[Expr, Expr], Expr]:
        """The coefficient of d^2/dx^2, by the powers of (x, y), without the denominator."""
        parts = {(e + 2, f): value.coeff(ket_b, 2) for (e, f), value in self.numerator.items()}
        return {powers: value for powers, value in parts.items() if value != 0}


def on_basis_function(operator: Expr) -> Expr:
    """The operator applied to the basis function, over that function, in s, x and y."""
    total = sympy.S.Zero
    for orders in _orders():
        coefficient = operator
        for partial, order in zip(PARTIALS, orders, strict=True):
            coefficient = coefficient.diff(partial, order) / sympy.factorial(order)
        term = coefficient.xreplace(dict.fromkeys(PARTIALS, sympy.S.Zero))
        eulers = D - ket_b - ket_c, ket_b, ket_c
        for q, euler, order in zip(HYLLERAAS, eulers, orders, strict=True):
            term *= sympy.ff(euler, order) / q**order
        total += term.xreplace(SCALED)
    return total


def _orders() -> list[tuple[int, int, int]]:
    return [(i, j, k) for i in range(3) for j in range(3 - i) for k in range(3 - i - j)]


def _unsupported(part: Expr) -> InputError:
    shown = sympy.factor(part.xreplace({x: t / s, y: u / s}).xreplace({D: 1}))
    return InputError(
        f"the factor {brief(shown)} is not supported: s, t and u may have any rational powers, "
        "and r1 and r2 whole ones"
    )


def _over_poles(expression: Expr) -> tuple[Expr, tuple[int, int]]:
    """The numerator and the orders of the poles at x = 1 and x = -1."""
    above, poles = sympy.S.One, [0, 0]
    for factor in sympy.Mul.make_args(sympy.factor(expression)):
        base, power = factor.as_base_exp()
        if power.is_Integer and power < 0 and base in (x - 1, 1 - x, x + 1):
            poles[base == x + 1] -= int(power)
            above *= base.subs(x, 0) ** power
        else:
            above *= factor
    return above, (poles[0], poles[1])


def _by_powers(polynomial: Expr, variables: Sequence[Expr]) -> dict[tuple[Expr, ...], Expr]:
    found: dict[tuple[Expr, ...], list[Expr]] = {}
    for term in sympy.Add.make_args(sympy.expand(polynomial)):
        powers, rest = dict.fromkeys(variables, sympy.S.Zero), []
        for factor in sympy.Mul.make_args(term):
            base, power = factor.as_base_exp()
            if base in powers:
                powers[base] += power
            else:
                rest.append(factor)
        found.setdefault(tuple(powers.values()), []).append(sympy.Mul(*rest))
    sums = {powers: sympy.Add(*parts) for powers, parts in sorted(found.items())}
    return {powers: value for powers, value in sums.items() if value != 0}


def _check_class(acted: Expr) -> None:
    """Before anything is expanded, so that the message can name the factor at fault."""
    for node in sympy.preorder_traversal(acted):
        if isinstance(node, sympy.Abs | sympy.sign):
            raise _unsupported(node)
        if node.is_number and not node.is_real:
            raise InputError("the operator must be real and finite on both sides of r1 = r2")
        if node.is_Pow and not node.is_number and not (node.exp.is_Integer and node.exp > 0):
            allowed = (s, x, y, x - 1, 1 - x, x + 1) if node.exp.is_Integer else (s, x, y)
            for factor in sympy.Mul.make_args(sympy.factor(node.base)):
                if not factor.is_number and factor.as_base_exp()[0] not in allowed:
                    raise _unsupported(node)


def separate(acted: Expr) -> list[SeparatedTerm]:
    """The terms of what `on_basis_function` gives, times the volume element."""
    _check_class(acted)
    above, poles = _over_poles(acted * ANGULAR_WEIGHT)
    terms = []
    for (degree, order), part in _by_powers(above, (s, D)).items():
        reduced, left = _over_poles(part / denominator(*poles)) if any(poles) else (part, poles)
        numerator = {(e, f): value for (e, f), value in _by_powers(reduced, (x, y)).items()}
        for value in numerator.values():
            if value.has(s, x, y, D):
                raise _unsupported(value)
        terms.append(SeparatedTerm(degree, int(order), numerator, left))
    return terms


def exact(power: Expr) -> Fraction:
    return Fraction(int(power.p), int(power.q))


def _survives(coefficient: Expr, kets: Iterable[AngularPower]) -> bool:
    """Whether a polynomial in b' and c' is other than zero for any of these functions."""
    if coefficient == 0:
        return False
    values = (dict(zip(KET_POWERS, map(sympy.Rational, ket), strict=True)) for ket in kets)
    return any(sympy.expand(coefficient.xreplace(value)) != 0 for value in values)


def check_convergence(
    term: SeparatedTerm, functions: Sequence[AngularPower], has_kinks: bool
) -> None:
    """Refuse unless the term converges absolutely between every two of these angular functions.

    Powers of x and y are independent, so each must converge or have a zero coefficient. At the
    nucleus, x = y = 1, they can cancel, and the numerator's Taylor series decides.
    """
    least_b, least_sum = min(b for b, _ in functions), min(b + c for b, c in functions)
    at_t, at_u = "t = 0, where r1 = r2", "u = 0, where the electrons meet"
    faults = []
    for (e, f), value in term.numerator.items():
        x_power, total = least_b + exact(e), least_sum + exact(e + f)
        if _survives(value, ((b, c) for b, c in functions if b + x_power <= -1)):
            faults.append(at_t)
        if _survives(value, ((b, c) for b, c in functions if b + c + total <= -2)):
            faults.append(at_u)
    kinked = [c for b, c in functions if b == 1 and has_kinks]
    for e, f in term.kink if kinked else ():
        if least_b + exact(e) < 0:
            faults.append(at_t)
        elif least_b + exact(e) == 0:
            least_c = min(c for b, c in functions if b == least_b)
            faults += [at_u] * (least_c + min(kinked) + exact(f) <= -1)
    # Within a distance d of x = 1 the triangle has the area d^2/2.
    for i in range(term.poles[0] - 1):
        for k in range(term.poles[0] - 1 - i):
            parts = term.numerator.items()
            slope = sum(value * sympy.ff(e, i) * sympy.ff(f, k) for (e, f), value in parts)
            if _survives(sympy.expand(slope), functions):
                faults.append("r1 = 0 or r2 = 0, where an electron meets the nucleus")
    if faults:
        raise InputError(f"in this basis the integral diverges at {faults[0]}")
