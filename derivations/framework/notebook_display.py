"""Steps in a notebook. Each formula is an output of its own, which every viewer typesets."""

import html
from collections.abc import Sequence
from importlib import import_module

import sympy

from hprec.results.tables import Table

from .records import Step


def display_steps(title: str, steps: Sequence[Step], tables: Sequence[Table] = ()) -> None:
    """For `_ipython_display_`, so IPython is present."""
    display = import_module("IPython.display").display

    def show(text: str, kind: str, content: str) -> None:
        display({"text/plain": text, kind: content}, raw=True)

    if title:
        show(title, "text/html", f"<strong>{html.escape(title)}</strong>")
    for step in steps:
        show(step.label, "text/html", html.escape(step.label))
        show(str(step.formula), "text/latex", rf"$\displaystyle {sympy.latex(step.formula)}$")
    for table in tables:
        show(table.text(), "text/html", table.html())
