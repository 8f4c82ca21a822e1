"""The radial limit's targets, and with `--solvers` the tuned solver against the mpmath one."""

import json
import sys
import time
from fractions import Fraction

from harness import Case, run

import hprec
from hprec.numerics.precision import to_fraction

CASES = [
    Case("--help", 0.5),
    Case("radial-limit He --digits 10", speed_up=1),
    Case("radial-limit He --digits 30", 3, speed_up=1),
    Case("radial-limit He --digits 60", 45, 1, speed_up=1),
    Case("radial-limit He --digits 100", speed_up=2),
    Case("radial-limit H- --digits 20", 30, speed_up=1),
    Case("radial-limit He --state 2^1S --digits 20", 30, speed_up=1),
    Case("radial-limit He --state 2^3S --digits 20", 30, speed_up=1),
    Case("radial-limit He --lmax 3 --digits 20", 15, speed_up=1),
    Case("radial-limit He --digits 30 --prove --json", 120, speed_up=1),
]


def compare_solvers(digits: int = 34) -> None:
    """Both in this process, on the 132 functions of the radial log basis of order 10."""
    hprec.radial_limit("He", digits=5)  # imports
    seconds, results = {}, {}
    for solver in ("tuned", "mpmath"):
        started = time.perf_counter()
        results[solver] = hprec.radial_limit(
            "He", basis="log", order=10, exponent=4, digits=digits, solver=solver
        )
        seconds[solver] = time.perf_counter() - started
    difference = to_fraction(results["tuned"].energy) - to_fraction(results["mpmath"].energy)
    print(
        f"{results['tuned'].size} functions, {digits} digits: tuned {seconds['tuned']:.3f} s, "
        f"mpmath {seconds['mpmath']:.1f} s, ratio {seconds['mpmath'] / seconds['tuned']:.0f} "
        f"(target 100), difference {float(abs(difference)):.0e}"
    )


if __name__ == "__main__":
    proof = json.loads(run(CASES)[-1].output)
    width = Fraction(proof["upper_bound"]) - Fraction(proof["lower_bound"])
    print(f"\nThe proven interval, as printed, is {float(width):.0e} wide (target 1e-30).")
    if "--solvers" in sys.argv:
        compare_solvers()
