"""Newton's method for orbitals, in doubles: it finds the minimum, and its curvature there.

The energy is the lowest root of H over the configurations. An orbital may move into the empty
space of its l, or rotate into another orbital of that l. A rotation of two closed subshells changes
nothing and is left out. Steps are damped until they lower the energy.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import combinations, product

import numpy as np

from hprec.errors import ConvergenceError
from hprec.notation.subshells import Subshell
from hprec.orbitals.radial.basis import RadialBasis
from hprec.orbitals.radial.grid import Array
from hprec.orbitals.scf.configurations import EnergyExpression, Integral, Repulsion

MOST_STEPS = 200
LONGEST_STEP = 0.4
#: Closer to the minimum than this, the search hands over to high precision.
SHORT_STEP = 1e-7

Vectors = dict[Subshell, Array]


def orthonormalised(vectors: Vectors, active: Sequence[Subshell]) -> Vectors:
    """Schmidt's process on the active vectors, after the frozen ones, in doubles or balls."""
    done = {shell: vector for shell, vector in vectors.items() if shell not in active}
    for shell in sorted(active):
        vector = vectors[shell]
        for other in 2 * [other for other in done if other.l == shell.l]:
            vector = vector - done[other] * (done[other] @ vector)
        done[shell] = vector / (vector @ vector) ** 0.5
    return done


@dataclass(frozen=True)
class _Point:
    """The energy at some orbitals, with what its derivatives need."""

    vectors: Vectors
    functions: Vectors
    roots: Array
    states: Array


