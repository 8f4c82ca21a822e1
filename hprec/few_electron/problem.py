"""An S state of a few electrons in s orbitals, and the bases that suit it."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from hprec.errors import NotBoundError
from hprec.generated import spin_bonds
from hprec.notation.ions import Atom
from hprec.notation.states import State, ground_state
from hprec.numerics.arithmetic import RATIONALS
from hprec.numerics.digits import decimal_text

# The functions of the outermost radius fall as this power. Measured, as are the maps and sizes.
_TAIL_POWER = 12
# Beyond this, the order grows instead.
_MOST_LOOSENESS = 12


@dataclass(frozen=True)
class AxisShape:
    """Axis `number` has the functions t^p (1 - beta t)^q, p >= `lowest`, of x = c t/(1 - beta t).

    A ratio of two radii ends at x = 1. The last axis is the largest radius, and has beta = 1.
    """

    number: int
    lowest: int
    q: int
    beta: Fraction

    @property
    def is_ratio(self) -> bool:
        return self.beta != 1

    @property
    def c(self) -> Fraction:
        return 1 - self.beta if self.is_ratio else Fraction(1)


@dataclass(frozen=True)
class RadialProblem:
    atom: Atom
    state: State

    @property
    def title(self) -> str:
        return f"{self.atom.name} {self.state.name}"

    @property
    def ionised(self) -> "RadialProblem":
        """The ground state with one electron fewer."""
        electrons = self.atom.electrons - 1
        return RadialProblem(Atom(self.atom.nuclear_charge, electrons), ground_state(electrons))

    @property
    def is_surely_bound(self) -> bool:
        """Zhislin's theorem: an electron that sees a positive ion has bound states without end."""
        return self.atom.nuclear_charge > self.atom.electrons - 1

    @property
    def decay(self) -> float:
        """Roughly that of the outer electron, from screened charges and quantum defects."""
        charge, electrons = float(self.atom.nuclear_charge), self.atom.electrons
        net = charge - electrons + 1
        if electrons == 2:
            return max(net + 0.35 * (self.state.shell == 1), 0.1) / self.state.shell
        if electrons == 4 and self.state == ground_state(4):
            return max((net + 0.6) / 2, 0.2)
        if net <= 0:
            return 0.2
        return net / (self.state.shell - 1 / (1 + (1.45 if electrons == 3 else 0.3) * net))

    @property
    def length(self) -> Fraction:
        """The unit of the largest radius in bohr. Half of its functions' nodes lie inside."""
        reach = 4.6 if self.atom.electrons == 4 else 5.5
        return Fraction(decimal_text(reach / self.decay / self.looseness**0.3, 2))

    @property
    def looseness(self) -> float:
        """How much further the outer electron is from the core than in lithium, and at least 1."""
        return max(1, float(self.atom.nuclear_charge) / self.decay / 4.8)

    @property
    def depth(self) -> float:
        """More than the binding energy of all electrons without their repulsion."""
        shells = [1 + k // 2 for k in range(self.atom.electrons)]
        return 0.55 * float(self.atom.nuclear_charge) ** 2 * sum(n**-2 for n in shells)

    @property
    def gap(self) -> float:
        """Less than the distance to the next level."""
        return self.decay**2 / (4 * self.state.shell) if self.is_surely_bound else 1e-4

    def shapes(self) -> list[AxisShape]:
        """Where j electrons are near the nucleus, P has at least the degree of their Slater
        determinant in r, r^3, ..."""
        electrons, charge = self.atom.electrons, float(self.atom.nuclear_charge)
        down = (electrons - self.state.multiplicity + 1) // 2
        shapes = [AxisShape(electrons, down**2 + (electrons - down) ** 2, _TAIL_POWER, Fraction(1))]
        outer = self
        for j in range(electrons - 1, 0, -1):
            crowding = 1.6 * math.sqrt(charge / outer.decay if j > 1 or outer is self else 1)
            beta = 1 - 1 / Fraction(decimal_text(crowding, 2))
            shapes.insert(0, AxisShape(j, (j * j + 1) // 2, j // 2 + 1, beta))
            outer = outer.ionised if j > 1 else outer
        return shapes

    def sizes(self, order: int) -> list[int]:
        """The functions on each axis. An order gains about a digit."""
        looseness, nodes = min(self.looseness, _MOST_LOOSENESS), self.state.root
        outer_ratios = self.atom.electrons - 2
        inner = [1 + 2 * order // 3] * (outer_ratios > 0) + [1 + 4 * order // 3] * (
            outer_ratios or 1
        )
        inner[-1] = round(inner[-1] * looseness**0.5) + nodes
        return [*inner, round((2 + 5 * order / 4 + order**2 / 30) * looseness**0.3) + 2 * nodes]

    def spin_overlaps(self) -> Any:
        return self._table(spin_bonds.spin_overlaps(RATIONALS))

    def free_faces(self) -> Any:
        """By spin function and ratio: whether its coefficient is free where the ratio is 1."""
        return self._table(spin_bonds.free_faces(RATIONALS)) != 0

    def _table(self, entries: dict[str, Any]) -> Any:
        start, rows = f"{self.atom.electrons} {self.state.multiplicity} ", dict[str, list[Any]]()
        for key, entry in entries.items():
            if key.startswith(start):
                rows.setdefault(key.split()[2], []).append(entry)
        return np.array(list(rows.values()), object)

    def not_bound(self, reason: str) -> NotBoundError:
        return NotBoundError(f"{self.title} is not bound: {reason}")
