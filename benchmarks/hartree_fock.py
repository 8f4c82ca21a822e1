"""Hartree-Fock and near-degeneracy: `python benchmarks/hartree_fock.py`."""

from harness import Case, run

CASES = [
    Case("hartree-fock Ar --digits 25", 8),
    Case("hartree-fock Fe --digits 12", 15),
    Case("hartree-fock Xe --digits 25", 120),
    Case("hartree-fock U --digits 12", 180),
    Case("slater Nd3+"),
    Case("hartree-fock He --digits 40", 20, speed_up=1),
    Case("hartree-fock He --digits 100", speed_up=1),
    Case("hartree-fock Be --digits 25", 60, speed_up=1),
    Case("hartree-fock Ne --digits 15", 120, speed_up=1),
    Case("hartree-fock Mg --digits 15", 120, speed_up=1),
    Case("slater C", speed_up=1),
    Case("near-degeneracy Be --digits 12", 30, speed_up=1),
    Case("near-degeneracy B --digits 12", 30, speed_up=1),
    Case("near-degeneracy C --digits 12", 30, speed_up=1),
    Case("near-degeneracy C --digits 25", speed_up=1),
    Case("near-degeneracy Mg", speed_up=1),
    Case("reproduce alper", 180, speed_up=1),
]

if __name__ == "__main__":
    run(CASES)
