"""`hprec energy`."""

from typing import Any

import click

import hprec
from hprec.cli.output import show
from hprec.cli.two_electron import shared_options


@click.command("energy", short_help="The exact non-relativistic energy of a two-electron ion.")
@shared_options("hylleraas, kinoshita or log")
def command(ion: str, as_json: bool, unit: str | None, export: str | None, **options: Any) -> None:
    """The non-relativistic energy of an S state of a two-electron ION.

    ION is such as He, H-, Li+, Be2+ or Z=2.5.
    """
    show(lambda: hprec.energy(ion, **options), as_json, unit, export)
