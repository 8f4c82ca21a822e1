"""The calculations that a scan can run, and what it may vary in each."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import hprec
from hprec.errors import InputError

#: Options that make no sense for one point among many, each with the reason.
UNSUPPORTED = {
    "save": "it saves every point in its folder",
    "checkpoint": "it resumes from the points in its folder",
    "table": "its JSON form has each point's convergence table",
    "charges": "give the charges as the ions, like Z=4..10,N=4",
}


@dataclass(frozen=True)
class Calculation:
    """`subject` is the first argument. It and the `axes` tell points apart; the rest are settings.

    `summary` holds the keys that the table shows, with all that is nested under them.
    """

    name: str
    subject: str
    axes: tuple[str, ...]
    summary: tuple[str, ...]

    @property
    def command(self) -> str:
        return self.name.replace("_", "-")

    @property
    def function(self) -> Callable[..., Any]:
        function: Callable[..., Any] = getattr(hprec, self.name)
        return function

    def defaults(self) -> dict[str, Any]:
        """Of every option that a scan passes on."""
        _, *options = inspect.signature(self.function).parameters.values()
        return {option.name: option.default for option in options if option.name not in UNSUPPORTED}

    def coordinates(self, inputs: dict[str, Any]) -> tuple[Any, ...]:
        return tuple(inputs.get(name) for name in (self.subject, *self.axes))

    def settings(self, inputs: dict[str, Any]) -> dict[str, Any]:
        """A file counts by its contents, and not by its name."""
        return {
            name: {"contents": value["contents"]} if isinstance(value, dict) else value
            for name, value in (self.defaults() | inputs).items()
            if name not in (self.subject, *self.axes)
        }


_ENERGY = "energy", "error_estimate", "size", "lower_bound", "upper_bound", "properties"
_PARTITION = (
    "exact_energy",
    "correlation_energy",
    "angular_kinetic_energy",
    "conventional.radial_percent",
    "kinetic.radial_percent",
)
_MIXING = "ci_correlation", "mchf_correlation", "ci_splitting", "coulomb_splitting"

CALCULATIONS = {
    calculation.name: calculation
    for calculation in (
        Calculation("radial_limit", "ion", ("state", "lmax", "order"), _ENERGY),
        Calculation("energy", "ion", ("state", "order"), _ENERGY),
        Calculation("hartree_fock", "atom", ("term",), ("energy", "error_estimate")),
        Calculation("partition", "ion", ("state",), _PARTITION),
        Calculation(
            "ci",
            "ion",
            ("state", "even_tempered", "lmax"),
            ("energy", "size", "hartree_fock_energy", "correlation_percent"),
        ),
        Calculation("slater", "atom", ("term",), ("integrals",)),
        Calculation("near_degeneracy", "atom", ("term",), _MIXING),
        Calculation("pair", "atom", ("order",), ("correlation_energy", "error_estimate", "energy")),
    )
}


def calculation_named(name: Any) -> Calculation:
    """From "radial-limit", "radial_limit" or `hprec.radial_limit`."""
    text = str(getattr(name, "__name__", name))
    found = CALCULATIONS.get(text.replace("-", "_"))
    if found is None or not (isinstance(name, str) or name is found.function):
        known = ", ".join(calculation.command for calculation in CALCULATIONS.values())
        raise InputError(f"cannot scan {text!r}; hprec's calculations are {known}")
    return found
