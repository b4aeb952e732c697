"""What a plan asks of the saw: cycles, and the fence settings of its cuts."""

from collections.abc import Iterable
from itertools import groupby

from app.domain.cutting.plan import Pattern
from app.domain.cutting.problem import Problem, Saw, Stock
from app.domain.cutting.replay import Box, Millionths, Split, replay


def cycles(count: int, saw: Saw) -> int:
    """How often the saw is loaded for so many sheets of one pattern."""
    return -(-count // (saw.book or 1))


def fence_settings(sizes: Iterable[int]) -> int:
    """For cuts of these fence sizes, in this order."""
    return sum(1 for _ in groupby(sizes))


def splits_of(problem: Problem, stock: Stock, pattern: Pattern, micro: Millionths) -> list[Split]:
    """For each cut of a valid pattern: its piece, and the low and the high side."""
    x0, y0, x1, y1 = problem.usable_box(stock)
    if problem.variant == "strip_packing":
        x1 = micro[pattern.length]
    parts, splits = {micro.box(part) for part in pattern.parts}, list[Split]()
    # The pattern is valid, so its stages need no second look, nor its matched blocks a first.
    saw = problem.saw_for(stock.material).model_copy(update={"stages": None})
    replay((x0, y0, x1, y1), pattern.cuts, saw, parts, micro, splits)
    return splits


def fence_sides(pattern: Pattern, splits: list[Split], micro: Millionths) -> list[Box]:
    """For each cut, what lies at the fence: the low side, or the high if the low is all waste."""
    wanted: set[Box] = {micro.box(piece) for piece in (*pattern.parts, *pattern.leftovers)}
    sides = []
    for whole, low, high in reversed(splits):
        if low in wanted or high in wanted:
            wanted.add(whole)
        sides.append(low if low in wanted else high)
    return sides[::-1]


def fence_sizes(problem: Problem, stock: Stock, pattern: Pattern, micro: Millionths) -> list[int]:
    """For each cut, the extent across it of the side at the fence."""
    sides = fence_sides(pattern, splits_of(problem, stock, pattern, micro), micro)
    return [
        side[3] - side[1] if cut.y1 == cut.y2 else side[2] - side[0]
        for cut, side in zip(pattern.cuts, sides, strict=True)
    ]
