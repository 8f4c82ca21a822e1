"""Lists and ranges of ions, states and orders, as people type them."""

import re
from collections.abc import Iterable
from fractions import Fraction
from itertools import islice
from typing import Any

from hprec.errors import InputError
from hprec.notation.ions import Atom, parse_atom
from hprec.notation.numbers import exact_number, exact_text, positive_number, whole_number
from hprec.two_electron.problem import State, parse_state

MAX_POINTS = 2000

_RANGE = re.compile(r"(?P<first>.*?[^.])\.\.(?P<last>[^.:][^:]*)(?::(?P<step>.+))?")
_CHARGES = re.compile(r"z=(.*)", re.I)
_ELECTRONS = re.compile(r"n=([0-9]{1,3})", re.I)


def within_limit(count: int) -> None:
    if count > MAX_POINTS:
        raise InputError(f"the scan has more than {MAX_POINTS} points, the limit; split it")


def items(given: Any, name: str) -> list[Any]:
    """The entries of text with commas, of a list of such text or of values, or a single value."""
    is_many = isinstance(given, Iterable) and not isinstance(given, str | bytes)
    found: list[Any] = []
    for entry in islice(given, MAX_POINTS + 1) if is_many else [given]:
        if isinstance(entry, str):
            parts = re.sub(r"\s*(\.\.|[=:])\s*", r"\1", entry).split(",")
            found += filter(None, map(str.strip, parts))
        else:
            found.append(entry)
    if not found:
        raise InputError(f"the scan has no {name}")
    within_limit(len(found))
    return found


def numbers(item: Any, name: str) -> list[Fraction]:
    """One number, or FIRST..LAST:STEP in exact arithmetic. LAST is in it if a step meets it.

    >>> [exact_text(z) for z in numbers("1..1.3:0.1", "Z")]
    ['1', '1.1', '1.2', '1.3']
    """
    if not (span := isinstance(item, str) and _RANGE.fullmatch(item)):
        return [exact_number(item, name)]
    first, last = (exact_number(span[end], name) for end in ("first", "last"))
    step = positive_number(span["step"] or 1, f"the step of {name}")
    if first > last:
        raise InputError(f"the range {item} of {name} must rise")
    within_limit(count := (last - first) // step + 1)
    return [first + k * step for k in range(count)]


def read_orders(given: Any, name: str) -> list[int]:
    found: list[int] = []
    for item in items(given, name):
        for number in numbers(item, name):
            if number.denominator != 1:
                raise InputError(f"{name} must be a whole number, not {exact_text(number)}")
            found.append(whole_number(number.numerator, name, 0, 10**6))
        within_limit(len(found))
    return found


def read_states(given: Any) -> list[str]:
    """Such as "1^1S,2^3S", or "1^1S..4^1S" within one spin."""
    found: list[State] = []
    for item in items(given, "states"):
        ends = item.split("..", 1) if isinstance(item, str) else [item]
        first, last = parse_state(ends[0]), parse_state(ends[-1])
        if first.multiplicity != last.multiplicity or first.shell > last.shell:
            raise InputError(f"the range of states {item} must rise within one spin")
        found += [State(n, first.multiplicity) for n in range(first.shell, last.shell + 1)]
    return [state.name for state in found]


def read_ions(given: Any) -> list[Atom]:
    """Names, ranges of names, and charges, which have two electrons unless N=... follows them.

    >>> [ion.name for ion in read_ions("Z=1..2,2.5, Z=4..5,N=4, C..O, Li+..Be2+")]
    ['H-', 'He', 'Z=2.5', 'Be', 'B+', 'C', 'N', 'O', 'Li+', 'Be2+']
    """
    found: list[Atom] = []
    charges: list[Fraction] = []

    def close_charges(electrons: str = "2") -> None:
        found.extend(parse_atom(f"Z={exact_text(z)},N={electrons}") for z in charges)
        charges.clear()

    for item in items(given, "ions"):
        if not isinstance(item, str):
            charges += numbers(item, "Z")
        elif match := _CHARGES.fullmatch(item):
            close_charges()
            # The name of an ion, such as Z=4.5 N=4, may part the two with a space.
            span, *count = re.split(r"\s+n=", match[1], maxsplit=1, flags=re.I)
            charges += numbers(span, "Z")
            if count:
                close_charges(count[0])
        elif match := _ELECTRONS.fullmatch(item):
            if not charges:
                raise InputError(f"{item} must follow charges, as in Z=4..10,{item}")
            close_charges(match[1])
        elif not item[0].isalpha():
            charges += numbers(item, "Z")
        else:
            close_charges()
            found += _between(*item.split("..", 1)) if ".." in item else [parse_atom(item)]
        within_limit(len(found) + len(charges))
    close_charges()
    return found


def _between(start: str, end: str) -> list[Atom]:
    """An isoelectronic sequence like Be..Ne6+, or ions of one net charge like He..Ne."""
    first, last = parse_atom(start), parse_atom(end)
    steps, gained = last.nuclear_charge - first.nuclear_charge, last.electrons - first.electrons
    if steps < 0 or gained not in (0, steps):
        raise InputError(
            f"{start}..{end} must rise in Z, and keep either the electrons, like He..Ne8+, "
            "or the net charge, like He..Ne"
        )
    return [
        Atom(first.nuclear_charge + k, first.electrons + k * bool(gained))
        for k in range(int(steps) + 1)
    ]
