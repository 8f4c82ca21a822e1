"""Two electrons in products of orbitals: the coupling of partial waves, and the split shell.

Two orbitals of the same l couple to an S state as R(r1) R'(r2) times a normalised P_l(cos theta).
"""

from functools import cache

import sympy
from mpmath import mp

from hprec.numerics.arithmetic import MPMATH, RATIONALS
from hprec.numerics.precision import to_mpf

from ..framework.records import Check, Derivation, Evaluator, Expr, Step

l1, k, l2 = sympy.symbols("l1 k l2", integer=True, nonnegative=True)
c1, c2, c3, S, t = sympy.symbols("c1 c2 c3 S t")
#: chi_1 and chi_2 at electron 1, and at electron 2.
FIRST, SECOND = sympy.symbols("chi1(1) chi2(1)"), sympy.symbols("chi1(2) chi2(2)")
#: triple(l1, k, l2) is the mean of P_l1 P_k P_l2, from slater-integrals.
triple = sympy.Function("triple")


def wave_coupling() -> Expr:
    """The weight of R^k between normalised waves l1 and l2, as 1/r12 = sum r<^k/r>^(k+1) P_k."""
    return triple(l1, k, l2) / sympy.sqrt(triple(l1, 0, l1) * triple(l2, 0, l2))


def correlated_function() -> Expr:
    """Mukherji's Eq. 9, with each function normalised by its own overlap."""
    overlap = sympy.Matrix([[1, S], [S, 1]])
    total = 0
    for c, weights in (c1, [[1, 0], [0, 0]]), (c2, [[0, 1], [1, 0]]), (c3, [[0, 0], [0, 1]]):
        matrix = sympy.Matrix(weights)
        square = (matrix.T * overlap * matrix * overlap).trace()
        total += c * sympy.Matrix(FIRST).dot(matrix * sympy.Matrix(SECOND)) / sympy.sqrt(square)
    return total


@cache
def split_shell() -> tuple[Expr, Expr]:
    """The midpoint and the squared half-distance of t1 and t2 in the orbitals chi1 - t chi2."""
    middle, half = sympy.symbols("middle half")

    def product(one: Expr, other: Expr) -> Expr:
        return (FIRST[0] - one * FIRST[1]) * (SECOND[0] - other * SECOND[1])

    split = product(middle + half, middle - half) + product(middle - half, middle + half)
    difference = sympy.Poly(c1 * split / 2 - correlated_function(), *FIRST, *SECOND)
    square = sympy.Symbol("square")
    equations = [sympy.expand(entry).subs(half**2, square) for entry in difference.coeffs()]
    (solution,) = sympy.solve(equations, (middle, square), dict=True)
    return solution[middle], sympy.factor(solution[square])


def evaluators() -> list[Evaluator]:
    return [
        Evaluator(
            "wave_coupling",
            "The weight of R^k between pairs l1 l1 and l2 l2, each coupled to S.",
            (triple, l1, k, l2),
            wave_coupling(),
        ),
        Evaluator(
            "split_shell",
            "(m, d) such that the two orbitals are chi1 - t chi2 with t = m +- sqrt(d).",
            (c1, c2, c3, S),
            split_shell(),
        ),
    ]


def _steps() -> list[Step]:
    middle, square = split_shell()
    return [
        Step("The weight of R^k between the waves l1 and l2", wave_coupling()),
        Step("Two orbitals (Mukherji, Eq. 9 and 10)", correlated_function()),
        Step("It factorises into chi1 - t chi2 for the two roots of", (t - middle) ** 2 - square),
        Step("They are equal (Eq. 8, in the normalisation of Eq. 10) if", sympy.Eq(square, 0)),
    ]


def _checks() -> list[Check]:
    from hprec.generated import configuration_interaction as generated
    from hprec.generated.slater_integrals import legendre_triple

    def mean(*degrees: int) -> Expr:
        return to_mpf(legendre_triple(RATIONALS, *degrees))

    def coupled(x: Expr) -> Expr:
        waves = mp.sqrt(3 * 5) * mp.legendre(1, x) * mp.legendre(2, x) / 2
        return waves / mp.sqrt(1 + 9 - 6 * x)

    series = sum(generated.wave_coupling(MPMATH, mean, 1, n, 2) / 3 ** (n + 1) for n in range(4))
    values = {c1: 2, c2: -3, c3: 1, S: sympy.Rational(1, 2)}
    middle, square = generated.split_shell(MPMATH, 2, -3, 1, 0.5)
    one, other = middle + mp.sqrt(square), middle - mp.sqrt(square)
    factorised = (2 - 3 * one) * (5 - 7 * other) + (2 - 3 * other) * (5 - 7 * one)
    values |= dict(zip(FIRST + SECOND, (2, 3, 5, 7), strict=True))
    direct = mp.mpf(correlated_function().subs(values).evalf(40))
    return [
        Check.numerical("<p p|1/r12|d d> by quadrature", series, mp.quad(coupled, [-1, 1]), 1e-25),
        Check.numerical("the two orbitals multiply back to Eq. 9", factorised, direct, 1e-25),
    ]


DERIVATIONS = [
    Derivation("orbital-products", "Coupled orbital pairs, and the split shell", _steps, _checks)
]
