"""How many parts of each line, and blocks of each match, an accepted plan holds."""

from collections import Counter
from collections.abc import Iterable
from typing import Literal, NamedTuple

from sqlalchemy import Connection, delete, insert

from app.store.db import records
from app.store.db.tables import holds


class Held(NamedTuple):
    order_id: str
    kind: Literal["line", "match"]
    key: str  # a line's key, or a match's id


def add(connection: Connection, plan_id: str, held: Counter[Held]) -> None:
    rows = [{"plan_id": plan_id, "quantity": n, **one._asdict()} for one, n in held.items() if n]
    if rows:
        connection.execute(insert(holds), rows)


def lower(connection: Connection, plan_id: str, by: Counter[Held]) -> None:
    columns = holds.c.order_id, holds.c.kind, holds.c.key, holds.c.quantity
    rows = connection.execute(delete(holds).where(holds.c.plan_id == plan_id).returning(*columns))
    add(connection, plan_id, Counter({Held(*row[:3]): row.quantity for row in rows}) - by)


def of_orders(connection: Connection, ids: Iterable[str]) -> tuple[Counter[Held], dict[str, str]]:
    """What all plans hold together, and by order id a plan that holds some of it."""
    held, holders = Counter[Held](), {}
    for row in records.having(connection, holds.c.order_id, ids):
        held[Held(row["order_id"], row["kind"], row["key"])] += row["quantity"]
        holders[row["order_id"]] = row["plan_id"]
    return held, holders
