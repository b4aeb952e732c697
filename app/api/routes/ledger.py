"""/v1/movements and /v1/reports."""

from typing import Annotated

from fastapi import APIRouter, Depends, Query

from app.api.dependencies import ByMaterial, PageWindow, ReportWindow, TheService, Time
from app.api.errors import declared
from app.api.schemas.lists import IdleLeftoversList, MovementList, PurchasesList, UsageList
from app.domain.errors import Fault
from app.domain.inputs import Name
from app.domain.inventory.ledger import MovementKind
from app.domain.inventory.records import Day
from app.planning.errors import Invalid
from app.planning.reports import idle_leftovers, ledger, purchases
from app.store.inventory.ledger import Period

router = APIRouter(prefix="/v1", tags=["ledger"], responses=declared(422, 503))


async def _period(
    since: Annotated[
        Time | None, Query(description="From this date or time on; UTC unless it has a zone.")
    ] = None,
    until: Annotated[Time | None, Query(description="Up to, but without, this moment.")] = None,
) -> Period:
    if since and until and until < since:
        raise Invalid([Fault(("until",), "Must not lie before `since`.")])
    return Period(since, until)


ThePeriod = Annotated[Period, Depends(_period)]


@router.get("/movements")
def list_movements(
    service: TheService,
    window: PageWindow,
    period: ThePeriod,
    material: ByMaterial = None,
    kind: Annotated[MovementKind | None, Query(description="Only those of this kind.")] = None,
    stock_id: Annotated[Name | None, Query(description="Only this plate or leftover.")] = None,
    plan_id: Annotated[Name | None, Query(description="Only those of this plan.")] = None,
    order_id: Annotated[
        Name | None,
        Query(description="Only those of plans for this order, which may cut other orders too."),
    ] = None,
) -> MovementList:
    """The ledger, newest first. The stock is always the sum of its movements."""
    wanted = {"material": material, "kind": kind, "stock_id": stock_id, "plan_id": plan_id}
    page = ledger.movements(service, window, period, order_id, **wanted)
    return MovementList(items=page.items, next=page.next)


@router.get("/reports/usage", responses=declared(404))
def report_usage(
    service: TheService, window: ReportWindow, period: ThePeriod, material: ByMaterial = None
) -> UsageList:
    """For each material: plates used, leftovers made, used and scrapped, yield, and the rack."""
    page = ledger.usage(service, window, period, material)
    return UsageList(items=page.items, next=page.next)


@router.get("/reports/purchases", responses=declared(404))
def report_purchases(
    service: TheService,
    window: ReportWindow,
    material: ByMaterial = None,
    due_to: Annotated[
        Day | None, Query(description="Only for the orders due then or earlier.")
    ] = None,
) -> PurchasesList:
    """For each material: the plates that the open orders need beyond the free stock, as an
    estimate and a proved minimum. Nothing is planned.
    """
    page = purchases.report(service, window, material, due_to)
    return PurchasesList(items=page.items, next=page.next)


@router.get("/reports/idle-leftovers", responses=declared(404))
def report_idle_leftovers(
    service: TheService,
    window: ReportWindow,
    material: ByMaterial = None,
    days: Annotated[
        int,
        Query(ge=1, le=36_500, description="The least age, and how far to look back."),
    ] = idle_leftovers.DEFAULT_DAYS,
) -> IdleLeftoversList:
    """For each material: the leftovers that have lain long and are unlikely to be used, and why."""
    page = idle_leftovers.report(service, window, material, days)
    return IdleLeftoversList(items=page.items, next=page.next)
