"""Evaluators written by `python -m hprec.derivations.generate`. Do not edit."""
