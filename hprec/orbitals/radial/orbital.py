"""An optimised orbital, as results hold it."""

from collections import defaultdict
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Any

from flint import arb, arb_poly

from hprec.errors import InputError
from hprec.notation.numbers import exact_number
from hprec.numerics.precision import Number, to_arb, to_mpf, working_precision

#: n, zeta and c of each term c r^n exp(-zeta r) of P(r) = r R(r).
Terms = tuple[tuple[int, Fraction, Number], ...]


@dataclass(frozen=True, eq=False)
class Orbital:
    """Call it for P(r) = r R(r), which is positive near the nucleus and has a square of area 1.

    `energy` is its Lagrange multiplier over its occupation. `value_error` estimates the largest
    error of P at any r. In a user's basis, `coefficients` multiply the normalised functions of
    its l, in the order given; at the basis-set limit there are none.
    """

    name: str
    occupation: int
    energy: Number
    mean_radius: Number
    value_error: Number
    coefficients: tuple[Number, ...]
    #: The terms cancel heavily: work with them at `_bits`.
    _terms: Terms = field(repr=False)
    _bits: int = field(repr=False)

    def __call__(self, r: Any) -> Number:
        with working_precision(self._bits):
            return to_mpf(sum_of_terms(_polynomials(self), radius(r)))


def radius(r: Any) -> Fraction:
    """A distance from the nucleus in bohr, exactly."""
    if (value := exact_number(r, "a radius")) < 0:
        raise InputError(f"a radius must not be negative, as {r} is")
    return value


def polynomials(terms: Terms) -> dict[Fraction, Any]:
    """The polynomial in r that goes with each exponent."""
    powers: dict[Fraction, dict[int, Number]] = defaultdict(dict)
    for n, exponent, coefficient in terms:
        powers[exponent][n] = to_arb(coefficient)
    return {
        exponent: arb_poly([found.get(n, 0) for n in range(max(found) + 1)])
        for exponent, found in powers.items()
    }


@lru_cache(maxsize=32)
def _polynomials(orbital: Orbital) -> dict[Fraction, Any]:
    return polynomials(orbital._terms)  # an orbital is only ever evaluated at its own `_bits`


def sum_of_terms(parts: dict[Fraction, Any], r: Fraction) -> Number:
    point = to_arb(r)
    return sum((part(point) * to_arb(-zeta * r).exp() for zeta, part in parts.items()), arb(0))
