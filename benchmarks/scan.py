"""A 10-point scan on two workers against the same scan confined to one core. Linux only."""

import json
import os
import sys
import tempfile

from harness import Measurement, measure
from tabulate import tabulate

SCAN = "scan radial-limit Z=2..11 --digits 58"
TARGET = 1.6


def on_cores(count: int) -> Measurement:
    """The scan, its workers and all their threads inherit the cores of this process."""
    allowed = os.sched_getaffinity(0)
    if len(allowed) < count:
        sys.exit(f"this needs {count} cores")
    os.sched_setaffinity(0, sorted(allowed)[:count])
    try:
        with tempfile.TemporaryDirectory() as folder:
            options = [f"--workers={count}", f"--folder={folder}", "--json"]
            return measure(["-m", "hprec", *SCAN.split(), *options])
    finally:
        os.sched_setaffinity(0, allowed)


def main() -> int:
    one, two = on_cores(1), on_cores(2)
    if one.exit_code or two.exit_code:
        sys.exit("a scan failed")
    speed_up, is_identical = one.seconds / two.seconds, one.output == two.output
    rows = [
        ("points", len(json.loads(two.output)["points"]), ""),
        ("one worker on one core", f"{one.seconds:.1f} s", ""),
        ("two workers on two cores", f"{two.seconds:.1f} s", ""),
        ("speed-up", f"{speed_up:.2f}", f"at least {TARGET}"),
        ("identical output", "yes" if is_identical else "NO", "yes"),
    ]
    print(tabulate(rows, (f"`hprec {SCAN}`", "measured", "target"), tablefmt="github"))
    return 0 if is_identical and speed_up >= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
