"""The exponent that makes a state's energy lowest in a fixed basis.

A scan finds the valley. In it, the slope comes with each solution by the Hellmann-Feynman
theorem, ALPHA dE/dALPHA = 2 T + V = T + E, so the minimum is where the virial theorem holds.
"""

from fractions import Fraction

from hprec.errors import InputError
from hprec.numerics.digits import decimal_text
from hprec.numerics.precision import to_fraction
from hprec.runtime.progress import Report
from hprec.two_electron.problem import Problem
from hprec.two_electron.solve.fixed_basis import Solver
from hprec.two_electron.solve.pencils import Eigenstate

_SCAN_RATIO = 2 ** (1 / 4)
_SCAN_LIMIT = 32
_RESOLVED_IN_DOUBLES = 1e-12


def best_exponent(solver: Solver, problem: Problem, digits: int, report: Report) -> Fraction:
    """A decimal whose energy is within `digits` digits of the minimum."""
    grid, start = _scan(solver, problem)
    states = {step: solver.solve(grid[step]) for step in start}
    step = min(states, key=lambda step: to_fraction(states[step].energy))
    near = states[step]
    tolerance = abs(to_fraction(near.energy)) / 10 ** (digits + 4)

    def slope(state: Eigenstate) -> Fraction:
        return (to_fraction(state.kinetic) + to_fraction(state.energy)) / state.exponent

    # Walk downhill until the slope changes sign.
    direction = -1 if slope(near) > 0 else 1
    while True:
        if abs(slope(near)) * near.exponent < tolerance:
            return near.exponent
        step += direction
        if step not in grid:
            raise _no_minimum(problem)
        far = states.get(step) or solver.solve(grid[step])
        if slope(far) * direction >= 0:
            break
        near = far

    # The secant through the last two points, kept inside the bracket.
    low, high = sorted((near, far), key=lambda state: state.exponent)
    previous, latest = sorted((near, far), key=lambda state: -abs(slope(state)))
    while True:
        curvature = (slope(latest) - slope(previous)) / (latest.exponent - previous.exponent)
        move = -slope(latest) / curvature if curvature > 0 else high.exponent - low.exponent
        gain = abs(slope(latest) * move)
        report(
            digits + 4 - len(str(int(gain / tolerance))), f"exponent {float(latest.exponent):.6f}"
        )
        if gain < tolerance:
            return latest.exponent
        trial = latest.exponent + move
        if not low.exponent < trial < high.exponent or 2 * abs(slope(latest)) > abs(
            slope(previous)
        ):
            trial = (low.exponent + high.exponent) / 2
        previous, latest = latest, solver.solve(Fraction(decimal_text(trial, digits // 2 + 8)))
        if latest.exponent in (low.exponent, high.exponent):
            return latest.exponent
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
