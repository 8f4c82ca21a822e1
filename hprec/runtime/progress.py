"""Progress of calculations that last more than a moment: on stderr, or in a notebook's cell."""

import html
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

QUIET_SECONDS = 3.0

#: The command line sets this, so that a batch job's log gets progress too.
log_progress: ContextVar[bool] = ContextVar("log_progress", default=False)

Report = Callable[[int, str], None]


class _TerminalBar:
    def __init__(self, title: str, total: int, unit: str) -> None:
        from tqdm import tqdm

        layout = "{desc} |{bar}| {n}/{total} {unit}{postfix}"
        self._bar = tqdm(desc=title, total=total, unit=unit, leave=False, bar_format=layout)

    def update(self, done: int, note: str) -> None:
        self._bar.n = done
        self._bar.set_postfix_str(note)

    def close(self) -> None:
        self._bar.close()


class _NotebookBar:
    """An output that is updated in place. Unlike tqdm's bars it nests, and needs no widgets."""

    def __init__(self, title: str, total: int, unit: str) -> None:
        self._title, self._total, self._unit = title, total, unit
        self._output = sys.modules["IPython.display"].DisplayHandle()
        self._output.display({"text/plain": ""}, raw=True)

    def update(self, done: int, note: str) -> None:
        text = f"{self._title}: {done}/{self._total} {self._unit}, {note}"
        bar = f'<progress value="{done}" max="{self._total}"></progress> {html.escape(text)}'
        self._output.update({"text/plain": text, "text/html": bar}, raw=True)

    def close(self) -> None:
        self._output.update({"text/plain": ""}, raw=True)


def _in_notebook() -> bool:
    if "ipykernel" not in sys.modules or "IPython.display" not in sys.modules:
        return False
    return hasattr(sys.modules["IPython"].get_ipython(), "kernel")


@contextmanager
def progress(title: str, total: int, unit: str = "digits") -> Iterator[Report]:
    """Yield `report(done, note)`: a bar in a terminal or notebook, or lines in a command's log."""
    started = time.monotonic()
    bar: Any = None

    def report(done: int, note: str) -> None:
        nonlocal bar
        elapsed = time.monotonic() - started
        if elapsed < QUIET_SECONDS:
            return
        done = max(0, min(done, total))
        if bar is None and (_in_notebook() or sys.stderr.isatty()):
            bar = (_NotebookBar if _in_notebook() else _TerminalBar)(title, total, unit)
        if bar is not None:
            bar.update(done, f"{note}, {elapsed:.0f} s")
        elif log_progress.get():
            print(f"{title}: {done}/{total} {unit}, {note}, {elapsed:.0f} s", file=sys.stderr)

    try:
        yield report
    finally:
        if bar is not None:
            bar.close()
