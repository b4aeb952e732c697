"""The rows of a list that the inventory has already, and storing a list that has such rows."""

from collections import defaultdict, deque
from collections.abc import Hashable, Iterator, Sequence
from itertools import product
from typing import Any, TypeVar

from sqlalchemy import Connection

from app.domain.inventory.stock import (
    Leftover,
    LeftoverChange,
    NewLeftover,
    NewPlate,
    Plate,
    PlateChange,
    Receipt,
)
from app.formats.lists.reading import (
    InStock,
    LeftoverSheet,
    ListedLeftover,
    ListedPlate,
    PlateSheet,
)
from app.planning.idempotency import remember
from app.planning.imports.options import Existing
from app.planning.inventory import leftovers, plates
from app.planning.inventory.materials import place, usable
from app.planning.service import Service
from app.store.inventory import leftovers as stored_leftovers
from app.store.inventory import materials as stored_materials
from app.store.inventory import plates as stored_plates

S = TypeVar("S", Plate, Leftover)
PlateRow = ListedPlate | NewPlate
LeftoverRow = ListedLeftover | NewLeftover

_NOTE = "Imported list"
# How a field of a row may agree with a record's, the surest first.
_AGREEING = ("equal", "not in the row", "not in the record")


def mark(service: Service, listed: PlateSheet | LeftoverSheet) -> None:
    with service.database.read() as connection:
        if isinstance(listed, PlateSheet):
            listed.in_stock = [
                InStock(row=listed.items[at].row, id=p.id, quantity=p.quantity, reserved=p.reserved)
                for at, p in _plates_of(connection, listed.items).items()
            ]
        else:
            listed.in_stock = [
                InStock(row=listed.items[at].row, id=p.id, reserved=int(p.state == "reserved"))
                for at, p in _pieces_of(connection, listed.items).items()
            ]


def merge_plates(service: Service, new: Sequence[NewPlate], existing: Existing) -> list[Plate]:
    with service.database.write_inventory() as connection:
        usable(connection, [(place(at, True), plate.material) for at, plate in enumerate(new)])
        merged = {
            at: _merged(connection, old, new[at], existing)
            for at, old in _plates_of(connection, new).items()
            if existing == "update" or not old.defects  # a flawed sheet takes no delivery
        }
        added = iter(plates.add(connection, [p for at, p in enumerate(new) if at not in merged]))
        return remember(
            service, connection, [merged.get(n) or next(added) for n in range(len(new))]
        )


def merge_leftovers(service: Service, new: Sequence[NewLeftover]) -> list[Leftover]:
    with service.database.write_inventory() as connection:
        usable(connection, [(place(at, True), piece.material) for at, piece in enumerate(new)])
        merged = {
            at: leftovers.correct(connection, old, LeftoverChange(**_stated(new[at], old)))
            for at, old in _pieces_of(connection, new).items()
        }
        added = iter(leftovers.add(connection, [p for at, p in enumerate(new) if at not in merged]))
        return remember(
            service, connection, [merged.get(n) or next(added) for n in range(len(new))]
        )


def _merged(connection: Connection, old: Plate, row: NewPlate, existing: Existing) -> Plate:
    stated = _stated(row, old, "name", "cost", *["quantity"] * (existing == "update"))
    plate = plates.correct(connection, old, PlateChange(**stated, note=_NOTE))
    if existing == "add" and row.quantity and plate.quantity is not None:
        return plates.take_in(connection, plate, Receipt(quantity=row.quantity, note=_NOTE))
    return plate


def _stated(row: NewPlate | NewLeftover, old: Plate | Leftover, *more: str) -> dict[str, Any]:
    """An empty cell changes nothing, and neither does a row's number replace a record's key."""
    fields = {"location", *more, *["reference"] * (old.reference is None)}
    return row.model_dump(include=fields, exclude_none=True)


def _plates_of(connection: Connection, rows: Sequence[PlateRow]) -> dict[int, Plate]:
    kept = [p for code in _codes(rows) for p in stored_plates.of_material(connection, code)]
    live = [plate for plate in kept if not plate.retired]
    passes = [{"reference": "given"}]
    passes += [{"location": how, **name} for name in ({"name": "equal"}, {}) for how in _AGREEING]
    turning = _without_grain(connection, rows)
    sound, flawed = [p for p in live if not p.defects], [p for p in live if p.defects]
    found = _paired(dict(enumerate(rows)), sound, passes, turning)
    single = {at: row for at, row in enumerate(rows) if at not in found and row.quantity == 1}
    found |= _paired(single, flawed, passes, turning)
    return dict(sorted(found.items()))


def _pieces_of(connection: Connection, rows: Sequence[LeftoverRow]) -> dict[int, Leftover]:
    rack = [piece for code in _codes(rows) for piece in stored_leftovers.on_rack(connection, code)]
    passes = [{"reference": "given"}, {"reference": "the code"}]
    passes += [{"reference": a, "location": b} for a, b in product(_AGREEING, repeat=2)]
    turning = _without_grain(connection, rows)
    return dict(sorted(_paired(dict(enumerate(rows)), rack, passes, turning).items()))


def _codes(rows: Sequence[PlateRow | LeftoverRow]) -> set[str]:
    return {row.material for row in rows if row.material}


def _without_grain(connection: Connection, rows: Sequence[PlateRow | LeftoverRow]) -> set[str]:
    known = stored_materials.find(connection, _codes(rows))
    return {code for code, material in known.items() if not material.has_grain}


def _paired(
    rows: dict[int, Any], stock: Sequence[S], passes: Sequence[dict[str, str]], turning: set[str]
) -> dict[int, S]:
    """Each row with a record of its own, of its material and size, that agrees in some pass.

    Of the materials in `turning`, a size may be written either way round; as written goes first.
    """
    found: dict[int, S] = {}
    for either_way, agreeing in product([set(), turning] if turning else [turning], passes):
        taken = {record.id for record in found.values()}
        free: defaultdict[Hashable, deque[S]] = defaultdict(deque)
        for record in stock:
            if record.id not in taken:
                free[tuple(_key(record, agreeing, either_way, "record"))].append(record)
        for at, row in rows.items() if free else ():
            if at not in found and (
                records := free.get(tuple(_key(row, agreeing, either_way, "row")))
            ):
                found[at] = records.popleft()
    return found


def _key(thing: Any, agreeing: dict[str, str], turning: set[str], side: str) -> Iterator[Hashable]:
    """Equal for a row and a record that agree. One that cannot has its side in it."""
    is_turned = getattr(thing, "grain", None) == "along_width"
    if thing.material in turning:
        is_turned = thing.width > thing.length
    yield thing.material
    yield (thing.width, thing.length) if is_turned else (thing.length, thing.width)
    for field, how in agreeing.items():
        value = getattr(thing, "code" if (how, side) == ("the code", "record") else field)
        if how.startswith("not in"):
            yield (side,) if value and how.endswith(side) else None
        else:
            yield value.casefold() if value else None if how == "equal" else (side,)
