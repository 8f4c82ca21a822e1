"""Operators that are short sums of Kronecker products L x R.

A vector is a matrix C, and each term acts as L C R^T, so no matrix of the full size is formed at
high precision.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hprec.numerics import balls
from hprec.numerics.balls import Balls, Doubles, Indices
from hprec.numerics.linalg.double_solver import DoublePencil

#: The names of a left and a right factor.
FactorPair = tuple[str, str]
#: Rows of the right factors, and the columns outside which those rows are exactly zero.
Panel = tuple[Indices, Indices]
Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Layout:
    """The terms of A, B and S, and the two terms of A that hold the derivatives on each side.

    `left_stiff` shares its right factor with S. It and `right_stiff` make the preconditioner.
    """

    first: Sequence[FactorPair]
    second: Sequence[FactorPair]
    overlap: FactorPair
    left_stiff: FactorPair
    right_stiff: FactorPair

    @property
    def operators(self) -> tuple[Sequence[FactorPair], ...]:
        return self.first, self.second, [self.overlap]


@dataclass(frozen=True)
class Factors:
    """The factors of a layout, accurate to `bits`. Without panels the right ones are dense."""

    layout: Layout
    left: Mapping[str, Balls]
    right: Mapping[str, Balls]
    bits: int
    panels: Sequence[Panel] = ()

    @cached_property
    def doubles(self) -> tuple[dict[str, Doubles], dict[str, Doubles]]:
        left, right = (
            {k: v.astype(float) for k, v in side.items()} for side in (self.left, self.right)
        )
        return left, right


class KroneckerPencil:
    """The factors restricted to the entries of C that a mask selects from a leading block."""

    def __init__(self, factors: Factors, mask: Mask) -> None:
        self.factors, self.mask = factors, mask
        self.size, self.bits = int(mask.sum()), factors.bits
        self._inverse: tuple[float, Doubles] | None = None
        rows, columns = mask.shape
        self._left = [
            balls.to_matrix(np.hstack([factors.left[name][:rows, :rows] for name, _ in terms]))
            for terms in factors.layout.operators
        ]
        self._panels: list[tuple[Indices, Indices, Any]] = []
        for outputs, inputs in factors.panels or [(np.arange(columns), np.arange(columns))]:
            outputs, inputs = outputs[outputs < columns], inputs[inputs < columns]
            if len(outputs):
                blocks = [factor[np.ix_(outputs, inputs)].T for factor in factors.right.values()]
                self._panels.append((outputs, inputs, balls.to_matrix(np.hstack(blocks))))

    def as_matrix(self, vector: Balls) -> Balls:
        matrix = balls.zeros(*self.mask.shape)
        matrix[self.mask] = vector
        return matrix

    def embed(self, vectors: NDArray[Any], smaller: Mask) -> NDArray[Any]:
        """Vectors of a pencil with a smaller mask, padded with zeros."""
        inside = np.zeros_like(self.mask)
        inside[: smaller.shape[0], : smaller.shape[1]] = smaller
        zero = balls.ZERO if vectors.dtype == object else 0.0
        padded = np.full((*vectors.shape[:-1], self.size), zero, dtype=vectors.dtype)
        padded[..., inside[self.mask]] = vectors
        return padded

    def apply(self, vector: Balls) -> tuple[Balls, Balls, Balls]:
        matrix = self.as_matrix(vector)
        halves = {name: np.empty_like(matrix) for name in self.factors.right}
        for outputs, inputs, panel in self._panels:
            images = balls.to_array(balls.multiply(balls.to_matrix(matrix[:, inputs]), panel))
            for half, image in zip(halves.values(), np.hsplit(images, len(halves)), strict=True):
                half[:, outputs] = image
        first, second, overlap = (
            balls.to_array(
                balls.multiply(
                    left, balls.to_matrix(np.vstack([halves[name] for _, name in terms]))
                )
            )[self.mask]
            for left, terms in zip(self._left, self.factors.layout.operators, strict=True)
        )
        return first, second, overlap

    @cached_property
    def _doubles(self) -> tuple[dict[str, Doubles], dict[str, Doubles]]:
        left, right = (
            {name: np.ascontiguousarray(factor[:size, :size]) for name, factor in side.items()}
            for side, size in zip(self.factors.doubles, self.mask.shape, strict=True)
        )
        return left, right

    @cached_property
    def _right_modes(self) -> tuple[Doubles, Doubles]:
        layout, right = self.factors.layout, self._doubles[1]
        return _diagonalise(right[layout.right_stiff[1]], right[layout.overlap[1]])

    def in_doubles(self, coupling: float, shift: float) -> DoublePencil:
        layout, (left, right) = self.factors.layout, self._doubles
        terms = [(left[l], r) for l, r in layout.first]
        terms += [(coupling * left[l], r) for l, r in layout.second]
        is_full = bool(self.mask.all())

        def unfold(vectors: Doubles) -> Doubles:
            if is_full:
                return vectors.reshape(-1, *self.mask.shape)
            matrices = np.zeros((len(vectors), *self.mask.shape))
            matrices[:, self.mask] = vectors
            return matrices

        def fold(matrices: Doubles) -> Doubles:
            return matrices.reshape(len(matrices), -1) if is_full else matrices[:, self.mask]

        def apply(vectors: Doubles) -> tuple[Doubles, Doubles]:
            matrices = unfold(vectors)
            halves = {name: _times(matrices, factor.T) for name, factor in right.items()}
            h = np.sum([factor @ halves[name] for factor, name in terms], axis=0)
            return fold(h), fold(left[layout.overlap[0]] @ halves[layout.overlap[1]])

        precondition = self._separable_inverse(shift) if is_full else self._dense_inverse(shift)
        return DoublePencil(self.size, apply, precondition, shift)

    def _separable_inverse(self, shift: float) -> Callable[[Doubles], Doubles]:
        """Of the two stiff terms and the shift, which are diagonal in the modes of each side."""
        layout, left = self.factors.layout, self._doubles[0]
        norm = left[layout.left_stiff[0]] + shift * left[layout.overlap[0]]
        left_values, left_modes = _diagonalise(left[layout.right_stiff[0]], norm)
        right_values, right_modes = self._right_modes
        spectrum = 1 + np.outer(np.abs(left_values), np.abs(right_values))

        def precondition(vectors: Doubles) -> Doubles:
            in_modes = left_modes.T @ _times(vectors.reshape(-1, *self.mask.shape), right_modes)
            return (left_modes @ _times(in_modes / spectrum, right_modes.T)).reshape(vectors.shape)

        return precondition

    def _dense_inverse(self, shift: float) -> Callable[[Doubles], Doubles]:
        """Of A + shift S. A part of the separable inverse would take twenty times the steps."""
        layout, (left, right) = self.factors.layout, self._doubles
        nearby_shift = 4.0 ** round(math.log(shift, 4))
        if self._inverse is None or self._inverse[0] != nearby_shift:
            rows, columns = (np.ix_(places, places) for places in np.nonzero(self.mask))
            matrix = (
                nearby_shift * left[layout.overlap[0]][rows] * right[layout.overlap[1]][columns]
            )
            for left_name, right_name in layout.first:
                matrix += left[left_name][rows] * right[right_name][columns]
            self._inverse = nearby_shift, np.asarray(np.linalg.inv(matrix), np.float64)
        inverse = self._inverse[1]
        return lambda vectors: vectors @ inverse


def _times(matrices: Doubles, factor: Doubles) -> Doubles:
    """A stack of matrices times one factor, as a single product."""
    return (matrices.reshape(-1, len(factor)) @ factor).reshape(matrices.shape)


def _diagonalise(matrix: Doubles, norm: Doubles) -> tuple[Doubles, Doubles]:
    """Values and columns V with V^T matrix V diagonal and V^T norm V = 1."""
    inverse = np.linalg.inv(np.linalg.cholesky(norm))
    values, vectors = np.linalg.eigh(inverse @ matrix @ inverse.T)
    return values, inverse.T @ vectors
