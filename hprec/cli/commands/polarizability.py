"""`hprec polarizability`: the other spelling."""

from copy import copy

from hprec.cli.commands import polarisability

command = copy(polarisability.command)
command.name, command.short_help = "polarizability", "The same as polarisability."
