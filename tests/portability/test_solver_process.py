"""The start and the end of the solver process, as each system needs them."""

import pickle
import subprocess
import sys
from types import SimpleNamespace

import psutil
import pytest

from app.settings import Settings
from tests.deployment import PATIENCE, ROOT, eventually
from worker import host, solver_process
from worker.pipe import Warm, WarmingUp

# The real process, around a solver whose warm-up is the given statement.
WITH_WARM_UP = """
import os, sys, threading, time, types
from worker import pipe, solver_main
reading, read = threading.Event(), pipe.Pipe.__iter__
pipe.Pipe.__iter__ = lambda self: (reading.set(), read(self))[1]
def warm_up():
    {}
sys.modules["app.solver"] = types.SimpleNamespace(warm_up=warm_up, Control=None)
solver_main.main()
"""


def solver_with(warm_up):
    words = [sys.executable, "-c", WITH_WARM_UP.format(warm_up)]
    return subprocess.Popen(words, cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE)


def test_libraries_load_while_nothing_reads_and_never_find_the_pipe_on_standard_input():
    check = "assert not reading.wait(0.2) and os.path.samestat(os.fstat(0), os.stat(os.devnull))"
    with solver_with(check) as solver:
        while (message := pickle.load(solver.stdout)) == WarmingUp(solver.pid):
            pass
        assert isinstance(message, Warm)
    assert solver.returncode == 0


def test_a_solver_that_is_warming_up_ends_with_its_worker():
    with solver_with("time.sleep(3600)") as solver:
        try:
            assert pickle.load(solver.stdout) == WarmingUp(solver.pid)
            solver.stdout.close()
            assert solver.wait(PATIENCE) == 0
        finally:
            solver.kill()


def test_a_solver_is_killed_behind_its_launcher_before_it_has_said_a_word(monkeypatch, launcher):
    monkeypatch.setattr(sys, "executable", launcher)
    child = solver_process._Child(Settings())
    eventually(psutil.Process(child.pid).children, "the launch")
    child.kill()
    assert not child.wait_until_warm()
    child.reap()


def test_on_windows_the_priority_is_a_class_and_a_refusal_is_harmless(monkeypatch):
    asked = []

    def nice(value):
        asked.append(value)
        raise psutil.AccessDenied

    monkeypatch.setattr(host, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 0x4000, raising=False)
    monkeypatch.setattr(psutil, "Process", lambda: SimpleNamespace(nice=nice))
    host.give_way()
    assert asked == [0x4000]


@pytest.mark.parametrize(
    ("code", "words"),
    [(1, "exit code 1"), (3221225477, "exit code 0xC0000005"), (-9, "memory ran out")],
)
def test_a_crash_is_named_as_its_system_names_it(code, words):
    assert words in solver_process.cause_of_exit(code)
