"""`hprec.derive`: lists the derivations, shows one, and runs their checks."""

from dataclasses import dataclass
from typing import Any

import sympy

from hprec.errors import InputError
from hprec.numerics.precision import QUADRUPLE_BITS, working_precision
from hprec.results.result import Result
from hprec.results.tables import Table
from hprec.runtime.progress import progress

from .notebook_display import display_steps
from .records import Check, Derivation, Step, modules_offering


@dataclass(frozen=True, repr=False)
class DerivationReport(Result):
    """The titles of the derivations covered, the steps of a named one, and any checks run."""

    titles: dict[str, str]
    steps: tuple[Step, ...]
    checks: dict[str, tuple[Check, ...]]
    latex: bool

    @property
    def passed(self) -> bool:
        """False if any check failed."""
        return all(check.passed for checks in self.checks.values() for check in checks)

    def to_dict(self) -> dict[str, Any]:
        return {
            "derivations": self.titles,
            "steps": [
                {"label": step.label, "text": str(step.formula), "latex": sympy.latex(step.formula)}
                for step in self.steps
            ],
            "checks": [
                {"derivation": name, **vars(check)}
                for name, checks in self.checks.items()
                for check in checks
            ],
            "passed": self.passed,
        }

    def _tables(self) -> list[Table]:
        tables = []
        if self.steps:
            tables.append(Table(" ".join(self.titles.values()), []))
            tables += [Table(step.label, [], notes=[self._formula(step)]) for step in self.steps]
        if self.checks:
            rows = [
                (name, check.description, check.difference, "ok" if check.passed else "FAILED")
                for name, checks in self.checks.items()
                for check in checks
            ]
            tables.append(Table("Checks", rows, ("derivation", "check", "difference", "verdict")))
        return tables or [Table("", list(self.titles.items()), ("name", "derivation"))]

    def _formula(self, step: Step) -> str:
        if self.latex:
            return rf"\[ {sympy.latex(step.formula)} \]"
        if isinstance(step.formula, sympy.Equality):
            return f"    {step.formula.lhs} = {step.formula.rhs}"
        return f"    {step.formula}"

    def _repr_html_(self) -> str:
        # Jupyter typesets \[ ... \] in HTML.
        return Result._repr_html_(DerivationReport(self.titles, self.steps, self.checks, True))

    def _ipython_display_(self) -> None:
        rest = DerivationReport(self.titles, (), self.checks, self.latex)
        title = " ".join(self.titles.values()) if self.steps else ""
        display_steps(title, self.steps, rest._tables() if self.checks or not self.steps else [])


def derivations() -> dict[str, Derivation]:
    """Every derivation, by name."""
    modules = modules_offering("DERIVATIONS")
    return {entry.name: entry for module in modules for entry in module.DERIVATIONS}


def derive(
    name: str | None = None,
    *,
    latex: bool = False,
    check: bool = False,
    configuration: str | None = None,
    term: str | None = None,
) -> DerivationReport:
    """List the derivations, or derive the named one. `check` runs their independent checks.

    Each of the result's `steps` has a `label` and a SymPy `formula`. The derivation "terms" takes
    a `configuration`, such as "3d2", and shows all its terms or else the one `term`.
    """
    chosen = derivations()
    if name is not None:
        if name not in chosen:
            raise InputError(f"no derivation is called {name!r}; there are {', '.join(chosen)}")
        chosen = {name: chosen[name]}
    options = {
        k: v for k, v in {"configuration": configuration, "term": term}.items() if v is not None
    }
    if options and name != "terms":
        raise InputError(f"only the derivation 'terms' takes a {next(iter(options))}")
    checks: dict[str, tuple[Check, ...]] = {}
    with (
        working_precision(QUADRUPLE_BITS),
        progress("checks", len(chosen), "derivations") as report,
    ):
        steps = tuple(chosen[name].steps(**options)) if name is not None else ()
        for entry in chosen.values() if check else ():
            report(len(checks), entry.name)
            checks[entry.name] = tuple(entry.checks())
    titles = {entry.name: entry.title for entry in chosen.values()}
    return DerivationReport(titles, steps, checks, latex)
