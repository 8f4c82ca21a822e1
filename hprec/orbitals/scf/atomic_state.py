"""The atom, term and basis that `hartree_fock`, `slater` and `near_degeneracy` are asked for."""

from dataclasses import dataclass
from fractions import Fraction

from hprec.errors import InputError
from hprec.notation.ions import Atom, parse_atom
from hprec.notation.subshells import LETTERS, Configuration, Subshell, configuration_name
from hprec.notation.terms import j_notes, parse_term
from hprec.orbitals.radial.slater_function import SlaterFunction
from hprec.orbitals.readers.koga_table import KogaTable
from hprec.orbitals.readers.reader import Orbitals, read_orbitals
from hprec.orbitals.scf.configurations import (
    EnergyExpression,
    chosen_term,
    ground_configuration,
    partners,
)

MIN_CHARGE = "0.001"


@dataclass(frozen=True)
class AtomicState:
    """A term of the ground configuration. Without `functions` it is at the basis-set limit.

    `partners` are the configurations that mix with it, where they are asked for. `unused` are the
    user's functions of an l that no orbital has. `table` is a Koga table of this very state.
    """

    atom: Atom
    configuration: Configuration
    term: str
    partners: tuple[Configuration, ...] = ()
    functions: tuple[SlaterFunction, ...] | None = None
    unused: tuple[SlaterFunction, ...] = ()
    table: KogaTable | None = None
    j: Fraction | None = None

    @property
    def expansion(self) -> EnergyExpression:
        return EnergyExpression((self.configuration,), self.term)

    @property
    def mixed(self) -> EnergyExpression:
        return EnergyExpression((self.configuration, *self.partners), self.term)

    def notes(self) -> list[str]:
        """What the digits refer to, and what was given but not used."""
        notes = j_notes(self.j)
        if self.functions:
            size = len(self.functions)
            notes.append(f"The digits are those of this basis of {size} Slater functions.")
        if self.unused:
            notes.append(f"No orbital has the l of {', '.join(map(str, self.unused))}: not used.")
        return notes


def _lacking(functions: tuple[SlaterFunction, ...], expansion: EnergyExpression) -> str:
    """What the basis needs to hold the orbitals, or nothing."""
    for l in sorted({shell.l for shell in expansion.subshells}):
        shells = [str(shell) for shell in expansion.subshells if shell.l == l]
        if (count := sum(f.l == l for f in functions)) < len(shells):
            plural = "s" * (len(shells) > 1)
            return (
                f"at least {len(shells)} {LETTERS[l]} function{plural} for {', '.join(shells)}, "
                f"and the basis has {count}"
            )
    return ""


def atomic_state(
    name: str | None, term: str | None, orbitals: Orbitals | None, mixing: str = "none"
) -> AtomicState:
    """Check a request. `mixing` takes "none" of the partners, "all", or those that "fit" the basis.

    A Koga table names its atom and term, which stand in for those not given.
    """
    atom = None if name is None else parse_atom(name)
    given = None if orbitals is None else read_orbitals(orbitals, atom)
    table = given.table if given else None
    if not (atom := atom or (table.atom if table else None)):
        raise InputError("name an atom or ion, such as Be, or give a Koga table as the orbitals")
    if atom.nuclear_charge < Fraction(MIN_CHARGE):
        raise InputError(f"Z is below the limit of {MIN_CHARGE} for Hartree-Fock")
    configuration = ground_configuration(atom)
    if table and table.atom == atom:
        tabulated = tuple((Subshell(n, l), count) for n, l, count in table.configuration)
        if tabulated != configuration:
            raise InputError(
                f"{table.place}: the table is for {configuration_name(tabulated)}, and only "
                f"the ground configuration {configuration_name(configuration)} is covered"
            )
        try:
            tabulated_term = chosen_term(atom, configuration, table.term)
        except InputError as error:
            raise InputError(f"{table.place}: {error}") from None
        term = tabulated_term if term is None else term
    written, term = term, chosen_term(atom, configuration, term)
    j = None if written is None else parse_term(written).j
    others = () if mixing == "none" else tuple(partners(configuration, term))
    if given is None:
        return AtomicState(atom, configuration, term, others, j=j)

    if mixing == "fit":
        others = tuple(
            other
            for other in others
            if not _lacking(given.functions, EnergyExpression((configuration, other), term))
        )
    expansion = EnergyExpression((configuration, *others), term)
    if lacking := _lacking(given.functions, expansion):
        raise InputError(f"{atom.name} needs {lacking}")
    momenta = {shell.l for shell in expansion.subshells}
    used = tuple(f for f in given.functions if f.l in momenta)
    unused = tuple(f for f in given.functions if f.l not in momenta)
    own = table if table and (table.atom, table.term) == (atom, term) else None
    return AtomicState(atom, configuration, term, others, used, unused, own, j)
