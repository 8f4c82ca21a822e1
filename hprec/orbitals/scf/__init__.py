"""Restricted Hartree-Fock, and its solver for several configurations."""
