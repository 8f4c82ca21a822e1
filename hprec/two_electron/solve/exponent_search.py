"""The exponent that makes a state's energy lowest in a fixed basis.

A scan finds the valley. In it, the slope comes with each solution by the Hellmann-Feynman
theorem, ALPHA dE/dALPHA = 2 T + V = T + E, so the minimum is where the virial theorem holds.
"""

from fractions import Fraction

from hprec.errors import InputError
from hprec.numerics.digits import decimal_text
from hprec.numerics.estimate import Estimate, estimate
from hprec.numerics.precision import bits_for_digits, to_fraction, to_mpf, working_precision
from hprec.runtime.progress import Report
from hprec.two_electron.problem import Problem
from hprec.two_electron.solve.fixed_basis import Solver
from hprec.two_electron.solve.pencils import Eigenstate

_SCAN_RATIO = 2 ** (1 / 4)
_SCAN_LIMIT = 32
_FIRST_DIGITS = 12
# The exponent's digits beyond those of the quantities that depend on it.
_MARGIN = 4
# The error of the kinetic energy, over the solver's residual.
_NOISE = 1000
_RESOLVED_IN_DOUBLES = 1e-12


def best_state(
    solver: Solver, problem: Problem, digits: int, most_digits: int, report: Report
) -> tuple[Eigenstate, Estimate]:
    """The state at the minimum, and its exponent.

    The energy would need only half of its `digits` in the exponent, but every other quantity
    changes with it to first order. The flatter the valley, the more digits the slope needs; the
    solver has `most_digits`.
    """
    grid, start = _scan(solver, problem)
    solver_digits = min(_FIRST_DIGITS, most_digits)

    def slope(state: Eigenstate) -> Fraction:
        return (to_fraction(state.kinetic) + to_fraction(state.energy)) / state.exponent

    def noise(state: Eigenstate) -> Fraction:
        return _NOISE * to_fraction(state.residual) * to_fraction(state.kinetic) / state.exponent

    def solve(exponent: Fraction) -> Eigenstate:
        """With a slope that is well above its noise, if the solver can give that."""
        nonlocal solver_digits
        state = solver.solve(exponent, solver_digits)
        while abs(slope(state)) < 1000 * noise(state) and solver_digits < most_digits:
            solver_digits = min(solver_digits + _FIRST_DIGITS, most_digits)
            state = solver.solve(exponent, solver_digits)
        return state

    states = {step: solve(grid[step]) for step in start}
    step = min(states, key=lambda step: to_fraction(states[step].energy))
    near = states[step]
    # Walk downhill until the slope changes sign.
    direction = -1 if slope(near) > 0 else 1
    while True:
        step += direction
        if step not in grid:
            raise _no_minimum(problem)
        far = states.get(step) or solve(grid[step])
        if slope(far) * direction >= 0:
            break
        near = far

    # The secant through the last two points, kept inside the bracket.
    low, high = sorted((near, far), key=lambda state: state.exponent)
    previous, latest = sorted((near, far), key=lambda state: -abs(slope(state)))
    while True:
        curvature = (slope(latest) - slope(previous)) / (latest.exponent - previous.exponent)
        move = -slope(latest) / curvature if curvature > 0 else high.exponent - low.exponent
        error = 2 * abs(move) + (noise(latest) / curvature if curvature > 0 else 0)
        with working_precision(bits_for_digits(2 * most_digits)):
            found = estimate(to_mpf(latest.exponent), to_mpf(error), digits + _MARGIN)
        report(found.digits, f"exponent {float(latest.exponent):.6f}")
        trial = latest.exponent + move
        is_slow = 2 * abs(slope(latest)) > abs(slope(previous))
        if not low.exponent < trial < high.exponent or is_slow:
            trial = (low.exponent + high.exponent) / 2
        trial = Fraction(decimal_text(trial, digits + _MARGIN + 3))
        is_lost = abs(slope(latest)) <= noise(latest) or trial in (low.exponent, high.exponent)
        if found.digits == digits + _MARGIN or is_lost:
            return latest, estimate(found.value, found.error, digits)
        previous, latest = latest, solve(trial)
        low, high = (low, latest) if slope(latest) > 0 else (latest, high)


def _scan(solver: Solver, problem: Problem) -> tuple[dict[int, Fraction], list[int]]:
    """A geometric grid of exponents, and up to three that doubles cannot tell from the best."""
    centre = 2 * float(problem.charge) / problem.state.shell
    steps = range(-_SCAN_LIMIT, _SCAN_LIMIT + 1)
    grid = {step: Fraction(decimal_text(centre * _SCAN_RATIO**step, 3)) for step in steps}
    energies = {0: solver.rough(grid[0])}
    for direction in (1, -1):
        step, rising = 0, 0
        while rising < 3 and step + direction in grid:
            step += direction
            energies[step] = solver.rough(grid[step])
            lowest = min(energies.values())
            rising = (
                rising + 1 if energies[step] > lowest + _RESOLVED_IN_DOUBLES * abs(lowest) else 0
            )
    flat = [
        s for s in sorted(energies) if energies[s] <= lowest + _RESOLVED_IN_DOUBLES * abs(lowest)
    ]
    return grid, sorted({flat[len(flat) * quarter // 4] for quarter in (1, 2, 3)})


def _no_minimum(problem: Problem) -> InputError:
    return InputError(
        f"this basis has no best exponent for {problem.title}: the energy keeps falling to the "
        "end of the search; give an exponent or a larger basis"
    )
