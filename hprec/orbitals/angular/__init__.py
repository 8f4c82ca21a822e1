"""The terms of a configuration, and their energies as exact sums of radial integrals."""
