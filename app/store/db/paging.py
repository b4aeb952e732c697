"""Lists, newest first. A cursor is the last id seen, so new rows never shift a page."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, date, datetime
from typing import Any, Generic, TypeVar

from sqlalchemy import Column, ColumnElement, Connection, Select

from app.store.db.ids import is_id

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
    by_day: bool = False
    """Whether the cursor is one of a list by day."""
    cursor_day: date | None = None
    """In a list by day, that of the last row seen; None if it had none."""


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
    by_day: Column[date] | None = None,
) -> Page[T]:
    """`record` is called with each row's columns by name.

    `by_day` lists the earliest first instead, rows without a day last, and equals by age.
    """
    if window.cursor is not None:
        query = query.where(_after_cursor(window, id_column, by_day))
    columns = id_column.table.c
    changed_at = columns.updated_at if "updated_at" in columns else columns.created_at
    if window.updated_since is not None:
        query = query.where(changed_at >= window.updated_since)
    if window.updated_until is not None:
        query = query.where(changed_at <= window.updated_until)
    order = [id_column.desc()] if by_day is None else [by_day.nulls_last(), id_column]
    query = query.order_by(*order).limit(window.limit + 1)
    rows = connection.execute(query).mappings().all()
    shown = rows[: window.limit]
    cursor = _cursor(shown[-1][id_column], window) if len(rows) > window.limit else None
    if cursor and by_day is not None:
        cursor += f"~{shown[-1][by_day] or ''}"
    return Page([record(**row) for row in shown], cursor)


def read_cursor(text: str, limit: int = Window.limit) -> Window:
    """The page that follows. Raises ValueError."""
    position, tilde, day = text.partition("~")
    last_id, dot, until = position.partition(".")
    if not is_id(last_id):
        raise ValueError(text)
    return Window(
        last_id,
        limit,
        updated_until=datetime.strptime(until, _UNTIL).replace(tzinfo=UTC) if dot else None,
        by_day=bool(tilde),
        cursor_day=date.fromisoformat(day) if day else None,
    )


def _after_cursor(
    window: Window, id_column: Column[str], day: Column[date] | None
) -> ColumnElement[bool]:
    if day is None:
        return id_column < window.cursor
    tied = (day == window.cursor_day) & (id_column > window.cursor)
    return tied if window.cursor_day is None else tied | (day > window.cursor_day) | day.is_(None)


def _cursor(last_id: str, window: Window) -> str:
    return f"{last_id}.{window.updated_until:{_UNTIL}}" if window.updated_until else last_id
