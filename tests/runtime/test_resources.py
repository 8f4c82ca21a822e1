import subprocess
import sys
import time

import flint
import pytest

from hprec.numerics.balls import all_cores
from hprec.runtime import memory
from hprec.runtime.cores import available_cores
from hprec.runtime.progress import log_progress, progress


@pytest.mark.parametrize(
    ("setting", "cores"), [("", 96), ("96", 96), ("200", 96), ("3", 3), ("4,2", 4), ("0", 96)]
)
def test_cores(monkeypatch, setting, cores):
    monkeypatch.setattr("os.sched_getaffinity", lambda _: range(96), raising=False)
    monkeypatch.setenv("OMP_NUM_THREADS", setting)
    assert available_cores() == cores
    with all_cores():
        assert flint.ctx.threads == min(cores, 64)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems do not enforce the limit")
def test_the_memory_that_is_said_to_be_left_can_be_had():
    script = """
import mmap, resource
from hprec.runtime.memory import available_memory
resource.setrlimit(resource.RLIMIT_AS, (2**28, 2**28))
left = available_memory()
mmap.mmap(-1, left - 2**22).close()
print("fits")
mmap.mmap(-1, left + 2**22)"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert run.stdout == "fits\n" and "Cannot allocate" in run.stderr


def test_the_limit_of_a_batch_job(tmp_path, monkeypatch):
    (tmp_path / "job/step").mkdir(parents=True)
    files = {"own": "0::/job/step", "job/step/memory.max": "max", "job/memory.max": "9000"}
    files |= {"job/memory.current": "5000", "job/memory.stat": "anon 4000\ninactive_file 1000"}
    for name, text in files.items():
        (tmp_path / name).write_text(text + "\n")
    monkeypatch.setattr(memory, "_OWN_GROUPS", tmp_path / "own")
    monkeypatch.setattr(memory, "_GROUPS", tmp_path)
    assert memory.available_memory() == 5000


@pytest.fixture
def in_a_log():
    token = log_progress.set(True)
    yield
    log_progress.reset(token)


def test_a_long_task_says_so_at_once(in_a_log, capsys):
    with progress("quick", 5, expected_seconds=1), progress("slow", 5, expected_seconds=11000):
        assert capsys.readouterr().err == "slow: 0/5 digits, working, 0 s of roughly 3 hours\n"


def test_a_silent_task_shows_its_last_note(in_a_log, capsys, monkeypatch):
    monkeypatch.setattr("hprec.runtime.progress.QUIET_SECONDS", 0.2)
    log, deadline = "", time.monotonic() + 20
    with progress("task", 5) as report:
        report(2, "order 7")
        while not (log := capsys.readouterr().err) and time.monotonic() < deadline:
            time.sleep(0.05)
    assert log.startswith("task: 2/5 digits, order 7, ")
