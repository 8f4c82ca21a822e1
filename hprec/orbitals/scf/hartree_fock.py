"""`hprec.hartree_fock`: restricted Hartree-Fock, at the basis-set limit or in a Slater basis."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from flint import arb

from hprec.errors import InputError
from hprec.generated import slater_integrals
from hprec.notation.ranges import read_numbers
from hprec.notation.subshells import Subshell
from hprec.numerics.arithmetic import BALLS
from hprec.numerics.estimate import Estimate
from hprec.numerics.precision import Number, to_arb, to_mpf
from hprec.numerics.steps import Step, nested
from hprec.orbitals.radial.basis import in_doubles
from hprec.orbitals.radial.exponential_sum import ExponentialSum, Terms
from hprec.orbitals.radial.orbital import Orbital, radius
from hprec.orbitals.readers.reader import Orbitals, portable_orbitals
from hprec.orbitals.scf.atomic_state import AtomicState, atomic_state
from hprec.orbitals.scf.basis_limit import Fields, OrbitalRefinement, checked_digits
from hprec.orbitals.scf.result import HartreeFock, subject
from hprec.orbitals.scf.self_consistent_field import SelfConsistentField
from hprec.results.calculation import begin_work, calculation
from hprec.runtime.files import FilePath

DEFAULT_DIGITS = 15
MAX_RADII = 2000

_DEFAULT_RADII = [Fraction(text) for text in ("0.01", "0.1", "0.2", "0.5", "1", "2", "5")]
# Convergence has plateaus, on which an orbital's error can be about half of its last change.
_MARGIN = 10


@calculation(orbitals=portable_orbitals)
def hartree_fock(
    atom: str | None = None,
    *,
    term: str | None = None,
    digits: int | None = None,
    orbitals: Orbitals | None = None,
    radii: str | Iterable[Any] | None = None,
    save: FilePath | None = None,
    checkpoint: FilePath | None = None,
) -> HartreeFock:
    """Restricted Hartree-Fock for a term of the ground configuration, with up to 18 electrons.

    The term is by default the lowest. `orbitals` is a Slater basis; without it the digits are those
    of the basis-set limit. Orbitals and density are converged to `digits` at the `radii`, if any.

    >>> hartree_fock("He", digits=20).to_dict()["energy"]
    '-2.8616799956122388788'
    >>> hartree_fock("He", orbitals="1s:27/16", digits=9).to_dict()["energy"]
    '-2.84765625'
    """
    points = None if radii is None else [radius(r) for r in read_numbers(radii, "r")]
    if points is not None and not 1 <= len(points) <= MAX_RADII:
        raise InputError(f"give from 1 to {MAX_RADII} radii, like 0.5,1,2, not {len(points)}")
    state = atomic_state(atom, term, orbitals)
    digits = checked_digits(digits, DEFAULT_DIGITS, state)
    begin_work()
    return HartreeFockSteps(state, digits, points).converged()


class HartreeFockSteps(OrbitalRefinement[HartreeFock]):
    """An orbital's `shape` is 1 with the largest error of P at any r."""

    needs_state = True

    def __init__(self, state: AtomicState, digits: int, radii: Sequence[Fraction] | None) -> None:
        super().__init__("Hartree-Fock", state, digits)
        self._radii = _DEFAULT_RADII if radii is None else radii
        self._optional = ("shape", "values", "densities") if radii is None else ("shape",)

    def is_required(self, key: str) -> bool:
        return not any(word in key for word in self._optional)

    def measure(self, fields: Fields, before: Fields) -> dict[str, Any]:
        (field,), state = fields, self.state
        orbitals, densities = [], [arb(0)] * len(self._radii)
        for shell, electrons in state.configuration:
            terms = _terms(field, shell)
            error = arb(0, _MARGIN * _largest_change(field, before, shell))
            function = ExponentialSum.of_terms(terms)
            weights = {(n, zeta): to_arb(c) for n, zeta, c in terms}
            # At a single r the change may vanish by chance, except in a fixed basis.
            values = [
                function(to_arb(r)) + (error if r and not state.functions else 0)
                for r in self._radii
            ]
            share = arb(electrons) / state.atom.electrons
            densities = [old + share * p * p for old, p in zip(densities, values, strict=True)]
            functions = [(f.n, f.exponent) for f in state.functions or () if f.l == shell.l]
            orbitals.append(
                {
                    "energy": field.orbital_energies[shell],
                    "mean_radius": field.integrals.mean_power(shell, 1),
                    "coefficients": [
                        weights[f] / slater_integrals.normalisation(BALLS, *f) for f in functions
                    ],
                    "values": values,
                    "shape": 1 + error,
                }
            )
        return {
            "kinetic_energy": field.kinetic_energy,
            "virial_ratio": field.virial_ratio,
            "orbitals": orbitals,
            "_densities": densities,
        }

    def outcome(self, steps: Sequence[Step], estimates: Mapping[str, Estimate]) -> HartreeFock:
        state, found, (field,) = self.state, nested(estimates), steps[-1].state
        found["orbitals"] = orbitals = tuple(
            Orbital(
                name=str(shell),
                occupation=electrons,
                value_error=own.pop("shape").error,
                **own,
                _functions=tuple(str(f) for f in state.functions or () if f.l == shell.l),
                _terms=_terms(field, shell),
                _bits=field.integrals.basis.bits,
            )
            for (shell, electrons), own in zip(state.configuration, found["orbitals"], strict=True)
        )
        size = steps[-1].functions
        notes = [f"From {size} Laguerre functions for each l."] * (not state.functions)
        notes += [f"The {o.name} orbital is not bound." for o in orbitals if o.energy >= 0]
        return HartreeFock(
            **subject(state, notes),
            **found,
            digits=found["energy"].digits,
            error_estimate=found["energy"].error,
            size=size,
            radii=tuple(self._radii),
        )


def _terms(field: SelfConsistentField, shell: Subshell) -> Terms:
    primitives = field.integrals.basis.primitives(shell.l)
    pairs = zip(primitives, field.integrals.expanded[shell], strict=True)
    return tuple((n, exponent, to_mpf(coefficient)) for (n, exponent), coefficient in pairs)


def _largest_change(field: SelfConsistentField, before: Fields, shell: Subshell) -> Number:
    """Of P(r) at any r."""
    change = field.vectors[shell].copy()
    if before:
        old = before[0].vectors[shell]
        change[: len(old)] -= old
    doubles, scale = in_doubles(change)
    return scale * float(abs(field.integrals.basis.on_grid(shell.l) @ doubles).max())
