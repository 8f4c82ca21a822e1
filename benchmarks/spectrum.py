"""Helium's levels, isotopes and lines. `--scan` runs every level up to n = 10 and L = 3."""

import sys
import tempfile

from harness import Case, run

CASES = [
    Case("energy He --state 2^1P --digits 20", 20),
    Case("energy He --state 2^3P --digits 20", 20),
    Case("energy He --state 2^1P --digits 35", 600),
    Case("energy He --state 2^3P --digits 35", 600),
    Case("energy He --state 3^1D --digits 20", 120),
    Case("energy He --state 10^1S --digits 12", 45),
    Case("energy Ps- --digits 22", 30),
    Case("transition He --lower 1^1S --upper 2^1P --digits 12", 60),
    Case("polarisability He --digits 15", 60),
    Case("energy He --digits 40"),
]
SERIES = ["1^1S", "2^3S", "2^1P", "2^3P", "3^1D", "3^3D", "4^1F", "4^3F"]

if __name__ == "__main__":
    if "--scan" in sys.argv:
        states = ",".join(f"{first}..10{first[1:]}" for first in SERIES)
        with tempfile.TemporaryDirectory() as folder:
            scan = Case(f"scan energy He --state {states} --digits 12 --folder {folder}", 3600)
            print(run([scan])[0].output)
    else:
        found = run(CASES)
        found += run([Case("energy 4He --digits 40", round(2 * found[-1].seconds, 2))])
        print(*(result.output for result in found), sep="\n")
