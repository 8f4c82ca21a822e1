"""What the energies of states share, whatever the number of electrons."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any

from hprec.numerics.digits import error_text
from hprec.numerics.estimate import Estimate, estimate
from hprec.numerics.precision import Number, to_fraction
from hprec.numerics.steps import Step
from hprec.results.printed import Record
from hprec.results.quantities import (
    BOUND_DIGITS,
    HARTREE,
    Error,
    LowerBound,
    NuclearMass,
    Parts,
    Plain,
    Quantities,
    Real,
    UpperBound,
)
from hprec.results.result import Calculated
from hprec.results.tables import Table, declared_tables, parts_table


@dataclass(frozen=True)
class Rung(Quantities):
    """The energy in one basis. The exact Rayleigh quotient is within `rounding` of it."""

    order: Annotated[int, Plain("order")]
    size: Annotated[int, Plain("functions")]
    energy: Annotated[Number, Real("energy", HARTREE)]
    rounding: Annotated[Number, Error(unit=HARTREE)]
    residual: Annotated[Number, Error()]

    def _record(self) -> Record:
        """The solver's own errors are shown for the last basis only."""
        return {k: v for k, v in super()._record().items() if k not in ("rounding", "residual")}

    @classmethod
    def of(cls, step: Step, digits: int) -> "Rung":
        energy = step.values["energy"]
        shown = estimate(energy.value, energy.error, digits + BOUND_DIGITS)
        return cls(
            step.sizes[0], step.functions, shown, energy.error, step.values["residual"].value
        )


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class StateEnergy(Calculated):
    """An energy in hartree. The numbers are mpmath's, at full precision.

    `digits` of `energy` hold. `error_estimate` is that of the basis's truncation, or for a fixed
    basis that of rounding. `lower_bound` and `upper_bound` are proven, or None. `residual` is the
    size of (H - E S) c that the eigensolver left.
    """

    ion: str
    atom: str
    state: str
    energy: Annotated[Number, Real("energy", HARTREE)]
    digits: int
    error_estimate: Annotated[Number, Error("estimated error", HARTREE, of="energy")]
    rounding_error: Annotated[Number, Error(unit=HARTREE)]
    lower_bound: LowerBound = None
    upper_bound: UpperBound = None
    size: Annotated[int, Plain("functions")]
    exponent: Annotated[Number, Real("exponent", rounded=True)] = None
    residual: Annotated[Number, Error("residual")]
    convergence: Annotated[tuple[Rung, ...], Parts(of=Rung)]
    nuclear_mass: NuclearMass = None
    notes: tuple[str, ...] = ()

    def _record(self) -> Record:
        record = super()._record()
        if not self.inputs["prove"]:
            del record["lower_bound"], record["upper_bound"]
        return record

    def _tables(self) -> list[Table]:
        notes = list(self.notes)
        if self.lower_bound is not None:
            width = to_fraction(self.upper_bound) - to_fraction(self.lower_bound)
            notes.insert(0, f"The proven interval is {error_text(width)} wide.")
        tables = declared_tables(self, self._title(), notes)
        if self.inputs["table"]:
            rungs = parts_table("Convergence: the energy in each basis", self.convergence)
            energies = [to_fraction(rung.energy) for rung in self.convergence]
            changes = ["", *(error_text(b - a) for a, b in pairwise(energies))]
            rows = [(*row, change) for row, change in zip(rungs.rows, changes, strict=True)]
            tables.append(Table(rungs.title, rows, (*rungs.columns, "change")))
        return tables


def energy_fields(ion: str, state: str, energy: Estimate, steps: Sequence[Step]) -> dict[str, Any]:
    """The fields of a `StateEnergy` that follow from its steps."""
    rungs = tuple(Rung.of(step, energy.digits) for step in steps)
    found = {"energy": energy, "digits": energy.digits, "error_estimate": energy.error}
    last = {"rounding_error": rungs[-1].rounding, "residual": rungs[-1].residual}
    names = {"ion": ion, "atom": ion, "state": state}
    return {**names, **found, **last, "size": rungs[-1].size, "convergence": rungs}
