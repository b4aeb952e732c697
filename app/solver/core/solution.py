"""A plan of one material, with the figures by which plans are ranked."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

import numpy as np

from app.domain.cutting.goal import Figures
from app.domain.cutting.problem import Goal
from app.domain.units import MICRO, exact
from app.solver.core.greedy import Order, greedy_plan
from app.solver.core.instance import Instance
from app.solver.core.layout import Layout, layout_of
from app.solver.core.legality import is_in_order, is_legal
from app.solver.core.tree import (
    Run,
    Tree,
    cost_of,
    in_books,
    parts_on,
    spare_sheets,
    without_surplus,
)
from app.solver.kernels.compile import Array


@dataclass(frozen=True, eq=False)
class Solution:
    """Whatever needs the layouts is worked out when first asked for: most offers lose on cost."""

    instance: Instance
    runs: list[Run]
    wanted: Array  # by part type: what they leave uncut
    surplus: Array  # by part type: what they cut beyond the demand
    missing: int  # the value of what is unplaced
    cost: int
    emptiest: float  # the fill of the emptiest sheet

    @classmethod
    def of(cls, instance: Instance, runs: list[Run], left: Array | None = None) -> "Solution":
        """`left` is the demand less what the runs cut, if the caller knows it."""
        if left is None:
            left = instance.demand - parts_on(instance, runs)
        if instance.book > 1 and not instance.is_ordered:
            runs = in_books(runs)
        wanted = np.maximum(left, 0)
        missing = sum(instance.worths[at] * int(wanted[at]) for at in wanted.nonzero()[0])
        emptiest = min((tree.fill for tree, _ in runs), default=0.0)
        return cls(instance, runs, wanted, wanted - left, missing, cost_of(runs), emptiest)

    @property
    def rank(self) -> tuple[int, int]:
        """What the searches and the bounds go by. Lower is better."""
        return self.missing, self.cost

    @cached_property
    def cycles(self) -> int:
        return sum(self._cycles_by_run)

    @cached_property
    def price(self) -> Fraction:
        """Of the sheets and the cycles, in the Problem's own terms."""
        return self.cost * self.instance.cost_step + self.cycles * self.instance.cycle_cost

    @cached_property
    def cuts(self) -> int:
        """Counted once for each cycle, as are the fence settings."""
        return sum(
            n * len(one.cuts) for n, one in zip(self._cycles_by_run, self.layouts, strict=True)
        )

    @cached_property
    def fence_settings(self) -> int:
        pairs = zip(self._cycles_by_run, self.layouts, strict=True)
        return sum(cycles * layout.fence_settings for cycles, layout in pairs)

    @cached_property
    def extra_value(self) -> Fraction:
        cut = self.surplus.nonzero()[0].tolist()
        return sum(
            (self.instance.extra_values[at] * int(self.surplus[at]) for at in cut), Fraction(0)
        )

    @cached_property
    def net_byproduct_value(self) -> Fraction:
        """What the by-products, leftovers and extras, are worth, less the cost of the cuts."""
        cut_cost = self.instance.cut_cost
        return self.leftover_value + self.extra_value - (cut_cost and cut_cost * self.cuts)

    @cached_property
    def layouts(self) -> list[Layout]:
        return [layout_of(self.instance, tree) for tree, _ in self.runs]

    @cached_property
    def is_legal(self) -> bool:
        """Whether the stock suffices, the order holds, and the rule book accepts every pattern."""
        instance = self.instance
        if (spare_sheets(instance, self.runs) < 0).any() or not is_in_order(instance, self.runs):
            return False
        return all(is_legal(instance, layout) for layout in self.layouts)

    @cached_property
    def sheets(self) -> list[tuple[Layout, int]]:
        """The layouts with their counts, and with only those leftovers that may be kept."""
        instance = self.instance
        sheets = [(layout, run[1]) for layout, run in zip(self.layouts, self.runs, strict=True)]
        if not (sheets and instance.policy and instance.policy.last_sheet_only):
            return sheets
        bare = [(replace(layout, leftovers=[]), count) for layout, count in sheets]
        # The last sheet is cut by itself, which must not take one more cycle.
        may_be_last = range(len(sheets))[-1 if instance.is_ordered else 0 :]
        candidates = [at for at in may_be_last if (sheets[at][1] - 1) % instance.book == 0]
        last = max(
            candidates, key=lambda at: _leftover_value(instance, sheets[at][0]), default=None
        )
        if last is None or not sheets[last][0].leftovers:
            return bare
        bare[last] = bare[last][0], bare[last][1] - 1
        return [*(run for run in bare if run[1]), (sheets[last][0], 1)]

    @cached_property
    def leftover_value(self) -> Fraction:
        if self.instance.policy is None:
            return Fraction(0)
        values = (n * _leftover_value(self.instance, layout) for layout, n in self.sheets)
        return sum(values, Fraction(0))

    @cached_property
    def leftover_count(self) -> int:
        if self.instance.policy is None:
            return 0
        return sum(count * len(layout.leftovers) for layout, count in self.sheets)

    @cached_property
    def figures(self) -> Figures:
        """What a goal measures."""
        length, waste = 0, Fraction(0)
        for layout, count in self.sheets:
            used = Fraction(sum(box[2] * box[3] for box in layout.leftovers), MICRO**2)
            used += sum(self.instance.part_areas[part_type] for part_type, _ in layout.parts)
            waste += count * (self.instance.stock[layout.sheet].area - used)
            length += count * layout.cut_length
        cost = self.cost * self.instance.cost_step
        return Figures(cost, Fraction(length, MICRO), waste, self.leftover_value)

    def objective(self, goal: Goal) -> Fraction:
        if goal.minimise == "cost":  # known without the layouts
            return self.cost * self.instance.cost_step
        return self.figures.objective(goal)

    def within_limits(self, goal: Goal) -> "Solution":
        """The fullest sheets come first, and those that would break a limit are left out."""
        room = {name: exact(most) for name, most in goal.limits.items()}
        if not room:
            return self
        kept, is_ordered = [], self.instance.is_ordered
        for tree, offered in sorted(self.runs, key=lambda run: 0 if is_ordered else -run[0].fill):
            takes = {name: self._taken(name, tree) for name in room}
            count = min([offered, *(room[name] // takes[name] for name in room if takes[name])])
            room = {name: left - count * takes[name] for name, left in room.items()}
            if count:
                kept.append((tree, count))
            if is_ordered and count < offered:
                break
        return Solution.of(self.instance, kept)

    def _taken(self, limit: str, tree: Tree) -> Fraction:
        """What one sheet uses up of a limit."""
        if limit == "max_cost":
            return tree.cost * self.instance.cost_step
        return Fraction(layout_of(self.instance, tree).cut_length, MICRO)

    @property
    def _cycles_by_run(self) -> list[int]:
        return [-(-count // self.instance.book) for _, count in self.runs]


def complete(instance: Instance, runs: list[Run], order: Order = Order.WIDEST) -> Solution:
    """Drop the surplus parts, and cut what is still wanted from spare sheets."""
    runs, wanted = without_surplus(instance, runs)
    if wanted.any():
        runs += greedy_plan(instance, wanted, spare_sheets(instance, runs), order)
    return Solution.of(instance, runs, wanted)


def with_extras(instance: Instance, runs: list[Run]) -> Solution:
    """Runs that cut no more than demand and extras. An extra of no value stays only in a book.

    If they leave parts uncut, they are completed and have no extras.
    """
    runs = [(tree.within_limits(instance), count) for tree, count in runs]
    solution = Solution.of(instance, runs)
    if solution.missing or (solution.surplus > instance.extra).any():
        return complete(instance, runs)
    needless = solution.surplus * [not value for value in instance.extra_values]
    if not needless.any():
        return solution
    kept = list(solution.runs)  # in their order, which stacks and listed stock rely on
    for at, (tree, count) in sorted(enumerate(kept), key=lambda row: row[1][1]):
        most = parts_on(instance, [(tree, 1)])
        dropped = np.minimum(most, needless // count)
        less = tree.limited_to(instance, most - dropped)
        if not tree.is_fixed(instance) and less.within_limits(instance) is less:
            kept[at], needless = (less, count), needless - dropped * count
    return Solution.of(instance, [run for run in kept if run[0].counts])


def _leftover_value(instance: Instance, layout: Layout) -> Fraction:
    assert instance.policy
    area = sum(instance.policy.credited_area(box[2], box[3]) for box in layout.leftovers)
    return area * instance.rates[layout.sheet]
