"""Generated from derivations/orbitals/term_energies.py. Do not edit."""

from hprec.numerics.arithmetic import Arithmetic
from hprec.numerics.precision import Number


def racah(arithmetic: Arithmetic, f0: Number, f2: Number, f4: Number) -> dict[str, Number]:
    """Racah's parameters of a d shell from its F^k."""
    f0 = arithmetic.number(f0)
    f2 = arithmetic.number(f2)
    f4 = arithmetic.number(f4)
    return {
        "A": arithmetic.number(f0 - arithmetic.number(f4) / 9),
        "B": arithmetic.number(arithmetic.number(f2) / 49 - arithmetic.number(5 * f4) / 441),
        "C": arithmetic.number(arithmetic.number(5 * f4) / 63),
    }
