"""What the queries on materials, plates, leftovers and orders have in common."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from sqlalchemy import (
    Column,
    ColumnElement,
    Connection,
    RowMapping,
    Table,
    insert,
    or_,
    select,
    update,
)

from app.store.db.clock import stamp
from app.store.db.ids import is_id, new_id

Values = Mapping[str, Any]

_BATCH = 5000  # both databases limit the parameters of one statement


def add(connection: Connection, table: Table, kind: str, rows: Sequence[Values]) -> list[Values]:
    """The rows as stored."""
    moment = stamp(connection)
    start = {"version": 1, "created_at": moment, "updated_at": moment}
    stored: list[Values] = [{"id": new_id(kind), **start, **row} for row in rows]
    if stored:
        connection.execute(insert(table), stored)
    return stored


def change(connection: Connection, table: Table, ids: Iterable[str], values: Values) -> None:
    for batch in _batches(ids):
        rows = update(table).where(table.c.id.in_(batch))
        moment = stamp(connection)
        connection.execute(rows.values(version=table.c.version + 1, updated_at=moment, **values))


def by_id(connection: Connection, table: Table, ids: Iterable[str]) -> Iterator[RowMapping]:
    return having(connection, table.c.id, filter(is_id, ids))


def having(
    connection: Connection, column: Column[str], keys: Iterable[str]
) -> Iterator[RowMapping]:
    for batch in _batches(keys):
        yield from connection.execute(select(column.table).where(column.in_(batch))).mappings()


def matching(table: Table, **wanted: object) -> list[ColumnElement[bool]]:
    """A condition for each filter that is set."""
    return [table.c[name] == value for name, value in wanted.items() if value is not None]


def containing(text: str, *columns: Column[str]) -> ColumnElement[bool]:
    """Whether one of the columns holds the text, in upper or lower case."""
    pattern = in_any_case(text)
    return or_(*(column.regexp_match(pattern) for column in columns))


def in_any_case(text: str) -> str:
    """A pattern. ILIKE knows only ASCII's cases on SQLite, and on PostgreSQL in the C locale."""
    cases = (sorted({letter, letter.lower(), letter.upper()}) for letter in text)
    return "".join(f"(?:{'|'.join(map(re.escape, each))})" for each in cases)


def _batches(keys: Iterable[str]) -> Iterator[list[str]]:
    distinct = list(dict.fromkeys(keys))
    for start in range(0, len(distinct), _BATCH):
        yield distinct[start : start + _BATCH]
