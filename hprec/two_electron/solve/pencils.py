"""The Hamiltonian as a sum of Kronecker products, with lengths in units of 1/ALPHA:

H / ALPHA^2 = T + V / ALPHA.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from hprec.numerics import balls
from hprec.numerics.balls import Balls, Doubles
from hprec.numerics.estimate import estimate
from hprec.numerics.linalg.double_solver import lowest_roots
from hprec.numerics.linalg.kronecker import Factors, KroneckerPencil, Layout, Mask
from hprec.numerics.linalg.tuned_solver import Pencil, solve_root
from hprec.numerics.precision import Number, bits_for_digits, to_arb, working_precision
from hprec.numerics.steps import Sizes, Step
from hprec.two_electron.basis.angular_factors import AngularFactors, AngularPower
from hprec.two_electron.basis.radial_factors import RadialPower, orthonormal_radial
from hprec.two_electron.problem import Problem
from hprec.two_electron.state.expansion import Approximation, Expansion

LAYOUT = Layout(
    first=[("slope", "overlap"), ("cross", "cross"), ("centrifugal", "centrifugal")],
    second=[("potential", "potential")],
    overlap=("overlap", "overlap"),
    left_stiff=("slope", "overlap"),
    right_stiff=("centrifugal", "centrifugal"),
)

# The angular kinetic energy reaches the fourth power of the order, and sums run over 10^5 terms.
_GUARD_BITS = 48


def working_bits(digits: int) -> int:
    return bits_for_digits(digits) + _GUARD_BITS


@dataclass(frozen=True)
class Eigenstate:
    """A root in hartree, as balls. `rounding` estimates its distance from the basis's true root.

    From the tuned solver, `energy` encloses the Rayleigh quotient of the exact `vector`.
    """

    exponent: Fraction
    energy: Number
    kinetic: Number
    rounding: Number
    residual: Number
    vector: Balls
    lowest: Doubles

    def step(self, sizes: Sizes, functions: int) -> Step:
        values = {"energy": estimate(self.energy.mid(), self.rounding)}
        return Step(sizes, functions, values | {"residual": estimate(self.residual.mid())})

    def solution(self, coefficients: Balls) -> Approximation:
        with working_precision(max(self.energy.bits(), self.kinetic.bits())):
            potential = (self.energy - self.kinetic).mid()
        return Approximation(balls.midpoints(coefficients), self.kinetic.mid(), potential)


def energy_shift(problem: Problem, exponent: Fraction) -> float:
    """Without the repulsion the lowest energy is -Z^2, so adding Z^2 makes H positive."""
    return float(problem.charge / exponent) ** 2


def rough_energy(
    pencil: Pencil, problem: Problem, exponent: Fraction, start: Doubles | None = None
) -> tuple[float, Doubles]:
    """The state's energy in doubles, and a start for a nearby exponent."""
    doubles = pencil.in_doubles(float(1 / exponent), energy_shift(problem, exponent))
    roots = lowest_roots(doubles, problem.state.root + 1, start)
    return float(roots.values[-1] * float(exponent) ** 2), roots.vectors


def solve_state(
    pencil: Pencil,
    problem: Problem,
    exponent: Fraction,
    digits: int,
    start: tuple[Balls, Doubles] | None = None,
) -> Eigenstate:
    """The state in this basis, to `digits` digits of Z^2."""
    shift = energy_shift(problem, exponent)
    root = solve_root(pencil, 1 / exponent, shift, problem.state.root, digits, start)
    with working_precision(pencil.bits):
        unit = to_arb(exponent**2)
        energy = root.value * unit
        rounding = root.relative_error * (root.value + shift) * unit + energy.rad()
        kinetic, residual = root.means[0] * unit, to_arb(root.residual)
        return Eigenstate(
            exponent, energy, kinetic, rounding.upper(), residual, root.vector, root.lowest
        )


class ProductBasis:
    """Radial functions times angular functions, each side orthonormalised in its given order."""

    def __init__(
        self,
        radial: Sequence[RadialPower],
        angular: Sequence[AngularPower],
        angular_factors: AngularFactors,
        bits: int,
    ) -> None:
        self.radial, self.angular = tuple(radial), tuple(angular)
        radial_factors = orthonormal_radial(radial, bits)
        self.radial_transform = radial_factors.transform
        self._angular_factors = angular_factors
        self.factors = Factors(
            LAYOUT, radial_factors.matrices, angular_factors.matrices, bits, angular_factors.panels
        )

    def pencil(self, mask: Mask) -> KroneckerPencil:
        return KroneckerPencil(self.factors, mask)

    def expansion(self, states: Sequence[tuple[Eigenstate, Mask]]) -> Expansion:
        """States of rising size as one expansion in angular monomials."""
        rows, columns = states[-1][1].shape
        solutions = []
        for state, mask in states:
            matrix = balls.zeros(*mask.shape)
            matrix[mask] = state.vector
            with working_precision(self.factors.bits + self._angular_factors.monomial_bits):
                solutions.append(state.solution(self._angular_factors.to_monomials(matrix)))
        transform = self.radial_transform[:rows, :rows]
        exponent = states[-1][0].exponent
        return Expansion(
            exponent, self.radial[:rows], transform, self.angular[:columns], tuple(solutions)
        )
