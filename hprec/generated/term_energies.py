"""Generated from derivations/orbitals/term_energies.py. Do not edit."""

from hprec.numerics.arithmetic import Arithmetic
from hprec.numerics.precision import Number


def energy_1s1_2S(arithmetic: Arithmetic, I_1s: Number) -> Number:
    """The energy of 1s1 2S."""
    I_1s = arithmetic.number(I_1s)
    return arithmetic.number(I_1s)


def energy_1s2_1S(arithmetic: Arithmetic, I_1s: Number, F0_1s_1s: Number) -> Number:
    """The energy of 1s2 1S."""
    I_1s = arithmetic.number(I_1s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    return arithmetic.number(F0_1s_1s + 2 * I_1s)


def energy_1s2_2s1_2S(arithmetic: Arithmetic, I_1s: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2s: Number, G0_1s_2s: Number) -> Number:
    """The energy of 1s2 2s1 2S."""
    I_1s = arithmetic.number(I_1s)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    return arithmetic.number(F0_1s_1s + 2 * F0_1s_2s - G0_1s_2s + 2 * I_1s + I_2s)


def energy_1s2_2p1_2P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number) -> Number:
    """The energy of 1s2 2p1 2P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    return arithmetic.number(F0_1s_1s + 2 * F0_1s_2p - arithmetic.number(G1_1s_2p) / 3 + 2 * I_1s + I_2p)


def energy_1s2_2s2_1S(arithmetic: Arithmetic, I_1s: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2s_2s: Number) -> Number:
    """The energy of 1s2 2s2 1S."""
    I_1s = arithmetic.number(I_1s)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    return arithmetic.number(F0_1s_1s + 4 * F0_1s_2s + F0_2s_2s - 2 * G0_1s_2s + 2 * I_1s + 2 * I_2s)


def energy_1s2_2p2_1S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_2p_2p: Number, F2_2p_2p: Number) -> Number:
    """The energy of 1s2 2p2 1S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    return arithmetic.number(F0_1s_1s + 4 * F0_1s_2p + F0_2p_2p + arithmetic.number(2 * F2_2p_2p) / 5 - arithmetic.number(2 * G1_1s_2p) / 3 + 2 * I_1s + 2 * I_2p)


def coupling_1s2_2s2_with_1s2_2p2_1S(arithmetic: Arithmetic, G1_2s_2p: Number) -> Number:
    """H between 1s2 2s2 and 1s2 2p2 in 1S."""
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(arithmetic.number(arithmetic.sqrt(3) * G1_2s_2p) / 3)


def energy_1s2_2p2_3P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_2p_2p: Number, F2_2p_2p: Number) -> Number:
    """The energy of 1s2 2p2 3P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    return arithmetic.number(F0_1s_1s + 4 * F0_1s_2p + F0_2p_2p - arithmetic.number(F2_2p_2p) / 5 - arithmetic.number(2 * G1_1s_2p) / 3 + 2 * I_1s + 2 * I_2p)


def energy_1s2_2p2_1D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_2p_2p: Number, F2_2p_2p: Number) -> Number:
    """The energy of 1s2 2p2 1D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    return arithmetic.number(F0_1s_1s + 4 * F0_1s_2p + F0_2p_2p + arithmetic.number(F2_2p_2p) / 25 - arithmetic.number(2 * G1_1s_2p) / 3 + 2 * I_1s + 2 * I_2p)


def energy_1s2_2s1_2p1_3P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p1 3P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 2 * F0_1s_2p + 2 * F0_1s_2s + F0_2s_2p - G0_1s_2s - arithmetic.number(G1_1s_2p) / 3 - arithmetic.number(G1_2s_2p) / 3 + 2 * I_1s + I_2p + I_2s)


def energy_1s2_2s1_2p1_1P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p1 1P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 2 * F0_1s_2p + 2 * F0_1s_2s + F0_2s_2p - G0_1s_2s - arithmetic.number(G1_1s_2p) / 3 + arithmetic.number(G1_2s_2p) / 3 + 2 * I_1s + I_2p + I_2s)


def energy_1s2_2s1_2p2_4P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p2 4P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 4 * F0_1s_2p + 2 * F0_1s_2s + F0_2p_2p + 2 * F0_2s_2p - arithmetic.number(F2_2p_2p) / 5 - G0_1s_2s - arithmetic.number(2 * G1_1s_2p) / 3 - arithmetic.number(2 * G1_2s_2p) / 3 + 2 * I_1s + 2 * I_2p + I_2s)


def energy_1s2_2s1_2p2_2D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p2 2D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 4 * F0_1s_2p + 2 * F0_1s_2s + F0_2p_2p + 2 * F0_2s_2p + arithmetic.number(F2_2p_2p) / 25 - G0_1s_2s - arithmetic.number(2 * G1_1s_2p) / 3 - arithmetic.number(G1_2s_2p) / 3 + 2 * I_1s + 2 * I_2p + I_2s)


def energy_1s2_2s1_2p2_2P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p2 2P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 4 * F0_1s_2p + 2 * F0_1s_2s + F0_2p_2p + 2 * F0_2s_2p - arithmetic.number(F2_2p_2p) / 5 - G0_1s_2s - arithmetic.number(2 * G1_1s_2p) / 3 + arithmetic.number(G1_2s_2p) / 3 + 2 * I_1s + 2 * I_2p + I_2s)


def energy_1s2_2s1_2p2_2S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p2 2S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 4 * F0_1s_2p + 2 * F0_1s_2s + F0_2p_2p + 2 * F0_2s_2p + arithmetic.number(2 * F2_2p_2p) / 5 - G0_1s_2s - arithmetic.number(2 * G1_1s_2p) / 3 - arithmetic.number(G1_2s_2p) / 3 + 2 * I_1s + 2 * I_2p + I_2s)


def energy_1s2_2s2_2p1_2P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number) -> Number:
    """The energy of 1s2 2s2 2p1 2P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    return arithmetic.number(F0_1s_1s + 2 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_2s_2p + F0_2s_2s - 2 * G0_1s_2s - arithmetic.number(G1_1s_2p) / 3 - arithmetic.number(G1_2s_2p) / 3 + 2 * I_1s + I_2p + 2 * I_2s)


def energy_1s2_2p3_2P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_2p_2p: Number) -> Number:
    """The energy of 1s2 2p3 2P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    return arithmetic.number(F0_1s_1s + 6 * F0_1s_2p + 3 * F0_2p_2p - G1_1s_2p + 2 * I_1s + 3 * I_2p)


def coupling_1s2_2s2_2p1_with_1s2_2p3_2P(arithmetic: Arithmetic, G1_2s_2p: Number) -> Number:
    """H between 1s2 2s2 2p1 and 1s2 2p3 in 2P."""
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(arithmetic.number(arithmetic.sqrt(2) * G1_2s_2p) / 3)


def energy_1s2_2p3_4S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_2p_2p: Number, F2_2p_2p: Number) -> Number:
    """The energy of 1s2 2p3 4S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    return arithmetic.number(F0_1s_1s + 6 * F0_1s_2p + 3 * F0_2p_2p - arithmetic.number(3 * F2_2p_2p) / 5 - G1_1s_2p + 2 * I_1s + 3 * I_2p)


def energy_1s2_2p3_2D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_2p_2p: Number, F2_2p_2p: Number) -> Number:
    """The energy of 1s2 2p3 2D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    return arithmetic.number(F0_1s_1s + 6 * F0_1s_2p + 3 * F0_2p_2p - arithmetic.number(6 * F2_2p_2p) / 25 - G1_1s_2p + 2 * I_1s + 3 * I_2p)


def energy_1s2_2s2_2p2_3P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number) -> Number:
    """The energy of 1s2 2s2 2p2 3P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    return arithmetic.number(F0_1s_1s + 4 * F0_1s_2p + 4 * F0_1s_2s + F0_2p_2p + 4 * F0_2s_2p + F0_2s_2s - arithmetic.number(F2_2p_2p) / 5 - 2 * G0_1s_2s - arithmetic.number(2 * G1_1s_2p) / 3 - arithmetic.number(2 * G1_2s_2p) / 3 + 2 * I_1s + 2 * I_2p + 2 * I_2s)


def energy_1s2_2p4_3P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_2p_2p: Number, F2_2p_2p: Number) -> Number:
    """The energy of 1s2 2p4 3P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    return arithmetic.number(F0_1s_1s + 8 * F0_1s_2p + 6 * F0_2p_2p - arithmetic.number(3 * F2_2p_2p) / 5 - arithmetic.number(4 * G1_1s_2p) / 3 + 2 * I_1s + 4 * I_2p)


