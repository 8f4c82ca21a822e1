"""One step of a partial-wave expansion, from CI or from a complete basis."""

from dataclasses import dataclass, field

from hprec.numerics.precision import Number


@dataclass(frozen=True)
class PartialWave:
    """The `energy` with all waves up to `l`, and its `increment` (None for the first l)."""

    l: int
    energy: Number
    increment: Number | None
    _error: Number = field(repr=False)
