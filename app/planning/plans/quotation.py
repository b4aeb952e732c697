"""What each order gets from a plan, and what its material costs: as planned, or as it was cut."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Mapping
from fractions import Fraction

from sqlalchemy import Connection

from app.domain.cutting.banding import bands_of
from app.domain.cutting.plan import Rectangle
from app.domain.cutting.problem import Part, Problem, Stock
from app.domain.inventory.naming import order_marks
from app.domain.inventory.order import Order
from app.domain.inventory.stock import Leftover, Plate
from app.domain.planning.costing import Price, Quotation, Sawn, costs_of
from app.domain.planning.worksheet import Completion, InventorySnapshot, OrderHead, OrderShare
from app.domain.units import exact
from app.planning.inventory.costs import price_per_area
from app.planning.plans.contents import PlanContents, yield_of
from app.planning.plans.spoilage import Spoilage
from app.store.inventory import plates


def quote(
    contents: PlanContents,
    problem: Problem,
    prices: dict[str, Price],
    orders: Mapping[str, Order],
    report: Completion,
    new_leftovers: list[Leftover],
) -> Quotation:
    """An empty report gives the plan's own figures."""
    runs = contents.sawn(report)
    discarded = discarded_areas(contents, report, new_leftovers)
    sawn = [
        Sawn(pattern, sheets, sheets * sum(map(_area, pattern.leftovers)) - discarded[index])
        for index, (sheets, pattern) in enumerate(runs)
    ]
    order_of = {part.part_id: part.order_id for part in contents.parts}
    costs = costs_of(sawn, prices, order_of)
    cut = yield_of(runs)
    lost = Spoilage(contents, cut, report.spoiled_parts).lost().parts
    good = cut.parts - lost
    parts_of: defaultdict[str, list[Part]] = defaultdict(list)
    for part in problem.parts:
        parts_of[order_of[part.id]].append(part)
    shares = [
        _share(orders[key], problem, parts, good, lost, costs.by_order[key])
        for key, parts in parts_of.items()
    ]
    if len(shares) > 1:
        marked = zip(shares, order_marks(), strict=False)
        shares = [share.model_copy(update={"mark": mark}) for share, mark in marked]
    return Quotation(costs.total, costs.items, shares, prices)


def rates_of(
    connection: Connection, snapshot: InventorySnapshot, stock: Mapping[str, Plate | Leftover]
) -> dict[str, float | None]:
    """As they were when the job was made, so that a new price list changes no quotation."""
    # A job of schema 0008 or older kept none.
    return snapshot.rates or {
        code: price_per_area(plates.of_material(connection, code))
        for code in {sheet.material for sheet in stock.values()}
    }


def prices_of(
    problem: Problem, stock: Mapping[str, Plate | Leftover], rates: Mapping[str, float | None]
) -> dict[str, Price]:
    """By stock id, for those of the plan's sheets that have one."""

    def rate_of(sheet: Stock) -> float | None:
        # The two codes differ once the material is renamed.
        return rates.get(sheet.material or "", rates.get(stock[sheet.id].material))

    return {
        sheet.id: Price.of(
            sheet.area, rate, sheet.cost if isinstance(stock[sheet.id], Plate) else None
        )
        for sheet in problem.stock
        if sheet.id in stock and (rate := rate_of(sheet)) is not None
    }


def _share(
    order: Order,
    problem: Problem,
    parts: list[Part],
    good: Counter[str],
    lost: Counter[str],
    cost: float | None,
) -> OrderShare:
    banding = bands_of(parts, good, problem.unit)
    return OrderShare(
        **order.model_dump(include={*OrderHead.model_fields, "fields"}),
        material_cost=cost,
        parts=sum(good[part.id] for part in parts),
        spoiled=sum(lost[part.id] for part in parts),
        area=float(sum(good[part.id] * _area(part) for part in parts)),
        band_metres=round(sum(use.metres for use in banding), 3),
        banding=banding,
    )


def discarded_areas(
    contents: PlanContents, report: Completion, pieces: list[Leftover]
) -> defaultdict[int, Fraction]:
    """By pattern, and at the sizes drawn: a piece may have been measured again since."""
    areas: defaultdict[int, Fraction] = defaultdict(Fraction)
    codes = set(report.discarded_leftovers)
    firsts = [numbers.start for numbers, _ in contents.runs]
    for piece in pieces:
        if piece.code in codes and piece.sheet is not None and piece.position is not None:
            index = bisect_right(firsts, piece.sheet) - 1
            areas[index] += _area(contents.runs[index][1].leftovers[piece.position])
    return areas


def _area(piece: Rectangle | Part) -> Fraction:
    return exact(piece.length) * exact(piece.width)
