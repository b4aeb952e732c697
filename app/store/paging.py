"""Lists, newest first. A cursor is the last id seen, so new rows never shift a page."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from sqlalchemy import Column, Connection, Select

T = TypeVar("T")


@dataclass(frozen=True)
class Window:
    """Which page is wanted."""

    cursor: str | None = None
    limit: int = 50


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
    query = query.order_by(id_column.desc()).limit(window.limit + 1)
    rows = connection.execute(query).mappings().all()
    shown = rows[: window.limit]
    cursor = shown[-1][id_column] if len(rows) > window.limit else None
    return Page([record(**row) for row in shown], cursor)
