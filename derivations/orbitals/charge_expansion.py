"""E = E0 Z^2 + E1 Z + ... for the ions with near-degeneracy, in closed form (Alper's Eq. 23).

At large Z the orbitals are hydrogenic and 1/r12 is a perturbation. Configurations of one shell n
are then degenerate, so E1 is the lowest root of 1/r12 among them.
"""

import sympy
from mpmath import mp
from sympy import Eq, Rational
from sympy.physics.hydrogen import R_nl

from ..framework.records import Check, Derivation, Expr, Step
from .determinants import Configuration
from .term_energies import HELIUM, elements, interacting_states, name

Z = sympy.Symbol("Z", positive=True)


def _hydrogenic(symbol: Expr) -> Expr:
    from hprec.notation.subshells import Subshell
    from hprec.orbitals.multiplets.hydrogenic import hydrogenic_energy, hydrogenic_repulsion
    from hprec.orbitals.scf.configurations import integral_named

    integral = integral_named(symbol.name)
    if isinstance(integral, Subshell):
        return Rational(hydrogenic_energy(integral)) * Z**2
    return Rational(hydrogenic_repulsion(integral)) * Z


def energies(ground: Configuration, excited: Configuration, term: str) -> tuple[Expr, Expr]:
    """With one configuration, and as the lower root of Eq. 4."""
    first, coupling, second = (
        element.xreplace({symbol: _hydrogenic(symbol) for symbol in element.free_symbols})
        for element in (
            elements(2)[a, b, term]
            for a, b in ((ground, ground), (ground, excited), (excited, excited))
        )
    )
    shift = sympy.Matrix([[0, coupling / Z], [coupling / Z, (second - first) / Z]]).eigenvals()
    return first, sympy.collect(sympy.expand(first + Z * min(shift)), Z)


def _steps() -> list[Step]:
    steps = []
    for term, group in interacting_states(2):
        if len(group) == 2:
            ground, excited = group
            single, mixed = energies(ground, excited, term)
            steps.append(Step(f"{name(ground)} {term}", Eq(sympy.Symbol("E"), single)))
            steps.append(Step(f"    mixed with {name(excited)}", Eq(sympy.Symbol("E"), mixed)))
    return steps


def _checks() -> list[Check]:
    single, mixed = energies((*HELIUM, (2, 0, 2)), (*HELIUM, (2, 1, 2)), "1S")
    r, outer = sympy.symbols("r outer", positive=True)
    density = sympy.expand(r**2 * R_nl(1, 0, r) * R_nl(2, 1, r))
    inside = sympy.lambdify(outer, sympy.integrate(r * density, (r, 0, outer)), "mpmath")
    outside = sympy.lambdify(r, density / r**2, "mpmath")
    exchange = 2 * mp.quad(lambda x: inside(x) * outside(x), [0, 5, 20, 80])
    derived = _hydrogenic(sympy.Symbol("G1_1s_2p")) / Z
    return [
        Check.numerical("G1(1s,2p) against quadrature", derived.evalf(35), exchange, 1e-25),
        # The paper has these two the wrong way round.
        Check.numerical("Eq. 23, one configuration", single.coeff(Z).evalf(), 1.571, 5e-4),
        Check.numerical("Eq. 23, two configurations", mixed.coeff(Z).evalf(), 1.559, 5e-4),
    ]


DERIVATIONS = [
    Derivation(
        "one-over-z", "Energies of 2s2 2p^n + 2p^(n+2) to first order in 1/Z", _steps, _checks
    )
]
