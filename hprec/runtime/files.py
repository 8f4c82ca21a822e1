"""Writing a file so that a crash leaves the old contents or the new, never a part."""

import os
import re
import stat
import uuid
from contextlib import suppress
from pathlib import Path

from hprec.errors import InputError

FilePath = str | os.PathLike[str]

# A saved file names its format at its start, and an export at its start or at its end.
_EDGE_BYTES = 1 << 16
_FORMAT = re.compile(rb'(?:"format"\s*:\s*"|,)hprec-(result|checkpoint|scan-point|export)[",]')


def kind_of(path: FilePath) -> str | None:
    """Which of hprec's files this is, from its two ends: "result", "checkpoint", ... or None."""
    with open(path, "rb") as stream:
        edges = stream.read(_EDGE_BYTES)
        stream.seek(max(len(edges), stream.seek(0, os.SEEK_END) - _EDGE_BYTES))
        edges += stream.read(_EDGE_BYTES)
    found = _FORMAT.search(edges.replace(b"\0", b""))  # an editor may have made it UTF-16
    return found[1].decode() if found else None


def check_writable(path: FilePath, kind: str | None = None) -> None:
    """Refuse a path that cannot be written, before a long calculation and not after it.

    One of hprec's own files may be replaced only by another of the same `kind`.
    """
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"cannot write {path!r}: it is not the name of a file")
    try:
        obstacle = _obstacle(path, kind)
    except (OSError, ValueError) as error:
        obstacle = getattr(error, "strerror", None) or str(error)
    if obstacle:
        raise InputError(f"cannot write {path}: {obstacle}")


def _obstacle(path: FilePath, kind: str | None) -> str | None:
    target = Path(os.path.realpath(path))
    with suppress(FileNotFoundError, NotADirectoryError):
        mode = os.stat(path or ".").st_mode
        if not stat.S_ISREG(mode):
            return "it is a folder" if stat.S_ISDIR(mode) else "it is not a regular file"
        if not (mode & 0o222 and os.access(target, os.W_OK)):
            return "it is read-only"
        if (found := kind_of(target)) not in (None, kind):
            return f"it holds an hprec {found}, which would be lost; name another file"
    folder = target.parent if os.path.islink(path) else Path(path).parent
    if not folder.is_dir():
        return f"the folder {folder} does not exist"
    if not os.access(folder, os.W_OK | os.X_OK):
        return f"no permission to write in {folder}"
    return None


def write_atomically(path: FilePath, contents: str | bytes, kind: str | None = None) -> None:
    """Write beside the target, flush to disk, then rename over it."""
    check_writable(path, kind)
    target = Path(os.path.realpath(path))
    partial = target.with_name(f".hprec-{uuid.uuid4().hex}.part")
    try:
        with partial.open("xb") as stream:
            with suppress(OSError):  # the target is new, or its file system has no modes
                partial.chmod(stat.S_IMODE(target.stat().st_mode))
            stream.write(contents.encode() if isinstance(contents, str) else contents)
            stream.flush()
            os.fsync(stream.fileno())
        partial.replace(target)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from error
    finally:
        with suppress(OSError):
            partial.unlink()
