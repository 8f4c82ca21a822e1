"""The radial limit of three and four electrons. Name the cases to run; by default all."""

from harness import Case, run_named

CASES = {
    "li-12": Case("radial-limit Li --digits 12", 15),
    "li-20": Case("radial-limit Li --digits 20", 180),
    "be-8": Case("radial-limit Be --digits 8", 60),
    "be-10": Case("radial-limit Be --digits 10", 900, 8),
}

if __name__ == "__main__":
    run_named(CASES)
