"""A calculated number together with its error, and the digits of it that hold."""

import math
import numbers
import operator
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import flint
from mpmath import mp

from hprec.notation.numbers import exact_number
from hprec.numerics.balls import power
from hprec.numerics.digits import decimal_text, held_text, leading_place, trusted_digits
from hprec.numerics.precision import (
    Number,
    bits_for_digits,
    to_arb,
    to_fraction,
    to_mpf,
    working_precision,
)

_Method = Callable[["Estimate", Any], Any]


def _operand(other: Any) -> Any:
    """A plain number counts as exact, and a float as the decimal that it prints as."""
    if isinstance(other, Estimate):
        return other
    is_real = isinstance(other, numbers.Real | Decimal) or hasattr(other, "_mpf_")
    return exact_number(other, "a number combined with an Estimate") if is_real else None


def _arithmetic(operation: Callable[[Any, Any], Any]) -> _Method:
    def method(self: "Estimate", other: Any) -> Any:
        if (second := _operand(other)) is None:
            return NotImplemented
        most = max(self.digits, getattr(second, "digits", 0), 1)
        with working_precision(bits_for_digits(2 * most + 20)):
            other_ball = second._ball if isinstance(second, Estimate) else to_arb(second)
            ball = operation(self._ball, other_ball)
        if not ball.is_finite():
            raise ZeroDivisionError("within the errors, this operation has no finite real value")
        return estimate(ball, most=most)

    return method


def _ordering(relation: Callable[[Any, Any], bool]) -> _Method:
    def method(self: "Estimate", other: Any) -> Any:
        if isinstance(other, float) and not math.isfinite(other):
            return relation(0, other)
        if (second := _operand(other)) is None:
            return NotImplemented
        return relation(to_fraction(self.value), to_fraction(getattr(second, "value", second)))

    return method


@dataclass(frozen=True, repr=False)
class Estimate:
    """`value` at full precision, an estimate of its `error`, and the `digits` that hold.

    It prints those digits only, and `float()` gives the nearest double. Arithmetic adds up the
    errors, as intervals do. `<` compares the values, and `agrees_with` allows for the errors.

    >>> third = Estimate(mp.mpf("0.33333"), mp.mpf("4e-6"), 5)
    >>> 1 - 2 * third, f"{third:.2e}", third < 0.5, third.agrees_with("1/3")
    (0.3333, '3.33e-1', True, True)
    """

    value: Number
    error: Number
    digits: int

    def __repr__(self) -> str:
        if self.digits:
            return decimal_text(self.value, self.digits)
        return held_text(self.value, self.error, 1)

    def __format__(self, specification: str) -> str:
        """A precision beyond the digits that hold is cut back to them: nothing is padded."""
        held = Decimal(repr(self))
        layout, point, rest = specification.partition(".")
        kind = rest.lstrip("0123456789") if point else specification[-1:]
        if not kind or kind not in "eEfF%":
            return format(held, specification).lower() if specification else repr(self)
        places = len(held.as_tuple().digits) - 1
        if kind not in "eE":
            places = max(0, places - held.adjusted() - 2 * (kind == "%"))
        places = min(places, int(rest[:-1] or 0)) if point else places
        closer = Decimal(decimal_text(self.value, self.digits + 9)) if self.digits else held
        return format(closer, f"{layout.removesuffix(kind)}.{places}{kind}")

    def __float__(self) -> float:
        return float(self.value)

    def agrees_with(self, other: Any) -> bool:
        """Whether the difference from a number, its text or an `Estimate` is within the errors."""
        is_estimate = isinstance(other, Estimate)
        value = to_fraction(other.value) if is_estimate else exact_number(other, "the other value")
        allowed = to_fraction(self.error) + (to_fraction(other.error) if is_estimate else 0)
        return bool(abs(to_fraction(self.value) - value) <= allowed)

    @property
    def _ball(self) -> Number:
        return flint.arb(to_arb(self.value), to_arb(self.error))

    __add__ = __radd__ = _arithmetic(operator.add)
    __mul__ = __rmul__ = _arithmetic(operator.mul)
    __sub__, __rsub__ = _arithmetic(operator.sub), _arithmetic(lambda a, b: b - a)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv), _arithmetic(lambda a, b: b / a)
    __pow__ = _arithmetic(power)
    __lt__, __le__ = _ordering(operator.lt), _ordering(operator.le)
    __gt__, __ge__ = _ordering(operator.gt), _ordering(operator.ge)

    def __neg__(self) -> "Estimate":
        return Estimate(mp.fneg(self.value, exact=True), self.error, self.digits)

    def __pos__(self) -> "Estimate":
        return self

    def __abs__(self) -> "Estimate":
        return -self if self.value < 0 else self


def estimate(value: Number, error: Number = 0, most: int = 0) -> Estimate:
    """Up to `most` digits of a number or a ball. A ball's radius is added to the error."""
    if isinstance(value, flint.arb) or isinstance(error, flint.arb):
        radius = value.rad() if isinstance(value, flint.arb) else 0
        error = mp.fadd(to_mpf(radius), to_mpf(to_arb(error).abs_upper()), prec=30, rounding="u")
    value, error = to_mpf(value), to_mpf(error)
    # A large CI has a million numbers, and nearly all are far inside their digits.
    is_far_inside = value and error and mp.mag(value) - mp.mag(error) > 3.33 * most + 8
    return Estimate(
        value, error, most if is_far_inside or not most else trusted_digits(value, error, most)
    )


def missing_digits(number: Estimate, digits: int) -> float:
    """By how many digits the error exceeds half a unit in the last place wanted."""
    if not number.error or not number.value:
        return 0
    return float(mp.log10(2 * number.error)) - (leading_place(number.value) - digits + 1)
