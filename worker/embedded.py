"""Without a broker: a thread beside the API takes jobs from the database, oldest first."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from app.planning.errors import NotReady
from app.planning.service import Service
from app.settings import Settings
from app.store.jobs import jobs
from worker.beat import surviving_errors
from worker.lanes import Lanes
from worker.solver_process import SolverProcess


class EmbeddedQueue:
    def __init__(self, settings: Settings) -> None:
        self._solver = SolverProcess(settings)
        self._wake = threading.Event()
        self._stopping = threading.Event()

    def publish(self, job_id: str) -> bool:
        self._wake.set()
        return True

    def missing(self, job_ids: list[str]) -> list[str]:
        return []  # the runner looks at the database at every beat

    def check_ready(self) -> None:
        if not self._solver.is_warm:
            raise NotReady(
                "The solver is starting. The first start compiles its kernels, "
                "which takes up to 90 s. Jobs are accepted meanwhile, and wait."
            )

    @contextmanager
    def working(self, service: Service, after_job: Callable[[], None]) -> Iterator[None]:
        """Run jobs while the block runs. At its end, running jobs are drained."""
        lanes = Lanes(service, self._solver, self._stopping, after_job)
        thread = threading.Thread(target=self._work, args=(service, lanes), daemon=True)
        with self._solver, lanes.open():
            thread.start()
            try:
                yield
            finally:
                self._stopping.set()
                self._wake.set()
                thread.join()

    def _work(self, service: Service, lanes: Lanes) -> None:
        while self._solver.wait_until_warm(self._stopping):
            self._wake.clear()  # before looking, so that a job stored meanwhile still wakes us
            with surviving_errors():
                if self._run_next(service, lanes):
                    continue
            if not self._stopping.is_set():
                self._wake.wait(service.settings.beat_seconds)

    def _run_next(self, service: Service, lanes: Lanes) -> bool:
        with service.database.read() as connection:
            job_id = jobs.oldest_queued(connection)
        if job_id is not None:
            lanes.run(job_id)
        return job_id is not None
