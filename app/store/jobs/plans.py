"""Plans and their patterns."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Literal

from sqlalchemy import Connection, func, insert, select, update

from app.domain.planning.webhooks import EventData
from app.domain.planning.worksheet import Completion, InventorySnapshot
from app.store.db import records
from app.store.db.clock import stamp
from app.store.db.ids import new_id
from app.store.db.paging import Page, Window, fetch_page
from app.store.db.tables import jobs, patterns, plans, problems
from app.store.inventory.orders import plans_of
from app.store.jobs import plan_search, sheets
from app.store.jobs.documents import PlanText, with_patterns
from app.store.webhooks import outbox

PlanState = Literal["proposed", "accepted", "completed", "released"]


@dataclass(frozen=True)
class PlanRecord:
    id: str
    job_id: str
    state: PlanState
    created_at: datetime
    head: str
    accepted_at: datetime | None
    ended_at: datetime | None
    updated_at: datetime
    problem_id: str
    name: str | None
    completion: Completion | None = None  # once it is completed


def add(connection: Connection, job_id: str, plan: PlanText, problem_id: str | None = None) -> str:
    """Without a Problem of its own, it takes its job's."""
    plan_id, moment = new_id("plan"), stamp(connection)
    job = connection.execute(select(jobs).where(jobs.c.id == job_id)).one()
    connection.execute(
        insert(plans).values(
            id=plan_id,
            job_id=job_id,
            state="proposed",
            created_at=moment,
            updated_at=moment,
            head=plan.head,
            problem_id=problem_id or job.problem_id,
            name=job.name,
        )
    )
    rows = [
        {
            "plan_id": plan_id,
            "position": position,
            "stock_id": pattern.stock_id,
            "sheets": pattern.sheets,
            "document": pattern.document,
        }
        for position, pattern in enumerate(plan.patterns)
    ]
    if rows:
        connection.execute(insert(patterns), rows)
    outbox.announce(connection, "plan.proposed", EventData(job_id=job_id, plan_id=plan_id))
    return plan_id


def find(connection: Connection, plan_id: str) -> PlanRecord | None:
    found = records.by_id(connection, plans, [plan_id])
    return next(iter(_with_completions(connection, [PlanRecord(**row) for row in found])), None)


def of_job(connection: Connection, job_id: str) -> list[PlanRecord]:
    query = select(plans).where(plans.c.job_id == job_id).order_by(plans.c.id)
    rows = connection.execute(query).mappings()
    return _with_completions(connection, [PlanRecord(**row) for row in rows])


def page(
    connection: Connection,
    window: Window,
    state: PlanState | None,
    order_id: str | None,
    search: str = "",
) -> Page[PlanRecord]:
    query = select(plans).where(*plan_search.matching(search))
    if state is not None:
        query = query.where(plans.c.state == state)
    if order_id is not None:
        query = query.where(plans.c.id.in_(plans_of(order_id)))
    found = fetch_page(connection, query, plans.c.id, window, PlanRecord)
    return Page(_with_completions(connection, found.items), found.next)


def move(connection: Connection, plan_id: str, state: PlanState) -> None:
    reached = "accepted_at" if state == "accepted" else "ended_at"
    times = dict.fromkeys((reached, "updated_at"), stamp(connection))
    change = update(plans).where(plans.c.id == plan_id).values(state=state, **times)
    job_id = connection.execute(change.returning(plans.c.job_id)).scalar_one()
    outbox.announce(connection, f"plan.{state}", EventData(job_id=job_id, plan_id=plan_id))


def sheets_of_other_batches(connection: Connection, plan_id: str) -> Counter[str]:
    """By stock id, what the other plans of this plan's job count on and do not hold yet."""
    own = plans.alias()
    query = (
        select(patterns.c.stock_id, func.sum(patterns.c.sheets))
        .join(plans, plans.c.id == patterns.c.plan_id)
        .join(own, own.c.job_id == plans.c.job_id)
        .where(own.c.id == plan_id, plans.c.id != plan_id, plans.c.state == "proposed")
        .group_by(patterns.c.stock_id)
    )
    return Counter({stock_id: int(count) for stock_id, count in connection.execute(query)})


def document(connection: Connection, plan: PlanRecord) -> str:
    """The whole Plan as JSON."""
    return with_patterns(plan.head, _patterns(connection, plan.id))


def proposed_from_orders(
    connection: Connection, ids: Sequence[str]
) -> Iterator[tuple[str, InventorySnapshot, list[str]]]:
    """Of these plans, those that could be accepted: id, snapshot, and each pattern as JSON."""
    query = select(plans.c.id, problems.c.snapshot).join(problems)
    wanted = plans.c.id.in_(ids), plans.c.state == "proposed", problems.c.snapshot.is_not(None)
    for plan_id, snapshot in connection.execute(query.where(*wanted)).all():
        yield (
            plan_id,
            InventorySnapshot.model_validate_json(snapshot),
            _patterns(connection, plan_id),
        )


def _patterns(connection: Connection, plan_id: str) -> list[str]:
    query = select(patterns.c.document).where(patterns.c.plan_id == plan_id)
    return list(connection.scalars(query.order_by(patterns.c.position)))


def _with_completions(connection: Connection, found: list[PlanRecord]) -> list[PlanRecord]:
    reports = sheets.completions(connection, [p.id for p in found if p.state == "completed"])
    return [replace(plan, completion=reports.get(plan.id)) for plan in found]
