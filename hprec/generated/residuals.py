"""Generated from derivations/two_electron/residuals.py. Do not edit."""

from collections.abc import Callable

from hprec.numerics.arithmetic import Arithmetic
from hprec.numerics.precision import Number


def radial_images(arithmetic: Arithmetic, s: Number, L: Number, p: Number, j: Number) -> dict[str, Number]:
    """Over s^p L^(j - 2) exp(-s/2), with L = ln s."""
    s = arithmetic.number(s)
    L = arithmetic.number(L)
    p = arithmetic.number(p)
    j = arithmetic.number(j)
    part0 = L**2
    part1 = s**2
    part2 = L * j
    part3 = p * part0
    part4 = part2 + part3
    part5 = part0 * s
    return {
        "curvature": arithmetic.number(2 * L * j * p + j**2 - j + p**2 * part0 + arithmetic.number(part0 * part1) / 4 - part2 * s - part3 * s - part4),
        "slope": arithmetic.number(part4 - arithmetic.number(part5) / 2),
        "value": arithmetic.number(part0),
        "potential": arithmetic.number(part5),
        "energy": arithmetic.number(part0 * part1),
    }


def exact_images(arithmetic: Arithmetic, x: Number, y: Number, b: Number, c: Number, Z: Number, alpha: Number, energy: Number) -> dict[str, Number]:
    """By image of f, the polynomial that goes with it, over x^(b - 2) y^(c - 2)."""
    x = arithmetic.number(x)
    y = arithmetic.number(y)
    b = arithmetic.number(b)
    c = arithmetic.number(c)
    Z = arithmetic.number(Z)
    alpha = arithmetic.number(alpha)
    energy = arithmetic.number(energy)
    part0 = alpha**2
    part1 = x**2
    part2 = part1 * y**3 * (x - 1) * (x + 1)
    part3 = y**2
    part4 = 2 * part3
    part5 = b * part3
    part6 = c * part1
    part7 = -part6
    part8 = part1 * part5
    part9 = part3 * part6
    part10 = part0 * y
    part11 = x**4
    part12 = c * part11
    part13 = 2 * b
    part14 = b**2 * part3
    part15 = c**2
    part16 = part1 * part15
    part17 = part11 * part15
    part18 = b * part4
    return {
        "curvature": arithmetic.number(part0 * part2),
        "slope": arithmetic.number(-2 * part1 * part10 * (part4 - part5 + part7 + part8 + part9)),
        "value": arithmetic.number(part10 * (part11 * part14 + part11 * part5 - part12 * part13 + part12 * part18 + part12 * part3 + part12 - part13 * part6 - part14 + part16 * part3 - part16 + part17 * part3 - part17 + part18 * part6 + part5 + part7 + 6 * part8 + 3 * part9)),
        "potential": arithmetic.number(-alpha * part1 * part3 * (4 * Z * y + part1 - 1)),
        "energy": arithmetic.number(energy * part2),
        "norm": arithmetic.number(-part2),
    }


def radial_model_images(arithmetic: Arithmetic, x: Number, y: Number, b: Number, c: Number, Z: Number, alpha: Number, energy: Number) -> dict[str, Number]:
    """By image of f, the polynomial that goes with it, over x^(b - 2) y^(c - 2)."""
    x = arithmetic.number(x)
    y = arithmetic.number(y)
    b = arithmetic.number(b)
    c = arithmetic.number(c)
    Z = arithmetic.number(Z)
    alpha = arithmetic.number(alpha)
    energy = arithmetic.number(energy)
    part0 = x - 1
    part1 = part0 * (x + 1)
    part2 = x**2
    part3 = y**2
    part4 = alpha**2 * part3
    part5 = part2 * part4
    part6 = -b
    part7 = x**4
    part8 = part2 * part3
    part9 = part1 * part8
    return {
        "curvature": arithmetic.number(part1 * part5),
        "slope": arithmetic.number(-2 * part5 * (b * part2 + part6 + 2)),
        "value": arithmetic.number(b * part4 * (b * part7 + 6 * part2 + part6 + part7 + 1)),
        "potential": arithmetic.number(-2 * alpha * part8 * (2 * Z + part0)),
        "energy": arithmetic.number(energy * part9),
        "norm": arithmetic.number(-part9),
    }


def exact_moment(arithmetic: Arithmetic, triangle: Callable[..., Number], folded: Callable[..., Number], b: Number, c: Number) -> Number:
    """The integral of x^b y^c / (y (1 - x^2)) over the triangle."""
    b = arithmetic.number(b)
    c = arithmetic.number(c)
    return arithmetic.number(arithmetic.number(folded(b, c - 1)) / 2 + arithmetic.number(triangle(b, c - 1)) / 2)
