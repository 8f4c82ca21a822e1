"""Options and printing that the commands share."""

import json
import os
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar

import click

from hprec.errors import ConvergenceError, InputError, Interrupted
from hprec.notation.units import unit_named
from hprec.runtime.files import check_writable

if TYPE_CHECKING:
    from hprec.results.result import Result

AnyResult = TypeVar("AnyResult", bound="Result")
Command = Callable[..., Any]

json_option = click.option(
    "--json", "as_json", is_flag=True, help="Print one JSON object, with reals as decimal strings."
)
digits_option = click.option(
    "--digits", type=int, metavar="D", help="Significant digits wanted. Every one printed holds."
)


def output_options(command: Command) -> Command:
    """--json, --unit and --export, which reach the command as the arguments of `show`."""
    unit = click.option("--unit", metavar="UNIT", help="Of the energies: hartree, Ry, eV or cm^-1.")
    export = click.option(
        "--export", metavar="FILE", help="Also write the result to a .json, .csv or .tex file."
    )
    return json_option(unit(export(command)))


def show(
    calculate: Callable[[], AnyResult],
    as_json: bool,
    unit: str | None = None,
    export: str | None = None,
) -> AnyResult:
    """Run a calculation, then print and export its result, or as much of one as it reached."""
    _check_output(unit, export)
    try:
        result = calculate()
    except (ConvergenceError, Interrupted) as stop:
        if stop.result is None:
            raise
        _deliver(stop.result, as_json, unit, export)
        if isinstance(stop, Interrupted):
            raise ConvergenceError("interrupted; these are the digits reached so far") from None
        raise
    _deliver(result, as_json, unit, export)
    return result


def _check_output(unit: str | None, export: str | None) -> None:
    if unit is not None:
        unit_named(unit)
    if export is None:
        return
    from hprec.results.export.formats import writer_for

    writer_for(export, None)
    check_writable(export, "export")
    context = click.get_current_context(silent=True)
    for name in "file", "orbitals", "save", "checkpoint":
        other = context and context.params.get(name)
        if other and os.path.realpath(other) == os.path.realpath(export):
            raise InputError(f"the export would overwrite {other}; give it a file of its own")


def _deliver(result: "Result", as_json: bool, unit: str | None, export: str | None) -> None:
    shown = result if unit is None else result.in_unit(unit)
    try:
        click.echo(json.dumps(shown.to_dict(), indent=2) if as_json else repr(shown))
    finally:  # a closed pipe must not cost the file
        if export is not None:
            shown.export(export)
