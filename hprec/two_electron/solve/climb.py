"""What the calculations in the bases of a ladder share, as steps of the convergence driver."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any

from hprec.notation.numbers import exact_number, exact_text
from hprec.numerics.precision import Outcome, to_fraction
from hprec.numerics.steps import Axis, Refinement, Sizes, Step
from hprec.two_electron.basis.schemes import scheme_of
from hprec.two_electron.problem import Problem
from hprec.two_electron.solve.ladder import Ladder


class Climb(Refinement[Outcome]):
    """Its settings fix the scheme, and the exponent, which is otherwise chosen at the start."""

    fastest_gain = 5
    #: If the repulsion is to stand apart too, its strength in the Hamiltonian.
    repulsion: int | None = None

    def __init__(self, problem: Problem, digits: int, settings: Mapping[str, Any]) -> None:
        self.problem, self.digits = problem, digits
        self.restore(settings)

    def restore(self, settings: Mapping[str, Any]) -> None:
        self.settings = settings
        self.ladder = Ladder(scheme_of(self.problem, settings), self.repulsion)
        self.axes = self.fitted(self.ladder.scheme.axes(self.aim(self.digits)))

    @abstractmethod
    def fitted(self, axes: list[Axis]) -> list[Axis]:
        """The scheme's axes, as this calculation needs them."""

    def begin(self, digits: int) -> None:
        if "exponent" not in self.settings:
            exponent = exact_text(self.ladder.choose_exponent(digits))
            self.settings = {**self.settings, "exponent": exponent}
        self.ladder.exponent = exact_number(self.settings["exponent"], "the saved exponent")

    def prepare(self, coming: Sequence[Sizes]) -> None:
        self.ladder.prepare(coming)

    def memory(self, sizes: Sizes) -> int:
        return self.ladder.memory(sizes)

    def is_usable(self, step: Step) -> bool:
        energy = step.values.get("energy")
        return energy is None or to_fraction(energy.value) < self.problem.threshold
