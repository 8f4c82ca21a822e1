"""`hprec radial-limit`."""

from typing import Any

import click

import hprec
from hprec.cli.output import show
from hprec.cli.two_electron import shared_options


@click.command("radial-limit", short_help="The radial or partial-wave limit of a two-electron ion.")
@shared_options("hylleraas, kinoshita, log, or koga (the best N terms)")
@click.option("--lmax", type=int, default=0, metavar="L", help="Allow the partial waves l <= L.")
def command(ion: str, as_json: bool, unit: str | None, export: str | None, **options: Any) -> None:
    """The lowest energy of a two-electron ION with a wavefunction of r1 and r2 alone.

    ION is such as He, H-, Li+, Be2+ or Z=2.5.
    """
    show(lambda: hprec.radial_limit(ion, **options), as_json, unit, export)
