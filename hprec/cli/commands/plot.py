"""`hprec plot`."""

import click

import hprec
from hprec.cli.output import json_option, show


@click.command("plot", short_help="Calculate and draw a figure.")
@click.argument("name", required=False)
@click.option("--output", "-o", metavar="FILE", help="A .png, .svg or .pdf. Default: NAME.png.")
@click.option("--ion", metavar="ION", help="For the figures of densities. Default: He.")
@json_option
def command(name: str | None, output: str | None, ion: str | None, as_json: bool) -> None:
    """Calculate and draw the figure called NAME, or list the figures. --json prints its data."""
    if name is not None and output is None:
        output = f"{name}.png"
    show(lambda: hprec.plot(name, output=output, ion=ion), as_json)
