"""Forgets old jobs. A plan that was ever accepted stays, with its job: the ledger names it."""

from datetime import datetime

from sqlalchemy import Select, bindparam, delete, func, or_, select

from app.store.db.database import Database
from app.store.db.tables import jobs, plans
from app.store.jobs.jobs import OPEN

_BATCH = 100  # the inventory waits while one batch is deleted


def count_old_jobs(database: Database, before: datetime) -> int:
    with database.read() as connection:
        return connection.scalar(select(func.count()).select_from(_old(before).subquery())) or 0


def prune_jobs(database: Database, before: datetime) -> int:
    """Delete jobs that ended before that time, with their problems and plans. Returns how many."""
    pruned, last = 0, ""
    while True:
        # Under the inventory's lock, no plan can be accepted between the choice and the deletion.
        with database.write_inventory() as connection:
            batch = _old(before).where(jobs.c.id > last).order_by(jobs.c.id).limit(_BATCH)
            ids = connection.scalars(batch).all()
            if not ids:
                return pruned
            theirs = or_(plans.c.job_id.in_(ids), plans.c.batch_of.in_(ids))
            rows = connection.scalars(delete(plans).where(theirs).returning(plans.c.job_id)).all()
            doomed = [{"row": row} for row in {*ids, *rows}]  # each batch has one of its own
            connection.execute(delete(jobs).where(jobs.c.id == bindparam("row")), doomed)
        pruned, last = pruned + len(ids), ids[-1]


def _old(before: datetime) -> "Select[str]":
    its_own = or_(plans.c.job_id == jobs.c.id, plans.c.batch_of == jobs.c.id)
    accepted = select(plans).where(its_own, plans.c.accepted_at.is_not(None))
    return select(jobs.c.id).where(
        jobs.c.status.not_in(OPEN), jobs.c.finished_at < before, ~accepted.exists()
    )
