"""What `radial_limit` and `energy` return."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import Any

from mpmath import mp

from hprec.errors import InputError
from hprec.notation.numbers import exact_text
from hprec.numerics.digits import decimal_text, error_text, trusted_digits
from hprec.numerics.estimate import Estimate, estimate
from hprec.numerics.precision import Number, bits_for_digits, to_fraction, to_mpf, working_precision
from hprec.results import printed
from hprec.results.partial_wave import PartialWave
from hprec.results.printed import Printed, Record
from hprec.results.result import Calculated, Table
from hprec.runtime.files import FilePath
from hprec.two_electron.problem import Problem
from hprec.two_electron.solve.ladder import Rung
from hprec.two_electron.state.properties import PROPERTIES
from hprec.two_electron.state.wavefunction import Wavefunction

# Bounds and the rows of the convergence table show this many digits more than the energy.
_EXTRA_DIGITS = 3

_ENERGY_PROPERTIES = "kinetic_energy", "potential_energy", "angular_kinetic_energy"


@dataclass(frozen=True, repr=False, eq=False)
class EnergyResult(Calculated):
    """A two-electron energy in hartree. The numbers are mpmath's, at full precision.

    `digits` of `energy` hold. `error_estimate` is that of the basis's truncation, or for a fixed
    basis that of rounding. `lower_bound` and `upper_bound` are proven, or None. `inputs` has the
    arguments, as JSON values.
    """

    energy: Number
    error_estimate: Number
    digits: int
    convergence: tuple[Rung, ...]
    inputs: dict[str, Any]
    _problem: Problem
    _exponent: Fraction
    lower_bound: Number = None
    upper_bound: Number = None
    properties: dict[str, Estimate | None] | None = None
    notes: tuple[str, ...] = ()
    _wavefunction: Wavefunction | None = None
    _wave_limits: tuple[Estimate, ...] = ()

    @property
    def size(self) -> int:
        """The number of basis functions."""
        return self.convergence[-1].size

    @property
    def residual(self) -> Number:
        """The size of (H - E S) c that the eigensolver left."""
        return self.convergence[-1].residual

    @property
    def exponent(self) -> Number:
        """ALPHA in exp(-ALPHA s/2)."""
        with working_precision(bits_for_digits(self.digits + 20)):
            return to_mpf(self._exponent)

    @property
    def partial_waves(self) -> tuple[PartialWave, ...]:
        """With `lmax`, the limit for each l up to it."""
        increments = [row["increment"] for row in self._wave_rows()]
        return tuple(
            PartialWave(l, limit.value, step and step.value, (step or limit).error)
            for l, (limit, step) in enumerate(zip(self._wave_limits, increments, strict=True))
        )

    @property
    def wavefunction(self) -> Wavefunction:
        if self._wavefunction is None:
            raise InputError("an interrupted calculation has no wavefunction")
        return self._wavefunction

    def save(self, path: FilePath) -> None:
        """Write the result and its wavefunction, exactly, for `hprec.load`."""
        from hprec.two_electron.storage import save_result

        save_result(self, path)

    def _record(self) -> Record:
        record: dict[str, Any] = {
            "ion": self._problem.ion.name,
            "state": self._problem.state.name,
            "energy": printed.estimated(self._estimate, is_energy=True),
            "digits": self.digits,
            "error_estimate": printed.energy_error(self.error_estimate, of=self.energy),
            "rounding_error": printed.energy_error(self.convergence[-1].rounding),
            "residual": Printed(error_text(self.residual), "error"),
            "size": self.size,
            "exponent": printed.exact(self._exponent),
            "convergence": [
                {
                    "order": rung.order,
                    "size": rung.size,
                    "energy": printed.energy(self._rung_text(rung), rung.energy, rung.rounding),
                }
                for rung in self.convergence
            ],
        }
        if self.inputs["prove"]:
            bounds = self._bound_texts()
            record["lower_bound"] = printed.energy_bound(bounds["lower_bound"], "lower")
            record["upper_bound"] = printed.energy_bound(bounds["upper_bound"], "upper")
        if self._wave_limits:
            record["partial_waves"] = [
                {
                    "l": l,
                    **{key: printed.estimated(value, is_energy=True) for key, value in row.items()},
                }
                for l, row in enumerate(self._wave_rows())
            ]
        if self.properties is not None:
            record["properties"] = {
                key: printed.estimated(value, is_energy=key in _ENERGY_PROPERTIES)
                for key, value in self.properties.items()
            }
        return record | {"notes": list(self.notes)}

    @property
    def _estimate(self) -> Estimate:
        return Estimate(self.energy, self.error_estimate, self.digits)

    def _bound_texts(self) -> dict[str, str | None]:
        digits = self.digits + _EXTRA_DIGITS
        lower, upper = self.lower_bound, self.upper_bound
        return {
            "lower_bound": None if lower is None else decimal_text(lower, digits, "down"),
            "upper_bound": None if upper is None else decimal_text(upper, digits, "up"),
        }

    def _rung_text(self, rung: Rung) -> str:
        digits = trusted_digits(rung.energy, rung.rounding, self.digits + _EXTRA_DIGITS)
        return decimal_text(rung.energy, max(digits, 1))

    def _wave_rows(self) -> list[dict[str, Estimate | None]]:
        rows: list[dict[str, Estimate | None]] = []
        power = self._wave_power
        for l, wave in enumerate(self._wave_limits):
            rows.append({"energy": wave, "increment": None, "scaled_increment": None})
            if l:
                before = self._wave_limits[l - 1]
                with working_precision(bits_for_digits(wave.digits + 20)):
                    gain, error = wave.value - before.value, wave.error + before.error
                    scale = (l + mp.mpf(0.5)) ** power
                    rows[l]["increment"] = estimate(gain, error, wave.digits)
                    rows[l]["scaled_increment"] = estimate(gain * scale, error * scale, 8)
        return rows

    @property
    def _wave_power(self) -> int:
        """A triplet vanishes at r12 = 0, so its cusp is weaker and its waves fall faster."""
        return 6 if self._problem.state.exchange else 4

    def _tables(self) -> list[Table]:
        basis = self.inputs["basis"]
        title = f"{self._problem.title}, {self._problem.model}"
        rows = [("energy", f"{self._estimate} hartree")]
        if basis is None:
            rows.append(
                (
                    "estimated error",
                    f"{error_text(self.error_estimate)}, from the size of the basis",
                )
            )
        else:
            name = (
                f"the {basis} basis of order {self.inputs['order']}"
                if isinstance(basis, str)
                else "the given basis"
            )
            kind = "radial energy" if self._problem.lmax == 0 else "energy"
            title = f"{self._problem.title}, {kind} in {name}"
        rows += [
            (f"proven {key.replace('_', ' ')}", text)
            for key, text in self._bound_texts().items()
            if text
        ]
        if self.lower_bound is not None:
            rows.append(
                (
                    "proven width",
                    error_text(to_fraction(self.upper_bound) - to_fraction(self.lower_bound)),
                )
            )
        functions = f"{self.size} function{'s' * (self.size != 1)}"
        rows += [
            ("basis", f"{functions}, exponent {exact_text(self._exponent)}"),
            ("residual", error_text(self.residual)),
        ]
        tables = [Table(title, rows, notes=self.notes)]
        if self._wave_limits:
            waves = [
                (str(l), *(repr(v) if v else "" for v in row.values()))
                for l, row in enumerate(self._wave_rows())
            ]
            columns = (
                "l",
                "energy up to l",
                "increment",
                f"increment x (l + 1/2)^{self._wave_power}",
            )
            tables.append(
                Table("Partial waves", waves, columns, ["The last column tends to a constant."])
            )
        if self.properties is not None:
            values = [
                (key, PROPERTIES[key][0], repr(v) if v else "undefined")
                for key, v in self.properties.items()
            ]
            tables.append(
                Table("Properties, in atomic units", values, ("key", "quantity", "value"))
            )
        if self.inputs["table"]:
            tables.append(self._convergence_table())
        return tables

    def _convergence_table(self) -> Table:
        energies = [to_fraction(rung.energy) for rung in self.convergence]
        changes = ["", *(error_text(b - a) for a, b in pairwise(energies))]
        rows = [
            (str(rung.order), str(rung.size), self._rung_text(rung), change)
            for rung, change in zip(self.convergence, changes, strict=True)
        ]
        return Table(
            "Convergence: the energy in each basis",
            rows,
            ("order", "functions", "energy", "change"),
        )
