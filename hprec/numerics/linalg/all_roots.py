"""All roots of a symmetric matrix of FLINT balls.

The eigenvectors start in doubles and are refined by Ogita and Aishima's iteration, which doubles
their digits with a few matrix products. Roots too close for the iteration to tell apart are shifted
to zero and diagonalised again in doubles. The radii of the results come from the residuals.
"""

import math
from typing import Any

import flint
import numpy as np
from flint import arb, arb_mat

from hprec.numerics.balls import binary_magnitude, scaled_doubles, to_array
from hprec.numerics.linalg.sliced import Sliced, product
from hprec.numerics.precision import Number

#: Roots whose first-order mixing would exceed this are treated together.
_LARGEST_MIXING = 1e-4
_MOST_ITERATIONS = 60
_NOISE_BITS = 16
# Measured: from this many bits in a matrix on, BLAS gains more than converting its entries costs.
_SLICED_BITS = 6_000_000


def all_roots(matrix: Any, multiplicity: int = 1) -> tuple[list[Number], Any]:
    """The roots in rising order, and the unit eigenvectors as columns, all as balls.

    With a `multiplicity`, each root counting from the highest occurs that many times, and the radii
    cover the distance of its vectors from their common space.
    """
    centre = matrix.mid()
    doubles, scale = scaled_doubles(to_array(centre))
    is_small = doubles.size * flint.ctx.prec < _SLICED_BITS
    products = (_BallProducts if is_small else _SlicedProducts)(centre, scale)
    vectors = products.convert(arb_mat(np.linalg.eigh(doubles)[1].tolist()))
    noise = scale * arb(2) ** (_NOISE_BITS - flint.ctx.prec)
    for _ in range(_MOST_ITERATIONS):
        step, roots, settled = _refined(*products.projected(vectors), noise)
        vectors = products.times(vectors, products.convert(step))
        if settled:
            break
    order = sorted(range(len(roots)), key=roots.__getitem__)
    columns = products.columns(vectors)
    return _enclosed(matrix, [columns[k] for k in order], multiplicity)


class _BallProducts:
    """The matrix products of the iteration, for vectors X in the form that `convert` gives."""

    def __init__(self, matrix: Any, scale: Number) -> None:
        self._matrix = matrix

    def convert(self, vectors: Any) -> Any:
        return vectors.mid()

    def columns(self, vectors: Any) -> Any:
        return vectors.transpose().tolist()

    def times(self, left: Any, right: Any) -> Any:
        return (left * right).mid()

    def projected(self, vectors: Any) -> tuple[Any, Any]:
        """X^T X and X^T A X, as lists."""
        rows = vectors.transpose()
        image = self.times(rows, self.times(self._matrix, vectors))
        return self.times(rows, vectors).tolist(), image.tolist()


class _SlicedProducts(_BallProducts):
    def __init__(self, matrix: Any, scale: Number) -> None:
        self._bits, exponent = flint.ctx.prec, binary_magnitude(scale)
        self._matrix = Sliced.from_balls(to_array(matrix), self._bits, -exponent)
        self._unit = arb((1, exponent))

    def convert(self, vectors: Any) -> Any:
        return Sliced.from_balls(to_array(vectors), self._bits)

    def columns(self, vectors: Any) -> Any:
        return vectors.T.to_balls().tolist()

    def times(self, left: Any, right: Any) -> Any:
        return product(left, right, self._bits)

    def projected(self, vectors: Any) -> tuple[Any, Any]:
        image = self.times(vectors.T, self.times(self._matrix, vectors)).to_balls() * self._unit
        return self.times(vectors.T, vectors).to_balls().tolist(), image.tolist()


def _refined(gram: Any, image: Any, noise: Number) -> tuple[Any, list[Number], bool]:
    """The factor 1 + E of one step, the Rayleigh quotients, and whether the step is the last."""
    size = len(gram)
    roots = [(image[k][k] / gram[k][k]).mid() for k in range(size)]
    step = [[entry / -2 for entry in row] for row in gram]
    cluster = list(range(size))
    largest, negligible = arb(0), arb(2) ** (-flint.ctx.prec // 2)
    for j, root in enumerate(roots):
        largest = max(largest, (gram[j][j] - 1).abs_upper())
        step[j][j] += arb(3) / 2
        for i in range(j):
            coupling = (image[i][j] - root * gram[i][j]).mid()
            gap = root - roots[i]
            # Within a repeated root, noise over noise would spoil the last step.
            most = _LARGEST_MIXING if abs(coupling) > noise else negligible
            if abs(coupling) < abs(gap) * most and abs(gap) > noise:
                step[i][j] = mixing = coupling / gap
                step[j][i] = -gram[i][j] - mixing
                if abs(coupling) > noise:
                    largest = max(largest, mixing.abs_upper())
            elif abs(coupling) > noise and cluster[i] != cluster[j]:
                old, new = cluster[i], cluster[j]
                cluster = [new if label == old else label for label in cluster]
            largest = max(largest, gram[i][j].abs_upper())

    for label in set(cluster):
        members = [k for k in range(size) if cluster[k] == label]
        if len(members) == 1:
            continue
        largest, shift = arb(1), roots[members[0]]
        block = [[image[i][j] - shift * gram[i][j] for j in members] for i in members]
        rotation = arb_mat(np.linalg.eigh(scaled_doubles(np.array(block))[0])[1].tolist())
        for i in members:
            for j in members:
                step[i][j] = (3 * (i == j) - gram[i][j]) / 2
        rotated = (arb_mat([[row[j] for j in members] for row in step]) * rotation).tolist()
        for row, entries in zip(step, rotated, strict=True):
            for j, entry in zip(members, entries, strict=True):
                row[j] = entry
    settled = bool(largest < negligible)
    return arb_mat(step), roots, settled


def _enclosed(matrix: Any, columns: list[list[Number]], multiplicity: int) -> tuple[Any, Any]:
    """A root lies within the residual of its Rayleigh quotient, a vector within residual/gap."""
    size = len(columns)
    images = (arb_mat(columns) * matrix).tolist()
    roots, stretches = [], []
    for column, image in zip(columns, images, strict=True):
        vector, acted = arb_mat([column]), arb_mat([image])
        square = (vector * vector.transpose())[0, 0]
        root = ((acted * vector.transpose())[0, 0] / square).mid()
        residual = max(entry.abs_upper() for entry in (acted - vector * root).entries())
        roots.append(root + arb(0, residual * (math.isqrt(size) + 1) / square.sqrt()))
        stretches.append((square - 1).abs_upper())
    enclosed = []
    for k, column in enumerate(columns):
        last = k + (size - 1 - k) % multiplicity
        outside = [j for j in (last - multiplicity, last + 1) if 0 <= j < size]
        gap = min(((roots[j] - roots[k]).abs_lower() for j in outside), default=arb(1))
        error = arb(0, 2 * roots[k].rad() / gap + stretches[k] if gap > 2 * roots[k].rad() else 2)
        enclosed.append([entry + error for entry in column])
    return roots, arb_mat(enclosed).transpose()
