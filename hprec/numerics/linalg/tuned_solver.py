"""The tuned solver: one root of (A + coupling B) c = E S c, to any precision.

The root is found in doubles and then refined. Each round takes the residual in ball arithmetic
and its correction in doubles, and gains about ten digits of the vector and twenty of the root.
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Protocol

import numpy as np

from hprec.errors import ConvergenceError
from hprec.numerics import balls
from hprec.numerics.balls import Balls, Doubles
from hprec.numerics.linalg.double_solver import (
    START_TOLERANCE,
    DoublePencil,
    LowestRoots,
    correction,
    lowest_roots,
)
from hprec.numerics.precision import Number, to_arb, working_precision

# The error of a root is the squared residual over the gap to its neighbour, which may be small.
_GAP_ALLOWANCE = 1e3
_BEST_GAIN = 1e-12
_LEAST_GAIN = 1e-4


class Pencil(Protocol):
    """The symmetric matrices A, B and S, in a basis in which A + S is well conditioned."""

    size: int
    bits: int

    def apply(self, vector: Balls) -> tuple[Balls, Balls, Balls]:
        """A c, B c and S c, enclosed."""

    def in_doubles(self, coupling: float, shift: float) -> DoublePencil:
        """H = A + coupling B and S, for a shift that makes H + shift S positive definite."""


@dataclass(frozen=True)
class Root:
    """A refined root. `value` encloses the Rayleigh quotient of the exact `vector`.

    `means` are those of A and B. `residual` is the relative size of (H - E S) c, in the norm
    of the preconditioner. `lowest` holds the vectors of all roots up to this one, in doubles.
    """

    value: Number
    means: tuple[Number, Number]
    residual: float
    vector: Balls
    lowest: Doubles

    @property
    def relative_error(self) -> Number:
        """An estimate of how far the Rayleigh quotient is from the root, over E + shift."""
        return (_GAP_ALLOWANCE * to_arb(self.residual)) ** 2


def solve_root(
    pencil: Pencil,
    coupling: Fraction,
    shift: float,
    index: int,
    digits: int,
    start: tuple[Balls, Doubles] | None = None,
) -> Root:
    """The root `index`, counted from 0, to this many digits of E + shift.

    `start` is the `vector` and `lowest` of a root of a similar problem.
    """
    doubles = pencil.in_doubles(float(coupling), shift)
    roots = lowest_roots(doubles, index + 1, None if start is None else start[1])
    goal = 10 ** (-digits / 2) / _GAP_ALLOWANCE
    with working_precision(pencil.bits):
        vector = _starting_vector(roots, None if start is None else start[0])
        previous = math.inf
        while True:
            first, second, overlap = pencil.apply(vector)
            norm = balls.dot(vector, overlap)
            means = balls.dot(vector, first) / norm, balls.dot(vector, second) / norm
            value = means[0] + to_arb(coupling) * means[1]
            defect = (first + second * to_arb(coupling) - overlap * value.mid()).astype(float)
            scale = float(np.abs(defect).max()) or 1.0  # its square could underflow
            defect /= scale
            weighted = defect @ doubles.precondition(defect[None])[0]
            residual = scale * math.sqrt(abs(weighted) / float(norm * (value + shift)))
            # Never return the start as it came: it would pass for a converged larger basis.
            if residual <= goal and previous < math.inf:
                return Root(value, means, residual, vector, roots.vectors)
            if residual > previous / 4:
                raise ConvergenceError(f"the eigensolver stalled at a residual of {residual:.1e}")
            previous = max(residual, goal)
            gain = min(max(goal / (30 * previous), _BEST_GAIN), _LEAST_GAIN)
            step = balls.from_doubles(scale * correction(doubles, roots, defect, gain))
            vector = balls.midpoints(vector + step)


def _starting_vector(roots: LowestRoots, start: Balls | None) -> Balls:
    """The precise start if it is as good as the vector in doubles, or else that vector."""
    found = roots.vectors[-1]
    if start is not None:
        rounded = start.astype(float)
        distance = np.linalg.norm(rounded - (roots.overlap_images[-1] @ rounded) * found)
        if distance < 10 * START_TOLERANCE * np.linalg.norm(rounded):
            return start
    return balls.from_doubles(found)
