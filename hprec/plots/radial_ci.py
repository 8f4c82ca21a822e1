"""CI in s orbitals on its way to helium's radial limit, after Table 1 of Mukherji."""

from fractions import Fraction
from typing import Any

from hprec.estimate import Estimate, estimate
from hprec.numerics.precision import QUADRUPLE_BITS, working_precision
from hprec.orbitals.configuration_interaction import ci
from hprec.plots.curves import BLUE, VERMILION, Curve, Curves
from hprec.progress import progress
from hprec.two_electron.calculations import radial_limit

#: Mukherji's Table 3, in the order in which he adds them.
HELIUM_ORBITALS = "1s:2.5", "1s:1.5", "1s:4.5", "1s:0.8", "2s:0.8", "2s:0.5"

_ENERGY_DIGITS = 13
_DIGITS = 6


def distances_from_the_limit() -> Curves:
    limit = radial_limit("He", digits=_ENERGY_DIGITS)

    def distance(**basis: Any) -> Estimate:
        energy = ci("He", digits=_ENERGY_DIGITS, **basis).energy
        with working_precision(QUADRUPLE_BITS):
            error = limit.error_estimate + 10.0 ** (1 - _ENERGY_DIGITS)
            return estimate(energy - limit.energy, error, _DIGITS)

    counts = range(1, len(HELIUM_ORBITALS) + 1)
    printed: list[Estimate] = []
    tempered: list[Estimate] = []
    with progress("radial CI", len(counts), "bases") as report:
        for count in counts:
            printed.append(distance(orbitals=",".join(HELIUM_ORBITALS[:count])))
            tempered.append(distance(even_tempered=count))
            report(count, f"{count} orbitals")
    dashed = {"color": VERMILION, "marker": "s", "markerfacecolor": "white", "linestyle": "--"}
    curves = [
        Curve("mukherji", "Mukherji's orbitals", printed, {"color": BLUE, "marker": "o"}),
        Curve("even_tempered", "even-tempered orbitals", tempered, dashed),
    ]
    return Curves("orbitals", [Fraction(count) for count in counts], curves)


def draw_distances(axes: Any, curves: Curves) -> None:
    curves.draw(axes)
    axes.set_yscale("log")
    axes.locator_params(axis="x", integer=True)
    axes.set_xlabel("number of s orbitals")
    axes.set_ylabel("CI energy above the radial limit (hartree)")
    axes.legend(frameon=False, title="helium")
