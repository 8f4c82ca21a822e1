"""Configuration interaction of two electrons in Slater orbitals."""
