"""What was answered about a list, by the digest of its row of headers."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from sqlalchemy import Connection, RowMapping, delete, select
from sqlalchemy.dialects import postgresql, sqlite

from app.store.db import records
from app.store.db.clock import stamp
from app.store.db.ids import new_id
from app.store.db.paging import Page, Window, fetch_page
from app.store.db.records import Values
from app.store.db.tables import list_answers

T = TypeVar("T")


def put(
    connection: Connection, digest: str, kind: str, headers: Sequence[str], options: Values
) -> None:
    insert = sqlite.insert if connection.dialect.name == "sqlite" else postgresql.insert
    moment = stamp(connection)
    latest = {"headers": headers, "options": options, "updated_at": moment}
    row = insert(list_answers).values(
        id=new_id("answers"), digest=digest, kind=kind, created_at=moment, **latest
    )
    connection.execute(row.on_conflict_do_update(index_elements=["digest"], set_=latest))


def find(connection: Connection, digest: str) -> RowMapping | None:
    return next(records.having(connection, list_answers.c.digest, [digest]), None)


def options_of(connection: Connection, kind: str) -> list[dict[str, Any]]:
    """The latest first."""
    query = select(list_answers.c.options).where(list_answers.c.kind == kind)
    return list(connection.scalars(query.order_by(list_answers.c.updated_at.desc())))


def page(
    connection: Connection, window: Window, record: Callable[..., T], **wanted: object
) -> Page[T]:
    query = select(list_answers).where(*records.matching(list_answers, **wanted))
    return fetch_page(connection, query, list_answers.c.id, window, record)


def remove(connection: Connection, answers_id: str) -> RowMapping | None:
    """The row that is gone, if there was one."""
    rows = list(records.by_id(connection, list_answers, [answers_id]))
    if rows:
        connection.execute(delete(list_answers).where(list_answers.c.id == answers_id))
    return next(iter(rows), None)
