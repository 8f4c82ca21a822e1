"""Generated from derivations/two_electron/multipoles.py. Do not edit."""

from collections.abc import Callable

from hprec.numerics.arithmetic import Arithmetic
from hprec.numerics.precision import Number


def dipole_radial(arithmetic: Arithmetic, moment: Callable[..., Number], p1: Number, j1: int, p2: Number, j2: int, decay: Number) -> dict[str, Number]:
    """Each goes with the angular part of its name."""
    p1 = arithmetic.number(p1)
    p2 = arithmetic.number(p2)
    decay = arithmetic.number(decay)
    return {
        "length": arithmetic.number(moment(p1 + p2 + 6, j1 + j2)),
        "value": arithmetic.number(moment(p1 + p2 + 4, j1 + j2)),
        "slope": arithmetic.number(-decay * moment(p1 + p2 + 5, j1 + j2) + j2 * moment(p1 + p2 + 4, j1 + j2 - 1) + p2 * moment(p1 + p2 + 4, j1 + j2)),
    }


def dipole_raising(arithmetic: Arithmetic, average: Callable[..., Number], x: Number, y: Number, b2: Number, c2: Number, k_ket: int, k_sum: int, unnatural: int) -> dict[str, Number]:
    """The angular integrands of a dipole element that raises L."""
    x = arithmetic.number(x)
    y = arithmetic.number(y)
    b2 = arithmetic.number(b2)
    c2 = arithmetic.number(c2)
    return {
        "length": arithmetic.number(-x**2 * y**3 * (x - 1) * (x + 1) * average(k_ket) - x**2 * y**3 * (x - 1) * (x + 1) * average(k_ket + 1)),
        "value": arithmetic.number(2 * x * y**3 * (x - 1) * (b2 * x - b2 + c2 * x + k_sum * x + 2 * unnatural * x) * average(k_ket) - 2 * x * y**3 * (x + 1) * (b2 * x + b2 + c2 * x + k_sum * x + 2 * unnatural * x) * average(k_ket + 1)),
        "slope": arithmetic.number(-2 * x**2 * y**3 * (x - 1) * average(k_ket) + 2 * x**2 * y**3 * (x + 1) * average(k_ket + 1)),
    }


def dipole_turning(arithmetic: Arithmetic, average: Callable[..., Number], x: Number, y: Number, b2: Number, c2: Number, k_ket: int, k_sum: int, unnatural: int) -> dict[str, Number]:
    """The angular integrands of a dipole element that keeps L."""
    x = arithmetic.number(x)
    y = arithmetic.number(y)
    b2 = arithmetic.number(b2)
    c2 = arithmetic.number(c2)
    return {
        "length": arithmetic.number(k_ket * x**2 * y**3 * (x - 1) * (x + 1) * average(k_ket - 1) + x**2 * y**3 * (k_ket - k_sum) * (x - 1) * (x + 1) * average(k_ket)),
        "value": arithmetic.number(-2 * k_ket * x * y**3 * (x - 1) * (b2 * x - b2 + c2 * x + k_sum * x + 2 * unnatural * x) * average(k_ket - 1) + 2 * x * y**3 * (k_ket - k_sum) * (x + 1) * (b2 * x + b2 + c2 * x + k_sum * x + 2 * unnatural * x) * average(k_ket)),
        "slope": arithmetic.number(2 * k_ket * x**2 * y**3 * (x - 1) * average(k_ket - 1) - 2 * x**2 * y**3 * (k_ket - k_sum) * (x + 1) * average(k_ket)),
    }


def dipole_charges(arithmetic: Arithmetic, Z: Number, inverse_mass: Number) -> tuple[Number, ...]:
    """The coefficient of each Y_k in the ion's dipole."""
    Z = arithmetic.number(Z)
    inverse_mass = arithmetic.number(inverse_mass)
    part0 = -arithmetic.number((Z * inverse_mass + 1)) / (2 * inverse_mass + 1)
    return (
        arithmetic.number(part0),
        arithmetic.number(part0),
    )


def quadrupole_charges(arithmetic: Arithmetic, Z: Number, inverse_mass: Number) -> tuple[Number, ...]:
    """The coefficient of each Y_k in the ion's quadrupole."""
    Z = arithmetic.number(Z)
    inverse_mass = arithmetic.number(inverse_mass)
    part0 = 2 * inverse_mass
    part1 = part0 + 1
    part2 = arithmetic.number(part1)**(-2)
    part3 = inverse_mass**2
    part4 = part2 * (Z * part3 - part1 - 2 * part3)
    return (
        arithmetic.number(part4),
        arithmetic.number(part0 * part2 * (Z * inverse_mass + part0 + 2)),
        arithmetic.number(part4),
    )
