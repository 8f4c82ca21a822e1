"""`hprec.pair`: the correlation energy of the 1s pair, by Brenig's two-particle method.

Each pass takes better orbitals, a finer grid and a longer exchange series. The change from one pass
to the next estimates the error.
"""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from flint import arb, arb_mat
from threadpoolctl import threadpool_limits

from hprec.errors import ConvergenceError, InputError, Interrupted
from hprec.notation.ions import Atom, parse_atom
from hprec.notation.numbers import whole_number
from hprec.numerics.digits import trusted_digits
from hprec.numerics.linalg.all_roots import all_roots, orthonormaliser, scaled_doubles
from hprec.numerics.linalg.reference_solver import DependentFunctionError
from hprec.numerics.precision import Number, bits_for_digits, to_arb, to_mpf, working_precision
from hprec.orbitals.pair.factors import CorrelationFactor, factors_to_order, read_factors
from hprec.orbitals.pair.matrices import Field, PairMatrices, pair_matrices
from hprec.orbitals.pair.orbitals import better_reference, orbital_error, pair_orbitals
from hprec.orbitals.pair.result import Contribution, PairCorrelation
from hprec.orbitals.readers.reader import Orbitals, OrbitalSet, portable_orbitals, read_orbitals
from hprec.orbitals.scf.hartree_fock import HartreeFock
from hprec.results.calculation import begin_work, calculation
from hprec.runtime.progress import progress

DEFAULT_FACTORS = "u,s,u*s"
DEFAULT_DIGITS = 8
MAX_DIGITS = 50

#: The digits that each pass aims at, beyond those asked for.
_EXTRA_DIGITS = 2, 4, 7, 11, 17, 26


@calculation(orbitals=portable_orbitals)
def pair(
    atom: str,
    *,
    factors: str | Iterable[str] | None = None,
    order: int | None = None,
    orbitals: Orbitals | None = None,
    digits: int | None = None,
    coulomb: bool = True,
    exchange: bool = True,
    projector: bool = True,
) -> PairCorrelation:
    """The 1s pair of a four-electron atom or ion in the frozen 2s2 field, or a two-electron ion.

    Give `factors` (by default "u,s,u*s"), or take all up to the degree `order`. The orbitals are
    those of the Hartree-Fock limit, or of the Slater basis `orbitals`. `coulomb`, `exchange` and
    `projector` switch the effects of the 2s pair.

    >>> pair("He", factors="u", orbitals="1s:27/16", digits=6).to_dict()["correlation_energy"]
    '-0.0271810'
    """
    ion = parse_atom(atom)
    if ion.electrons not in (2, 4):
        four = Atom(ion.nuclear_charge, 4).name
        raise InputError(
            f"pair needs 4 electrons, as in {four}, or 2; {ion.name} has {ion.electrons}"
        )
    if factors is not None and order is not None:
        raise InputError("give either factors or an order, not both")
    if order is not None:
        chosen = factors_to_order(order)
    else:
        chosen = read_factors(DEFAULT_FACTORS if factors is None else factors)
    digits = whole_number(DEFAULT_DIGITS if digits is None else digits, "digits", 1, MAX_DIGITS)
    field = Field(*(bool(on) and ion.electrons == 4 for on in (coulomb, exchange, projector)))
    basis = None if orbitals is None else read_orbitals(orbitals, ion)
    begin_work()
    return correlations(ion, [chosen], field, digits, basis)[0]


def correlations(
    ion: Atom,
    factor_sets: Sequence[Sequence[CorrelationFactor]],
    field: Field,
    digits: int,
    basis: OrbitalSet | None = None,
) -> list[PairCorrelation]:
    """A result for each set of factors, from one calculation of the integrals."""
    factors = list(dict.fromkeys(factor for chosen in factor_sets for factor in chosen))
    degree = max(factor.degree for factor in factors)
    before: list[dict[str, Number]] = []
    results: list[PairCorrelation] = []
    reference = None
    try:
        with threadpool_limits(1), progress(f"pair of {ion.name}", digits) as report:
            for extra in _EXTRA_DIGITS:
                aim = max(digits, degree) + extra
                reference = better_reference(ion, basis, digits + extra - 1, reference)
                # The factors are nearly dependent, and the extrapolation's weights alternate.
                with working_precision(bits_for_digits(2 * aim + 12) + 16 * degree):
                    inner, outer = pair_orbitals(reference)
                    matrices = pair_matrices(ion.nuclear_charge, inner, outer, factors, field, aim)
                    try:
                        now = [_measure(matrices, factors, chosen) for chosen in factor_sets]
                    except DependentFunctionError:  # the grid does not yet tell the factors apart
                        continue
                    results = [
                        _result(reference, field, chosen, new, old, digits)
                        for chosen, new, old in zip(factor_sets, now, before, strict=False)
                    ]
                before = now
                if results and all(map(_converged, results)):
                    return results
                report(min((result.digits for result in results), default=0), f"aiming at {aim}")
    except KeyboardInterrupt:
        raise Interrupted(results[0] if results else None) from None
    except ConvergenceError as error:
        raise ConvergenceError(str(error), results[0] if results else None) from None
    raise ConvergenceError(
        f"the correlation energy did not settle to {digits} digits on the finest grid",
        results[0] if results else None,
    )


