"""Numbers as text for files, exact to the bit."""

import re

import flint

from hprec.numerics.precision import Number, to_arb

_NUMBER = re.compile(r"(-?0x[0-9a-f]+)p(-?[0-9]{1,7})")


def number_text(value: Number) -> str:
    """A hexadecimal integer times a power of two: 3/8 is `0x3p-3`."""
    mantissa, exponent = to_arb(value).mid().man_exp()
    return f"{int(mantissa):#x}p{exponent}"


def parse_number(text: str) -> Number:
    """An exact ball."""
    match = _NUMBER.fullmatch(text)
    if not match:
        raise ValueError(f"{text[:40]!r} is not a number")
    return flint.arb((int(match[1], 16), int(match[2])))
