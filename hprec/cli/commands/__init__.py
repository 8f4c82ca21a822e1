"""One module for each command, with its click command under the name `command`.

All are imported for `hprec --help`, so none imports numerical code: `hprec.NAME` does on first use.
"""
