"""Plans and their patterns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from sqlalchemy import Connection, insert, select, update

from app.domain.planning.webhooks import EventData
from app.domain.planning.worksheet import InventorySnapshot
from app.store.db.clock import stamp
from app.store.db.ids import is_id, new_id
from app.store.db.paging import Page, Window, fetch_page
from app.store.db.tables import job_orders, patterns, plans, problems
from app.store.jobs import plan_search
from app.store.jobs.documents import PlanText, with_patterns
from app.store.jobs.job_names import name_of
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
    completion: str | None
    updated_at: datetime
    batch_of: str | None = None  # the job that callers know; `job_id` is then the batch's own row
    name: str | None = None


RECORDS = select(plans, name_of(plan_search.MADE_BY))


def add(connection: Connection, job_id: str, plan: PlanText, batch_of: str | None = None) -> str:
    plan_id, moment = new_id("plan"), stamp(connection)
    connection.execute(
        insert(plans).values(
            id=plan_id,
            job_id=job_id,
            state="proposed",
            created_at=moment,
            updated_at=moment,
            head=plan.head,
            batch_of=batch_of,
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
    data = EventData(job_id=batch_of or job_id, plan_id=plan_id)
    outbox.announce(connection, "plan.proposed", data)
    return plan_id


def find(connection: Connection, plan_id: str) -> PlanRecord | None:
    if not is_id(plan_id):
        return None
    row = connection.execute(RECORDS.where(plans.c.id == plan_id)).mappings().first()
    return PlanRecord(**row) if row else None


def page(
    connection: Connection,
    window: Window,
    state: PlanState | None,
    order_id: str | None,
    search: str = "",
) -> Page[PlanRecord]:
    query = RECORDS.where(*plan_search.matching(search))
    if state is not None:
        query = query.where(plans.c.state == state)
    if order_id is not None:
        its_jobs = select(job_orders.c.job_id).where(job_orders.c.order_id == order_id)
        query = query.where(plans.c.job_id.in_(its_jobs))
    return fetch_page(connection, query, plans.c.id, window, PlanRecord)


def move(
    connection: Connection, plan_id: str, state: PlanState, completion: str | None = None
) -> None:
    reached = "accepted_at" if state == "accepted" else "ended_at"
    times = dict.fromkeys((reached, "updated_at"), stamp(connection))
    change = update(plans).where(plans.c.id == plan_id)
    change = change.values(state=state, completion=completion, **times)
    job_id = connection.execute(change.returning(plan_search.MADE_BY)).scalar_one()
    outbox.announce(connection, f"plan.{state}", EventData(job_id=job_id, plan_id=plan_id))


def document(connection: Connection, plan: PlanRecord) -> str:
    """The whole Plan as JSON."""
    return with_patterns(plan.head, _patterns(connection, plan.id))


def proposed_from_orders(
    connection: Connection, ids: Sequence[str]
) -> Iterator[tuple[str, InventorySnapshot, list[str]]]:
    """Of these plans, those that could be accepted: id, basis, and each pattern as JSON."""
    query = select(plans.c.id, problems.c.basis).join(problems, problems.c.job_id == plans.c.job_id)
    wanted = plans.c.id.in_(ids), plans.c.state == "proposed", problems.c.basis.is_not(None)
    for plan_id, basis in connection.execute(query.where(*wanted)).all():
        yield plan_id, InventorySnapshot.model_validate_json(basis), _patterns(connection, plan_id)


def _patterns(connection: Connection, plan_id: str) -> list[str]:
    query = select(patterns.c.document).where(patterns.c.plan_id == plan_id)
    return list(connection.scalars(query.order_by(patterns.c.position)))
