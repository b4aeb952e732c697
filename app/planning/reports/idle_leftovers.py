"""The leftovers that have lain long, and that the recent past gives no reason to keep."""

from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import Connection

from app.domain.inventory.holding import Shape, count_fitting
from app.domain.inventory.material import Material
from app.domain.inventory.order import milling_of, sawn_size
from app.domain.inventory.reports import IdleCause, IdleLeftover, IdleLeftovers
from app.domain.inventory.stock import Leftover
from app.planning.inventory.costs import price_per_area
from app.planning.reports.ledger import materials_asked_for
from app.planning.service import Service
from app.store.db.paging import Page, Window
from app.store.db.tables import now
from app.store.inventory import demand, ledger, leftovers, plates
from app.store.inventory.leftovers import Piece

DEFAULT_DAYS = 180  # two seasons' orders
# A plan takes a cheap leftover whenever that saves a plate, which a few plans need not show.
PASSED_OVER_PLATES = 20
_MOST_LISTED = 500


class _Past(NamedTuple):
    """Of one material."""

    days: int
    plates_cut: int
    leftovers_cut: int
    shapes: list[Shape]


def report(service: Service, window: Window, code: str | None, days: int) -> Page[IdleLeftovers]:
    since = now() - timedelta(days=days)
    with service.database.snapshot() as connection:
        found = materials_asked_for(connection, window, code)
        return Page([_idle(connection, m, since, days) for m in found.items], found.next)


def _idle(connection: Connection, material: Material, since: datetime, days: int) -> IdleLeftovers:
    idle = []
    if old := leftovers.free_since(connection, material.code, since):
        past = _past(connection, material, since, days)
        sides = [Piece.of(piece).along_grain for piece in old]
        for piece, fitting in zip(old, count_fitting(past.shapes, sides), strict=True):
            if verdict := _verdict(past, fitting):
                idle.append(_listed(piece, *verdict))
    area = sum(piece.length * piece.width for piece in idle)
    rate = price_per_area(plates.of_material(connection, material.code))
    return IdleLeftovers(
        material=material.code,
        unit=material.unit,
        pieces=len(idle),
        area=round(area, 6),
        value=None if rate is None else round(area * rate, 2),
        leftovers=idle[:_MOST_LISTED],
    )


def _past(connection: Connection, material: Material, since: datetime, days: int) -> _Past:
    totals = ledger.totals(connection, material.code, ledger.Period(since))
    shapes = {
        Shape(
            *sawn_size(line, milling_of(line, material.oversize, material.premill)),
            not material.has_grain if line.can_rotate is None else line.can_rotate,
        )
        for line in demand.sizes_wanted(connection, material.code, since)
    }
    bought, reused = totals["plate", "consumption"], totals["leftover", "consumption"]
    return _Past(days, -bought.quantity, -reused.quantity, list(shapes))


def _verdict(past: _Past, fitting: int) -> tuple[IdleCause, str] | None:
    period = "the last day" if past.days == 1 else f"the last {past.days:,} days"
    if not (past.shapes or past.plates_cut or past.leftovers_cut):
        return "material_unused", f"Nothing of this material is ordered, or was cut in {period}."
    if not fitting:
        return "no_part_fits", f"No part fits it, of those on order or cut in {period}."
    if past.plates_cut >= PASSED_OVER_PLATES:
        return "passed_over", (
            f"{past.plates_cut:,} plates were cut in {period} while it lay there. "
            f"Part sizes that fit it: {fitting:,} of {len(past.shapes):,}."
        )
    return None


def _listed(piece: Leftover, cause: IdleCause, reason: str) -> IdleLeftover:
    facts = piece.model_dump(include={"id", "code", "length", "width", "location", "age_days"})
    return IdleLeftover(**facts, cause=cause, reason=reason)
