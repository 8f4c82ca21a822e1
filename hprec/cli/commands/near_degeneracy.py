"""`hprec near-degeneracy`."""

from typing import Any

import click

from hprec.cli.output import digits_option, output_options, show


@click.command("near-degeneracy")
@click.argument("atoms", metavar="ATOM", nargs=-1, required=True)
@click.option("--term", metavar="TERM", help="An LS term such as 1S. By default the lowest.")
@digits_option
@click.option("--orbitals", metavar="BASIS", help="A Slater basis: '1s:3.7,2s:1,2p:1', or a file.")
@click.option("--charges", metavar="LIST", help="Follow the isoelectronic sequence: '4..10,20'.")
@output_options
def command(
    atoms: tuple[str, ...], as_json: bool, unit: str | None, export: str | None, **options: Any
) -> None:
    """Correlation from the mixing of 2s2 with 2p2, or of 3s2 with 3p2 and 3d2, and R4's estimates.

    With --charges, several atoms may be named. Each starts a sequence at its own Z, and the
    correlation energies of all are fitted to Z (a - b N).
    """
    from hprec.orbitals.multiplets.near_degeneracy import near_degeneracy

    atom = atoms[0] if len(atoms) == 1 else atoms
    show(lambda: near_degeneracy(atom, **options), as_json, unit, export)
