"""One attempt's hold on its job: the lease, a request to cancel, and a worker that must stop."""

import logging
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from functools import partial
from typing import TypeVar

from app.domain.cutting.plan import Progress
from app.planning.errors import Conflict, Invalid
from app.planning.jobs.solver import CRASHED, Failure, Solve
from app.planning.service import Service
from app.store.db.database import OUTAGES
from app.store.jobs import jobs
from app.store.jobs.jobs import Attempt, JobRecord

TICK_SECONDS = 0.1  # how soon a request to cancel, or a better plan, is noticed
CANCEL_GRACE_SECONDS = 10.0  # a cancelled solve still lays out and checks its best plan
STORE_PATIENCE_SECONDS = 300.0  # how long a finished solve waits for the database
MOST_RACES = 20  # each race has a winner, so only a crowd of workers can beat one job this often
LEAST_SECONDS = 0.2  # for a revision: enough for a good plan of a few sheets
OUTRACED = Failure(
    "stale_plan", f"The stock changed under {MOST_RACES} plans in a row. Submit the job again."
)

T = TypeVar("T")

log = logging.getLogger(__name__)


class Gone(Exception):
    """The job is back in the queue, or with another worker."""


class JobLease:
    def __init__(self, service: Service, job: JobRecord, stopping: threading.Event) -> None:
        self._service, self._stopping = service, stopping
        self.attempt, self.problem_id = Attempt(job.id, job.attempt), job.problem_id
        self.due_at = time.monotonic() + (job.time_limit or 0)
        self._lost_attempts = job.lost_attempts
        self._drain_until: float | None = None
        self._renewed_at = time.monotonic()
        self._reported: Progress | None = None
        self._cancelled_at: float | None = None

    @property
    def cancelled(self) -> bool:
        return self._cancelled_at is not None

    @property
    def grace_is_over(self) -> bool:
        since = self._cancelled_at
        return since is not None and time.monotonic() - since > CANCEL_GRACE_SECONDS

    def outcome_of(self, solve: Solve[T], reporting: bool = True) -> T | Failure | None:
        """None if it was cancelled and does not end. Raises Gone."""
        try:
            while (outcome := solve.wait(TICK_SECONDS)) is None and not self.grace_is_over:
                was_cancelled = self.cancelled
                self.keep_in_touch(solve.progress if reporting else None)
                if self.cancelled and not was_cancelled:
                    solve.cancel()
            return outcome
        finally:
            solve.abandon()

    def result_of(self, step: Callable[[], T]) -> T:
        """For work of our own that may outlast the lease."""
        with ThreadPoolExecutor(1) as pool:
            future = pool.submit(self.patiently, step)
            while not wait([future], TICK_SECONDS).done:
                self.keep_in_touch()
            return future.result()

    def keep_in_touch(self, progress: Progress | None = None) -> None:
        """Look for a cancel, and pass progress on to the row. Raises Gone."""
        # A cancelled job is about to end with its best plan, which is worth the wait.
        if self._stopping.is_set() and not self.cancelled and not self._may_drain():
            self._hand_back(lost=False)
            raise Gone
        try:
            with self._service.database.read() as connection:
                cancel = jobs.cancel_requested(connection, self.attempt)
            if cancel is None:
                log.warning("%s was given to another worker; dropping it.", self.attempt.job_id)
                raise Gone
            if cancel and not self.cancelled:
                self._cancelled_at = time.monotonic()
            self._renew(progress)
        except OUTAGES:
            pass  # the solve goes on: the database may be back before it ends

    def patiently(self, step: Callable[[], T]) -> T:
        """An hour's work is not thrown away because the database is restarting just now."""
        give_up_at = time.monotonic() + STORE_PATIENCE_SECONDS
        while True:
            try:
                return step()
            except OUTAGES:
                if self._stopping.is_set() or time.monotonic() > give_up_at:
                    raise
                time.sleep(TICK_SECONDS)

    def fail(self, failure: Failure) -> None:
        self.patiently(
            partial(self._after_crash if failure.code == CRASHED else self._end, failure)
        )

    def fail_over(self, refusal: Conflict | Invalid) -> None:
        code = refusal.code if isinstance(refusal, Conflict) else "invalid_problem"
        self.fail(Failure(code, str(refusal)))

    def _may_drain(self) -> bool:
        moment = time.monotonic()
        if self._drain_until is None:
            self._drain_until = moment + self._service.settings.drain_seconds
        return max(moment, self.due_at) < self._drain_until

    def _after_crash(self, crash: Failure) -> None:
        """The job may be innocent, so it gets another try; but it must not kill solvers forever."""
        lost = self._lost_attempts + 1
        if lost < self._service.settings.max_attempts or self.cancelled:
            self._hand_back(lost=True)
            return
        advice = f"That was attempt {lost}, the last. Split the order and look at the worker's log."
        self._end(Failure(CRASHED, f"{crash.detail} {advice}"))

    def _renew(self, progress: Progress | None) -> None:
        due = time.monotonic() - self._renewed_at > self._service.settings.beat_seconds
        if progress is self._reported and not due:
            return
        with self._service.database.write() as connection:
            jobs.renew(connection, self.attempt, self._service.lease)
            if progress is not None:
                jobs.report(connection, self.attempt, progress.objective, progress.bound)
        self._renewed_at, self._reported = time.monotonic(), progress

    def _hand_back(self, *, lost: bool) -> None:
        with self._service.database.write() as connection:
            jobs.requeue(connection, self.attempt, lost=lost)
        self._service.queue.publish(self.attempt.job_id)
        log.info("%s goes back to the queue.", self.attempt.job_id)

    def _end(self, failure: Failure) -> None:
        with self._service.database.write() as connection:
            jobs.end(connection, self.attempt, "failed", failure.code, failure.detail)
        log.error("%s failed: %s", self.attempt.job_id, failure.detail)
