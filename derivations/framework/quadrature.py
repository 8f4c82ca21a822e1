"""Numerical integration in doubles, to check closed forms against their defining integrals."""

from collections.abc import Callable
from typing import Any

import numpy as np


def unit_rule(points: int) -> tuple[Any, Any]:
    """Gauss-Legendre nodes and weights on (0, 1)."""
    nodes, weights = np.polynomial.legendre.leggauss(points)
    return (nodes + 1) / 2, weights / 2


def half_line_rule() -> tuple[Any, Any]:
    """Nodes and weights on (0, infinity): the trapezoid rule in ln s, which suits logarithms."""
    step = 1 / 12
    nodes = np.exp(np.arange(-18, 5.5, step))
    return nodes, nodes * step


def gauss_integral(integrand: Callable[..., Any], points: int = 40) -> float:
    """The integral of f(s, y, z) over s > 0 and the unit square, for f that takes arrays."""
    (s, s_weights), (unit, weights) = half_line_rule(), unit_rule(points)
    values = integrand(*np.meshgrid(s, unit, unit, indexing="ij"))
    return float(np.einsum("ijk,i,j,k", values, s_weights, weights, weights))
