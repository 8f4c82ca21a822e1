"""Values with absolute errors, printed to the digits that hold."""

from decimal import Decimal
from fractions import Fraction

from hprec.numerics.digits import decimal_text, leading_place, trusted_digits
from hprec.numerics.precision import Number, to_fraction, to_mpf


def radius(*balls: Number) -> Number:
    """The largest radius, as an mpmath number."""
    return to_mpf(max(ball.rad() for ball in balls))


def held_text(value: Number, error: Number, most: int) -> str:
    """Up to `most` digits. A value lost in its error is a zero, whose last place says how small.

    >>> held_text(0.123456, 2e-5, 10), held_text(3e-13, 2e-12, 10), held_text(0.25, 0, 3)
    ('0.1235', '0e-11', '0.250')
    """
    number, size = to_fraction(value), to_fraction(error)
    digits = most if abs(number) > size * 10 ** (most + 1) else trusted_digits(number, size, most)
    if digits and (number or not size):
        return decimal_text(number, digits)
    place = leading_place(2 * size) + 1
    return str(Decimal(f"{round(number / Fraction(10) ** place)}e{place}")).lower()
