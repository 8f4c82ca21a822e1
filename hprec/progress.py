"""Progress on stderr, for calculations that last more than a moment."""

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
        if sys.stderr.isatty() or "ipykernel" in sys.modules:
            if bar is None:
                from tqdm import tqdm

                layout = "{desc} |{bar}| {n}/{total} {unit}{postfix}"
                bar = tqdm(desc=title, total=total, unit=unit, leave=False, bar_format=layout)
            bar.n = done
            bar.set_postfix_str(f"{note}, {elapsed:.0f} s")
        elif log_progress.get():
            print(f"{title}: {done}/{total} {unit}, {note}, {elapsed:.0f} s", file=sys.stderr)

    try:
        yield report
    finally:
        if bar is not None:
            bar.close()
