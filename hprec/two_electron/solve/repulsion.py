"""Pencils in which the repulsion W stands apart from the rest of the Hamiltonian."""

from dataclasses import replace
from fractions import Fraction

from hprec.numerics.linalg.kronecker import Factors, KroneckerPencil
from hprec.numerics.precision import working_precision
from hprec.two_electron.basis.angular_factors import hamiltonian_integrands
from hprec.two_electron.basis.schemes import Scheme
from hprec.two_electron.solve.ladder import Ladder


def ladder_with_repulsion(scheme: Scheme, strength: int, exponent: Fraction) -> Ladder:
    """Its Hamiltonian holds W with this strength, and its bases have the factor of W as well."""
    ladder, problem = Ladder(scheme), scheme.problem
    ladder.exponent = exponent
    ladder.integrands = hamiltonian_integrands(
        problem,
        potential=(problem.charge, Fraction(strength)),
        repulsion=(Fraction(0), Fraction(1)),
    )
    return ladder


def against_repulsion(
    pencil: KroneckerPencil, exponent: Fraction, level: Fraction
) -> KroneckerPencil:
    """For a pencil of such a ladder: A + B is H - level S, and W takes the place of S.

    All are in units of ALPHA^2.
    """
    factors, bits = pencil.factors, pencil.bits
    with working_precision(bits + 40):
        left = {
            **factors.left,
            "potential": factors.left["potential"].times(1 / exponent, bits),
            "overlap": factors.left["overlap"].times(-level / exponent**2, bits),
        }
    terms = factors.layout
    layout = replace(
        terms, second=[*terms.second, terms.overlap], overlap=("potential", "repulsion")
    )
    return KroneckerPencil(Factors(layout, left, factors.right, bits), pencil.mask)
