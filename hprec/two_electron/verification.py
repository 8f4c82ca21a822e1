"""`hprec.verify`: prove a saved result's bounds again, from its coefficients alone."""

from dataclasses import dataclass, replace
from typing import Annotated, Any

from hprec.errors import ConvergenceError, InputError
from hprec.notation.nuclei import parse_ion_with_mass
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
from hprec.results.quantities import HARTREE, Error, LowerBound, NuclearMass, Plain, UpperBound
from hprec.results.result import Calculated
from hprec.results.storage import load
from hprec.runtime.files import FilePath
from hprec.two_electron.problem import Problem
from hprec.two_electron.result import EnergyResult
from hprec.two_electron.state.proof import Bounds, enclosed_bounds

_MOST_DIGITS = 400
# A file may hold an isotope's mass from another edition of its table.
_MASS_UNCERTAINTIES = 20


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
    lower_bound: LowerBound
    upper_bound: UpperBound
    error_estimate: Annotated[Number, Error("width", HARTREE)]
    digits: int
    notes: tuple[str, ...]
    nuclear_mass: NuclearMass = None

    def _title(self) -> str:
        return f"{self.atom} {self.state}, bounds on the {self.model}, proven from the coefficients"


@calculation()
def verify(path: FilePath) -> Verification:
    """Prove the bounds of a saved `energy` or `radial_limit` again, with no eigensolver.

    Nothing in the file is trusted but the problem and the wavefunction's coefficients. Bounds that
    they do not support raise nothing: they make `verified` false.
    """
    saved = load(path)
    if not isinstance(saved, EnergyResult) or (
        saved._wavefunction is None and saved.upper_bound is None
    ):
        raise InputError(f"{path} has no two-electron wavefunction to prove bounds from")
    begin_work()
    problem, digits = saved._problem, min(max(saved.digits, 1), _MOST_DIGITS)
    bounds = _bounds(saved, digits)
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
    mass: Any = problem.nucleus and problem.nucleus.mass
    return Verification(problem.name, problem.state.name, problem.model, *found, mass)


def _bounds(saved: EnergyResult, digits: int) -> Bounds:
    if saved._wavefunction is None:
        return Bounds(None, None, "Nothing is proven: the file has no coefficients.")
    expansion = replace(saved._wavefunction._expansion, state=saved._problem.state)
    # Format 1 rounded its bounds outward at the precision of the solver, far beyond the digits.
    for closeness in digits, 3 * digits + 60:
        try:
            bounds = enclosed_bounds(saved._problem, expansion, saved.energy, closeness)
        except ConvergenceError as error:
            return Bounds(None, None, f"Nothing is proven: {error}.")
        pairs = (saved.lower_bound, bounds.lower), (saved.upper_bound, bounds.upper)
        if not any(
            None not in (claim, ball) and ball.contains(to_arb(claim)) for claim, ball in pairs
        ):
            break
    return bounds


def _faults(saved: EnergyResult, lower: Any, upper: Any) -> list[str]:
    faults = []
    if saved.lower_bound is not None and (lower is None or saved.lower_bound > lower):
        faults.append("The coefficients do not support the file's lower bound.")
    if saved.upper_bound is not None and (upper is None or saved.upper_bound < upper):
        faults.append("The coefficients do not support the file's upper bound.")
    energy = to_fraction(saved.energy)
    claimed = min(max(saved.digits, saved.estimate("energy").digits, 1), _MOST_DIGITS)
    unit = to_fraction(10) ** (leading_place(energy or 1) - claimed + 1)
    if (lower is not None and energy + unit < to_fraction(lower)) or (
        upper is not None and energy - unit > to_fraction(upper)
    ):
        faults.append("The file's energy lies outside the proven bounds.")
    if not (_labels_fit(saved) and _name_fits(saved._problem)):
        faults.append(
            f"The file is labelled {saved.ion} {saved.state}, but its problem is another."
        )
    return faults


def _labels_fit(saved: EnergyResult) -> bool:
    """All that a reader of the file sees must describe the problem that the bounds are for."""
    problem, inputs, mass = saved._problem, saved.inputs, saved.estimate("nuclear_mass")
    is_mass_right = (
        mass.agrees_with(problem.nucleus.mass)
        if mass and problem.nucleus
        else not (mass or problem.nucleus)
    )
    return (
        is_mass_right
        and saved.ion == saved.atom == inputs.get("ion") == problem.name
        and saved.state == inputs.get("state") == problem.state.name
        and inputs.get("lmax") == problem.lmax
        and saved._function == ("energy" if problem.lmax is None else "radial_limit")
    )


def _name_fits(problem: Problem) -> bool:
    """A nucleus brings the ion's name with it, which must mean its charge and its mass."""
    if problem.nucleus is None:
        return True
    try:
        ion, named = parse_ion_with_mass(problem.name)
    except InputError:
        return False
    return ion == problem.ion and (
        named is None
        or abs(named.mass - problem.nucleus.mass) <= _MASS_UNCERTAINTIES * named.uncertainty
    )
