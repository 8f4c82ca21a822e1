"""`python -m hprec` is the `hprec` command."""

from hprec.cli.main import main

if __name__ == "__main__":
    main()
