"""Hartree-Fock and near-degeneracy: `python benchmarks/hartree_fock.py`."""

from harness import Case, run

CASES = [
    Case("hartree-fock He --digits 40", 20),
    Case("hartree-fock He --digits 100"),
    Case("hartree-fock Be --digits 25", 60),
    Case("hartree-fock Ne --digits 15", 120),
    Case("hartree-fock Mg --digits 15", 120),
    Case("near-degeneracy Be --digits 12", 30),
    Case("near-degeneracy B --digits 12", 30),
    Case("near-degeneracy C --digits 12", 30),
    Case("near-degeneracy C --digits 25"),
    Case("near-degeneracy Mg"),
    Case("reproduce alper", 180),
]

if __name__ == "__main__":
    run(CASES)
