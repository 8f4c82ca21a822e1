"""What each correlation factor brings to the 1s pair of beryllium."""

from typing import Any

import numpy as np

from hprec.orbitals.pair.calculation import pair
from hprec.orbitals.pair.result import PairCorrelation
from hprec.plots.curves import BLUE, VERMILION

#: f1 to f6 of Fizika 21, 113 (1989).
FACTORS = "u", "s", "u*s", "t^2", "s^2", "u^2"


def pair_factors() -> PairCorrelation:
    return pair("Be", factors=FACTORS, digits=5)


def draw_contributions(axes: Any, result: PairCorrelation) -> None:
    rows = result.contributions
    alone, gain, cumulative = (
        np.array([-1000 * float(getattr(row, name)) for row in rows])
        for name in ("alone", "gain", "cumulative")
    )
    places, width = np.arange(len(rows)), 0.38
    single = axes.bar(places - width / 2, alone, width, color=VERMILION, label="alone")
    added = axes.bar(
        places + width / 2,
        gain,
        width,
        bottom=cumulative - gain,
        color=BLUE,
        label="added to the factors on its left",
    )
    axes.hlines(cumulative[:-1], places[:-1], places[1:] + width, color="0.4", linewidth=0.6)
    for bars, values in (single, alone), (added, gain):
        axes.bar_label(bars, [f"{abs(value):.1f}" for value in values], fontsize="small", padding=1)
    axes.set_xticks(places, [f"${row.factor.replace('*', '')}$" for row in rows])
    axes.set_ylim(0, 1.12 * cumulative[-1])
    axes.set_xlabel("correlation factor")
    axes.set_ylabel(f"$-E_c$ of the 1s pair of {result.atom} (millihartree)")
    axes.legend(frameon=False, fontsize="small", loc="center right")
