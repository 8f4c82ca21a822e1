"""The reference solver: all roots of H c = E S c, in mpmath.

With S = L L^T, the roots are those of the symmetric matrix L^-1 H L^-T. The reduction loses as
many digits as the condition number of S has, so the solver measures that and adds them.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from mpmath import mp

from hprec.errors import InputError
from hprec.numerics.precision import Number, bits_for_digits, working_precision

GUARD_BITS = 32

#: Builds (H, S) as mpmath matrices at the working precision.
MatrixBuilder = Callable[[], tuple[Any, Any]]


@dataclass(frozen=True, repr=False)
class AllRoots:
    """The roots in rising order. `vectors[k]` belongs to `energies[k]`, and c^T S c = 1.

    `residuals[k]` is |L^-1 (H - E S) c|; a true root lies within that distance of E.
    `condition_number` is that of S scaled to unit diagonal, in the 1-norm.
    """

    energies: tuple[Number, ...]
    vectors: tuple[tuple[Number, ...], ...]
    residuals: tuple[Number, ...]
    condition_number: Number
    digits: int
    working_bits: int


class DependentFunctionError(InputError):
    """The overlap matrix is not positive definite from the function `index` (from 0) on."""

    def __init__(self, index: int) -> None:
        super().__init__(
            f"S is not positive definite: function {index + 1} depends linearly on those before it"
        )
        self.index = index

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.index,)


def solve_all_roots(build: MatrixBuilder, digits: int, expected_loss: int = 0) -> AllRoots:
    """Solve for matrices that are built anew whenever the precision has to rise.

    `expected_loss` is a first guess at the bits that the conditioning of S will cost.
    """
    wanted = bits_for_digits(digits)
    bits = wanted + 2 * GUARD_BITS + expected_loss
    singular_beyond = 4 * bits + 2048
    retried_for_small_root = False
    while True:
        with working_precision(bits):
            h, s = build()
            try:
                inverse_factor, condition = _inverse_cholesky(s)
            except DependentFunctionError:
                if bits > singular_beyond:
                    raise
                bits *= 2
                continue
            if bits < (needed := wanted + mp.mag(condition) + GUARD_BITS):
                bits = needed + GUARD_BITS
                continue
            energies, rotation = mp.eigsy(inverse_factor * h * inverse_factor.T)
            vectors = inverse_factor.T * rotation
            defects = inverse_factor * (h * vectors - s * vectors * mp.diag(energies))
            residuals = tuple(mp.norm(defects.column(k)) for k in range(h.rows))
            noise = max(max(residuals), mp.eps * condition * mp.norm(energies, mp.inf))
            roots = list(energies)
            # A root far smaller than the largest needs more bits for as many significant digits.
            if min(map(abs, roots)) < mp.ldexp(noise, wanted + 4):
                if not retried_for_small_root or any(
                    noise < abs(root) < mp.ldexp(noise, wanted + 4) for root in roots
                ):
                    retried_for_small_root = True
                    bits += max(bits, 1024)
                    continue
                roots = [root if abs(root) > noise else mp.zero for root in roots]
            columns = tuple(_with_positive_peak(vectors.column(k)) for k in range(h.rows))
            return AllRoots(tuple(roots), columns, residuals, condition, digits, bits)


def _inverse_cholesky(overlap: Any) -> tuple[Any, Number]:
    """L^-1 and the condition number of S.

    mpmath's own Cholesky neither names the dependent row nor accepts a badly scaled matrix.
    """
    size = overlap.rows
    lower: list[list[Number]] = []
    inverse = mp.zeros(size)
    for i in range(size):
        row: list[Number] = []
        for j in range(i):
            row.append((overlap[i, j] - mp.fdot(row, lower[j][:j])) / lower[j][j])
        pivot = overlap[i, i] - mp.fdot(row, row)
        if pivot <= mp.ldexp(abs(overlap[i, i]), GUARD_BITS - mp.prec):
            raise DependentFunctionError(i)
        lower.append([*row, mp.sqrt(pivot)])
        inverse[i, i] = 1 / lower[i][i]
        for j in range(i):
            inverse[i, j] = -mp.fdot((row[k], inverse[k, j]) for k in range(j, i)) * inverse[i, i]
    norms = [mp.sqrt(overlap[i, i]) for i in range(size)]
    unit_overlap = mp.matrix(
        [[overlap[i, j] / (norms[i] * norms[j]) for j in range(size)] for i in range(size)]
    )
    unit_inverse = mp.matrix([[inverse[i, j] * norms[j] for j in range(size)] for i in range(size)])
    return inverse, mp.mnorm(unit_overlap, 1) * mp.mnorm(unit_inverse.T * unit_inverse, 1)


def _with_positive_peak(vector: Any) -> tuple[Number, ...]:
    sign = 1 if max(vector, key=abs) > 0 else -1
    return tuple(sign * entry for entry in vector)