def coupling_1s2_2s2_2p2_with_1s2_2p4_3P(arithmetic: Arithmetic, G1_2s_2p: Number) -> Number:
    """H between 1s2 2s2 2p2 and 1s2 2p4 in 3P."""
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(arithmetic.number(G1_2s_2p) / 3)


def energy_1s2_2s2_2p2_1D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number) -> Number:
    """The energy of 1s2 2s2 2p2 1D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    return arithmetic.number(F0_1s_1s + 4 * F0_1s_2p + 4 * F0_1s_2s + F0_2p_2p + 4 * F0_2s_2p + F0_2s_2s + arithmetic.number(F2_2p_2p) / 25 - 2 * G0_1s_2s - arithmetic.number(2 * G1_1s_2p) / 3 - arithmetic.number(2 * G1_2s_2p) / 3 + 2 * I_1s + 2 * I_2p + 2 * I_2s)


def energy_1s2_2p4_1D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_2p_2p: Number, F2_2p_2p: Number) -> Number:
    """The energy of 1s2 2p4 1D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    return arithmetic.number(F0_1s_1s + 8 * F0_1s_2p + 6 * F0_2p_2p - arithmetic.number(9 * F2_2p_2p) / 25 - arithmetic.number(4 * G1_1s_2p) / 3 + 2 * I_1s + 4 * I_2p)


def coupling_1s2_2s2_2p2_with_1s2_2p4_1D(arithmetic: Arithmetic, G1_2s_2p: Number) -> Number:
    """H between 1s2 2s2 2p2 and 1s2 2p4 in 1D."""
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(arithmetic.number(G1_2s_2p) / 3)


def energy_1s2_2s2_2p2_1S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number) -> Number:
    """The energy of 1s2 2s2 2p2 1S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    return arithmetic.number(F0_1s_1s + 4 * F0_1s_2p + 4 * F0_1s_2s + F0_2p_2p + 4 * F0_2s_2p + F0_2s_2s + arithmetic.number(2 * F2_2p_2p) / 5 - 2 * G0_1s_2s - arithmetic.number(2 * G1_1s_2p) / 3 - arithmetic.number(2 * G1_2s_2p) / 3 + 2 * I_1s + 2 * I_2p + 2 * I_2s)


def energy_1s2_2p4_1S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_2p_2p: Number) -> Number:
    """The energy of 1s2 2p4 1S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    return arithmetic.number(F0_1s_1s + 8 * F0_1s_2p + 6 * F0_2p_2p - arithmetic.number(4 * G1_1s_2p) / 3 + 2 * I_1s + 4 * I_2p)


def coupling_1s2_2s2_2p2_with_1s2_2p4_1S(arithmetic: Arithmetic, G1_2s_2p: Number) -> Number:
    """H between 1s2 2s2 2p2 and 1s2 2p4 in 1S."""
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(arithmetic.number(2 * G1_2s_2p) / 3)


def energy_1s2_2s1_2p3_5S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p3 5S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 6 * F0_1s_2p + 2 * F0_1s_2s + 3 * F0_2p_2p + 3 * F0_2s_2p - arithmetic.number(3 * F2_2p_2p) / 5 - G0_1s_2s - G1_1s_2p - G1_2s_2p + 2 * I_1s + 3 * I_2p + I_2s)


def energy_1s2_2s1_2p3_3D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p3 3D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 6 * F0_1s_2p + 2 * F0_1s_2s + 3 * F0_2p_2p + 3 * F0_2s_2p - arithmetic.number(6 * F2_2p_2p) / 25 - G0_1s_2s - G1_1s_2p - arithmetic.number(2 * G1_2s_2p) / 3 + 2 * I_1s + 3 * I_2p + I_2s)


def energy_1s2_2s1_2p3_3P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p3 3P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 6 * F0_1s_2p + 2 * F0_1s_2s + 3 * F0_2p_2p + 3 * F0_2s_2p - G0_1s_2s - G1_1s_2p - arithmetic.number(2 * G1_2s_2p) / 3 + 2 * I_1s + 3 * I_2p + I_2s)


def energy_1s2_2s1_2p3_3S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p3 3S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 6 * F0_1s_2p + 2 * F0_1s_2s + 3 * F0_2p_2p + 3 * F0_2s_2p - arithmetic.number(3 * F2_2p_2p) / 5 - G0_1s_2s - G1_1s_2p + arithmetic.number(G1_2s_2p) / 3 + 2 * I_1s + 3 * I_2p + I_2s)


def energy_1s2_2s1_2p3_1D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p3 1D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    return arithmetic.number(F0_1s_1s + 6 * F0_1s_2p + 2 * F0_1s_2s + 3 * F0_2p_2p + 3 * F0_2s_2p - arithmetic.number(6 * F2_2p_2p) / 25 - G0_1s_2s - G1_1s_2p + 2 * I_1s + 3 * I_2p + I_2s)


def energy_1s2_2s1_2p3_1P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F0_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p3 1P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    return arithmetic.number(F0_1s_1s + 6 * F0_1s_2p + 2 * F0_1s_2s + 3 * F0_2p_2p + 3 * F0_2s_2p - G0_1s_2s - G1_1s_2p + 2 * I_1s + 3 * I_2p + I_2s)


def energy_1s2_2s1_2p4_4P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p4 4P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 8 * F0_1s_2p + 2 * F0_1s_2s + 6 * F0_2p_2p + 4 * F0_2s_2p - arithmetic.number(3 * F2_2p_2p) / 5 - G0_1s_2s - arithmetic.number(4 * G1_1s_2p) / 3 - G1_2s_2p + 2 * I_1s + 4 * I_2p + I_2s)


def energy_1s2_2s1_2p4_2D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p4 2D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 8 * F0_1s_2p + 2 * F0_1s_2s + 6 * F0_2p_2p + 4 * F0_2s_2p - arithmetic.number(9 * F2_2p_2p) / 25 - G0_1s_2s - arithmetic.number(4 * G1_1s_2p) / 3 - arithmetic.number(2 * G1_2s_2p) / 3 + 2 * I_1s + 4 * I_2p + I_2s)


def energy_1s2_2s1_2p4_2P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p4 2P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    return arithmetic.number(F0_1s_1s + 8 * F0_1s_2p + 2 * F0_1s_2s + 6 * F0_2p_2p + 4 * F0_2s_2p - arithmetic.number(3 * F2_2p_2p) / 5 - G0_1s_2s - arithmetic.number(4 * G1_1s_2p) / 3 + 2 * I_1s + 4 * I_2p + I_2s)


def energy_1s2_2s1_2p4_2S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p4 2S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 8 * F0_1s_2p + 2 * F0_1s_2s + 6 * F0_2p_2p + 4 * F0_2s_2p - G0_1s_2s - arithmetic.number(4 * G1_1s_2p) / 3 - arithmetic.number(2 * G1_2s_2p) / 3 + 2 * I_1s + 4 * I_2p + I_2s)


def energy_1s2_2s2_2p3_4S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number) -> Number:
    """The energy of 1s2 2s2 2p3 4S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    return arithmetic.number(F0_1s_1s + 6 * F0_1s_2p + 4 * F0_1s_2s + 3 * F0_2p_2p + 6 * F0_2s_2p + F0_2s_2s - arithmetic.number(3 * F2_2p_2p) / 5 - 2 * G0_1s_2s - G1_1s_2p - G1_2s_2p + 2 * I_1s + 3 * I_2p + 2 * I_2s)


def energy_1s2_2s2_2p3_2D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number) -> Number:
    """The energy of 1s2 2s2 2p3 2D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    return arithmetic.number(F0_1s_1s + 6 * F0_1s_2p + 4 * F0_1s_2s + 3 * F0_2p_2p + 6 * F0_2s_2p + F0_2s_2s - arithmetic.number(6 * F2_2p_2p) / 25 - 2 * G0_1s_2s - G1_1s_2p - G1_2s_2p + 2 * I_1s + 3 * I_2p + 2 * I_2s)


def energy_1s2_2s2_2p3_2P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number) -> Number:
    """The energy of 1s2 2s2 2p3 2P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    return arithmetic.number(F0_1s_1s + 6 * F0_1s_2p + 4 * F0_1s_2s + 3 * F0_2p_2p + 6 * F0_2s_2p + F0_2s_2s - 2 * G0_1s_2s - G1_1s_2p - G1_2s_2p + 2 * I_1s + 3 * I_2p + 2 * I_2s)


def energy_1s2_2p5_2P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_2p_2p: Number, F2_2p_2p: Number) -> Number:
    """The energy of 1s2 2p5 2P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    return arithmetic.number(F0_1s_1s + 10 * F0_1s_2p + 10 * F0_2p_2p - arithmetic.number(4 * F2_2p_2p) / 5 - arithmetic.number(5 * G1_1s_2p) / 3 + 2 * I_1s + 5 * I_2p)


