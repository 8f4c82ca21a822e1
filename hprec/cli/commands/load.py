"""`hprec load`."""

from typing import Any

import click

import hprec
from hprec.cli.options import output_options
from hprec.cli.output import show


@click.command("load")
@click.argument("path", metavar="FILE")
@output_options
def command(**options: Any) -> None:
    """Show a result that --save wrote."""
    show(hprec.load, **options)
