"""What all results share: a JSON form, and tables for the terminal and the notebook."""

import html
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from tabulate import tabulate


@dataclass(frozen=True)
class Table:
    """Rows of text under a title. Without column names it is a list of labelled values."""

    title: str
    rows: Sequence[Sequence[str]]
    columns: Sequence[str] = ()
    notes: Sequence[str] = ()

    def text(self) -> str:
        body = self._body("simple" if self.columns else "plain")
        return "\n".join(part for part in (self.title, body, *self.notes) if part)

    def html(self) -> str:
        title = f"<p><strong>{html.escape(self.title)}</strong></p>" if self.title else ""
        notes = "".join(f"<p>{html.escape(note)}</p>" for note in self.notes)
        return title + self._body("html") + notes

    def _body(self, style: str) -> str:
        if not self.rows:
            return ""
        # Left to itself, tabulate would round long decimals to floats.
        return str(tabulate(self.rows, self.columns, tablefmt=style, disable_numparse=True))


class Result(ABC):
    """Base of the results, which are declared with `@dataclass(frozen=True, repr=False)`."""

    @abstractmethod
    def to_dict(self) -> dict[str, Any]:
        """The object that `--json` prints, with reals as decimal strings."""

    @abstractmethod
    def _tables(self) -> list[Table]:
        """The result as people read it."""

    def __repr__(self) -> str:
        return "\n\n".join(table.text() for table in self._tables())

    def _repr_html_(self) -> str:
        return "\n".join(table.html() for table in self._tables())
