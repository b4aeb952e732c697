"""A quick plan, sheet by sheet. It keeps to every rule, so there is always a legal plan."""

from enum import Enum

import numpy as np

from app.domain.errors import PlanTooLarge
from app.solver.core.instance import Instance
from app.solver.core.layout import layout_of
from app.solver.core.legality import is_legal
from app.solver.core.tree import DEEPEST, GROUP, Run, Tree
from app.solver.kernels.compile import Array
from app.solver.kernels.conventions import OVERFLOW
from app.solver.kernels.first_fit import fill_sheet

MOST_LISTED = 250_000  # parts over all the patterns of a plan, each pattern counted once
MOST_TRIED = 6  # sizes of stock compared for one sheet: a rack has thousands
DENSITY_DIGITS = 1  # parts whose values for their area agree so far go by size, which packs better


class Order(Enum):
    """Which parts go onto a sheet first."""

    WIDEST = "widest"
    LARGEST = "largest"


def too_large() -> PlanTooLarge:
    return PlanTooLarge(
        f"The plan would list more than {MOST_LISTED:,} parts in its patterns. Split the order."
    )


def greedy_plan(
    instance: Instance, wanted: Array, spare: Array, order: Order = Order.WIDEST
) -> list[Run]:
    """Cut what is wanted from the spare sheets, until nothing more fits any of them.

    Each sheet is repeated as often as the quantities allow. A knapsack's parts of most value for
    their area lead. Both arrays are left with what remains.
    """
    filler = _Filler(instance, order)
    runs: list[Run] = []
    listed = 0
    while wanted.any() and (tree := filler.next_sheet(wanted, spare)):
        times = min(tree.repeats(wanted), int(spare[tree.sheet]))
        tree.take_from(wanted, times)
        spare[tree.sheet] -= times
        runs.append((tree, times))
        listed += sum(tree.counts.values())
        if listed > MOST_LISTED:
            raise too_large()
    return runs


class _Filler:
    def __init__(self, instance: Instance, order: Order) -> None:
        self.instance = instance
        areas = np.array(instance.areas, float)[instance.type_of]
        values = np.array(instance.worths, float)[instance.type_of]
        self.worths = worths = values if instance.is_knapsack else areas
        densities = np.round(worths / areas / (worths / areas).max(), DENSITY_DIGITS)
        self.sequences = {}  # of the orientations, by first axis
        for axis in instance.first_axes:
            keys = (worths, instance.orientations[:, axis])
            keys = keys[::-1] if order is Order.LARGEST else keys
            self.sequences[axis] = np.lexsort((*keys, densities))[::-1].copy()
        self.by_price = np.argsort(instance.relative_costs / np.array(instance.sheet_areas, float))
        self.nodes = np.empty((2 * min(instance.most_parts, MOST_LISTED) + 2, 2), np.int32)
        self.hopeless = np.zeros(len(instance.stock), bool)  # holds no part that is still wanted

    def next_sheet(self, wanted: Array, spare: Array) -> Tree | None:
        """Of the few cheapest sheets by area, the one that costs least for what it holds."""
        instance, by_price, choices = self.instance, self.by_price, []
        for sheet in by_price[(spare[by_price] > 0) & ~self.hopeless[by_price]].tolist():
            self.hopeless[sheet] = True
            for axis in self.sequences:
                if len(nodes := self._fill(sheet, axis, wanted)):
                    self.hopeless[sheet] = False
                    filled = self.worths[nodes[nodes[:, 1] != GROUP, 1]].sum()
                    price = instance.relative_costs[sheet] / filled
                    choices.append(((price, -filled), sheet, axis, nodes))
            if len(choices) >= MOST_TRIED * len(self.sequences):
                break
        if not choices:
            return None
        return Tree.of(instance, *min(choices, key=lambda choice: choice[0])[1:])

    def _fill(self, sheet: int, axis: int, wanted: Array) -> Array:
        instance = self.instance
        stages = min(instance.stages, DEEPEST)
        size = fill_sheet(
            instance.orientations, instance.type_of, self.sequences[axis], wanted,
            instance.sheets[sheet], axis, stages, instance.exact and stages == instance.stages,
            self.nodes,
        )  # fmt: skip
        if size == OVERFLOW:
            raise too_large()
        if instance.is_restricted:
            size = self._legal_size(sheet, axis, size)
        return self.nodes[:size].copy()

    def _legal_size(self, sheet: int, axis: int, size: int) -> int:
        """The kernel knows only the basic rules. Under any other, the last parts may have to go."""
        ends = (np.flatnonzero(self.nodes[:size, 1] != GROUP) + 1).tolist()
        illegal = count = len(ends)
        while count and not self._is_legal(sheet, axis, ends[count - 1]):
            illegal, count = count, count // 2
        while count + 1 < illegal:  # halving may have taken too many
            middle = (count + illegal) // 2
            if self._is_legal(sheet, axis, ends[middle - 1]):
                count = middle
            else:
                illegal = middle
        return ends[count - 1] if count else 0

    def _is_legal(self, sheet: int, axis: int, size: int) -> bool:
        tree = Tree.of(self.instance, sheet, axis, self.nodes[:size])
        return is_legal(self.instance, layout_of(self.instance, tree))
