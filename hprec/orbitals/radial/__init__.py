"""Radial functions, and bases of them."""
