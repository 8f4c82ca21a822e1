"""`hprec load`."""

import click

import hprec
from hprec.cli.output import json_option, show


@click.command("load")
@click.argument("file")
@json_option
def command(file: str, as_json: bool) -> None:
    """Show a result that --save wrote."""
    show(lambda: hprec.load(file), as_json)
