"""SymPy expressions as Python that holds only integers, so that no double can get in.

The printed code does its divisions and special functions in `arithmetic`, the caller's
`hprec.numerics.arithmetic.Arithmetic`.
"""

import sympy
from sympy.core.function import AppliedUndef
from sympy.printing.precedence import PRECEDENCE
from sympy.printing.str import StrPrinter

from .records import Expr

_SPECIAL_FUNCTIONS = (
    sympy.exp,
    sympy.log,
    sympy.gamma,
    sympy.polygamma,
    sympy.zeta,
    sympy.lowergamma,
    sympy.expint,
)


class ExactPrinter(StrPrinter):  # type: ignore[misc]
    """Prints the arithmetic, sums and special functions that hprec's formulas use."""

    def _print_Float(self, expr: Expr) -> str:
        raise ValueError(f"a formula holds the float {expr}; use sympy.Rational")

    def _print_Rational(self, expr: Expr) -> str:
        return f"(arithmetic.number({expr.p}) / {expr.q})"

    def _print_Pi(self, expr: Expr) -> str:
        return "arithmetic.pi()"

    def _print_EulerGamma(self, expr: Expr) -> str:
        return "arithmetic.euler()"

    def _print_Exp1(self, expr: Expr) -> str:
        return "arithmetic.exp(1)"

    def _print_Mul(self, expr: Expr) -> str:
        coefficient, rest = expr.as_coeff_Mul(rational=True)
        above = [sympy.Integer(abs(coefficient.p))] if abs(coefficient.p) != 1 else []
        below = [sympy.Integer(coefficient.q)] if coefficient.q != 1 else []
        for factor in rest.as_ordered_factors():
            if factor.is_Pow and factor.exp.is_Rational and factor.exp < 0:
                below.append(factor.base**-factor.exp)
            else:
                above.append(factor)
        sign = "-" if coefficient < 0 else ""
        if not below:
            return sign + self._product(above)
        divisor = self._product(below) if len(below) == 1 else f"({self._product(below)})"
        return f"{sign}arithmetic.number({self._product(above)}) / {divisor}"

    def _product(self, factors: list[Expr]) -> str:
        return " * ".join(self.parenthesize(factor, PRECEDENCE["Mul"]) for factor in factors) or "1"

    def _print_Pow(self, expr: Expr, rational: bool = False) -> str:
        base, exponent = expr.args
        power = self.parenthesize(exponent, PRECEDENCE["Pow"])
        if exponent.is_Integer and exponent > 0:
            return f"{self.parenthesize(base, PRECEDENCE['Pow'])}**{power}"
        if exponent.is_Rational and exponent.q == 2:
            root = f"arithmetic.sqrt({self._print(base)})"
            return root if exponent.p == 1 else f"{root}**({exponent.p})"
        # Python's int ** int is a float when the exponent is negative.
        return f"arithmetic.number({self._print(base)})**{power}"

    def _print_Sum(self, expr: Expr) -> str:
        loops = " ".join(
            f"for {self._print(index)} in range({self._print(first)}, {self._print(last + 1)})"
            for index, first, last in reversed(expr.limits)
        )
        return f"sum(({self._print(expr.function)} {loops}), arithmetic.number(0))"

    def _print_Relational(self, expr: Expr) -> str:
        return f"{self._print(expr.lhs)} {expr.rel_op} {self._print(expr.rhs)}"

    def _print_And(self, expr: Expr) -> str:
        return f"({' and '.join(sorted(map(self._print, expr.args)))})"

    def _print_Or(self, expr: Expr) -> str:
        return f"({' or '.join(sorted(map(self._print, expr.args)))})"

    def _print_Function(self, expr: Expr) -> str:
        if isinstance(expr, sympy.Piecewise):
            *cases, (otherwise, _) = expr.args
            tests = "".join(
                f"{self._print(value)} if {self._print(test)} else " for value, test in cases
            )
            return f"({tests}{self._print(otherwise)})"
        arguments = self.stringify(expr.args, ", ")
        if isinstance(expr, AppliedUndef):
            return f"{expr.func.__name__}({arguments})"
        if isinstance(expr, _SPECIAL_FUNCTIONS):
            return f"arithmetic.{expr.func.__name__}({arguments})"
        if isinstance(expr, sympy.factorial):
            return f"math.factorial({arguments})"
        if isinstance(expr, sympy.binomial):
            return f"math.comb({arguments})"
        if isinstance(expr, sympy.Abs):
            return f"abs({arguments})"
        if isinstance(expr, sympy.Mod):
            return f"(({self._print(expr.args[0])}) % ({self._print(expr.args[1])}))"
        if isinstance(expr, sympy.floor):
            above, below = sympy.fraction(sympy.together(expr.args[0]))
            return f"(({self._print(above)}) // ({self._print(below)}))"
        raise ValueError(f"the generator cannot print {expr.func.__name__}")
