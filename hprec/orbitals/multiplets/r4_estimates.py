"""What the fixed mixtures of the group R4 predict, beside a calculated mixing of configurations."""

from dataclasses import dataclass
from typing import Any

from hprec.generated import r4_states
from hprec.notation.subshells import configuration_name
from hprec.numerics.arithmetic import BALLS
from hprec.numerics.precision import Number
from hprec.orbitals.radial.basis import balls
from hprec.orbitals.radial.grid import Array
from hprec.orbitals.scf.basis_limit import Estimates
from hprec.orbitals.scf.configurations import EnergyExpression
from hprec.orbitals.scf.self_consistent_field import Solution
from hprec.results.tables import Table

#: See derivations/r4_states.py.
CONVENTIONS = "alper", "so4"

_STATE_ENERGIES = "coulomb_energy", "energy"
_STATE_WEIGHTS = "ci_weight", "mchf_weight"
_STATE_FIELDS = *_STATE_ENERGIES, *_STATE_WEIGHTS
_ESTIMATE_FIELDS = {
    "coulomb_splitting": "splitting of the Coulomb diagonal",
    "splitting": "splitting of H's diagonal",
    "correlation": "correlation energy from H's diagonal",
    "recipe_splitting": "splitting by Alper's Eq. 21",
    "recipe_correlation": "correlation energy by his Eq. 22 from that",
}


@dataclass(frozen=True)
class R4State:
    """The representation (p, q), with the mean of the Coulomb matrix and of H in it.

    The weights are its squared overlaps with the lowest root, over the configurations.
    """

    label: tuple[int, int]
    coefficients: tuple[Number, ...]
    coulomb_energy: Number
    energy: Number
    ci_weight: Number
    mchf_weight: Number


@dataclass(frozen=True)
class R4Estimate:
    """The states of one sign convention by rising Coulomb energy, and what the first two give.

    The `recipe_` values follow Alper's Eq. 21 and 22. They need exactly two configurations.
    """

    states: tuple[R4State, ...]
    coulomb_splitting: Number
    splitting: Number
    correlation: Number
    recipe_splitting: Number | None
    recipe_correlation: Number | None


def states_of(expansion: EnergyExpression, convention: str) -> dict[tuple[int, int], Array]:
    """The coefficients of each state, by its label."""
    start = (
        f"{convention}_{configuration_name(expansion.configurations[0], '_')}_{expansion.term}_p"
    )
    states = {}
    for name, evaluator in vars(r4_states).items():
        if name.startswith(start):
            p, q = name.removeprefix(start).split("_q")
            states[int(p), int(q)] = balls(evaluator(BALLS))
    return states


def r4_values(
    frozen: Solution, optimised: Solution, coulomb: Array, orbital_gap: Number
) -> dict[str, Number]:
    """Every quantity of both conventions, by the names that `r4_estimate` reads."""
    values: dict[str, Number] = {}
    hamiltonian = frozen.hamiltonian
    for convention in CONVENTIONS:
        states = states_of(frozen.expansion, convention)
        for label, state in states.items():
            name = f"{convention} {label}"
            values |= {f"{name} coefficient {i}": c for i, c in enumerate(state)}
            values[f"{name} coulomb_energy"] = state @ coulomb @ state
            values[f"{name} energy"] = state @ hamiltonian @ state
            values[f"{name} ci_weight"] = (state @ frozen.mixing) ** 2
            values[f"{name} mchf_weight"] = (state @ optimised.mixing) ** 2
        lower, upper, *_ = sorted(
            states.values(), key=lambda state: (state @ coulomb @ state).mid()
        )
        found = {
            "coulomb_splitting": upper @ coulomb @ upper - lower @ coulomb @ lower,
            "splitting": upper @ hamiltonian @ upper - lower @ hamiltonian @ lower,
            "correlation": lower @ hamiltonian @ lower - hamiltonian[0, 0],
        }
        if len(states) == 2:
            # Eq. 21 with its signs repaired: 2 (eta_2p - eta_2s) - (C' upper - C' lower).
            self_energy = 2 * orbital_gap * (1 - upper[1] ** 2 + lower[1] ** 2)
            found["recipe_splitting"] = splitting = found["coulomb_splitting"] + self_energy
            found["recipe_correlation"] = (hamiltonian[1, 1] - hamiltonian[0, 0] - splitting) / 2
        values |= {f"{convention} {name}": value for name, value in found.items()}
    return values


def r4_estimate(
    expansion: EnergyExpression, convention: str, values: dict[str, Number]
) -> R4Estimate:
    states = [
        R4State(
            label,
            tuple(values[f"{convention} {label} coefficient {i}"] for i in range(len(state))),
            *(values[f"{convention} {label} {name}"] for name in _STATE_FIELDS),
        )
        for label, state in states_of(expansion, convention).items()
    ]
    states.sort(key=lambda state: state.coulomb_energy)
    return R4Estimate(tuple(states), *(values.get(f"{convention} {f}") for f in _ESTIMATE_FIELDS))


def _label(state: R4State) -> str:
    return "({},{})".format(*state.label)


def r4_dict(estimate: R4Estimate, convention: str, estimates: Estimates) -> dict[str, Any]:
    def state_dict(state: R4State) -> dict[str, Any]:
        name, indices = f"{convention} {state.label}", range(len(state.coefficients))
        return {
            "label": _label(state),
            "coefficients": [estimates.number(f"{name} coefficient {i}") for i in indices],
            **{field: estimates.energy(f"{name} {field}") for field in _STATE_ENERGIES},
            **{field: estimates.number(f"{name} {field}") for field in _STATE_WEIGHTS},
        }

    known = [field for field in _ESTIMATE_FIELDS if getattr(estimate, field) is not None]
    return {
        "states": [state_dict(state) for state in estimate.states],
        **dict.fromkeys(_ESTIMATE_FIELDS),
        **{field: estimates.energy(f"{convention} {field}") for field in known},
    }


def r4_tables(r4: dict[str, R4Estimate], names: list[str], estimates: Estimates) -> list[Table]:
    """`names` are those of the configurations."""
    headings = "Coulomb energy", "energy", "weight in CI", "weight in MCHF"
    rows = {f"coefficient {i}": name for i, name in enumerate(names)}
    rows |= dict(zip(_STATE_FIELDS, headings, strict=True))
    titles = {
        "alper": "R4 states in the alper convention, with each orbital times i^l",
        "so4": "R4 states in the so4 convention, of the total L and Runge-Lenz vector",
    }
    tables = [
        Table(
            titles[convention],
            [
                (heading, *(estimates.cell(f"{convention} {s.label} {key}") for s in entry.states))
                for key, heading in rows.items()
            ],
            ("", *map(_label, entry.states)),
        )
        for convention, entry in r4.items()
    ]
    summary = [
        (heading, *(estimates.cell(f"{convention} {field}") for convention in r4))
        for field, heading in _ESTIMATE_FIELDS.items()
        if getattr(r4["alper"], field) is not None
    ]
    return [*tables, Table("R4 estimates", summary, ("", *r4))]
