"""Slater orbitals, Hartree-Fock, configuration interaction and pair correlation."""
