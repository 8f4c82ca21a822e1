"""One run at a time on a checkpoint or in a scan's folder."""

import hashlib
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from hprec.errors import InputError
from hprec.runtime.files import FilePath


@contextmanager
def locked(path: FilePath) -> Iterator[None]:
    """Hold a file or folder, or refuse at once. The system frees the lock of a killed process."""
    from filelock import FileLock, Timeout

    target = Path(os.path.realpath(path))
    if os.path.isdir(target):
        file = target / ".hprec.lock"
    else:  # the file itself is replaced at each write, so it cannot carry the lock
        name = hashlib.sha256(os.fsencode(target.name)).hexdigest()[:16]
        file = target.with_name(f".hprec-{name}.lock")
    lock = FileLock(file, blocking=False)
    try:
        # A run that ends removes the file, and a lock on a removed file would guard nothing.
        while True:
            with file.open("ab") as before, suppress(FileNotFoundError):
                lock.acquire()
                if os.path.samestat(os.fstat(before.fileno()), file.stat()):
                    break
            lock.release()
    except Timeout:
        raise InputError(f"{path} is in use by another run; wait, or name another") from None
    except OSError as error:
        raise InputError(f"cannot lock {path}: {error.strerror}") from None
    try:
        yield
    finally:
        with suppress(OSError):
            file.unlink()
        lock.release()
