"""Running only the checks of a calculation, so that a scan can refuse a request at once."""

from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

_only_checking: ContextVar[bool] = ContextVar("only_checking", default=False)


class _ChecksPassed(Exception):
    """Leaves the calculation before its work starts."""


def end_of_checks() -> None:
    """A public calculation calls this between reading its arguments and starting its work."""
    if _only_checking.get():
        raise _ChecksPassed


def check_request(function: Callable[..., Any], arguments: dict[str, Any]) -> None:
    """Raise the `InputError` that the call would raise before it starts to calculate."""
    token = _only_checking.set(True)
    try:
        function(**arguments)
    except _ChecksPassed:
        pass
    finally:
        _only_checking.reset(token)
