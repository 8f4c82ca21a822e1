"""`python -m hprec.derivations.generate [MODULE ...]` writes hprec/generated/."""

import sys
from collections.abc import Sequence

from .framework.generator import FOLDER, generated_files


def main(only: Sequence[str]) -> None:
    files = generated_files(only)
    if unknown := [name for name in only if f"{name}.py" not in files]:
        sys.exit(f"no module of derivations/ with evaluators is called {', '.join(unknown)}")
    for name, source in files.items():
        (FOLDER / name).write_text(source, encoding="utf-8")
        print(f"wrote hprec/generated/{name}")


if __name__ == "__main__":
    main(sys.argv[1:])
