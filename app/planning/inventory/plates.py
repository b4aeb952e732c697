"""Keeping plates."""

from collections.abc import Sequence

from sqlalchemy import Connection

from app.domain.errors import Fault
from app.domain.inputs import LARGEST_QUANTITY
from app.domain.inventory.material import Material, NewMaterial
from app.domain.inventory.naming import plate_title, subject
from app.domain.inventory.stock import NewPlate, Plate, PlateChange, Receipt, StockedMaterial
from app.domain.wording import WITHDRAW
from app.planning.errors import Conflict, Invalid, NotFound, refuse
from app.planning.idempotency import once, remember
from app.planning.inventory import materials
from app.planning.inventory.defects import plate_defect_faults
from app.planning.inventory.materials import place, usable
from app.planning.service import Service
from app.planning.versions import Expected, check_version
from app.store.db.paging import Page, Window
from app.store.inventory import ledger, plates
from app.store.inventory.ledger import Entry


@once
def create(service: Service, new: Sequence[NewPlate], *, bulk: bool = False) -> list[Plate]:
    refuse(f for i, plate in enumerate(new) for f in plate_defect_faults(plate, place(i, bulk)))
    with service.database.write_inventory() as connection:
        usable(connection, [(place(i, bulk), plate.material) for i, plate in enumerate(new)])
        return remember(service, connection, add(connection, new))


@once
def create_with_material(service: Service, new: StockedMaterial) -> Material:
    """The material and its first plates, or nothing."""
    given = {name: getattr(new, name) for name in new.model_fields_set - {"plates"}}
    with service.database.write_inventory() as connection:
        material = materials.add(connection, NewMaterial(**given))
        add(connection, [NewPlate(material=new.code, **dict(plate)) for plate in new.plates])
        return remember(service, connection, material)


def add(connection: Connection, new: Sequence[NewPlate]) -> list[Plate]:
    """Needs the inventory lock."""
    stored = plates.add(connection, new)
    ledger.append(connection, (Entry("receipt", p, p.quantity or 0) for p in stored))
    return stored


def get(service: Service, plate_id: str) -> Plate:
    with service.database.read() as connection:
        return _existing(connection, plate_id)


def page(service: Service, window: Window, **wanted: object) -> Page[Plate]:
    with service.database.read() as connection:
        return plates.page(connection, window, **wanted)


def change(
    service: Service, plate_id: str, wanted: PlateChange, expected: Expected = None
) -> Plate:
    with service.database.write_inventory() as connection:
        old = _in_use(connection, plate_id)
        check_version(old, expected)
        return correct(connection, old, wanted)


def correct(connection: Connection, old: Plate, wanted: PlateChange) -> Plate:
    """Needs the inventory lock."""
    values = wanted.model_dump(exclude_unset=True, exclude={"note"})
    new = old.model_copy(update={name: getattr(wanted, name) for name in values})
    if new == old:
        return old
    refuse(plate_defect_faults(new, old=old))
    resized = (new.length, new.width) != (old.length, old.width)
    if resized and old.reserved:
        raise _held(old, "its size cannot change")
    if new.defects != old.defects and old.reserved:
        raise _held(old, "its defects cannot change")
    if new.quantity is not None and new.quantity < old.reserved:
        raise _held(old, f"its quantity cannot become {new.quantity}")
    plates.change(connection, old.id, **values)
    before, after = old.quantity or 0, new.quantity or 0
    # Out at the old size and in at the new, so that the ledger's areas add up too.
    steps = [(old, -before), (new, after)] if resized else [(new, after - before)]
    ledger.append(connection, (Entry("correction", *step, note=wanted.note) for step in steps))
    return _existing(connection, old.id)


@once
def receive(service: Service, plate_id: str, receipt: Receipt) -> Plate:
    with service.database.write_inventory() as connection:
        plate = _in_use(connection, plate_id)
        usable(connection, [((), plate.material)])
        return remember(service, connection, take_in(connection, plate, receipt))


def take_in(connection: Connection, plate: Plate, receipt: Receipt) -> Plate:
    """Needs the inventory lock."""
    if plate.quantity is None:
        cause = f"{subject(plate)} is bought on demand. Set its quantity to start counting."
        raise Conflict.over("wrong_state", "plate", plate.id, cause)
    if plate.defects and plate.quantity:
        cause = f"{subject(plate)} is one sheet with defects. Add the delivery to another plate."
        raise Conflict.over("wrong_state", "plate", plate.id, cause)
    if plate.quantity + receipt.quantity > LARGEST_QUANTITY:
        cause = f"The plate would have more than {LARGEST_QUANTITY:,} sheets."
        raise Invalid([Fault(("quantity",), cause)])
    # Any defects were those of a sheet that is gone.
    plates.change(connection, plate.id, quantity=plate.quantity + receipt.quantity, defects=[])
    ledger.append(connection, [Entry("receipt", plate, receipt.quantity, note=receipt.note)])
    return _existing(connection, plate.id)


def retire(service: Service, plate_id: str, note: str | None, expected: Expected = None) -> Plate:
    """The sheets on hand are written off."""
    with service.database.write_inventory() as connection:
        plate = _existing(connection, plate_id)
        check_version(plate, expected)
        if plate.reserved:
            raise _held(plate, "it cannot be retired")
        if not plate.retired:
            plates.change(connection, plate_id, quantity=0, retired=True)
            ledger.append(
                connection, [Entry("scrapping", plate, -(plate.quantity or 0), note=note)]
            )
        return _existing(connection, plate_id)


def _existing(connection: Connection, plate_id: str) -> Plate:
    plate = plates.find(connection, [plate_id]).get(plate_id)
    if plate is None:
        raise NotFound("plate", plate_id)
    return plate


def _in_use(connection: Connection, plate_id: str) -> Plate:
    plate = _existing(connection, plate_id)
    if plate.retired:
        cause = f"{subject(plate)} is retired. Create a new one."
        raise Conflict.over("wrong_state", "plate", plate_id, cause)
    return plate


def _held(plate: Plate, consequence: str) -> Conflict:
    cause = (
        f"Accepted plans hold {plate.reserved} of plate {plate_title(plate)}, so {consequence}. "
        f"Complete or {WITHDRAW} them first."
    )
    return Conflict.over("in_use", "plate", plate.id, cause)
