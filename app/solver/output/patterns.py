"""From a material's best plan to Patterns: every place gets a part, and every size its unit."""

from collections import Counter, deque
from typing import Any

from app.domain.cutting.plan import Pattern
from app.domain.cutting.problem import Part
from app.domain.units import from_micro, plain, to_micro
from app.solver.core.greedy import MOST_LISTED, too_large
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import Instance, quantity_of
from app.solver.core.layout import Layout
from app.solver.core.leftovers import Box
from app.solver.core.solution import Solution


def patterns_of(incumbents: list[Incumbent]) -> list[Pattern]:
    patterns: list[Pattern] = []
    listed = 0
    for incumbent in incumbents:
        for sheet, layout, parts, count in _name_parts(incumbent):
            listed += len(parts)
            if listed > MOST_LISTED:
                raise too_large()
            patterns.append(_pattern(incumbent.instance, sheet, layout, parts, count))
    return patterns


def _name_parts(incumbent: Incumbent) -> list[tuple[int, Layout, list[Part], int]]:
    """Sheet, layout, the part in each place, and count.

    A part type may stand for several parts, so one tree can become several patterns.
    """
    instance = incumbent.instance
    left = {part.id: quantity_of(part) for parts in instance.part_types for part in parts}
    for parts, surplus in zip(instance.part_types, incumbent.best.surplus.tolist(), strict=True):
        left[parts[0].id] += surplus  # where equal parts were merged, the first takes it
    queues = [deque(parts) for parts in instance.part_types]
    named = []
    for layout, count in _in_sawing_order(incumbent.best):
        while count:
            parts = []
            for part_type, _ in layout.parts:
                while not left[queues[part_type][0].id]:
                    queues[part_type].popleft()
                parts.append(queues[part_type][0])
                left[parts[-1].id] -= 1
            again = 0
            if count > 1:
                uses = Counter(part.id for part in parts)
                again = min(count - 1, *(left[name] // n for name, n in uses.items()))
                for name, n in uses.items():
                    left[name] -= n * again
            named.append((layout.sheet, layout, parts, 1 + again))
            count -= 1 + again
    return named


def _in_sawing_order(plan: Solution) -> list[tuple[Layout, int]]:
    """If the order is free: stock by stock, the long runs first and the emptiest sheet last."""
    if plan.instance.is_ordered:
        return plan.sheets
    merged: dict[object, tuple[Layout, int]] = {}
    for layout, count in plan.sheets:
        key = (layout.sheet, layout.section, *layout.parts, *layout.cuts, *layout.leftovers)
        merged[key] = (layout, count + (merged[key][1] if key in merged else 0))
    keeps_last = plan.instance.policy is not None and plan.instance.policy.last_sheet_only

    def place(run: tuple[Layout, int]) -> tuple[bool, int, int, int]:
        layout, count = run
        area = sum(box[2] * box[3] for _, box in layout.parts)
        return keeps_last and bool(layout.leftovers), layout.sheet, -count, -area

    return sorted(merged.values(), key=place)


def _rectangle(box: Box) -> dict[str, Any]:
    x, y, length, width = map(from_micro, box)
    return {"x": x, "y": y, "length": length, "width": width}


def _pattern(
    instance: Instance, sheet: int, layout: Layout, parts: list[Part], count: int
) -> Pattern:
    stock, placed, matches = instance.stock[sheet], [], []
    for (_, box), part in zip(layout.parts, parts, strict=True):
        members = [(part, box)]
        if block := instance.blocks.get(part.id):
            x, y = box[:2]
            matches.append({"match_id": block.match.id, "x": from_micro(x), "y": from_micro(y)})
            members = [
                (member, (x + dx, y + dy, to_micro(member.length), to_micro(member.width)))
                for member, dx, dy in block.places
            ]
        placed += [
            _rectangle(box) | {"part_id": part.id, "rotated": box[2] != to_micro(part.length)}
            for part, box in members
        ]
    return Pattern.model_validate(
        {
            "stock_id": stock.id,
            "count": count,
            "length": from_micro(layout.section) or plain(stock.longest),
            "width": plain(stock.width),
            "parts": placed,
            "matches": matches,
            "cuts": [
                {
                    "stage": stage,
                    "x1": from_micro(x1),
                    "y1": from_micro(y1),
                    "x2": from_micro(x2),
                    "y2": from_micro(y2),
                }
                for stage, x1, y1, x2, y2 in layout.cuts
            ],
            "leftovers": [_rectangle(box) for box in layout.leftovers],
        }
    )
