"""Keeps one warm solver process alive, so that a crash in native code costs one job only."""

import logging
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from typing import Self, cast

import psutil

from app.domain.cutting.plan import Pattern, Progress
from app.domain.planning.batches import Division
from app.planning.jobs.solver import CRASHED, Failure, Outcome, Solve
from app.settings import Settings
from app.store.jobs.documents import PlanText
from worker.beat import repeating
from worker.pipe import Cancel, Divide, Pipe, Start, Warm, WarmingUp
from worker.watchdog import Allowance, resident_mb

_WATCH_SECONDS = 0.1
_REPLACEMENT_SECONDS = 8  # a start takes a few; the lease must not run out meanwhile
_WINDOWS_CRASH = 0xC0000000  # exit codes from here on are status codes, which are looked up in hex

log = logging.getLogger(__name__)


class _Child:
    """One solver process, and the solve that it has in hand."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._process = subprocess.Popen(
            # It imports from where we do, never from a folder "app" that happens to be here.
            [sys.executable, "-P", "-m", "worker.solver_main"],
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        assert self._process.stdin and self._process.stdout
        self.pipe = Pipe(self._process.stdout, self._process.stdin)
        self.pid = self._process.pid
        self._solver: psutil.Process | None = None
        self.progress: Progress | None = None
        self.killed = False
        self._outcome: Outcome | Division | None = None
        self._ended = threading.Event()
        self._allowance: Allowance | None = None
        self._turn = threading.RLock()  # so that the watchdog never ends the next solve instead

    def wait_until_warm(self) -> bool:
        """False if it ends first."""
        for message in self.pipe:
            if not isinstance(message, WarmingUp):
                return isinstance(message, Warm)
            # In a virtual environment on Windows, what we started only launches the solver.
            with self._turn, suppress(psutil.Error):
                self.pid = message.pid
                self._solver = psutil.Process(message.pid)
                if self.killed:
                    self.kill()
        return False

    def begin(self, task: Start | Divide, document: str) -> None:
        with self._turn:
            self.progress = self._outcome = None
            self._allowance = Allowance(self._settings, document)
            self._ended.clear()
        self.pipe.send(task)

    def end(self, outcome: Outcome | Division) -> None:
        with self._turn:
            if not self._ended.is_set():
                self._outcome, self._allowance = outcome, None
                self._ended.set()

    def watch(self) -> None:
        """Kill it if the solve has overrun its time or memory."""
        with self._turn:
            if self._allowance and (failure := self._allowance.overrun(self.pid)):
                self.kill()
                self.end(failure)

    def retire_if_swollen(self) -> None:
        """Memory that a solve did not give back must not count against the next job."""
        if resident_mb(self.pid) > self._settings.solver_memory_mb / 2:
            self.kill()

    def wait(self, seconds: float) -> Outcome | Division | None:
        return self._outcome if self._ended.wait(seconds) else None

    def cancel(self) -> None:
        self.pipe.send(Cancel())

    def abandon(self) -> None:
        if not self._ended.is_set():
            self.kill()

    def kill(self) -> None:
        with self._turn:
            self.killed = True
            self._kill_both()

    def _kill_both(self) -> None:
        if self._solver is not None and self._solver.pid != self._process.pid:
            with suppress(psutil.Error):
                self._solver.kill()
        self._process.kill()

    def reap(self) -> str:
        """Wait for its end, and say what ended it."""
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(5)
        # Leaving the block closes the streams, which flushes to a process that is gone.
        with suppress(OSError), self._process:
            self._kill_both()
        return cause_of_exit(self._process.wait())


class SolverProcess:
    """Solves one problem at a time. Use it as a context manager."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._child: _Child | None = None
        self._warm = False
        self._changed = threading.Condition()
        self._closing = threading.Event()
        self._supervisor = threading.Thread(target=self._supervise, name="solver", daemon=True)

    def __enter__(self) -> Self:
        self._supervisor.start()
        return self

    def __exit__(self, *_: object) -> None:
        with self._changed:
            self._closing.set()
            if self._child:
                self._child.kill()
        self._supervisor.join()

    @property
    def is_warm(self) -> bool:
        return self._warm and self._child is not None and not self._child.killed

    def wait_until_warm(self, stopping: threading.Event) -> bool:
        """False if `stopping` is set first."""
        with self._changed:
            while not self.is_warm and not stopping.is_set():
                self._changed.wait(0.2)
        return not stopping.is_set()

    def start(self, problem_document: str, kept: Sequence[Pattern] = ()) -> Solve[PlanText]:
        """Call it once the process is warm. If it has died since, the solve fails as a crash."""
        task = Start(problem_document, self._settings.solver_threads, kept)
        return cast(Solve[PlanText], self._begin(task, problem_document))

    def divide(self, dividing_document: str) -> Solve[Division]:
        return cast(Solve[Division], self._begin(Divide(dividing_document), dividing_document))

    def _begin(self, task: Start | Divide, document: str) -> _Child:
        with self._changed:
            # One that we retired after the job's last solve is being replaced.
            if self._child and self._child.killed:
                self._changed.wait_for(lambda: self.is_warm, _REPLACEMENT_SECONDS)
            child = self._child
            assert child is not None
            child.begin(task, document)
            if not self._warm:
                child.end(_crash("just before this job"))
            return child

    def _supervise(self) -> None:
        pause = 0.0
        while not self._closing.wait(pause):
            with self._changed:
                if self._closing.is_set():
                    return
                try:
                    child = self._child = _Child(self._settings)
                except OSError as error:  # out of memory, processes or files, perhaps not for long
                    pause = min(2 * pause + 1, 30)
                    log.error("No solver could start (%s). Trying again in %d s.", error, pause)
                    continue
            warmed = self._warm_up(child)
            if warmed:
                with repeating(child.watch, _WATCH_SECONDS):
                    self._relay(child)
            with self._changed:
                self._warm = False
            cause = child.reap()
            child.end(_crash(cause))
            # A process that cannot even start must not be restarted in a tight loop.
            pause = 0 if warmed else min(2 * pause + 1, 30)
            if not child.killed:
                log.error("The solver process died (%s). Starting another in %d s.", cause, pause)

    def _warm_up(self, child: _Child) -> bool:
        began = time.monotonic()
        log.info(
            "Starting the solver. The first start compiles its kernels, which takes up to 90 s; "
            "later starts take a few seconds."
        )

        def reassure() -> None:
            log.info("Still compiling the solver's kernels (%.0f s).", time.monotonic() - began)

        with repeating(reassure, 10, at_once=False):
            if not child.wait_until_warm():
                return False
        with self._changed:
            self._warm = True
            self._changed.notify_all()
        log.info("The solver is ready after %.1f s (pid %d).", time.monotonic() - began, child.pid)
        return True

    @staticmethod
    def _relay(child: _Child) -> None:
        for message in child.pipe:
            if isinstance(message, Progress):
                child.progress = message
            elif isinstance(message, PlanText | Division | Failure):
                child.retire_if_swollen()
                child.end(message)


def cause_of_exit(code: int) -> str:
    if code >= _WINDOWS_CRASH:
        return f"exit code 0x{code:X}"
    if code >= 0:
        return f"exit code {code}"
    hint = ", which often means that memory ran out" if code == -9 else ""
    return f"signal {-code}: {signal.strsignal(-code)}{hint}"


def _crash(cause: str) -> Failure:
    return Failure(CRASHED, f"The solver process died ({cause}).")
