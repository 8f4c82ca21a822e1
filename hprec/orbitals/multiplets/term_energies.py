"""What follows from the radial integrals of a configuration: its terms, and Racah's parameters."""

from collections.abc import Callable, Iterable
from typing import Any

from flint import arb

from hprec.generated import term_energies
from hprec.notation.subshells import Configuration, Subshell
from hprec.notation.terms import AVERAGE, Term, parse_term
from hprec.numerics.arithmetic import BALLS, Arithmetic
from hprec.numerics.precision import Number, to_arb
from hprec.orbitals.angular.coefficients import average_energy, term_deviation
from hprec.orbitals.angular.determinants import term_counts
from hprec.orbitals.angular.integrals import Integral, repulsion
from hprec.orbitals.angular.terms import MAX_DETERMINANTS, has_few_terms
from hprec.orbitals.scf.self_consistent_field import roots_and_state

Values = Callable[[Integral], Number]


def racah_parameters(
    shells: Iterable[Subshell], value: Values, arithmetic: Arithmetic = BALLS
) -> dict[str, Number]:
    """Keyed like B(3d), for each d subshell."""
    return {
        f"{name}({a})": parameter
        for a in shells
        if a.l == 2
        for name, parameter in term_energies.racah(
            arithmetic, *(value(repulsion(k, a, a, a, a)) for k in (0, 2, 4))
        ).items()
    }


class Multiplets:
    """Every term of a configuration, or past the limit only Hund's and the one `asked` for."""

    def __init__(self, configuration: Configuration, asked: str = AVERAGE) -> None:
        self._configuration, terms = configuration, list(term_counts(configuration))
        self._terms, self.notes = terms, []
        if not has_few_terms(configuration):
            own = [] if asked == AVERAGE else [parse_term(asked)]
            self._terms = list(dict.fromkeys([terms[0], *own]))
            self.notes = [
                f"Some terms need more than {MAX_DETERMINANTS} determinants, so besides the "
                "average only Hund's term and the one asked for are listed."
            ]

    def _above_average(self, term: Term, value: Values) -> dict[str, Number]:
        deviation = term_deviation((self._configuration,), term)
        parts = [matrix * value(key) for key, matrix in deviation.matrices(BALLS).items()]
        roots = roots_and_state(sum(parts))[0] if parts else [arb(0)]
        if len(roots) == 1:
            return {str(term): roots[0]}
        return {term.root_name(k): root for k, root in enumerate(roots)}

    def energies(self, value: Values) -> dict[str, dict[str, Any]]:
        """`term_energies`, and `term_intervals` above Hund's term, as balls."""
        coefficients = average_energy(self._configuration)
        average = sum(to_arb(c) * value(integral) for integral, c in coefficients.items())
        found = {k: v for term in self._terms for k, v in self._above_average(term, value).items()}
        found[AVERAGE] = arb(0)
        first = found[hunds := str(self._terms[0])]
        return {
            "term_energies": {name: average + shift for name, shift in found.items()},
            "term_intervals": {
                name: arb(0) if name == hunds else shift - first for name, shift in found.items()
            },
        }
