"""Configurations and terms, and their Hamiltonian as a sum over radial integrals.

The expressions are those of derivations/term_energies.py. Each is linear in its integrals, so its
evaluator gives the coefficient of one when that one is 1 and the others are 0.
"""

import inspect
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from hprec.errors import InputError
from hprec.generated import term_energies
from hprec.notation.ions import Atom
from hprec.notation.numbers import plain_text
from hprec.numerics.arithmetic import BALLS, Arithmetic
from hprec.orbitals.radial.slater_function import LETTERS

MAX_ELECTRONS = 18

_TERM = re.compile(r"\^?\{?([0-9]{1,2})\}?\s*([a-z])\s*(?:\^?([oe°*]))?", re.I)


class Subshell(NamedTuple):
    n: int
    l: int

    def __str__(self) -> str:
        return f"{self.n}{LETTERS[self.l]}"

    @staticmethod
    def named(name: str) -> "Subshell":
        return Subshell(int(name[:-1]), LETTERS.index(name[-1]))

    @property
    def capacity(self) -> int:
        return 4 * self.l + 2


Pair = tuple[Subshell, Subshell]


class Repulsion(NamedTuple):
    """r<^k / r>^(k+1) between the products of two pairs of radial functions."""

    k: int
    first: Pair
    second: Pair


#: A subshell stands for its one-electron integral I.
Integral = Subshell | Repulsion
Configuration = tuple[tuple[Subshell, int], ...]

_FILLING_ORDER = [Subshell.named(name) for name in ("1s", "2s", "2p", "3s", "3p")]


def integral_named(name: str) -> Integral:
    """The integral of an evaluator's argument, such as I_2s, F0_2s_2p or R1_3s_3p_3p_3d."""
    head, *names = name.split("_")
    shells = [Subshell.named(part) for part in names]
    if head == "I":
        return shells[0]
    a, b, c, d = (shells[i] for i in {"F": (0, 1, 0, 1), "G": (0, 0, 1, 1), "R": range(4)}[head[0]])
    return Repulsion(int(head[1:]), (a, c), (b, d))


def configuration_name(configuration: Configuration, separator: str = " ") -> str:
    return separator.join(f"{shell}{count}" for shell, count in configuration)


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
    return sorted(terms, key=lambda term: (-int(term[:-1]), -LETTERS.index(term[-1].lower())))


def chosen_term(atom: Atom, configuration: Configuration, term: str | None) -> str:
    """The term written like 3P, 3p, ³P or 2Po, or else the lowest one."""
    terms = terms_of(configuration)
    subject = f"{atom.name} ({configuration_name(configuration)})"
    if not terms:
        raise InputError(f"no term energies are derived for {subject}")
    if term is None:
        return terms[0]
    if match := isinstance(term, str) and _TERM.fullmatch(plain_text(term)):
        name = f"{int(match[1])}{match[2].upper()}"
        odd = sum(shell.l * count for shell, count in configuration) % 2 == 1
        if name in terms and (not match[3] or odd == (match[3].lower() != "e")):
            return name
    raise InputError(f"{subject} has no term {term!r}; it has {', '.join(terms)}")


def partners(configuration: Configuration, term: str) -> list[Configuration]:
    """The higher configurations of the same shell n that have this term and parity."""
    found = _between(f"coupling_{configuration_name(configuration, '_')}_with_", f"_{term}")
    return [
        tuple((Subshell.named(part[:2]), int(part[2:])) for part in name.split("_"))
        for name in found
    ]


@dataclass(frozen=True)
class Expansion:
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
