"""Keeping the rack."""

from collections.abc import Sequence

from sqlalchemy import Connection

from app.domain.inventory.stock import Leftover, LeftoverChange, NewLeftover
from app.domain.wording import WITHDRAW
from app.planning.errors import Conflict, NotFound, refuse
from app.planning.idempotency import once, remember
from app.planning.inventory.defects import stray_defects
from app.planning.inventory.materials import place, usable
from app.planning.service import Service
from app.planning.versions import Expected, check_version
from app.store.db.paging import Page, Window
from app.store.inventory import ledger, leftovers
from app.store.inventory.ledger import Entry


@once
def create(service: Service, new: Sequence[NewLeftover], *, bulk: bool = False) -> list[Leftover]:
    refuse(f for i, piece in enumerate(new) for f in stray_defects(piece, place(i, bulk)))
    with service.database.write_inventory() as connection:
        usable(connection, [(place(i, bulk), piece.material) for i, piece in enumerate(new)])
        return remember(service, connection, add(connection, new))


def add(connection: Connection, new: Sequence[NewLeftover]) -> list[Leftover]:
    """Needs the inventory lock."""
    rows = leftovers.add(connection, [piece.model_dump() for piece in new], "available")
    stored = [Leftover(**row) for row in rows]
    ledger.append(connection, (Entry("receipt", piece, 1) for piece in stored))
    return stored


def get(service: Service, leftover_id: str) -> Leftover:
    with service.database.read() as connection:
        return _existing(connection, leftover_id)


def page(
    service: Service,
    window: Window,
    min_length: float | None = None,
    min_width: float | None = None,
    **wanted: object,
) -> Page[Leftover]:
    with service.database.read() as connection:
        return leftovers.page(connection, window, min_length, min_width, **wanted)


def change(
    service: Service, leftover_id: str, wanted: LeftoverChange, expected: Expected = None
) -> Leftover:
    """Location and reference matter to no plan, so they may change in any state."""
    with service.database.write_inventory() as connection:
        old = _existing(connection, leftover_id)
        check_version(old, expected)
        return correct(connection, old, wanted)


def correct(connection: Connection, old: Leftover, wanted: LeftoverChange) -> Leftover:
    """Needs the inventory lock."""
    values = wanted.model_dump(exclude_unset=True, exclude={"note"})
    new = old.model_copy(update={name: getattr(wanted, name) for name in values})
    if new == old:
        return old
    resized = (new.length, new.width) != (old.length, old.width)
    if resized or new.grain != old.grain:
        _must_be_available(old, "its size and grain cannot change")
    if new.defects != old.defects:
        _must_be_available(old, "its defects cannot change")
    refuse(stray_defects(new))
    leftovers.change(connection, [old.id], **values)
    if resized:
        steps = [(old, -1), (new, 1)]
        ledger.append(connection, (Entry("correction", *s, note=wanted.note) for s in steps))
    return _existing(connection, old.id)


def scrap(
    service: Service, leftover_id: str, note: str | None, expected: Expected = None
) -> Leftover:
    with service.database.write_inventory() as connection:
        piece = _existing(connection, leftover_id)
        check_version(piece, expected)
        write_off(connection, piece, note)
        return _existing(connection, leftover_id)


def write_off(connection: Connection, piece: Leftover, note: str | None) -> None:
    """Needs the inventory lock."""
    if piece.state != "scrapped":
        _must_be_available(piece, "it cannot be scrapped")
        leftovers.change(connection, [piece.id], state="scrapped")
        ledger.append(connection, [Entry("scrapping", piece, -1, note=note)])


def standing(piece: Leftover) -> str:
    """The start of a sentence that says where this piece is."""
    by = {"expected": " from an accepted plan", "reserved": " by an accepted plan"}
    return f"Leftover {piece.code} is {piece.state}{by.get(piece.state, '')}"


def _existing(connection: Connection, leftover_id: str) -> Leftover:
    piece = leftovers.find(connection, [leftover_id]).get(leftover_id)
    if piece is None:
        raise NotFound("leftover", leftover_id)
    return piece


def _must_be_available(piece: Leftover, consequence: str) -> None:
    cause = f"{standing(piece)}, so {consequence}."
    if piece.state in ("reserved", "expected"):
        cause += f" Complete or {WITHDRAW} that plan first."
        raise Conflict.over("in_use", "leftover", piece.id, cause)
    if piece.state != "available":
        raise Conflict.over("wrong_state", "leftover", piece.id, cause)
