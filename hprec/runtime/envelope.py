"""The envelope of hprec's files: versioned JSON with a checksum."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from hprec.errors import InputError
from hprec.runtime.files import FilePath, write_atomically
from hprec.version import __version__

FORMAT_VERSION = 1


class NewerFormatError(InputError):
    """The file may be sound, so it must not be replaced as a damaged one would be."""


def _checksum(content: Any) -> str:
    return hashlib.sha256(
        json.dumps(content, sort_keys=True, separators=(",", ":")).encode()
    ).hexdigest()


def write_document(path: FilePath, kind: str, content: dict[str, Any]) -> None:
    document = {
        "format": f"hprec-{kind}",
        "format_version": FORMAT_VERSION,
        "hprec_version": __version__,
        "sha256": _checksum(content),
        "content": content,
    }
    write_atomically(path, json.dumps(document, indent=1) + "\n")


@contextmanager
def read_document(path: FilePath, kind: str) -> Iterator[dict[str, Any]]:
    """Yield the checked content. A fault found while it is decoded is reported as the file's."""
    try:
        data = Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from error
    try:
        document = json.loads(data)
    except (ValueError, RecursionError) as error:
        if b"hprec-" in data[:200].replace(b"\0", b""):
            raise InputError(f"{path} is cut off or damaged: {error}") from error
        raise InputError(f"{path} is {'not an hprec file' if data.strip() else 'empty'}") from error
    found = document.get("format") if isinstance(document, dict) else None
    if found != f"hprec-{kind}":
        raise InputError(
            f"{path} is not an hprec {kind} file" + (f", but {found!r}" if found else "")
        )
    version = document.get("format_version")
    if isinstance(version, int) and version > FORMAT_VERSION:
        raise NewerFormatError(
            f"{path} has format version {version}, from hprec {document.get('hprec_version')}; "
            f"this hprec reads up to version {FORMAT_VERSION}, so upgrade it"
        )
    if version != FORMAT_VERSION or document.get("sha256") != _checksum(document.get("content")):
        raise InputError(f"{path} is damaged: its content does not match its checksum and version")
    try:
        yield document["content"]
    except InputError:
        raise
    except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError) as error:
        raise InputError(f"{path} is damaged: {type(error).__name__} {error}") from error
