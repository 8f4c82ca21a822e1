"""How many cores a calculation or a scan may use."""

import os


def available_cores() -> int:
    """The cores that this process may use, up to OMP_NUM_THREADS if that is set."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    # OpenMP allows a list, with one count for each level of nesting.
    limit = os.environ.get("OMP_NUM_THREADS", "").split(",")[0].strip()
    return min(cores or 1, (limit.isdecimal() and int(limit)) or cores or 1)
