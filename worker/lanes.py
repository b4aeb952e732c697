"""A runner's two lanes. The main one takes every job in turn. While it has a long job, short jobs
overtake in a second solver process, so neither kind can starve the other."""

import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from datetime import timedelta

from app.planning.jobs.run_job import run_job
from app.planning.service import Service
from app.store.jobs import jobs
from worker.beat import repeating
from worker.solver_process import SolverProcess

_LOOK_SECONDS = 0.25
_HEAD_START = timedelta(seconds=0.25)  # for an idle worker, which has cores to spare


class Lanes:
    def __init__(
        self,
        service: Service,
        solver: SolverProcess,
        stopping: threading.Event,
        after_job: Callable[[], None] = lambda: None,
    ) -> None:
        self._service = service
        self._main = solver
        self._side: SolverProcess | None = None
        self._stopping = stopping
        self._after_job = after_job
        self._main_is_slow = False
        self._processes = ExitStack()

    @contextmanager
    def open(self) -> Iterator[None]:
        """At the block's end, both lanes' jobs have been drained."""
        with self._processes, repeating(self._overtake, _LOOK_SECONDS):
            try:
                yield
            finally:
                self._stopping.set()

    def run(self, job_id: str) -> None:
        """In the main lane, whose solver must be warm."""
        with self._service.database.read() as connection:
            job = jobs.find(connection, job_id)
        if job is None or job.status != "queued":
            return
        self._main_is_slow = (job.time_limit or 0) > self._service.settings.short_job_seconds
        try:
            run_job(self._service, self._main, job_id, self._stopping)
        finally:
            self._main_is_slow = False
        self._after_job()

    def _overtake(self) -> None:
        while job_id := self._next_short():
            # Started on first need: most runners never pay for its memory.
            if self._side is None:
                self._side = self._processes.enter_context(SolverProcess(self._service.settings))
            if self._side.wait_until_warm(self._stopping):
                run_job(self._service, self._side, job_id, self._stopping)
                self._after_job()

    def _next_short(self) -> str | None:
        """From the database: a busy Celery worker takes no messages, and needs none."""
        if not self._main_is_slow or self._stopping.is_set():
            return None
        longest = self._service.settings.short_job_seconds
        with self._service.database.read() as connection:
            return jobs.oldest_short(connection, longest, _HEAD_START)
