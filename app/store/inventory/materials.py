"""Materials, found by their code."""

from collections.abc import Iterable

from sqlalchemy import Connection, delete, insert, select, update

from app.domain.inventory.material import Material
from app.store.db import records
from app.store.db.clock import stamp
from app.store.db.ids import new_id
from app.store.db.paging import Page, Window, fetch_page
from app.store.db.records import Values
from app.store.db.tables import (
    leftovers,
    materials,
    movement_totals,
    movements,
    order_lines,
    orders,
    plates,
)


def add(connection: Connection, values: Values) -> None:
    records.add(connection, materials, "material", [values])


def change(connection: Connection, material: Material, values: Values) -> None:
    records.change(connection, materials, [material.id], values)


def rename(connection: Connection, material: Material, code: str) -> None:
    """Foreign keys point at the code and do not cascade, so all moves over to a copy of the row."""
    old, moment, interim = material.code, stamp(connection), new_id("material")
    row = connection.execute(select(materials).where(materials.c.code == old)).mappings().one()
    connection.execute(insert(materials).values({**row, "id": interim, "code": code}))
    ordered = select(order_lines.c.order_id).where(order_lines.c.material == old)
    for table, rows in (
        (orders, orders.c.id.in_(ordered)),
        (plates, plates.c.material == old),
        (leftovers, leftovers.c.material == old),
    ):
        changed = {"version": table.c.version + 1, "updated_at": moment}
        connection.execute(update(table).where(rows).values(changed))
    for table in (plates, leftovers, order_lines, movements, movement_totals):
        connection.execute(update(table).where(table.c.material == old).values(material=code))
    connection.execute(delete(materials).where(materials.c.code == old))
    records.change(connection, materials, [interim], {"id": material.id})


def codes(connection: Connection) -> list[str]:
    return list(connection.scalars(select(materials.c.code)))


def find(connection: Connection, codes: Iterable[str]) -> dict[str, Material]:
    rows = records.having(connection, materials.c.code, codes)
    return {row["code"]: Material(**row) for row in rows}


def page(connection: Connection, window: Window, **wanted: object) -> Page[Material]:
    query = select(materials).where(*records.matching(materials, **wanted))
    return fetch_page(connection, query, materials.c.id, window, Material)


def has_sizes(connection: Connection, code: str) -> bool:
    """Whether any size was ever stored in this material's unit."""
    return any(
        connection.scalar(select(table.c.material).where(table.c.material == code).limit(1))
        for table in (plates, leftovers, order_lines)
    )
