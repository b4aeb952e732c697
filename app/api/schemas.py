"""What the routes take and give, beyond the Problem and the Plan."""

import json
from datetime import datetime
from typing import Literal, Self

from app.domain.plan import Output, Plan, Progress, Status, Summary
from app.domain.problem import Input, Problem
from app.domain.units import Number, plain
from app.store.jobs import JobRecord, JobStatus
from app.store.plans import PlanRecord, PlanState
from app.store.tables import now


class JobRequest(Input):
    """Work to do."""

    problem: Problem
    """What to cut, from which stock, on which saw."""


class JobError(Output):
    """Why a job failed."""

    code: str
    """For programs: `solver_crashed`, `solver_error`, `invalid_plan`, `worker_lost` and others."""
    detail: str
    """For people: what happened, and what to do."""


class Job(Output):
    """One Problem on its way to a Plan."""

    id: str
    """The job's id."""
    status: JobStatus
    """`queued`, then `running`, and at last `succeeded`, `failed` or `cancelled`."""
    plan_id: str | None
    """The plan, once the job has succeeded or was cancelled while running."""
    error: JobError | None
    """Why it failed; null otherwise."""
    progress: Progress | None
    """Where the solve stands, or where it ended. Null until the job starts."""
    cancel_requested: bool
    """Whether someone asked to cancel it before it ended."""
    attempts: int
    """How often a worker has started it. More than one after a restart or a lost worker."""
    created_at: datetime
    """When it was accepted."""
    started_at: datetime | None
    """When its latest attempt began."""
    finished_at: datetime | None
    """When it ended."""

    @classmethod
    def of(cls, job: JobRecord) -> Self:
        error = None
        if job.error_code is not None:
            error = JobError(code=job.error_code, detail=job.error_detail or "")
        return cls(
            id=job.id,
            status=job.status,
            plan_id=job.plan_id,
            error=error,
            progress=_progress(job),
            cancel_requested=job.cancel_requested,
            attempts=job.attempt,
            created_at=job.created_at,
            started_at=job.started_at,
            finished_at=job.finished_at,
        )


def _progress(job: JobRecord) -> Progress | None:
    if job.started_at is None:
        return None
    elapsed = ((job.finished_at or now()) - job.started_at).total_seconds()
    return Progress(
        objective=None if job.objective is None else plain(job.objective),
        bound=None if job.bound is None else plain(job.bound),
        elapsed=max(0, round(elapsed, 3)),
    )


class PlanIdentity(Output):
    """What the service knows of a plan, beside how it cuts."""

    id: str
    """The plan's id."""
    job_id: str
    """The job that made it."""
    state: PlanState
    """`proposed`: the plan reserves nothing."""
    created_at: datetime
    """When it was stored."""

    @classmethod
    def of(cls, plan: PlanRecord) -> Self:
        return cls(id=plan.id, job_id=plan.job_id, state=plan.state, created_at=plan.created_at)


class StoredPlan(Plan, PlanIdentity):
    """A way to cut a Problem, with a proof of how good it is."""


class PlanEntry(PlanIdentity):
    """A plan in a list: its figures without its patterns."""

    status: Status
    """`optimal` just when the objective meets the bound; `partial` when parts stay unplaced."""
    objective: Number
    """What the plan achieves; in `cutting_stock`, the total cost of the sheets."""
    bound: Number | None
    """A proof: no plan for this problem is better."""
    gap: Number | None
    """The difference of objective and bound, over the larger of the two."""
    summary: Summary
    """The plan in figures."""

    @classmethod
    def of(cls, plan: PlanRecord) -> Self:
        return cls(**json.loads(plan.head), **PlanIdentity.of(plan).model_dump())


class Listing(Output):
    """One page of a list."""

    next: str | None
    """Pass it as `cursor` for the next page. Null on the last page."""


class JobList(Listing):
    """One page of jobs."""

    items: list[Job]
    """The jobs, newest first."""


class PlanList(Listing):
    """One page of plans."""

    items: list[PlanEntry]
    """The plans, newest first."""


class Health(Output):
    """All is well."""

    status: Literal["ok"] = "ok"
    """Always `ok`; trouble is a 503."""
