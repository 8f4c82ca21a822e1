"""All roots of a two-electron CI, at a precision that rises until their digits hold."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np
from flint import arb_mat

from hprec.numerics.linalg.all_roots import all_roots, scaled_doubles
from hprec.numerics.precision import Number, bits_for_digits, working_precision
from hprec.orbitals.ci.matrices import PairBasis, ProductIntegrals, lost_bits, orbital_pairs
from hprec.orbitals.radial.slater_function import SlaterFunction
from hprec.runtime.progress import progress

#: Coefficients and differences down to 10^-GUARD_DIGITS keep all their digits.
GUARD_DIGITS = 20
_ATTEMPTS = 3


@dataclass(frozen=True)
class Roots:
    """Balls at `bits`. Row k of `vectors` is root k in the orthonormal pairs of `basis`.

    `coefficients` are the same in Mukherji's functions g. `waves[L]` are the roots with l <= L.
    """

    basis: PairBasis
    energies: list[Number]
    vectors: list[list[Number]]
    coefficients: list[list[Number]]
    waves: dict[int, list[Number]]
    condition_number: Number
    bits: int


def ci_roots(
    functions: Sequence[SlaterFunction], charge: Fraction, sign: int, digits: int
) -> Roots:
    pairs = orbital_pairs(functions, sign)
    loss = lost_bits(functions)
    bits = bits_for_digits(digits + GUARD_DIGITS) + 32 + loss
    with progress("configuration interaction", 3, "steps") as report:
        for _ in range(_ATTEMPTS):
            with working_precision(bits):
                basis = PairBasis(ProductIntegrals(functions, charge), pairs, sign)
                matrix = basis.orthonormal_hamiltonian()
            report(1, f"the matrix of {len(pairs)} functions")
            # The orthonormal matrix no longer holds the bits that its making has cost.
            with working_precision(bits - loss // 2):
                energies, columns = all_roots(matrix)
                report(2, "its roots")
                vectors = columns.transpose()
                roots = Roots(
                    basis,
                    energies,
                    vectors.tolist(),
                    (vectors * basis.transform).tolist(),
                    _waves(functions, pairs, matrix) | {functions[pairs[-1][0]].l: energies},
                    _condition_number(basis),
                    bits,
                )
                if all(energy.rad() * 10 ** (digits + 10) < abs(energy) for energy in energies):
                    break
            bits *= 2
    return roots


def _waves(
    functions: Sequence[SlaterFunction], pairs: list[tuple[int, int]], matrix: Any
) -> dict[int, list[Number]]:
    """The roots of the leading blocks, which end where a new l begins."""
    ends = {functions[i].l: end for end, (i, _) in enumerate(pairs, 1)}
    rows = matrix.tolist()
    return {
        l: all_roots(arb_mat([row[:end] for row in rows[:end]]))[0]
        for l, end in ends.items()
        if end < len(pairs)
    }


def _condition_number(basis: PairBasis) -> Number:
    """The largest eigenvalue of the overlap S over its smallest, as 1/S = T^T T."""
    (overlap, scale), (transform, size) = (
        scaled_doubles(matrix.tolist()) for matrix in (basis.overlap(), basis.transform)
    )
    return scale * size**2 * float(np.linalg.norm(overlap, 2) * np.linalg.norm(transform, 2) ** 2)
