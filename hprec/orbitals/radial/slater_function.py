"""Slater functions N r^(n-1) exp(-exponent r) Y_lm, of which users build their bases."""

from dataclasses import dataclass
from fractions import Fraction

from hprec.notation.numbers import exact_text
from hprec.notation.subshells import LETTERS


@dataclass(frozen=True)
class SlaterFunction:
    """One normalised radial function, with an exact exponent."""

    n: int
    l: int
    exponent: Fraction

    def __str__(self) -> str:
        return f"{self.n}{LETTERS[self.l]}:{exact_text(self.exponent)}"
