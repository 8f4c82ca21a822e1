"""An optimised orbital, as results hold it."""

from collections import defaultdict
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Annotated, Any

from flint import arb, arb_poly

from hprec.errors import InputError
from hprec.notation.numbers import exact_number
from hprec.numerics.arrays import elementwise
from hprec.numerics.precision import Number, to_arb, to_mpf, working_precision
from hprec.results.printed import Record
from hprec.results.quantities import HARTREE, Error, Numbers, Plain, Quantities, Real

#: n, zeta and c of each term c r^n exp(-zeta r) of P(r) = r R(r).
Terms = tuple[tuple[int, Fraction, Number], ...]


@dataclass(frozen=True, kw_only=True)
class Orbital(Quantities):
    """Call it for P(r) = r R(r), which is positive near the nucleus and has a square of area 1.

    `energy` is its Lagrange multiplier over its occupation. `values` are P at the result's radii,
    and `value_error` estimates the largest error of P at any r. In a user's basis, `coefficients`
    multiply the normalised functions of its l, in the order given; at the limit there are none.
    """

    name: Annotated[str, Plain("orbital")]
    occupation: Annotated[int, Plain("electrons")]
    energy: Annotated[Number, Real("energy", HARTREE)]
    mean_radius: Annotated[Number, Real("<r>")]
    coefficients: Annotated[tuple[Number, ...], Real()] = ()
    values: Annotated[tuple[Number, ...], Real()] = field(repr=False)
    value_error: Annotated[Number, Error()]
    _functions: tuple[str, ...] = field(repr=False)
    #: The terms cancel heavily: work with them at `_bits`.
    _terms: Annotated[Terms, Numbers()] = field(repr=False)
    _bits: int = field(repr=False)

    @elementwise
    def __call__(self, r: Any) -> Number:
        with working_precision(self._bits):
            return to_mpf(sum_of_terms(_polynomials(self), radius(r)))

    def __hash__(self) -> int:
        return hash(self.energy)

    def _record(self) -> Record:
        record = super()._record()
        named = zip(self._functions, record["coefficients"], strict=True)
        return record | {"coefficients": dict(named)}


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
