"""Configurations and terms, and their Hamiltonian as a sum over radial integrals.

The expressions are derived in term_energies.py. Each is linear in its integrals, so its
evaluator gives the coefficient of one when that one is 1 and the others are 0.
"""

import inspect
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from typing import Any, NamedTuple

import numpy as np

from hprec.errors import InputError
from hprec.generated import term_energies
from hprec.notation.ions import Atom
from hprec.notation.subshells import (
    Configuration,
    Subshell,
    configuration_name,
    is_odd,
    parse_configuration,
    parse_subshell,
)
from hprec.notation.terms import parse_term
from hprec.numerics.arithmetic import BALLS, Arithmetic

MAX_ELECTRONS = 18

SubshellPair = tuple[Subshell, Subshell]


class Repulsion(NamedTuple):
    """r<^k / r>^(k+1) between the products of two pairs of radial functions."""

    k: int
    first: SubshellPair
    second: SubshellPair


#: A subshell stands for its one-electron integral I.
Integral = Subshell | Repulsion

_FILLING_ORDER = [parse_subshell(name) for name in ("1s", "2s", "2p", "3s", "3p")]


def integral_named(name: str) -> Integral:
    """The integral of an evaluator's argument, such as I_2s, F0_2s_2p or R1_3s_3p_3p_3d."""
    head, *names = name.split("_")
    shells = [parse_subshell(part) for part in names]
    if head == "I":
        return shells[0]
    a, b, c, d = (shells[i] for i in {"F": (0, 1, 0, 1), "G": (0, 0, 1, 1), "R": range(4)}[head[0]])
    return Repulsion(int(head[1:]), (a, c), (b, d))


def ground_configuration(atom: Atom) -> Configuration:
    if atom.electrons > MAX_ELECTRONS:
        raise InputError(
            f"{atom.name} has {atom.electrons} electrons, past the limit of {MAX_ELECTRONS}"
        )
    left, filled = atom.electrons, []
    for shell in _FILLING_ORDER:
        if count := min(left, shell.capacity):
            filled.append((shell, count))
            left -= count
    return tuple(filled)


def _between(start: str, end: str) -> list[str]:
    """The middles of the evaluators' names that start and end like this."""
    names = [name for name in vars(term_energies) if name.startswith(start) and name.endswith(end)]
    return [name.removeprefix(start).removesuffix(end) for name in names]


def terms_of(configuration: Configuration) -> list[str]:
    """The LS terms. The first is the lowest by Hund's rules."""
    found = _between(f"energy_{configuration_name(configuration, '_')}_", "")
    terms = [term for term in found if "_" not in term]
    return sorted(terms, key=lambda name: astuple(parse_term(name))[:2], reverse=True)


def chosen_term(atom: Atom, configuration: Configuration, term: str | None) -> str:
    """The term written like 3P, ³P₀ or 2Po, or else the lowest one."""
    terms = terms_of(configuration)
    subject = f"{atom.name} ({configuration_name(configuration)})"
    if not terms:
        raise InputError(f"no term energies are derived for {subject}")
    if term is None:
        return terms[0]
    try:
        asked = parse_term(term)
    except InputError as error:
        raise InputError(f"{error}. As for {subject}, it has {', '.join(terms)}") from None
    if str(asked) in terms and asked.is_odd in (None, is_odd(configuration)):
        return str(asked)
    raise InputError(f"{subject} has no term {term!r}; it has {', '.join(terms)}")


def partners(configuration: Configuration, term: str) -> list[Configuration]:
    """The higher configurations of the same shell n that have this term and parity."""
    found = _between(f"coupling_{configuration_name(configuration, '_')}_with_", f"_{term}")
    return [parse_configuration(name) for name in found]


@dataclass(frozen=True)
class EnergyExpression:
    """A state of one term, as the lowest root over these configurations."""

    configurations: tuple[Configuration, ...]
    term: str

    @property
    def subshells(self) -> list[Subshell]:
        return sorted({shell for entry in self.configurations for shell, _ in entry})

    def electrons_in(self, shell: Subshell) -> list[int]:
        return [dict(entry).get(shell, 0) for entry in self.configurations]

    def is_closed(self, shell: Subshell) -> bool:
        return min(self.electrons_in(shell)) == shell.capacity

    def coefficients(self, arithmetic: Arithmetic = BALLS) -> dict[Integral, Any]:
        """H is the sum of each integral times its matrix."""
        size = len(self.configurations)
        names = [configuration_name(entry, "_") for entry in self.configurations]
        matrices: dict[Integral, Any] = {}
        for i, j in zip(*np.triu_indices(size), strict=True):
            name = f"energy_{names[i]}" if i == j else f"coupling_{names[i]}_with_{names[j]}"
            evaluator = getattr(term_energies, f"{name}_{self.term}")
            arguments: Sequence[str] = list(inspect.signature(evaluator).parameters)[1:]
            for chosen in arguments:
                matrix = matrices.setdefault(
                    integral_named(chosen), np.full((size, size), arithmetic.number(0), object)
                )
                unit = (int(argument == chosen) for argument in arguments)
                matrix[i, j] = matrix[j, i] = evaluator(arithmetic, *unit)
        return matrices
