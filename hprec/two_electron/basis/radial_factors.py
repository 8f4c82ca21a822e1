"""The factors in s, for functions s^p (ln s)^j exp(-s/2) with s in units of 1/ALPHA."""

from collections.abc import Sequence

from hprec.generated import factors
from hprec.numerics import balls
from hprec.numerics.arithmetic import BALLS
from hprec.numerics.balls import Balls
from hprec.numerics.linalg.orthonormal import Orthonormalised, orthonormalise
from hprec.numerics.precision import to_arb
from hprec.two_electron.basis.moments import Power, RadialMoments

#: (p, j)
RadialPower = tuple[Power, int]

NAMES = ("overlap", "potential", "slope", "cross", "centrifugal")

# In this norm every factor is of order 1. In the overlap's, the kinetic ones grow without bound,
# because logarithms let the basis resolve very small s.
_ENERGY_NORM = {"slope": 1.0, "overlap": 0.5}

# Bits that orthonormalisation costs for each function, measured.
_LOSS_PER_FUNCTION = 12


def radial_matrices(functions: Sequence[RadialPower]) -> dict[str, Balls]:
    """The factors between the functions themselves, at the working precision."""
    moment = RadialMoments(power for power, _ in functions)
    powers = [(to_arb(power), log_power) for power, log_power in functions]
    table = balls.zeros(len(NAMES), len(powers), len(powers))
    cross = NAMES.index("cross")
    for i, bra in enumerate(powers):
        for k, ket in enumerate(powers[: i + 1]):
            table[:, k, i] = table[:, i, k] = factors.radial_factors(BALLS, moment, *bra, *ket)
            table[cross, k, i] = -table[cross, i, k]
    return dict(zip(NAMES, table, strict=True))


def orthonormal_radial(functions: Sequence[RadialPower], bits: int) -> Orthonormalised:
    """The factors between combinations that are orthonormal in the energy norm."""
    loss = _LOSS_PER_FUNCTION * len(functions)
    return orthonormalise(lambda: radial_matrices(functions), _ENERGY_NORM, bits, loss)
