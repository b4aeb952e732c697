"""The ledger. Movements are only ever appended; only their material's code can change."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta

from sqlalchemy import ColumnElement, Connection, insert, select

from app.domain.inventory.ledger import Movement, MovementKind
from app.domain.inventory.stock import Leftover, Plate
from app.store.db import records
from app.store.db.clock import stamp
from app.store.db.ids import first_id_at, ids_at
from app.store.db.paging import Page, Window, fetch_page
from app.store.db.tables import movements
from app.store.inventory import ledger_totals
from app.store.inventory.ledger_totals import Days, Totals
from app.store.inventory.orders import plans_of

_ID_SLACK = 2  # seconds; an id holds its movement's time, plus a nanosecond for each row before it


@dataclass(frozen=True)
class Entry:
    """A movement to append."""

    kind: MovementKind
    stock: Plate | Leftover
    quantity: int = 0
    reserved: int = 0
    part_area: float = 0
    cost: float | None = None
    note: str | None = None


@dataclass(frozen=True)
class Period:
    since: datetime | None = None
    until: datetime | None = None  # not included


def append(connection: Connection, entries: Iterable[Entry], plan_id: str | None = None) -> None:
    """Entries that move nothing are left out."""
    moment = stamp(connection)
    ids = ids_at("move", moment)
    rows = [
        {
            "id": next(ids),
            "created_at": moment,
            "kind": entry.kind,
            "material": entry.stock.material,
            "stock_kind": "plate" if isinstance(entry.stock, Plate) else "leftover",
            "stock_id": entry.stock.id,
            "quantity": entry.quantity,
            "reserved": entry.reserved,
            "area": entry.quantity * entry.stock.length * entry.stock.width,
            "part_area": entry.part_area,
            "cost": entry.cost,
            "plan_id": plan_id,
            "note": entry.note,
        }
        for entry in entries
        if entry.quantity or entry.reserved
    ]
    if rows:
        connection.execute(insert(movements), rows)
        ledger_totals.add(connection, rows)


def page(
    connection: Connection,
    window: Window,
    period: Period,
    order_id: str | None = None,
    **wanted: object,
) -> Page[Movement]:
    query = select(movements).where(*records.matching(movements, **wanted), *_within(period))
    query = query.where(*_ids_within(period), *_ids_within(Period(window.updated_since)))
    if order_id is not None:
        query = query.where(movements.c.plan_id.in_(plans_of(order_id)))
    return fetch_page(connection, query, movements.c.id, window, Movement)


def totals(connection: Connection, material: str, period: Period) -> Totals:
    """Whole days are already added up, so at most two days' movements are read."""
    days, ends = _whole_days(period)
    queries = list(ledger_totals.rows_of(material, days)) if days else []
    for end in ends:
        query = select(*(movements.c[name] for name in ledger_totals.COLUMNS))
        queries.append(
            query.where(movements.c.material == material, *_within(end), *_ids_within(end))
        )
    return ledger_totals.summed(connection, queries)


def _whole_days(period: Period) -> tuple[Days | None, list[Period]]:
    """The period's whole days in UTC, and what it has before and after them."""
    since, until = (moment and moment.astimezone(UTC) for moment in (period.since, period.until))
    first, stop = since.date() if since else date.min, until.date() if until else date.max
    if first >= stop:
        return None, [period]
    ends = [Period(_midnight(stop), until)] if until else []
    if since and since > _midnight(first):
        first += timedelta(days=1)
        ends.append(Period(since, _midnight(first)))
    return Days(first, stop), ends


def _midnight(day: date) -> datetime:
    return datetime.combine(day, time.min, UTC)


def _within(period: Period) -> list[ColumnElement[bool]]:
    conditions = []
    if period.since is not None:
        conditions.append(movements.c.created_at >= period.since)
    if period.until is not None:
        conditions.append(movements.c.created_at < period.until)
    return conditions


def _ids_within(period: Period) -> list[ColumnElement[bool]]:
    """A little more than the period. Every index of the list ends in the id, so this is a seek."""
    conditions = []
    if period.since is not None:
        conditions.append(movements.c.id >= first_id_at("move", period.since, -_ID_SLACK))
    if period.until is not None:
        conditions.append(movements.c.id < first_id_at("move", period.until, _ID_SLACK))
    return conditions
