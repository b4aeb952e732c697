"""A Celery worker: it takes one message at a time, and has a warm solver process for it."""

import threading

from celery import signals

from app.planning.jobs.sweeper import Sweeper
from app.planning.service import Service
from app.settings import Settings
from app.store.db.database import Database
from app.store.db.ids import new_id
from app.store.jobs import workers
from worker.beat import repeating, surviving_errors
from worker.celery_queue import RUN_JOB, CeleryQueue
from worker.lanes import Lanes
from worker.solver_process import SolverProcess


class CeleryWorker:
    def __init__(self, settings: Settings, database: Database, broker_url: str) -> None:
        self._queue = CeleryQueue(broker_url, database)
        self._service = Service(settings, database, self._queue)
        self._solver = SolverProcess(settings)
        self._id = new_id("worker")
        self._consuming = False
        self._asked_to_stop = False
        self._checking_in = threading.Lock()
        self._stopping = threading.Event()
        self._sweep = Sweeper(self._service)
        self._lanes = Lanes(self._service, self._solver, self._stopping)

    def work(self) -> int:
        """Until SIGTERM or SIGINT; a running job then finishes or goes back to the queue."""
        celery = self._queue.celery

        def run(job_id: str) -> None:
            self._run(job_id)

        celery.task(name=RUN_JOB, shared=False)(run)
        # Celery leaves logging alone if anyone listens to this signal.
        signals.setup_logging.connect(lambda **_: None, weak=False)
        signals.worker_ready.connect(self._on_ready)
        signals.worker_shutting_down.connect(self._on_shutdown)
        beating = repeating(self._beat, self._service.settings.beat_seconds)
        with self._solver, self._lanes.open(), beating:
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
        # Celery counts Ctrl-C as a failure, though it shuts down just as on SIGTERM.
        return 0 if self._asked_to_stop else int(worker.exitcode or 0)

    def _run(self, job_id: str) -> None:
        with surviving_errors():
            if self._solver.wait_until_warm(self._stopping):
                self._lanes.run(job_id)
            else:
                self._queue.publish(job_id)
        if not self._solver.is_warm:
            self._check_in()
            self._solver.wait_until_warm(self._stopping)
            self._check_in()

    def _on_ready(self, **_: object) -> None:
        self._consuming = True
        self._check_in()

    def _on_shutdown(self, how: str, **_: object) -> None:
        self._asked_to_stop = how == "Warm"
        self._stopping.set()

    def _beat(self) -> None:
        self._check_in()
        self._sweep()

    def _check_in(self) -> None:
        """Let /readyz know whether this worker would start a job."""
        with surviving_errors(), self._checking_in, self._service.database.write() as connection:
            if self._consuming and self._solver.is_warm and not self._stopping.is_set():
                workers.check_in(connection, self._id, self._service.lease)
                if ready_file := self._service.settings.ready_file:
                    ready_file.touch()
            else:
                workers.check_out(connection, self._id)
