"""`hprec partition`."""

import click

import hprec
from hprec.cli.output import digits_option, output_options, show
from hprec.cli.two_electron import state_option


@click.command("partition", short_help="Split a correlation energy into radial and angular parts.")
@click.argument("ion")
@state_option
@digits_option
@output_options
def command(
    ion: str,
    state: str | None,
    digits: int | None,
    as_json: bool,
    unit: str | None,
    export: str | None,
) -> None:
    """Split the correlation energy of a two-electron ION into radial and angular parts.

    The conventional split and Kammath and Ramakrishnan's stand side by side.
    """
    show(lambda: hprec.partition(ion, state=state, digits=digits), as_json, unit, export)
