"""What `radial_limit` and `energy` return."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any, Self

from mpmath import mp

from hprec.errors import InputError
from hprec.numerics.binary_text import decoded
from hprec.numerics.digits import error_text, trusted_digits
from hprec.numerics.estimate import Estimate, estimate
from hprec.numerics.precision import Number, to_fraction
from hprec.numerics.steps import Step
from hprec.results import printed
from hprec.results.partial_wave import PartialWave
from hprec.results.printed import Record
from hprec.results.quantities import (
    BOUND_DIGITS,
    HARTREE,
    Bound,
    Error,
    Parts,
    Plain,
    Quantities,
    Real,
)
from hprec.results.result import Calculated
from hprec.results.tables import Table, declared_tables, parts_table
from hprec.two_electron.problem import Problem
from hprec.two_electron.state.properties import PROPERTIES
from hprec.two_electron.state.wavefunction import Wavefunction

_ENERGY_PROPERTIES = "kinetic_energy", "potential_energy", "angular_kinetic_energy"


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


@dataclass(frozen=True)
class WaveLimit(PartialWave):
    """`scaled_increment` is the increment times (l + 1/2)^4, or ^6 for a triplet."""

    scaled_increment: Annotated[Number, Real("scaled increment", HARTREE)] = None


def wave_limits(limits: Sequence[Estimate], problem: Problem) -> tuple[WaveLimit, ...]:
    """A triplet vanishes at r12 = 0, so its cusp is weaker and its waves fall faster."""
    waves = [WaveLimit(0, limit, None) for limit in limits[:1]]
    for l, (before, limit) in enumerate(pairwise(limits), 1):
        gain = limit - before
        scaled = gain * (l + 0.5) ** (4 + 2 * problem.state.exchange)
        waves.append(WaveLimit(l, limit, gain, estimate(scaled.value, scaled.error, 8)))
    return tuple(waves)


def mass_notes(problem: Problem, value: Estimate, sensitivity: int = 2) -> list[str]:
    """The value changes by at most `sensitivity` times as much as 1/M does, relatively."""
    if (nucleus := problem.nucleus) is None:
        return []
    if not nucleus.uncertainty:
        return [f"The nuclear mass is {nucleus.source}."]
    share = sensitivity * nucleus.uncertainty / nucleus.mass**2
    left = trusted_digits(value.value, to_fraction(abs(value.value)) * share, 1000)
    return [
        f"The nuclear mass is {nucleus.source}. The digits are those for that mass; its "
        f"uncertainty of {error_text(nucleus.uncertainty)} leaves at least {left}."
    ]


@dataclass(frozen=True, repr=False, eq=False)
class EnergyResult(Calculated):
    """A two-electron energy in hartree. The numbers are mpmath's, at full precision.

    `digits` of `energy` hold. `error_estimate` is that of the basis's truncation, or for a fixed
    basis that of rounding. `lower_bound` and `upper_bound` are proven, or None. `exponent` is
    ALPHA in exp(-ALPHA s/2), and `residual` the size of (H - E S) c that the eigensolver left.
    """

    ion: str
    atom: str
    state: str
    energy: Annotated[Number, Real("energy", HARTREE)]
    digits: int
    error_estimate: Annotated[Number, Error("estimated error", HARTREE, of="energy")]
    rounding_error: Annotated[Number, Error(unit=HARTREE)]
    lower_bound: Annotated[Number, Bound("proven lower bound", side="lower")]
    upper_bound: Annotated[Number, Bound("proven upper bound", side="upper")]
    size: Annotated[int, Plain("functions")]
    exponent: Annotated[Number, Real("exponent", rounded=True)]
    residual: Annotated[Number, Error("residual")]
    convergence: Annotated[tuple[Rung, ...], Parts(of=Rung)]
    _problem: Annotated[Problem, Parts(of=Problem)]
    partial_waves: Annotated[tuple[WaveLimit, ...], Parts(of=WaveLimit, optional=True)] = ()
    properties: Annotated[dict[str, Any] | None, Real(whole=True, optional=True)] = None
    nuclear_mass: Annotated[Number, Real("nuclear mass / electron's", rounded=True)] = None
    notes: tuple[str, ...] = ()
    _wavefunction: Annotated[Wavefunction | None, Parts(of=Wavefunction)] = None

    @classmethod
    def of(
        cls, problem: Problem, energy: Estimate, steps: Sequence[Step], exponent: Any, inputs: Any
    ) -> Self:
        rungs = tuple(Rung.of(step, energy.digits) for step in steps)
        return cls(
            ion=problem.name,
            atom=problem.name,
            state=problem.state.name,
            energy=energy,
            digits=energy.digits,
            error_estimate=energy.error,
            rounding_error=rungs[-1].rounding,
            lower_bound=None,
            upper_bound=None,
            size=rungs[-1].size,
            exponent=exponent,
            residual=rungs[-1].residual,
            convergence=rungs,
            _problem=problem,
            nuclear_mass=problem.nucleus and problem.nucleus.mass,
            notes=(*problem.state.notes, *mass_notes(problem, energy)),
            inputs=inputs,
        )

    @property
    def wavefunction(self) -> Wavefunction:
        if self._wavefunction is None:
            raise InputError("a calculation that was cut short has no wavefunction")
        return self._wavefunction

    def _title(self) -> str:
        problem, basis = self._problem, self.inputs["basis"]
        if basis is None:
            return f"{problem.title}, {problem.model}"
        name = f"the {basis} basis of order {self.inputs['order']}"
        kind = "radial energy" if problem.lmax == 0 else "energy"
        return f"{problem.title}, {kind} in {name if isinstance(basis, str) else 'the given basis'}"

    def _record(self) -> Record:
        record = super()._record()
        if not self.inputs["prove"]:
            del record["lower_bound"], record["upper_bound"]
        for key in _ENERGY_PROPERTIES if self.properties else ():
            record["properties"][key] = printed.estimated((self.properties or {})[key], True)
        return record

    def _tables(self) -> list[Table]:
        notes = list(self.notes)
        if self.lower_bound is not None:
            width = to_fraction(self.upper_bound) - to_fraction(self.lower_bound)
            notes.insert(0, f"The proven interval is {error_text(width)} wide.")
        tables = declared_tables(self, self._title(), notes)
        if self.partial_waves:
            power = 4 + 2 * self._problem.state.exchange
            note = f"The last column is the increment x (l + 1/2)^{power}, and tends to a constant."
            tables.append(parts_table("Partial waves", self.partial_waves, [note]))
        if self.properties is not None:
            values = [
                (key, PROPERTIES[key][0], repr(v) if v else "undefined")
                for key, v in self.properties.items()
            ]
            tables.append(
                Table("Properties, in atomic units", values, ("key", "quantity", "value"))
            )
        if self.inputs["table"]:
            rungs = parts_table("Convergence: the energy in each basis", self.convergence)
            energies = [to_fraction(rung.energy) for rung in self.convergence]
            changes = ["", *(error_text(b - a) for a, b in pairwise(energies))]
            rows = [(*row, change) for row, change in zip(rungs.rows, changes, strict=True)]
            tables.append(Table(rungs.title, rows, (*rungs.columns, "change")))
        return tables

    @classmethod
    def _loaded(cls, saved: Mapping[str, Any]) -> Self:
        """Format 1 leaves out all that follows from the rest."""
        if saved["lower_bound"] is not None and saved["upper_bound"] is None:
            raise ValueError("there is a lower bound without an upper one")
        if not saved.get("is_version_1"):
            return super()._loaded(saved)
        problem, steps = Problem._loaded(saved["problem"]), []
        for rung in map(decoded, saved["convergence"]):
            energy = Estimate(rung["energy"], rung["rounding"], 0)
            values = {"energy": energy, "residual": Estimate(rung["residual"], mp.zero, 0)}
            steps.append(Step((rung["order"],), rung["size"], values))
        energy, exponent = decoded([saved["energy"], saved["exponent"]])
        waves = wave_limits(decoded(saved["partial_waves"]), problem)
        state = saved["wavefunction"]
        rebuilt = cls.of(problem, energy, steps, exponent, {})._saved()
        kept = "lower_bound", "upper_bound", "properties", "notes", "function", "versions"
        rebuilt |= {key: saved[key] for key in (*kept, "incomplete")}
        rebuilt["partial_waves"] = [wave._saved() for wave in waves]
        rebuilt["wavefunction"] = state and state | {"problem": saved["problem"]}
        return super()._loaded(rebuilt)
