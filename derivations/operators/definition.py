"""A user's operator, checked and written in s, t, u on each side of r1 = r2.

Here t = |r1 - r2|. An operator becomes a polynomial in three symbols for the derivatives.
"""

import inspect
import numbers
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Any

import sympy
from sympy.core.function import AppliedUndef

from hprec.errors import InputError

from ..framework.records import Expr
from ..two_electron import coordinates as derived
from ..two_electron.coordinates import FIRST, SECOND, in_hylleraas, length

# Of a positive symbol, SymPy would drop a user's delta function before it could be refused.
r1, r2, r12 = DISTANCES = sympy.symbols("r1 r2 r12", nonnegative=True)
s, t, u = HYLLERAAS = sympy.symbols("s t u", nonnegative=True)

#: Stand for d/ds, d/dt and d/du.
PARTIALS = sympy.symbols("d_s d_t d_u")

HIGHEST_POWER = 40
# A longer float is likely to be a rounded quotient, as 1/3 is.
_FLOAT_DIGITS = 10

_BY_NAME = {symbol.name: symbol for symbol in (*HYLLERAAS, *DISTANCES)}
_PSI = sympy.Function("psi")
_SIGNATURES = "lambda psi, r1, r2, r12: ... or lambda psi, s, t, u: ..."


@dataclass(frozen=True)
class Definition:
    """The operator `acting` on psi as the user wrote it, and its forms for r1 < r2 and r1 > r2."""

    acting: Expr
    sides: tuple[Expr, Expr]


def brief(expression: Expr) -> str:
    """An expression, short enough for an error message."""
    text = " ".join(str(expression).split())
    return text if len(text) <= 60 else f"{text[:57]}..."


def read_definition(given: Any) -> Definition:
    if callable(given) and not isinstance(given, sympy.Basic):
        acting, coordinates = _differential(given)
    else:
        acting, coordinates = _multiplier(given) * _PSI(*DISTANCES), DISTANCES
    _check_terms(acting, _PSI(*coordinates))
    d_s, d_t, d_u = PARTIALS
    sides = []
    for sign in 1, -1:
        partials = (d_s - sign * d_t, d_s + sign * d_t, d_u)
        by_coordinate = zip(
            coordinates, partials if coordinates == DISTANCES else PARTIALS, strict=True
        )
        sides.append(_on_side(_polynomial(acting, dict(by_coordinate)), sign))
    return Definition(acting, (sides[0], sides[1]))


def _exact_expression(given: Any, what: str) -> Expr:
    if isinstance(given, numbers.Rational | float) and not isinstance(given, bool):
        given = sympy.sympify(given, strict=True)
    if not isinstance(given, sympy.Expr) or given.is_Matrix:
        raise InputError(f"{what} must be a SymPy expression, not {type(given).__name__}")
    return given.xreplace({number: _decimal(number) for number in given.atoms(sympy.Float)})


def _decimal(number: Expr) -> Expr:
    written = Decimal(repr(float(number))).normalize()
    if number != sympy.Float(float(written)) or len(written.as_tuple().digits) > _FLOAT_DIGITS:
        raise InputError(f"the float {number} may be rounded; write it as a sympy.Rational")
    return sympy.Rational(*written.as_integer_ratio())


def _multiplier(given: Any) -> Expr:
    expression = _exact_expression(given, "an operator that is not a function")
    if unknown := sorted(str(v) for v in expression.free_symbols if str(v) not in _BY_NAME):
        raise InputError(
            f"the symbol {brief(unknown[0])} is none of {', '.join(_BY_NAME)}; substitute a number"
        )
    if expression == 0:
        raise InputError("the operator is zero, as SymPy makes DiracDelta of a positive symbol")
    if expression.has(sympy.Derivative, AppliedUndef):
        raise InputError(f"give an operator with derivatives as a function: {_SIGNATURES}")
    return expression.xreplace({v: _BY_NAME[str(v)] for v in expression.free_symbols})


def _differential(function: Any) -> tuple[Expr, tuple[Expr, ...]]:
    try:
        names = list(inspect.signature(function).parameters)
    except (TypeError, ValueError):
        names = []
    if not names or names[1:] not in ([], ["r1", "r2", "r12"], ["s", "t", "u"]):
        raise InputError(f"an operator's function must have the form {_SIGNATURES}")
    coordinates = HYLLERAAS if "s" in names[1:] else DISTANCES
    # To SymPy, the derivative by any other symbol is silently zero. So psi is made to depend on
    # the caller's own symbols of these names too, and a derivative by one of them is refused.
    kinds: list[dict[str, bool]] = [{}, {"real": True}, {"positive": True}, {"nonnegative": True}]
    others = [sympy.Symbol(name, **kind) for name in _BY_NAME for kind in kinds]
    probe = _PSI(*coordinates, *(other for other in others if other not in coordinates))
    acting = _exact_expression(
        function(probe, *coordinates[: len(names) - 1]), "what the function returns"
    ).doit()
    if acting.atoms(AppliedUndef) - {probe}:
        raise InputError("an operator may hold psi only at the point itself, and no other function")
    acting = acting.xreplace({probe: _PSI(*coordinates)})
    used = acting.free_symbols.union(*(d.variables for d in acting.atoms(sympy.Derivative)))
    if unknown := sorted(map(str, used - set(coordinates))):
        raise InputError(
            f"the symbol {brief(unknown[0])} is not among the function's own arguments: "
            f"write {_SIGNATURES}, and substitute numbers for constants"
        )
    return acting, coordinates


