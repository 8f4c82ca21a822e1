"""The factors in (x, y), from their generated integrands.

An angular function (b, c, k) is x^b y^c (Y_k +- Y_(K - k)), with the Y of `hprec derive harmonics`
and the sign that gives it the state's exchange symmetry. Where 2k = K it is x^b y^c Y_k.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from functools import cache
from itertools import product
from typing import Any

import flint
import numpy as np

from hprec.generated import factors, harmonics, primitive
from hprec.notation.states import State
from hprec.numerics import balls
from hprec.numerics.arithmetic import BALLS, POLYNOMIALS
from hprec.numerics.balls import Balls, Indices
from hprec.numerics.precision import Number, to_arb, working_precision
from hprec.two_electron.basis.moments import Power
from hprec.two_electron.problem import Problem

#: (b, c, k)
AngularFunction = tuple[Power, Power, int]
#: Which Y_k an angular function holds, each with its sign.
Harmonic = tuple[tuple[int, int], ...]
#: By name, a polynomial in VARIABLES for the harmonics of a bra and a ket. Times
#: x^(b1 + b2 - 2) y^(c1 + c2 - 2), it is integrated over 0 <= x <= y <= 1.
Integrands = Callable[[Harmonic, Harmonic], Mapping[str, Any]]

RING = flint.fmpq_mpoly_ctx.get(("x", "y", "b1", "c1", "b2", "c2"))
VARIABLES: tuple[Any, Any, Any, Any, Any, Any] = RING.gens()
ANTISYMMETRIC = ("cross",)


def harmonic_of(function: AngularFunction, state: State) -> Harmonic:
    (b, _, k), powers = function, state.l - state.unnatural
    if 2 * k == powers:
        return ((k, 1),)
    return (k, 1), (powers - k, (-1) ** int(b + state.exchange + state.unnatural))


def families(state: State) -> list[tuple[int, int]]:
    """Each k, with each parity of b that it allows."""
    powers, even = state.l - state.unnatural, (state.exchange + state.unnatural) % 2
    pairs = product(range(powers // 2 + 1), range(2))
    return [(k, parity) for k, parity in pairs if 2 * k < powers or parity == even]


@cache
def averages(l: int, unnatural: bool) -> Callable[[int, int], Any]:
    """Of Y_k* Y_l over the orientations, as polynomials. A k that does not exist gives 0."""
    powers = l - unnatural
    x, y, p, q, _, _ = VARIABLES  # two of the powers stand in for p and q
    generating = RING.constant(1) * harmonics.generating_average(
        POLYNOMIALS, l, unnatural, p, q, x, y
    )
    table: dict[tuple[int, int], Any] = {}
    for (i, j, bra, ket, *_), value in generating.terms():
        weight = value / (math.comb(powers, bra) * math.comb(powers, ket))
        table[int(bra), int(ket)] = table.get((bra, ket), 0) + weight * x**i * y**j
    return lambda bra, ket: table.get((bra, ket), RING.constant(0))


def hamiltonian_integrands(problem: Problem, repulsion: int | None = None) -> Integrands:
    """A factor that is the overlap's, as the slope's is for an infinite mass, is left out.

    With a strength of the `repulsion` in the potential, that is also a factor of its own.
    """
    state = problem.state
    average = averages(state.l, state.unnatural)

    def between(bra: Harmonic, ket: Harmonic, strength: int, charge: Fraction) -> dict[str, Any]:
        totals: dict[str, Any] = {}
        for (k, first), (l, second) in product(bra, ket):
            orders = k, l, state.l - state.unnatural, int(state.unnatural)
            parts = factors.angular_integrands(
                POLYNOMIALS, average, *VARIABLES, *orders, charge, strength, problem.inverse_mass
            )
            totals = {name: totals.get(name, 0) + first * second * p for name, p in parts.items()}
        return totals

    @cache
    def integrands(bra: Harmonic, ket: Harmonic) -> dict[str, Any]:
        found = between(bra, ket, 1 if repulsion is None else repulsion, problem.charge)
        if not problem.inverse_mass:
            del found["slope"]
        if repulsion is not None:
            found["repulsion"] = between(bra, ket, 1, Fraction(0))["potential"]
        return found

    return integrands


def distinct(values: Sequence[Any]) -> tuple[list[Any], Indices]:
    """The distinct values in rising order, and the place of each value among them."""
    ordered = sorted(set(values))
    places = {value: place for place, value in enumerate(ordered)}
    return ordered, np.array([places[value] for value in values], np.intp)


def distinct_sums(
    bras: Sequence[Sequence[Any]], kets: Sequence[Sequence[Any]], rows: Indices, columns: Indices
) -> tuple[list[tuple[Any, Any]], Indices]:
    """The distinct sums of two powers of bras[rows] and kets[columns], and the place of each."""
    sums, codes = [], []
    for side in range(2):
        (left, i), (right, k) = (distinct([f[side] for f in group]) for group in (bras, kets))
        totals, places = distinct([a + b for a in left for b in right])
        sums.append(totals)
        codes.append(places.reshape(len(left), -1)[i[rows], k[columns]])
    used, places = np.unique(codes[0] * len(sums[1]) + codes[1], return_inverse=True)
    return [(sums[0][code // len(sums[1])], sums[1][code % len(sums[1])]) for code in used], places


class AngularElements:
    """Integrals between two lists of functions, as balls at the working precision.

    An element is a sum of a few products of the two functions' powers, each with a table that
    depends only on the sums of those powers.
    """

    def __init__(
        self,
        integrands: Integrands,
        bras: tuple[Sequence[AngularFunction], State],
        kets: tuple[Sequence[AngularFunction], State] | None = None,
    ) -> None:
        self._integrands, sides = integrands, (bras, kets or bras)
        self._functions = sides[0][0], sides[1][0]
        self._harmonics = [distinct([harmonic_of(f, state) for f in fs]) for fs, state in sides]
        highest = max(
            math.ceil(max(f[0], f[1])) for functions in self._functions for f in functions
        )
        # The weights vanish at x = 1, where high powers live, so their moments cancel.
        self._guard_bits = (4 * bras[1].l + 8) * (int(highest) + 2).bit_length()

    def __call__(self, rows: Indices, columns: Indices) -> dict[str, Balls]:
        (bras, of_bra), (kets, of_ket) = self._harmonics
        codes = of_bra[rows] * len(kets) + of_ket[columns]
        found: dict[str, Balls] = {}
        with working_precision(flint.ctx.prec + self._guard_bits):
            moment = cache(_moment)
            for code in np.flatnonzero(np.bincount(codes)):
                chosen = np.flatnonzero(codes == code)
                polynomials = self._integrands(bras[code // len(kets)], kets[code % len(kets)])
                for name, values in self._block(polynomials, rows[chosen], columns[chosen], moment):
                    found.setdefault(name, balls.zeros(len(rows)))[chosen] = values
        return found

    def matrices(self) -> dict[str, Balls]:
        shape = [len(functions) for functions in self._functions]
        rows, columns = np.indices(shape).reshape(2, -1)
        return {name: values.reshape(shape) for name, values in self(rows, columns).items()}

    def _block(
        self, polynomials: Mapping[str, Any], rows: Indices, columns: Indices, moment: Any
    ) -> list[tuple[str, Balls]]:
        terms = [
            (tuple(map(int, powers[:2])), (name, *map(int, powers[2:])), value)
            for name, polynomial in polynomials.items()
            for powers, value in polynomial.terms()
        ]
        (shifts, by_shift), (parts, by_part) = (
            distinct([term[k] for term in terms]) for k in (0, 1)
        )
        weights = balls.zeros(len(shifts), len(parts))
        weights[by_shift, by_part] = [flint.arb(value) for *_, value in terms]
        sums, places = distinct_sums(*self._functions, rows, columns)
        moments = [moment(b + db - 2, c + dc - 2) for b, c in sums for db, dc in shifts]
        tables = balls.product(balls.array_of(moments).reshape(len(sums), len(shifts)), weights)
        own = [
            np.array([to_arb(f[k]) for f in functions])[index]
            for functions, index in zip(self._functions, (rows, columns), strict=True)
            for k in (0, 1)
        ]
        totals: dict[str, Balls] = {}
        for (name, *exponents), table in zip(parts, tables.T, strict=True):
            values = table[places]
            for powers, exponent in zip(own, exponents, strict=True):
                values = values * powers if exponent else values
            totals[name] = totals[name] + values if name in totals else values
        return [(name, totals.get(name, balls.zeros(len(rows)))) for name in polynomials]


def _moment(b: Power, c: Power) -> Number:
    """One that diverges comes from the derivative of a constant, and is multiplied by zero."""
    return primitive.triangle_moment(BALLS, b, c) if b > -1 and b + c > -2 else balls.ZERO
