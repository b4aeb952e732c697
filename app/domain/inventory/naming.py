"""What people call a record. An id is for programs, and stands in no sentence or printout."""

from collections.abc import Iterator
from datetime import date, datetime
from itertools import count, product
from string import ascii_lowercase
from typing import Protocol

from app.domain.inventory.material import Material
from app.domain.inventory.order import Order
from app.domain.inventory.records import Record
from app.domain.inventory.stock import Leftover, Plate
from app.domain.units import show


class OrderLike(Protocol):
    @property
    def name(self) -> str | None: ...
    @property
    def reference(self) -> str | None: ...
    @property
    def customer(self) -> str | None: ...
    @property
    def due(self) -> date | None: ...
    @property
    def created_at(self) -> datetime: ...


def moment(time: datetime) -> str:
    """By the service's clock, which is the shop's."""
    return f"{time.astimezone():%Y-%m-%d %H:%M}"


def order_name(order: OrderLike) -> str:
    return order.name or order.reference or f"Order of {moment(order.created_at)}"


def order_title(order: OrderLike) -> str:
    """With the reference too, since many orders are called "Kitchen"."""
    name = order_name(order)
    return name if order.reference in (None, name) else f"{name} ({order.reference})"


def order_caption(order: OrderLike) -> str:
    facts = order_title(order), order.customer, order.due and f"due {order.due}"
    return " · ".join(fact for fact in facts if fact)


def order_marks() -> Iterator[str]:
    """Small letters, since pieces have capitals; without those that read as 1 and 0."""
    alphabet = [letter for letter in ascii_lowercase if letter not in "ilo"]
    for places in count(1):
        yield from map("".join, product(alphabet, repeat=places))


def plate_title(plate: Plate) -> str:
    name = plate.name or plate.reference or plate.material
    return f'"{name}" ({show(plate.length)} × {show(plate.width)})'


def subject(record: Record) -> str:
    """The record at the start of a sentence."""
    match record:
        case Order(name=None, reference=None):
            return order_name(record)
        case Order():
            both = record.name and record.reference not in (None, record.name)
            return f'Order "{order_name(record)}"' + (f" ({record.reference})" if both else "")
        case Plate():
            return f"Plate {plate_title(record)}"
        case Leftover():
            return f"Leftover {record.code}"
        case Material():
            return f'Material "{record.code}"'
    return "The record"
