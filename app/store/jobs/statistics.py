"""What the metrics read about jobs and workers."""

from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, func, select

from app.store.db.tables import jobs, now, workers
from app.store.jobs.jobs import OPEN


class Backlog(NamedTuple):
    jobs: int
    first_id: str
    since: datetime


class EndedJob(NamedTuple):
    id: str
    status: str
    error_code: str | None
    lost_attempts: int
    objective: float | None
    bound: float | None
    created_at: datetime
    started_at: datetime | None
    finished_at: datetime


def backlogs(connection: Connection) -> dict[str, Backlog]:
    """For `queued` and `running`, if there are any."""
    figures = func.count(), func.min(jobs.c.id), func.min(jobs.c.created_at)
    query = select(jobs.c.status, *figures).where(jobs.c.status.in_(OPEN)).group_by(jobs.c.status)
    return {row[0]: Backlog._make(row[1:]) for row in connection.execute(query)}


def ended_jobs(connection: Connection, first_id: str, since: datetime) -> Iterator[EndedJob]:
    query = select(*(jobs.c[name] for name in EndedJob._fields))
    rows = connection.execute(query.where(jobs.c.id >= first_id, jobs.c.finished_at >= since))
    return (EndedJob(*row) for row in rows)


def warm_workers(connection: Connection) -> int:
    return connection.scalar(select(func.count()).where(workers.c.lease_until > now())) or 0
