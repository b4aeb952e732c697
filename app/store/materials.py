"""Materials, found by their code."""

from collections.abc import Iterable

from sqlalchemy import Connection, select

from app.domain.material import Material
from app.store import records
from app.store.paging import Page, Window, fetch_page
from app.store.records import Values
from app.store.tables import leftovers, materials, order_lines, plates


def add(connection: Connection, values: Values) -> None:
    records.add(connection, materials, "material", [values])


def change(connection: Connection, material: Material, values: Values) -> None:
    records.change(connection, materials, [material.id], values)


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
