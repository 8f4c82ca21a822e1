"""Precision, eigensolvers, factored operators and convergence. No physics."""
