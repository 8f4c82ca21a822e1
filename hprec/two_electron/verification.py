"""`hprec.verify`: prove a saved result's bounds again, from its coefficients alone."""

from dataclasses import dataclass, replace
from typing import Annotated, Any

from hprec.errors import InputError
from hprec.numerics.digits import leading_place
from hprec.numerics.precision import (
    Number,
    bits_for_digits,
    to_arb,
    to_fraction,
    to_mpf,
    working_precision,
)
from hprec.results.calculation import begin_work, calculation
from hprec.results.quantities import HARTREE, Bound, Error, Plain
from hprec.results.result import Calculated
from hprec.results.storage import load
from hprec.runtime.files import FilePath
from hprec.two_electron.result import EnergyResult
from hprec.two_electron.state.proof import enclosed_bounds

_MOST_DIGITS = 400


@dataclass(frozen=True, repr=False)
class Verification(Calculated):
    """`lower_bound` and `upper_bound` are what the coefficients prove, or None.

    `verified` says that they support the file's bounds, and do not contradict its energy.
    `error_estimate` is the width of the interval.
    """

    atom: str
    state: str
    model: str
    verified: Annotated[bool, Plain("verified")]
    lower_bound: Annotated[Number, Bound("proven lower bound", side="lower")]
    upper_bound: Annotated[Number, Bound("proven upper bound", side="upper")]
    error_estimate: Annotated[Number, Error("width", HARTREE)]
    digits: int
    notes: tuple[str, ...]

    def _title(self) -> str:
        return f"{self.atom} {self.state}, bounds on the {self.model}, proven from the coefficients"


@calculation()
def verify(path: FilePath) -> Verification:
    """Prove the bounds of a saved `energy` or `radial_limit` again, with no eigensolver.

    Nothing in the file is trusted but the problem and the wavefunction's coefficients. Bounds that
    they do not support raise nothing: they make `verified` false.
    """
    saved = load(path)
    if not isinstance(saved, EnergyResult) or saved._wavefunction is None:
        raise InputError(f"{path} has no two-electron wavefunction to prove bounds from")
    begin_work()
    problem, expansion = saved._problem, saved._wavefunction._expansion
    expansion = replace(expansion, state=problem.state)
    digits = min(max(saved.digits, 1), _MOST_DIGITS)
    # Format 1 rounded its bounds outward at the precision of the solver, far beyond the digits.
    for closeness in digits, 3 * digits + 60:
        bounds = enclosed_bounds(problem, expansion, saved.energy, closeness)
        pairs = (saved.lower_bound, bounds.lower), (saved.upper_bound, bounds.upper)
        if not any(
            None not in (claim, ball) and ball.contains(to_arb(claim)) for claim, ball in pairs
        ):
            break
    with working_precision(bits_for_digits(3 * digits + 80)):
        lower = None if bounds.lower is None else to_mpf(bounds.lower.lower())
        upper = None if bounds.upper is None else to_mpf(bounds.upper.upper())
        width = None if lower is None else upper - lower
    faults = _faults(saved, lower, upper)
    if upper is None and not faults:
        raise InputError(f"{path} claims no bound, and has none. {bounds.note}")
    if saved.upper_bound is None and not faults:
        remarks = ["The file claims no bounds; these follow from its coefficients."]
    else:
        remarks = faults
    found = not faults, lower, upper, width, digits, (*remarks, bounds.note)
    return Verification(problem.name, problem.state.name, problem.model, *found)


def _faults(saved: EnergyResult, lower: Any, upper: Any) -> list[str]:
    problem, faults = saved._problem, []
    if saved.lower_bound is not None and (lower is None or saved.lower_bound > lower):
        faults.append("The coefficients do not support the file's lower bound.")
    if saved.upper_bound is not None and (upper is None or saved.upper_bound < upper):
        faults.append("The coefficients do not support the file's upper bound.")
    energy = to_fraction(saved.energy)
    unit = to_fraction(10) ** (leading_place(energy or 1) - max(saved.digits, 1) + 1)
    if (lower is not None and energy + unit < to_fraction(lower)) or (
        upper is not None and energy - unit > to_fraction(upper)
    ):
        faults.append("The file's energy lies outside the proven bounds.")
    mass = saved.estimate("nuclear_mass")
    is_mass_right = (
        mass.agrees_with(problem.nucleus.mass)
        if mass and problem.nucleus
        else not (mass or problem.nucleus)
    )
    if (saved.ion, saved.state) != (problem.name, problem.state.name) or not is_mass_right:
        faults.append(
            f"The file is labelled {saved.ion} {saved.state}, but its problem is another."
        )
    return faults
