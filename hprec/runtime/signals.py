"""The signals that ask a run to stop: Ctrl-C, a batch system's SIGTERM, a terminal that closes."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

_STOPS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if name in dir(signal)]


@contextmanager
def stops_handled_by(handler: Any) -> Iterator[None]:
    """A signal that is ignored, as under nohup, stays so. Only the main thread gets signals."""
    stops = _STOPS if threading.current_thread() is threading.main_thread() else []
    heeded = [stop for stop in stops if signal.getsignal(stop) not in (signal.SIG_IGN, None)]
    before = {stop: signal.signal(stop, handler) for stop in heeded}
    try:
        yield
    finally:
        for stop, old in before.items():
            signal.signal(stop, old)
