"""Orders and their lines."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from sqlalchemy import Connection, bindparam, delete, insert, select, update

from app.domain.order import Line, NewLine, NewOrder, Order
from app.store import records
from app.store.paging import Page, Window, fetch_page
from app.store.records import Values
from app.store.tables import order_lines, orders


def add(connection: Connection, new: Sequence[NewOrder]) -> list[Order]:
    start = {"state": "open", "plan_id": None, "revision": 1}
    heads = [start | order.model_dump(exclude={"parts"}) for order in new]
    stored = records.add(connection, orders, "order", heads)
    lines = [
        row
        for head, order in zip(stored, new, strict=True)
        for row in _line_rows(head["id"], order.parts, {})
    ]
    connection.execute(insert(order_lines), lines)
    return _with_lines(connection, stored)


def change(connection: Connection, ids: Iterable[str], **values: object) -> None:
    records.change(connection, orders, ids, values)


def replace_lines(connection: Connection, order: Order, lines: Sequence[NewLine]) -> None:
    """What is cut stays with the line of the same number."""
    cut = {line.line: line.cut for line in order.parts}
    connection.execute(delete(order_lines).where(order_lines.c.order_id == order.id))
    connection.execute(insert(order_lines), _line_rows(order.id, lines, cut))


def count_cut(connection: Connection, order_id: str, by_line: Mapping[int, int]) -> None:
    line = update(order_lines).where(
        order_lines.c.order_id == order_id, order_lines.c.line == bindparam("number")
    )
    connection.execute(
        line.values(cut=order_lines.c.cut + bindparam("parts")),
        [{"number": number, "parts": parts} for number, parts in by_line.items()],
    )


def find(connection: Connection, ids: Iterable[str]) -> dict[str, Order]:
    heads = [dict(row) for row in records.by_id(connection, orders, ids)]
    return {order.id: order for order in _with_lines(connection, heads)}


def page(
    connection: Connection, window: Window, material: str | None = None, **wanted: object
) -> Page[Order]:
    query = select(orders).where(*records.matching(orders, **wanted))
    if material is not None:
        lines = select(order_lines).where(
            order_lines.c.material == material, order_lines.c.order_id == orders.c.id
        )
        query = query.where(lines.exists())
    heads: Page[Values] = fetch_page(connection, query, orders.c.id, window, dict)
    return Page(_with_lines(connection, heads.items), heads.next)


def _line_rows(order_id: str, lines: Sequence[NewLine], cut: Mapping[int, int]) -> list[Values]:
    return [
        dict(line.model_dump(), order_id=order_id, line=number, cut=cut.get(number, 0))
        for number, line in enumerate(lines, 1)
    ]


def _with_lines(connection: Connection, heads: Sequence[Values]) -> list[Order]:
    lines: defaultdict[str, list[Line]] = defaultdict(list)
    rows = records.having(connection, order_lines.c.order_id, (head["id"] for head in heads))
    for row in sorted(rows, key=lambda row: row["line"]):
        lines[row["order_id"]].append(Line(**row))
    return [Order(**head, parts=lines[head["id"]]) for head in heads]
