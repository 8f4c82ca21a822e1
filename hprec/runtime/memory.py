"""How much memory is left. FLINT aborts where it cannot allocate, so a step asks beforehand."""

import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

_OWN_GROUPS = Path("/proc/self/cgroup")
_GROUPS = Path("/sys/fs/cgroup")

# By controller, in versions 2 and 1: the limit, the usage, and the cache within the usage.
_GROUP_FILES = {
    "": ("memory.max", "memory.current", "inactive_file"),
    "memory": ("memory.limit_in_bytes", "memory.usage_in_bytes", "total_inactive_file"),
}


def available_memory() -> int:
    """The bytes that this process can still allocate, under `ulimit -v` and a batch job's limit."""
    import psutil

    room = [psutil.virtual_memory().available, *_room_in_control_groups()]
    if sys.platform == "linux":
        import resource

        used = psutil.Process().memory_info()
        for kind, mapped in (resource.RLIMIT_AS, used.vms), (resource.RLIMIT_DATA, used.data):
            if (limit := resource.getrlimit(kind)[0]) != resource.RLIM_INFINITY:
                room.append(limit - mapped)
    return max(0, int(min(room)))


def _room_in_control_groups() -> Iterator[int]:
    for line in _OWN_GROUPS.read_text().splitlines() if _OWN_GROUPS.exists() else ():
        _, controller, name = line.split(":", 2)
        if controller not in _GROUP_FILES:
            continue
        limit, usage, cache = _GROUP_FILES[controller]
        own = Path(name.lstrip("/"))
        for group in (_GROUPS / controller / part for part in (own, *own.parents)):
            with suppress(OSError, ValueError):  # no such group is visible, or its limit is "max"
                room = int((group / limit).read_text()) - int((group / usage).read_text())
                counts = dict(map(str.split, (group / "memory.stat").read_text().splitlines()))
                yield room + int(counts.get(cache, 0))
