"""`hprec derive`."""

import click

import hprec
from hprec.cli.output import json_option, show


@click.command("derive")
@click.argument("name", required=False)
@click.option("--latex", is_flag=True, help="Print the formulas as LaTeX.")
@click.option("--check", is_flag=True, help="Run the checks: of NAME, or else of all derivations.")
@json_option
def command(name: str | None, latex: bool, check: bool, as_json: bool) -> None:
    """List the SymPy derivations, or show the one called NAME."""
    result = show(lambda: hprec.derive(name, latex=latex, check=check), as_json)
    if not result.passed:
        click.get_current_context().exit(1)
