"""The result of `hprec.ci`."""

import textwrap
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from hprec.notation.subshells import LETTERS
from hprec.numerics.digits import decimal_text, held_text
from hprec.numerics.precision import Number
from hprec.orbitals.ci.analysis import NaturalOrbital, SplitShell
from hprec.results import printed
from hprec.results.partial_wave import PartialWave
from hprec.results.printed import Printed, Record
from hprec.results.result import Calculated
from hprec.results.tables import Table

PERCENT_DIGITS = 4

#: The printed tables stop at these lengths. `to_dict` has everything.
SHOWN_ROOTS = 21
SHOWN_COEFFICIENTS = 36
SHOWN_OCCUPATIONS = 6


@dataclass(frozen=True)
class Restricted:
    """The best function of two orbitals under Eq. 8: both electrons in chi1 - t chi2."""

    t: Number
    coefficients: tuple[Number, ...]


@dataclass(frozen=True, repr=False)
class ConfigurationInteraction(Calculated):
    """Energies are in hartree, and their digits are those of the basis `orbitals`.

    `coefficients[k]` belongs to `energies[k]` and multiplies the normalised, symmetrised products
    of the `pairs` of orbitals, counted from 1. `energy`, `binding_energy` (positive if the outer
    electron is bound), `partial_waves` and `natural_orbitals` are those of `state`.
    `correlation_percent` is the lowest singlet's share of the energy between the Hartree-Fock limit
    and the exact one.
    """

    ion: str
    state: str
    orbitals: tuple[str, ...]
    pairs: tuple[tuple[int, int], ...]
    energy: Number
    energies: tuple[Number, ...]
    coefficients: tuple[tuple[Number, ...], ...]
    binding_energy: Number
    hartree_fock_energy: Number | None
    correlation_percent: Number | None
    partial_waves: tuple[PartialWave, ...]
    natural_orbitals: tuple[NaturalOrbital, ...]
    split_shells: tuple[SplitShell, ...]
    restricted: Restricted | None
    condition_number: Number
    working_bits: int
    digits: int
    _root: int
    _errors: dict[str, Any]
    _notes: tuple[str, ...]

    def _text(self, value: Number, error: Number) -> str:
        return held_text(value, error, self.digits)

    def _number(self, value: Number, error: Number) -> Printed | None:
        return printed.held(self._text(value, error))

    def _energy(self, value: Number, error: Number) -> Printed | None:
        return printed.energy(self._text(value, error), value, error)

    def _coefficients(self, root: int) -> list[str]:
        return [self._text(c, self._errors["coefficients"][root]) for c in self.coefficients[root]]

    def _summary(self) -> dict[str, Any]:
        """All of `to_dict` but the coefficients of the roots and of the natural orbitals."""
        number, energy, errors = self._number, self._energy, self._errors
        reference, percent = self.hartree_fock_energy, self.correlation_percent
        return {
            "ion": self.ion,
            "state": self.state,
            "orbitals": list(self.orbitals),
            "size": len(self.pairs),
            "energy": energy(self.energy, errors["energies"][self._root]),
            "binding_energy": energy(self.binding_energy, errors["binding_energy"]),
            "hartree_fock_energy": None
            if reference is None
            else energy(reference, errors["hartree_fock_energy"]),
            "correlation_percent": None
            if percent is None
            else printed.held(held_text(percent, errors["correlation_percent"], PERCENT_DIGITS)),
            "condition_number": printed.rough(
                format(Decimal(decimal_text(self.condition_number, 2)), ".1e")
            ),
            "working_bits": self.working_bits,
            "digits": self.digits,
            "energies": list(map(energy, self.energies, errors["energies"])),
            "partial_waves": [wave._record() for wave in self.partial_waves],
            "split_shells": [
                {
                    "real": shell.real,
                    "t": [number(t.real, shell._error) for t in shell.t],
                    "t_imaginary": [
                        printed.held("0") if shell.real else number(t.imag, shell._error)
                        for t in shell.t
                    ],
                }
                for shell in self.split_shells
            ],
            "restricted": self.restricted
            and {
                "t": number(self.restricted.t, errors["restricted"]),
                "coefficients": [
                    number(c, errors["restricted"]) for c in self.restricted.coefficients
                ],
            },
        }

    def _record(self) -> Record:
        return self._summary() | {
            "natural_orbitals": [
                {
                    "l": orbital.l,
                    "occupation": self._number(orbital.occupation, orbital._occupation_error),
                    "coefficients": [self._number(c, orbital._error) for c in orbital.coefficients],
                }
                for orbital in self.natural_orbitals
            ],
            "pairs": [list(pair) for pair in self.pairs],
            "coefficients": [
                list(map(printed.held, self._coefficients(root)))
                for root in range(len(self.energies))
            ],
        }

    def _tables(self) -> list[Table]:
        shown = printed.plain(self._summary())
        labels = {
            "energy": "energy",
            "binding_energy": "binding energy of the outer electron",
            "hartree_fock_energy": "Hartree-Fock (ground state) in this basis",
            "correlation_percent": "ground state's correlation energy found, %",
            "condition_number": "condition number of the overlap",
            "working_bits": "working precision, bits",
        }
        rows = [(label, str(shown[key])) for key, label in labels.items() if shown[key]]
        title = f"CI for {self.ion} {self.state} in {len(self.pairs)} functions, in hartree"
        basis = textwrap.fill(f"The digits are those of the basis {', '.join(self.orbitals)}.", 100)
        tables = [Table(title, rows, notes=[basis, *self._notes])]

        roots = [(str(k), energy) for k, energy in enumerate(shown["energies"][:SHOWN_ROOTS])]
        tables.append(Table("", roots, ("root", "energy"), _more(len(self.energies) - len(roots))))
        if len(self.partial_waves) > 1:
            waves = [
                (str(w["l"]), w["energy"], w["increment"] or "") for w in shown["partial_waves"]
            ]
            tables.append(Table("", waves, ("l up to", "energy", "increment")))
        if len(self.pairs) <= SHOWN_COEFFICIENTS:
            labelled = zip(self.pairs, self._coefficients(self._root), strict=True)
            entries = [(f"{i}, {j}", coefficient) for (i, j), coefficient in labelled]
            tables.append(Table("", entries, ("orbitals", f"coefficient in {self.state}")))
        return [*tables, self._occupations(), *self._split_shells(shown)]

    def _occupations(self) -> Table:
        rows = []
        for l in sorted({orbital.l for orbital in self.natural_orbitals}):
            own = [orbital for orbital in self.natural_orbitals if orbital.l == l]
            rows += [
                (f"{n}{LETTERS[l]}", self._text(orbital.occupation, orbital._occupation_error))
                for n, orbital in enumerate(own[:SHOWN_OCCUPATIONS], l + 1)
            ]
        left = len(self.natural_orbitals) - len(rows)
        notes = [*_more(left), "The JSON has the coefficients of every root and natural orbital."]
        return Table("", rows, ("natural orbital", "occupation"), notes)

    def _split_shells(self, shown: dict[str, Any]) -> list[Table]:
        rows = []
        for root, shell in enumerate(shown["split_shells"]):
            values = [
                t if shell["real"] else f"{t} {sign} {part.lstrip('-')} i"
                for t, sign, part in zip(shell["t"], "-+", shell["t_imaginary"], strict=True)
            ]
            rows.append((f"root {root}", *values))
        if shown["restricted"]:
            rows.append(("Hartree-Fock (Eq. 8)", *[shown["restricted"]["t"]] * 2))
        title = "Split shell: one electron in chi1 - t1 chi2, the other in chi1 - t2 chi2"
        return [Table(title, rows, ("", "t1", "t2"))] if rows else []


def _more(count: int) -> list[str]:
    return [f"and {count} more"] if count else []
