"""/v1/orders."""

from typing import Annotated

from fastapi import APIRouter, Path, Query, Response

from app.api.dependencies import ByMaterial, ByReference, PageWindow, TheService
from app.api.errors import declared
from app.api.lists import NewOrders, OrderList
from app.api.retries import Preconditions, tagged
from app.domain.order import NewOrder, Order, OrderChange, OrderState
from app.planning.inventory import orders

router = APIRouter(prefix="/v1/orders", tags=["orders"], responses=declared(422, 503))

OrderId = Annotated[str, Path(description="The order's `id`.")]


@router.post("", status_code=201)
def create_order(order: NewOrder, response: Response, service: TheService) -> Order:
    """Store an order. Nothing is planned until a job names it."""
    (stored,) = orders.create(service, [order])
    response.headers["Location"] = f"{router.prefix}/{stored.id}"
    return tagged(response, stored)


@router.post("/bulk", status_code=201)
def create_orders(request: NewOrders, service: TheService) -> OrderList:
    """Store many orders, all or none."""
    return OrderList(items=orders.create(service, request.items, bulk=True), next=None)


@router.get("")
def list_orders(
    service: TheService,
    window: PageWindow,
    material: ByMaterial = None,
    reference: ByReference = None,
    state: Annotated[OrderState | None, Query(description="Only orders in this state.")] = None,
) -> OrderList:
    """Orders with their lines, newest first."""
    page = orders.page(service, window, material, reference=reference, state=state)
    return OrderList(items=page.items, next=page.next)


@router.get("/{order_id}", responses=declared(404))
def get_order(order_id: OrderId, response: Response, service: TheService) -> Order:
    """One order, with what is cut and what is open of each line."""
    return tagged(response, orders.get(service, order_id))


@router.patch("/{order_id}", responses=declared(404, 409, 412))
def change_order(
    order_id: OrderId,
    change: OrderChange,
    response: Response,
    expected: Preconditions,
    service: TheService,
) -> Order:
    """Change the fields given, unless an accepted plan holds the order."""
    return tagged(response, orders.change(service, order_id, change, expected))


@router.delete("/{order_id}", responses=declared(404, 409, 412))
def cancel_order(
    order_id: OrderId, response: Response, expected: Preconditions, service: TheService
) -> Order:
    """Cancel an open order. It stays readable."""
    return tagged(response, orders.cancel(service, order_id, expected))
