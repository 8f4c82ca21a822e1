"""Figures, each drawn from a calculation."""
