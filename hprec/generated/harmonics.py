"""Generated from derivations/two_electron/harmonics.py. Do not edit."""

import math

from hprec.numerics.arithmetic import Arithmetic
from hprec.numerics.precision import Number


def generating_average(arithmetic: Arithmetic, L: int, unnatural: int, p: Number, q: Number, x: Number, y: Number) -> Number:
    """The sum of C(k1 + k2, k) C(k1 + k2, l) p^k q^l times the average of Y_k* Y_l."""
    p = arithmetic.number(p)
    q = arithmetic.number(q)
    x = arithmetic.number(x)
    y = arithmetic.number(y)
    return arithmetic.number(arithmetic.number(arithmetic.number(2)**L * (arithmetic.number((x - y) * (x + y) * (y - 1) * (y + 1)) / (4 * L**2) if unnatural == 1 else 1) * math.factorial(L)**2 * sum((arithmetic.number(-1)**m * arithmetic.number((arithmetic.number(p**2 * x**2) / 4 - arithmetic.number(p**2 * x) / 2 + arithmetic.number(p**2) / 4 + arithmetic.number(p * x**2) / 2 - p * y**2 + arithmetic.number(p) / 2 + arithmetic.number(x**2) / 4 + arithmetic.number(x) / 2 + (arithmetic.number(1) / 4)) * (arithmetic.number(q**2 * x**2) / 4 - arithmetic.number(q**2 * x) / 2 + arithmetic.number(q**2) / 4 + arithmetic.number(q * x**2) / 2 - q * y**2 + arithmetic.number(q) / 2 + arithmetic.number(x**2) / 4 + arithmetic.number(x) / 2 + (arithmetic.number(1) / 4)))**m * arithmetic.number(arithmetic.number(p * q * x**2) / 4 - arithmetic.number(p * q * x) / 2 + arithmetic.number(p * q) / 4 + arithmetic.number(p * x**2) / 4 - arithmetic.number(p * y**2) / 2 + arithmetic.number(p) / 4 + arithmetic.number(q * x**2) / 4 - arithmetic.number(q * y**2) / 2 + arithmetic.number(q) / 4 + arithmetic.number(x**2) / 4 + arithmetic.number(x) / 2 + (arithmetic.number(1) / 4))**(L - 2 * m - unnatural) * math.comb(L, m) * math.comb(L - 2 * m, unnatural) * math.comb(2 * L - 2 * m, L) for m in range(0, ((L - unnatural) // (2)) + 1)), arithmetic.number(0))) / math.factorial(2 * L + 1))