def _converged(result: PairCorrelation) -> bool:
    """Brillouin's theorem can make the energy zero, which has no significant digits."""
    error = result.error_estimate
    vanishes = abs(result.correlation_energy) <= error and error * 10 ** (result._most + 4) < 1
    return bool(vanishes or result.digits == result._most)


def _lowest(matrices: PairMatrices, rows: list[int]) -> tuple[Number, Any, Any]:
    """The correlation energy, its normalised coefficients, and H - H00/N00 made orthonormal."""
    overlap = [[matrices.overlap[i, j] for j in rows] for i in rows]
    reference = matrices.hamiltonian[0, 0] / overlap[0][0]
    shifted = _block(matrices.hamiltonian, rows) - arb_mat(overlap) * reference
    transform = arb_mat(orthonormaliser(overlap))
    matrix = transform * shifted * transform.transpose()
    roots, vectors = all_roots(matrix)
    return roots[0], arb_mat([vectors.transpose().tolist()[0]]) * transform, matrix


def _block(matrix: Any, rows: list[int]) -> Any:
    return arb_mat([[matrix[i, j] for j in rows] for i in rows])


def _measure(
    matrices: PairMatrices, factors: list[CorrelationFactor], chosen: Sequence[CorrelationFactor]
) -> dict[str, Number]:
    """Every quantity of one pass by name, as a ball."""
    rows = [factors.index(factor) for factor in chosen]
    energy, vector, matrix = _lowest(matrices, rows)
    values = {
        "correlation_energy": energy,
        "pair_energy": energy + matrices.hamiltonian[0, 0] / matrices.overlap[0, 0],
        "series_error": (vector * _block(matrices.series_change, rows) * vector.transpose())[0, 0],
    }
    # Schmidt's order makes the first k factors a leading block. Doubles do for that table.
    doubles, scale = scaled_doubles(matrix.tolist())
    previous = arb(0)
    for k, factor in enumerate(chosen[1:], 1):
        root = np.linalg.eigvalsh(doubles[: k + 1, : k + 1])[0]
        cumulative = arb(float(root), (k + 8) * 2.0**-50) * scale
        values[f"parameter {factor}"] = vector[0, k] / vector[0, 0]
        values[f"alone {factor}"] = _lowest(matrices, [0, rows[k]])[0]
        values[f"cumulative {factor}"], values[f"gain {factor}"] = cumulative, cumulative - previous
        previous = cumulative
    return values


def _result(
    reference: HartreeFock,
    field: Field,
    chosen: Sequence[CorrelationFactor],
    new: dict[str, Number],
    old: dict[str, Number],
    digits: int,
) -> PairCorrelation:
    series = new["series_error"].abs_upper()
    floor = to_arb(orbital_error(reference))
    errors = {}
    for name, value in new.items():
        # Two passes may agree by chance, so the orbitals' own error is a floor.
        errors[name] = (value - old[name]).abs_upper() + abs(value) * floor + series
    errors["hartree_fock_energy"] = to_arb(reference.error_estimate)
    errors["energy"] = errors["correlation_energy"] + errors["hartree_fock_energy"]
    values = {name: to_mpf(value) for name, value in new.items()}
    sizes = {name: to_mpf(error.abs_upper()) for name, error in errors.items()}

    state = reference._state
    effects = tuple(name for name, on in vars(field).items() if on)
    off = [name for name in vars(field) if name not in effects and state.atom.electrons == 4]
    notes = state.notes() or ["The orbitals are those of the Hartree-Fock limit."]
    notes.append(f"The digits are those of these {len(chosen)} factors, the constant included.")
    if off:
        notes.append(f"Switched off: {', '.join(off)}. The result bounds no energy of the atom.")
    names = [str(factor) for factor in chosen[1:]]
    energy, error = values["correlation_energy"], sizes["correlation_energy"]
    return PairCorrelation(
        reference.atom,
        energy,
        error,
        to_mpf(series),
        trusted_digits(energy, error, digits),
        {name: values[f"parameter {name}"] for name in names},
        tuple(
            Contribution(
                name, *(values[f"{key} {name}"] for key in ("alone", "cumulative", "gain"))
            )
            for name in names
        ),
        values["pair_energy"],
        reference.energy,
        None if off else reference.energy + energy,
        effects,
        None if state.functions is None else tuple(map(str, state.functions)),
        tuple(notes),
        sizes,
        digits,
    )
