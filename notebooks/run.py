"""Execute the notebooks with this Python, each in a temporary folder. Any error exits with 1."""

import argparse
import sys
import tempfile
import time
from pathlib import Path

try:
    import nbformat
    from jupyter_client.kernelspec import KernelSpecManager
    from jupyter_client.manager import AsyncKernelManager
    from nbclient import NotebookClient
    from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
    from nbformat import NotebookNode
except ModuleNotFoundError as missing:
    sys.exit(f'{missing.name} is missing. In the clone, run: pip install ".[notebooks]"')

FOLDER = Path(__file__).resolve().parent
SECONDS_PER_CELL = 600


def execute(notebook: NotebookNode) -> None:
    # With no folders to search, "python3" is this interpreter and not one that a user registered.
    kernels = KernelSpecManager(kernel_dirs=[])
    manager = AsyncKernelManager(kernel_name="python3", kernel_spec_manager=kernels)
    with tempfile.TemporaryDirectory() as folder:
        if sys.platform != "win32":  # private sockets, instead of open ports
            manager.transport, manager.ip = "ipc", str(Path(folder) / "kernel")
        NotebookClient(
            notebook,
            km=manager,
            timeout=SECONDS_PER_CELL,
            record_timing=False,
            store_widget_state=False,
            coalesce_streams=True,
            resources={"metadata": {"path": folder}},
        ).execute(cleanup_kc=True)


def tidy(notebook: NotebookNode) -> None:
    """Drop what differs between machines, and the blanks that finished progress bars leave."""
    notebook.metadata.language_info = {"name": "python"}
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = [out for out in cell.outputs if out.get("data") != {"text/plain": ""}]


def chosen_paths(names: list[str], parser: argparse.ArgumentParser) -> list[Path]:
    every = sorted(FOLDER.glob("*.ipynb"))
    paths = []
    for name in names:
        found = [path for path in every if path.name.startswith(name + "-" * name.isdigit())]
        if Path(name).suffix == ".ipynb" and Path(name).is_file():
            found = [Path(name)]
        if not found:
            parser.error(f"no notebook is called {name}")
        paths += found
    return paths or every


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="files, or the starts of names; default: all")
    parser.add_argument("--write", action="store_true", help="store the outputs in the notebooks")
    arguments = parser.parse_args()
    failures = 0
    for path in chosen_paths(arguments.names, parser):
        started = time.monotonic()
        try:
            notebook = nbformat.read(path, as_version=4)
            execute(notebook)
        except (CellExecutionError, CellTimeoutError, DeadKernelError, ValueError) as error:
            print(f"{path.name}: FAILED\n{error}", file=sys.stderr)
            failures += 1
            continue
        if arguments.write:
            tidy(notebook)
            nbformat.write(notebook, path)
        print(f"{path.name}: ok, {time.monotonic() - started:.0f} s", flush=True)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
