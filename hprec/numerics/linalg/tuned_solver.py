"""The tuned solver: a root of (A + coupling B) c = E S c, or a linear equation, to any precision.

The solution is found in doubles and then refined. Each round takes its correction in doubles, and
gains about ten digits of the vector and twenty of a root. Only the correction is multiplied at
full precision, and its images are added to those of the vector.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Protocol

import flint
import numpy as np

from hprec.errors import ConvergenceError
from hprec.numerics.balls import Doubles
from hprec.numerics.linalg.double_solver import (
    START_TOLERANCE,
    DoublePencil,
    LowestRoots,
    correction,
    lowest_roots,
)
from hprec.numerics.linalg.sliced import Sliced, combined, dot, joined
from hprec.numerics.precision import Number, bits_for_digits, to_arb, working_precision

_BEST_GAIN = 1e-12
_LEAST_GAIN = 1e-2
# Its square is the share of a correction to the root that doubles must get right.
_GAIN_IN_DOUBLES = 1e-4
# The angular kinetic energy reaches the fourth power of the order, and sums run over 10^6 terms.
_GUARD_BITS = 40


def working_bits(digits: int) -> int:
    """What a pencil needs for a root to these digits."""
    return bits_for_digits(digits) + _GUARD_BITS


class Pencil(Protocol):
    """The symmetric matrices A, B and S, in a basis in which A + S is well conditioned."""

    size: int
    bits: int

    def apply(self, vector: Sliced, bits: int) -> list[Sliced]:
        """A c, B c and S c, to 2^-bits."""

    def in_doubles(self, coupling: float, shift: float) -> DoublePencil:
        """H = A + coupling B and S, for a shift that makes H + shift S positive definite."""


@dataclass(frozen=True)
class Root:
    """A refined root: the Rayleigh quotient `value` of `vector`, within about `error` of the root.

    `first_mean` is that of A. `residual` is the relative size of (H - E S) c, in the norm
    of the preconditioner. `lowest` holds the vectors of all roots up to this one, in doubles.
    """

    value: Number
    error: Number
    first_mean: Number
    residual: Number
    vector: Sliced
    lowest: Doubles


class _Iterate:
    """A vector with its three images."""

    def __init__(self, pencil: Pencil, vector: Sliced, bits: int) -> None:
        self._pencil, self.bits, self.vector = pencil, bits, vector
        self.images = self._images(vector)

    def _images(self, vector: Sliced) -> Sliced:
        return joined([image[None] for image in self._pencil.apply(vector, self.bits)])

    def add(self, step: Sliced) -> None:
        self.vector, self.images = self.vector + step, self.images + self._images(step)

    def shifted(self, coupling: Number, value: Number, bits: int) -> Sliced:
        """(A + coupling B - value S) c."""
        return combined([[1, coupling, -value]], self.images, min(bits, self.bits))[0]


@dataclass(frozen=True)
class _LastStep:
    """A correction that is in the vector but not in its images. All are over 2^exponent."""

    step: Doubles
    defects: tuple[Doubles, Doubles]
    exponent: int


def _refine(
    iterate: _Iterate,
    doubles: DoublePencil,
    solve: Callable[[Doubles, float], Doubles],
    measure: Callable[[int], tuple[Sliced, Number]],
    goal: Number,
    shifted: Callable[[Doubles], Doubles] | None = None,
) -> tuple[Number, _LastStep | None]:
    """Correct the iterate until its relative residual, which is returned, is below the goal.

    `measure` gives the defect to so many bits, and the square of the size that it is relative to.
    With the operator in doubles, `shifted`, a last small correction is checked in doubles alone.
    """
    previous, bits = None, 60 - int(float(goal.log()) / math.log(2))

    def size(defect: Doubles) -> Number:
        weighted = abs(float(defect @ doubles.precondition(defect[None])[0]))
        return (
            ((weighted / scale).sqrt() * flint.arb((1, exponent))).max(flint.arb((1, -bits))).mid()
        )

    while True:
        defect, scale = measure(bits)
        exponent = max(defect.magnitude, -bits)
        residual = size(rough := defect.to_doubles(exponent))
        # Never return the start as it came: it would pass for a converged larger basis.
        if previous is not None and residual <= goal:
            return residual, None
        if previous is not None and not 4 * residual < previous:
            raise ConvergenceError(
                f"the eigensolver stalled at a residual of {residual.str(2, radius=False)}"
            )
        previous = max(residual, goal)
        needed = float((goal / (4 * previous)).log())
        is_last = shifted is not None and needed > math.log(_GAIN_IN_DOUBLES)
        needed -= (
            math.log(_GAIN_IN_DOUBLES) * (shifted is not None and needed < math.log(_BEST_GAIN)) / 2
        )
        # Equal rounds cost least, since each has the same product at full precision.
        step = solve(
            rough, min(math.exp(needed / math.ceil(needed / math.log(_BEST_GAIN))), _LEAST_GAIN)
        )
        if (
            shifted
            and is_last
            and (residual := size(rest := rough + shifted(step[None])[0])) <= goal
        ):
            iterate.vector += Sliced.from_doubles(step, exponent)
            return residual, _LastStep(step, (rough, rest), exponent)
        iterate.add(Sliced.from_doubles(step, exponent))


def solve_root(
    pencil: Pencil,
    coupling: Fraction,
    shift: float,
    index: int,
    digits: int,
    start: tuple[Sliced, Doubles] | None = None,
    gap: float = 1e-6,
) -> Root:
    """The root `index`, counted from 0, to this many digits of E + shift.

    `start` is the `vector` and `lowest` of a root of a similar problem. `gap` is at most the
    distance to the next root over E + shift: the error is the squared residual over it.
    """
    doubles = pencil.in_doubles(float(coupling), shift)
    roots = lowest_roots(doubles, index + 1, None if start is None else start[1])
    bits = min(pencil.bits, working_bits(digits))
    with working_precision(bits):
        iterate = _Iterate(pencil, _starting_vector(roots, start and start[0]), bits)
        sums: list[Number] = []

        def measure(defect_bits: int) -> tuple[Sliced, Number]:
            first, second, norm = (dot(iterate.vector, iterate.images[k]) for k in range(3))
            sums[:] = first / norm, (first + to_arb(coupling) * second) / norm, norm
            return iterate.shifted(coupling, sums[1], defect_bits), norm * (sums[1] + shift)

        def solve(defect: Doubles, gain: float) -> Doubles:
            return correction(doubles, roots, defect, gain)

        goal = (flint.arb(10) ** -digits * gap).sqrt().mid()
        residual, last = _refine(
            iterate, doubles, solve, measure, goal, doubles.shifted(roots.values[-1])
        )
        mean, value, norm = sums
        error = residual * residual / gap * (value + shift) + flint.arb(
            (1, _GUARD_BITS // 2 - bits)
        )
        if last is not None:
            # The root changes to second order in the step, and the mean of A to first.
            unit = flint.arb((1, last.exponent))
            change = float(last.step @ sum(last.defects)) * unit * unit / norm
            slope = iterate.images[0].to_doubles() - float(mean) * iterate.images[2].to_doubles()
            mean, value = mean + 2 * float(last.step @ slope) * unit / norm, value + change
            error += abs(change) * _GAIN_IN_DOUBLES**2
        return Root(value, error.upper(), mean, residual, iterate.vector, roots.vectors)


class LinearSolver:
    """Solves (A + coupling B - value S) x = source, for one source after another.

    `count` roots must include all those up to `value`. If it `is_root`, the last of them, then a
    source must be orthogonal to that root's vector, and x is so only to about 1e-8 in S.
    """

    def __init__(
        self,
        pencil: Pencil,
        coupling: Fraction,
        shift: float,
        value: Number,
        count: int,
        is_root: bool = False,
    ) -> None:
        self._pencil, self._coupling, self._value, self._is_root = pencil, coupling, value, is_root
        self._doubles = pencil.in_doubles(float(coupling), shift)
        self._roots = lowest_roots(self._doubles, count)

    def __call__(self, source: Sliced, digits: int) -> tuple[Sliced, Sliced]:
        """x with a residual of 10^-digits of the source, and A x, B x and S x as rows."""
        exponent = source.magnitude
        bits, rough = working_bits(digits) - exponent, source.to_doubles(exponent)
        value = None if self._is_root else float(self._value)

        def solve(defect: Doubles, gain: float) -> Doubles:
            return correction(self._doubles, self._roots, defect, gain, value)

        with working_precision(max(bits, self._pencil.bits)):
            size = float(rough @ self._doubles.precondition(rough[None])[0])
            scale = size * flint.arb((1, 2 * exponent))
            iterate = _Iterate(self._pencil, Sliced.zeros(self._pencil.size), bits)

            def measure(_: int) -> tuple[Sliced, Number]:
                return iterate.shifted(self._coupling, self._value, bits) - source, scale

            _refine(iterate, self._doubles, solve, measure, (flint.arb(10) ** -digits).mid())
        return iterate.vector, iterate.images


def _starting_vector(roots: LowestRoots, start: Sliced | None) -> Sliced:
    """The precise start if it is as good as the vector in doubles, or else that vector."""
    found = roots.vectors[-1]
    if start is not None:
        rounded = start.to_doubles()
        distance = np.linalg.norm(rounded - (roots.overlap_images[-1] @ rounded) * found)
        if distance < 10 * START_TOLERANCE * np.linalg.norm(rounded):
            return start
    return Sliced.from_doubles(found)
