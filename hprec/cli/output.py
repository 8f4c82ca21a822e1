"""Options and printing that the commands share."""

import json
from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

import click

from hprec.errors import ConvergenceError, Interrupted

if TYPE_CHECKING:
    from hprec.results import Result

AnyResult = TypeVar("AnyResult", bound="Result")

json_option = click.option(
    "--json", "as_json", is_flag=True, help="Print one JSON object, with reals as decimal strings."
)
digits_option = click.option(
    "--digits", type=int, metavar="D", help="Significant digits wanted. Every one printed holds."
)


def show(calculate: Callable[[], AnyResult], as_json: bool) -> AnyResult:
    """Run a calculation and print its result, or as much of one as it reached."""
    try:
        result = calculate()
    except (ConvergenceError, Interrupted) as stop:
        if stop.result is None:
            raise
        _print(stop.result, as_json)
        if isinstance(stop, Interrupted):
            raise ConvergenceError("interrupted; these are the digits reached so far") from None
        raise
    _print(result, as_json)
    return result


def _print(result: "Result", as_json: bool) -> None:
    click.echo(json.dumps(result.to_dict(), indent=2) if as_json else repr(result))
