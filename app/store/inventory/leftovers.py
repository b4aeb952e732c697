"""Leftovers, one row for each physical piece."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, func, select

from app.domain.cutting.defects import turned
from app.domain.cutting.problem import Defect
from app.domain.inventory.stock import ON_RACK, Leftover, LeftoverState
from app.store.db import records
from app.store.db.paging import Page, Window, fetch_page
from app.store.db.records import Values
from app.store.db.tables import leftovers, now

_FEW = 200
_BLANK = dict.fromkeys(("reference", "location", "taken_by", "plan_id", "sheet", "position"))


class Piece(NamedTuple):
    """Just what planning needs, since it reads the whole rack."""

    id: str
    code: str
    length: float
    width: float
    grain: str
    defects: Sequence[Defect]

    @classmethod
    def of(cls, piece: Leftover) -> "Piece":
        return cls(*(getattr(piece, name) for name in cls._fields))

    @property
    def along_grain(self) -> tuple[float, float]:
        """Its sides, the one along the grain first."""
        is_turned = self.grain == "along_width"
        return (self.width, self.length) if is_turned else (self.length, self.width)

    @property
    def defects_along_grain(self) -> list[Defect]:
        """Where they are when the piece lies that way."""
        is_turned = self.grain == "along_width"
        return turned(self.defects, self.length) if is_turned else list(self.defects)


def add(connection: Connection, pieces: Sequence[Values], state: LeftoverState) -> list[Values]:
    """Gives each the next code, and returns the rows. Needs the inventory lock."""
    last = connection.scalar(select(func.max(leftovers.c.serial))) or 0
    on_rack = state in ON_RACK
    common = {**_BLANK, "state": state, "on_rack": on_rack, "racked_at": now() if on_rack else None}
    rows = [
        {**common, **piece, "serial": serial, "code": f"L{serial:05d}"}
        for serial, piece in enumerate(pieces, last + 1)
    ]
    return records.add(connection, leftovers, "leftover", rows)


def change(connection: Connection, ids: Iterable[str], **values: object) -> None:
    if "state" in values:
        values["on_rack"] = values["state"] in ON_RACK
    records.change(connection, leftovers, ids, values)


def find(connection: Connection, ids: Iterable[str]) -> dict[str, Leftover]:
    return {row["id"]: Leftover(**row) for row in records.by_id(connection, leftovers, ids)}


def page(
    connection: Connection,
    window: Window,
    min_length: float | None = None,
    min_width: float | None = None,
    **wanted: object,
) -> Page[Leftover]:
    query = select(leftovers).where(*records.matching(leftovers, **wanted))
    for side, least in ((leftovers.c.length, min_length), (leftovers.c.width, min_width)):
        if least is not None:
            query = query.where(side >= least)
            # Going newest first fills a page soon, unless hardly any piece is so large.
            largest = select(leftovers.c.id).where(side >= least).order_by(side).limit(_FEW)
            if len(ids := connection.scalars(largest).all()) < _FEW:
                query = query.where(leftovers.c.id.in_(ids))
    return fetch_page(connection, query, leftovers.c.id, window, Leftover)


def made_by(connection: Connection, plan_id: str) -> list[Leftover]:
    query = select(leftovers).where(leftovers.c.plan_id == plan_id).order_by(leftovers.c.serial)
    return [Leftover(**row) for row in connection.execute(query).mappings()]


def on_rack(connection: Connection, material: str) -> list[Leftover]:
    """The reserved ones too, oldest first."""
    query = select(leftovers).where(*records.matching(leftovers, material=material, on_rack=True))
    return [Leftover(**r) for r in connection.execute(query.order_by(leftovers.c.id)).mappings()]


def available(connection: Connection, material: str) -> list[Piece]:
    """Oldest first."""
    free = records.matching(leftovers, material=material, on_rack=True, state="available")
    query = select(*(leftovers.c[name] for name in Piece._fields)).where(*free)
    rows = connection.execute(query.order_by(leftovers.c.id))
    return [Piece._make((*facts, [Defect(**one) for one in defects])) for *facts, defects in rows]


def free_since(connection: Connection, material: str, moment: datetime) -> list[Leftover]:
    """The available pieces that were on the rack by then, longest there first."""
    free = records.matching(leftovers, material=material, on_rack=True, state="available")
    query = select(leftovers).where(*free, leftovers.c.racked_at <= moment)
    rows = connection.execute(query.order_by(leftovers.c.racked_at, leftovers.c.serial))
    return [Leftover(**row) for row in rows.mappings()]


def rack_total(connection: Connection, material: str) -> tuple[int, float]:
    """The pieces on the rack, and their area."""
    query = select(func.count(), func.sum(leftovers.c.length * leftovers.c.width))
    on_rack = records.matching(leftovers, material=material, on_rack=True)
    pieces, area = connection.execute(query.where(*on_rack)).one()
    return pieces, area or 0
