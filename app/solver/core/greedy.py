"""A quick plan, sheet by sheet. It keeps to every rule, so there is always a legal plan."""

from collections.abc import Iterator
from enum import Enum

import numpy as np

from app.domain.cutting.saw_limits import cut_alone
from app.domain.errors import PlanTooLarge
from app.solver.core import beam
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
# A beam's waste offset: without one, no waste is best however small the part.
LARGE_PARTS_FIRST = 0.1

Way = tuple[int, Array, Array | None]  # to fill a sheet: the axis, nodes and extents of a tree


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
    passed_over = np.zeros_like(wanted)
    while wanted.any() and spare.any():
        if not (tree := filler.next_sheet(wanted, spare)):
            # The next parts of the stacks fit no spare sheet, but those behind them may.
            blocked = instance.stack_order.due(wanted.item)
            if instance.listed or not blocked:
                break
            passed_over[blocked], wanted[blocked] = wanted[blocked], 0
            continue
        times = min(tree.repeats(wanted), int(spare[tree.sheet]))
        times = times if instance.stack_order.may_repeat(tree.counts) else 1
        tree.take_from(wanted, times)
        spare[tree.sheet] -= times
        runs.append((tree, times))
        listed += sum(tree.counts.values())
        if listed > MOST_LISTED:
            raise too_large()
    wanted += passed_over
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
            sequence = np.lexsort((*keys, densities))[::-1]
            may_fit = instance.orientations[sequence, axis] <= instance.limits["max_strip"][0]
            self.sequences[axis] = sequence[may_fit]
        self.by_price = np.argsort(instance.relative_costs / np.array(instance.sheet_areas, float))
        self.nodes = np.empty((2 * min(instance.most_parts, MOST_LISTED) + 2, 2), np.int32)
        self.hopeless = np.zeros(len(instance.stock), bool)  # holds no part that is still wanted

    def next_sheet(self, wanted: Array, spare: Array) -> Tree | None:
        """Of the few cheapest sheets by area, the one that costs least for what it holds."""
        instance, by_price, choices = self.instance, self.by_price, []
        sheets = by_price[(spare[by_price] > 0) & ~self.hopeless[by_price]]
        sheets = spare.nonzero()[0][:1] if instance.listed else sheets
        ready = self._ready(wanted) if instance.stacks else None
        for sheet in sheets.tolist():
            if ready is not None and not self._fitting(ready, sheet):
                continue
            own = self._ways_to_fill(sheet, wanted)
            self.hopeless[sheet] = not (own or instance.stacks)
            for axis, nodes, extents in own:
                filled = self.worths[nodes[nodes[:, 1] != GROUP, 1]].sum()
                price = instance.relative_costs[sheet] / filled
                choices.append(((price, -filled), sheet, axis, nodes, extents))
            if len(choices) >= MOST_TRIED * len(self.sequences):
                break
        if not choices:
            return None
        return Tree.of(instance, *min(choices, key=lambda choice: choice[0])[1:])

    def _ways_to_fill(self, sheet: int, wanted: Array) -> list[Way]:
        instance = self.instance
        if needs_beam := bool(instance.stacks or sheet in instance.defects):
            ways = self._by_beam(sheet, wanted)
        else:
            ways = [(axis, self._fill(sheet, axis, wanted), None) for axis in self.sequences]
        if instance.is_restricted:
            ways = [self._legal_start(sheet, *way) for way in ways]
        ways = [way for way in ways if (way[1][:, 1] != GROUP).any()]
        if ways or not (needs_beam or instance.has_limits or instance.is_restricted):
            return ways
        for way in self._lone_parts(sheet, wanted):
            if self._is_legal(Tree.of(instance, sheet, *way)):
                return [way]
        return []

    def _by_beam(self, sheet: int, wanted: Array) -> list[Way]:
        if self.instance.most_parts > MOST_LISTED:
            raise too_large()
        tree = beam.fill(self.instance, wanted, sheet, 1, beam.Guide(LARGE_PARTS_FIRST))
        return [(tree.axis, tree.nodes, tree.extents)] if tree else []

    def _ready(self, wanted: Array) -> Array:
        """The orientations of the wanted parts whose turn it is."""
        firsts = [queue[0] for queue in beam.queues_of(self.instance, wanted, 1)]
        return np.flatnonzero(np.isin(self.instance.type_of, firsts))

    def _fitting(self, orientations: Array, sheet: int) -> list[int]:
        fit = (self.instance.orientations[orientations] <= self.instance.sheets[sheet]).all(axis=1)
        return list(orientations[fit].tolist())

    def _lone_parts(self, sheet: int, wanted: Array) -> Iterator[Way]:
        """The kernels are stricter than the saw's limits, and may miss the only way to a part."""
        instance, kerf = self.instance, self.instance.kerf
        usable = tuple((instance.sheets[sheet] * instance.step - kerf).tolist())
        for orientation in self._fitting(self._ready(wanted), sheet):
            size = tuple((instance.orientations[orientation] * instance.step - kerf).tolist())
            part_type = int(instance.type_of[orientation])
            block = instance.blocks_by_type.get(part_type)
            if way := cut_alone(instance.saw, usable, size, block and block.arrangement):
                nodes = np.array([[1, GROUP], [2, GROUP], [3, orientation]], np.int32)
                yield way.axis, nodes, np.array([way.strip, way.cross, size[way.axis]]) + kerf
            if instance.is_restricted and sheet in instance.defects:  # the corner may be flawed
                yield from self._by_beam(sheet, 1 * (np.arange(len(wanted)) == part_type))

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
        nodes = self.nodes[:size].copy()
        if instance.has_limits:
            return Tree.of(instance, sheet, axis, nodes).within_limits(instance).nodes
        return nodes

    def _legal_start(self, sheet: int, axis: int, nodes: Array, extents: Array | None) -> Way:
        """Under a rule that the kernels do not know, the last parts may have to go."""
        ends = [0, *(np.flatnonzero(nodes[:, 1] != GROUP) + 1).tolist()]

        def first(count: int) -> Tree:
            own = None if extents is None else extents[: ends[count]]
            tree = Tree.of(self.instance, sheet, axis, nodes[: ends[count]], own)
            return tree.within_limits(self.instance)

        illegal = count = len(ends) - 1
        while count and not self._is_legal(first(count)):
            illegal, count = count, count // 2
        while count + 1 < illegal:  # halving may have taken too many
            middle = (count + illegal) // 2
            count, illegal = (middle, illegal) if self._is_legal(first(middle)) else (count, middle)
        tree = first(count)
        return axis, tree.nodes, tree.extents

    def _is_legal(self, tree: Tree) -> bool:
        return is_legal(self.instance, layout_of(self.instance, tree))
