"""Gauss-Legendre panels in doubles. They steer the search for orbitals, and give no final digit."""

from typing import Any

import numpy as np
from numpy.polynomial import legendre

#: A NumPy array, of doubles or of FLINT balls.
Array = Any

POINTS = 16

_NODES, _WEIGHTS = legendre.leggauss(POINTS)
_TO_SERIES = np.linalg.inv(legendre.legvander(_NODES, POINTS - 1))
_SLOPE = legendre.legvander(_NODES, POINTS - 2) @ legendre.legder(_TO_SERIES)
_FROM_LEFT = legendre.legvander(_NODES, POINTS) @ legendre.legint(_TO_SERIES, lbnd=-1)


class RadialGrid:
    """Functions of r are columns of values at `radii`."""

    def __init__(self, edges: Array) -> None:
        self._half_widths = np.diff(edges)[:, None, None] / 2
        self.radii = (edges[:-1, None] + self._half_widths[:, 0] * (1 + _NODES)).ravel()
        self.weights = (self._half_widths[:, 0] * _WEIGHTS).ravel()

    def matrix(self, left: Array, potential: Array, right: Array) -> Array:
        """The integrals of a potential between two sets of functions."""
        return left.T @ ((self.weights * potential)[:, None] * right)

    def core_hamiltonian(self, functions: Array, l: int, charge: float) -> Array:
        """Kinetic energy and nuclear attraction between functions P = r R."""
        slopes = (_SLOPE @ self._panels(functions) / self._half_widths).reshape(functions.shape)
        potential = l * (l + 1) / (2 * self.radii**2) - charge / self.radii
        return self.matrix(slopes, 0.5, slopes) + self.matrix(functions, potential, functions)

    def potential(self, k: int, densities: Array) -> Array:
        """The integral over r' of r<^k / r>^(k+1) times each density."""
        r = self.radii[:, None]
        columns = densities.reshape(len(r), -1)
        inside = self._running_integral(columns * r**k, self._half_widths)
        outside = self._running_integral((columns / r ** (k + 1))[::-1], self._half_widths[::-1])
        return (inside / r ** (k + 1) + outside[::-1] * r**k).reshape(densities.shape)

    def _panels(self, columns: Array) -> Array:
        return columns.reshape(len(self._half_widths), POINTS, -1)

    def _running_integral(self, columns: Array, half_widths: Array) -> Array:
        panels = self._panels(columns) * half_widths
        running = _FROM_LEFT @ panels
        running[1:] += np.cumsum(_WEIGHTS @ panels[:-1], axis=0)[:, None, :]
        return running.reshape(columns.shape)
