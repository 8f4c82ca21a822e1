"""`hprec load`."""

import click

import hprec
from hprec.cli.output import output_options, show


@click.command("load")
@click.argument("file")
@output_options
def command(file: str, as_json: bool, unit: str | None, export: str | None) -> None:
    """Show a result that --save wrote."""
    show(lambda: hprec.load(file), as_json, unit, export)
