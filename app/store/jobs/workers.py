"""Which Celery workers are alive and warm."""

from datetime import timedelta

from sqlalchemy import Connection, delete, func, insert, select

from app.store.db.tables import jobs, now, workers


def check_in(connection: Connection, worker_id: str, lease: timedelta) -> None:
    check_out(connection, worker_id)
    connection.execute(insert(workers).values(id=worker_id, lease_until=now() + lease))


def check_out(connection: Connection, worker_id: str) -> None:
    connection.execute(delete(workers).where(workers.c.id == worker_id))


def any_warm(connection: Connection) -> bool:
    query = select(workers.c.id).where(workers.c.lease_until > now()).limit(1)
    return connection.scalar(query) is not None


def any_idle(connection: Connection) -> bool:
    """Whether there are more warm workers than running jobs."""
    warm = select(func.count()).where(workers.c.lease_until > now()).scalar_subquery()
    running = select(func.count()).where(jobs.c.status == "running").scalar_subquery()
    return bool(connection.scalar(select(warm > running)))


def forget_dead(connection: Connection) -> None:
    connection.execute(delete(workers).where(workers.c.lease_until < now()))
