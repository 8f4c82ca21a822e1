"""LS terms such as 3P, with the parity and the J that may be written beside them."""

import re
from dataclasses import dataclass, field
from fractions import Fraction

from hprec.errors import InputError
from hprec.notation.numbers import plain_text
from hprec.notation.subshells import LETTERS

#: All of a term that follows its multiplicity.
AFTER_MULTIPLICITY = (
    rf"[}})]?\s*(?P<letter>[{LETTERS}])\s*(?:\^?\{{?(?P<parity>[oe°*])\}}?)?"
    r"\s*(?:_?[{(]?(?P<j>[0-9]{1,2}(?:[/⁄]2|\.5)?)[})]?)?"
)
_TERM = re.compile(r"\^?[{(]?(?P<multiplicity>[1-9][0-9]?)" + AFTER_MULTIPLICITY, re.I)


@dataclass(frozen=True)
class Term:
    """`is_odd` and `j` are None unless they were written."""

    multiplicity: int
    l: int
    is_odd: bool | None = field(default=None, compare=False)
    j: Fraction | None = field(default=None, compare=False)

    def __str__(self) -> str:
        return f"{self.multiplicity}{LETTERS[self.l].upper()}"


def j_notes(j: Fraction | None) -> list[str]:
    """What a result says about a J that was asked for."""
    return [] if j is None else [f"J = {j} has no effect: there is no spin-orbit coupling here."]


def parse_term(text: str) -> Term:
    """Read `3P`, `³P₀`, `2Po`, `2P3/2` or `^2P_{3/2}`."""
    if not (match := isinstance(text, str) and _TERM.fullmatch(plain_text(text))):
        raise InputError(f"{text!r} is not a term; write it like 3P, 2Po or 2P3/2")
    return matched_term(match)


def matched_term(match: re.Match[str]) -> Term:
    term = Term(
        int(match["multiplicity"]),
        LETTERS.index(match["letter"].lower()),
        match["parity"].lower() != "e" if match["parity"] else None,
        Fraction(match["j"].replace("⁄", "/")) if match["j"] else None,
    )
    spin = Fraction(term.multiplicity - 1, 2)
    levels = [abs(term.l - spin) + k for k in range(min(2 * term.l + 1, term.multiplicity))]
    if term.j is not None and term.j not in levels:
        raise InputError(f"{term} has no J = {term.j}; it has J = {', '.join(map(str, levels))}")
    return term
