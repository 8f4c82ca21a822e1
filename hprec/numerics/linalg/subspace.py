"""A pencil on any subset of the entries of a Kronecker product.

Such a subset cannot be orthonormalised one side at a time, so it is done as a whole, by a dense
Cholesky factorisation. That only has to be good enough for doubles. Products at full precision
still come from the small factors.
"""

from collections.abc import Callable, Sequence

import numpy as np

from hprec.numerics.balls import Doubles, Indices
from hprec.numerics.linalg.double_solver import DoublePencil
from hprec.numerics.linalg.kronecker import FactorPair, Factors, KroneckerPencil
from hprec.numerics.linalg.orthonormal import inverse_cholesky
from hprec.numerics.linalg.sliced import Sliced, congruence, entrywise, joined, product
from hprec.numerics.precision import TooFewBitsError

DOUBLE_BITS = 56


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
        self.size, self.bits = len(rows), factors.bits - loss
        mask = np.zeros((rows.max() + 1, columns.max() + 1), bool)
        mask[rows, columns] = True
        self._product = KroneckerPencil(factors, mask)
        self._order = np.argsort(self._product.places[rows, columns])
        self._places = self._product.places[rows, columns]
        point, right = loss + DOUBLE_BITS, factors.right

        def matrix(terms: Sequence[FactorPair]) -> Sliced:
            parts = []
            for left_name, right_name in terms:
                sides = factors.left[left_name], right.blocks[0, 0][right.names.index(right_name)]
                first, second = (
                    side.trimmed(point + 20)[places][:, places]
                    for side, places in zip(sides, (rows, columns), strict=True)
                )
                parts.append(entrywise(first, second, point))
            return sum(parts[1:], parts[0])

        first, second, overlap = map(matrix, factors.layout.operators)
        report(0.2)
        self._inverse = inverse_cholesky(first + overlap, point).trimmed(DOUBLE_BITS - 16)
        self._growth = max(0, self._inverse.magnitude) + 12
        if 2 * self._inverse.magnitude > loss:
            raise TooFewBitsError(2 * self._inverse.magnitude - loss)
        report(0.5)
        # In the modes of S, only B is not diagonal.
        self._overlap, modes = np.linalg.eigh(
            congruence(self._inverse, overlap, DOUBLE_BITS).to_doubles()
        )
        report(0.75)
        self._second = modes.T @ congruence(self._inverse, second, DOUBLE_BITS).to_doubles() @ modes
        rotation = Sliced.from_doubles(modes.T)
        self._inverse = product(rotation, self._inverse, DOUBLE_BITS - 16)
        trial = np.cos(np.arange(self.size) ** 2)
        images = self.apply(Sliced.from_doubles(trial), DOUBLE_BITS)
        if not np.abs((images[0] + images[2]).to_doubles() - trial).max() < 1e-9:
            raise TooFewBitsError(loss // 2)

    def _monomials(self, vector: Sliced, bits: int) -> Sliced:
        return product(vector[None], self._inverse, bits)[0][self._order]

    def as_matrix(self, vector: Sliced) -> Sliced:
        """The matrix C, in the functions that the factors belong to."""
        return self._product.as_matrix(self._monomials(vector, self.bits + self._growth))

    def apply(self, vector: Sliced, bits: int) -> list[Sliced]:
        inner = bits + self._growth
        images = self._product.apply(self._monomials(vector, inner + 20), inner)
        rows = product(
            joined([image[None, self._places] for image in images]), self._inverse.T, bits
        )
        return [rows[k] for k in range(3)]

    def in_doubles(self, coupling: float, shift: float) -> DoublePencil:
        spectrum = 1 + (shift - 1) * np.clip(self._overlap, 0, 1)

        def shifted(value: float) -> Callable[[Doubles], Doubles]:
            diagonal = 1 - (1 + value) * self._overlap
            return lambda vectors: vectors * diagonal + coupling * (vectors @ self._second)

        def apply(vectors: Doubles) -> tuple[Doubles, Doubles]:
            return shifted(0)(vectors), vectors * self._overlap

        return DoublePencil(self.size, apply, lambda vectors: vectors / spectrum, shift, shifted)
