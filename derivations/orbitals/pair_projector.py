"""What the projector Q = (1 - |b><b|)_1 (1 - |b><b|)_2 adds to the elements of a symmetric pair w.

With phi(2) = <b(1)|w>, Q w = w - b chi - chi b for one function chi. Each element then falls into
integrals over b, phi and chi. In their names the bra stands first, and H = g(1) + g(2) + 1/r12.
"""

import sympy
from sympy import Eq, Matrix, Rational, Symbol, eye

from hprec.numerics.arithmetic import RATIONALS

from ..framework.records import Check, Derivation, Evaluator, Expr, Step

#: share = <b|phi>. acted = <w| g(1) + 1/r12 |b chi>, direct = <b chi|1/r12|b chi>, and
#: exchange = <b chi|1/r12|chi b>.
phi, share, b = sympy.symbols("phi share b")
OVERLAPS = chi_chi, chi_b, b_chi, phi_chi = sympy.symbols("chi_chi chi_b b_chi phi_chi")
CORES = sympy.symbols("b_g_b chi_g_chi chi_g_b b_g_chi phi_g_chi")
REPULSIONS = acted, direct, exchange = sympy.symbols("acted direct exchange")

_REMOVED = ("b", "chi"), ("chi", "b")


def removed_function() -> Expr:
    """chi. An index says which electron a function or a projector P = |b><b| belongs to."""
    first, second = sympy.symbols("P1 P2")
    b_1, b_2, phi_1, phi_2, weight = sympy.symbols("b_1 b_2 phi_1 phi_2 weight")
    on_pair = {first * second: share * b_1 * b_2, first: b_1 * phi_2, second: phi_1 * b_2}
    removed = sympy.expand(1 - (1 - first) * (1 - second)).subs(list(on_pair.items()))
    trial = b_1 * (phi_2 + weight * b_2) + (phi_1 + weight * b_1) * b_2
    return phi + sympy.solve(removed - trial, weight)[0] * b


def corrections() -> tuple[Expr, Expr]:
    """<D|O|D> - 2 <w|O|D> for O = H and O = 1, where D = b chi + chi b."""

    def overlap(bra: str, ket: str) -> Expr:
        return 1 if bra == ket == "b" else Symbol(f"{bra}_{ket}")

    energy = norm = sympy.S.Zero
    for ket in _REMOVED:
        # w is symmetric, so both products give the same with it; electron 1 takes it to phi.
        energy -= 2 * (acted + Symbol("phi_g_chi"))
        norm -= 2 * phi_chi
        for bra in _REMOVED:
            overlaps = list(map(overlap, bra, ket))
            norm += overlaps[0] * overlaps[1]
            energy += sum(Symbol(f"{bra[i]}_g_{ket[i]}") * overlaps[1 - i] for i in (0, 1))
            energy += direct if bra == ket else exchange
    return energy, norm


def evaluators() -> list[Evaluator]:
    return [
        Evaluator(
            "removed_function",
            "chi, for which Q w = w - b chi - chi b; share is <b|phi>.",
            (phi, share, b),
            removed_function(),
        ),
        Evaluator(
            "corrections",
            "What Q adds to H and to N, once each is averaged with its transpose.",
            (*OVERLAPS, *CORES, *REPULSIONS),
            corrections(),
        ),
    ]


def _steps() -> list[Step]:
    energy, norm = corrections()
    return [
        Step(
            "Q w = w - b chi - chi b, with share = <b|phi>", Eq(Symbol("chi"), removed_function())
        ),
        Step("H gains the symmetric part of", energy),
        Step("N gains the symmetric part of", norm),
    ]


def _checks() -> list[Check]:
    """In a space of three points, a pair function is a matrix and Q can be written out."""
    from hprec.generated import pair_projector as generated

    def exactly(evaluator: Expr, *values: Expr) -> Expr:
        return sympy.sympify(str(evaluator(RATIONALS, *values)))

    def symmetric(seed: int) -> Expr:
        return Matrix(3, 3, lambda i, j: (seed * (i + j + 1) + i * j * seed**2) % 11 - 4)

    def dot(left: Expr, right: Expr) -> Expr:
        return sum(left.multiply_elementwise(right))

    orbital, g, v = Matrix([2, 3, 6]) / Rational(7), symmetric(2), symmetric(3)
    q, pairs = eye(3) - orbital * orbital.T, (symmetric(5), symmetric(7))

    def found(bra: Expr, ket: Expr) -> Expr:
        left, right = (
            Matrix(
                [
                    exactly(generated.removed_function, value, dot(orbital, w * orbital), own)
                    for value, own in zip(w * orbital, orbital, strict=True)
                ]
            )
            for w in (bra, ket)
        )
        sides = (left, right), (left, orbital), (orbital, right), (bra * orbital, right)
        product = orbital * right.T
        repelled = v.multiply_elementwise(product)
        values = [dot(x, y) for x, y in sides]
        values += [dot(x, g * y) for x, y in ((orbital, orbital), *sides)]
        values += [dot(bra, g * product + repelled), dot(orbital * left.T, repelled)]
        return Matrix(exactly(generated.corrections, *values, dot(left * orbital.T, repelled)))

    def elements(bra: Expr, ket: Expr) -> Expr:
        return Matrix([dot(bra, g * ket + ket * g + v.multiply_elementwise(ket)), dot(bra, ket)])

    derived = (found(*pairs) + found(*pairs[::-1])) / 2
    explicit = elements(*(q * w * q for w in pairs)) - elements(*pairs)
    return [
        Check.symbolic(f"{name} against the projector written out", derived[i], explicit[i])
        for i, name in enumerate("HN")
    ]


DERIVATIONS = [
    Derivation("pair-projector", "Keeping a pair out of an occupied orbital", _steps, _checks)
]
