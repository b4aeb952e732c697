"""Plates. Their quantities change only together with the ledger."""

from collections.abc import Iterable, Sequence

from sqlalchemy import Connection, select

from app.domain.inventory.stock import NewPlate, Plate
from app.store.db import records
from app.store.db.paging import Page, Window, fetch_page
from app.store.db.tables import plates


def add(connection: Connection, new: Sequence[NewPlate]) -> list[Plate]:
    rows = [dict(plate.model_dump(), reserved=0, retired=False) for plate in new]
    return [Plate(**row) for row in records.add(connection, plates, "plate", rows)]


def change(connection: Connection, plate_id: str, **values: object) -> None:
    records.change(connection, plates, [plate_id], values)


def find(connection: Connection, ids: Iterable[str]) -> dict[str, Plate]:
    return {row["id"]: Plate(**row) for row in records.by_id(connection, plates, ids)}


def page(connection: Connection, window: Window, **wanted: object) -> Page[Plate]:
    query = select(plates).where(*records.matching(plates, **wanted))
    return fetch_page(connection, query, plates.c.id, window, Plate)


def of_material(connection: Connection, code: str) -> list[Plate]:
    """The retired ones too, oldest first."""
    query = select(plates).where(plates.c.material == code).order_by(plates.c.id)
    return [Plate(**row) for row in connection.execute(query).mappings()]
