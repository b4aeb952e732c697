"""The plans of a job with batches.

A plan's Problem and orders hang on a row of `jobs`. So each batch has a row of its own there, which
is never run or shown, and its plan names the real job in `batch_of`.
"""

from collections import Counter

from sqlalchemy import Connection, func, insert, select

from app.domain.planning.worksheet import InventorySnapshot
from app.store.db import tables
from app.store.db.ids import new_id
from app.store.jobs import jobs, plans
from app.store.jobs.documents import PlanText
from app.store.jobs.plans import PlanRecord


def add(
    connection: Connection,
    job_id: str,
    problem: str,
    basis: InventorySnapshot,
    brief: str,
    plan: PlanText,
) -> str:
    """Returns the plan's id."""
    row_id, moment = new_id("batch"), tables.now()
    unrun = {"attempt": 0, "lost_attempts": 0, "cancel_requested": False}
    row = {"id": row_id, "status": jobs.BATCH, "created_at": moment, "published_at": moment}
    connection.execute(insert(tables.jobs).values(row | unrun))
    jobs.add_problem(connection, row_id, problem, basis, brief)
    return plans.add(connection, row_id, plan, batch_of=job_id)


def of_job(connection: Connection, job_id: str) -> list[PlanRecord]:
    query = plans.RECORDS.where(tables.plans.c.batch_of == job_id)
    rows = connection.execute(query.order_by(tables.plans.c.id)).mappings()
    return [PlanRecord(**row) for row in rows]


def sheets_of_the_others(connection: Connection, plan_id: str) -> Counter[str]:
    """By stock id, what the other batches of this plan's job count on and do not hold yet."""
    own, other, patterns = tables.plans.alias(), tables.plans, tables.patterns
    query = (
        select(patterns.c.stock_id, func.sum(patterns.c.sheets))
        .join(other, other.c.id == patterns.c.plan_id)
        .join(own, own.c.batch_of == other.c.batch_of)
        .where(own.c.id == plan_id, other.c.id != plan_id, other.c.state == "proposed")
        .group_by(patterns.c.stock_id)
    )
    return Counter({stock_id: int(sheets) for stock_id, sheets in connection.execute(query)})
