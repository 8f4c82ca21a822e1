"""Calculations that combine others, or take a user's own matrices."""
