"""The true optimum of a tiny problem with limits, defects, stacks and listed stock.

It tries a cut at every whole unit, on every piece where it lies, so all sizes must be whole.
It shares no logic with the solver or the checker.
"""

import math
from functools import cache
from itertools import permutations

from app.domain.cutting.problem import Problem, Stock

X, Y = 0, 1  # the axis that a cut divides


class Sheet:
    """Decides whether parts can come off one sheet in a given order."""

    def __init__(self, problem: Problem, stock: Stock) -> None:
        self.saw, trim = problem.saw, problem.trim_for(stock)
        corners = (trim.left, trim.bottom, stock.length - trim.right, stock.width - trim.top)
        self.usable = tuple(map(int, corners))
        self.flaws = [(d.x, d.y, d.x + d.length, d.y + d.width) for d in stock.defects]
        self.shapes = [
            {(p.length, p.width), (p.width, p.length) if p.can_rotate else (p.length, p.width)}
            for p in problem.parts
        ]
        self.areas = [part.length * part.width for part in problem.parts]
        self.yields, self.can_cut = cache(self._yields), cache(self._can_cut)

    def _can_cut(self, parts) -> bool:
        if self._is_part(parts, self.usable):
            return True  # with no cut, there is no strip
        if self.saw.first_cut == "any":
            return any(self._divides(parts, self.usable, 1, axis) for axis in (X, Y))
        return self.yields(parts, self.usable, 1, Y if self.saw.first_cut == "along_length" else X)

    def _is_flawed(self, box) -> bool:
        x0, y0, x1, y1 = box
        return any(x0 < c and a < x1 and y0 < d and b < y1 for a, b, c, d in self.flaws)

    def _is_part(self, parts, box) -> bool:
        size = (box[2] - box[0], box[3] - box[1])
        return len(parts) == 1 and size in self.shapes[parts[0]] and not self._is_flawed(box)

    def _yields(self, parts, box, stage, axis) -> bool:
        saw, size = self.saw, (box[2] - box[0], box[3] - box[1])
        if not parts:
            return min(size) <= 0 or min(size) >= (saw.min_waste or 0)
        if min(size) <= 0 or sum(self.areas[part] for part in parts) > size[X] * size[Y]:
            return False
        least = {1: saw.min_strip, 2: saw.min_cross}.get(stage) or 0
        most = (stage == 1 and saw.max_strip) or math.inf
        may_end_stage, last = least <= size[axis] <= most, saw.stages or math.inf
        if self._is_part(parts, box) or stage > last:
            return may_end_stage and self._is_part(parts, box)
        if self._divides(parts, box, stage, axis):
            return True
        has_a_stage = stage < last or (saw.trimming and len(parts) == 1)
        later = stage + 1 if saw.stages else min(stage + 1, 3)  # from there on all are alike
        return may_end_stage and has_a_stage and self._divides(parts, box, later, 1 - axis)

    def _divides(self, parts, box, stage, axis) -> bool:
        kerf = int(self.saw.kerf)
        for at in range(box[axis] - kerf + 1, box[axis + 2]):
            low, high, swath = list(box), list(box), list(box)
            low[axis + 2], high[axis] = swath[axis], swath[axis + 2] = at, at + kerf
            if self.saw.cut_through_defects or not self._is_flawed(swath):
                for n in range(len(parts) + 1):
                    sides = (parts[:n], tuple(low)), (parts[n:], tuple(high))
                    if all(self.yields(*side, stage, axis) for side in sides):
                        return True
        return False


def least_cost(problem: Problem) -> float | None:
    """Of one material. None if the stock cannot yield every part."""
    sheets = [Sheet(problem, stock) for stock in problem.stock]
    copies = [at for at, part in enumerate(problem.parts) for _ in range(part.quantity)]

    @cache
    def cost(parts, spare) -> float:
        rows = [row for row, left in enumerate(spare) if left]
        costs = [
            float(problem.stock[row].price)
            + cost(parts[n:], tuple(left - (at == row) for at, left in enumerate(spare)))
            for row in (rows[:1] if problem.stock_order == "listed" else rows)
            for n in range(1, len(parts) + 1)
            if sheets[row].can_cut(parts[:n])
        ]
        return min(costs, default=math.inf) if parts else 0

    def is_in_turn(order) -> bool:
        stacks = {part.stack for part in problem.parts} - {None}
        piles = ([at for at in order if problem.parts[at].stack == stack] for stack in stacks)
        return all(pile == sorted(pile) for pile in piles)

    spare = tuple(len(copies) if s.quantity is None else s.quantity for s in problem.stock)
    best = min(cost(order, spare) for order in set(permutations(copies)) if is_in_turn(order))
    return None if best == math.inf else best
