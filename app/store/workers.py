"""Which Celery workers are alive and warm."""

from datetime import timedelta

from sqlalchemy import Connection, delete, insert, select

from app.store.tables import now, workers


def check_in(connection: Connection, worker_id: str, lease: timedelta) -> None:
    check_out(connection, worker_id)
    connection.execute(insert(workers).values(id=worker_id, lease_until=now() + lease))


def check_out(connection: Connection, worker_id: str) -> None:
    connection.execute(delete(workers).where(workers.c.id == worker_id))


def any_warm(connection: Connection) -> bool:
    query = select(workers.c.id).where(workers.c.lease_until > now()).limit(1)
    return connection.scalar(query) is not None


def forget_dead(connection: Connection) -> None:
    connection.execute(delete(workers).where(workers.c.lease_until < now()))
