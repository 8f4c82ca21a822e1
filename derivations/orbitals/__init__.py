"""Integrals over orbitals, and the angular algebra of configurations."""
