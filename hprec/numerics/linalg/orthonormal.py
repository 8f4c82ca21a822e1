"""Orthonormalisation in graded order, so that the first n new functions span the first n old.

This is where the ill-conditioning of a basis of powers is spent, once, at high precision.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import flint
import numpy as np

from hprec.errors import InputError
from hprec.numerics import balls
from hprec.numerics.balls import Balls
from hprec.numerics.precision import TooFewBitsError, with_enough_bits

MAX_EXTRA_BITS = 40_000


@dataclass(frozen=True)
class Orthonormalised:
    """Matrices X A X^T, and X, whose exact rows are the new functions in terms of the old."""

    matrices: dict[str, Balls]
    transform: Balls


def inverse_cholesky(gram: Balls) -> Balls:
    """An exact lower triangular X for which X G X^T is 1, up to rounding."""
    size = len(gram)
    if size == 1:
        if not gram[0, 0].mid() > 0:
            raise TooFewBitsError
        return np.array([[gram[0, 0].mid().rsqrt().mid()]])
    half = size // 2
    inverse = balls.zeros(size, size)
    inverse[:half, :half] = inverse_cholesky(gram[:half, :half])
    first = balls.to_matrix(inverse[:half, :half])
    coupling = balls.multiply(balls.to_matrix(gram[half:, :half]).mid(), first.transpose()).mid()
    remainder = balls.to_matrix(gram[half:, half:]) - balls.multiply(coupling, coupling.transpose())
    inverse[half:, half:] = inverse_cholesky(balls.to_array(remainder.mid()))
    projection = balls.multiply(coupling, first).mid()
    second = balls.to_matrix(inverse[half:, half:])
    inverse[half:, :half] = balls.to_array(-balls.multiply(second, projection).mid())
    return inverse


def orthonormalise(
    build: Callable[[], Mapping[str, Balls]],
    norm: Mapping[str, float],
    bits: int,
    expected_loss: int,
) -> Orthonormalised:
    """Transform the matrices that `build` makes, so that their combination `norm` becomes 1.

    The new entries are balls narrower than 2^-bits. `build` is called again at a higher
    precision if that costs more than `expected_loss` bits.
    """

    def attempt(precision: int) -> Orthonormalised:
        matrices = build()
        # Powers of two bring the diagonal near 1 without rounding.
        gram = np.sum([matrices[name] * weight for name, weight in norm.items()], axis=0)
        scales = np.array(
            [flint.arb((1, -(balls.binary_magnitude(g) // 2))) for g in gram.diagonal()]
        )
        scaling = np.outer(scales, scales)
        inverse = inverse_cholesky(gram * scaling)
        loss = 2 * max(map(balls.binary_magnitude, inverse.flat)) + 24
        if bits + loss > precision:
            raise TooFewBitsError(bits + loss - precision)
        # Rounding X changes the basis a little and its span not at all.
        inverse = balls.midpoints(balls.on_grid(inverse, bits))
        transform = balls.to_matrix(inverse)
        transformed = {
            name: balls.congruence(transform, m * scaling) for name, m in matrices.items()
        }
        widest = max(balls.largest_radius(matrix) for matrix in transformed.values())
        if (missing := balls.binary_magnitude(widest) + bits) > 0:
            raise TooFewBitsError(missing)
        rounded = {name: balls.on_grid(matrix, bits) for name, matrix in transformed.items()}
        return Orthonormalised(rounded, inverse * scales)

    return with_enough_bits(attempt, bits + expected_loss + 32, too_dependent(), MAX_EXTRA_BITS)


def too_dependent() -> InputError:
    return InputError(
        f"the basis functions are so nearly dependent that {MAX_EXTRA_BITS} bits cannot part them"
    )
