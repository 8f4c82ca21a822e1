"""Near-degeneracy correlation along isoelectronic sequences."""

from typing import Any

from hprec.notation.units import ELECTRONVOLT
from hprec.orbitals.multiplets.isoelectronic import IsoelectronicSequence, NearDegeneracyTrends

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def draw_sequences(axes: Any, trends: NearDegeneracyTrends) -> None:
    """Draw the result of `near_degeneracy(atoms, charges=...)` onto a matplotlib Axes."""
    scale = -float(ELECTRONVOLT.per_hartree)
    frozen = {"marker": "o", "markersize": 4, "linewidth": 1.2}
    optimised = {"marker": "s", "markersize": 7, "fillstyle": "none", "linestyle": "none"}
    limit = {"linestyle": "--", "linewidth": 0.9}
    for index, sequence in enumerate(trends.sequences):
        colour, charges = f"C{index}", [float(charge) for charge in sequence.charges]
        ci = [scale * float(ion.ci_correlation) for ion in sequence.ions]
        mchf = [scale * float(ion.mchf_correlation) for ion in sequence.ions]
        hydrogenic = [scale * float(sequence.limiting_slope) * charge for charge in charges]
        axes.plot(charges, ci, color=colour, label=_label(sequence), **frozen)
        axes.plot(charges, mchf, color=colour, **optimised)
        axes.plot(charges, hydrogenic, color=colour, **limit)
    axes.plot([], [], color="0.3", label="frozen orbitals (CI)", **frozen)
    axes.plot([], [], color="0.3", label="optimised orbitals (MCHF)", **optimised)
    axes.plot([], [], color="0.3", label="hydrogenic orbitals", **limit)
    axes.set_xlabel("nuclear charge $Z$")
    axes.set_ylabel(r"near-degeneracy correlation $-\varepsilon$ (eV)")
    axes.set_ylim(bottom=0)
    axes.locator_params(axis="x", integer=True)
    axes.legend(frameon=False, fontsize="small", loc="upper left")


def _label(sequence: IsoelectronicSequence) -> str:
    """Like 2s² 2p² ³P: the outer shell and the term."""
    parts = sequence.configuration.split()
    outer = [p[:2] + p[2:].translate(_SUPERSCRIPTS) for p in parts if p[0] == parts[-1][0]]
    return " ".join([*outer, sequence.term.translate(_SUPERSCRIPTS)])
