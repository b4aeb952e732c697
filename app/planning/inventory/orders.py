"""Keeping orders."""

from collections.abc import Sequence

from sqlalchemy import Connection

from app.domain.errors import Fault
from app.domain.order import NewLine, NewOrder, Order, OrderChange
from app.planning.errors import Conflict, NotFound, Obstacle, refuse
from app.planning.idempotency import once, remember
from app.planning.inventory.materials import Path, place, repeats, usable
from app.planning.service import Service
from app.planning.versions import Expected, check_version
from app.store import orders
from app.store.paging import Page, Window

_SHAPE = {"material", "length", "width", "banding", "sizes"}


@once
def create(service: Service, new: Sequence[NewOrder], *, bulk: bool = False) -> list[Order]:
    with service.database.write_inventory() as connection:
        _check_lines(connection, {place(i, bulk): order.parts for i, order in enumerate(new)})
        return remember(service, connection, orders.add(connection, new))


def get(service: Service, order_id: str) -> Order:
    with service.database.snapshot() as connection:
        return _existing(connection, order_id)


def page(service: Service, window: Window, material: str | None, **wanted: object) -> Page[Order]:
    with service.database.snapshot() as connection:
        return orders.page(connection, window, material, **wanted)


def change(
    service: Service, order_id: str, wanted: OrderChange, expected: Expected = None
) -> Order:
    """More parts reopen a completed order."""
    values = wanted.model_dump(exclude_unset=True, exclude={"parts"})
    with service.database.write_inventory() as connection:
        order = _existing(connection, order_id)
        check_version(order, expected)
        if order.state in ("planned", "cancelled"):
            raise _not_open(order, "it cannot change")
        if "parts" in wanted.model_fields_set and not _same_lines(order, wanted.parts):
            _check_lines(connection, {(): wanted.parts})
            _keep_cut_lines(order, wanted.parts)
            orders.replace_lines(connection, order, wanted.parts)
            done = sum(new.quantity for new in wanted.parts) == sum(old.cut for old in order.parts)
            values |= {"revision": order.revision + 1, "state": "completed" if done else "open"}
        if values != order.model_dump(include=set(values)):
            orders.change(connection, [order_id], **values)
        return _existing(connection, order_id)


def cancel(service: Service, order_id: str, expected: Expected = None) -> Order:
    with service.database.write_inventory() as connection:
        order = _existing(connection, order_id)
        check_version(order, expected)
        if order.state == "open":
            orders.change(connection, [order_id], state="cancelled")
        elif order.state != "cancelled":
            raise _not_open(order, "it cannot be cancelled")
        return _existing(connection, order_id)


def obstacle(order: Order, cause: str) -> Obstacle:
    known_as = f'"{order.reference}" ({order.id})' if order.reference else order.id
    return Obstacle(kind="order", id=order.id, cause=f"Order {known_as} {cause}")


def standing(order: Order) -> str:
    return f"is held by {order.plan_id}" if order.plan_id else f"is {order.state}"


def _not_open(order: Order, consequence: str) -> Conflict:
    cause = f"{standing(order)}, so {consequence}."
    if order.state == "planned":
        return Conflict(
            "in_use", [obstacle(order, f"{cause} Complete or release that plan first.")]
        )
    return Conflict("wrong_state", [obstacle(order, cause)])


def _existing(connection: Connection, order_id: str) -> Order:
    order = orders.find(connection, [order_id]).get(order_id)
    if order is None:
        raise NotFound("order", order_id)
    return order


def _check_lines(connection: Connection, by_place: dict[Path, list[NewLine]]) -> None:
    uses = [
        ((*path, "parts", index), line.material)
        for path, lines in by_place.items()
        for index, line in enumerate(lines)
    ]
    known = usable(connection, uses)
    faults = []
    for path, lines in by_place.items():
        for index in repeats([line.id for line in lines]):
            cause = f'The id "{lines[index].id}" is a duplicate. Give each line its own, or none.'
            faults.append(Fault((*path, "parts", index, "id"), cause))
        first = known[lines[0].material]
        for index, line in enumerate(lines):
            if (unit := known[line.material].unit) != first.unit:
                cause = (
                    f'"{line.material}" is in {unit}, but "{first.code}" is in {first.unit}. '
                    "An order has one unit; split it."
                )
                faults.append(Fault((*path, "parts", index, "material"), cause))
    refuse(faults)


def _same_lines(order: Order, lines: list[NewLine]) -> bool:
    fields = set(NewLine.model_fields)
    return [old.model_dump(include=fields) for old in order.parts] == [
        new.model_dump() for new in lines
    ]


def _keep_cut_lines(order: Order, lines: list[NewLine]) -> None:
    """Parts that exist must stay accounted for, or they would be cut a second time."""
    by_number = dict(enumerate(lines, 1))
    lost = [
        obstacle(
            order,
            f"has {old.cut} of line {old.line} cut. That line must keep its place, size, bands "
            f"and material, and a quantity of at least {old.cut}.",
        )
        for old in order.parts
        if old.cut
        and (
            (new := by_number.get(old.line)) is None
            or new.quantity < old.cut
            or new.model_dump(include=_SHAPE) != old.model_dump(include=_SHAPE)
        )
    ]
    if lost:
        raise Conflict("in_use", lost)
