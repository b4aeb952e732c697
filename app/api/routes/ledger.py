"""/v1/movements and /v1/reports."""

from typing import Annotated

from fastapi import APIRouter, Depends, Query

from app.api.dependencies import ByMaterial, PageWindow, ReportWindow, TheService, Time
from app.api.errors import declared
from app.api.lists import MovementList, UsageList
from app.domain.errors import Fault
from app.domain.ledger import MovementKind
from app.domain.problem import Name
from app.planning.errors import Invalid
from app.planning.inventory import reports
from app.store.ledger import Period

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
) -> MovementList:
    """The ledger, newest first. The stock is always the sum of its movements."""
    page = reports.movements(
        service, window, period, material=material, kind=kind, stock_id=stock_id, plan_id=plan_id
    )
    return MovementList(items=page.items, next=page.next)


@router.get("/reports/usage", responses=declared(404))
def report_usage(
    service: TheService, window: ReportWindow, period: ThePeriod, material: ByMaterial = None
) -> UsageList:
    """For each material: plates used, leftovers made, used and scrapped, yield, and the rack."""
    page = reports.usage(service, window, period, material)
    return UsageList(items=page.items, next=page.next)
