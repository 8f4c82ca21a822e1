"""A calculated number together with the digits of it that hold."""

from dataclasses import dataclass

from hprec.numerics.digits import decimal_text, trusted_digits
from hprec.numerics.estimates import held_text
from hprec.numerics.precision import Number


@dataclass(frozen=True, repr=False)
class Estimate:
    """`value` at full precision, an estimate of its `error`, and the `digits` that hold.

    It prints those digits only. `float()` gives the nearest double.
    """

    value: Number
    error: Number
    digits: int

    def __repr__(self) -> str:
        if self.digits:
            return decimal_text(self.value, self.digits)
        return held_text(self.value, self.error, 1)

    def __float__(self) -> float:
        return float(self.value)


def estimate(value: Number, error: Number, most_digits: int) -> Estimate:
    return Estimate(value, error, trusted_digits(value, error, most_digits))


def json_text(number: Estimate | None) -> str | None:
    """A decimal string, or null if the quantity does not exist."""
    return None if number is None else repr(number)
