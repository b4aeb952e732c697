"""Reading the ledger."""

from sqlalchemy import Connection

from app.domain.inventory.ledger import Movement, Usage
from app.domain.inventory.material import Material
from app.planning.inventory.costs import price_per_area
from app.planning.inventory.materials import existing
from app.planning.service import Service
from app.store.db.paging import Page, Window
from app.store.inventory import ledger, leftovers, materials, plates
from app.store.inventory.ledger import Period


def movements(
    service: Service, window: Window, period: Period, order_id: str | None, **wanted: object
) -> Page[Movement]:
    with service.database.read() as connection:
        return ledger.page(connection, window, period, order_id, **wanted)


def usage(service: Service, window: Window, period: Period, code: str | None) -> Page[Usage]:
    """One row for each material, the retired ones included."""
    with service.database.snapshot() as connection:
        found = materials_asked_for(connection, window, code)
        return Page([_usage(connection, material, period) for material in found.items], found.next)


def materials_asked_for(
    connection: Connection, window: Window, code: str | None, retired: bool | None = None
) -> Page[Material]:
    """The rows of one page of a report."""
    if code is not None:
        existing(connection, code)
    return materials.page(connection, window, code=code, retired=retired)


def _usage(connection: Connection, material: Material, period: Period) -> Usage:
    totals = ledger.totals(connection, material.code, period)
    bought, reused = totals["plate", "consumption"], totals["leftover", "consumption"]
    sheet_area, part_area = -bought.area - reused.area, bought.part_area + reused.part_area
    pieces, area = _rack_at_end(connection, material.code, period)
    rate = price_per_area(plates.of_material(connection, material.code))
    return Usage(
        material=material.code,
        unit=material.unit,
        plates_used=-bought.quantity,
        plate_cost=round(bought.cost, 6),
        leftovers_made=totals["leftover", "new_leftover"].quantity,
        leftovers_used=-reused.quantity,
        leftovers_scrapped=-totals["leftover", "scrapping"].quantity,
        sheet_area=round(sheet_area, 6),
        part_area=round(part_area, 6),
        yield_percent=round(100 * part_area / sheet_area, 2) if sheet_area else None,
        rack_pieces=pieces,
        rack_area=round(area, 6),
        rack_value=None if rate is None else round(area * rate, 2),
    )


def _rack_at_end(connection: Connection, code: str, period: Period) -> tuple[int, float]:
    """Today's rack less what has moved since: that is short to add up, and the whole past long."""
    pieces, area = leftovers.rack_total(connection, code)
    if period.until is not None:
        for (stock_kind, _), later in ledger.totals(connection, code, Period(period.until)).items():
            if stock_kind == "leftover":
                pieces, area = pieces - later.quantity, area - later.area
    return pieces, area if pieces else 0
