"""Times whole processes, from a cold start, and prints them beside their targets."""

import os
import shlex
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass

from tabulate import tabulate


@dataclass(frozen=True)
class Case:
    """An hprec command line with its targets. None is no target."""

    command: str
    seconds: float | None = None
    gigabytes: float | None = None


@dataclass(frozen=True)
class Measurement:
    seconds: float
    gigabytes: float
    exit_code: int
    output: str


def measure(arguments: list[str]) -> Measurement:
    """Wall time and peak memory of `python ARGUMENTS`."""
    with tempfile.TemporaryFile("w+") as output:
        started = time.perf_counter()
        process = subprocess.Popen([sys.executable, *arguments], stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        return Measurement(seconds, peak_bytes / 1e9, process.returncode, output.read())


def run(cases: list[Case]) -> list[Measurement]:
    """Measure each case and print a Markdown table."""
    rows, measurements = [], []
    for case in cases:
        found = measure(["-m", "hprec", *shlex.split(case.command)])
        limits = [(found.seconds, case.seconds, "s"), (found.gigabytes, case.gigabytes, "GB")]
        target = ", ".join(f"{limit:g} {unit}" for _, limit, unit in limits if limit)
        met = all(value <= limit for value, limit, _ in limits if limit)
        verdict = f"exit {found.exit_code}" if found.exit_code else "yes" if met else "NO"
        time_text, memory_text = f"{found.seconds:.2f} s", f"{found.gigabytes:.2f} GB"
        rows.append((f"`{case.command}`", time_text, memory_text, target, verdict))
        measurements.append(found)
    print(tabulate(rows, ("hprec ...", "time", "memory", "target", "met"), tablefmt="github"))
    return measurements