def coupling_1s2_2s2_2p3_with_1s2_2p5_2P(arithmetic: Arithmetic, G1_2s_2p: Number) -> Number:
    """H between 1s2 2s2 2p3 and 1s2 2p5 in 2P."""
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(arithmetic.number(arithmetic.sqrt(2) * G1_2s_2p) / 3)


def energy_1s2_2s2_2p4_3P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number) -> Number:
    """The energy of 1s2 2s2 2p4 3P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    return arithmetic.number(F0_1s_1s + 8 * F0_1s_2p + 4 * F0_1s_2s + 6 * F0_2p_2p + 8 * F0_2s_2p + F0_2s_2s - arithmetic.number(3 * F2_2p_2p) / 5 - 2 * G0_1s_2s - arithmetic.number(4 * G1_1s_2p) / 3 - arithmetic.number(4 * G1_2s_2p) / 3 + 2 * I_1s + 4 * I_2p + 2 * I_2s)


def energy_1s2_2s2_2p4_1D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number) -> Number:
    """The energy of 1s2 2s2 2p4 1D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    return arithmetic.number(F0_1s_1s + 8 * F0_1s_2p + 4 * F0_1s_2s + 6 * F0_2p_2p + 8 * F0_2s_2p + F0_2s_2s - arithmetic.number(9 * F2_2p_2p) / 25 - 2 * G0_1s_2s - arithmetic.number(4 * G1_1s_2p) / 3 - arithmetic.number(4 * G1_2s_2p) / 3 + 2 * I_1s + 4 * I_2p + 2 * I_2s)


def energy_1s2_2s2_2p4_1S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number) -> Number:
    """The energy of 1s2 2s2 2p4 1S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    return arithmetic.number(F0_1s_1s + 8 * F0_1s_2p + 4 * F0_1s_2s + 6 * F0_2p_2p + 8 * F0_2s_2p + F0_2s_2s - 2 * G0_1s_2s - arithmetic.number(4 * G1_1s_2p) / 3 - arithmetic.number(4 * G1_2s_2p) / 3 + 2 * I_1s + 4 * I_2p + 2 * I_2s)


def energy_1s2_2p6_1S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_2p_2p: Number, F2_2p_2p: Number) -> Number:
    """The energy of 1s2 2p6 1S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 15 * F0_2p_2p - arithmetic.number(6 * F2_2p_2p) / 5 - 2 * G1_1s_2p + 2 * I_1s + 6 * I_2p)


def coupling_1s2_2s2_2p4_with_1s2_2p6_1S(arithmetic: Arithmetic, G1_2s_2p: Number) -> Number:
    """H between 1s2 2s2 2p4 and 1s2 2p6 in 1S."""
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(arithmetic.number(arithmetic.sqrt(3) * G1_2s_2p) / 3)


def energy_1s2_2s1_2p5_3P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p5 3P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 10 * F0_1s_2p + 2 * F0_1s_2s + 10 * F0_2p_2p + 5 * F0_2s_2p - arithmetic.number(4 * F2_2p_2p) / 5 - G0_1s_2s - arithmetic.number(5 * G1_1s_2p) / 3 - G1_2s_2p + 2 * I_1s + 5 * I_2p + I_2s)


def energy_1s2_2s1_2p5_1P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p5 1P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 10 * F0_1s_2p + 2 * F0_1s_2s + 10 * F0_2p_2p + 5 * F0_2s_2p - arithmetic.number(4 * F2_2p_2p) / 5 - G0_1s_2s - arithmetic.number(5 * G1_1s_2p) / 3 - arithmetic.number(G1_2s_2p) / 3 + 2 * I_1s + 5 * I_2p + I_2s)


def energy_1s2_2s1_2p6_2S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number) -> Number:
    """The energy of 1s2 2s1 2p6 2S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 2 * F0_1s_2s + 15 * F0_2p_2p + 6 * F0_2s_2p - arithmetic.number(6 * F2_2p_2p) / 5 - G0_1s_2s - 2 * G1_1s_2p - G1_2s_2p + 2 * I_1s + 6 * I_2p + I_2s)


def energy_1s2_2s2_2p5_2P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number) -> Number:
    """The energy of 1s2 2s2 2p5 2P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    return arithmetic.number(F0_1s_1s + 10 * F0_1s_2p + 4 * F0_1s_2s + 10 * F0_2p_2p + 10 * F0_2s_2p + F0_2s_2s - arithmetic.number(4 * F2_2p_2p) / 5 - 2 * G0_1s_2s - arithmetic.number(5 * G1_1s_2p) / 3 - arithmetic.number(5 * G1_2s_2p) / 3 + 2 * I_1s + 5 * I_2p + 2 * I_2s)


def energy_1s2_2s2_2p6_1S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 1S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 15 * F0_2p_2p + 12 * F0_2s_2p + F0_2s_2s - arithmetic.number(6 * F2_2p_2p) / 5 - 2 * G0_1s_2s - 2 * G1_1s_2p - 2 * G1_2s_2p + 2 * I_1s + 6 * I_2p + 2 * I_2s)


def energy_1s2_2s2_2p6_3s1_2S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3s: Number, G0_2s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s1 2S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3s + 15 * F0_2p_2p + 6 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3s - arithmetic.number(6 * F2_2p_2p) / 5 - 2 * G0_1s_2s - G0_1s_3s - G0_2s_3s - 2 * G1_1s_2p - G1_2p_3s - 2 * G1_2s_2p + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3s)


def energy_1s2_2s2_2p6_3d1_2D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3d1 2D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3d + 15 * F0_2p_2p + 6 * F0_2p_3d + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3d - arithmetic.number(6 * F2_2p_2p) / 5 - 2 * G0_1s_2s - 2 * G1_1s_2p - arithmetic.number(2 * G1_2p_3d) / 5 - 2 * G1_2s_2p - arithmetic.number(G2_1s_3d) / 5 - arithmetic.number(G2_2s_3d) / 5 - arithmetic.number(9 * G3_2p_3d) / 35 + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3d)


def energy_1s2_2s2_2p6_3p1_2P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3p1 2P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3p + 15 * F0_2p_2p + 6 * F0_2p_3p + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3p - arithmetic.number(6 * F2_2p_2p) / 5 - 2 * G0_1s_2s - G0_2p_3p - 2 * G1_1s_2p - arithmetic.number(G1_1s_3p) / 3 - 2 * G1_2s_2p - arithmetic.number(G1_2s_3p) / 3 - arithmetic.number(2 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3p)


def energy_1s2_2s2_2p6_3s2_1S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s2 1S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3s_3s = arithmetic.number(F0_3s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 4 * F0_1s_3s + 15 * F0_2p_2p + 12 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 4 * F0_2s_3s + F0_3s_3s - arithmetic.number(6 * F2_2p_2p) / 5 - 2 * G0_1s_2s - 2 * G0_1s_3s - 2 * G0_2s_3s - 2 * G1_1s_2p - 2 * G1_2p_3s - 2 * G1_2s_2p + 2 * I_1s + 6 * I_2p + 2 * I_2s + 2 * I_3s)


def energy_1s2_2s2_2p6_3p2_1S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_3p_3p: Number, F2_3p_3p: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3p2 1S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F2_3p_3p = arithmetic.number(F2_3p_3p)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 4 * F0_1s_3p + 15 * F0_2p_2p + 12 * F0_2p_3p + 12 * F0_2s_2p + F0_2s_2s + 4 * F0_2s_3p + F0_3p_3p - arithmetic.number(6 * F2_2p_2p) / 5 + arithmetic.number(2 * F2_3p_3p) / 5 - 2 * G0_1s_2s - 2 * G0_2p_3p - 2 * G1_1s_2p - arithmetic.number(2 * G1_1s_3p) / 3 - 2 * G1_2s_2p - arithmetic.number(2 * G1_2s_3p) / 3 - arithmetic.number(4 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 2 * I_3p)


