"""What requests with an idempotency key have made, kept for their repeats."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, delete, select
from sqlalchemy.dialects import postgresql, sqlite

from app.store.db.tables import answers, now

_FORGOTTEN_AT_ONCE = 1000  # keeps the transaction short


class Answer(NamedTuple):
    fingerprint: str
    """Of the request."""
    document: str


def find(connection: Connection, key: str) -> Answer | None:
    query = select(answers.c.fingerprint, answers.c.document).where(answers.c.key == key)
    row = connection.execute(query).first()
    return Answer(*row) if row else None


def add(connection: Connection, key: str, answer: Answer) -> bool:
    """False if the key is taken. If another transaction is taking it, this waits for its end."""
    insert = sqlite.insert if connection.dialect.name == "sqlite" else postgresql.insert
    row = insert(answers).values(key=key, created_at=now(), **answer._asdict())
    return connection.scalar(row.on_conflict_do_nothing().returning(answers.c.key)) is not None


def forget(connection: Connection, before: datetime) -> int:
    """Delete some of the old ones, and say how many."""
    old = select(answers.c.key).where(answers.c.created_at < before).limit(_FORGOTTEN_AT_ONCE)
    return connection.execute(delete(answers).where(answers.c.key.in_(old))).rowcount
