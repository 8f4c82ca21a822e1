"""The envelope of hprec's files: versioned JSON with a checksum."""

import hashlib
import json
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from hprec.errors import InputError
from hprec.runtime.files import FilePath, kind_of, write_atomically
from hprec.version import __version__

# Far above anything that hprec writes.
_LARGEST_BYTES = 1 << 31


class NewerFormatError(InputError):
    """The file may be sound, so it must not be replaced as a damaged one would be."""


def _checksum(content: Any) -> str:
    return hashlib.sha256(
        json.dumps(content, sort_keys=True, separators=(",", ":")).encode()
    ).hexdigest()


def write_document(path: FilePath, kind: str, content: dict[str, Any], version: int = 1) -> None:
    document = {
        "format": f"hprec-{kind}",
        "format_version": version,
        "hprec_version": __version__,
        "sha256": _checksum(content),
        "content": content,
    }
    write_atomically(path, json.dumps(document, indent=1) + "\n", kind)


def _contents(path: FilePath, kind: str) -> bytes:
    """The file is read whole only once its ends show that it is what was asked for."""
    status = os.stat(path)
    if not stat.S_ISREG(status.st_mode):
        what = "a folder" if stat.S_ISDIR(status.st_mode) else "not a regular file"
        raise InputError(f"cannot read {path}: it is {what}")
    if (found := kind_of(path)) is None:
        raise InputError(f"{path} is {'not an hprec file' if status.st_size else 'empty'}")
    if found != kind:
        raise InputError(f"{path} is not an hprec {kind} file, but 'hprec-{found}'")
    if status.st_size > _LARGEST_BYTES:
        raise InputError(f"{path} is damaged: no hprec file has {status.st_size / 1e9:.1f} GB")
    return Path(path).read_bytes()


@contextmanager
def read_document(
    path: FilePath, kind: str, newest: int = 1
) -> Iterator[tuple[dict[str, Any], int]]:
    """Yield the checked content and its version. A fault in decoding it is called the file's."""
    try:
        document = json.loads(_contents(path, kind))
        version = document.get("format_version")
    except InputError:
        raise
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from error
    except (AttributeError, ValueError, RecursionError) as error:
        raise InputError(f"{path} is cut off or damaged: {error}") from error
    if isinstance(version, int) and version > newest:
        raise NewerFormatError(
            f"{path} has format version {version}, from hprec {document.get('hprec_version')}; "
            f"this hprec reads up to version {newest}, so upgrade it"
        )
    intact = document.get("sha256") == _checksum(document.get("content"))
    if version not in range(1, newest + 1) or not intact:
        raise InputError(f"{path} is damaged: its content does not match its checksum and version")
    try:
        yield document["content"], version
    except InputError:
        raise
    except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError) as error:
        raise InputError(f"{path} is damaged: {type(error).__name__} {error}") from error
