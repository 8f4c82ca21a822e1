"""The two-electron Hamiltonian in symmetrised products of Slater functions, coupled to S."""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from itertools import combinations, combinations_with_replacement
from typing import Any

from flint import arb, arb_mat
from mpmath import mp

from hprec.errors import InputError
from hprec.generated import slater_integrals
from hprec.generated.configuration_interaction import wave_coupling
from hprec.numerics.arithmetic import BALLS, RATIONALS
from hprec.numerics.linalg.all_roots import orthonormaliser
from hprec.numerics.linalg.reference_solver import DependentFunctionError
from hprec.numerics.precision import Number, TooFewBitsError, to_arb, to_mpf, with_enough_bits
from hprec.orbitals.radial.slater_function import SlaterFunction

#: The positions of two functions of the same l in the list of orbitals.
IndexPair = tuple[int, int]

_MOST_BITS = 4096


def shells(functions: Sequence[SlaterFunction]) -> dict[int, list[int]]:
    """The positions of the functions of each l, by rising l."""
    momenta = sorted({function.l for function in functions})
    return {l: [i for i, function in enumerate(functions) if function.l == l] for l in momenta}


def orbital_pairs(functions: Sequence[SlaterFunction], sign: int) -> list[IndexPair]:
    """The products that a singlet (sign 1) or a triplet (sign -1) can use, by rising l."""
    choose = combinations_with_replacement if sign > 0 else combinations
    return [(i, j) for members in shells(functions).values() for i, j in choose(members, 2)]


def lost_bits(functions: Sequence[SlaterFunction]) -> int:
    """About how many bits the near dependence of these functions, and their range, will cost."""
    exponents = [function.exponent for function in functions]
    spread = math.ceil(2 * math.log2(max(exponents) / min(exponents)))

    def attempt(_: int) -> int:
        integrals = ProductIntegrals(functions, Fraction(1))
        blocks = [integrals.block(integrals.overlap, l) for l in integrals.shells]
        try:
            rows = [row for block in blocks for row in orthonormaliser(block)]
        except DependentFunctionError:
            raise TooFewBitsError from None
        largest = max(entry.abs_upper() for row in rows for entry in row)
        return spread + 4 * int(mp.mag(to_mpf(largest)))

    dependent = InputError(
        f"the orbitals are linearly dependent to within {_MOST_BITS} bits; "
        "move their closest exponents apart"
    )
    return with_enough_bits(attempt, 256, dependent, _MOST_BITS)


@cache
def _legendre_triple(l1: int, k: int, l2: int) -> Number:
    return slater_integrals.legendre_triple(RATIONALS, l1, k, l2)


class ProductIntegrals:
    """Balls, at the working precision, between products of normalised Slater functions."""

    def __init__(self, functions: Sequence[SlaterFunction], charge: Fraction) -> None:
        self.functions = functions
        self.shells = shells(functions)
        self._exponents = [to_arb(function.exponent) for function in functions]
        self.norms = [slater_integrals.normalisation(BALLS, f.n, f.exponent) for f in functions]
        self.overlap: dict[IndexPair, Number] = {}
        self.core: dict[IndexPair, Number] = {}
        for i, j in orbital_pairs(functions, 1):
            pair = functions[i].n, self._exponents[i], functions[j].n, self._exponents[j]
            norm = self.norms[i] * self.norms[j]
            kinetic = slater_integrals.kinetic(BALLS, functions[i].l, *pair)
            attraction = to_arb(charge) * slater_integrals.inverse_radius(BALLS, *pair)
            self.overlap[i, j] = self.overlap[j, i] = norm * slater_integrals.overlap(BALLS, *pair)
            self.core[i, j] = self.core[j, i] = norm * (kinetic - attraction)
        self._couplings = {
            (l1, l2): [
                (k, wave_coupling(BALLS, _legendre_triple, l1, k, l2))
                for k in range(abs(l1 - l2), l1 + l2 + 1, 2)
            ]
            for l1 in self.shells
            for l2 in self.shells
        }
        self._repulsions: dict[tuple[IndexPair, IndexPair], Number] = {}

    def product_overlap(self, i: int, j: int, k: int, l: int) -> Number:
        """<ij|kl>."""
        return self.overlap[i, k] * self.overlap[j, l] if (i, k) in self.overlap else 0

    def product_energy(self, i: int, j: int, k: int, l: int) -> Number:
        """<ij|H|kl>."""
        first, second = (i, k) if i < k else (k, i), (j, l) if j < l else (l, j)
        key = (first, second) if first < second else (second, first)
        if (energy := self._repulsions.get(key)) is None:
            energy = self._repulsions[key] = self._repulsion(*key)
        if first not in self.overlap:
            return energy
        overlap, core = self.overlap, self.core
        return energy + core[first] * overlap[second] + overlap[first] * core[second]

    def _repulsion(self, first: IndexPair, second: IndexPair) -> Number:
        (i, k), (j, l) = first, second
        f, exponents, norms = self.functions, self._exponents, self.norms
        densities = (
            *(f[i].n + f[k].n, exponents[i] + exponents[k]),
            *(f[j].n + f[l].n, exponents[j] + exponents[l]),
        )
        total = sum(
            weight * slater_integrals.repulsion(BALLS, order, *densities)
            for order, weight in self._couplings[f[i].l, f[k].l]
        )
        return total * norms[i] * norms[j] * norms[k] * norms[l]

    def block(self, matrix: dict[IndexPair, Number], l: int) -> list[list[Number]]:
        """The part of `overlap` or `core` for one l."""
        return [[matrix[i, j] for j in self.shells[l]] for i in self.shells[l]]


