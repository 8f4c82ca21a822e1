"""The wavefunction that users get: values and expectation values, each with its own digits."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cached_property, partial
from math import comb
from typing import Any

import flint
from mpmath import mp

from hprec.errors import InputError
from hprec.generated import observables
from hprec.notation.numbers import exact_number, whole_number
from hprec.numerics.arithmetic import BALLS
from hprec.numerics.arrays import elementwise
from hprec.numerics.binary_text import decoded, encoded
from hprec.numerics.estimate import Estimate, estimate
from hprec.numerics.linalg.tuned_solver import working_bits
from hprec.numerics.precision import (
    Number,
    TooFewBitsError,
    to_arb,
    to_mpf,
    with_enough_bits,
    working_precision,
)
from hprec.numerics.truncation import oscillating_error
from hprec.two_electron.basis.angular_factors import harmonic_of
from hprec.two_electron.basis.named import MAX_POWER, exact_power
from hprec.two_electron.problem import Problem
from hprec.two_electron.state.density import (
    ClosedFormDensity,
    density_by_quadrature,
    has_closed_form,
)
from hprec.two_electron.state.expansion import Expansion
from hprec.two_electron.state.integrals import Integrals
from hprec.two_electron.state.operator_integrals import Product, product_integral
from hprec.two_electron.state.pointwise import angular_kinetic_by_cubature, values_at
from hprec.two_electron.state.saved import expansion_record, read_expansion

MAX_SERIES_TERMS = 100_000
MAX_SCALED_RADIUS = 500

#: Calculates one ball for each solution of the expansion.
PerSolution = Callable[[Integrals], Sequence[Number]]


class Wavefunction:
    """A normalised two-electron state, in atomic units. It comes from `result.wavefunction`.

    Every value is an `Estimate`. A converged state is kept in its last three bases, and the
    changes between them give each value's error: expect about half the energy's digits. With a
    fixed basis the digits are those of that basis's value.
    """

    def __init__(
        self, problem: Problem, expand: Callable[[], Expansion], noise: Number, digits: int
    ) -> None:
        """`noise` is the relative error that the eigensolver may have left in a value."""
        self._problem, self._expand, self._noise, self._digits = problem, expand, noise, digits
        self._densities: dict[int, ClosedFormDensity] = {}

    @cached_property
    def _expansion(self) -> Expansion:
        """A run that wants only the energy never needs the millions of coefficients."""
        with working_precision(working_bits(self._digits)):
            expansion = self._expand()
        self._expand = lambda: expansion
        return expansion

    def __reduce__(self) -> tuple[Any, ...]:
        return Wavefunction._loaded, (self._saved(),)

    def _saved(self) -> dict[str, Any]:
        own = {"problem": self._problem._saved(), "digits": self._digits}
        return own | {"noise": encoded(self._noise)} | expansion_record(self._expansion)

    @staticmethod
    def _loaded(saved: dict[str, Any]) -> "Wavefunction":
        problem, noise = Problem._loaded(saved["problem"]), decoded(saved["noise"])
        expansion = read_expansion(saved, problem.state)
        return Wavefunction(problem, lambda: expansion, noise, int(saved["digits"]))

    def __repr__(self) -> str:
        return f"<Wavefunction of {self._problem.title}, {self._problem.model}>"

    @elementwise
    def __call__(self, r1: Any, r2: Any, r12: Any = None) -> Any:
        """The value where the three distances are these. A radial state needs no r12.

        The sign is such that it is positive near the nucleus for r1 < r2. For L > 0 it is the
        tuple of the f_k in the state with M = L, sum f_k (x1 + i y1)^k (x2 + i y2)^(K - k). K is L,
        or L - 1 for unnatural parity, which has the further factor (1, i, 0).(r1 x r2).
        """
        first, second = exact_number(r1, "r1"), exact_number(r2, "r2")
        if r12 is None and self._problem.lmax != 0:
            raise InputError("this wavefunction depends on r12 too")
        s, t = first + second, abs(second - first)
        u = s if r12 is None else exact_number(r12, "r12")
        if min(first, second) < 0 or not t <= u <= s:
            raise InputError(
                f"r1 = {r1}, r2 = {r2} and r12 = {r12} are not the sides of a triangle"
            )
        self._check_radius(max(first, second))
        state = self._problem.state
        if state.l and not s:
            raise InputError("a state with L > 0 vanishes where both electrons are at the nucleus")
        point = [self._expansion.exponent * s, u / s if s else 0, t / u if u else 0]
        # Exchanging the electrons turns Y_k into Y_(K - k).
        sign = (-1) ** (state.exchange + state.unnatural) if first > second else 1
        scale = sign / s ** (state.l + state.unnatural) if s else Fraction(sign)

        def calculate(integrals: Integrals, k: int) -> list[Number]:
            s, y, z = map(to_arb, point)
            values = values_at(self._expansion, s, y, z, k)
            if not values[-1].is_finite():
                raise InputError("a function of this basis diverges at that point")
            pairs = zip(values, self._normalisers(integrals), strict=True)
            return [to_arb(scale) * value * normaliser for value, normaliser in pairs]

        amplitudes = tuple(
            self._estimate(partial(calculate, k=k), noise_growth=self._tail_growth(s))
            for k in range(state.l - state.unnatural + 1)
        )
        return amplitudes[:: -1 if first > second else 1] if state.l else amplitudes[0]

    @property
    def coefficients(self) -> dict[tuple[Any, ...], Number]:
        """C by (l, m, n, j), in psi = sum C s^l t^m u^n (ln s)^j exp(-exponent s/2), for t >= 0.

        They cancel heavily, so sum them at their full precision. They belong to this basis alone.
        For L > 0 a key has a fifth entry k, and the sum over the others is the f_k of `__call__`.
        """
        expansion, integrals, state = self._expansion, self._integrals, self._problem.state
        terms: dict[tuple[Any, ...], Number] = {}
        with working_precision(integrals.full_bits):
            alpha = to_arb(expansion.exponent)
            matrix = (
                expansion.in_monomials(expansion.padded()[-1]) * self._normalisers(integrals)[-1]
            )
            for (p, j), row in zip(expansion.radial, matrix, strict=True):
                for k in range(j + 1):  # ln(ALPHA s) = ln ALPHA + ln s
                    factor = alpha ** to_arb(p) * comb(j, k) * alpha.log() ** (j - k)
                    for function, entry in zip(expansion.functions, row, strict=True):
                        b, c, _ = function
                        for own, sign in () if entry.is_zero() else harmonic_of(function, state):
                            key = (
                                p - state.l - state.unnatural - b - c,
                                b,
                                c,
                                k,
                                *[own] * bool(state.l),
                            )
                            terms[key] = terms.get(key, 0) + sign * entry * factor
        return {key: to_mpf(value) for key, value in terms.items()}

    def expectation(self, *, s: Any = 0, t: Any = 0, u: Any = 0) -> Estimate:
        """The mean of s^s |t|^t u^u, for any real powers for which it converges."""
        powers = [
            exact_power(v, f"the power of {name}") for name, v in zip("stu", (s, t, u), strict=True)
        ]
        return self._estimate(lambda i: self._means(i, i.monomial(*powers), sum(powers)))

    def radius_moment(self, power: int) -> Estimate:
        """<r^n> for one electron, for a whole n >= -2. For <r12^n> use `expectation(u=n)`."""
        power = whole_number(power, "the power of r", -MAX_POWER, MAX_POWER)
        return self._estimate(lambda i: self._means(i, i.radius(power), power))

    def standard_deviation(self, coordinate: str) -> Estimate:
        """That of "s", "t" (meaning |t|) or "u"."""
        if coordinate not in ("s", "t", "u"):
            raise InputError(f"the coordinate must be 's', 't' or 'u', not {coordinate!r}")

        def calculate(i: Integrals) -> list[Number]:
            first, second = (self._means(i, i.monomial(**{coordinate: n}), n) for n in (1, 2))
            return [
                (square - mean * mean).sqrt() for mean, square in zip(first, second, strict=True)
            ]

        return self._estimate(calculate)

    def kinetic_energy(self) -> Estimate:
        return self._estimate(lambda _: [s.kinetic for s in self._expansion.solutions])

    def potential_energy(self) -> Estimate:
        return self._estimate(self._potentials)

    def virial_ratio(self) -> Estimate:
        """-<V>/<T>, which is 2 for the exact state."""
        solutions = self._expansion.solutions
        return self._estimate(
            lambda i: [-v / s.kinetic for v, s in zip(self._potentials(i), solutions, strict=True)]
        )

    def angular_kinetic_energy(
        self, *, terms: int | None = None, cubature: bool = False
    ) -> Estimate:
        """<T_ang> of Kammath and Ramakrishnan, in closed form.

        With `terms` it is their Eq. 11 cut off at k = terms, and the digits are those of that
        partial sum. With `cubature` it is integrated numerically, to about 12 digits.
        """
        self._require_s_state("the angular kinetic energy")
        if cubature and terms is not None:
            raise InputError("choose the series (terms) or cubature, not both")
        if terms is not None:
            terms = whole_number(terms, "terms", 0, MAX_SERIES_TERMS)

        def by_cubature(_: Integrals) -> list[Number]:
            points = 20 + int(max(b + c for b, c in self._expansion.angular))
            coarse, fine = (
                angular_kinetic_by_cubature(self._expansion, n) for n in (points, points + 12)
            )
            unit = to_arb(self._expansion.exponent**2)
            return [
                flint.arb(f, 3 * abs(f - c) + 1e-13 * f) * unit
                for c, f in zip(coarse, fine, strict=True)
            ]

        if cubature:
            return self._estimate(by_cubature, retry=False)
        return self._estimate(lambda i: self._means(i, i.angular_kinetic(terms), -2))

    def delta_r1(self) -> Estimate:
        """<delta(r1)>: the density of one electron at the nucleus."""
        return self._estimate(lambda i: self._contact(i, i.at_nucleus(slope=False)))

    def delta_r12(self) -> Estimate:
        """<delta(r12)>."""
        return self._estimate(lambda i: self._contact(i, i.at_coalescence(slope=False)))

    def nuclear_cusp(self) -> Estimate:
        """<delta(r1) d/dr1> / <delta(r1)>: -Z times the reduced mass, for the exact state."""
        return self._estimate(lambda i: self._cusp(i.at_nucleus))

    def electron_cusp(self) -> Estimate:
        """<delta(r12) d/dr12> / <delta(r12)>: 1/2 for an exact singlet, 0 for partial waves."""
        return self._estimate(lambda i: self._cusp(i.at_coalescence))

    @elementwise
    def radial_density(self, r: Any) -> Estimate:
        """The probability per unit r of one given electron, so its integral over r is 1."""
        radius = exact_number(r, "r")
        self._check_radius(radius)
        if not radius:
            return Estimate(mp.zero, mp.zero, self._digits)
        expansion, scaled = self._expansion, radius * self._expansion.exponent
        is_closed, digits = has_closed_form(expansion), min(self._digits + 1, 21)

        def calculate(i: Integrals) -> list[Number]:
            if not is_closed:
                return self._means(
                    i, density_by_quadrature(expansion, scaled, i.full_bits, digits), -1
                )
            if i.bits not in self._densities:
                self._densities[i.bits] = ClosedFormDensity(expansion, i.full_bits)
            return self._means(i, self._densities[i.bits](scaled), -1)

        return self._estimate(calculate, retry=is_closed, noise_growth=self._tail_growth(radius))

    def _mean_of_products(self, products: Sequence[Product]) -> Estimate:
        """The mean of a user's operator. Its parts may cancel, but their noise does not."""
        is_singlet = not self._problem.state.exchange

        def calculate(i: Integrals) -> list[Number]:
            parts = [self._means(i, product_integral(i, p, is_singlet), p.degree) for p in products]
            solutions = range(len(self._expansion.solutions))
            return [sum((part[k] for part in parts), flint.arb(0)) for k in solutions]

        i = self._integrals
        with working_precision(i.full_bits):
            sizes = (
                to_arb(p.size) * self._means(i, i.monomial(s=p.degree), p.degree)[-1]
                for p in products
            )
            size = abs(to_mpf(sum(sizes)))
        return self._estimate(calculate, size=size)

    def _require_s_state(self, quantity: str) -> None:
        if self._problem.state.l:
            raise InputError(f"{quantity} is for S states, and {self._problem.state.name} is none")

    def _check_radius(self, radius: Fraction) -> None:
        limit = MAX_SCALED_RADIUS / self._expansion.exponent
        if not 0 <= radius <= limit:
            raise InputError(
                f"a radius must be from 0 to {float(limit):.4g}, not {float(radius):g}"
            )

    def _tail_growth(self, distance: Fraction) -> Number:
        """Far out the state is tiny, and the solver's noise falls only as the basis's tail does."""
        return 1 + float(distance * self._expansion.exponent) ** 4 / 100

    @cached_property
    def _integrals(self) -> Integrals:
        return Integrals(self._expansion, working_bits(self._digits))

    def _means(self, integrals: Integrals, values: Sequence[Number], degree: Any) -> list[Number]:
        """Normalise, and restore the unit of length for an operator of this degree."""
        unit = to_arb(self._expansion.exponent) ** to_arb(-degree)
        return [
            value / norm * unit for value, norm in zip(values, integrals.monomial(), strict=True)
        ]

    def _potentials(self, i: Integrals) -> list[Number]:
        charge = to_arb(self._problem.charge)
        parts = zip(i.monomial(u=-1), i.radius(-1), strict=True)
        return self._means(
            i, [repulsion - 2 * charge * inverse for repulsion, inverse in parts], -1
        )

    def _contact(self, integrals: Integrals, values: Sequence[Number]) -> list[Number]:
        volume = 2 * observables.volume_constant(BALLS)  # both signs of t
        return [value / volume for value in self._means(integrals, values, -3)]

    def _cusp(self, edge: Callable[[bool], list[Number]]) -> list[Number]:
        densities = edge(False)
        if densities[-1].is_zero():
            raise InputError(
                "this state vanishes where the particles meet, so it has no cusp ratio"
            )
        alpha = to_arb(self._expansion.exponent)
        return [
            alpha * slope / density for slope, density in zip(edge(True), densities, strict=True)
        ]

    def _normalisers(self, integrals: Integrals) -> list[Number]:
        """For each solution, the factor that gives it unit norm and the conventional sign."""
        near = to_arb(self._expansion.exponent / (4 * self._problem.charge))
        signs = [
            1 if v.mid() > 0 else -1
            for v in values_at(self._expansion, near, flint.arb(1), flint.arb(1))
        ]
        volume = 2 * observables.volume_constant(BALLS) / to_arb(self._expansion.exponent**6)
        return [
            sign / (volume * norm).sqrt()
            for sign, norm in zip(signs, integrals.monomial(), strict=True)
        ]

    def _estimate(
        self, calculate: PerSolution, retry: bool = True, noise_growth: Number = 1, size: Number = 0
    ) -> Estimate:
        """Calculate until cancellation leaves enough bits; judge by the solutions' spread.

        The solver's noise is relative to the value, or to the `size` of its parts if that is more.
        """
        usual = self._integrals

        def attempt(bits: int) -> Sequence[Number]:
            integrals = usual if bits == usual.bits else Integrals(self._expansion, bits)
            with working_precision(integrals.full_bits):
                values = calculate(integrals)
                wanted = abs(values[-1].mid()) * flint.arb(10) ** (-self._digits - 3)
                width = values[-1].rad()
                is_narrow = width <= wanted or width < to_arb(size * self._noise)
            # No precision narrows a true zero, which prints as small as its ball is.
            is_zero = bits > 2 * usual.bits and values[-1].contains(0) and width < 2.0**-500
            if retry and not (is_narrow or is_zero):
                raise TooFewBitsError
            return values

        values = with_enough_bits(attempt, usual.bits, "this integral", 64 * usual.bits)
        with working_precision(usual.bits):
            numbers = [+to_mpf(value) for value in values]
            error = (
                to_mpf(values[-1].rad()) + max(abs(numbers[-1]), size) * self._noise * noise_growth
            )
            if len(numbers) > 1:
                error = oscillating_error([Estimate(n, error, 0) for n in numbers], self._ratio())
            return estimate(numbers[-1], error, self._digits)

    def _ratio(self) -> Number:
        """Of the energy's last two changes."""
        first, second, third = (
            to_mpf(s.kinetic) + to_mpf(s.potential) for s in self._expansion.solutions
        )
        return min(1, abs((third - second) / (second - first))) if first != second else 1
