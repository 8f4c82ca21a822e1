"""One step of a partial-wave expansion, from CI or from a complete basis."""

from dataclasses import dataclass
from typing import Annotated

from hprec.numerics.precision import Number
from hprec.results.quantities import HARTREE, Plain, Quantities, Real


@dataclass(frozen=True)
class PartialWave(Quantities):
    """The `energy` with all waves up to `l`, and its `increment` (None for the first l)."""

    l: Annotated[int, Plain("l")]
    energy: Annotated[Number, Real("energy up to l", HARTREE)]
    increment: Annotated[Number, Real("increment", HARTREE)]
