"""The dipole element between two states, in the length and the velocity form."""

from collections.abc import Callable
from functools import cache, partial
from math import comb
from typing import Any

import numpy as np

from hprec.generated import multipoles, observables
from hprec.notation.states import State
from hprec.numerics import balls
from hprec.numerics.arithmetic import BALLS, POLYNOMIALS
from hprec.numerics.balls import Balls
from hprec.numerics.estimate import Estimate
from hprec.numerics.precision import Number, to_arb, working_precision
from hprec.two_electron.basis.angular_factors import VARIABLES, AngularElements, Harmonic, averages
from hprec.two_electron.basis.radial_factors import radial_elements
from hprec.two_electron.state.expansion import Expansion
from hprec.two_electron.state.integrals import Integrals
from hprec.two_electron.state.wavefunction import Wavefunction


def mean_with(bra: Harmonic, state: State) -> Callable[[int], Any]:
    """The average over orientations of a harmonic of this state with each Y_k."""
    average = averages(state.l, state.unnatural)
    return lambda k: sum(sign * average(own, k) for own, sign in bra)


def _integrands(bra_state: State, ket_state: State, bra: Harmonic, ket: Harmonic) -> dict[str, Any]:
    keeps_l = bra_state.l == ket_state.l
    evaluate = multipoles.dipole_turning if keeps_l else multipoles.dipole_raising
    x, y, _, _, b, c = VARIABLES
    totals: dict[str, Any] = {}
    for k, sign in ket:
        orders = k, ket_state.l - ket_state.unnatural, int(ket_state.unnatural)
        parts = evaluate(POLYNOMIALS, mean_with(bra, bra_state), x, y, b, c, *orders)
        totals = {name: totals.get(name, 0) + sign * part for name, part in parts.items()}
    return totals


def _rescaled(expansion: Expansion, ratio: Number) -> Balls:
    """X for the variable s/ratio, apart from the exponential."""
    places = {powers: place for place, powers in enumerate(expansion.radial)}
    change = balls.zeros(len(places), len(places))
    for (p, j), place in places.items():
        for k in range(j + 1):
            change[place, places[p, k]] = ratio**p * comb(j, k) * ratio.log() ** (j - k)
    return balls.product(expansion.transform, change)


def dipole_elements(bra: Wavefunction, ket: Wavefunction) -> tuple[Estimate, Estimate]:
    """Of r1 + r2 and of grad1 + grad2, coupled as in `hprec derive multipoles`.

    The bra has the higher L, or the unnatural parity.
    """
    first, second = bra._expansion, ket._expansion
    scale = (first.exponent + second.exponent) / 2
    angular_bits = sum(side.cancelling_bits()[1] for side in (first, second)) // 2

    @cache
    def both_forms(bits: int) -> dict[str, list[Number]]:
        with working_precision(bits + angular_bits):
            sides = [(side.functions, side.state) for side in (first, second)]
            angular = AngularElements(
                partial(_integrands, first.state, second.state), *sides
            ).matrices()
            halves = {
                name: [
                    balls.product(balls.product(a, table), b.T)
                    for a, b in zip(first.padded(), second.padded(), strict=True)
                ]
                for name, table in angular.items()
            }
        with working_precision(bits + max(side.cancelling_bits()[0] for side in (first, second))):
            left, right = (
                _rescaled(side, to_arb(side.exponent / scale)) for side in (first, second)
            )
            rows, columns = np.indices((len(left), len(right))).reshape(2, -1)
            evaluate = partial(multipoles.dipole_radial, decay=to_arb(second.exponent / scale / 2))
            radial = radial_elements(
                first.radial + second.radial, rows, columns + len(left), evaluate
            )
            sums = {}
            for name, values in radial.items():
                table = balls.product(balls.product(left, values.reshape(len(left), -1)), right.T)
                sums[name] = np.array([balls.dot(table, half) for half in halves[name]])
            norms = [state._normalisers(Integrals(state._expansion, bits)) for state in (bra, ket)]
            factor = (
                np.prod(norms, axis=0) * 2 * observables.volume_constant(BALLS) / to_arb(scale**6)
            )
            return {
                "length": list(sums["length"] * factor / to_arb(scale)),
                "velocity": list((sums["slope"] + sums["value"]) * factor * to_arb(scale)),
            }

    def element(form: str) -> Estimate:
        growth = 10 * (1 + ket._noise / bra._noise)
        return bra._estimate(
            lambda integrals: both_forms(integrals.bits)[form], noise_growth=growth, size=1
        )

    return element("length"), element("velocity")
