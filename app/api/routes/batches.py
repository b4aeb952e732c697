"""/v1/jobs/{id}/batches."""

import json

from fastapi import APIRouter

from app.api.dependencies import TheService
from app.api.errors import declared
from app.api.routes.jobs import JobId
from app.api.schemas.listing import Listing
from app.api.schemas.plans import PlanStanding
from app.domain.cutting.plan import Status, Summary
from app.domain.planning.worksheet import OrderHead
from app.domain.units import Unit
from app.planning.jobs import job_queue
from app.planning.plans import lookup, staleness

router = APIRouter(prefix="/v1/jobs", tags=["jobs"], responses=declared(404, 422, 503))


class Batch(PlanStanding):
    """One batch: its plan in figures, and its orders."""

    status: Status
    """`optimal` just when the objective meets the bound; `partial` when parts stay unplaced."""
    summary: Summary
    """The plan in figures."""
    orders: list[OrderHead]
    """The orders that are cut together, as they are now."""


class BatchList(Listing):
    """All batches of a job, on one page."""

    items: list[Batch]
    """In the order of the job's `plan_ids`."""
    unit: Unit | None
    """Of their figures. Null without batches."""


@router.get("/{job_id}/batches")
def list_batches(job_id: JobId, service: TheService) -> BatchList:
    """Which orders went into which plan. Empty until a job with `batches` has ended."""
    plans, unit = job_queue.batches_of(service, job_id)
    orders = lookup.orders_of(service, plans)
    conflicts = staleness.of_plans(service, plans)
    items = [
        Batch(
            **json.loads(plan.head),
            **dict(PlanStanding.beside(plan, conflicts[plan.id])),
            orders=orders[plan.id],
        )
        for plan in plans
    ]
    return BatchList(items=items, unit=unit, next=None)
