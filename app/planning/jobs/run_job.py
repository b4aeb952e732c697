"""Running one job: claim it, attend to its solve, store the outcome."""

import logging
import threading
import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from sqlalchemy import Connection

from app.domain.plan import Pattern, Progress
from app.planning.errors import Conflict, Invalid
from app.planning.jobs.assignment import Assignment, Brief
from app.planning.jobs.revision import up_to_date
from app.planning.jobs.solver import CRASHED, Failure, Outcome, Solver
from app.planning.limits import within_plan_size
from app.planning.plans.accept import reserve
from app.planning.plans.work import Work
from app.planning.service import Service
from app.store import jobs, plans
from app.store.database import OUTAGES
from app.store.documents import PatternText, PlanText
from app.store.jobs import Attempt, Ending, JobRecord

TICK_SECONDS = 0.1  # how soon a request to cancel, or a better plan, is noticed
CANCEL_GRACE_SECONDS = 10.0  # a cancelled solve still lays out and checks its best plan
STORE_PATIENCE_SECONDS = 300.0  # how long a finished solve waits for the database
MOST_RACES = 20  # each race has a winner, so only a crowd of workers can beat one job this often
LEAST_SECONDS = 0.2  # for a revision: enough for a good plan of a few sheets

T = TypeVar("T")

log = logging.getLogger(__name__)


def run_job(service: Service, solver: Solver, job_id: str, stopping: threading.Event) -> None:
    """Does nothing unless the job is queued, so a second delivery is harmless.

    Once `stopping` is set, a job that is nearly due may finish. Any other goes back to the queue,
    for another worker or the next start.
    """
    with service.database.write() as connection:
        attempt = jobs.claim(connection, job_id, service.lease)
        if attempt is None:
            return
        job = jobs.find(connection, job_id)
        assert job is not None
        document = jobs.problem_document(connection, job_id)
        brief = Brief.stored(connection, job_id)
    run = _Run(service, job, solver, stopping)
    if brief.accept:
        run.plan_and_accept(keeps_on_request=bool(brief.kept))
    else:
        run.plan(document, brief.kept)


class _PlanAgain(Exception):
    """The plan is not to be accepted, and nothing of it is stored. These patterns may be kept."""

    def __init__(self, patterns: Sequence[PatternText]) -> None:
        self.patterns = [Pattern.model_validate_json(row.document) for row in patterns]


