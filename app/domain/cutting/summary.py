"""A plan in figures, for people."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction

from app.domain.cutting.banding import band_use
from app.domain.cutting.plan import Pattern, Rectangle, StockUse, Summary
from app.domain.cutting.problem import Problem
from app.domain.cutting.replay import Millionths
from app.domain.cutting.saw_work import cycles, fence_settings, fence_sizes
from app.domain.units import MICRO, exact, from_micro, plain


def summarise(problem: Problem, patterns: Sequence[Pattern], seconds: float) -> Summary:
    """Add up the patterns. The sums are exact, so that the areas balance."""
    micro = Millionths()

    def area(pieces: Sequence[Rectangle | Pattern]) -> int:
        return sum([micro[piece.length] * micro[piece.width] for piece in pieces])

    used: Counter[str] = Counter()
    sheet_area = part_area = leftover_area = cut_length = loads = settings = 0
    stock = {sheet.id: sheet for sheet in problem.stock}
    for pattern in patterns:
        sheet = stock[pattern.stock_id]
        times = cycles(pattern.count, problem.saw_for(sheet.material))
        loads += times
        settings += times * fence_settings(fence_sizes(problem, sheet, pattern, micro))
        used[pattern.stock_id] += pattern.count
        sheet_area += pattern.count * area([pattern])
        part_area += pattern.count * area(pattern.parts)
        leftover_area += pattern.count * area(pattern.leftovers)
        # A cut is parallel to an edge, so one of the two differences is zero.
        cut_length += pattern.count * sum(
            [abs(micro[c.x2] - micro[c.x1] + micro[c.y2] - micro[c.y1]) for c in pattern.cuts]
        )
    costs = {sheet.id: used[sheet.id] * sheet.price for sheet in problem.stock if used[sheet.id]}
    if problem.variant == "strip_packing":
        kerfs = {roll.id: exact(problem.saw_for(roll.material).kerf) for roll in problem.stock}
        costs = dict.fromkeys(costs, Fraction(0))
        for pattern in patterns:
            run = exact(pattern.length) + kerfs[pattern.stock_id]
            costs[pattern.stock_id] += pattern.count * run
    return Summary(
        sheets=used.total(),
        by_stock=[
            StockUse(stock_id=name, sheets=used[name], cost=plain(cost))
            for name, cost in costs.items()
        ],
        parts=sum(pattern.count * len(pattern.parts) for pattern in patterns),
        sheet_area=_in_square_units(sheet_area),
        part_area=_in_square_units(part_area),
        leftover_area=_in_square_units(leftover_area),
        waste_area=_in_square_units(sheet_area - part_area - leftover_area),
        yield_percent=plain(round(100 * part_area / sheet_area, 2)) if sheet_area else 0,
        cuts=sum(pattern.count * len(pattern.cuts) for pattern in patterns),
        cut_length=from_micro(cut_length),
        cycles=loads,
        fence_settings=settings,
        banding=band_use(problem, patterns),
        seconds=round(seconds, 3),
    )


def _in_square_units(square_millionths: int) -> float:
    return plain(Fraction(square_millionths, MICRO**2))
