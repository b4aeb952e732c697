"""A Celery worker: one job at a time, in one warm solver process."""

import threading

from celery import signals

from app.planning.running import run_job
from app.planning.service import Service
from app.planning.sweeping import sweep
from app.settings import Settings
from app.store import workers
from app.store.database import Database
from app.store.ids import new_id
from worker.beat import repeating, surviving_errors
from worker.celery_queue import RUN_JOB, CeleryQueue
from worker.solver_process import SolverProcess


class CeleryWorker:
    def __init__(self, settings: Settings, database: Database, broker_url: str) -> None:
        self._queue = CeleryQueue(broker_url, database)
        self._service = Service(settings, database, self._queue)
        self._solver = SolverProcess(settings)
        self._id = new_id("worker")
        self._consuming = False
        self._checking_in = threading.Lock()
        self._stopping = threading.Event()

    def work(self) -> int:
        """Until SIGTERM or SIGINT; a job that is running then goes back to the queue."""
        celery = self._queue.celery

        def run(job_id: str) -> None:
            self._run(job_id)

        celery.task(name=RUN_JOB, shared=False)(run)
        # Celery leaves logging alone if anyone listens to this signal.
        signals.setup_logging.connect(lambda **_: None, weak=False)
        signals.worker_ready.connect(self._on_ready)
        signals.worker_shutting_down.connect(self._on_shutdown)
        with self._solver, repeating(self._beat, self._service.settings.beat_seconds):
            # A cold worker must not take a job that a warm one could start at once.
            self._solver.wait_until_warm(self._stopping)
            # The solo pool, because the work and its isolation are in the solver process.
            worker = celery.Worker(
                hostname=self._id,
                pool="solo",
                concurrency=1,
                quiet=True,
                redirect_stdouts=False,
                without_gossip=True,
                without_mingle=True,
                without_heartbeat=True,
            )
            try:
                worker.start()
            finally:
                self._stopping.set()
                self._check_in()
        return int(worker.exitcode or 0)

    def _run(self, job_id: str) -> None:
        with surviving_errors():
            if self._solver.wait_until_warm(self._stopping):
                run_job(self._service, self._solver, job_id, self._stopping)
            else:
                self._queue.publish(job_id)
        if not self._solver.is_warm:
            self._check_in()
            self._solver.wait_until_warm(self._stopping)
            self._check_in()

    def _on_ready(self, **_: object) -> None:
        self._consuming = True
        self._check_in()

    def _on_shutdown(self, **_: object) -> None:
        self._stopping.set()

    def _beat(self) -> None:
        self._check_in()
        sweep(self._service)

    def _check_in(self) -> None:
        """Let /readyz know whether this worker would start a job."""
        with surviving_errors(), self._checking_in, self._service.database.write() as connection:
            if self._consuming and self._solver.is_warm and not self._stopping.is_set():
                workers.check_in(connection, self._id, self._service.lease)
            else:
                workers.check_out(connection, self._id)
