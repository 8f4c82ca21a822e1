"""Two-sided proofs of the exact energy, each checked again by `verify`.

`--record D` calculates D digits of helium instead, with their convergence table, and proves them.
"""

import sys
import tempfile

from harness import Case, run

PROOFS = [("He", 30, 15), ("H-", 30, 120), ("He", 60, 300)]


def prove_and_verify(ion: str, digits: int, seconds: float) -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = f"{folder}/proof.json"
        (proof,) = run([Case(f"energy {ion} --digits {digits} --prove --save {path}", seconds)])
        print(proof.output)
        run([Case(f"verify {path}", round(proof.seconds, 2))])


if __name__ == "__main__":
    if sys.argv[1:2] == ["--record"]:
        print(run([Case(f"energy He --digits {sys.argv[2]} --table", 1800, 8)])[0].output)
        prove_and_verify("He", int(sys.argv[2]), 3600)
    else:
        for proof in PROOFS:
            prove_and_verify(*proof)
