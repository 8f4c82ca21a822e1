"""A printed number or claim beside the computed one, and the verdict that follows from them.

A paper is a module of this package with `PAPER = Paper(...)`. Each of its sections is a function
that yields `equal`, `upper_bound`, `claim` and `not_compared` rows. Printed values are text, since
their last place sets the tolerance. A computed value is shown to two more places than the printed
one, so it must hold to those, or come with its `error`.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from hprec.numerics.digits import decimal_text, leading_place
from hprec.numerics.precision import Number, to_fraction
from hprec.results.result import Result

EXTRA_PLACES = 2
MISMATCH = "MISMATCH"


@dataclass(frozen=True)
class Comparison:
    """One row. `reason` explains a known error, a wider tolerance or a mismatch."""

    quantity: str
    printed: str
    computed: str
    verdict: str
    reason: str = ""

    @property
    def passed(self) -> bool:
        return self.verdict != MISMATCH


@dataclass(frozen=True)
class Misprint:
    """Why a printed value or claim is wrong.

    `corrected` is the right value from an independent calculation, which the computed one must
    meet. Where there is none, `within` limits how far the computed value may be from the printed.
    """

    reason: str
    corrected: str | None = None
    within: str | None = None


@dataclass(frozen=True)
class Section:
    """A table of the paper, or a part of its text. One that is `long` runs only with --full."""

    title: str
    calculate: Callable[[], Iterable[Comparison]]
    long: bool = False
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class Illustration:
    """A figure of `hprec plot` for the report. `data` takes its values from the tables' results."""

    name: str
    data: Callable[[], Result] | None = None


@dataclass(frozen=True)
class Paper:
    citation: str
    sections: Sequence[Section]
    figures: Sequence[Illustration] = ()


def equal(
    quantity: str,
    printed: str,
    computed: Number,
    *,
    error: Number = 0,
    tolerance: str | None = None,
    reason: str = "",
    misprint: Misprint | None = None,
) -> Comparison:
    """Agreement to one unit of the last printed place, or to a `tolerance` with its `reason`.

    >>> equal("E", "-2.8732", -2.873224932)
    Comparison(quantity='E', printed='-2.8732', computed='-2.873225', verdict='agrees', reason='')
    >>> equal("E", "-2.8034", -2.859028).verdict
    'MISMATCH'
    """
    allowed = _unit(printed) if tolerance is None else Fraction(tolerance)
    agrees = abs(to_fraction(computed) - Fraction(printed)) <= allowed
    verdict = "agrees" if tolerance is None else f"agrees within {tolerance}"
    shown = _shown(computed, _unit(printed), error)
    row = Comparison(quantity, printed, shown, verdict if agrees else MISMATCH, reason)
    return _known_error(row, misprint, computed, error) if misprint else row


def upper_bound(
    quantity: str,
    printed: str,
    computed: Number,
    *,
    error: Number = 0,
    limit: Number | None = None,
    reason: str = "",
    misprint: Misprint | None = None,
) -> Comparison:
    """A variational energy to meet or beat, without falling below the converged `limit`."""
    gain, unit = Fraction(printed) - to_fraction(computed), _unit(printed)
    verdict = "beaten" if gain > unit else "agrees" if gain >= -unit else MISMATCH
    if limit is not None and to_fraction(computed) < to_fraction(limit) - to_fraction(error):
        verdict, reason = MISMATCH, f"The computed value is below {_shown(limit, unit, 0)}."
    row = Comparison(quantity, printed, _shown(computed, unit, error), verdict, reason)
    return _known_error(row, misprint, computed, error) if misprint else row


def claim(
    quantity: str,
    printed: str,
    computed: Number,
    *,
    above: Number | None = None,
    below: Number | None = None,
    digits: int = 4,
    error: Number = 0,
    reason: str = "",
    misprint: Misprint | None = None,
) -> Comparison:
    """A statement in words, which holds if the value lies `above` one bound and `below` another.

    >>> claim("angular share, %", "just over half", 53.2, above=50, below=55).verdict
    'holds'
    """
    if above is None and below is None:
        raise ValueError(f"the claim about {quantity} has no bound")
    value = to_fraction(computed)
    holds = (above is None or value > _exact(above)) and (below is None or value < _exact(below))
    shown = _significant(computed, digits, error)
    row = Comparison(quantity, printed, shown, "holds" if holds else MISMATCH, reason)
    return _known_error(row, misprint, computed, error) if misprint else row


def not_compared(
    quantity: str, printed: str, reason: str, computed: Number | None = None, digits: int = 8
) -> Comparison:
    """A value that the paper only quotes, gives too little to recompute, or does not print."""
    shown = "" if computed is None else _significant(computed, digits, 0)
    return Comparison(quantity, printed, shown, "not compared", reason)


def _known_error(
    row: Comparison, misprint: Misprint, computed: Number, error: Number
) -> Comparison:
    """A known error excuses only the difference that is known, so no regression hides behind it."""
    value, fault = to_fraction(computed), ""
    if misprint.corrected is not None:
        allowed = _unit(misprint.corrected) + to_fraction(error)
        if abs(value - Fraction(misprint.corrected)) > allowed:
            fault = f"The independent cross-check gives {misprint.corrected}."
    elif row.passed:
        fault = "The printed value is known to be wrong, yet the computed one agrees with it."
    if misprint.within and abs(value - Fraction(row.printed)) > Fraction(misprint.within):
        fault = f"The known error explains no more than {misprint.within}."
    if row.passed and not fault:
        return row
    verdict = MISMATCH if fault else "known error"
    reason = f"{fault} {misprint.reason}".strip()
    return Comparison(row.quantity, row.printed, row.computed, verdict, reason)


def _exact(bound: Number) -> Fraction:
    return Fraction(bound) if isinstance(bound, str) else to_fraction(bound)


def _unit(printed: str) -> Fraction:
    return Fraction(10) ** int(Decimal(printed).as_tuple().exponent)


def _shown(value: Number, unit: Fraction, error: Number) -> str:
    """The value to two places past `unit`, or to as many as its error leaves."""
    place = leading_place(unit) - EXTRA_PLACES
    if to_fraction(error):
        place = max(place, leading_place(2 * to_fraction(error)) + 1)
    units = round(to_fraction(value) / Fraction(10) ** place)
    return format(Decimal(f"{units}e{place}"), "f" if place <= 0 else "e")


def _significant(value: Number, digits: int, error: Number) -> str:
    if not to_fraction(value) or not to_fraction(error):
        return decimal_text(value, digits)
    return _shown(value, Fraction(10) ** (leading_place(value) - digits + 1 + EXTRA_PLACES), error)
