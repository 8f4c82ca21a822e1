"""One module for each command, with its click command under the name `command`.

All are imported for `hprec --help`, so each imports the numerical code inside its function.
"""
