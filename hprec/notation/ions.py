"""Atoms and ions: a nuclear charge and a number of electrons, from the names that people type."""

import re
from dataclasses import dataclass
from fractions import Fraction

from hprec.errors import InputError
from hprec.notation.elements import CHARGES, SYMBOLS
from hprec.notation.numbers import exact_text, plain_text, positive_number

MAX_CHARGE = 120

_BY_CHARGE = re.compile(r"z\s*=\s*(?P<z>[^\s,]*)(?:[\s,]+n\s*=\s*(?P<n>[0-9]{1,3}))?", re.I)
_BY_ELEMENT = re.compile(
    r"(?P<element>[a-z]+)\s*\^?\{?"
    r"(?P<charge>\+*|-+|[1-9][0-9]{0,2}[+-]|[+-][1-9][0-9]{0,2})\}?",
    re.I,
)


@dataclass(frozen=True)
class Atom:
    """A point nucleus of infinite mass with its electrons."""

    nuclear_charge: Fraction
    electrons: int

    @property
    def name(self) -> str:
        """The usual name, which `parse_atom` reads back."""
        charge = self.nuclear_charge
        if charge.denominator != 1 or charge > len(SYMBOLS):
            return f"Z={exact_text(charge)}" + (f",N={self.electrons}" * (self.electrons != 2))
        net = int(charge) - self.electrons
        size = str(abs(net)) if abs(net) > 1 else ""
        return SYMBOLS[int(charge) - 1] + size + ("+" if net > 0 else "-" if net else "")


def parse_atom(text: str) -> Atom:
    """Read `He`, `Be2+`, `Be++`, `Li⁺`, `helium`, `Z=2.5` (two electrons) or `Z=4.5,N=4`.

    >>> parse_atom("Be^2+")
    Atom(nuclear_charge=Fraction(4, 1), electrons=2)
    """
    if not isinstance(text, str):
        raise InputError(f"name the atom or ion as text, such as 'He' or 'Z=2.5', not {text!r}")
    if match := _BY_CHARGE.fullmatch(text.strip()):
        atom = Atom(positive_number(match["z"], "Z"), int(match["n"] or 2))
        if atom.nuclear_charge > MAX_CHARGE:
            raise InputError(f"Z = {match['z']} is past the limit of {MAX_CHARGE}")
    elif (match := _BY_ELEMENT.fullmatch(plain_text(text))) and match["element"].lower() in CHARGES:
        charge = CHARGES[match["element"].lower()]
        size = int(match["charge"].strip("+-") or len(match["charge"]))
        atom = Atom(Fraction(charge), charge + (size if "-" in match["charge"] else -size))
    else:
        raise InputError(f"{text!r} is not an atom or ion; write it like He, H-, Be2+ or Z=2.5")
    if atom.electrons < 1:
        raise InputError(f"{text.strip()} has no electrons")
    return atom


def parse_ion(text: str, electrons: int = 2) -> Atom:
    """Read an atom or ion that must have this many electrons."""
    atom = parse_atom(text)
    if atom.electrons != electrons:
        count = f"{atom.electrons} electron{'s' * (atom.electrons != 1)}"
        raise InputError(
            f"{atom.name} has {count}, and this calculation is for {electrons}; "
            f"did you mean {Atom(atom.nuclear_charge, electrons).name}?"
        )
    return atom
