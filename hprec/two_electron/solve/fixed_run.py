"""A fixed basis, from its list of functions to the result."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

from hprec.errors import ConvergenceError
from hprec.numerics.digits import trusted_digits
from hprec.numerics.precision import to_fraction, to_mpf, working_precision
from hprec.runtime.progress import progress
from hprec.two_electron.basis.named import Term
from hprec.two_electron.problem import Problem
from hprec.two_electron.result import EnergyResult
from hprec.two_electron.solve.exponent_search import best_exponent
from hprec.two_electron.solve.fixed_basis import make_solver
from hprec.two_electron.solve.ladder import Rung
from hprec.two_electron.solve.pencils import working_bits
from hprec.two_electron.state.proof import prove_bounds
from hprec.two_electron.state.properties import standard_properties
from hprec.two_electron.state.wavefunction import Wavefunction

DEFAULT_DIGITS = 20

_SOLVER_MARGIN = 10
# With no second basis to compare, allow for an operator that magnifies the solver's residual.
_NOISE_PER_RESIDUAL = 10**8


def solve_fixed_basis(
    problem: Problem, terms: Sequence[Term], exponent: Fraction | None, inputs: dict[str, Any]
) -> EnergyResult:
    digits = inputs["digits"] or DEFAULT_DIGITS
    # Only the tuned solver encloses its Rayleigh quotient.
    kind = "tuned" if inputs["prove"] else inputs["solver"]
    solver = make_solver(terms, problem, digits + _SOLVER_MARGIN, kind)
    if exponent is None:
        with progress(f"{problem.title}, optimising the exponent", digits) as report:
            exponent = best_exponent(solver, problem, digits, report)
    last = solver.solve(exponent, vector=True)
    expansion, bits = solver.expansion(last), working_bits(2 * (digits + _SOLVER_MARGIN))
    with working_precision(bits):
        energy, rounding, residual = map(to_mpf, (last.energy, last.rounding, last.residual))
        noise = _NOISE_PER_RESIDUAL * residual
    state = Wavefunction(problem, expansion, noise, digits)

    notes = [f"The digits are those of this basis's value, not of the {problem.model}."]
    if to_fraction(energy) >= problem.threshold:
        notes.append(
            "This basis does not bind the state: its energy is above the threshold -Z^2/2."
        )
    if inputs["basis"] == "koga":
        notes.append(
            "Terms (l, m) of s^l t^m: " + " ".join(f"({term.s},{term.t})" for term in terms)
        )
    rung = Rung(inputs["order"] or 0, len(terms), energy, rounding, residual)
    reached = trusted_digits(energy, rounding, digits)
    result = EnergyResult(
        energy, rounding, reached, (rung,), inputs, problem, exponent, _wavefunction=state
    )
    if inputs["prove"]:
        bounds = prove_bounds(problem, expansion, last.energy, bits)
        result = replace(result, lower_bound=bounds.lower, upper_bound=bounds.upper)
        notes.append(f"{bounds.note} Bounds are on the {problem.model}.")
    properties = standard_properties(state) if inputs["properties"] else None
    result = replace(result, properties=properties, notes=tuple(notes))
    if reached < digits:
        raise ConvergenceError(
            f"the energy is too near zero for {digits} significant digits", result
        )
    return result
