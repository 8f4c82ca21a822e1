"""What a CI wavefunction says about its orbitals: natural orbitals, and the split shell."""

from dataclasses import dataclass, field
from typing import Any

from flint import arb, arb_mat
from mpmath import mp

from hprec.generated.configuration_interaction import split_shell
from hprec.numerics.arithmetic import BALLS
from hprec.numerics.balls import radius
from hprec.numerics.linalg.all_roots import all_roots
from hprec.numerics.precision import Number, to_mpf
from hprec.orbitals.ci.matrices import PairBasis


@dataclass(frozen=True)
class NaturalOrbital:
    """`occupation` counts the electrons in all 2l + 1 orbitals; the occupations add up to 2.

    `coefficients` multiply the normalised functions of this l, in the order given.
    """

    l: int
    occupation: Number
    coefficients: tuple[Number, ...]
    _occupation_error: Number = field(repr=False)
    _error: Number = field(repr=False)


@dataclass(frozen=True)
class SplitShell:
    """A root as the symmetrised product of chi1 - t chi2 for two values `t`, real or complex."""

    t: tuple[Number, Number]
    real: bool
    _error: Number = field(repr=False)


def with_positive_peak(vector: list[Number]) -> list[Number]:
    return vector if max(vector, key=lambda x: abs(x.mid())) > 0 else [-x for x in vector]


def natural_orbitals(basis: PairBasis, vector: list[Number]) -> list[NaturalOrbital]:
    """By l and falling occupation, for a state given in the orthonormal pairs."""
    orbitals = []
    for l, rows in basis.orthonormal.items():
        members = basis.integrals.shells[l]
        amplitudes = arb_mat(len(members), len(members))
        for (i, j), entry in zip(basis.pairs, vector, strict=True):
            if i in members:
                a, b = members.index(i), members.index(j)
                amplitudes[a, b] = entry / arb(1 + (i != j)).sqrt()
                amplitudes[b, a] = basis.sign * amplitudes[a, b]
        transform = arb_mat(rows)
        if basis.sign > 0:
            roots, columns = all_roots(amplitudes)
            found = list(
                zip((root * root for root in roots), columns.transpose().tolist(), strict=True)
            )
        else:
            core = arb_mat(basis.integrals.block(basis.integrals.core, l))
            found = _triplet_orbitals(amplitudes, transform * core * transform.transpose())
        for weight, column in sorted(found, key=lambda entry: -entry[0].mid()):
            coefficients = with_positive_peak((arb_mat([column]) * transform).entries())
            values, occupation = tuple(map(to_mpf, coefficients)), 2 * weight
            errors = radius(occupation), radius(*coefficients)
            orbitals.append(NaturalOrbital(l, to_mpf(occupation), values, *errors))
    return orbitals


def _triplet_orbitals(amplitudes: Any, core: Any) -> list[tuple[Number, list[Number]]]:
    """Equal occupations come in twos. Within each, take the orbitals that diagonalise the core."""
    weights, vectors = all_roots(amplitudes * amplitudes.transpose(), multiplicity=2)
    columns = vectors.transpose().tolist()
    unpaired = len(columns) % 2
    found = [(arb(0), columns[0])] * unpaired
    for k in range(unpaired, len(columns), 2):
        plane = arb_mat(columns[k : k + 2])
        rotation = all_roots(plane * core * plane.transpose())[1]
        found += [(weights[k], column) for column in (rotation.transpose() * plane).tolist()]
    return found


def factorised(coefficients: list[Number], overlap: Number) -> SplitShell:
    """The two orbitals of Mukherji's Eq. 9. They are real if B^2 > A C."""
    c1, c2, c3 = coefficients
    middle, square = split_shell(BALLS, c1, c2, c3, overlap)
    half = square.abs_lower().sqrt().union(square.abs_upper().sqrt())
    real = bool(square.mid() >= 0)
    step = to_mpf(half) if real else mp.mpc(0, to_mpf(half))
    roots = to_mpf(middle) - step, to_mpf(middle) + step
    return SplitShell(roots, real, radius(middle + half))
