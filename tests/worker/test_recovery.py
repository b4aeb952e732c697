"""Overtaking and the hard stop, with real solver processes."""

import json
import os
import signal
import threading

import pytest

from app.settings import Settings
from tests.conftest import WAYS_TO_RUN, _deployed
from tests.deployment import WAIT, Deployment, endless_order, small_order
from worker import solver_process, watchdog


@pytest.fixture(params=WAYS_TO_RUN)
def with_overtaking(request, tmp_path):
    with _deployed(request, tmp_path, short_job_seconds=60) as deployment:
        yield deployment


def test_a_short_job_overtakes_a_queue_of_long_ones(with_overtaking):
    offcut = with_overtaking
    first, second = (offcut.submit(endless_order()) for _ in range(2))
    assert offcut.solve(small_order())["objective"] == 20
    assert [offcut.job(job)["status"] for job in (first, second)] == ["running", "queued"]
    assert offcut.job(first)["attempts"] == 1


@pytest.mark.slow
def test_a_solver_that_hangs_is_killed_and_the_next_job_runs(tmp_path):
    with Deployment(tmp_path, overrun_seconds=0.2) as offcut:
        os.kill(offcut.start().solver_pid(), signal.SIGSTOP)
        job = offcut.submit(small_order(time_limit=0.1), WAIT)
        assert (job["error"]["code"], job["attempts"]) == ("time_limit_exceeded", 1)
        assert offcut.solve(small_order())["objective"] == 20


@pytest.mark.slow
def test_a_solver_that_takes_too_much_memory_is_killed(tmp_path):
    with Deployment(tmp_path, solver_memory_mb=20) as offcut:
        job = offcut.start().submit(endless_order(), WAIT)
        assert (job["error"]["code"], job["attempts"]) == ("out_of_memory", 1)
        assert "20 MB" in job["error"]["detail"]


@pytest.mark.parametrize(
    ("deterministic", "seconds", "stopped"),
    [(False, 39, False), (False, 41, True), (True, 129, False), (True, 131, True)],
)
def test_a_solve_that_counts_work_gets_more_time(monkeypatch, deterministic, seconds, stopped):
    document = json.dumps({"time_limit": 10, "deterministic": deterministic})
    monkeypatch.setattr(watchdog, "monotonic", iter([0, seconds]).__next__)
    allowance = watchdog.Allowance(Settings(overrun_seconds=30), document)
    assert (allowance.overrun(os.getpid()) is not None) == stopped


def test_a_solver_that_cannot_be_started_is_tried_again(monkeypatch):
    tries = threading.Semaphore(0)

    def exhausted(settings):
        tries.release()
        raise OSError("Too many open files")

    monkeypatch.setattr(solver_process, "_Child", exhausted)
    with solver_process.SolverProcess(Settings()):
        assert tries.acquire(timeout=60) and tries.acquire(timeout=60)
