"""What the routes take and give, beyond the Problem and the Plan."""

import json
from dataclasses import replace
from datetime import datetime
from typing import Annotated, Literal, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from app.api import queries
from app.domain.batches import Batching, BatchLimits
from app.domain.costing import CostItems
from app.domain.plan import Output, Plan, Progress, Status, Summary
from app.domain.problem import Count, Name, Problem
from app.domain.records import Figure
from app.domain.stock import Leftover
from app.domain.units import Number, plain
from app.domain.worksheet import (
    AsCut,
    Completion,
    OrderHead,
    OrderShare,
    SheetRun,
    TracedMatch,
    TracedPart,
)
from app.planning.errors import Obstacle
from app.planning.jobs.assignment import Planning
from app.planning.jobs.build_problem import Options
from app.planning.plans.worksheet import Trace
from app.store.jobs import JobRecord, JobStatus
from app.store.plans import PlanRecord, PlanState
from app.store.tables import now

_ORDERS_IN_A_PLAN = 1000
_CONFLICTS_LISTED = 100  # a page of plans repeats them for each
_ORDERS_LISTED = 10  # likewise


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


class PlanIdentity(Output):
    """What the service knows of a plan, beside how it cuts."""

    id: str
    """The plan's id."""
    job_id: str
    """The job that made it."""
    name: str | None = None
    """The `name` of that job."""
    state: PlanState
    """`proposed` holds nothing, `accepted` holds stock and orders; `completed` or `released`."""
    created_at: datetime
    """When it was stored."""
    accepted_at: datetime | None
    """When it was accepted."""
    ended_at: datetime | None
    """When it was completed or released."""
    updated_at: datetime
    """When it was stored, or its state last changed."""

    @classmethod
    def of(cls, plan: PlanRecord) -> Self:
        shown = replace(plan, job_id=plan.batch_of or plan.job_id)
        return cls.model_validate(shown, from_attributes=True)


class PlanStanding(PlanIdentity):
    """The same, and whether the plan could be accepted just now."""

    stale: bool
    """It is `proposed`, but its stock, orders or saw have changed: `revise` it."""
    conflicts: list[Obstacle]
    """What makes it stale, as `accept` would say."""

    @classmethod
    def beside(cls, plan: PlanRecord, conflicts: list[Obstacle]) -> Self:
        identity = PlanIdentity.of(plan).model_dump()
        return cls(**identity, stale=bool(conflicts), conflicts=conflicts[:_CONFLICTS_LISTED])


class StoredPlan(Plan, PlanStanding):
    """A way to cut a Problem, with a proof of how good it is."""


class PlanEntry(PlanStanding):
    """A plan in a list: its figures without its patterns."""

    status: Status
    """`optimal` just when the objective meets the bound; `partial` when parts stay unplaced."""
    objective: Number
    """What the plan achieves; in `cutting_stock` without a `goal`, the cost of the sheets."""
    bound: Number | None
    """A proof: no plan for this problem is better."""
    gap: Number | None
    """The difference of objective and bound, over the larger of the two."""
    summary: Summary
    """The plan in figures."""
    orders: list[OrderHead]
    """The first ten orders of its job. Its worksheet has them all."""
    order_count: int
    """How many orders its job has."""
    as_planned: bool | None
    """False if it was completed with something going otherwise. Null until it is completed."""

    @classmethod
    def listed(cls, plan: PlanRecord, conflicts: list[Obstacle], orders: list[OrderHead]) -> Self:
        report = Completion.model_validate_json(plan.completion) if plan.completion else None
        return cls(
            **json.loads(plan.head),
            **dict(PlanStanding.beside(plan, conflicts)),
            orders=orders[:_ORDERS_LISTED],
            order_count=len(orders),
            as_planned=report.as_planned if report else None,
        )


class Worksheet(PlanIdentity):
    """A plan as the shop sees it: what to fetch, whose parts they are, what to label."""

    sheets: list[SheetRun]
    """The sheets to fetch, pattern by pattern."""
    parts: list[TracedPart]
    """The order line behind each part. Empty if the job was given a Problem."""
    matches: list[TracedMatch]
    """The match of an order behind each match of the Problem."""
    new_leftovers: list[Leftover]
    """Each piece that the plan leaves, with its code. Empty until the plan is accepted."""
    completion: Completion | None
    """What went otherwise than planned. Null until the plan is completed."""
    as_cut: AsCut | None
    """What was really cut. Null until the plan is completed."""
    material_cost: Figure | None
    """The plates and stored leftovers at full price, less the new leftovers. Once the plan is
    completed, those that were cut and kept. Null without orders, or if a sheet has no price."""
    cost_items: CostItems | None
    """What `material_cost` is made of."""
    orders: list[OrderShare]
    """Each order of the job. Their costs add up to `material_cost`, to the cent."""
    renamed_materials: dict[str, str]
    """The present code of each material that the plan cuts and that was renamed since."""

    @classmethod
    def traced(cls, trace: Trace) -> Self:
        report, quotation = trace.plan.completion, trace.quotation()
        return cls(
            **PlanIdentity.of(trace.plan).model_dump(),
            sheets=trace.sheets,
            parts=trace.parts,
            matches=trace.matches,
            new_leftovers=trace.new_leftovers,
            completion=None if report is None else Completion.model_validate_json(report),
            as_cut=trace.as_cut(),
            material_cost=quotation.material_cost if quotation else None,
            cost_items=quotation.items if quotation else None,
            orders=quotation.orders if quotation else [],
            renamed_materials=trace.renamed_materials(),
        )


class Listing(Output):
    """One page of a list."""

    next: str | None
    """Pass it as `cursor` for the next page. Null on the last page."""
    ignored_parameters: list[str] = Field(
        default_factory=queries.ignored_parameters, exclude_if=lambda names: not names
    )
    """Query parameters that this route does not have, and that filtered nothing. Absent if there
    are none."""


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
