"""Pair correlation: `python benchmarks/pair_correlation.py`."""

from harness import Case, run

DOUBLE_ZETA = "1s:5.59108,1s:3.35538,2s:1.01122,2s:0.61"

CASES = [
    Case(f"pair Be --factors u,s,u*s --orbitals {DOUBLE_ZETA} --digits 20", 10, speed_up=1),
    Case("pair Be --factors f1,f2,f3,f4,f5,f6 --digits 10", 60, speed_up=1),
    Case("pair Be --order 8 --digits 6", 300, speed_up=1),
    Case("reproduce fizika", speed_up=1),
]

if __name__ == "__main__":
    run(CASES)
