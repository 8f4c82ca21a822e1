"""Slater bases from text, tables and other programs' files."""
