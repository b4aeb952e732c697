"""A stored plan: whole, in a list, and as a worksheet."""

import json
from datetime import datetime
from typing import Self

from app.api.schemas.listing import Listing
from app.domain.cutting.plan import Output, Plan, Status, Summary
from app.domain.inventory.records import Figure
from app.domain.inventory.stock import Leftover
from app.domain.planning.costing import CostItems
from app.domain.planning.worksheet import (
    AsCut,
    Completion,
    OrderHead,
    OrderShare,
    SheetRun,
    TracedMatch,
    TracedPart,
)
from app.domain.units import Number
from app.planning.errors import Obstacle
from app.planning.plans.worksheet import Trace
from app.store.jobs.plans import PlanRecord, PlanState

_CONFLICTS_LISTED = 100  # a page of plans repeats them for each
_ORDERS_LISTED = 10  # likewise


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
        return cls.model_validate(plan, from_attributes=True)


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
        return cls(
            **json.loads(plan.head),
            **dict(PlanStanding.beside(plan, conflicts)),
            orders=orders[:_ORDERS_LISTED],
            order_count=len(orders),
            as_planned=plan.completion.as_planned if plan.completion else None,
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
        quotation = trace.quotation()
        return cls(
            **PlanIdentity.of(trace.plan).model_dump(),
            sheets=trace.sheets,
            parts=trace.parts,
            matches=trace.matches,
            new_leftovers=trace.new_leftovers,
            completion=trace.plan.completion,
            as_cut=trace.as_cut(),
            material_cost=quotation.material_cost if quotation else None,
            cost_items=quotation.items if quotation else None,
            orders=quotation.orders if quotation else [],
            renamed_materials=trace.renamed_materials(),
        )


class PlanList(Listing):
    """One page of plans."""

    items: list[PlanEntry]
    """The plans, newest first."""
