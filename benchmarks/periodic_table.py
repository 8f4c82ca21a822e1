"""One scan of every neutral atom: `python benchmarks/periodic_table.py [ATOMS]`.

Each must have 12 digits, and a virial ratio of 2 to as many, within an hour in all.
"""

import json
import sys
import tempfile
from fractions import Fraction

from harness import measure
from tabulate import tabulate

DIGITS = 12
TARGET_SECONDS = 3600


def main(atoms: str = "H..Lr") -> int:
    command = f"scan hartree-fock {atoms} --digits {DIGITS}"
    with tempfile.TemporaryDirectory() as folder:
        found = measure(["-m", "hprec", *command.split(), f"--folder={folder}", "--json"])
    if not found.output:
        sys.exit(f"the scan printed nothing, and exited with {found.exit_code}")
    points = json.loads(found.output)["points"]
    done = [p for p in points if p["status"] == "done" and p["digits"] == DIGITS]
    virial = [p for p in done if abs(Fraction(p["virial_ratio"]) - 2) * 10 ** (DIGITS - 1) < 1]
    rows = [
        (f"atoms with {DIGITS} digits", len(done), len(points)),
        ("with a virial ratio of 2", len(virial), len(points)),
        ("time", f"{found.seconds:.0f} s", f"{TARGET_SECONDS} s"),
    ]
    print(tabulate(rows, (f"`hprec {command}`", "measured", "target"), tablefmt="github"))
    for point in points:
        if point not in virial:
            print(point["atom"], point["status"], point.get("virial_ratio"), point["message"])
    return 0 if len(virial) == len(points) and found.seconds <= TARGET_SECONDS else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
