"""What a user would write: dense Hylleraas matrices, and inverse iteration with `arb_mat.solve`.

`python dense_baseline.py ORDER` prints helium's energy. The baseline is given a good exponent and
shift, and does nothing to find out how many of its digits hold.
"""

import sys
from functools import cache

from flint import arb, arb_mat, ctx

ctx.prec = 256
CHARGE, SHIFT = 2, arb("-2.904")


@cache
def integral(a: int, b: int, c: int) -> arb:
    """Of s^a t^b u^c exp(-s). Where it would diverge, its coefficient is zero."""
    if b < 0 or b + c < -1 or a + b + c < -2:
        return arb(0)
    return arb.fac_ui(a + b + c + 2) / ((b + 1) * (b + c + 2))


def elements(bra: tuple[int, int, int], ket: tuple[int, int, int]) -> tuple[arb, arb, arb]:
    """Overlap, kinetic and potential energy of s^l t^m u^n exp(-s/2), by Hylleraas' functional."""
    (l1, m1, n1), (l2, m2, n2) = bra, ket
    l, m, n = l1 + l2, m1 + m2, n1 + n2

    def volume(a: int, b: int, c: int) -> arb:
        return integral(a + 2, b, c + 1) - integral(a, b + 2, c + 1)

    overlap = volume(l, m, n)
    kinetic = l1 * l2 * volume(l - 2, m, n) - l * volume(l - 1, m, n) / 2 + overlap / 4
    kinetic += m1 * m2 * volume(l, m - 2, n) + n1 * n2 * volume(l, m, n - 2)
    kinetic += (l1 * n2 + l2 * n1) * (integral(l, m, n + 1) - integral(l, m + 2, n - 1))
    kinetic -= n * (integral(l + 1, m, n + 1) - integral(l + 1, m + 2, n - 1)) / 2
    kinetic += (m1 * n2 + m2 * n1) * (integral(l + 2, m, n - 1) - integral(l, m, n + 1))
    return overlap, kinetic, volume(l, m, n - 1) - 4 * CHARGE * integral(l + 1, m, n + 1)


def energy(order: int) -> arb:
    indices = range(order + 1)
    basis = [(l, 2 * m, n) for l in indices for m in indices for n in indices if l + m + n <= order]
    size, exponent = len(basis), arb(17 + order) / 5
    h, s = arb_mat(size, size), arb_mat(size, size)
    for i, bra in enumerate(basis):
        for k, ket in enumerate(basis[: i + 1]):
            overlap, kinetic, potential = elements(bra, ket)
            s[i, k] = s[k, i] = overlap
            h[i, k] = h[k, i] = exponent * (exponent * kinetic + potential)
    shifted, vector, previous = h - s * SHIFT, arb_mat(size, 1, [1] + [0] * (size - 1)), arb(0)
    while True:
        vector = shifted.solve(s * vector, algorithm="approx").mid()
        row = vector.transpose()
        quotient = ((row * (h * vector))[0, 0] / (row * (s * vector))[0, 0]).mid()
        if abs(quotient - previous) < 1e-11:
            return quotient
        previous = quotient


if __name__ == "__main__":
    print(energy(int(sys.argv[1])).str(16, radius=False))
