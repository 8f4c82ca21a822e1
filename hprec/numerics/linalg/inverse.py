"""The inverse of a matrix that doubles can invert, to any precision."""

import numpy as np

from hprec.errors import ConvergenceError
from hprec.numerics.linalg.sliced import Sliced, product


def inverse(matrix: Sliced, bits: int) -> Sliced:
    """To 2^-bits, for an inverse of order 1. Each of Newton's steps doubles the digits."""
    unit = Sliced.from_doubles(np.eye(matrix.shape[0]))
    found, held = Sliced.from_doubles(np.linalg.inv(matrix.to_doubles()).astype(float)), 0
    while held < bits:
        residual = unit - product(matrix, found, min(max(4 * held, 200), bits + 10))
        if -residual.magnitude <= held // 2:
            raise ConvergenceError("a matrix is too nearly singular to invert")
        held = min(-2 * residual.magnitude - 10, max(4 * held, 200), bits)
        found = found + product(found, residual, held + 10)
    return found
