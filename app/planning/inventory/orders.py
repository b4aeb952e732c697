"""Keeping orders."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from typing import Any

from sqlalchemy import Connection

from app.domain.errors import Fault
from app.domain.inventory.line_matching import earlier_lines, shape_of
from app.domain.inventory.material import Material
from app.domain.inventory.naming import subject
from app.domain.inventory.order import (
    Line,
    NewLine,
    NewMatch,
    NewOrder,
    Order,
    OrderChange,
    OrderMatch,
    is_finished,
    milling_of,
    size_trouble,
)
from app.domain.inventory.order_matches import line_match_faults, renamed, uncut_in_blocks, with_cut
from app.domain.inventory.reopening import Reopening, reopened, reopening_faults
from app.domain.wording import WITHDRAW
from app.planning.errors import Conflict, Invalid, NotFound, Obstacle, refuse
from app.planning.idempotency import once, remember
from app.planning.inventory.blocks import BlockCheck
from app.planning.inventory.materials import Path, place, repeats, usable
from app.planning.service import Service
from app.planning.versions import Expected, check_version
from app.store.db.paging import Page, Window
from app.store.inventory import orders

_CONTENT = {"parts", "matches"}
# What a plan relies on. The caller's own data may change without making one stale.
_CUTTING: dict[str, Any] = {
    "parts": {"__all__": set(NewLine.model_fields) - {"fields"}},
    "matches": True,
}
_MOST_NAMED = 100  # orders in one refusal


@once
def create(service: Service, new: Sequence[NewOrder], *, bulk: bool = False) -> list[Order]:
    with service.database.write_inventory() as connection:
        _check(connection, {place(i, bulk): order for i, order in enumerate(new)})
        return remember(service, connection, orders.add(connection, new))


def get(service: Service, order_id: str) -> Order:
    with service.database.snapshot() as connection:
        return _existing(connection, order_id)


def page(
    service: Service,
    window: Window,
    material: str | None,
    due_from: date | None = None,
    due_to: date | None = None,
    search: str | None = None,
    by_due: bool = False,
    **wanted: object,
) -> Page[Order]:
    with service.database.snapshot() as connection:
        return orders.page(connection, window, material, due_from, due_to, search, by_due, **wanted)


def change(
    service: Service, order_id: str, wanted: OrderChange, expected: Expected = None
) -> Order:
    """More parts reopen a completed order."""
    with service.database.write_inventory() as connection:
        order = _existing(connection, order_id)
        check_version(order, expected)
        _check_editable(order)
        given = {name: getattr(wanted, name) for name in wanted.model_fields_set}
        return _replace(connection, order, _as_ordered(order).model_copy(update=given))


def put(
    service: Service, reference: str, new: NewOrder, expected: Expected = None
) -> tuple[Order, bool]:
    """Create or replace the order of this reference. Also says whether it was created."""
    if new.reference not in (None, reference):
        cause = f'The path names the reference "{reference}". Give the same here, or none.'
        raise Invalid([Fault(("reference",), cause)])
    new = new.model_copy(update={"reference": reference})
    # The lock makes the second of two simultaneous calls find the order of the first.
    with service.database.write_inventory() as connection:
        order = _by_reference(connection, reference)
        check_version(order, expected)
        if order is None:
            _check(connection, {(): new})
            return orders.add(connection, [new])[0], True
        return _replace(connection, order, new), False


def cancel(service: Service, order_id: str, expected: Expected = None) -> Order:
    with service.database.write_inventory() as connection:
        order = _existing(connection, order_id)
        check_version(order, expected)
        if order.state == "open":
            orders.change(connection, [order_id], state="cancelled")
        elif order.state != "cancelled":
            raise _not_open(order, "it cannot be cancelled")
        return _existing(connection, order_id)


@once
def reopen(service: Service, order_id: str, spoiled: Reopening, expected: Expected = None) -> Order:
    """Stock and ledger stay as they are: the sheets were cut all the same."""
    with service.database.write_inventory() as connection:
        order = _existing(connection, order_id)
        check_version(order, expected)
        _check_editable(order)
        refuse(reopening_faults(order, spoiled))
        lines, matches = reopened(order, spoiled)
        orders.store_cut(connection, order.id, lines)
        state = "completed" if is_finished(lines) else "open"
        orders.change(connection, [order.id], matches, state=state, revision=order.revision + 1)
        return remember(service, connection, _existing(connection, order.id))


def obstacle(order: Order, cause: str) -> Obstacle:
    return Obstacle(kind="order", id=order.id, cause=f"{subject(order)} {cause}")


def standing(order: Order) -> str:
    return "is held by an accepted plan" if order.plan_id else f"is {order.state}"


def _by_reference(connection: Connection, reference: str) -> Order | None:
    """A cancelled order counts only if there is no other, so cancelling settles a duplicate."""
    states = orders.states_by_reference(connection, reference)
    ids = [key for key, state in states.items() if state != "cancelled"] or list(states)[:1]
    if len(ids) > 1:
        cause = (
            f'{len(ids):,} orders have the reference "{reference}". '
            "Cancel all but one, or give them other references."
        )
        named = [Obstacle(kind="order", id=key, cause=cause) for key in ids[:_MOST_NAMED]]
        raise Conflict("ambiguous_reference", named)
    return _existing(connection, ids[0]) if ids else None


def _replace(connection: Connection, order: Order, new: NewOrder) -> Order:
    """An order that already says the same is left alone, whatever its state."""
    old = _as_ordered(order)
    if new.model_dump() == old.model_dump():
        return order
    _check_editable(order)
    values = new.model_dump(exclude=_CONTENT)
    if new.model_dump(include=_CUTTING) != old.model_dump(include=_CUTTING):
        _check(connection, {(): new})
        lines, matches = _carried_over(order, new)
        orders.replace_lines(connection, order.id, lines)
        state = "completed" if is_finished(lines) else "open"
        values |= {"revision": order.revision + 1, "state": state, "matches": matches}
    elif [line.fields for line in new.parts] != [line.fields for line in old.parts]:
        lines = [
            line.model_copy(update={"fields": given.fields})
            for line, given in zip(order.parts, new.parts, strict=True)
        ]
        orders.replace_lines(connection, order.id, lines)
    orders.change(connection, [order.id], **values)
    return _existing(connection, order.id)


def _check_editable(order: Order) -> None:
    if order.state in ("planned", "cancelled"):
        raise _not_open(order, "it cannot change")


def _not_open(order: Order, consequence: str) -> Conflict:
    cause = f"{standing(order)}, so {consequence}."
    if order.state == "planned":
        return Conflict(
            "in_use", [obstacle(order, f"{cause} Complete or {WITHDRAW} that plan first.")]
        )
    return Conflict("wrong_state", [obstacle(order, cause)])


def _existing(connection: Connection, order_id: str) -> Order:
    order = orders.find(connection, [order_id]).get(order_id)
    if order is None:
        raise NotFound("order", order_id)
    return order


def _check(connection: Connection, by_place: dict[Path, NewOrder]) -> None:
    uses = [
        ((*path, "parts", index), line.material)
        for path, order in by_place.items()
        for index, line in enumerate(order.parts)
    ]
    known = usable(connection, uses)

    def refuse_all(faults_of: Callable[[NewOrder], Iterable[Fault]]) -> None:
        refuse(
            Fault((*path, *fault.field), fault.cause)
            for path, order in by_place.items()
            for fault in faults_of(order)
        )

    refuse_all(lambda order: _line_faults(order.parts, known))
    refuse_all(lambda order: line_match_faults(order.parts, order.matches))
    blocks = BlockCheck(connection, known)
    refuse_all(lambda order: blocks.faults(order.parts, order.matches))


def _line_faults(lines: list[NewLine], known: dict[str, Material]) -> Iterator[Fault]:
    for index in repeats([line.id for line in lines]):
        cause = f'The id "{lines[index].id}" is a duplicate. Give each line its own, or none.'
        yield Fault(("parts", index, "id"), cause)
    first = known[lines[0].material]
    for index, line in enumerate(lines):
        material = known[line.material]
        if material.unit != first.unit:
            cause = (
                f'"{line.material}" is in {material.unit}, but "{first.code}" is in {first.unit}. '
                "An order has one unit; split it."
            )
            yield Fault(("parts", index, "material"), cause)
        if trouble := size_trouble(line, milling_of(line, material.oversize, material.premill)):
            yield Fault(("parts", index), trouble)


def _as_ordered(order: Order) -> NewOrder:
    """As it was sent."""
    fields: dict[str, Any] = dict.fromkeys(NewOrder.model_fields, True) | {
        "parts": {"__all__": set(NewLine.model_fields)},
        "matches": {"__all__": set(NewMatch.model_fields)},
    }
    return NewOrder.model_validate(order.model_dump(include=fields))


def _carried_over(order: Order, new: NewOrder) -> tuple[list[Line], list[OrderMatch]]:
    """What is cut stays with its line, wherever that stands, and with the match of the same id."""
    blocks = {match.id: match.cut for match in order.matches}
    matches = [OrderMatch(**dict(match), cut=blocks.get(match.id, 0)) for match in new.matches]
    earlier, owed = earlier_lines(order.parts, new.parts), uncut_in_blocks(matches)
    lines = []
    for number, given in enumerate(new.parts, 1):
        old = earlier.get(number - 1)
        # No other line has had this number in this revision, so no key is ever used twice.
        key, cut = (old.key, old.cut) if old else (f"{number}@{order.revision + 1}", 0)
        lines.append(
            with_cut(Line(**dict(given), line=number, key=key, cut=0), cut, owed[given.id])
        )
    # Parts that exist must stay accounted for, or they would be cut a second time.
    if lost := [*_lost_lines(order, lines, owed), *_lost_matches(order, lines, matches)]:
        raise Conflict("in_use", lost)
    return lines, matches


def _lost_lines(order: Order, lines: list[Line], owed: Counter[str | None]) -> Iterator[Obstacle]:
    by_key = {line.key: line for line in lines}
    for old in order.parts:
        new = by_key.get(old.key)
        if old.cut and (new is None or new.extra_open < 0 or shape_of(new) != shape_of(old)):
            least = old.cut + (owed[new.id] - new.extra if new else 0)
            yield obstacle(
                order,
                f"has {old.cut} of line {old.line} cut. That line must stay, with its "
                + (f'id "{old.id}", ' if old.id else "")
                + "size, bands, allowances and material, "
                f"and a quantity of at least {max(0, least)}.",
            )


def _lost_matches(order: Order, lines: list[Line], matches: list[OrderMatch]) -> Iterator[Obstacle]:
    was, now = ({x.id: x.key for x in each if x.id} for each in (order.parts, lines))
    by_id = {match.id: match for match in matches}
    for old in order.matches:
        new = by_id.get(old.id)
        if old.cut and (
            new is None or new.open < 0 or renamed(new.layout, now) != renamed(old.layout, was)
        ):
            yield obstacle(
                order,
                f'has {old.cut} of match "{old.id}" cut. That match must keep its id and its '
                f"layout, and a quantity of at least {old.cut}.",
            )
