"""The parts of the correlation energy from H- to Ne8+: Fig. 3 of Kammath and Ramakrishnan."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

from hprec.analysis.partition import Partition, partition
from hprec.plots.curves import BLUE, VERMILION, Curve, Curves
from hprec.runtime.progress import progress

CHARGES = range(1, 11)

_KINETIC = {"marker": "o", "markersize": 4}
_CONVENTIONAL = {"marker": "s", "markersize": 4, "markerfacecolor": "white", "linestyle": ":"}
_CURVES = {
    "kinetic radial": ("radial, Kammath–Ramakrishnan", {"color": BLUE, **_KINETIC}),
    "kinetic angular": ("angular, Kammath–Ramakrishnan", {"color": VERMILION, **_KINETIC}),
    "conventional radial": ("radial, conventional", {"color": BLUE, **_CONVENTIONAL}),
    "conventional angular": ("angular, conventional", {"color": VERMILION, **_CONVENTIONAL}),
    "correlation_energy": ("total", {"color": "black", "marker": "D", "markersize": 3.5}),
}


def _partition(charge: int) -> Partition:
    return partition(f"Z={charge}", digits=6)


def correlation_parts(partition_of: Callable[[int], Partition] = _partition) -> Curves:
    ions = []
    with progress("correlation energies", len(CHARGES), "ions") as report:
        for charge in CHARGES:
            ions.append(partition_of(charge))
            report(len(ions), ions[-1].ion)
    curves = [
        Curve(
            key.replace(" ", "_"),
            label,
            [ion.estimate(key.replace(" ", ".")) for ion in ions],
            style,
        )
        for key, (label, style) in _CURVES.items()
    ]
    return Curves("Z", [Fraction(charge) for charge in CHARGES], curves)


def draw_correlation_parts(axes: Any, curves: Curves) -> None:
    curves.draw(axes, scale=1000)
    axes.set_xticks(list(CHARGES))
    axes.set_ylim(-50, 5)
    axes.set_xlabel("nuclear charge $Z$")
    axes.set_ylabel("correlation energy (millihartree)")
    axes.legend(frameon=False, fontsize="small", ncols=2, loc="upper right")
