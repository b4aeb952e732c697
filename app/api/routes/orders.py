"""/v1/orders."""

from typing import Annotated

from fastapi import APIRouter, Path, Query, Response

from app.api.dependencies import ByMaterial, ByReference, PageWindow, TheService
from app.api.errors import declared
from app.api.queries import ignored_parameters
from app.api.retries import Preconditions, tagged
from app.api.schemas.lists import NewOrders, OrderList
from app.domain.errors import Fault
from app.domain.inputs import Name
from app.domain.inventory.order import NewOrder, Order, OrderChange, OrderState
from app.domain.inventory.records import Day
from app.domain.inventory.reopening import Reopening
from app.planning.errors import Invalid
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
    customer: Annotated[Name | None, Query(description="Only those of this customer.")] = None,
    due: Annotated[Day | None, Query(description="Only those due on this day.")] = None,
    due_from: Annotated[Day | None, Query(description="Only those due then or later.")] = None,
    due_to: Annotated[Day | None, Query(description="Only those due then or earlier.")] = None,
    search: Annotated[
        Name | None,
        Query(
            description="Only those that hold each of these words, in upper or lower case: in "
            "their name, customer or reference, or in a line's name or id."
        ),
    ] = None,
    sort: Annotated[
        str | None,
        Query(
            description="`due`: the earliest due date first, and orders without one last. "
            "Any other value is ignored."
        ),
    ] = None,
) -> OrderList:
    """Orders with their lines, newest first unless `sort` says otherwise."""
    if window.cursor and window.by_day != (sort == "due"):
        raise Invalid(
            [Fault(("cursor",), "This cursor belongs to a list that is sorted otherwise.")]
        )
    if due_from and due_to and due_to < due_from:
        raise Invalid([Fault(("due_to",), "Must not lie before `due_from`.")])
    wanted = {"reference": reference, "state": state, "customer": customer, "due": due}
    page = orders.page(service, window, material, due_from, due_to, search, sort == "due", **wanted)
    ignored = ignored_parameters() + ["sort"] * (sort not in (None, "due"))
    return OrderList(items=page.items, next=page.next, ignored_parameters=ignored)


@router.put(
    "/by-reference/{reference:path}",  # a reference such as "2027/114" holds a slash
    responses={201: {"model": Order, "description": "The order is new."}} | declared(404, 409, 412),
)
def put_order(
    reference: Annotated[Name, Path(description="Your own key for the order.")],
    order: NewOrder,
    response: Response,
    expected: Preconditions,
    service: TheService,
) -> Order:
    """Create the order of this reference, or replace it.

    Sent unchanged, it changes nothing, even while an accepted plan holds the order.
    """
    stored, created = orders.put(service, reference, order, expected)
    if created:
        response.status_code = 201
        response.headers["Location"] = f"{router.prefix}/{stored.id}"
    return tagged(response, stored)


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


@router.post("/{order_id}/parts/reopen", responses=declared(404, 409, 412))
def reopen_parts(
    order_id: OrderId,
    spoiled: Reopening,
    response: Response,
    expected: Preconditions,
    service: TheService,
) -> Order:
    """Report parts that were spoiled after their plan was completed, so that they are cut again."""
    return tagged(response, orders.reopen(service, order_id, spoiled, expected))


@router.delete("/{order_id}", responses=declared(404, 409, 412))
def cancel_order(
    order_id: OrderId, response: Response, expected: Preconditions, service: TheService
) -> Order:
    """Cancel an open order. It stays readable."""
    return tagged(response, orders.cancel(service, order_id, expected))
