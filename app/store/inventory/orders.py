"""Orders and their lines."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date

from sqlalchemy import (
    ColumnElement,
    Connection,
    Exists,
    Select,
    bindparam,
    delete,
    insert,
    select,
    update,
)

from app.domain.inventory.order import Line, NewLine, NewOrder, Order, OrderMatch, OrderState
from app.store.db import records
from app.store.db.clock import stamp
from app.store.db.paging import Page, Window, fetch_page
from app.store.db.records import Values
from app.store.db.tables import order_lines, orders, plans, problem_orders
from app.store.inventory import holds, materials
from app.store.inventory.holds import Held


def add(connection: Connection, new: Sequence[NewOrder]) -> list[Order]:
    start = {"state": "open", "revision": 1}
    heads = [
        start
        | order.model_dump(exclude={"parts"})
        | {"matches": [match.model_dump() | {"cut": 0} for match in order.matches]}
        for order in new
    ]
    stored = records.add(connection, orders, "order", heads)
    lines = [
        dict(
            line.model_dump(), order_id=head["id"], line=number, key=str(number), cut=0, extra_cut=0
        )
        for head, order in zip(stored, new, strict=True)
        for number, line in enumerate(order.parts, 1)
    ]
    connection.execute(insert(order_lines), lines)
    return _with_lines(connection, stored)


def change(
    connection: Connection,
    ids: Iterable[str],
    matches: Sequence[OrderMatch] | None = None,
    **values: object,
) -> None:
    if matches is not None:
        values["matches"] = [match.model_dump(exclude={"open", "held"}) for match in matches]
    records.change(connection, orders, ids, values)


def replace_lines(connection: Connection, order_id: str, lines: Sequence[Line]) -> None:
    fields = {*NewLine.model_fields, "line"}
    rows = [
        dict(line.model_dump(include=fields), order_id=order_id, key=line.key, **_cut(line))
        for line in lines
    ]
    connection.execute(delete(order_lines).where(order_lines.c.order_id == order_id))
    connection.execute(insert(order_lines), rows)


def store_cut(connection: Connection, order_id: str, lines: Sequence[Line]) -> None:
    row = update(order_lines).where(
        order_lines.c.order_id == order_id, order_lines.c.line == bindparam("number")
    )
    connection.execute(row, [{"number": line.line, **_cut(line)} for line in lines])


def find(connection: Connection, ids: Iterable[str]) -> dict[str, Order]:
    heads = [dict(row) for row in records.by_id(connection, orders, ids)]
    return {order.id: order for order in _with_lines(connection, heads)}


def page(
    connection: Connection,
    window: Window,
    material: str | None = None,
    due_from: date | None = None,
    due_to: date | None = None,
    search: str | None = None,
    by_due: bool = False,
    **wanted: object,
) -> Page[Order]:
    query = select(orders).where(*records.matching(orders, **wanted))
    if material is not None:
        query = query.where(_has_lines_of(material))
    if due_from is not None:
        query = query.where(orders.c.due >= due_from)
    if due_to is not None:
        query = query.where(orders.c.due <= due_to)
    for word in (search or "").split():
        query = query.where(mentions(word))
    day = orders.c.due if by_due else None
    heads: Page[Values] = fetch_page(connection, query, orders.c.id, window, dict, day)
    return Page(_with_lines(connection, heads.items), heads.next)


def states_by_reference(connection: Connection, reference: str) -> dict[str, OrderState]:
    """By id, newest first."""
    query = select(orders.c.id, orders.c.state).where(orders.c.reference == reference)
    return {row.id: row.state for row in connection.execute(query.order_by(orders.c.id.desc()))}


def plans_of(order_id: str) -> "Select[str]":
    """The ids of the plans that were made for it."""
    its_problems = select(problem_orders.c.problem_id).where(problem_orders.c.order_id == order_id)
    return select(plans.c.id).where(plans.c.problem_id.in_(its_problems))


def touch_all_of(connection: Connection, material: str) -> None:
    """Their lines show the material's allowances, so they read differently once those change."""
    touched = update(orders).where(_has_lines_of(material))
    connection.execute(touched.values(version=orders.c.version + 1, updated_at=stamp(connection)))


def _has_lines_of(material: str) -> Exists:
    lines = select(order_lines).where(
        order_lines.c.material == material, order_lines.c.order_id == orders.c.id
    )
    return lines.exists()


def mentions(word: str) -> ColumnElement[bool]:
    lines = select(order_lines).where(
        order_lines.c.order_id == orders.c.id,
        records.containing(word, order_lines.c.name, order_lines.c.id),
    )
    head = records.containing(word, orders.c.name, orders.c.customer, orders.c.reference)
    return head | lines.exists()


def _cut(line: Line) -> Values:
    return {"cut": line.cut - line.extra_cut, "extra_cut": line.extra_cut}


def _with_lines(connection: Connection, heads: Sequence[Values]) -> list[Order]:
    lines: defaultdict[str, list[Line]] = defaultdict(list)
    found = records.having(connection, order_lines.c.order_id, (head["id"] for head in heads))
    rows = sorted(found, key=lambda row: row["line"])
    known = materials.find(connection, (row["material"] for row in rows))
    held, holders = holds.of_orders(connection, (h["id"] for h in heads if h["state"] == "planned"))
    for row in rows:
        material, order_id = known[row["material"]], row["order_id"]
        derived = {
            "cut": row["cut"] + row["extra_cut"],
            "held": min(held[Held(order_id, "line", row["key"])], row["quantity"] - row["cut"]),
            "material_oversize": material.oversize,
            "material_premill": material.premill,
        }
        lines[order_id].append(Line.model_validate({**row, **derived}))

    def order(head: Values) -> Order:
        key = head["id"]
        matches = [m | {"held": held[Held(key, "match", m["id"])]} for m in head["matches"]]
        derived = {"parts": lines[key], "matches": matches, "plan_id": holders.get(key)}
        return Order.model_validate({**head, **derived})

    return list(map(order, heads))
