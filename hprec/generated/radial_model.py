"""Generated from derivations/two_electron/radial_model.py. Do not edit."""

from collections.abc import Callable

from hprec.numerics.arithmetic import Arithmetic
from hprec.numerics.precision import Number


def residual_coefficient(arithmetic: Arithmetic, coefficient: Callable[..., Number], p: int, j: int, b: int, Z: Number, alpha: Number, energy: Number) -> Number:
    """The coefficient of s^p (ln s)^j exp(-s/2) x^b in (s^2 - t^2)(H - E) psi."""
    Z = arithmetic.number(Z)
    alpha = arithmetic.number(alpha)
    energy = arithmetic.number(energy)
    return arithmetic.number(-alpha**2 * (-2 * b + p) * (p + 3) * coefficient(p, j, b) - alpha**2 * (b + 1) * (b + 2) * coefficient(p, j, b + 2) - alpha**2 * (j + 1) * (j + 2) * coefficient(p, j + 2, b) + alpha**2 * (j + 1) * (j + 2) * coefficient(p, j + 2, b - 2) - alpha**2 * (j + 1) * (-2 * b + 2 * p + 3) * coefficient(p, j + 1, b) + alpha**2 * (j + 1) * (-2 * b + 2 * p + 3) * coefficient(p, j + 1, b - 2) + alpha**2 * (j + 1) * coefficient(p - 1, j + 1, b) - alpha**2 * (j + 1) * coefficient(p - 1, j + 1, b - 2) + alpha**2 * (-b + p + 1) * (-b + p + 2) * coefficient(p, j, b - 2) - alpha**2 * (-b + p + 1) * coefficient(p - 1, j, b - 2) + alpha * (-4 * Z - alpha * b + alpha * p + alpha + 2) * coefficient(p - 1, j, b) - 2 * alpha * coefficient(p - 1, j, b - 1) - arithmetic.number((alpha**2 + 4 * energy) * coefficient(p - 2, j, b)) / 4 + arithmetic.number((alpha**2 + 4 * energy) * coefficient(p - 2, j, b - 2)) / 4)
