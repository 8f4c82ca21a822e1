"""`hprec hartree-fock`."""

import click

from hprec.cli.output import digits_option, output_options, show


@click.command("hartree-fock")
@click.argument("atom", required=False)
@click.option("--term", metavar="TERM", help="An LS term such as 3P. By default the lowest.")
@digits_option
@click.option("--orbitals", metavar="BASIS", help="A Slater basis: '1s:2.5,1s:1.5', or a file.")
@click.option("--radii", metavar="R,R,...", help="Converge the orbitals and density at these r.")
@output_options
def command(
    atom: str | None,
    term: str | None,
    digits: int | None,
    orbitals: str | None,
    radii: str | None,
    as_json: bool,
    unit: str | None,
    export: str | None,
) -> None:
    """Restricted Hartree-Fock, at the basis-set limit or in a Slater basis.

    ATOM has up to 18 electrons, in their ground configuration. A Koga table names its own atom.
    """
    from hprec.orbitals.scf.hartree_fock import hartree_fock

    show(
        lambda: hartree_fock(atom, term=term, digits=digits, orbitals=orbitals, radii=radii),
        as_json,
        unit,
        export,
    )
