"""Running one job: claim it, attend to its solve, store the outcome."""

import logging
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from sqlalchemy import Connection

from app.domain.cutting.plan import Pattern
from app.planning.errors import Conflict, Invalid
from app.planning.jobs.job_input import JobInput, JobOptions
from app.planning.jobs.lease import LEAST_SECONDS, MOST_RACES, OUTRACED, Gone, JobLease
from app.planning.jobs.revision import up_to_date
from app.planning.jobs.run_batches import BatchRun
from app.planning.jobs.solver import Failure, Solver
from app.planning.limits import within_plan_size
from app.planning.plans.accept import accept_unless_stale
from app.planning.service import Service
from app.store.jobs import jobs, plans, problems
from app.store.jobs.documents import PatternText, PlanText
from app.store.jobs.jobs import Ending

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
        job_options = JobOptions.stored(connection, job.problem_id)
        # With batches it may be huge, and is read while the lease is kept up.
        document = "" if job_options.batches else problems.document(connection, job.problem_id)
    lease = JobLease(service, job, stopping)
    run = _Run(service, lease, solver, job.time_limit or 0)
    with suppress(Gone):
        if job_options.batches:
            BatchRun(service, solver, lease, job_options).run()
        elif job_options.accept:
            run.plan_and_accept(keeps_on_request=bool(job_options.kept))
        else:
            run.plan(document, job_options.kept)


class _PlanAgain(Exception):
    """The plan is not to be accepted, and nothing of it is stored. These patterns may be kept."""

    def __init__(self, patterns: Sequence[PatternText]) -> None:
        self.patterns = [Pattern.model_validate_json(row.document) for row in patterns]


class _Run:
    def __init__(self, service: Service, job: JobLease, solver: Solver, seconds: float) -> None:
        self._service, self._job, self._solver = service, job, solver
        self._attempt, self._time_limit = job.attempt, seconds
        self._to_accept: JobInput | None = None
        self._keeps_on_request = False

    def plan(self, document: str, kept: Sequence[Pattern]) -> None:
        self._job.due_at = time.monotonic() + self._time_limit
        outcome = self._job.outcome_of(self._solver.start(document, kept))
        outcome = outcome and within_plan_size(self._service.settings, outcome)
        if isinstance(outcome, Failure):
            self._job.fail(outcome)
        else:
            self._job.patiently(partial(self._end, outcome))

    def plan_and_accept(self, keeps_on_request: bool) -> None:
        """Revisions are stored only with the plan, so a new attempt starts from the request."""
        self._keeps_on_request = keeps_on_request
        planned: list[Pattern] | None = None
        for _ in range(MOST_RACES):
            try:
                task = self._to_accept = self._job.patiently(partial(self._up_to_date, planned))
                return self.plan(task.problem.model_dump_json(), task.job_options.kept)
            except _PlanAgain as again:
                planned = again.patterns
                # The shorter the solve, the less can change under it.
                self._time_limit = max(self._time_limit / 2, min(self._time_limit, LEAST_SECONDS))
            except (Conflict, Invalid) as refusal:
                return self._job.fail_over(refusal)
        self._job.fail(OUTRACED)

    def _up_to_date(self, planned: list[Pattern] | None) -> JobInput:
        with self._service.database.snapshot() as connection:
            old = self._to_accept or JobInput.stored(connection, self._job.problem_id)
            return up_to_date(self._service.settings, connection, old, planned, self._time_limit)

    def _end(self, outcome: PlanText | None) -> None:
        """Status and plan are one transaction, and only the attempt that holds the job has one."""
        attempt = self._attempt
        database, task = self._service.database, self._to_accept
        status: Ending = "cancelled" if self._job.cancelled else "succeeded"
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
            if accept and is_partial and task.job_options.kept and not self._keeps_on_request:
                raise _PlanAgain([])  # without the kept sheets, the stock may yet be enough
            problems.replace(connection, self._job.problem_id, task.text())
        plan_id = plans.add(connection, job_id, plan)
        if accept and not accept_unless_stale(connection, plan_id):
            log.info("%s lost a race, and revises its plan.", job_id)
            raise _PlanAgain(plan.patterns)
