"""Many things at once: pages of the inventory, and requests that create in bulk."""

from typing import Annotated, TypeVar

from pydantic import Field

from app.api.schemas.listing import Listing
from app.domain.inputs import Input
from app.domain.inventory.ledger import Movement, Usage
from app.domain.inventory.material import Material, NewMaterial
from app.domain.inventory.order import NewOrder, Order
from app.domain.inventory.records import sent_back_as
from app.domain.inventory.reports import IdleLeftovers, Purchases
from app.domain.inventory.stock import Leftover, NewLeftover, NewPlate, Plate

T = TypeVar("T")
Batch = Annotated[list[T], Field(min_length=1, max_length=10_000)]


class NewMaterials(Input):
    """Many materials, stored all or none."""

    items: Batch[NewMaterial]
    """The materials."""


@sent_back_as(NewMaterials)
class MaterialList(Listing):
    """Several materials."""

    items: list[Material]
    """In a list, newest first; after a bulk request, in the order given."""


class NewPlates(Input):
    """Many plates, stored all or none."""

    items: Batch[NewPlate]
    """The plates."""


@sent_back_as(NewPlates)
class PlateList(Listing):
    """Several plates."""

    items: list[Plate]
    """In a list, newest first; after a bulk request, in the order given."""


class NewLeftovers(Input):
    """Many leftovers, stored all or none."""

    items: Batch[NewLeftover]
    """The leftovers."""


@sent_back_as(NewLeftovers)
class LeftoverList(Listing):
    """Several leftovers."""

    items: list[Leftover]
    """In a list, newest first; after a bulk request, in the order given."""


class NewOrders(Input):
    """Many orders, stored all or none."""

    items: Batch[NewOrder]
    """The orders."""


@sent_back_as(NewOrders)
class OrderList(Listing):
    """Several orders."""

    items: list[Order]
    """In a list, newest first; after a bulk request, in the order given."""


class MovementList(Listing):
    """One page of the ledger."""

    items: list[Movement]
    """The movements, newest first."""


class UsageList(Listing):
    """One page of the report."""

    items: list[Usage]
    """One row for each material, newest first."""


class PurchasesList(Listing):
    """One page of the report."""

    items: list[Purchases]
    """One row for each material that is not retired, newest first."""


class IdleLeftoversList(Listing):
    """One page of the report."""

    items: list[IdleLeftovers]
    """One row for each material, newest first."""
