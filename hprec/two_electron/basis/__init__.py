"""Basis functions in s, t, u, and the factors of their matrix elements."""
