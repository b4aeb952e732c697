"""The plates to order, from the open orders and the free stock."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from sqlalchemy import Connection

from app.domain.cutting.fit import Rack
from app.domain.cutting.matches import blocks_of
from app.domain.cutting.plan import Purchase
from app.domain.cutting.problem import Problem
from app.domain.inventory.material import Material
from app.domain.inventory.order import Order, size_trouble
from app.domain.inventory.plate_needs import PlateNeeds
from app.domain.inventory.reports import Purchases
from app.planning.inventory.available import Available
from app.planning.jobs.build_problem import material_problem
from app.planning.reports.ledger import materials_asked_for
from app.planning.service import Service
from app.store.db.paging import Page, Window
from app.store.inventory import demand

_MOST_REASONS = 20


class _Unfit(NamedTuple):
    part_id: str
    copies: int
    reason: str


def report(
    service: Service, window: Window, code: str | None, due_to: date | None
) -> Page[Purchases]:
    with service.database.snapshot() as connection:
        found = materials_asked_for(connection, window, code, retired=False)
        waiting: defaultdict[str, list[Order]] = defaultdict(list)
        unfinished = demand.unfinished_orders(connection, [m.code for m in found.items], due_to)
        for order in map(_less_what_is_held, unfinished):
            for needed in {line.material for line in order.parts if line.open}:
                waiting[needed].append(order)
        return Page([_purchases(connection, m, waiting[m.code]) for m in found.items], found.next)


def _less_what_is_held(order: Order) -> Order:
    """What an accepted plan holds has its sheets already, so it counts as cut."""
    lines = [line.model_copy(update={"cut": line.cut + line.held}) for line in order.parts]
    matches = [match.model_copy(update={"cut": match.cut + match.held}) for match in order.matches]
    return order.model_copy(update={"parts": lines, "matches": matches}) if order.plan_id else order


def _purchases(connection: Connection, material: Material, chosen: list[Order]) -> Purchases:
    free = Available(connection, material)
    problem = material_problem(material, free, chosen)
    unfit = list(_unfit(problem, material.code))
    fitting = _without(problem, unfit)
    needs = PlateNeeds(fitting, material.code)
    bought = needs.estimate()
    plates = {plate.id: plate for plate in free.plates}
    priced = all(plates[plate_id].cost is not None for plate_id in bought)
    cost = sum(sheets * (plates[plate_id].cost or 0) for plate_id, sheets in bought.items())
    lines = [line for order in chosen for line in order.parts if line.material == material.code]
    parts = sum(line.open for line in lines)
    return Purchases(
        material=material.code,
        unit=material.unit,
        orders=[order.id for order in chosen if order.state == "open"],
        parts=parts,
        part_area=round(sum(line.open * line.cut_length * line.cut_width for line in lines), 6),
        free_plates=sum(sheet.quantity or 0 for sheet in problem.stock if sheet.id in plates),
        free_leftovers=len(free.pieces),
        minimum_plates=needs.minimum,
        estimated_plates=sum(bought.values()),
        estimate=[Purchase.of(s, bought[s.id]) for s in problem.stock if s.id in bought],
        estimated_cost=round(cost, 6) if priced else None,
        unfit_parts=parts - sum(part.quantity or 0 for part in fitting.parts),
        unfit_reasons=list(dict.fromkeys(_reasons(chosen, material.code, unfit)))[:_MOST_REASONS],
    )


def _unfit(problem: Problem, code: str) -> Iterator[_Unfit]:
    plates = [sheet for sheet in problem.stock if sheet.can_buy]
    rack, no_plate = Rack(problem, code, plates), f'There is no plate of "{code}" to buy. Add one.'
    for part in problem.parts:
        if not rack.sheet_for(part):
            yield _Unfit(part.id, part.quantity or 0, rack.why_not(part) if plates else no_plate)
    for block in blocks_of(problem).values():
        if plates and not rack.sheet_for(block.as_part, block):
            for part, _, _ in block.places:
                yield _Unfit(
                    part.id, block.match.quantity, rack.why_not_block(block.as_part, block)
                )


def _without(problem: Problem, unfit: list[_Unfit]) -> Problem:
    left = Counter({part.id: part.quantity or 0 for part in problem.parts})
    for part_id, copies, _ in unfit:
        left[part_id] -= copies
    parts = [p.model_copy(update={"quantity": left[p.id]}) for p in problem.parts if left[p.id] > 0]
    return problem.model_copy(update={"parts": parts})


def _reasons(chosen: list[Order], code: str, unfit: list[_Unfit]) -> Iterator[str]:
    names = {order.id: order.name or order.reference for order in chosen}

    def within(order_id: str, reason: str) -> str:
        return f'Order "{names[order_id]}": {reason}' if names[order_id] else reason

    for part_id, _, reason in unfit:
        yield within(part_id.partition(":")[0], reason)
    for order in chosen:
        for line in (line for line in order.parts if line.material == code and line.open):
            if trouble := size_trouble(line, line.milling):
                yield within(order.id, f"Line {line.line}: {trouble}")
