"""The 1/Z series and the critical charge. Name the cases to run; by default all."""

from harness import Case, run_named

CASES = {
    "series": Case("charge-series --terms 30 --digits 20", 180),
    "radial-series": Case("charge-series --terms 30 --digits 20 --lmax 0", 180),
    "radial-critical": Case("critical-charge --lmax 0 --digits 20", 60),
    "critical-12": Case("critical-charge --digits 12", 60),
    "critical-20": Case("critical-charge --digits 20", 1200),
}

if __name__ == "__main__":
    run_named(CASES)
