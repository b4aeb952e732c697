"""Lists into the inventory: previews, and imports that store all or none."""

from collections.abc import Callable, Sequence
from typing import Any

from app.domain.errors import Fault
from app.domain.inventory.material import Material
from app.domain.inventory.order import Milling, NewLine, NewOrder, Order
from app.domain.inventory.stock import Leftover, NewLeftover, NewPlate, Plate
from app.domain.units import MILLIMETRES, Unit, show
from app.formats.lists.materials import note_code
from app.formats.lists.parts import add_milling, read_parts
from app.formats.lists.reading import (
    LeftoverSheet,
    Listed,
    ListedMaterial,
    ListFault,
    Options,
    PartList,
    PlateSheet,
    Reading,
)
from app.formats.lists.stock import read_leftovers, read_plates
from app.planning import limits
from app.planning.errors import refuse
from app.planning.imports import in_stock
from app.planning.imports.options import Existing, ImportOptions
from app.planning.imports.remembered import Answered, R
from app.planning.imports.sense import items_of, suits_unit
from app.planning.inventory import leftovers, orders, plates
from app.planning.service import Service
from app.store.inventory import materials

SAME_THICKNESS = 0.9  # mm; a board is often a little thinner than its name says


def read_order(service: Service, raw: bytes, options: ImportOptions) -> Answered[PartList]:
    return Answered(service, "orders", options, lambda o: _matched(service, raw, o, read_parts))


def read_plate_list(service: Service, raw: bytes, options: ImportOptions) -> Answered[PlateSheet]:
    read = Answered(service, "plates", options, lambda o: _matched(service, raw, o, read_plates))
    in_stock.mark(service, read.listed)
    return read


def read_leftover_list(
    service: Service, raw: bytes, options: ImportOptions
) -> Answered[LeftoverSheet]:
    read = Answered(
        service, "leftovers", options, lambda o: _matched(service, raw, o, read_leftovers)
    )
    in_stock.mark(service, read.listed)
    return read


def preview(read: Answered[R], options: ImportOptions) -> R:
    if options.remember:
        read.remember()
    return read.listed


def store_order(
    service: Service, listed: PartList, reference: str | None, name: str | None
) -> Order:
    refuse([*limits.part_types(service.settings, (), len(listed.parts))])
    lines = [NewLine(**fields) for fields in _accepted(listed, listed.parts)]
    return orders.create(service, [NewOrder(reference=reference, name=name, parts=lines)])[0]


def store_plates(service: Service, listed: PlateSheet, existing: Existing) -> list[Plate]:
    new = [NewPlate(**fields) for fields in _accepted(listed, listed.items)]
    if existing != "duplicate":
        return in_stock.merge_plates(service, new, existing)
    _note_doubles(listed)
    return plates.create(service, new, bulk=True)


def store_leftovers(service: Service, listed: LeftoverSheet, existing: Existing) -> list[Leftover]:
    new = [NewLeftover(**fields) for fields in _accepted(listed, listed.items)]
    if existing == "update":
        return in_stock.merge_leftovers(service, new)
    if existing == "duplicate":
        _note_doubles(listed)
    return leftovers.create(service, new, bulk=True)


def _note_doubles(listed: PlateSheet | LeftoverSheet) -> None:
    if listed.in_stock:
        listed.notes.append(
            f"The inventory had {len(listed.in_stock):,} of these already, and now has them "
            "twice. See the option `existing`."
        )


def _boards(listed: Reading) -> Sequence[Listed]:
    return listed.boards if isinstance(listed, PartList) else ()


def _add_allowances(listed: Reading, known: dict[str, Material]) -> None:
    if isinstance(listed, PartList):
        milling = {c: Milling(oversize=m.oversize, premill=m.premill) for c, m in known.items()}
        add_milling(listed, milling)