class PairBasis:
    """The functions g = chi_i chi_j + sign chi_j chi_i, normalised as in Mukherji's Eq. 10.

    Orthonormal orbitals give orthonormal pairs, so all the ill-conditioning is spent on the small
    one-electron overlaps. Row a of `transform` is orthonormal pair a in terms of the g.
    """

    def __init__(self, integrals: ProductIntegrals, pairs: list[IndexPair], sign: int) -> None:
        self.integrals, self.pairs, self.sign = integrals, pairs, sign
        #: The length of each g before it is normalised, over sqrt 2.
        self.lengths = [(1 + sign * integrals.overlap[pair] ** 2).sqrt() for pair in pairs]
        self.orthonormal: dict[int, list[list[Number]]] = {}
        self.transform = arb_mat(len(pairs), len(pairs))
        for l, members in integrals.shells.items():
            own = [(row, i, j) for row, (i, j) in enumerate(pairs) if i in members]
            if not own:
                continue
            members = members[: members.index(own[-1][2]) + 1]
            overlap = [[integrals.overlap[i, j] for j in members] for i in members]
            self.orthonormal[l] = orthonormaliser(overlap)
            u = {
                a: dict(zip(members, row, strict=True))
                for a, row in zip(members, self.orthonormal[l], strict=True)
            }
            for row, a, b in own:
                norm = 1 / arb(1 + (a == b)).sqrt()
                for column, i, j in own:
                    if i <= a and j <= b:
                        weight = u[a][i] * u[b][j] + sign * u[a][j] * u[b][i]
                        self.transform[row, column] = (
                            weight * norm * self.lengths[column] / (1 + (i == j))
                        )

    def overlap(self) -> Any:
        return self._matrix(self.integrals.product_overlap)

    def hamiltonian(self) -> Any:
        return self._matrix(self.integrals.product_energy)

    def orthonormal_hamiltonian(self) -> Any:
        return self.transform * self.hamiltonian() * self.transform.transpose()

    def product_weights(self, coefficients: Sequence[Number]) -> dict[IndexPair, Number]:
        """The weight of each chi_i(1) chi_j(2) in the function with these coefficients of the g."""
        weights: dict[IndexPair, Number] = {}
        for (i, j), coefficient, length in zip(self.pairs, coefficients, self.lengths, strict=True):
            weights[i, j] = coefficient * (1 + (i == j)) / (length * arb(2).sqrt())
            weights[j, i] = self.sign * weights[i, j]
        return weights

    def _matrix(self, element: Any) -> Any:
        matrix = arb_mat(len(self.pairs), len(self.pairs))
        for row, (i, j) in enumerate(self.pairs):
            for column, (k, l) in enumerate(self.pairs[: row + 1]):
                value = element(i, j, k, l) + self.sign * element(i, j, l, k)
                value /= self.lengths[row] * self.lengths[column]
                matrix[row, column] = matrix[column, row] = value
        return matrix
