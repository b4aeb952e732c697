"""PackingSolver's answer as a Plan, so that the checker can replay it like one of ours."""

from typing import Any

from app.domain.cutting.plan import Cut, Pattern, PlacedPart, Plan
from app.domain.cutting.problem import Problem
from app.domain.cutting.summary import summarise

# As `benchmarks.peer` prints it: {"box": [x0, y0, x1, y1], "part": index or None, "pieces": [...]},
# measured from the corner of the usable area, without the pieces that are only waste.
Piece = dict[str, Any]


def plan_of(problem: Problem, answer: dict[str, Any]) -> Plan:
    """With the peer's own objective. The bound is a trivial one, since the checker wants one."""
    patterns = [_pattern(problem, sheet) for sheet in answer["sheets"]]
    objective, bound = answer["objective"], 0.0
    if problem.variant == "knapsack":
        bound = float(sum(part.worth * part.quantity for part in problem.parts))
    return Plan(
        status="optimal" if objective == bound else "feasible",
        objective=objective,
        bound=bound,
        gap=abs(objective - bound) / (max(objective, bound) or 1),
        patterns=patterns,
        summary=summarise(problem, [], answer["seconds"]),  # only valid cuts can be summed up
    )


def _pattern(problem: Problem, sheet: dict[str, Any]) -> Pattern:
    stock = problem.stock[sheet["stock"]]
    saw, trim = problem.saw_for(stock.material), problem.trim_for(stock)
    parts: list[PlacedPart] = []
    cuts: list[Cut] = []

    def box(piece: Piece) -> list[float]:
        return [
            n + edge for n, edge in zip(piece["box"], [trim.left, trim.bottom] * 2, strict=True)
        ]

    def cut_up(piece: Piece, stage: int, made_along: int | None) -> None:
        """An axis is 0 where pieces lie side by side along x, and 1 along y."""
        whole = x0, y0, x1, y1 = box(piece)
        if piece["part"] is not None:
            part = problem.parts[piece["part"]]
            place = {"x": x0, "y": y0, "length": x1 - x0, "width": y1 - y0}
            parts.append(PlacedPart(part_id=part.id, rotated=x1 - x0 != part.length, **place))
            return
        inner = sorted(piece["pieces"], key=box)
        axis = int(all(box(each)[::2] == [x0, x1] for each in inner))
        places, reached = [], whole[axis]
        for each in inner:
            start, end = box(each)[axis::2]
            places += [start - saw.kerf] * (start > reached) + [end] * (end < whole[axis + 2])
            reached = end + saw.kerf
        if places:  # the peer also counts a level that cuts nothing; we do not
            stage, made_along = stage + (made_along not in (None, axis)), axis
        for at in places:
            ends = (x0, at, x1, at) if axis else (at, y0, at, y1)
            cuts.append(Cut(stage=stage, **dict(zip(("x1", "y1", "x2", "y2"), ends, strict=True))))
        for each in inner:
            cut_up(each, stage, made_along)

    cut_up(sheet["piece"], 1, {"any": None, "along_width": 0, "along_length": 1}[saw.first_cut])
    size = {"length": stock.length, "width": stock.width}
    return Pattern(stock_id=stock.id, count=sheet["count"], parts=parts, cuts=cuts, **size)
