"""`hprec.partition`: the correlation energy of two electrons, split in two ways.

    conventional:  radial = E_radial_limit - E_HF    angular = E - E_radial_limit
    kinetic:       radial = E - E_HF + <T_ang>       angular = -<T_ang>

The second is Kammath and Ramakrishnan's definition. What it moves from the angular part to the
radial one is the coupling between the two.
"""

import math
from dataclasses import dataclass
from typing import Any

import flint

from hprec.errors import ConvergenceError, Interrupted
from hprec.notation.ions import parse_ion
from hprec.notation.numbers import whole_number
from hprec.notation.states import State, parse_state
from hprec.numerics.estimate import Estimate, estimate
from hprec.numerics.precision import Number, bits_for_digits, to_arb, to_mpf, working_precision
from hprec.orbitals.scf.hartree_fock import hartree_fock
from hprec.results import printed
from hprec.results.printed import Printed, Record
from hprec.results.provenance import recorded
from hprec.results.result import Calculated, Table
from hprec.runtime.dry_run import end_of_checks
from hprec.two_electron.calculations import radial_limit, request
from hprec.two_electron.problem import Problem
from hprec.two_electron.solve.automatic import AutomaticRun, missing_digits

DEFAULT_DIGITS = 10
MAX_DIGITS = 45

# Measured: its factor 1/r^2 makes <T_ang> converge two thirds as fast as the energy.
_ENERGY_DIGITS_PER_DIGIT = 1.5
_MOST_ATTEMPTS = 3

_ENERGIES = {
    "exact_energy": "exact energy",
    "radial_limit_energy": "radial limit",
    "hartree_fock_energy": "Hartree-Fock limit",
    "correlation_energy": "correlation energy",
    "angular_kinetic_energy": "angular kinetic energy <T_ang>",
}
_SPLITS = {"conventional": "conventional", "kinetic": "Kammath-Ramakrishnan"}

_NO_REFERENCE = (
    "An excited state has no Hartree-Fock reference: the closed shell 1s2 is the ground state.\n"
    "Open-shell recipes for 1s ns differ, and a singlet's need not be orthogonal to the states\n"
    "below it, so the correlation energy would depend on a convention."
)


@dataclass(frozen=True)
class Split:
    """The two parts in hartree, and in per cent of the correlation energy.

    For an excited state only `angular` exists, and the others are None.
    """

    radial: Number
    angular: Number
    radial_percent: Number
    angular_percent: Number


@dataclass(frozen=True, repr=False)
class Partition(Calculated):
    """Energies in hartree, to `digits` digits. `kinetic` is Kammath and Ramakrishnan's split.

    `coupling_energy` is the conventional angular part less the kinetic one. What needs
    Hartree-Fock is None for an excited state.
    """

    ion: str
    state: str
    exact_energy: Number
    radial_limit_energy: Number
    hartree_fock_energy: Number
    correlation_energy: Number
    angular_kinetic_energy: Number
    conventional: Split
    kinetic: Split
    coupling_energy: Number
    coupling_percent: Number
    digits: int
    _estimates: dict[str, Estimate]

    def _text(self, key: str) -> str | None:
        return repr(self._estimates[key]) if key in self._estimates else None

    def _printed(self, key: str) -> Printed | None:
        return printed.estimated(self._estimates.get(key), is_energy=not key.endswith("percent"))

    def _record(self) -> Record:
        splits = {
            name: {part: self._printed(f"{name} {part}") for part in vars(self.kinetic)}
            for name in _SPLITS
        }
        return {
            "ion": self.ion,
            "state": self.state,
            **{key: self._printed(key) for key in _ENERGIES},
            **splits,
            **{key: self._printed(key) for key in ("coupling_energy", "coupling_percent")},
            "digits": self.digits,
            "error_estimate": printed.energy_error(
                self._estimates["coupling_energy"].error, of=self.coupling_energy
            ),
            "notes": [_NO_REFERENCE.replace("\n", " ")] * (self.correlation_energy is None),
        }

    def _tables(self) -> list[Table]:
        energies = [(label, text) for key, label in _ENERGIES.items() if (text := self._text(key))]
        rows = [
            (
                part.replace("_percent", ", %"),
                *(self._text(f"{name} {part}") or "" for name in _SPLITS),
            )
            for part in ("radial", "radial_percent", "angular", "angular_percent")
            if self._text(f"kinetic {part}")
        ]
        share = f" ({text} %)" if (text := self._text("coupling_percent")) else ""
        notes = [
            "The angular part is exact - radial limit by convention, and -<T_ang> in the paper.",
            f"They differ by the radial-angular coupling, {self._text('coupling_energy')}{share}.",
            *[_NO_REFERENCE] * (self.correlation_energy is None),
        ]
        return [
            Table(f"{self.ion} {self.state}, in hartree", energies),
            Table("", rows, ("correlation", *_SPLITS.values()), notes),
        ]


