"""The options that `radial-limit` and `energy` share."""

from collections.abc import Callable

import click

from hprec.cli.output import Command, digits_option, output_options

state_option = click.option(
    "--state", metavar="S", help="Such as 2^1S or 2^3S. Default: the ground state."
)


def shared_options(bases: str) -> Callable[[Command], Command]:
    options: list[Callable[[Command], Command]] = [
        click.argument("ion"),
        state_option,
        digits_option,
        click.option(
            "--prove", is_flag=True, help="Add rigorous bounds, as far as they can be proven."
        ),
        click.option(
            "--properties", is_flag=True, help="Add expectation values, to the same digits."
        ),
        click.option("--table", is_flag=True, help="Show the convergence table."),
        click.option("--basis", metavar="NAME", help=f"A fixed basis: {bases}."),
        click.option("--order", type=int, metavar="N", help="The order of the fixed basis."),
        click.option(
            "--exponent", metavar="ALPHA", help="In exp(-ALPHA s/2). Default: the best one."
        ),
        click.option(
            "--solver", default="auto", metavar="NAME", help="For a fixed basis: tuned or mpmath."
        ),
        click.option("--save", metavar="FILE", help="Save the result with its wavefunction."),
        click.option(
            "--checkpoint", metavar="FILE", help="Record progress here, and resume from it."
        ),
        output_options,
    ]

    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate
