"""A wavefunction as exact numbers: psi = sum C[i, a] F_i(s) x^b y^c, with F = X f.

f = s^p (ln s)^j exp(-s/2), and s is in units of 1/ALPHA. Keeping X apart keeps C short.
"""

from dataclasses import dataclass
from fractions import Fraction

from hprec.numerics import balls
from hprec.numerics.balls import Balls
from hprec.numerics.precision import Number
from hprec.two_electron.basis.angular_factors import AngularPower
from hprec.two_electron.basis.radial_factors import RadialPower


@dataclass(frozen=True, eq=False)
class Approximation:
    """C for a leading block of the functions, not normalised, and its mean energies in hartree."""

    coefficients: Balls
    kinetic: Number
    potential: Number


@dataclass(frozen=True, eq=False)
class Expansion:
    """One state in one or more nested bases. The last solution is the best."""

    exponent: Fraction
    radial: tuple[RadialPower, ...]
    transform: Balls
    angular: tuple[AngularPower, ...]
    solutions: tuple[Approximation, ...]

    def padded(self) -> list[Balls]:
        """Each solution's C at the full size."""
        matrices = [balls.zeros(len(self.radial), len(self.angular)) for _ in self.solutions]
        for matrix, solution in zip(matrices, self.solutions, strict=True):
            rows, columns = solution.coefficients.shape
            matrix[:rows, :columns] = solution.coefficients
        return matrices

    def in_monomials(self, coefficients: Balls) -> Balls:
        """X^T C: the coefficients of f instead of F, at the working precision."""
        return balls.product(self.transform.T, coefficients)

    def cancelling_bits(self) -> tuple[int, int]:
        """About the bits that cancel in a product of two radial and of two angular sums."""
        radial = 2 * max(map(balls.binary_magnitude, self.transform.flat))
        angular = 2 * max(map(balls.binary_magnitude, self.solutions[-1].coefficients.flat))
        top_power = int(max(power for power, _ in self.radial))
        return max(radial, 0) + 4 * top_power + 32, max(angular, 0) + 32