class OrbitalSearch:
    def __init__(
        self,
        basis: RadialBasis,
        charge: float,
        expansion: EnergyExpression,
        active: Sequence[Subshell],
    ) -> None:
        self.expansion, self.active, self.grid = expansion, list(active), basis.grid
        self.matrices = {key: m.astype(float) for key, m in expansion.coefficients().items()}
        self.values = {shell.l: basis.on_grid(shell.l) for shell in expansion.subshells}
        self.core = {l: self.grid.core_hamiltonian(f, l, charge) for l, f in self.values.items()}
        ends = np.cumsum([0, *(len(self.core[shell.l]) for shell in active)])
        self.rows = {shell: slice(ends[i], ends[i + 1]) for i, shell in enumerate(active)}
        self.size = int(ends[-1])

    def closed_pairs(self) -> list[tuple[Subshell, Subshell]]:
        closed = filter(self.expansion.is_closed, self.active)
        return [(a, b) for a, b in combinations(closed, 2) if a.l == b.l]

    def minimise(self, start: Vectors) -> tuple[Vectors, bool, Callable[[Array], Array]]:
        """The orbitals, whether they moved, and the map from a residual to its Newton step."""
        point, shift = self._point(orthonormalised(start, self.active)), 0.0
        for count in range(MOST_STEPS):
            gradient, hessian, tangents, metric = self._derivatives(point)
            shift = shift / 8 if shift > 1e-4 else 0.0
            while True:
                inverse = _inverse_if_positive(hessian + shift * metric)
                if inverse is not None:
                    step = -tangents @ (inverse @ (tangents.T @ gradient))
                    length = np.linalg.norm(step)
                    if not shift and length < SHORT_STEP:
                        break
                    moved = {a: point.vectors[a] + step[rows] for a, rows in self.rows.items()}
                    trial = self._point(orthonormalised(point.vectors | moved, self.active))
                    # The gain of a very short step is lost in rounding.
                    if length < 1e-4 or (length < LONGEST_STEP and trial.roots[0] < point.roots[0]):
                        break
                shift = max(4 * shift, 1e-5)
                if shift > 1e30:
                    raise ConvergenceError("the search for orbitals found no way downhill")
            if shift or length >= SHORT_STEP:
                point = trial
            elif (tidied := self._canonical(point, gradient)) is not None:
                point = self._point(tidied)
            else:
                return point.vectors, count > 0, _newton_step(tangents, inverse)
        raise ConvergenceError(f"the orbitals did not converge in {MOST_STEPS} Newton steps")

    def orbital_energies(self, vectors: Vectors) -> dict[Subshell, float]:
        point = self._point(vectors)
        gradient, occupations = self._derivatives(point)[0], self._occupations(point)
        return {
            a: vectors[a] @ gradient[rows] / (2 * occupations[a]) for a, rows in self.rows.items()
        }

    def _occupations(self, point: _Point) -> dict[Subshell, float]:
        return {a: point.states[:, 0] ** 2 @ self.expansion.electrons_in(a) for a in self.active}

    def _point(self, vectors: Vectors) -> _Point:
        functions = {shell: self.values[shell.l] @ vector for shell, vector in vectors.items()}

        def value(integral: Integral) -> Array:
            if isinstance(integral, Subshell):
                return vectors[integral] @ self.core[integral.l] @ vectors[integral]
            k, (a, b), (c, d) = integral
            potential = self.grid.potential(k, functions[c] * functions[d])
            return self.grid.weights @ (functions[a] * functions[b] * potential)

        hamiltonian = sum(value(integral) * matrix for integral, matrix in self.matrices.items())
        return _Point(vectors, functions, *np.linalg.eigh(hamiltonian))

    def _derivatives(self, point: _Point) -> tuple[Array, Array, Array, Array]:
        """The gradient; and the Hessian, the allowed directions and a metric for damping."""
        # Column j is the gradient of H between the lowest root and root j.
        gradients = np.zeros((self.size, len(point.roots)))
        hessian = np.zeros((self.size, self.size))
        local: dict[tuple[Subshell, Subshell], Array] = defaultdict(float)
        exchange: dict[tuple[int, Subshell, Subshell, Subshell, Subshell], float] = defaultdict(
            float
        )
        for integral, matrix in self.matrices.items():
            weights = point.states.T @ matrix @ point.states[:, 0]
            if isinstance(integral, Repulsion):
                k, first, second = integral
                for own, (c, d) in (first, second), (second, first):
                    potential = self.grid.potential(k, point.functions[c] * point.functions[d])
                    for a, b in own, own[::-1]:
                        if a in self.rows:
                            acted = self.grid.weights * potential * point.functions[b]
                            gradients[self.rows[a]] += np.outer(acted @ self.values[a.l], weights)
                            local[a, b] = local[a, b] + weights[0] * potential
                            for pair in (c, d), (d, c):
                                exchange[k, a, b, *pair] += weights[0]
            elif integral in self.rows:
                rows, core = self.rows[integral], self.core[integral.l]
                gradients[rows] += np.outer(2 * core @ point.vectors[integral], weights)
                hessian[rows, rows] += 2 * weights[0] * core
        for (a, b), potential in local.items():
            if b in self.rows:
                block = self.grid.matrix(self.values[a.l], potential, self.values[b.l])
                hessian[self.rows[a], self.rows[b]] += block
        for (k, a, b, c, d), weight in exchange.items():
            if c in self.rows and a <= c:
                induced = self.grid.potential(k, point.functions[d][:, None] * self.values[c.l])
                block = weight * self.grid.matrix(self.values[a.l], point.functions[b], induced)
                hessian[self.rows[a], self.rows[c]] += block * (1 if a == c else 2)
        gradient, couplings = gradients[:, 0], gradients[:, 1:]
        # The mixing of the configurations follows the orbitals, to second order.
        hessian -= 2 * (couplings / (point.roots[1:] - point.roots[0])) @ couplings.T
        for a, b in product(self.active, repeat=2):
            if a.l == b.l:
                multiplier = point.vectors[b] @ gradient[self.rows[a]]
                hessian[self.rows[a], self.rows[b]] -= multiplier * np.eye(len(self.core[a.l]))

        tangents = self._tangents(point.vectors)
        weighted = tangents.copy()
        for shell, occupation in self._occupations(point).items():
            weighted[self.rows[shell]] *= occupation + 1e-6
        projected = tangents.T @ hessian @ tangents
        metric = np.diag(np.sum(tangents * weighted, axis=0))
        return gradient, (projected + projected.T) / 2, tangents, metric

    def _tangents(self, vectors: Vectors) -> Array:
        blocks = []
        for shell, rows in self.rows.items():
            taken = np.column_stack([v for other, v in vectors.items() if other.l == shell.l])
            empty = np.linalg.qr(taken, mode="complete")[0][:, taken.shape[1] :]
            blocks.append(np.zeros((self.size, empty.shape[1])))
            blocks[-1][rows] = empty
        for a, b in combinations(self.active, 2):
            if a.l == b.l and (a, b) not in self.closed_pairs():
                blocks.append(np.zeros((self.size, 1)))
                blocks[-1][self.rows[a], 0], blocks[-1][self.rows[b], 0] = vectors[b], -vectors[a]
        return np.hstack(blocks)

    def _canonical(self, point: _Point, gradient: Array) -> Vectors | None:
        """Closed subshells made canonical, and all orbitals positive near the nucleus.

        None if they are so already.
        """
        vectors = dict(point.vectors)
        for l in self.values:
            if closed := [a for a in self.active if a.l == l and self.expansion.is_closed(a)]:
                columns = np.column_stack([vectors[a] for a in closed])
                multipliers = np.array([gradient[self.rows[a]] for a in closed]) @ columns
                rotation = np.linalg.eigh(multipliers + multipliers.T)[1]
                vectors |= dict(zip(closed, (columns @ rotation).T, strict=True))
        for shell in self.active:
            function = self.values[shell.l] @ vectors[shell]
            first_lobe = np.argmax(abs(function) > 0.01 * abs(function).max())
            vectors[shell] = vectors[shell] * np.sign(function[first_lobe])
        change = max(np.linalg.norm(vectors[a] - point.vectors[a]) for a in self.active)
        return vectors if change > 100 * SHORT_STEP else None


def _newton_step(tangents: Array, inverse: Array) -> Callable[[Array], Array]:
    return lambda residual: -tangents @ (inverse @ (tangents.T @ residual))


def _inverse_if_positive(matrix: Array) -> Array | None:
    diagonal = np.diag(matrix)
    if not np.all(diagonal > 0):
        return None
    scale = np.outer(diagonal, diagonal) ** -0.5
    try:
        np.linalg.cholesky(matrix * scale)
        return np.linalg.inv(matrix * scale) * scale
    except np.linalg.LinAlgError:
        return None
