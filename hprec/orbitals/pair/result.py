"""The result of `hprec.pair`."""

from dataclasses import dataclass

from hprec.numerics.digits import held_text
from hprec.numerics.precision import Number
from hprec.results import printed
from hprec.results.printed import Printed, Record
from hprec.results.result import Calculated
from hprec.results.tables import Table

#: The table of what each factor brings shows no more digits than this.
TABLE_DIGITS = 8


def _held_energy(value: Number, error: Number, most: int) -> Printed | None:
    return printed.energy(held_text(value, error, most), value, error)


@dataclass(frozen=True)
class Contribution:
    """Correlation energies: with this factor `alone`, and `cumulative` with all before it.

    `gain` is the change of `cumulative` that this factor makes.
    """

    factor: str
    alone: Number
    cumulative: Number
    gain: Number


@dataclass(frozen=True, repr=False)
class PairCorrelation(Calculated):
    """The pair function is Q (1 + sum of parameters[f] f) a(1) a(2). Energies are in hartree.

    `correlation_energy` is `pair_energy`, the lowest root, minus its value without factors.
    `energy` adds it to `hartree_fock_energy`. That is an upper bound for the atom unless part of
    the `field` is off, and then it is None. `series_error` is a part of `error_estimate`.
    """

    atom: str
    correlation_energy: Number
    error_estimate: Number
    series_error: Number
    digits: int
    parameters: dict[str, Number]
    contributions: tuple[Contribution, ...]
    pair_energy: Number
    hartree_fock_energy: Number
    energy: Number | None
    field: tuple[str, ...]
    _basis: tuple[str, ...] | None
    _notes: tuple[str, ...]
    _errors: dict[str, Number]
    _most: int

    def _energy(self, name: str) -> Printed | None:
        value = getattr(self, name)
        # A total needs more digits to reach the last decimal of the correlation energy.
        most = self._most + 3 * (name != "correlation_energy")
        return None if value is None else _held_energy(value, self._errors[name], most)

    def _contribution(self, row: Contribution) -> Record:
        most = min(self._most, TABLE_DIGITS)
        return {"factor": row.factor} | {
            name: _held_energy(getattr(row, name), self._errors[f"{name} {row.factor}"], most)
            for name in ("alone", "gain", "cumulative")
        }

    def _record(self) -> Record:
        return {
            "atom": self.atom,
            "basis": "limit" if self._basis is None else list(self._basis),
            "field": list(self.field),
            "correlation_energy": self._energy("correlation_energy"),
            "error_estimate": printed.energy_error(self.error_estimate, of=self.correlation_energy),
            "series_error": printed.energy_error(self.series_error),
            "digits": self.digits,
            **{
                name: self._energy(name)
                for name in ("pair_energy", "hartree_fock_energy", "energy")
            },
            "parameters": {
                factor: printed.held(
                    held_text(value, self._errors[f"parameter {factor}"], self._most)
                )
                for factor, value in self.parameters.items()
            },
            "contributions": [self._contribution(row) for row in self.contributions],
        }

    def _tables(self) -> list[Table]:
        shown = self.to_dict()
        labels = {
            "correlation_energy": "correlation energy",
            "error_estimate": "error estimate",
            "series_error": "its part from the exchange series" * bool(self.series_error),
            "pair_energy": "energy of the pair",
            "hartree_fock_energy": "Hartree-Fock energy",
            "energy": "energy of the atom (upper bound)",
        }
        rows = [(label, shown[key]) for key, label in labels.items() if label and shown[key]]
        factors = [
            (row["factor"], parameter, row["alone"], row["gain"], row["cumulative"])
            for row, parameter in zip(
                shown["contributions"], shown["parameters"].values(), strict=True
            )
        ]
        columns = "factor", "parameter", "alone", "added to those above", "cumulative"
        return [
            Table(f"The 1s pair of {self.atom}, in hartree", rows, notes=self._notes),
            Table("The correlation energy that each factor brings", factors, columns),
        ]
