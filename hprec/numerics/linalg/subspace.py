"""A pencil on any subset of the entries of a Kronecker product.

Such a subset cannot be orthonormalised one side at a time, so it is done as a whole: a dense
Cholesky factorisation in fixed point, in tiles. That only has to be good enough for doubles.
The enclosures still come from the small factors.
"""

from collections.abc import Callable, Sequence
from functools import reduce
from operator import add
from typing import Any

import flint
import numpy as np

from hprec.numerics import balls
from hprec.numerics.balls import Balls, Doubles, Indices
from hprec.numerics.linalg.double_solver import DoublePencil
from hprec.numerics.linalg.kronecker import FactorPair, Factors, KroneckerPencil
from hprec.numerics.linalg.orthonormal import inverse_cholesky
from hprec.numerics.precision import TooFewBitsError, working_precision

TILE = 150
DOUBLE_BITS = 56

#: A lower triangular matrix as rows of FLINT integer matrices.
Tiles = list[list[Any]]


class SubspacePencil:
    """The entries (rows[k], columns[k]) of C, recombined so that A + S = 1.

    `loss` is the number of bits that their conditioning may cost, which the factors must have on
    top of those wanted. If it is too small, the constructor raises `TooFewBitsError`.
    `report` is told the share of the work that is done.
    """

    def __init__(
        self,
        factors: Factors,
        rows: Indices,
        columns: Indices,
        loss: int,
        report: Callable[[float], None],
    ) -> None:
        self.size, self.bits = len(rows), factors.bits
        self._point = loss + DOUBLE_BITS
        self._rows, self._columns = rows, columns
        self._spans = np.array_split(np.arange(self.size), -(-self.size // TILE))
        self._product = KroneckerPencil(factors, np.ones((rows.max() + 1, columns.max() + 1), bool))
        layout = factors.layout
        with working_precision(self.bits), balls.all_cores():
            self._left, left_scales = self._fixed_point(factors.left, layout.overlap[0])
            self._right, right_scales = self._fixed_point(factors.right, layout.overlap[1])
            inverse = self._inverse_factor([*layout.first, layout.overlap], lambda x: report(x / 3))
            self._overlap = self._congruence(
                inverse, [layout.overlap], lambda x: report((1 + x) / 3)
            )
            self._second = self._congruence(inverse, layout.second, lambda x: report((2 + x) / 3))
            self._scales = left_scales[rows] * right_scales[columns] * flint.arb((1, -DOUBLE_BITS))
        self._inverse = [[flint.arb_mat(tile) for tile in row] for row in inverse]
        self._overlap_values, self._overlap_modes = np.linalg.eigh(self._overlap)

    def _fixed_point(self, side: Any, overlap: str) -> tuple[dict[str, Balls], Balls]:
        """The factors as integers, scaled so that the overlap's diagonal is near 1."""
        exponents = [balls.binary_magnitude(entry) // 2 for entry in side[overlap].diagonal()]
        scales = np.array([flint.arb((1, -exponent)) for exponent in exponents])
        scaling = np.outer(scales, scales)
        return {name: _integers(m * scaling, self._point) for name, m in side.items()}, scales

    def _tile(self, terms: Sequence[FactorPair], i: int, j: int) -> Balls:
        """A tile of a sum of terms, with twice the usual number of bits after the point."""
        rows = np.ix_(self._rows[self._spans[i]], self._rows[self._spans[j]])
        columns = np.ix_(self._columns[self._spans[i]], self._columns[self._spans[j]])
        return reduce(add, (self._left[l][rows] * self._right[r][columns] for l, r in terms))

    def _inverse_factor(
        self, terms: Sequence[FactorPair], report: Callable[[float], None]
    ) -> Tiles:
        """L^-1 for the sum of terms L L^T, with DOUBLE_BITS bits after the point."""
        point = self._point
        inverse_point = point // 2 + DOUBLE_BITS
        transposed_lower: Tiles = []
        inverse: Tiles = []
        pivots: list[Any] = []
        for i in range(len(self._spans)):
            lower: list[Any] = []
            transposed_lower.append([])
            for j in range(i + 1):
                tile = balls.to_matrix(self._tile(terms, i, j), flint.fmpz_mat)
                for k in range(j):
                    tile -= lower[k] * transposed_lower[j][k]
                if j < i:
                    lower.append(_shifted(_shifted(tile, point) * pivots[j].transpose(), point))
                    transposed_lower[i].append(lower[j].transpose())
            with working_precision(2 * point):
                remainder = balls.to_array(flint.arb_mat(tile) * flint.arb((1, -2 * point)))
                pivots.append(
                    balls.to_matrix(_integers(inverse_cholesky(remainder), point), flint.fmpz_mat)
                )
            row = []
            for j in range(i):
                projection = reduce(add, (lower[k] * inverse[k][j] for k in range(j, i)))
                row.append(_shifted(-pivots[i] * _shifted(projection, point), point))
            inverse.append([*row, _shifted(pivots[i], point - inverse_point)])
            largest = max(entry.bit_length() for tile in inverse[i] for entry in tile.entries())
            if 2 * (largest - inverse_point) > point - DOUBLE_BITS:
                raise TooFewBitsError(point // 2)
            report(((i + 1) / len(self._spans)) ** 3)
        return [[_shifted(tile, inverse_point - DOUBLE_BITS) for tile in row] for row in inverse]

    def _congruence(
        self, inverse: Tiles, terms: Sequence[FactorPair], report: Callable[[float], None]
    ) -> Doubles:
        """X M X^T in doubles."""
        count, point = len(self._spans), self._point
        half_point = point // 2 + DOUBLE_BITS
        matrix = {}
        for i in range(count):
            for j in range(i + 1):
                matrix[i, j] = balls.to_matrix(self._tile(terms, i, j) >> point, flint.fmpz_mat)
                matrix[j, i] = matrix[i, j].transpose()
        result = np.empty((self.size, self.size))
        for i in range(count):
            half = [
                _shifted(
                    reduce(add, (inverse[i][k] * matrix[k, j] for k in range(i + 1))),
                    DOUBLE_BITS + point - half_point,
                ).transpose()
                for j in range(i + 1)
            ]
            for j in range(i + 1):
                tile = reduce(add, (inverse[j][k] * half[k] for k in range(j + 1)))
                scaled = flint.arb_mat(tile) * flint.arb((1, -half_point - DOUBLE_BITS))
                block = balls.to_array(scaled).astype(float)
                result[np.ix_(self._spans[j], self._spans[i])] = block
                result[np.ix_(self._spans[i], self._spans[j])] = block.T
            report(((i + 1) / count) ** 3)
        return result

    def as_matrix(self, vector: Balls) -> Balls:
        """The matrix C, in the functions that the factors belong to."""
        pieces = [balls.to_matrix(vector[None, span]) for span in self._spans]
        count = len(pieces)
        entries = [
            reduce(add, (pieces[i] * self._inverse[i][j] for i in range(j, count)))
            for j in range(count)
        ]
        matrix = balls.zeros(*self._product.mask.shape)
        matrix[self._rows, self._columns] = (
            np.hstack([balls.to_array(e) for e in entries])[0] * self._scales
        )
        return matrix

    def apply(self, vector: Balls) -> tuple[Balls, Balls, Balls]:
        flat = self._rows * self._product.mask.shape[1] + self._columns
        images = self._product.apply(self.as_matrix(vector).ravel())
        columns = np.stack([image[flat] * self._scales for image in images], axis=1)
        pieces = [balls.to_matrix(columns[span]) for span in self._spans]
        rows = [
            reduce(add, (tile * pieces[j] for j, tile in enumerate(row))) for row in self._inverse
        ]
        first, second, overlap = np.vstack([balls.to_array(row) for row in rows]).T
        return first, second, overlap

    def in_doubles(self, coupling: float, shift: float) -> DoublePencil:
        hamiltonian = np.eye(self.size) - self._overlap + coupling * self._second
        spectrum = 1 + (shift - 1) * np.clip(self._overlap_values, 0, 1)

        def apply(vectors: Doubles) -> tuple[Doubles, Doubles]:
            return vectors @ hamiltonian, vectors @ self._overlap

        def precondition(vectors: Doubles) -> Doubles:
            return np.asarray((vectors @ self._overlap_modes / spectrum) @ self._overlap_modes.T)

        return DoublePencil(self.size, apply, precondition, shift)


def _integers(array: Balls, point: int) -> Balls:
    """The midpoints as integers with `point` bits after the binary point."""

    def convert(ball: Any) -> Any:
        mantissa, exponent = ball.mid().man_exp()
        shift = int(exponent) + point
        return mantissa << shift if shift >= 0 else mantissa >> -shift

    return np.frompyfunc(convert, 1, 1)(array)  # type: ignore[no-any-return]


def _shifted(matrix: Any, bits: int) -> Any:
    """An integer matrix over 2^bits."""
    if bits <= 0:
        return matrix * (1 << -bits)
    entries = [entry >> bits for entry in matrix.entries()]
    return flint.fmpz_mat(matrix.nrows(), matrix.ncols(), entries)