def energy_1s2_2s2_2p6_3d2_1S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number, F0_3d_3d: Number, F2_3d_3d: Number, F4_3d_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3d2 1S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    F0_3d_3d = arithmetic.number(F0_3d_3d)
    F2_3d_3d = arithmetic.number(F2_3d_3d)
    F4_3d_3d = arithmetic.number(F4_3d_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 4 * F0_1s_3d + 15 * F0_2p_2p + 12 * F0_2p_3d + 12 * F0_2s_2p + F0_2s_2s + 4 * F0_2s_3d + F0_3d_3d - arithmetic.number(6 * F2_2p_2p) / 5 + arithmetic.number(2 * F2_3d_3d) / 7 + arithmetic.number(2 * F4_3d_3d) / 7 - 2 * G0_1s_2s - 2 * G1_1s_2p - arithmetic.number(4 * G1_2p_3d) / 5 - 2 * G1_2s_2p - arithmetic.number(2 * G2_1s_3d) / 5 - arithmetic.number(2 * G2_2s_3d) / 5 - arithmetic.number(18 * G3_2p_3d) / 35 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 2 * I_3d)


def coupling_1s2_2s2_2p6_3s2_with_1s2_2s2_2p6_3p2_1S(arithmetic: Arithmetic, G1_3s_3p: Number) -> Number:
    """H between 1s2 2s2 2p6 3s2 and 1s2 2s2 2p6 3p2 in 1S."""
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    return arithmetic.number(arithmetic.number(arithmetic.sqrt(3) * G1_3s_3p) / 3)


def coupling_1s2_2s2_2p6_3s2_with_1s2_2s2_2p6_3d2_1S(arithmetic: Arithmetic, G2_3s_3d: Number) -> Number:
    """H between 1s2 2s2 2p6 3s2 and 1s2 2s2 2p6 3d2 in 1S."""
    G2_3s_3d = arithmetic.number(G2_3s_3d)
    return arithmetic.number(arithmetic.number(arithmetic.sqrt(5) * G2_3s_3d) / 5)


def coupling_1s2_2s2_2p6_3p2_with_1s2_2s2_2p6_3d2_1S(arithmetic: Arithmetic, G1_3p_3d: Number, G3_3p_3d: Number) -> Number:
    """H between 1s2 2s2 2p6 3p2 and 1s2 2s2 2p6 3d2 in 1S."""
    G1_3p_3d = arithmetic.number(G1_3p_3d)
    G3_3p_3d = arithmetic.number(G3_3p_3d)
    part0 = arithmetic.sqrt(15)
    return arithmetic.number(arithmetic.number(2 * G1_3p_3d * part0) / 15 + arithmetic.number(3 * G3_3p_3d * part0) / 35)


def energy_1s2_2s2_2p6_3s1_3d1_3D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3s_3d: Number, G2_3s_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s1 3d1 3D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3s_3d = arithmetic.number(F0_3s_3d)
    G2_3s_3d = arithmetic.number(G2_3s_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3d + 2 * F0_1s_3s + 15 * F0_2p_2p + 6 * F0_2p_3d + 6 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3d + 2 * F0_2s_3s + F0_3s_3d - arithmetic.number(6 * F2_2p_2p) / 5 - 2 * G0_1s_2s - G0_1s_3s - G0_2s_3s - 2 * G1_1s_2p - arithmetic.number(2 * G1_2p_3d) / 5 - G1_2p_3s - 2 * G1_2s_2p - arithmetic.number(G2_1s_3d) / 5 - arithmetic.number(G2_2s_3d) / 5 - arithmetic.number(G2_3s_3d) / 5 - arithmetic.number(9 * G3_2p_3d) / 35 + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3d + I_3s)


def energy_1s2_2s2_2p6_3s1_3d1_1D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3s_3d: Number, G2_3s_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s1 3d1 1D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3s_3d = arithmetic.number(F0_3s_3d)
    G2_3s_3d = arithmetic.number(G2_3s_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3d + 2 * F0_1s_3s + 15 * F0_2p_2p + 6 * F0_2p_3d + 6 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3d + 2 * F0_2s_3s + F0_3s_3d - arithmetic.number(6 * F2_2p_2p) / 5 - 2 * G0_1s_2s - G0_1s_3s - G0_2s_3s - 2 * G1_1s_2p - arithmetic.number(2 * G1_2p_3d) / 5 - G1_2p_3s - 2 * G1_2s_2p - arithmetic.number(G2_1s_3d) / 5 - arithmetic.number(G2_2s_3d) / 5 + arithmetic.number(G2_3s_3d) / 5 - arithmetic.number(9 * G3_2p_3d) / 35 + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3d + I_3s)


def energy_1s2_2s2_2p6_3p2_1D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_3p_3p: Number, F2_3p_3p: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3p2 1D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F2_3p_3p = arithmetic.number(F2_3p_3p)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 4 * F0_1s_3p + 15 * F0_2p_2p + 12 * F0_2p_3p + 12 * F0_2s_2p + F0_2s_2s + 4 * F0_2s_3p + F0_3p_3p - arithmetic.number(6 * F2_2p_2p) / 5 + arithmetic.number(F2_3p_3p) / 25 - 2 * G0_1s_2s - 2 * G0_2p_3p - 2 * G1_1s_2p - arithmetic.number(2 * G1_1s_3p) / 3 - 2 * G1_2s_2p - arithmetic.number(2 * G1_2s_3p) / 3 - arithmetic.number(4 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 2 * I_3p)


def energy_1s2_2s2_2p6_3d2_1D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number, F0_3d_3d: Number, F2_3d_3d: Number, F4_3d_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3d2 1D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    F0_3d_3d = arithmetic.number(F0_3d_3d)
    F2_3d_3d = arithmetic.number(F2_3d_3d)
    F4_3d_3d = arithmetic.number(F4_3d_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 4 * F0_1s_3d + 15 * F0_2p_2p + 12 * F0_2p_3d + 12 * F0_2s_2p + F0_2s_2s + 4 * F0_2s_3d + F0_3d_3d - arithmetic.number(6 * F2_2p_2p) / 5 - arithmetic.number(3 * F2_3d_3d) / 49 + arithmetic.number(4 * F4_3d_3d) / 49 - 2 * G0_1s_2s - 2 * G1_1s_2p - arithmetic.number(4 * G1_2p_3d) / 5 - 2 * G1_2s_2p - arithmetic.number(2 * G2_1s_3d) / 5 - arithmetic.number(2 * G2_2s_3d) / 5 - arithmetic.number(18 * G3_2p_3d) / 35 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 2 * I_3d)


def coupling_1s2_2s2_2p6_3s1_3d1_with_1s2_2s2_2p6_3p2_1D(arithmetic: Arithmetic, R1_3s_3p_3p_3d: Number) -> Number:
    """H between 1s2 2s2 2p6 3s1 3d1 and 1s2 2s2 2p6 3p2 in 1D."""
    R1_3s_3p_3p_3d = arithmetic.number(R1_3s_3p_3p_3d)
    return arithmetic.number(arithmetic.number(2 * arithmetic.sqrt(15) * R1_3s_3p_3p_3d) / 15)


def coupling_1s2_2s2_2p6_3s1_3d1_with_1s2_2s2_2p6_3d2_1D(arithmetic: Arithmetic, R2_3s_3d_3d_3d: Number) -> Number:
    """H between 1s2 2s2 2p6 3s1 3d1 and 1s2 2s2 2p6 3d2 in 1D."""
    R2_3s_3d_3d_3d = arithmetic.number(R2_3s_3d_3d_3d)
    return arithmetic.number(arithmetic.number(2 * arithmetic.sqrt(35) * R2_3s_3d_3d_3d) / 35)


def coupling_1s2_2s2_2p6_3p2_with_1s2_2s2_2p6_3d2_1D(arithmetic: Arithmetic, G1_3p_3d: Number, G3_3p_3d: Number) -> Number:
    """H between 1s2 2s2 2p6 3p2 and 1s2 2s2 2p6 3d2 in 1D."""
    G1_3p_3d = arithmetic.number(G1_3p_3d)
    G3_3p_3d = arithmetic.number(G3_3p_3d)
    part0 = arithmetic.sqrt(21)
    return arithmetic.number(arithmetic.number(G1_3p_3d * part0) / 15 + arithmetic.number(3 * G3_3p_3d * part0) / 245)


def energy_1s2_2s2_2p6_3p2_3P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_3p_3p: Number, F2_3p_3p: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3p2 3P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F2_3p_3p = arithmetic.number(F2_3p_3p)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 4 * F0_1s_3p + 15 * F0_2p_2p + 12 * F0_2p_3p + 12 * F0_2s_2p + F0_2s_2s + 4 * F0_2s_3p + F0_3p_3p - arithmetic.number(6 * F2_2p_2p) / 5 - arithmetic.number(F2_3p_3p) / 5 - 2 * G0_1s_2s - 2 * G0_2p_3p - 2 * G1_1s_2p - arithmetic.number(2 * G1_1s_3p) / 3 - 2 * G1_2s_2p - arithmetic.number(2 * G1_2s_3p) / 3 - arithmetic.number(4 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 2 * I_3p)


