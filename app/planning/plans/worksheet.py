"""From a plan's patterns to the stock and the order lines behind them."""

from dataclasses import dataclass

from sqlalchemy import Connection

from app.domain.stock import Leftover
from app.domain.worksheet import SheetRun, TracedMatch, TracedPart
from app.planning.plans.lookup import existing
from app.planning.plans.work import Work
from app.planning.service import Service
from app.store import leftovers
from app.store.plans import PlanRecord


@dataclass(frozen=True)
class Trace:
    plan: PlanRecord
    sheets: list[SheetRun]
    parts: list[TracedPart]
    new_leftovers: list[Leftover]
    matches: list[TracedMatch]


def get(service: Service, plan_id: str) -> Trace:
    with service.database.snapshot() as connection:
        return trace(connection, Work(connection, plan_id))


def trace(connection: Connection, work: Work) -> Trace:
    stock = work.stock(connection)
    sheets = []
    for index, (numbers, pattern) in enumerate(work.runs):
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
    plan = existing(connection, work.plan_id)
    return Trace(
        plan, sheets, work.parts, leftovers.made_by(connection, work.plan_id), work.matches
    )
