"""Generated from derivations/two_electron/factors.py. Do not edit."""

from collections.abc import Callable

from hprec.numerics.arithmetic import Arithmetic
from hprec.numerics.precision import Number


def radial_factors(arithmetic: Arithmetic, moment: Callable[..., Number], p1: Number, j1: int, p2: Number, j2: int) -> tuple[Number, ...]:
    """The radial factors: overlap, potential, slope, cross, centrifugal."""
    p1 = arithmetic.number(p1)
    p2 = arithmetic.number(p2)
    return (
        arithmetic.number(moment(p1 + p2 + 5, j1 + j2)),
        arithmetic.number(moment(p1 + p2 + 4, j1 + j2)),
        arithmetic.number(j1 * j2 * moment(p1 + p2 + 3, j1 + j2 - 2) + p1 * p2 * moment(p1 + p2 + 3, j1 + j2) - arithmetic.number((j1 + j2) * moment(p1 + p2 + 4, j1 + j2 - 1)) / 2 - arithmetic.number((p1 + p2) * moment(p1 + p2 + 4, j1 + j2)) / 2 + (j1 * p2 + j2 * p1) * moment(p1 + p2 + 3, j1 + j2 - 1) + arithmetic.number(moment(p1 + p2 + 5, j1 + j2)) / 4),
        arithmetic.number(arithmetic.number((j1 - j2) * moment(p1 + p2 + 3, j1 + j2 - 1)) / 2 + arithmetic.number((p1 - p2) * moment(p1 + p2 + 3, j1 + j2)) / 2),
        arithmetic.number(moment(p1 + p2 + 3, j1 + j2)),
    )


def overlap_in_z(arithmetic: Arithmetic, b1: Number, b2: Number) -> tuple[Number, ...]:
    """Half of each term of the angular overlap factor: the integral over z."""
    b1 = arithmetic.number(b1)
    b2 = arithmetic.number(b2)
    part0 = b1 + b2
    return (
        arithmetic.number(arithmetic.number(part0 + 1)**(-1)),
        arithmetic.number(-arithmetic.number(1) / (part0 + 3)),
    )


def overlap_in_y(arithmetic: Arithmetic, d1: Number, d2: Number) -> tuple[Number, ...]:
    """Half of each term of the angular overlap factor: the integral over y."""
    d1 = arithmetic.number(d1)
    d2 = arithmetic.number(d2)
    part0 = d1 + d2
    return (
        arithmetic.number(arithmetic.number(part0 + 3)**(-1)),
        arithmetic.number(arithmetic.number(part0 + 5)**(-1)),
    )


def attraction_in_z(arithmetic: Arithmetic, b1: Number, b2: Number) -> tuple[Number, ...]:
    """Half of each term of the angular attraction factor: the integral over z."""
    b1 = arithmetic.number(b1)
    b2 = arithmetic.number(b2)
    return (
        arithmetic.number(-arithmetic.number(4) / (b1 + b2 + 1)),
    )


def attraction_in_y(arithmetic: Arithmetic, d1: Number, d2: Number) -> tuple[Number, ...]:
    """Half of each term of the angular attraction factor: the integral over y."""
    d1 = arithmetic.number(d1)
    d2 = arithmetic.number(d2)
    return (
        arithmetic.number(arithmetic.number(d1 + d2 + 3)**(-1)),
    )


def repulsion_in_z(arithmetic: Arithmetic, b1: Number, b2: Number) -> tuple[Number, ...]:
    """Half of each term of the angular repulsion factor: the integral over z."""
    b1 = arithmetic.number(b1)
    b2 = arithmetic.number(b2)
    part0 = b1 + b2
    return (
        arithmetic.number(arithmetic.number(part0 + 1)**(-1)),
        arithmetic.number(-arithmetic.number(1) / (part0 + 3)),
    )


def repulsion_in_y(arithmetic: Arithmetic, d1: Number, d2: Number) -> tuple[Number, ...]:
    """Half of each term of the angular repulsion factor: the integral over y."""
    d1 = arithmetic.number(d1)
    d2 = arithmetic.number(d2)
    part0 = d1 + d2
    return (
        arithmetic.number(arithmetic.number(part0 + 2)**(-1)),
        arithmetic.number(arithmetic.number(part0 + 4)**(-1)),
    )


def cross_in_z(arithmetic: Arithmetic, b1: Number, b2: Number) -> tuple[Number, ...]:
    """Half of each term of the angular cross factor: the integral over z."""
    b1 = arithmetic.number(b1)
    b2 = arithmetic.number(b2)
    part0 = b1 + b2
    part1 = arithmetic.number(part0 + 3)**(-1)
    part2 = arithmetic.number(part0 + 1)**(-1)
    return (
        arithmetic.number(-b1 * part1 + b1 * part2 + b2 * part1 - b2 * part2),
        arithmetic.number(-part1),
    )


def cross_in_y(arithmetic: Arithmetic, d1: Number, d2: Number) -> tuple[Number, ...]:
    """Half of each term of the angular cross factor: the integral over y."""
    d1 = arithmetic.number(d1)
    d2 = arithmetic.number(d2)
    part0 = d1 + d2
    part1 = arithmetic.number(part0 + 3)**(-1)
    part2 = arithmetic.number(part0 + 5)**(-1)
    return (
        arithmetic.number(part1),
        arithmetic.number(-d1 * part1 + d1 * part2 + d2 * part1 - d2 * part2),
    )


def centrifugal_in_z(arithmetic: Arithmetic, b1: Number, b2: Number) -> tuple[Number, ...]:
    """Half of each term of the angular centrifugal factor: the integral over z."""
    b1 = arithmetic.number(b1)
    b2 = arithmetic.number(b2)
    return (
        arithmetic.number(-arithmetic.number(b1 * b2) / (b1 + b2 + 1) + (0 if b1 * b2 == 0 else arithmetic.number(b1 * b2) / (b1 + b2 - 1))),
        arithmetic.number(arithmetic.number(b1 + b2 + 1)**(-1)),
        arithmetic.number(-arithmetic.number(b1 * b2) / (b1 + b2 + 3) + arithmetic.number(b1 * b2) / (b1 + b2 + 1) - arithmetic.number(2 * b1) / (b1 + b2 + 3) + arithmetic.number(2 * b1) / (b1 + b2 + 1) - arithmetic.number(2 * b2) / (b1 + b2 + 3) + arithmetic.number(2 * b2) / (b1 + b2 + 1)),
        arithmetic.number(arithmetic.number(2) / (b1 + b2 + 3)),
    )


def centrifugal_in_y(arithmetic: Arithmetic, d1: Number, d2: Number) -> tuple[Number, ...]:
    """Half of each term of the angular centrifugal factor: the integral over y."""
    d1 = arithmetic.number(d1)
    d2 = arithmetic.number(d2)
    part0 = d1 + d2
    part1 = arithmetic.number(part0 + 1)**(-1)
    part2 = arithmetic.number(part0 + 3)**(-1)
    part3 = arithmetic.number(part0 + 5)**(-1)
    part4 = d1 * part3
    return (
        arithmetic.number(part1),
        arithmetic.number(d1 * d2 * part1 - d1 * d2 * part2),
        arithmetic.number(part2),
        arithmetic.number(arithmetic.number(d1 * d2 * part2) / 2 + d1 * part2 + d2 * part2 - d2 * part3 - arithmetic.number(d2 * part4) / 2 - part4),
    )