def energy_1s2_2s2_2p6_3d2_3P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number, F0_3d_3d: Number, F2_3d_3d: Number, F4_3d_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3d2 3P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    F0_3d_3d = arithmetic.number(F0_3d_3d)
    F2_3d_3d = arithmetic.number(F2_3d_3d)
    F4_3d_3d = arithmetic.number(F4_3d_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 4 * F0_1s_3d + 15 * F0_2p_2p + 12 * F0_2p_3d + 12 * F0_2s_2p + F0_2s_2s + 4 * F0_2s_3d + F0_3d_3d - arithmetic.number(6 * F2_2p_2p) / 5 + arithmetic.number(F2_3d_3d) / 7 - arithmetic.number(4 * F4_3d_3d) / 21 - 2 * G0_1s_2s - 2 * G1_1s_2p - arithmetic.number(4 * G1_2p_3d) / 5 - 2 * G1_2s_2p - arithmetic.number(2 * G2_1s_3d) / 5 - arithmetic.number(2 * G2_2s_3d) / 5 - arithmetic.number(18 * G3_2p_3d) / 35 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 2 * I_3d)


def coupling_1s2_2s2_2p6_3p2_with_1s2_2s2_2p6_3d2_3P(arithmetic: Arithmetic, G1_3p_3d: Number, G3_3p_3d: Number) -> Number:
    """H between 1s2 2s2 2p6 3p2 and 1s2 2s2 2p6 3d2 in 3P."""
    G1_3p_3d = arithmetic.number(G1_3p_3d)
    G3_3p_3d = arithmetic.number(G3_3p_3d)
    part0 = arithmetic.sqrt(5)
    return arithmetic.number(arithmetic.number(G1_3p_3d * part0) / 5 - arithmetic.number(3 * G3_3p_3d * part0) / 35)