class _Run:
    def __init__(
        self, service: Service, job: JobRecord, solver: Solver, stopping: threading.Event
    ) -> None:
        self._service, self._solver, self._stopping = service, solver, stopping
        self._attempt = Attempt(job.id, job.attempt)
        self._lost_attempts = job.lost_attempts
        self._time_limit = job.time_limit or 0
        self._drain_until: float | None = None
        self._renewed_at = time.monotonic()
        self._reported: Progress | None = None
        self._cancelled_at: float | None = None
        self._to_accept: Assignment | None = None
        self._keeps_on_request = False

    def plan(self, document: str, kept: Sequence[Pattern]) -> None:
        self._due_at = time.monotonic() + self._time_limit
        self._solve = self._solver.start(document, kept)
        try:
            self._attend()
        finally:
            self._solve.abandon()

    def plan_and_accept(self, keeps_on_request: bool) -> None:
        """Revisions are stored only with the plan, so a new attempt starts from the request."""
        self._keeps_on_request = keeps_on_request
        planned: list[Pattern] | None = None
        for _ in range(MOST_RACES):
            try:
                task = self._to_accept = self._patiently(partial(self._up_to_date, planned))
                return self.plan(task.problem.model_dump_json(), task.brief.kept)
            except _PlanAgain as again:
                planned = again.patterns
                # The shorter the solve, the less can change under it.
                self._time_limit = max(self._time_limit / 2, min(self._time_limit, LEAST_SECONDS))
            except (Conflict, Invalid) as refusal:
                code = refusal.code if isinstance(refusal, Conflict) else "invalid_problem"
                return self._settle(Failure(code, str(refusal)))
        detail = f"The stock changed under {MOST_RACES} plans in a row. Submit the job again."
        self._settle(Failure("stale_plan", detail))

    def _up_to_date(self, planned: list[Pattern] | None) -> Assignment:
        with self._service.database.snapshot() as connection:
            old = self._to_accept or Assignment.stored(connection, self._attempt.job_id)
            return up_to_date(self._service.settings, connection, old, planned, self._time_limit)

    def _attend(self) -> None:
        while (outcome := self._solve.wait(TICK_SECONDS)) is None:
            if self._ignores_cancel():
                break
            # A cancelled job is about to end with its best plan, which is worth the wait.
            if self._stopping.is_set() and self._cancelled_at is None and not self._may_drain():
                self._hand_back(lost=False)
                return
            if not self._keep_in_touch():
                log.warning("%s was given to another worker; dropping it.", self._attempt.job_id)
                return
        self._settle(outcome and within_plan_size(self._service.settings, outcome))

    def _may_drain(self) -> bool:
        moment = time.monotonic()
        if self._drain_until is None:
            self._drain_until = moment + self._service.settings.drain_seconds
        return max(moment, self._due_at) < self._drain_until

    def _settle(self, outcome: Outcome | None) -> None:
        if isinstance(outcome, Failure) and outcome.code == CRASHED:
            self._patiently(partial(self._after_crash, outcome))
        else:
            self._patiently(partial(self._end, outcome))

    def _patiently(self, step: Callable[[], T]) -> T:
        """An hour's work is not thrown away because the database is restarting just now."""
        give_up_at = time.monotonic() + STORE_PATIENCE_SECONDS
        while True:
            try:
                return step()
            except OUTAGES:
                if self._stopping.is_set() or time.monotonic() > give_up_at:
                    raise
                time.sleep(TICK_SECONDS)

    def _after_crash(self, crash: Failure) -> None:
        """The job may be innocent, so it gets another try; but it must not kill solvers forever."""
        lost = self._lost_attempts + 1
        if lost < self._service.settings.max_attempts or self._cancelled_at is not None:
            self._hand_back(lost=True)
            return
        advice = f"That was attempt {lost}, the last. Split the order and look at the worker's log."
        self._end(Failure(CRASHED, f"{crash.detail} {advice}"))

    def _ignores_cancel(self) -> bool:
        since = self._cancelled_at
        return since is not None and time.monotonic() - since > CANCEL_GRACE_SECONDS

    def _keep_in_touch(self) -> bool:
        """Pass a cancel on to the solver and progress to the row. False if the job is lost."""
        try:
            with self._service.database.read() as connection:
                cancel = jobs.cancel_requested(connection, self._attempt)
            if cancel is None:
                return False
            if cancel and self._cancelled_at is None:
                self._cancelled_at = time.monotonic()
                self._solve.cancel()
            self._renew()
        except OUTAGES:
            pass  # the solve goes on: the database may be back before it ends
        return True

    def _renew(self) -> None:
        progress = self._solve.progress
        due = time.monotonic() - self._renewed_at > self._service.settings.beat_seconds
        if progress is self._reported and not due:
            return
        with self._service.database.write() as connection:
            jobs.renew(connection, self._attempt, self._service.lease)
            if progress is not None:
                jobs.report(connection, self._attempt, progress.objective, progress.bound)
        self._renewed_at, self._reported = time.monotonic(), progress

    def _hand_back(self, *, lost: bool) -> None:
        with self._service.database.write() as connection:
            jobs.requeue(connection, self._attempt, lost=lost)
        self._service.queue.publish(self._attempt.job_id)
        log.info("%s goes back to the queue.", self._attempt.job_id)

    def _end(self, outcome: Outcome | None) -> None:
        """Status and plan are one transaction, and only the attempt that holds the job has one."""
        attempt = self._attempt
        if isinstance(outcome, Failure):
            with self._service.database.write() as connection:
                jobs.end(connection, attempt, "failed", outcome.code, outcome.detail)
            log.error("%s failed: %s", attempt.job_id, outcome.detail)
            return
        database, task = self._service.database, self._to_accept
        status: Ending = "succeeded" if self._cancelled_at is None else "cancelled"
        with database.write_inventory() if task else database.write() as connection:
            if outcome and jobs.report(connection, attempt, outcome.objective, outcome.bound):
                if task and jobs.cancel_requested(connection, attempt):
                    status = "cancelled"
                self._store(connection, outcome, accept=bool(task) and status == "succeeded")
            ended = jobs.end(connection, attempt, status)
        if ended:
            log.info("%s %s.", attempt.job_id, status)

    def _store(self, connection: Connection, plan: PlanText, accept: bool) -> None:
        job_id = self._attempt.job_id
        if task := self._to_accept:
            is_partial = plan.bound is None
            if accept and is_partial and task.brief.kept and not self._keeps_on_request:
                raise _PlanAgain([])  # without the kept sheets, the stock may yet be enough
            document = task.problem.model_dump_json()
            jobs.replace_problem(connection, job_id, document, task.basis, task.brief.document)
        plan_id = plans.add(connection, job_id, plan)
        if accept:
            try:
                reserve(connection, Work(connection, plan_id))
            except Conflict as conflict:
                if conflict.code == "stale_plan":
                    log.info("%s lost a race, and revises its plan.", job_id)
                    raise _PlanAgain(plan.patterns) from None
                raise
            plans.move(connection, plan_id, "accepted")