def _matched(
    service: Service,
    raw: bytes,
    options: ImportOptions,
    read: Callable[[bytes, Options, Unit | None], R],
) -> R:
    """The list with the inventory's codes, and in the unit of those materials."""
    listed: R = read(raw, options, None)
    known = _known(service, listed)
    units = sorted({material.unit for material in known.values()})
    if len(units) > 1:
        cause = f"The list's materials are kept in {' and '.join(units)}. Make a list for each."
        listed.faults.append(ListFault(cause=cause))
    elif units and units[0] != listed.unit:
        listed = read(raw, options, units[0])
        known = _known(service, listed)
    elif not units and not listed.unit_stated and options.usual_unit not in (None, listed.unit):
        usual: R = read(raw, options.model_copy(update={"unit": options.usual_unit}), None)
        if suits_unit(usual, listed):
            listed, usual.unit_stated = usual, False
            listed.notes.append(f"The list names no unit, so its sizes are taken as {usual.unit}.")
    for entry in listed.materials:
        if (material := known.get(entry.code)) is None:
            continue
        note_code(entry, material.code, listed)
        if not _as_thick(entry, listed.unit, material):
            listed.faults.append(
                ListFault(
                    cause=f'The list gives "{entry.code}" a thickness of '
                    f'{show(entry.thickness or 0)}, but "{material.code}" has '
                    f"{show(material.thickness or 0)}. Name another material for it, or ignore "
                    "the thickness column.",
                    option="rename",
                    value=entry.code,
                )
            )
    listed.unknown_materials = sorted({e.code for e in listed.materials} - known.keys())
    codes = {code: material.code for code, material in known.items()}
    _add_allowances(listed, known)
    for item in (*items_of(listed), *_boards(listed)):
        item.material = item.material and codes.get(item.material, item.material)
    if isinstance(listed, PartList) and any(entry.saw for entry in listed.materials):
        listed.notes.append("The parts are planned with your own kerf and trim, not the file's.")
    if _boards(listed):
        listed.notes.append("Its boards are not stored with the order. Import them as plates.")
    for entry in listed.materials:
        entry.code = codes.get(entry.code, entry.code)
    return listed


def _known(service: Service, listed: Reading) -> dict[str, Material]:
    """The material behind each of the list's codes: "Oak" in 18 mm may be kept as "oak-18"."""
    spellings = [(entry, _spellings(entry, listed.unit)) for entry in listed.materials]
    with service.database.read() as connection:
        found = materials.find(connection, (code for _, codes in spellings for code in codes))
    known = {}
    for entry, codes in spellings:
        usable = [found[code] for code in codes if code in found and not found[code].retired]
        usable.sort(key=lambda material: not _as_thick(entry, listed.unit, material))
        if usable:
            known[entry.code] = usable[0]
    return known


def _spellings(entry: ListedMaterial, unit: Unit) -> list[str]:
    codes = [entry.code, *(entry.other_spellings if entry.code == entry.name else ())]
    if entry.name and entry.thickness:
        short = f"{entry.name} {show(entry.thickness)}"
        if entry.code in (entry.name, f"{short} {unit}"):  # else the caller has renamed it
            codes += [f"{short} {unit}", short]
    return codes + ["-".join(code.lower().split()) for code in codes]


def _as_thick(entry: ListedMaterial, unit: Unit, material: Material) -> bool:
    if not entry.thickness or not material.thickness:
        return True
    kept = material.thickness * MILLIMETRES[material.unit]
    return abs(entry.thickness * MILLIMETRES[unit] - kept) <= SAME_THICKNESS


def _accepted(listed: Reading, items: Sequence[Listed]) -> list[dict[str, Any]]:
    """The fields of each item. Refused with every fault that the list has."""
    column = next((column for column in listed.columns if column.field == "material"), None)
    at = {"column": column.column, "header": column.header} if column else {}
    faults = list(listed.faults)
    lacking: set[str | None] = {None, *listed.unknown_materials}
    for item in items:
        if item.material in lacking:
            lacking.discard(item.material)  # named once, at its first row
            cause, option = (
                (f'There is no material "{item.material}" in use. Create or rename it.', "rename")
                if item.material
                else ("No material is named.", "material")
            )
            fault = {"row": item.row, "cause": cause, "option": option}
            faults.append(ListFault.model_validate(fault | at))
    refuse(
        [
            Fault(
                (fault.place,) if fault.place else (),
                fault.cause + fault.advice("the option `{}`".format),
            )
            for fault in faults
        ]
    )
    return [item.model_dump(exclude={"row"}) for item in items]