def _check_terms(acting: Expr, psi: Expr) -> None:
    """Only what is known here reaches the generated code."""
    known = (sympy.Add, sympy.Mul, sympy.Symbol, sympy.Rational, sympy.Abs, sympy.sign)
    nodes = sympy.preorder_traversal(acting)
    for node in nodes:
        if isinstance(node, sympy.Derivative) and node.expr == psi:
            if node.derivative_count > 2:
                raise InputError(
                    "derivatives above the second order hold delta functions, and are not supported"
                )
            nodes.skip()
        elif node.is_Pow and node.exp.is_Rational:
            if abs(node.exp) > HIGHEST_POWER:
                raise InputError(f"the power in {brief(node)} is past the limit of {HIGHEST_POWER}")
        elif not isinstance(node, (*known, sympy.Max, sympy.Min)) and node not in (psi, sympy.pi):
            raise InputError(f"{brief(node)} is not supported: an operator is made of real powers")


def _polynomial(acting: Expr, partials: dict[Expr, Expr]) -> Expr:
    marker = sympy.Dummy()
    forms = {_PSI(*partials): marker} | {
        derivative: marker * sympy.Mul(*(partials[q] for q in derivative.variables))
        for derivative in acting.atoms(sympy.Derivative)
    }
    marked = acting.xreplace(forms)
    polynomial = marked.diff(marker)
    if polynomial.has(marker) or sympy.expand(marked.subs(marker, 0)) != 0:
        raise InputError("the operator must be linear: every term holds psi exactly once")
    return polynomial


def _on_side(operator: Expr, sign: int) -> Expr:
    """With the lesser radius and t as positive symbols, SymPy resolves Abs, Max and Min."""
    lesser = sympy.Dummy(positive=True)
    first, second = (lesser, lesser + derived.t)[::sign]
    values = first, second, derived.u, first + second, derived.t, derived.u
    operator = operator.xreplace(dict(zip((*DISTANCES, *HYLLERAAS), values, strict=True)))
    operator = operator.replace(
        lambda node: isinstance(node, sympy.Max | sympy.Min), lambda node: node.rewrite(sympy.Abs)
    )
    operator = operator.replace(
        lambda node: (
            isinstance(node, sympy.Abs | sympy.sign) or (node.is_Pow and not node.exp.is_Integer)
        ),
        lambda node: node.func(sympy.factor(node.args[0]), *node.args[1:]),
    )
    return operator.xreplace({lesser: derived.RADII[derived.r1]})


@cache
def _chain_rule(first: int, second: int) -> tuple[Expr, list[Expr]]:
    """grad_i q_a . grad_j q_b and grad_i . grad_j q_a for the three distances q."""
    lengths = sympy.Matrix([length(FIRST), length(SECOND), length(FIRST - SECOND)])
    left, right = ((FIRST, SECOND)[electron - 1] for electron in (first, second))

    def in_distances(scalar: Expr) -> Expr:
        values = dict(zip(derived.HYLLERAAS, (r1 + r2, r2 - r1, r12), strict=True))
        return sympy.factor(in_hylleraas(scalar).xreplace(values))

    metric = (lengths.jacobian(left) * lengths.jacobian(right).T).applyfunc(in_distances)
    seconds = [sum(q.diff(v, w) for v, w in zip(left, right, strict=True)) for q in lengths]
    return metric, [in_distances(entry) for entry in seconds]


def nabla_dot(function: Any, first: Any, second: Any) -> Expr:
    """grad_first . grad_second of a function of r1, r2 and r12."""
    function = _exact_expression(function, "the function to differentiate")
    if first not in (1, 2) or second not in (1, 2):
        raise InputError(f"the electrons are 1 and 2, not {first!r} and {second!r}")
    if any(psi.args[:3] != DISTANCES for psi in function.atoms(AppliedUndef)):
        raise InputError("nabla_dot needs an operator of the form lambda psi, r1, r2, r12: ...")
    plain = function.xreplace({psi: sympy.Dummy() for psi in function.atoms(AppliedUndef)})
    if plain.free_symbols - set(DISTANCES) - plain.atoms(sympy.Dummy):
        raise InputError("nabla_dot needs r1, r2 and r12 as the operator's function receives them")
    if function.has(sympy.Derivative) or sympy.denom(sympy.together(plain)).has(*DISTANCES):
        raise InputError(
            "nabla_dot takes no derivatives or negative powers: the result may hold delta functions"
        )
    metric, seconds = _chain_rule(int(first), int(second))
    return sympy.Add(
        *(
            metric[a, b] * function.diff(DISTANCES[a], DISTANCES[b])
            for a in range(3)
            for b in range(3)
        ),
        *(entry * function.diff(q) for entry, q in zip(seconds, DISTANCES, strict=True)),
    )
