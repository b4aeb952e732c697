"""Lists, newest first. A cursor is the last id seen, so new rows never shift a page."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, Generic, TypeVar

from sqlalchemy import Column, Connection, Select

from app.store.ids import is_id

T = TypeVar("T")

_UNTIL = "%Y%m%d%H%M%S%f"


@dataclass(frozen=True)
class Window:
    """Which page is wanted."""

    cursor: str | None = None
    limit: int = 50
    updated_since: datetime | None = None
    updated_until: datetime | None = None
    """The same for all pages of one reading, so that none shows a change later than one that an
    earlier page has missed."""


@dataclass(frozen=True)
class Page(Generic[T]):
    items: list[T]
    next: str | None


def fetch_page(
    connection: Connection,
    query: "Select[*tuple[Any, ...]]",
    id_column: Column[str],
    window: Window,
    record: Callable[..., T],
) -> Page[T]:
    """`record` is called with each row's columns by name."""
    if window.cursor is not None:
        query = query.where(id_column < window.cursor)
    columns = id_column.table.c
    changed_at = columns.updated_at if "updated_at" in columns else columns.created_at
    if window.updated_since is not None:
        query = query.where(changed_at >= window.updated_since)
    if window.updated_until is not None:
        query = query.where(changed_at <= window.updated_until)
    query = query.order_by(id_column.desc()).limit(window.limit + 1)
    rows = connection.execute(query).mappings().all()
    shown = rows[: window.limit]
    cursor = _cursor(shown[-1][id_column], window) if len(rows) > window.limit else None
    return Page([record(**row) for row in shown], cursor)


def read_cursor(text: str) -> tuple[str, datetime | None]:
    """The last id seen, and the reading's `updated_until`. Raises ValueError."""
    last_id, dot, until = text.partition(".")
    if not is_id(last_id):
        raise ValueError(text)
    return last_id, datetime.strptime(until, _UNTIL).replace(tzinfo=UTC) if dot else None


def _cursor(last_id: str, window: Window) -> str:
    return f"{last_id}.{window.updated_until:{_UNTIL}}" if window.updated_until else last_id