def energy_1s2_2s2_2p6_3d2_3F(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number, F0_3d_3d: Number, F2_3d_3d: Number, F4_3d_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3d2 3F."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    F0_3d_3d = arithmetic.number(F0_3d_3d)
    F2_3d_3d = arithmetic.number(F2_3d_3d)
    F4_3d_3d = arithmetic.number(F4_3d_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 4 * F0_1s_3d + 15 * F0_2p_2p + 12 * F0_2p_3d + 12 * F0_2s_2p + F0_2s_2s + 4 * F0_2s_3d + F0_3d_3d - arithmetic.number(6 * F2_2p_2p) / 5 - arithmetic.number(8 * F2_3d_3d) / 49 - arithmetic.number(F4_3d_3d) / 49 - 2 * G0_1s_2s - 2 * G1_1s_2p - arithmetic.number(4 * G1_2p_3d) / 5 - 2 * G1_2s_2p - arithmetic.number(2 * G2_1s_3d) / 5 - arithmetic.number(2 * G2_2s_3d) / 5 - arithmetic.number(18 * G3_2p_3d) / 35 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 2 * I_3d)


def energy_1s2_2s2_2p6_3d2_1G(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number, F0_3d_3d: Number, F2_3d_3d: Number, F4_3d_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3d2 1G."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    F0_3d_3d = arithmetic.number(F0_3d_3d)
    F2_3d_3d = arithmetic.number(F2_3d_3d)
    F4_3d_3d = arithmetic.number(F4_3d_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 4 * F0_1s_3d + 15 * F0_2p_2p + 12 * F0_2p_3d + 12 * F0_2s_2p + F0_2s_2s + 4 * F0_2s_3d + F0_3d_3d - arithmetic.number(6 * F2_2p_2p) / 5 + arithmetic.number(4 * F2_3d_3d) / 49 + arithmetic.number(F4_3d_3d) / 441 - 2 * G0_1s_2s - 2 * G1_1s_2p - arithmetic.number(4 * G1_2p_3d) / 5 - 2 * G1_2s_2p - arithmetic.number(2 * G2_1s_3d) / 5 - arithmetic.number(2 * G2_2s_3d) / 5 - arithmetic.number(18 * G3_2p_3d) / 35 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 2 * I_3d)


def energy_1s2_2s2_2p6_3s1_3p1_3P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3s_3p: Number, G1_3s_3p: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s1 3p1 3P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3p + 2 * F0_1s_3s + 15 * F0_2p_2p + 6 * F0_2p_3p + 6 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3p + 2 * F0_2s_3s + F0_3s_3p - arithmetic.number(6 * F2_2p_2p) / 5 - 2 * G0_1s_2s - G0_1s_3s - G0_2p_3p - G0_2s_3s - 2 * G1_1s_2p - arithmetic.number(G1_1s_3p) / 3 - G1_2p_3s - 2 * G1_2s_2p - arithmetic.number(G1_2s_3p) / 3 - arithmetic.number(G1_3s_3p) / 3 - arithmetic.number(2 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3p + I_3s)


def energy_1s2_2s2_2p6_3p1_3d1_3P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, I_3p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_3p_3d: Number, F2_3p_3d: Number, G1_3p_3d: Number, G3_3p_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3p1 3d1 3P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    I_3p = arithmetic.number(I_3p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_3p_3d = arithmetic.number(F0_3p_3d)
    F2_3p_3d = arithmetic.number(F2_3p_3d)
    G1_3p_3d = arithmetic.number(G1_3p_3d)
    G3_3p_3d = arithmetic.number(G3_3p_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3d + 2 * F0_1s_3p + 15 * F0_2p_2p + 6 * F0_2p_3d + 6 * F0_2p_3p + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3d + 2 * F0_2s_3p + F0_3p_3d - arithmetic.number(6 * F2_2p_2p) / 5 + arithmetic.number(F2_3p_3d) / 5 - 2 * G0_1s_2s - G0_2p_3p - 2 * G1_1s_2p - arithmetic.number(G1_1s_3p) / 3 - arithmetic.number(2 * G1_2p_3d) / 5 - 2 * G1_2s_2p - arithmetic.number(G1_2s_3p) / 3 - arithmetic.number(G1_3p_3d) / 15 - arithmetic.number(G2_1s_3d) / 5 - arithmetic.number(2 * G2_2p_3p) / 5 - arithmetic.number(G2_2s_3d) / 5 - arithmetic.number(9 * G3_2p_3d) / 35 - arithmetic.number(9 * G3_3p_3d) / 35 + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3d + I_3p)


def coupling_1s2_2s2_2p6_3s1_3p1_with_1s2_2s2_2p6_3p1_3d1_3P(arithmetic: Arithmetic, R2_3s_3p_3d_3p: Number, R1_3s_3p_3p_3d: Number) -> Number:
    """H between 1s2 2s2 2p6 3s1 3p1 and 1s2 2s2 2p6 3p1 3d1 in 3P."""
    R2_3s_3p_3d_3p = arithmetic.number(R2_3s_3p_3d_3p)
    R1_3s_3p_3p_3d = arithmetic.number(R1_3s_3p_3p_3d)
    part0 = arithmetic.sqrt(2)
    return arithmetic.number(arithmetic.number(R1_3s_3p_3p_3d * part0) / 3 - arithmetic.number(R2_3s_3p_3d_3p * part0) / 5)


def energy_1s2_2s2_2p6_3s1_3p1_1P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3s_3p: Number, G1_3s_3p: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s1 3p1 1P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3p + 2 * F0_1s_3s + 15 * F0_2p_2p + 6 * F0_2p_3p + 6 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3p + 2 * F0_2s_3s + F0_3s_3p - arithmetic.number(6 * F2_2p_2p) / 5 - 2 * G0_1s_2s - G0_1s_3s - G0_2p_3p - G0_2s_3s - 2 * G1_1s_2p - arithmetic.number(G1_1s_3p) / 3 - G1_2p_3s - 2 * G1_2s_2p - arithmetic.number(G1_2s_3p) / 3 + arithmetic.number(G1_3s_3p) / 3 - arithmetic.number(2 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3p + I_3s)


def energy_1s2_2s2_2p6_3p1_3d1_1P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, I_3p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_3p_3d: Number, F2_3p_3d: Number, G1_3p_3d: Number, G3_3p_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3p1 3d1 1P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    I_3p = arithmetic.number(I_3p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_3p_3d = arithmetic.number(F0_3p_3d)
    F2_3p_3d = arithmetic.number(F2_3p_3d)
    G1_3p_3d = arithmetic.number(G1_3p_3d)
    G3_3p_3d = arithmetic.number(G3_3p_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3d + 2 * F0_1s_3p + 15 * F0_2p_2p + 6 * F0_2p_3d + 6 * F0_2p_3p + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3d + 2 * F0_2s_3p + F0_3p_3d - arithmetic.number(6 * F2_2p_2p) / 5 + arithmetic.number(F2_3p_3d) / 5 - 2 * G0_1s_2s - G0_2p_3p - 2 * G1_1s_2p - arithmetic.number(G1_1s_3p) / 3 - arithmetic.number(2 * G1_2p_3d) / 5 - 2 * G1_2s_2p - arithmetic.number(G1_2s_3p) / 3 + arithmetic.number(G1_3p_3d) / 15 - arithmetic.number(G2_1s_3d) / 5 - arithmetic.number(2 * G2_2p_3p) / 5 - arithmetic.number(G2_2s_3d) / 5 - arithmetic.number(9 * G3_2p_3d) / 35 + arithmetic.number(9 * G3_3p_3d) / 35 + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3d + I_3p)


def coupling_1s2_2s2_2p6_3s1_3p1_with_1s2_2s2_2p6_3p1_3d1_1P(arithmetic: Arithmetic, R2_3s_3p_3d_3p: Number, R1_3s_3p_3p_3d: Number) -> Number:
    """H between 1s2 2s2 2p6 3s1 3p1 and 1s2 2s2 2p6 3p1 3d1 in 1P."""
    R2_3s_3p_3d_3p = arithmetic.number(R2_3s_3p_3d_3p)
    R1_3s_3p_3p_3d = arithmetic.number(R1_3s_3p_3p_3d)
    part0 = arithmetic.sqrt(2)
    return arithmetic.number(arithmetic.number(R1_3s_3p_3p_3d * part0) / 3 + arithmetic.number(R2_3s_3p_3d_3p * part0) / 5)


def energy_1s2_2s2_2p6_3p1_3d1_3F(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, I_3p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_3p_3d: Number, F2_3p_3d: Number, G1_3p_3d: Number, G3_3p_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3p1 3d1 3F."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    I_3p = arithmetic.number(I_3p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_3p_3d = arithmetic.number(F0_3p_3d)
    F2_3p_3d = arithmetic.number(F2_3p_3d)
    G1_3p_3d = arithmetic.number(G1_3p_3d)
    G3_3p_3d = arithmetic.number(G3_3p_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3d + 2 * F0_1s_3p + 15 * F0_2p_2p + 6 * F0_2p_3d + 6 * F0_2p_3p + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3d + 2 * F0_2s_3p + F0_3p_3d - arithmetic.number(6 * F2_2p_2p) / 5 + arithmetic.number(2 * F2_3p_3d) / 35 - 2 * G0_1s_2s - G0_2p_3p - 2 * G1_1s_2p - arithmetic.number(G1_1s_3p) / 3 - arithmetic.number(2 * G1_2p_3d) / 5 - 2 * G1_2s_2p - arithmetic.number(G1_2s_3p) / 3 - arithmetic.number(2 * G1_3p_3d) / 5 - arithmetic.number(G2_1s_3d) / 5 - arithmetic.number(2 * G2_2p_3p) / 5 - arithmetic.number(G2_2s_3d) / 5 - arithmetic.number(9 * G3_2p_3d) / 35 - arithmetic.number(3 * G3_3p_3d) / 245 + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3d + I_3p)


def energy_1s2_2s2_2p6_3p1_3d1_3D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, I_3p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_3p_3d: Number, F2_3p_3d: Number, G1_3p_3d: Number, G3_3p_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3p1 3d1 3D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    I_3p = arithmetic.number(I_3p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_3p_3d = arithmetic.number(F0_3p_3d)
    F2_3p_3d = arithmetic.number(F2_3p_3d)
    G1_3p_3d = arithmetic.number(G1_3p_3d)
    G3_3p_3d = arithmetic.number(G3_3p_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3d + 2 * F0_1s_3p + 15 * F0_2p_2p + 6 * F0_2p_3d + 6 * F0_2p_3p + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3d + 2 * F0_2s_3p + F0_3p_3d - arithmetic.number(6 * F2_2p_2p) / 5 - arithmetic.number(F2_3p_3d) / 5 - 2 * G0_1s_2s - G0_2p_3p - 2 * G1_1s_2p - arithmetic.number(G1_1s_3p) / 3 - arithmetic.number(2 * G1_2p_3d) / 5 - 2 * G1_2s_2p - arithmetic.number(G1_2s_3p) / 3 + arithmetic.number(G1_3p_3d) / 5 - arithmetic.number(G2_1s_3d) / 5 - arithmetic.number(2 * G2_2p_3p) / 5 - arithmetic.number(G2_2s_3d) / 5 - arithmetic.number(9 * G3_2p_3d) / 35 - arithmetic.number(3 * G3_3p_3d) / 35 + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3d + I_3p)


def energy_1s2_2s2_2p6_3p1_3d1_1F(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, I_3p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_3p_3d: Number, F2_3p_3d: Number, G1_3p_3d: Number, G3_3p_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3p1 3d1 1F."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    I_3p = arithmetic.number(I_3p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_3p_3d = arithmetic.number(F0_3p_3d)
    F2_3p_3d = arithmetic.number(F2_3p_3d)
    G1_3p_3d = arithmetic.number(G1_3p_3d)
    G3_3p_3d = arithmetic.number(G3_3p_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3d + 2 * F0_1s_3p + 15 * F0_2p_2p + 6 * F0_2p_3d + 6 * F0_2p_3p + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3d + 2 * F0_2s_3p + F0_3p_3d - arithmetic.number(6 * F2_2p_2p) / 5 + arithmetic.number(2 * F2_3p_3d) / 35 - 2 * G0_1s_2s - G0_2p_3p - 2 * G1_1s_2p - arithmetic.number(G1_1s_3p) / 3 - arithmetic.number(2 * G1_2p_3d) / 5 - 2 * G1_2s_2p - arithmetic.number(G1_2s_3p) / 3 + arithmetic.number(2 * G1_3p_3d) / 5 - arithmetic.number(G2_1s_3d) / 5 - arithmetic.number(2 * G2_2p_3p) / 5 - arithmetic.number(G2_2s_3d) / 5 - arithmetic.number(9 * G3_2p_3d) / 35 + arithmetic.number(3 * G3_3p_3d) / 245 + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3d + I_3p)


def energy_1s2_2s2_2p6_3p1_3d1_1D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3d: Number, I_3p: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3d: Number, G2_1s_3d: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3d: Number, G1_2p_3d: Number, G3_2p_3d: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3d: Number, G2_2s_3d: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_3p_3d: Number, F2_3p_3d: Number, G1_3p_3d: Number, G3_3p_3d: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3p1 3d1 1D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3d = arithmetic.number(I_3d)
    I_3p = arithmetic.number(I_3p)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3d = arithmetic.number(F0_1s_3d)
    G2_1s_3d = arithmetic.number(G2_1s_3d)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3d = arithmetic.number(F0_2p_3d)
    G1_2p_3d = arithmetic.number(G1_2p_3d)
    G3_2p_3d = arithmetic.number(G3_2p_3d)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3d = arithmetic.number(F0_2s_3d)
    G2_2s_3d = arithmetic.number(G2_2s_3d)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_3p_3d = arithmetic.number(F0_3p_3d)
    F2_3p_3d = arithmetic.number(F2_3p_3d)
    G1_3p_3d = arithmetic.number(G1_3p_3d)
    G3_3p_3d = arithmetic.number(G3_3p_3d)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3d + 2 * F0_1s_3p + 15 * F0_2p_2p + 6 * F0_2p_3d + 6 * F0_2p_3p + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3d + 2 * F0_2s_3p + F0_3p_3d - arithmetic.number(6 * F2_2p_2p) / 5 - arithmetic.number(F2_3p_3d) / 5 - 2 * G0_1s_2s - G0_2p_3p - 2 * G1_1s_2p - arithmetic.number(G1_1s_3p) / 3 - arithmetic.number(2 * G1_2p_3d) / 5 - 2 * G1_2s_2p - arithmetic.number(G1_2s_3p) / 3 - arithmetic.number(G1_3p_3d) / 5 - arithmetic.number(G2_1s_3d) / 5 - arithmetic.number(2 * G2_2p_3p) / 5 - arithmetic.number(G2_2s_3d) / 5 - arithmetic.number(9 * G3_2p_3d) / 35 + arithmetic.number(3 * G3_3p_3d) / 35 + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3d + I_3p)


def energy_1s2_2s2_2p6_3s2_3p1_2P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3s_3p: Number, G1_3s_3p: Number, F0_3s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s2 3p1 2P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    F0_3s_3s = arithmetic.number(F0_3s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 2 * F0_1s_3p + 4 * F0_1s_3s + 15 * F0_2p_2p + 6 * F0_2p_3p + 12 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 2 * F0_2s_3p + 4 * F0_2s_3s + 2 * F0_3s_3p + F0_3s_3s - arithmetic.number(6 * F2_2p_2p) / 5 - 2 * G0_1s_2s - 2 * G0_1s_3s - G0_2p_3p - 2 * G0_2s_3s - 2 * G1_1s_2p - arithmetic.number(G1_1s_3p) / 3 - 2 * G1_2p_3s - 2 * G1_2s_2p - arithmetic.number(G1_2s_3p) / 3 - arithmetic.number(G1_3s_3p) / 3 - arithmetic.number(2 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + I_3p + 2 * I_3s)


def energy_1s2_2s2_2p6_3s2_3p2_3P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3p_3p: Number, F2_3p_3p: Number, F0_3s_3p: Number, G1_3s_3p: Number, F0_3s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s2 3p2 3P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F2_3p_3p = arithmetic.number(F2_3p_3p)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    F0_3s_3s = arithmetic.number(F0_3s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 4 * F0_1s_3p + 4 * F0_1s_3s + 15 * F0_2p_2p + 12 * F0_2p_3p + 12 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 4 * F0_2s_3p + 4 * F0_2s_3s + F0_3p_3p + 4 * F0_3s_3p + F0_3s_3s - arithmetic.number(6 * F2_2p_2p) / 5 - arithmetic.number(F2_3p_3p) / 5 - 2 * G0_1s_2s - 2 * G0_1s_3s - 2 * G0_2p_3p - 2 * G0_2s_3s - 2 * G1_1s_2p - arithmetic.number(2 * G1_1s_3p) / 3 - 2 * G1_2p_3s - 2 * G1_2s_2p - arithmetic.number(2 * G1_2s_3p) / 3 - arithmetic.number(2 * G1_3s_3p) / 3 - arithmetic.number(4 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 2 * I_3p + 2 * I_3s)


def energy_1s2_2s2_2p6_3s2_3p2_1D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3p_3p: Number, F2_3p_3p: Number, F0_3s_3p: Number, G1_3s_3p: Number, F0_3s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s2 3p2 1D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F2_3p_3p = arithmetic.number(F2_3p_3p)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    F0_3s_3s = arithmetic.number(F0_3s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 4 * F0_1s_3p + 4 * F0_1s_3s + 15 * F0_2p_2p + 12 * F0_2p_3p + 12 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 4 * F0_2s_3p + 4 * F0_2s_3s + F0_3p_3p + 4 * F0_3s_3p + F0_3s_3s - arithmetic.number(6 * F2_2p_2p) / 5 + arithmetic.number(F2_3p_3p) / 25 - 2 * G0_1s_2s - 2 * G0_1s_3s - 2 * G0_2p_3p - 2 * G0_2s_3s - 2 * G1_1s_2p - arithmetic.number(2 * G1_1s_3p) / 3 - 2 * G1_2p_3s - 2 * G1_2s_2p - arithmetic.number(2 * G1_2s_3p) / 3 - arithmetic.number(2 * G1_3s_3p) / 3 - arithmetic.number(4 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 2 * I_3p + 2 * I_3s)


def energy_1s2_2s2_2p6_3s2_3p2_1S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3p_3p: Number, F2_3p_3p: Number, F0_3s_3p: Number, G1_3s_3p: Number, F0_3s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s2 3p2 1S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F2_3p_3p = arithmetic.number(F2_3p_3p)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    F0_3s_3s = arithmetic.number(F0_3s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 4 * F0_1s_3p + 4 * F0_1s_3s + 15 * F0_2p_2p + 12 * F0_2p_3p + 12 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 4 * F0_2s_3p + 4 * F0_2s_3s + F0_3p_3p + 4 * F0_3s_3p + F0_3s_3s - arithmetic.number(6 * F2_2p_2p) / 5 + arithmetic.number(2 * F2_3p_3p) / 5 - 2 * G0_1s_2s - 2 * G0_1s_3s - 2 * G0_2p_3p - 2 * G0_2s_3s - 2 * G1_1s_2p - arithmetic.number(2 * G1_1s_3p) / 3 - 2 * G1_2p_3s - 2 * G1_2s_2p - arithmetic.number(2 * G1_2s_3p) / 3 - arithmetic.number(2 * G1_3s_3p) / 3 - arithmetic.number(4 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 2 * I_3p + 2 * I_3s)


def energy_1s2_2s2_2p6_3s2_3p3_4S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3p_3p: Number, F2_3p_3p: Number, F0_3s_3p: Number, G1_3s_3p: Number, F0_3s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s2 3p3 4S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F2_3p_3p = arithmetic.number(F2_3p_3p)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    F0_3s_3s = arithmetic.number(F0_3s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 6 * F0_1s_3p + 4 * F0_1s_3s + 15 * F0_2p_2p + 18 * F0_2p_3p + 12 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 6 * F0_2s_3p + 4 * F0_2s_3s + 3 * F0_3p_3p + 6 * F0_3s_3p + F0_3s_3s - arithmetic.number(6 * F2_2p_2p) / 5 - arithmetic.number(3 * F2_3p_3p) / 5 - 2 * G0_1s_2s - 2 * G0_1s_3s - 3 * G0_2p_3p - 2 * G0_2s_3s - 2 * G1_1s_2p - G1_1s_3p - 2 * G1_2p_3s - 2 * G1_2s_2p - G1_2s_3p - G1_3s_3p - arithmetic.number(6 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 3 * I_3p + 2 * I_3s)


def energy_1s2_2s2_2p6_3s2_3p3_2D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3p_3p: Number, F2_3p_3p: Number, F0_3s_3p: Number, G1_3s_3p: Number, F0_3s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s2 3p3 2D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F2_3p_3p = arithmetic.number(F2_3p_3p)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    F0_3s_3s = arithmetic.number(F0_3s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 6 * F0_1s_3p + 4 * F0_1s_3s + 15 * F0_2p_2p + 18 * F0_2p_3p + 12 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 6 * F0_2s_3p + 4 * F0_2s_3s + 3 * F0_3p_3p + 6 * F0_3s_3p + F0_3s_3s - arithmetic.number(6 * F2_2p_2p) / 5 - arithmetic.number(6 * F2_3p_3p) / 25 - 2 * G0_1s_2s - 2 * G0_1s_3s - 3 * G0_2p_3p - 2 * G0_2s_3s - 2 * G1_1s_2p - G1_1s_3p - 2 * G1_2p_3s - 2 * G1_2s_2p - G1_2s_3p - G1_3s_3p - arithmetic.number(6 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 3 * I_3p + 2 * I_3s)


def energy_1s2_2s2_2p6_3s2_3p3_2P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3p_3p: Number, F0_3s_3p: Number, G1_3s_3p: Number, F0_3s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s2 3p3 2P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    F0_3s_3s = arithmetic.number(F0_3s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 6 * F0_1s_3p + 4 * F0_1s_3s + 15 * F0_2p_2p + 18 * F0_2p_3p + 12 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 6 * F0_2s_3p + 4 * F0_2s_3s + 3 * F0_3p_3p + 6 * F0_3s_3p + F0_3s_3s - arithmetic.number(6 * F2_2p_2p) / 5 - 2 * G0_1s_2s - 2 * G0_1s_3s - 3 * G0_2p_3p - 2 * G0_2s_3s - 2 * G1_1s_2p - G1_1s_3p - 2 * G1_2p_3s - 2 * G1_2s_2p - G1_2s_3p - G1_3s_3p - arithmetic.number(6 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 3 * I_3p + 2 * I_3s)


def energy_1s2_2s2_2p6_3s2_3p4_3P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3p_3p: Number, F2_3p_3p: Number, F0_3s_3p: Number, G1_3s_3p: Number, F0_3s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s2 3p4 3P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F2_3p_3p = arithmetic.number(F2_3p_3p)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    F0_3s_3s = arithmetic.number(F0_3s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 8 * F0_1s_3p + 4 * F0_1s_3s + 15 * F0_2p_2p + 24 * F0_2p_3p + 12 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 8 * F0_2s_3p + 4 * F0_2s_3s + 6 * F0_3p_3p + 8 * F0_3s_3p + F0_3s_3s - arithmetic.number(6 * F2_2p_2p) / 5 - arithmetic.number(3 * F2_3p_3p) / 5 - 2 * G0_1s_2s - 2 * G0_1s_3s - 4 * G0_2p_3p - 2 * G0_2s_3s - 2 * G1_1s_2p - arithmetic.number(4 * G1_1s_3p) / 3 - 2 * G1_2p_3s - 2 * G1_2s_2p - arithmetic.number(4 * G1_2s_3p) / 3 - arithmetic.number(4 * G1_3s_3p) / 3 - arithmetic.number(8 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 4 * I_3p + 2 * I_3s)


def energy_1s2_2s2_2p6_3s2_3p4_1D(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3p_3p: Number, F2_3p_3p: Number, F0_3s_3p: Number, G1_3s_3p: Number, F0_3s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s2 3p4 1D."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F2_3p_3p = arithmetic.number(F2_3p_3p)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    F0_3s_3s = arithmetic.number(F0_3s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 8 * F0_1s_3p + 4 * F0_1s_3s + 15 * F0_2p_2p + 24 * F0_2p_3p + 12 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 8 * F0_2s_3p + 4 * F0_2s_3s + 6 * F0_3p_3p + 8 * F0_3s_3p + F0_3s_3s - arithmetic.number(6 * F2_2p_2p) / 5 - arithmetic.number(9 * F2_3p_3p) / 25 - 2 * G0_1s_2s - 2 * G0_1s_3s - 4 * G0_2p_3p - 2 * G0_2s_3s - 2 * G1_1s_2p - arithmetic.number(4 * G1_1s_3p) / 3 - 2 * G1_2p_3s - 2 * G1_2s_2p - arithmetic.number(4 * G1_2s_3p) / 3 - arithmetic.number(4 * G1_3s_3p) / 3 - arithmetic.number(8 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 4 * I_3p + 2 * I_3s)


def energy_1s2_2s2_2p6_3s2_3p4_1S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3p_3p: Number, F0_3s_3p: Number, G1_3s_3p: Number, F0_3s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s2 3p4 1S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    F0_3s_3s = arithmetic.number(F0_3s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 8 * F0_1s_3p + 4 * F0_1s_3s + 15 * F0_2p_2p + 24 * F0_2p_3p + 12 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 8 * F0_2s_3p + 4 * F0_2s_3s + 6 * F0_3p_3p + 8 * F0_3s_3p + F0_3s_3s - arithmetic.number(6 * F2_2p_2p) / 5 - 2 * G0_1s_2s - 2 * G0_1s_3s - 4 * G0_2p_3p - 2 * G0_2s_3s - 2 * G1_1s_2p - arithmetic.number(4 * G1_1s_3p) / 3 - 2 * G1_2p_3s - 2 * G1_2s_2p - arithmetic.number(4 * G1_2s_3p) / 3 - arithmetic.number(4 * G1_3s_3p) / 3 - arithmetic.number(8 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 4 * I_3p + 2 * I_3s)


def energy_1s2_2s2_2p6_3s2_3p5_2P(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3p_3p: Number, F2_3p_3p: Number, F0_3s_3p: Number, G1_3s_3p: Number, F0_3s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s2 3p5 2P."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F2_3p_3p = arithmetic.number(F2_3p_3p)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    F0_3s_3s = arithmetic.number(F0_3s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 10 * F0_1s_3p + 4 * F0_1s_3s + 15 * F0_2p_2p + 30 * F0_2p_3p + 12 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 10 * F0_2s_3p + 4 * F0_2s_3s + 10 * F0_3p_3p + 10 * F0_3s_3p + F0_3s_3s - arithmetic.number(6 * F2_2p_2p) / 5 - arithmetic.number(4 * F2_3p_3p) / 5 - 2 * G0_1s_2s - 2 * G0_1s_3s - 5 * G0_2p_3p - 2 * G0_2s_3s - 2 * G1_1s_2p - arithmetic.number(5 * G1_1s_3p) / 3 - 2 * G1_2p_3s - 2 * G1_2s_2p - arithmetic.number(5 * G1_2s_3p) / 3 - arithmetic.number(5 * G1_3s_3p) / 3 - 2 * G2_2p_3p + 2 * I_1s + 6 * I_2p + 2 * I_2s + 5 * I_3p + 2 * I_3s)


def energy_1s2_2s2_2p6_3s2_3p6_1S(arithmetic: Arithmetic, I_1s: Number, I_2p: Number, I_2s: Number, I_3p: Number, I_3s: Number, F0_1s_1s: Number, F0_1s_2p: Number, G1_1s_2p: Number, F0_1s_2s: Number, G0_1s_2s: Number, F0_1s_3p: Number, G1_1s_3p: Number, F0_1s_3s: Number, G0_1s_3s: Number, F0_2p_2p: Number, F2_2p_2p: Number, F0_2p_3p: Number, G0_2p_3p: Number, G2_2p_3p: Number, F0_2p_3s: Number, G1_2p_3s: Number, F0_2s_2p: Number, G1_2s_2p: Number, F0_2s_2s: Number, F0_2s_3p: Number, G1_2s_3p: Number, F0_2s_3s: Number, G0_2s_3s: Number, F0_3p_3p: Number, F2_3p_3p: Number, F0_3s_3p: Number, G1_3s_3p: Number, F0_3s_3s: Number) -> Number:
    """The energy of 1s2 2s2 2p6 3s2 3p6 1S."""
    I_1s = arithmetic.number(I_1s)
    I_2p = arithmetic.number(I_2p)
    I_2s = arithmetic.number(I_2s)
    I_3p = arithmetic.number(I_3p)
    I_3s = arithmetic.number(I_3s)
    F0_1s_1s = arithmetic.number(F0_1s_1s)
    F0_1s_2p = arithmetic.number(F0_1s_2p)
    G1_1s_2p = arithmetic.number(G1_1s_2p)
    F0_1s_2s = arithmetic.number(F0_1s_2s)
    G0_1s_2s = arithmetic.number(G0_1s_2s)
    F0_1s_3p = arithmetic.number(F0_1s_3p)
    G1_1s_3p = arithmetic.number(G1_1s_3p)
    F0_1s_3s = arithmetic.number(F0_1s_3s)
    G0_1s_3s = arithmetic.number(G0_1s_3s)
    F0_2p_2p = arithmetic.number(F0_2p_2p)
    F2_2p_2p = arithmetic.number(F2_2p_2p)
    F0_2p_3p = arithmetic.number(F0_2p_3p)
    G0_2p_3p = arithmetic.number(G0_2p_3p)
    G2_2p_3p = arithmetic.number(G2_2p_3p)
    F0_2p_3s = arithmetic.number(F0_2p_3s)
    G1_2p_3s = arithmetic.number(G1_2p_3s)
    F0_2s_2p = arithmetic.number(F0_2s_2p)
    G1_2s_2p = arithmetic.number(G1_2s_2p)
    F0_2s_2s = arithmetic.number(F0_2s_2s)
    F0_2s_3p = arithmetic.number(F0_2s_3p)
    G1_2s_3p = arithmetic.number(G1_2s_3p)
    F0_2s_3s = arithmetic.number(F0_2s_3s)
    G0_2s_3s = arithmetic.number(G0_2s_3s)
    F0_3p_3p = arithmetic.number(F0_3p_3p)
    F2_3p_3p = arithmetic.number(F2_3p_3p)
    F0_3s_3p = arithmetic.number(F0_3s_3p)
    G1_3s_3p = arithmetic.number(G1_3s_3p)
    F0_3s_3s = arithmetic.number(F0_3s_3s)
    return arithmetic.number(F0_1s_1s + 12 * F0_1s_2p + 4 * F0_1s_2s + 12 * F0_1s_3p + 4 * F0_1s_3s + 15 * F0_2p_2p + 36 * F0_2p_3p + 12 * F0_2p_3s + 12 * F0_2s_2p + F0_2s_2s + 12 * F0_2s_3p + 4 * F0_2s_3s + 15 * F0_3p_3p + 12 * F0_3s_3p + F0_3s_3s - arithmetic.number(6 * F2_2p_2p) / 5 - arithmetic.number(6 * F2_3p_3p) / 5 - 2 * G0_1s_2s - 2 * G0_1s_3s - 6 * G0_2p_3p - 2 * G0_2s_3s - 2 * G1_1s_2p - 2 * G1_1s_3p - 2 * G1_2p_3s - 2 * G1_2s_2p - 2 * G1_2s_3p - 2 * G1_3s_3p - arithmetic.number(12 * G2_2p_3p) / 5 + 2 * I_1s + 6 * I_2p + 2 * I_2s + 6 * I_3p + 2 * I_3s)
