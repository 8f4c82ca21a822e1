"""`hprec radial-limit`."""

from typing import Any

import click

import hprec
from hprec.cli.options import calculation_options, two_electron_options
from hprec.cli.output import show


@click.command("radial-limit", short_help="The radial or partial-wave limit of a two-electron ion.")
@two_electron_options("hylleraas, kinoshita, log, or koga (the best N terms)")
@click.option("--lmax", type=int, default=0, metavar="L", help="Allow the partial waves l <= L.")
@calculation_options
def command(**options: Any) -> None:
    """The lowest energy of a two-electron ION with a wavefunction of r1 and r2 alone.

    ION is such as He, H-, Li+, Be2+ or Z=2.5.
    """
    show(hprec.radial_limit, **options)
