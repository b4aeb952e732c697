"""Whole imports, from a file to the answer, which a repeat gets without the file being read."""

from contextlib import suppress
from typing import Any

from app.domain.inventory.order import Order
from app.domain.inventory.stock import Leftover, Plate
from app.formats.lists.reading import Account
from app.planning.idempotency import once, through
from app.planning.imports import lists
from app.planning.imports.options import ImportOptions, OrderOptions, StockOptions
from app.planning.imports.remembered import Answered, R
from app.planning.service import Service
from app.store.db.database import OUTAGES


class ImportedOrder(Account):
    """A new order, and how its list was read."""

    order: Order
    """The order, at cut sizes."""


class ImportedPlates(Account):
    """The plates of a list, and how their list was read."""

    items: list[Plate]
    """In the list's order."""


class ImportedLeftovers(Account):
    """The leftovers of a list, and how their list was read."""

    items: list[Leftover]
    """In the list's order."""


@once
def order(service: Service, raw: bytes, options: OrderOptions) -> ImportedOrder:
    read = lists.read_order(service, raw, options)
    answer = through(
        service,
        # A list, as the transaction that stores orders has it.
        lambda keyed: [lists.store_order(keyed, read.listed, options.reference, options.name)],
        lambda stored: ImportedOrder(order=stored[0], **_account(read.listed)),
    )
    _remember(read, options)
    return answer


@once
def plates(service: Service, raw: bytes, options: StockOptions) -> ImportedPlates:
    read = lists.read_plate_list(service, raw, options)
    answer = through(
        service,
        lambda keyed: lists.store_plates(keyed, read.listed, options.existing),
        lambda stored: ImportedPlates(items=stored, **_account(read.listed)),
    )
    _remember(read, options)
    return answer


@once
def leftovers(service: Service, raw: bytes, options: StockOptions) -> ImportedLeftovers:
    read = lists.read_leftover_list(service, raw, options)
    answer = through(
        service,
        lambda keyed: lists.store_leftovers(keyed, read.listed, options.existing),
        lambda stored: ImportedLeftovers(items=stored, **_account(read.listed)),
    )
    _remember(read, options)
    return answer


def _remember(read: Answered[R], options: ImportOptions) -> None:
    """The list is stored, and must be answered so. At worst its questions are asked again."""
    if options.remember is not False:
        with suppress(*OUTAGES):
            read.remember(only_if_asked=options.remember is None)


def _account(listed: Account) -> dict[str, Any]:
    return {field: getattr(listed, field) for field in Account.model_fields}
