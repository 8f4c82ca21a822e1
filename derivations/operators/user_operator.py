"""`hprec.Operator`: from a SymPy expression, by way of generated code, to an expectation value."""

from functools import cached_property
from typing import Any

import sympy

from hprec.errors import InputError
from hprec.numerics.estimate import Estimate
from hprec.two_electron.state.operator_integrals import Product
from hprec.two_electron.state.wavefunction import Wavefunction

from ..framework.generator import module_body
from ..framework.notebook_display import display_steps
from ..framework.records import Expr, Step
from ..two_electron.pole_moments import denominator
from ..two_electron.primitive import b, c, x, y
from . import definition as operator_definition
from .elements import element, moment_evaluator, moment_function
from .terms import (
    check_convergence,
    exact,
    on_basis_function,
    separate,
)


class Operator:
    """An operator on two-electron S states, with its matrix element derived in closed form.

    `definition` is a SymPy expression to multiply by, in symbols named r1, r2, r12, s = r1 + r2,
    t = |r1 - r2| and u = r12. Or it is a function `lambda psi, r1, r2, r12: ...` or
    `lambda psi, s, t, u: ...` that returns the operator applied to psi, with up to second
    derivatives. s, t and u may have any rational powers, and r1 and r2 any whole ones.

    >>> import hprec
    >>> state = hprec.energy("He", basis=[(0, 0, 0)], exponent=4, digits=6).wavefunction
    >>> Operator(1 / sympy.Symbol("r12")).expectation(state)
    1.25000
    >>> Operator(lambda psi: -Operator.nabla_dot(psi, 1, 1) / 2).expectation(state)
    2.00000
    """

    def __init__(self, definition: Any) -> None:
        self._definition = operator_definition.read_definition(definition)
        first, second = map(on_basis_function, self._definition.sides)
        # A divergence on one side of r1 = r2 must not hide behind its opposite on the other.
        self._one_sided = [*separate(first), *separate(second)]
        self._elements = [element(term) for term in separate((first + second) / 2)]

    @staticmethod
    def nabla_dot(function: Expr, first: int, second: int) -> Expr:
        """The Cartesian grad_first . grad_second of a function of r1, r2 and r12, such as psi.

        The electrons are 1 and 2, so `nabla_dot(psi, 1, 1)` is the Laplacian of the first.
        """
        return operator_definition.nabla_dot(function, first, second)

    def expectation(self, wavefunction: Wavefunction) -> Estimate:
        """<psi|operator|psi> in atomic units, with the digits of it that hold."""
        if not isinstance(wavefunction, Wavefunction):
            raise InputError(
                f"an expectation value needs result.wavefunction, not {type(wavefunction).__name__}"
            )
        wavefunction._require_s_state("an Operator")
        has_kinks = not wavefunction._problem.state.exchange
        for term in self._one_sided:
            check_convergence(term, wavefunction._expansion.angular, has_kinks)
            wavefunction._integrals.check_degree(exact(term.degree))
        return wavefunction._mean_of_products(self._products)

    @cached_property
    def source(self) -> str:
        """The generated Python code that evaluates the matrix element."""
        evaluators = [moment_evaluator(poles) for poles in self._poles]
        for number, entry in enumerate(self._elements, 1):
            evaluators += entry.evaluators(number)
        return module_body(evaluators)

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """The derivation. Each step has a `label` and a SymPy `formula`, as in `hprec.derive`."""
        acted = sympy.Add(*(entry.term.multiplier for entry in self._elements))
        steps = [
            Step("The operator, applied to psi", self._definition.acting),
            Step(
                "Averaged over the two electrons, it multiplies f(s) x^b' y^c' by this, where "
                "x = t/s, y = u/s, and D = s d/ds acts on f",
                acted,
            ),
        ]
        for number, entry in enumerate(self._elements, 1):
            label = f"Term {number} of the matrix element"
            if number == 1:
                label += (
                    ", if bra times ket is s^p (ln s)^j exp(-s) x^b y^c and primes mark the ket's "
                    "own powers. moment integrates over s, and triangle over 0 <= x <= y <= 1"
                )
            steps.append(Step(label, entry.formula))
            if entry.kink != 0:
                label = "A singlet's ket with b' = 1 has a kink, which adds an integral along x = 0"
                steps.append(Step(label, entry.kink))
        for poles in filter(any, self._poles):
            integral = sympy.Integral(x**b * y**c / denominator(*poles), (x, 0, y), (y, 0, 1))
            definition = sympy.Eq(moment_function(poles)(b, c), integral, evaluate=False)
            steps.append(Step("A moment that has a closed form in polygamma functions", definition))
        return tuple(steps)

    @property
    def _poles(self) -> list[tuple[int, int]]:
        return sorted({entry.term.poles for entry in self._elements})

    @cached_property
    def _products(self) -> list[Product]:
        # The source holds numbers and this package's own names, and no text of the user's.
        functions: dict[str, Any] = {}
        exec(compile(self.source, "<generated operator>", "exec"), functions)
        return [entry.product(number, functions) for number, entry in enumerate(self._elements, 1)]

    def __repr__(self) -> str:
        return f"<Operator {self._definition.acting}>"

    def _ipython_display_(self) -> None:
        display_steps("", self.steps)
