"""Keeping materials."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import TypeVar, get_type_hints

from sqlalchemy import Connection

from app.domain.cutting.problem import LeftoverRules, Limit, Saw
from app.domain.cutting.saw_limits import crossed_limits
from app.domain.errors import Fault
from app.domain.inventory.material import Material, NewMaterial, RackRules, default_cut_cost_area
from app.domain.inventory.naming import subject
from app.domain.units import LARGEST_SIZE, MILLIMETRES, exact
from app.planning.errors import Conflict, Invalid, NotFound, Obstacle, refuse
from app.planning.idempotency import once, remember
from app.planning.service import Service
from app.planning.versions import Expected, check_version
from app.store.db.paging import Page, Window
from app.store.inventory import materials, orders

Path = tuple[str | int, ...]

Rules = TypeVar("Rules", Saw, RackRules)

# A put that leaves one of these out resets it, as programs have come to expect. The list is closed:
# every other setting stays, since a program that is older than a setting must not lift it.
_RESET_BY_A_PUT = {
    *("kerf", "trim", "stages", "trimming", "first_cut", "book", "cycle_cost", "cut_cost"),
    *("min_length", "min_width", "max_per_sheet", "first_stage_only", "handling_area"),
}


def kept_settings(kind: type[Saw | RackRules]) -> set[str]:
    return kind.model_fields.keys() - _RESET_BY_A_PUT


@once
def put(service: Service, new: Sequence[NewMaterial], expected: Expected = None) -> list[Material]:
    """Create or replace each, all or none. A retired one comes back into use."""
    codes = [material.code for material in new]
    refuse(
        [
            Fault(("items", index, "code"), f'The code "{codes[index]}" is given twice.')
            for index in repeats(codes)
        ]
    )
    with service.database.write_inventory() as connection:
        known = materials.find(connection, codes)
        for material in new:
            check_version(known.get(material.code), expected)
            _put(connection, material, known.get(material.code))
        stored = materials.find(connection, codes)
        return remember(service, connection, [stored[code] for code in codes])


def add(connection: Connection, new: NewMaterial) -> Material:
    """Refuses a code that is taken. Needs the inventory lock."""
    _check_unused(connection, new.code)
    _put(connection, new, None)
    return existing(connection, new.code)


@once
def rename(service: Service, code: str, new_code: str, expected: Expected = None) -> Material:
    """Stock, orders and the ledger follow. Plans keep the code that they were printed with."""
    with service.database.write_inventory() as connection:
        material = existing(connection, code)
        check_version(material, expected)
        if new_code != code:
            _check_unused(connection, new_code, but=code)
            materials.rename(connection, material, new_code)
        return remember(service, connection, existing(connection, new_code))


def get(service: Service, code: str) -> Material:
    with service.database.read() as connection:
        return existing(connection, code)


def page(service: Service, window: Window, **wanted: object) -> Page[Material]:
    with service.database.read() as connection:
        return materials.page(connection, window, **wanted)


def retire(service: Service, code: str, expected: Expected = None) -> Material:
    with service.database.write_inventory() as connection:
        material = existing(connection, code)
        check_version(material, expected)
        waiting = [
            Obstacle(
                kind="order",
                id=order.id,
                cause=f'{subject(order)} is {state} and has parts of "{code}". '
                "Complete, change or cancel it first.",
            )
            for state in ("planned", "open")
            for order in orders.page(connection, Window(), code, state=state).items
        ]
        if waiting:
            raise Conflict("in_use", waiting)
        if not material.retired:
            materials.change(connection, material, {"retired": True})
        return existing(connection, code)


def existing(connection: Connection, code: str) -> Material:
    material = materials.find(connection, [code]).get(code)
    if material is None:
        raise NotFound("material", code)
    return material


def usable(connection: Connection, uses: Sequence[tuple[Path, str]]) -> dict[str, Material]:
    """The materials that a request names at these places; refused if one cannot be used."""
    known = materials.find(connection, (code for _, code in uses))
    faults = []
    for path, code in uses:
        if code not in known:
            cause = f'There is no material "{code}". Create it first, or correct the code.'
            faults.append(Fault((*path, "material"), cause))
        elif known[code].retired:
            cause = f'The material "{code}" is retired. Bring it back first (`PUT`).'
            faults.append(Fault((*path, "material"), cause))
    refuse(faults)
    return known


def place(index: int, bulk: bool) -> Path:
    """Where an item stands in the request."""
    return ("items", index) if bulk else ()


def repeats(keys: Sequence[object]) -> Iterator[int]:
    """The index of each key that came before. None is no key."""
    seen = set()
    for index, key in enumerate(keys):
        if key is not None and key in seen:
            yield index
        seen.add(key)


def _check_unused(connection: Connection, code: str, but: str | None = None) -> None:
    """A cut list takes spellings that differ only in case or spacing for one material."""

    def plain(text: str) -> list[str]:
        return text.casefold().split()

    for other in materials.codes(connection):
        if other != but and plain(other) == plain(code):
            cause = f'There is a material "{other}" already.'
            if existing(connection, other).retired:
                cause += " It is retired: bring it back, or rename it."
            raise Invalid([Fault(("code",), cause)])


def _cut_cost_area(new: NewMaterial, old: Material | None) -> float:
    if new.cut_cost_area is not None:
        return new.cut_cost_area
    # A program that puts its materials again every night must not change how they are cut.
    stays_without = "cut_cost" in new.saw.model_fields_set or (old and not old.cut_cost_area)
    if stays_without and "cut_cost_area" not in new.model_fields_set:
        return 0
    return default_cut_cost_area(new.unit)


def _with_kept(new: Rules, old: Saw | LeftoverRules, ratio: Fraction) -> Rules:
    """`ratio` carries sizes into the new unit."""
    kept = {name: getattr(old, name) for name in kept_settings(type(new)) - new.model_fields_set}
    for name, kind in get_type_hints(type(new), include_extras=True).items():
        if kind == Limit and kept.get(name):
            kept[name] = min(float(round(exact(kept[name]) * ratio, 6)), LARGEST_SIZE) or None
    return new.model_copy(update=kept)


def _with_kept_settings(new: NewMaterial, old: Material) -> NewMaterial:
    ratio = MILLIMETRES[old.unit] / MILLIMETRES[new.unit]
    saw, rules = _with_kept(new.saw, old.saw, ratio), new.leftovers
    if cause := crossed_limits(old.code, saw):
        cause += " A limit that is left out stays as it is, so give both."
        raise Invalid([Fault(("saw",), cause)])
    if rules and old.leftovers:
        rules = _with_kept(rules, old.leftovers, ratio)
    return new.model_copy(update={"saw": saw, "leftovers": rules})


def _put(connection: Connection, new: NewMaterial, old: Material | None) -> None:
    new = _with_kept_settings(new, old) if old else new
    rules = new.leftovers and new.leftovers.filled_in().model_dump()
    filled_in = {"leftovers": rules, "cut_cost_area": _cut_cost_area(new, old), "retired": False}
    values = new.model_dump() | filled_in
    if old is None:
        materials.add(connection, values)
        return
    if (new.oversize, new.premill) != (old.oversize, old.premill):
        orders.touch_all_of(connection, old.code)
    if new.unit != old.unit and materials.has_sizes(connection, old.code):
        cause = (
            f'The material "{old.code}" has stock or orders in {old.unit}, so its unit cannot '
            f"become {new.unit}. Use a new code."
        )
        raise Conflict.over("in_use", "material", old.code, cause)
    if values != old.model_dump(include=set(values)):
        materials.change(connection, old, values)
