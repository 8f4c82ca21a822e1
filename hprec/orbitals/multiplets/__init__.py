"""Slater parameters, and the mixing of nearly degenerate configurations."""
