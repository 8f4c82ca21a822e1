"""The version of hprec."""

__version__ = "0.1.0"
