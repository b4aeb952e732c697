"""A request for a job, and the job."""

from datetime import datetime
from typing import Annotated, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from app.api.schemas.listing import Listing
from app.domain.cutting.plan import Output, Progress
from app.domain.cutting.problem import Problem
from app.domain.inputs import Count, Name
from app.domain.planning.batches import Batching, BatchLimits
from app.domain.units import plain
from app.planning.jobs.build_problem import Options
from app.planning.jobs.job_input import Planning
from app.store.db.tables import now
from app.store.jobs.jobs import JobRecord, JobStatus

_ORDERS_IN_A_PLAN = 1000


class JobRequest(Planning):
    """Work to do: a `problem`, `orders`, or a plan to `revise`. The last two take the options."""

    problem: Problem | None = None
    """What to cut, from which stock, on which saw. The inventory plays no part."""
    batches: BatchLimits | None = None
    """Divide the `orders`, each whole, among batches within these limits. Each batch gets a plan
    of its own, and `time_limit` is for all of it."""
    orders: Annotated[list[Name], Field(min_length=1, max_length=10_000)] | None = None
    """The ids of open orders, to be cut from the stock that is free now. More than 1,000 need
    `batches`."""
    revise: Name | None = None
    """The id of a proposed or released plan. Those of its orders that are open are planned again
    around the sheets kept, with its job's options unless others are given."""
    keep_sheets: Annotated[list[Count], Field(max_length=100_000)] | None = None
    """With `revise`, the numbers of the sheets to keep. Null: all that can still be cut."""
    missing_leftovers: Annotated[list[Name], Field(max_length=1000)] | None = None
    """With `revise`, the codes of leftovers that the plan cuts but nobody can find. They are
    scrapped, and the plan may then also be an accepted one, which is released."""

    @field_validator("orders")
    @classmethod
    def _few_or_in_batches(cls, orders: list[str] | None, info: ValidationInfo) -> list[str] | None:
        if len(orders or []) > _ORDERS_IN_A_PLAN and info.data.get("batches", True) is None:
            raise ValueError(f"one plan takes at most {_ORDERS_IN_A_PLAN:,} orders. Give `batches`")
        return orders

    @model_validator(mode="before")
    @classmethod
    def _no_bare_problem(cls, body: object) -> object:
        if isinstance(body, dict) and "parts" in body and not {"problem", "orders"} & body.keys():
            raise ValueError('this looks like a bare Problem. Wrap it: {"problem": ...}')
        return body

    @model_validator(mode="before")
    @classmethod
    def _null_is_no_option(cls, body: object) -> object:
        """Or it would be refused beside a problem, and drop the goal of a revised job."""
        if not isinstance(body, dict) or body.get("orders"):
            return body
        return {k: v for k, v in body.items() if v is not None or k not in Options.model_fields}

    @model_validator(mode="after")
    def _one_kind_of_work(self) -> Self:
        if [self.problem, self.orders, self.revise].count(None) != 2:
            raise ValueError("give either `problem` or `orders`, or a plan to `revise`")
        if self.keep_sheets is not None and self.revise is None:
            raise ValueError("`keep_sheets` goes with `revise`")
        if self.missing_leftovers is not None and self.revise is None:
            raise ValueError("`missing_leftovers` goes with `revise`")
        if self.batches and self.orders is None:
            raise ValueError("`batches` goes with `orders`; a batch is revised by itself")
        if self.problem and self.accept:
            raise ValueError("`accept` goes with `orders`; a problem has no stock to reserve")
        if self.problem and (stray := self.model_fields_set & Options.model_fields.keys()):
            raise ValueError(f"`{min(stray)}` goes with `orders`; a problem has its own settings")
        return self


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
    name: str | None = None
    """What its request called it."""
    status: JobStatus
    """`queued`, then `running`, and at last `succeeded`, `failed` or `cancelled`."""
    plan_id: str | None
    """The plan, once the job has succeeded or was cancelled while running. Null with `batches`."""
    plan_ids: list[str]
    """All its plans: with `batches` one for each, by their earliest `due`."""
    batches: Batching | None
    """How far the batches have come. Null in a job without them."""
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
    updated_at: datetime
    """When it last changed, apart from its progress."""

    @classmethod
    def of(cls, job: JobRecord) -> Self:
        error = None
        if job.error_code is not None:
            error = JobError(code=job.error_code, detail=job.error_detail or "")
        return cls(
            id=job.id,
            name=job.name,
            status=job.status,
            plan_id=job.plan_id,
            plan_ids=job.plan_ids,
            batches=Batching.model_validate_json(job.batching) if job.batching else None,
            error=error,
            progress=_progress(job),
            cancel_requested=job.cancel_requested,
            attempts=job.attempt,
            created_at=job.created_at,
            started_at=job.started_at,
            finished_at=job.finished_at,
            updated_at=job.updated_at or job.created_at,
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


class JobList(Listing):
    """One page of jobs."""

    items: list[Job]
    """The jobs, newest first."""
