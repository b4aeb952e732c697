"""From a plan's patterns to the stock and the order lines behind them."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from sqlalchemy import Connection

from app.domain.cutting.problem import Problem
from app.domain.inventory.order import Order
from app.domain.inventory.stock import Leftover
from app.domain.planning.costing import Quotation
from app.domain.planning.worksheet import (
    AsCut,
    Completion,
    InventorySnapshot,
    SheetRun,
    TracedMatch,
    TracedPart,
)
from app.planning.plans.as_cut import as_cut
from app.planning.plans.contents import PlanContents
from app.planning.plans.lookup import existing
from app.planning.plans.quotation import prices_of, quote, rates_of
from app.planning.service import Service
from app.store.inventory import leftovers, orders
from app.store.jobs import problems
from app.store.jobs.plans import PlanRecord


@dataclass(frozen=True)
class Trace:
    plan: PlanRecord
    sheets: list[SheetRun]
    parts: list[TracedPart]
    new_leftovers: list[Leftover]
    matches: list[TracedMatch]
    quotation: Callable[[], Quotation | None]
    """Needs no connection, so the inventory's lock does not wait for it. None without orders."""
    as_cut: Callable[[], AsCut | None] = lambda: None
    """Likewise. None until the plan is completed."""
    renamed_materials: Callable[[], dict[str, str]] = dict
    """Likewise. Today's code for each of the Problem's that has changed."""


def get(service: Service, plan_id: str) -> Trace:
    with service.database.snapshot() as connection:
        return trace(connection, PlanContents(connection, plan_id))


def trace(connection: Connection, contents: PlanContents) -> Trace:
    stock = contents.stock(connection)
    sheets = []
    for index, (numbers, pattern) in enumerate(contents.runs):
        source = stock.get(pattern.stock_id)
        sheets.append(
            SheetRun(
                pattern=index,
                first_sheet=numbers[0],
                last_sheet=numbers[-1],
                stock_id=pattern.stock_id,
                code=source.code if isinstance(source, Leftover) else None,
                location=source.location if source else None,
            )
        )
    plan = existing(connection, contents.plan_id)
    made = leftovers.made_by(connection, contents.plan_id)
    if contents.snapshot is None:
        return Trace(plan, sheets, contents.parts, made, contents.matches, lambda: None)
    ordered = orders.find(connection, contents.snapshot.revisions)
    document = problems.document(connection, plan.problem_id)
    rates = rates_of(connection, contents.snapshot, stock)

    @cache
    def problem() -> Problem:
        return Problem.model_validate_json(document)

    def quotation() -> Quotation:
        report = plan.completion or Completion()
        return quote(contents, problem(), prices_of(problem(), stock, rates), ordered, report, made)

    def really_cut() -> AsCut | None:
        return as_cut(contents, problem(), plan.completion, made) if plan.completion else None

    def renamed() -> dict[str, str]:
        return {
            sheet.material: stock[sheet.id].material
            for sheet in problem().stock
            if sheet.material and sheet.id in stock and stock[sheet.id].material != sheet.material
        }

    parts = _as_the_lines_stand(contents.parts, contents.snapshot, ordered)
    return Trace(plan, sheets, parts, made, contents.matches, quotation, really_cut, renamed)


def _as_the_lines_stand(
    parts: list[TracedPart], snapshot: InventorySnapshot, ordered: dict[str, Order]
) -> list[TracedPart]:
    now: dict[tuple[str, str | None], dict[str, object]] = {
        (order.id, line.key): {"line": line.line, "fields": line.fields}
        for order in ordered.values()
        for line in order.parts
    }
    return [p.model_copy(update=now.get((p.order_id, snapshot.line_key(p)))) for p in parts]
