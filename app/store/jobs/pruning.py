"""Forgets old jobs. A plan that was ever accepted stays, with its job: the ledger names it."""

from datetime import datetime

from sqlalchemy import Select, bindparam, delete, func, select

from app.store.db.database import Database
from app.store.db.tables import jobs, plans, problems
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
            doomed: set[str] = set()
            for table, job_id in ((plans, plans.c.job_id), (jobs, jobs.c.id)):
                gone = delete(table).where(job_id.in_(ids)).returning(table.c.problem_id)
                doomed.update(connection.scalars(gone))
            rows = [{"row": problem_id} for problem_id in doomed]
            connection.execute(delete(problems).where(problems.c.id == bindparam("row")), rows)
        pruned, last = pruned + len(ids), ids[-1]


def _old(before: datetime) -> "Select[str]":
    accepted = select(plans).where(plans.c.job_id == jobs.c.id, plans.c.accepted_at.is_not(None))
    return select(jobs.c.id).where(
        jobs.c.status.not_in(OPEN), jobs.c.finished_at < before, ~accepted.exists()
    )
