"""The full problem's targets, the dense baseline, and the figure of digits against time.

`--record` adds the 64-digit run, and prints its result and convergence table.
"""

import math
import sys
from fractions import Fraction
from pathlib import Path

from harness import Case, measure, run
from matplotlib.figure import Figure

HERE = Path(__file__).parent
FIGURE = HERE.parent / "docs" / "figures" / "digits-against-time.png"

HELIUM = {10: (), 12: (2,), 18: (), 25: (8,), 34: (), 44: (120, 2)}
OTHERS = [
    Case("energy H- --digits 20", 60),
    Case("energy He --state 2^1S --digits 20", 60),
    Case("energy He --state 2^3S --digits 20", 60),
    Case("energy He --state 3^1S --digits 15", 60),
    Case("energy He --state 5^1S --digits 12"),
    Case("energy He --digits 12 --properties"),
    Case("energy He --basis hylleraas --order 20"),
    Case("partition He --digits 20", 60),
    Case("reproduce kammath", 180),
]
RECORD = Case("energy He --digits 64 --prove --table", 1800, 8)
AFTER_IMPORTS = """
import time, hprec.two_electron.solve.automatic
started = time.perf_counter()
hprec.energy("He", digits=10)
print(time.perf_counter() - started)
"""


def printed_energy(output: str) -> Fraction:
    return Fraction(output.splitlines()[1].split()[1])


def baseline(exact: Fraction) -> dict[float, float]:
    """Seconds by correct digits, up to the order that confirms the first with 10 digits."""
    times = {}
    for order in (4, 6, 8, 10, 12, 13, 14, 15):
        found = measure([str(HERE / "dense_baseline.py"), str(order)])
        error = Fraction(found.output.strip()) - exact
        digits = 1 - math.log10(2 * error)  # as for hprec, the error may be half a unit
        times[digits] = found.seconds
        print(f"baseline, order {order}: {digits:.2f} digits in {found.seconds:.1f} s")
        if sum(reached >= 10 for reached in times) == 2:
            break
    return times


def draw(ours: dict[int, float], dense: dict[float, float]) -> None:
    axes = Figure(figsize=(5.6, 3.6), layout="constrained").subplots()
    axes.semilogx(ours.values(), ours.keys(), "o-", color="#0072B2", label="hprec energy He")
    axes.semilogx(
        dense.values(), dense.keys(), "s--", color="#D55E00", label="dense Hylleraas matrices"
    )
    axes.set(
        xlabel="wall time of the whole process (s)",
        ylabel="correct digits of helium's energy",
        ylim=0,
    )
    axes.xaxis.set_major_formatter("{x:g}")
    axes.legend(frameon=False)
    axes.grid(color="0.9")
    axes.figure.savefig(FIGURE, dpi=130)


if __name__ == "__main__":
    record = "--record" in sys.argv
    cases = [Case(f"energy He --digits {digits}", *targets) for digits, targets in HELIUM.items()]
    found = run([*cases, *[RECORD] * record, *OTHERS])
    ours = {
        digits: result.seconds
        for digits, result in zip([*HELIUM, *[64] * record], found, strict=False)
    }
    dense = baseline(printed_energy(found[len(cases) - 1].output))
    first, second = (seconds for digits, seconds in dense.items() if digits >= 10)
    print(
        f"10 digits: {first / ours[10]:.0f} times faster than the baseline (target 50), and "
        f"{(first + second) / ours[10]:.0f} times if it confirms its digits, as hprec does"
    )
    alone = float(measure(["-c", AFTER_IMPORTS]).output)
    print(f"After its imports hprec takes {alone:.2f} s, which is {first / alone:.0f} times faster")
    if record:
        print(found[len(cases)].output)
        draw(ours, dense)
