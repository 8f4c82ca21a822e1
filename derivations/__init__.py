"""Every closed form in hprec, derived in SymPy from its operator or its defining integral.

A module here offers its derivations to `hprec derive` as `DERIVATIONS`, and its formulas to the
code generator as a function `evaluators()`, which becomes `hprec/generated/<module>.py`.
"""
