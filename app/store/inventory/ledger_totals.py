"""The ledger added up by month and by day, so that a report need not read it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date, timedelta
from typing import Any, NamedTuple

from sqlalchemy import Connection, Select, func, select, union_all
from sqlalchemy.dialects import postgresql, sqlite

from app.domain.inventory.ledger import MovementKind, StockKind
from app.store.db.tables import movement_totals


class Total(NamedTuple):
    quantity: int = 0
    area: float = 0
    part_area: float = 0
    cost: float = 0


class Days(NamedTuple):
    first: date
    stop: date  # not included


Totals = defaultdict[tuple[StockKind, MovementKind], Total]
Rows = Select[*tuple[Any, ...]]
COLUMNS = ("stock_kind", "kind", *Total._fields)  # the ledger has them too


def add(connection: Connection, movements: Iterable[Mapping[Any, Any]]) -> None:
    """Counts in these rows of the ledger, of which there is at least one."""
    sums: defaultdict[tuple[Any, ...], dict[str, float]] = defaultdict(lambda: Total()._asdict())
    for move in movements:
        day = move["created_at"].date()
        for span, first_day in (("month", day.replace(day=1)), ("day", day)):
            total = sums[move["material"], span, first_day, move["stock_kind"], move["kind"]]
            for name in Total._fields:
                total[name] += move[name] or 0
    key_names = movement_totals.primary_key.columns.keys()
    insert = sqlite.insert if connection.dialect.name == "sqlite" else postgresql.insert
    new = insert(movement_totals)
    raised = {name: movement_totals.c[name] + new.excluded[name] for name in Total._fields}
    connection.execute(
        new.on_conflict_do_update(index_elements=key_names, set_=raised),
        [dict(zip(key_names, key, strict=True)) | total for key, total in sums.items()],
    )


def rows_of(material: str, days: Days) -> Iterator[Rows]:
    """Queries whose rows cover each of these days once."""
    columns = movement_totals.c
    for span, (first, stop) in _spans(days):
        if first < stop:
            yield select(*(columns[name] for name in COLUMNS)).where(
                columns.material == material,
                columns.span == span,
                columns.first_day >= first,
                columns.first_day < stop,
            )


def summed(connection: Connection, queries: Sequence[Rows]) -> Totals:
    found: Totals = defaultdict(Total)
    if not queries:
        return found
    rows = union_all(*queries).subquery().c
    groups = (rows.stock_kind, rows.kind)
    sums = (func.coalesce(func.sum(rows[name]), 0) for name in Total._fields)
    query = select(*groups, *sums).group_by(*groups)
    for stock_kind, kind, quantity, *amounts in connection.execute(query):
        found[stock_kind, kind] = Total(int(quantity), *amounts)
    return found


def _spans(days: Days) -> list[tuple[str, Days]]:
    last_month = days.stop.replace(day=1)
    if days.first >= last_month:
        return [("day", days)]
    first_month = days.first
    while first_month.day != 1:
        first_month += timedelta(days=1)
    return [
        ("day", Days(days.first, first_month)),
        ("month", Days(first_month, last_month)),
        ("day", Days(last_month, days.stop)),
    ]
