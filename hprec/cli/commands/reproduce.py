"""`hprec reproduce`."""

import click

from hprec.cli.output import json_option, show


@click.command("reproduce")
@click.argument("paper", required=False)
@click.option("--full", is_flag=True, help="Run the long calculations too.")
@json_option
def command(paper: str | None, full: bool, as_json: bool) -> None:
    """Recompute a paper's numbers and compare them with the printed ones.

    PAPER is a name from the list that `hprec reproduce` prints, or `all`. Known errors in a paper
    are shown with their reason. Any other mismatch exits with 1.
    """
    from hprec.papers.reproduction import reproduce

    if not show(lambda: reproduce(paper, full=full), as_json).passed:
        click.get_current_context().exit(1)
