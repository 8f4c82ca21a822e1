"""Eigensolvers, orthonormalisation and matrix products."""
