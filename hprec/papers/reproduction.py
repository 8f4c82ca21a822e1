"""`hprec.reproduce`: recomputes a paper's numbers and sets them beside the printed ones."""

import pkgutil
import textwrap
from collections import Counter
from dataclasses import dataclass
from importlib import import_module
from typing import Any

import hprec.papers
from hprec.errors import ConvergenceError, InputError, Interrupted
from hprec.numerics.precision import bits_for_digits, working_precision
from hprec.papers.comparison import MISMATCH, Comparison, Paper, Section
from hprec.progress import progress
from hprec.results import Result, Table

#: Sections form their differences and ratios at this precision.
WORKING_DIGITS = 50


@dataclass(frozen=True)
class ReproducedSection:
    """The rows of one table of a paper. A section left out without `full` has none."""

    paper: str
    title: str
    comparisons: tuple[Comparison, ...]
    notes: tuple[str, ...]
    skipped: bool


@dataclass(frozen=True, repr=False)
class Reproduction(Result):
    """The citation of each paper by name, and its sections."""

    papers: dict[str, str]
    sections: tuple[ReproducedSection, ...]

    @property
    def comparisons(self) -> tuple[Comparison, ...]:
        """Every row: `quantity`, `printed`, `computed`, `verdict`, `reason` and `passed`."""
        return tuple(row for section in self.sections for row in section.comparisons)

    @property
    def passed(self) -> bool:
        """False if any row is a mismatch that no known error explains."""
        return all(row.passed for row in self.comparisons)

    def to_dict(self) -> dict[str, Any]:
        return {
            "papers": self.papers,
            "comparisons": [
                {"paper": section.paper, "section": section.title, **vars(row)}
                for section in self.sections
                for row in section.comparisons
            ],
            "skipped": [
                {"paper": section.paper, "section": section.title}
                for section in self.sections
                if section.skipped
            ],
            "passed": self.passed,
        }

    def _tables(self) -> list[Table]:
        if not self.sections:
            return [Table("", list(self.papers.items()), ("name", "paper"))]
        tables = []
        for name, citation in self.papers.items():
            sections = [section for section in self.sections if section.paper == name]
            counts = Counter(
                row.verdict.partition(" within")[0]
                for section in sections
                for row in section.comparisons
            )
            summary = ", ".join(f"{verdict}: {count}" for verdict, count in counts.items())
            tables += [Table(citation, []), *map(_table, sections)]
            tables.append(Table(f"Rows of {name}. {summary}.", []))
        return tables


def _table(section: ReproducedSection) -> Table:
    if section.skipped:
        return Table(section.title, [], notes=["A long calculation: --full runs it."])
    reasons = list(dict.fromkeys(row.reason for row in section.comparisons if row.reason))
    marks = {reason: f" [{number}]" for number, reason in enumerate(reasons, 1)}
    rows = [
        (row.quantity, row.printed, row.computed, row.verdict + marks.get(row.reason, ""))
        for row in section.comparisons
    ]
    notes = [*section.notes, *(f"{mark.strip()} {reason}" for reason, mark in marks.items())]
    lines = [textwrap.fill(note, 100, subsequent_indent="    ") for note in notes]
    return Table(section.title, rows, ("quantity", "printed", "computed", "verdict"), lines)


def papers() -> dict[str, Paper]:
    """Every module of this package that defines `PAPER`, by its name."""
    names = [module.name for module in pkgutil.iter_modules(hprec.papers.__path__)]
    modules = {name: import_module(f"hprec.papers.{name}") for name in names}
    return {name: module.PAPER for name, module in modules.items() if hasattr(module, "PAPER")}


def reproduce(paper: str | None = None, *, full: bool = False) -> Reproduction:
    """Recompute the named paper, or "all" of them. Without a name, list them.

    `full` adds the long calculations. A mismatch raises nothing: it makes `passed` false.
    """
    chosen = papers()
    if paper is None:
        return Reproduction({name: entry.citation for name, entry in chosen.items()}, ())
    name = paper.strip().lower() if isinstance(paper, str) else ""
    if name in chosen:
        chosen = {name: chosen[name]}
    elif name != "all":
        raise InputError(f"no paper is called {paper!r}; choose from {', '.join([*chosen, 'all'])}")

    citations = {name: entry.citation for name, entry in chosen.items()}
    work = [(name, section) for name, entry in chosen.items() for section in entry.sections]
    done: list[ReproducedSection] = []
    with progress("reproduce", len(work), "sections") as report:
        for name, section in work:
            report(len(done), f"{name}, {section.title}")
            skipped = section.long and not full
            try:
                rows = () if skipped else _comparisons(section)
            except KeyboardInterrupt:
                raise Interrupted(Reproduction(citations, tuple(done)) if done else None) from None
            done.append(ReproducedSection(name, section.title, rows, tuple(section.notes), skipped))
    return Reproduction(citations, tuple(done))


def _comparisons(section: Section) -> tuple[Comparison, ...]:
    rows: list[Comparison] = []
    try:
        with working_precision(bits_for_digits(WORKING_DIGITS)):
            rows.extend(section.calculate())
    except ConvergenceError as error:
        rows.append(Comparison("the remaining rows", "", "", MISMATCH, str(error)))
    return tuple(rows)
