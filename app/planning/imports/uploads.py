"""Whole imports, from a file to the answer, which a repeat gets without the file being read."""

from typing import Any

from app.domain.order import Order
from app.domain.problem import Name
from app.domain.stock import Leftover, Plate
from app.formats.lists.reading import Account, Options
from app.planning.idempotency import once, through
from app.planning.imports import lists
from app.planning.service import Service


class OrderOptions(Options):
    """How to read a cut list, and what to call its order."""

    reference: Name | None = None
    """Your own key for the order."""
    name: Name | None = None
    """The order's name, for people."""


class ImportedOrder(Account):
    """A new order, and how its list was read."""

    order: Order
    """The order, at cut sizes."""


class ImportedPlates(Account):
    """New plates, and how their list was read."""

    items: list[Plate]
    """In the list's order."""


class ImportedLeftovers(Account):
    """New leftovers, and how their list was read."""

    items: list[Leftover]
    """In the list's order."""


@once
def order(service: Service, raw: bytes, options: OrderOptions) -> ImportedOrder:
    listed = lists.preview_order(service, raw, options)
    return through(
        service,
        # A list, as the transaction that stores orders has it.
        lambda keyed: [lists.store_order(keyed, listed, options.reference, options.name)],
        lambda stored: ImportedOrder(order=stored[0], **_account(listed)),
    )


@once
def plates(service: Service, raw: bytes, options: Options) -> ImportedPlates:
    listed = lists.preview_plates(service, raw, options)
    return through(
        service,
        lambda keyed: lists.store_plates(keyed, listed),
        lambda stored: ImportedPlates(items=stored, **_account(listed)),
    )


@once
def leftovers(service: Service, raw: bytes, options: Options) -> ImportedLeftovers:
    listed = lists.preview_leftovers(service, raw, options)
    return through(
        service,
        lambda keyed: lists.store_leftovers(keyed, listed),
        lambda stored: ImportedLeftovers(items=stored, **_account(listed)),
    )


def _account(listed: Account) -> dict[str, Any]:
    return {field: getattr(listed, field) for field in Account.model_fields}