@recorded()
def partition(ion: str, *, state: str | None = None, digits: int | None = None) -> Partition:
    """Split a two-electron ion's correlation energy into radial and angular parts.

    Every number, the differences too, has `digits` significant digits.

    >>> partition("He", digits=6).to_dict()["kinetic"]["radial_percent"]
    '60.1600'
    """
    problem = Problem(parse_ion(ion), parse_state(state), None)
    wanted = DEFAULT_DIGITS if digits is None else whole_number(digits, "digits", 1, MAX_DIGITS)
    end_of_checks()
    problem.refuse_missing_excited_state()
    # The smallest part is about 0.005/n^3 hartree, and less in a triplet.
    smallest = 0.005 / problem.state.shell**3 / 5**problem.state.exchange
    carried = wanted + math.ceil(math.log10(float(problem.charge) ** 2 / smallest))
    result = None
    for _ in range(_MOST_ATTEMPTS):
        try:
            parts, is_at_limit = _ingredients(problem, carried)
        except KeyboardInterrupt:
            raise Interrupted(result) from None
        result = _combine(problem, parts, wanted)
        missing = max(missing_digits(value, wanted) for value in result._estimates.values())
        if result.digits == wanted:
            return result
        if is_at_limit:
            break
        carried += math.ceil(missing) + 1
    assert result is not None
    raise ConvergenceError(
        f"only {result.digits} of {wanted} digits hold: convergence is too slow", result
    )


def _ingredients(problem: Problem, digits: int) -> tuple[dict[str, Number], bool]:
    """Balls as wide as the estimated errors, and whether any calculation fell short."""
    short = []

    def best(calculate: Any) -> Any:
        try:
            return calculate()
        except ConvergenceError as error:
            if error.result is None:
                raise
            short.append(error)
            return error.result

    name, more = problem.ion.name, math.ceil(_ENERGY_DIGITS_PER_DIGIT * digits) + 1
    results = {"radial": best(lambda: radial_limit(name, state=problem.state.name, digits=digits))}
    if problem.state == State():
        results["hartree_fock"] = best(lambda: hartree_fock(name, digits=digits))
    run = AutomaticRun(problem, request(problem, digits=more))
    results["exact"] = best(lambda: run.result(vector_digits=digits))
    angular = results["exact"].wavefunction.angular_kinetic_energy()
    pairs = {key: (result.energy, result.error_estimate) for key, result in results.items()}
    pairs["angular"] = angular.value, angular.error
    return {key: flint.arb(*map(to_arb, pair)) for key, pair in pairs.items()}, bool(short)


def _combine(problem: Problem, parts: dict[str, Number], digits: int) -> Partition:
    with working_precision(bits_for_digits(digits + 30)):
        values = {
            "exact_energy": parts["exact"],
            "radial_limit_energy": parts["radial"],
            "angular_kinetic_energy": parts["angular"],
            "conventional angular": parts["exact"] - parts["radial"],
            "kinetic angular": -parts["angular"],
        }
        values["coupling_energy"] = values["conventional angular"] - values["kinetic angular"]
        if "hartree_fock" in parts:
            correlation = parts["exact"] - parts["hartree_fock"]
            values |= {
                "hartree_fock_energy": parts["hartree_fock"],
                "correlation_energy": correlation,
            }
            values["coupling_percent"] = 100 * values["coupling_energy"] / correlation
            for name in _SPLITS:
                values[f"{name} radial"] = correlation - values[f"{name} angular"]
                for part in ("radial", "angular"):
                    values[f"{name} {part}_percent"] = 100 * values[f"{name} {part}"] / correlation
    estimates = {
        key: estimate(to_mpf(ball), to_mpf(ball.rad()), digits) for key, ball in values.items()
    }

    def value(key: str) -> Number:
        return estimates[key].value if key in estimates else None

    fields = "radial", "angular", "radial_percent", "angular_percent"
    return Partition(
        ion=problem.ion.name,
        state=problem.state.name,
        **{key: value(key) for key in (*_ENERGIES, "coupling_energy", "coupling_percent")},
        conventional=Split(*(value(f"conventional {field}") for field in fields)),
        kinetic=Split(*(value(f"kinetic {field}") for field in fields)),
        digits=min(number.digits for number in estimates.values()),
        _estimates=estimates,
    )
