"""Exponents for two-electron CI: even-tempered sets, and minimising a root of the CI matrix."""

import math
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np
from flint import arb_mat

from hprec.errors import ConvergenceError, Interrupted
from hprec.numerics.linalg.all_roots import all_roots, scaled_doubles
from hprec.numerics.precision import QUADRUPLE_BITS, to_arb, working_precision
from hprec.orbitals.ci.matrices import PairBasis, ProductIntegrals, lost_bits, orbital_pairs, shells
from hprec.orbitals.radial.slater_function import SlaterFunction
from hprec.orbitals.readers.text_rows import EXPONENT_RANGE
from hprec.runtime.progress import progress

Functions = tuple[SlaterFunction, ...]

#: The search ends when no logarithm of an exponent has a larger slope, in hartree.
SLOPE_TOLERANCE = 1e-8
MAX_STEPS = 1000


def even_tempered_set(charge: Fraction, count: int, lmax: int, level: int) -> Functions:
    """`count` nodeless functions for each l, for a state whose outer electron has n = `level`.

    The ranges are fitted to optimised sets for helium, and scale with the screened charge.
    """
    inner = max(float(charge) - 0.3, float(charge) / 2)
    outer = max(float(charge) - 1, 0.3 * float(charge)) / level
    functions = []
    for l in range(lmax + 1):
        centre = inner * (1 + 0.5 * l) / (level if l else 1)
        lowest = centre * (0.9 if l else 0.75) * min(1, float(charge) / 2) ** 0.6
        highest = centre * max(1.45, 0.58 * count ** (1.25 - 0.08 * min(l, 4)))
        if level > 1 and l == 0:
            lowest, highest = min(lowest, outer * (0.45 + 1.2 / level)), centre * count**0.62
        exponents = np.geomspace(lowest, highest, count) if count > 1 else [centre]
        if l == 0 and charge > max(2, 10 / count):
            # A positive ion is nearly hydrogenic, so one function must be its 1s orbital.
            core = inner if level == 1 else float(charge)
            shift = min((core / a for a in exponents), key=lambda ratio: abs(math.log(ratio)))
            exponents = [a * shift for a in exponents]
        functions += [SlaterFunction(l + 1, l, Fraction(f"{a:.5g}")) for a in exponents]
    return tuple(functions)


def optimised(
    functions: Functions, charge: Fraction, sign: int, root: int, tempered: bool
) -> Functions:
    """The nearest local minimum of a root, by BFGS. `tempered` keeps each l a geometric series.

    The `result` of a ConvergenceError or an Interrupted is the best set of functions so far.
    """
    from scipy.optimize import minimize

    start = np.log([float(function.exponent) for function in functions])
    directions = _series_directions(functions) if tempered else np.eye(len(functions))
    first_energy, first_slopes = _energy_and_slopes(functions, charge, sign, root)
    # BFGS starts from unit curvature, so the unit of energy sets the length of its first step.
    unit = 5 * float(np.abs(directions.T @ first_slopes).max()) + SLOPE_TOLERANCE
    low, high = (math.log(limit) for limit in EXPONENT_RANGE)
    best, lowest, steps = start, 0.0, 0

    def objective(shift: Any) -> tuple[float, Any]:
        nonlocal best, lowest, steps
        logarithms = start + directions @ shift
        if not all(low < logarithm < high for logarithm in logarithms):
            return 1, np.zeros(len(shift))
        energy, slopes = _energy_and_slopes(_with(functions, logarithms, 16), charge, sign, root)
        change, steps = float(energy - first_energy), steps + 1
        if change < lowest:
            best, lowest = logarithms, change
        report(steps, f"E = {float(energy):.12f}")
        return change / unit, directions.T @ slopes / unit

    options = {"gtol": SLOPE_TOLERANCE / unit, "maxiter": MAX_STEPS}
    try:
        with progress("exponents", MAX_STEPS, "steps at most") as report:
            found = minimize(objective, np.zeros(directions.shape[1]), jac=True, options=options)
    except KeyboardInterrupt:
        raise Interrupted(_with(functions, best, 8)) from None
    # A line search may stall on the rounding of doubles just short of the tolerance.
    if np.abs(found.jac).max() * unit > 100 * SLOPE_TOLERANCE * max(1, float(charge) ** 2):
        raise ConvergenceError(
            f"the exponents reached no minimum in {steps} steps; these are the best found",
            _with(functions, best, 8),
        )
    return _with(functions, best, 8)


def _series_directions(functions: Functions) -> Any:
    """For each l, the changes of the logarithms that scale its series, and that stretch it."""
    columns = []
    for members in shells(functions).values():
        for pattern in np.ones(len(members)), np.linspace(-1, 1, len(members)):
            columns.append(np.zeros(len(functions)))
            columns[-1][members] = pattern
    return np.array(columns).T


def _with(functions: Functions, logarithms: Any, digits: int) -> Functions:
    """The functions with new exponents of this many digits. Equal ones move a last place apart."""
    changed: list[SlaterFunction] = []
    for function, logarithm in zip(functions, logarithms, strict=True):
        function = replace(function, exponent=Fraction(f"{math.exp(logarithm):.{digits}g}"))
        unit = Fraction(10) ** (math.floor(logarithm / math.log(10)) + 1 - digits)
        while function in changed:
            function = replace(function, exponent=function.exponent + unit)
        changed.append(function)
    return tuple(changed)


def _energy_and_slopes(
    functions: Sequence[SlaterFunction], charge: Fraction, sign: int, root: int
) -> tuple[Any, Any]:
    """E and dE/d ln(exponent) = 2 <d psi|H - E|psi>. An exponent's derivative raises n by one."""
    count = len(functions)
    with working_precision(QUADRUPLE_BITS + lost_bits(functions)):
        raised = [replace(function, n=function.n + 1) for function in functions]
        integrals = ProductIntegrals([*functions, *raised], charge)
        basis = PairBasis(integrals, orbital_pairs(functions, sign), sign)
        matrix = basis.orthonormal_hamiltonian()
        doubles, scale = scaled_doubles(matrix.tolist())
        if scale < 10**6:
            vector = arb_mat([np.linalg.eigh(doubles)[1][:, root].tolist()])
        else:
            vector = arb_mat([all_roots(matrix)[1].transpose().tolist()[root]]).mid()
        column = vector.transpose()
        energy = ((vector * matrix * column)[0, 0] / (vector * column)[0, 0]).mid()
        weights = basis.product_weights((vector * basis.transform).entries())

        slopes = np.zeros(count)
        for (i, j), weight in weights.items():
            residual = sum(
                other * integrals.product_energy(count + i, j, k, l)
                - other * energy * integrals.product_overlap(count + i, j, k, l)
                for (k, l), other in weights.items()
            )
            stretch = (
                to_arb(functions[i].exponent) * integrals.norms[i] / integrals.norms[count + i]
            )
            slopes[i] -= float(4 * stretch * weight * residual)
        return energy, slopes
