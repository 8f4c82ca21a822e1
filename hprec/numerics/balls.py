"""Arrays of balls. NumPy does the slicing, which python-flint lacks, and FLINT the products."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from typing import Any

import flint
import numpy as np
from numpy.typing import NDArray

from hprec.numerics.precision import Number, TooFewBitsError, to_mpf
from hprec.runtime.cores import available_cores

Balls = NDArray[Any]
Doubles = NDArray[np.float64]
Indices = NDArray[np.intp]

ZERO = flint.arb(0)

# Below this many multiplications of 64-bit words, starting threads costs more than it gains.
_WORK_FOR_THREADS = 2_000_000
_MOST_THREADS = 64  # python-flint refuses more


def zeros(*shape: int) -> Balls:
    return np.full(shape, ZERO, dtype=object)


def to_matrix(array: Balls, kind: Any = flint.arb_mat) -> Any:
    rows, columns = array.shape
    return kind(rows, columns, array.ravel().tolist())


def to_array(matrix: Any) -> Balls:
    rows, columns = matrix.nrows(), matrix.ncols()
    return np.fromiter(matrix.entries(), object, rows * columns).reshape(rows, columns)


@contextmanager
def all_cores() -> Iterator[None]:
    """Let FLINT use every core, and give the caller's setting back."""
    saved = flint.ctx.threads
    try:
        flint.ctx.threads = min(available_cores(), _MOST_THREADS)
        yield
    finally:
        flint.ctx.threads = saved


def multiply(left: Any, right: Any) -> Any:
    """The product of two FLINT matrices, on every core if it is large."""
    if left.nrows() * left.ncols() * right.ncols() * (flint.ctx.prec // 64) < _WORK_FOR_THREADS:
        return left * right
    with all_cores():
        return left * right


def product(left: Balls, right: Balls) -> Balls:
    return to_array(multiply(to_matrix(left), to_matrix(right)))


def congruence(transform: Any, array: Balls) -> Balls:
    """X A X^T for a FLINT matrix X."""
    return to_array(multiply(multiply(transform, to_matrix(array)), transform.transpose()))


def dot(left: Balls, right: Balls) -> Number:
    """The sum of the products of corresponding entries."""
    return (left.ravel() * right.ravel()).sum()


def on_grid(array: Balls, bits: int) -> Balls:
    """Round to multiples of about 2^-bits; the balls grow to cover it.

    FLINT multiplies fastest when no entry has bits far below those of its neighbours.
    """
    offset = flint.arb((3, flint.ctx.prec - bits))
    return (array + offset) - offset  # type: ignore[no-any-return]


def binary_magnitude(ball: Number) -> int:
    """The least n with |midpoint| < 2^n. Zero counts as very small."""
    mantissa, exponent = ball.mid().man_exp()
    return int(mantissa.bit_length() + exponent) if mantissa else -(10**9)


def largest_radius(array: Balls) -> Number:
    return max(entry.rad() for entry in array.flat)


def radius(*balls: Number) -> Number:
    """The largest radius, as an mpmath number."""
    return to_mpf(max(ball.rad() for ball in balls))


def power(ball: Number, exponent: Number) -> Number:
    """python-flint's own power is NaN for a ball that contains zero, even for a square."""
    if not ball.contains(0) or ball.is_zero() or not exponent > 0:
        return ball**exponent
    reach = (ball.abs_upper() ** exponent).upper()
    return flint.arb(0, reach)


def cholesky_rows(gram: Balls) -> Balls:
    """The upper triangular U with U^T U = G, enclosed.

    Columns to the right of G are multiplied by U^-T.
    """
    rest, upper = gram.copy(), zeros(*gram.shape)
    for k in range(len(gram)):
        if not rest[k, k] > 0:
            raise TooFewBitsError
        upper[k, k:] = rest[k, k:] * rest[k, k].rsqrt()
        for i in range(k + 1, len(gram)):
            rest[i, i:] -= upper[k, i:] * upper[k, i]
    return upper


def remembered(evaluate: Callable[..., Number]) -> Callable[..., Number]:
    """A cache for a function of balls, which cannot be hashed. Keep it to one precision."""
    known: dict[Hashable, Number] = {}

    def lookup(*arguments: Any) -> Number:
        key = tuple(
            a if isinstance(a, int) else (a.mid().man_exp(), a.rad().man_exp()) for a in arguments
        )
        if key not in known:
            known[key] = evaluate(*arguments)
        return known[key]

    return lookup
