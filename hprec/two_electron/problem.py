"""What is to be solved: an ion, a state, and how much angular correlation it may have."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from hprec.errors import InputError, NotBoundError
from hprec.notation.ions import Atom, parse_ion
from hprec.notation.numbers import exact_text
from hprec.notation.states import State, parse_state

MAX_SHELL = 10


@dataclass(frozen=True)
class Problem:
    """`lmax` is the highest partial wave: 0 is the radial limit, and None the full problem."""

    ion: Atom
    state: State
    lmax: int | None

    def __post_init__(self) -> None:
        if self.state.l:
            raise InputError(
                f"{self.state.name} is not an S state, and only those can be calculated"
            )
        if self.state.shell > MAX_SHELL:
            raise InputError(f"{self.state.name} is past the limit of n = {MAX_SHELL}")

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

    def _saved(self) -> dict[str, Any]:
        return {"ion": self.ion.name, "state": self.state.name, "lmax": self.lmax}

    @classmethod
    def _loaded(cls, saved: Mapping[str, Any]) -> "Problem":
        return cls(parse_ion(saved["ion"]), parse_state(saved["state"]), saved["lmax"])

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
