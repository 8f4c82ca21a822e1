"""Koga's search for the N terms s^l t^m that give the lowest radial energy (Eq. 3).

If psi is the state in a large pool of terms, a function phi near it lies higher by
|(H - E S)^(1/2) (phi - psi)|^2. So the search is a sparse least-squares fit of psi, which
doubles can do. It only chooses the terms; their energy comes from the eigensolver.
"""

from fractions import Fraction

import numpy as np

from hprec.notation.numbers import whole_number
from hprec.numerics import balls
from hprec.numerics.balls import Balls, Doubles
from hprec.numerics.linalg.sparse_fit import best_subset
from hprec.numerics.precision import working_precision
from hprec.runtime.progress import progress
from hprec.two_electron.basis.angular_bases import CholeskyAngular
from hprec.two_electron.basis.angular_factors import hamiltonian_integrands
from hprec.two_electron.basis.named import Monomial
from hprec.two_electron.problem import Problem
from hprec.two_electron.solve.pencils import ProductBasis, energy_shift

MAX_TERMS = 60

_BITS = 200
# The exponents tried, in units of Z / n.
_EXPONENTS = (0.5, 0.8, 1.1, 1.3, 1.5, 1.6, 1.7, 1.8, 2.0)


def best_terms(count: int, problem: Problem) -> list[Monomial]:
    """The best terms found by a seeded search. Nothing proves that there are no better."""
    count = whole_number(count, "the number of terms (order)", problem.state.root + 1, MAX_TERMS)
    parity = problem.state.exchange
    radial = [(p, 0) for p in range(parity, 7 + count // 4 + problem.state.shell)]
    angular = [(b, 0, 0) for b in range(parity, 8 + count // 4 + 2 * problem.state.shell)]
    factors = CholeskyAngular(angular, problem.state, hamiltonian_integrands(problem), _BITS)
    basis = ProductBasis(radial, factors, _BITS)
    pool = [Monomial(p - b, b, 0) for b, _, _ in angular for p, _ in radial]
    candidates = np.kron(*(_inverse(side.orthonormal.transform) for side in (factors, basis))).T
    pencil = basis.pencil(np.ones((len(radial), len(angular)), bool))

    def fit(scale: float, restarts: int) -> tuple[float, list[int], float]:
        exponent = Fraction(scale) * problem.charge / problem.state.shell
        shift = energy_shift(problem, exponent)
        h, s = pencil.in_doubles(float(1 / exponent), shift).apply(np.eye(len(pool)))
        # In modes with H + shift S = 1, H - E S is diagonal: 1 - ratio / (the state's ratio).
        lower = np.linalg.cholesky(h + shift * s)
        inverse = np.linalg.inv(lower)
        ratios, modes = np.linalg.eigh(inverse @ s @ inverse.T)
        state = len(pool) - 1 - problem.state.root
        weights = np.sqrt(np.abs(1 - ratios / ratios[state]))
        weights[state] = 1
        columns = weights[:, None] * (modes.T @ lower.T @ candidates)
        misfit, chosen = best_subset(columns, np.eye(len(pool))[state], count, restarts)
        return float(exponent) ** 2 * ((1 + misfit) / ratios[state] - shift), chosen, scale

    fits = []
    with progress(
        f"{problem.title}, choosing {count} terms", len(_EXPONENTS) + 2, "searches"
    ) as report:
        for scale in _EXPONENTS:
            fits.append(fit(scale, restarts=10))
            report(len(fits), f"best energy {min(fits)[0]:.14g}")
        for _, _, scale in sorted(fits)[:2]:
            fits.append(fit(scale, restarts=150))
            report(len(fits), f"best energy {min(fits)[0]:.14g}")
    return sorted(
        (pool[place] for place in min(fits)[1]), key=lambda term: term.radial + term.angular
    )


def _inverse(transform: Balls) -> Doubles:
    """The monomials in terms of the orthonormal functions."""
    with working_precision(4 * _BITS):
        return balls.to_array(balls.to_matrix(transform).inv()).astype(float)
