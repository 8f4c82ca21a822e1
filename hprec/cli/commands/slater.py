"""`hprec slater`."""

import click

from hprec.cli.output import digits_option, output_options, show


@click.command("slater")
@click.argument("atom", required=False)
@click.option("--hydrogenic", is_flag=True, help="Exact fractions for hydrogenic orbitals.")
@click.option("--orbitals", metavar="BASIS", help="A Koga table's orbitals, or a Slater basis.")
@click.option("--term", metavar="TERM", help="An LS term such as 3P. By default the lowest.")
@click.option("--shells", metavar="LIST", help="Only these, like '2s,2p', or '4' for all of n = 4.")
@digits_option
@output_options
def command(
    atom: str | None,
    hydrogenic: bool,
    orbitals: str | None,
    term: str | None,
    shells: str | None,
    digits: int | None,
    as_json: bool,
    unit: str | None,
    export: str | None,
) -> None:
    """Slater's parameters F^k and G^k, by default of the Hartree-Fock orbitals of ATOM."""
    from hprec.orbitals.multiplets.slater_parameters import slater

    show(
        lambda: slater(
            atom,
            hydrogenic=hydrogenic,
            orbitals=orbitals,
            term=term,
            shells=shells,
            digits=digits,
        ),
        as_json,
        unit,
        export,
    )
