"""What is to be solved: an ion, an S state, and how much angular correlation it may have."""

import re
from dataclasses import dataclass
from fractions import Fraction

from hprec.errors import InputError, NotBoundError
from hprec.notation.ions import Atom
from hprec.notation.numbers import exact_text, plain_text

MAX_SHELL = 10

_STATE = re.compile(r"([0-9]{1,3}?)\s*(?:\^\{?|\()?([0-9])[})]?\s*([a-z])e?", re.I)


@dataclass(frozen=True)
class State:
    """The state 1s ns, a singlet or a triplet."""

    shell: int = 1
    multiplicity: int = 1

    @property
    def name(self) -> str:
        return f"{self.shell}^{self.multiplicity}S"

    @property
    def parity(self) -> int:
        """0 if the wavefunction is even in t, and 1 if it is odd."""
        return self.multiplicity // 2

    @property
    def root(self) -> int:
        """Its place among the states of its spin, from 0."""
        return self.shell - 1 - self.parity


def parse_state(text: str | None) -> State:
    """Read `2^1S`, `21S`, `2 1S` or `2¹S`. None is the ground state.

    >>> parse_state("2³S")
    State(shell=2, multiplicity=3)
    """
    if text is None:
        return State()
    match = _STATE.fullmatch(plain_text(text)) if isinstance(text, str) else None
    if not match:
        raise InputError(f"{text!r} is not a state; write it like 1^1S, 2^1S or 2^3S")
    state = State(int(match[1]), int(match[2]))
    if match[3].upper() != "S":
        raise InputError(f"{text} is not an S state, and only those can be calculated")
    if state.multiplicity not in (1, 3):
        raise InputError(f"two electrons form singlets and triplets, so there is no {state.name}")
    if state.root < 0:
        lowest = State(1 + state.parity, state.multiplicity).name
        reason = ", by the Pauli principle" if state.shell else ""
        raise InputError(
            f"there is no {state.name} state{reason}; the lowest of that spin is {lowest}"
        )
    if state.shell > MAX_SHELL:
        raise InputError(f"{state.name} is past the limit of n = {MAX_SHELL}")
    return state


@dataclass(frozen=True)
class Problem:
    """`lmax` is the highest partial wave: 0 is the radial limit, and None the full problem."""

    ion: Atom
    state: State
    lmax: int | None

    @property
    def charge(self) -> Fraction:
        return self.ion.nuclear_charge

    @property
    def threshold(self) -> Fraction:
        """The energy of the one-electron ion."""
        return -(self.charge**2) / 2

    @property
    def model(self) -> str:
        if self.lmax is None:
            return "non-relativistic energy"
        return f"limit of partial waves l <= {self.lmax}" if self.lmax else "radial limit"

    @property
    def title(self) -> str:
        return f"{self.ion.name} {self.state.name}"

    def not_bound(self, reason: str) -> NotBoundError:
        threshold = exact_text(self.threshold)
        return NotBoundError(f"{self.title} is not bound: {reason} the threshold {threshold}")

    def refuse_missing_excited_state(self) -> None:
        """For Z > 1 the outer electron sees an attraction, so every state is bound.

        H- has one bound state only (Hill's theorem), and a smaller Z or a restricted
        wavefunction can only raise the others.
        """
        if self.charge <= 1 and self.state != State():
            raise self.not_bound("for Z <= 1 no excited state lies below")
