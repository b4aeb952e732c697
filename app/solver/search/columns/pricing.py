"""The most valuable patterns when quantities do not matter, by dynamic programming on a grid."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from app.domain.cutting.saw_limits import limits_strips
from app.solver.core.grid import Grid
from app.solver.core.instance import ANY_STAGES, UNLIMITED, Instance
from app.solver.core.tree import Tree
from app.solver.kernels import staged_knapsack
from app.solver.kernels.compile import Array
from app.solver.kernels.conventions import NOT_FOUND, OVERFLOW
from app.solver.kernels.fitting import best_within
from app.solver.kernels.staged_knapsack import (
    ACROSS,
    ALONG,
    BLOCK_COLUMNS,
    FREE,
    HEAD,
    REST,
    STORED,
    VALUE,
)
from app.solver.params import COLUMNS, WORK

MOST_BLOCKS = 1 << 23  # about 400 MB of work space; past that, pricing gives up
FIRST_BLOCKS = 1 << 15  # enough for most orders
BLOCKS_GROWTH = 4  # each overflow repeats the pricing, so there should be few
MOST_NODES = 100_000  # in one tree
TOP_VALUE = 2**31 - 1  # the kernels add in 32 bits, which vectorise best
_NONE = np.zeros(0, np.int64)


@dataclass
class Priced:
    """For each sheet, a value that no pattern of the grid exceeds, and its best patterns."""

    ceilings: list[int]
    trees: list[tuple[int, Tree]] = field(default_factory=list)  # with their values


class Pricer:
    """Prices one instance again and again, reusing its work space."""

    def __init__(self, instance: Instance, grid: Grid, halt: Array) -> None:
        # Of many sizes, only those with most area in stock are priced one by one.
        area = np.array(instance.sheet_areas, float) * instance.supply
        by_area = np.argsort(-area, kind="stable")
        is_rack = len(by_area) > COLUMNS.most_sheets
        self.sheets = (
            by_area[: COLUMNS.sheets_of_a_rack].tolist() if is_rack else sorted(by_area.tolist())
        )
        self.rack = by_area[len(self.sheets) :]
        self.instance, self.grid, self.halt = instance, grid, halt
        self.work = 0.0  # seconds, estimated from counts alone
        self._cells = grid.sheets.max(axis=0).tolist()
        self._seen = grid.orientations.min(axis=1) > 0
        self._limits = _limits_by_stage(instance)
        self._make_room(FIRST_BLOCKS)
        self._nodes = np.empty((MOST_NODES, 2), np.int32)
        self._endless = np.full(len(instance.part_types), UNLIMITED)

    def _make_room(self, blocks: int) -> None:
        self._store = np.empty(2 * blocks + len(self.instance.orientations), np.int32)
        self._blocks = [np.empty((blocks, len(BLOCK_COLUMNS)), np.int32) for _ in range(2)]

    def headroom(self, prices: Array) -> float:
        """The largest factor on these prices at which no pattern's value overflows."""
        cells = np.maximum(self.grid.orientations, 1).prod(axis=1)
        densest = float((prices[self.instance.type_of] / cells).max())
        return (TOP_VALUE - 1) / (densest * self._cells[0] * self._cells[1] or 1)

    def price(
        self,
        values: Array,
        stages: int,
        variants: int = 1,
        wanted: Array | None = None,
        floor: int = 0,
    ) -> Priced | None:
        """Price every sheet in up to `stages` stages; None if halted or out of space.

        `values` are whole, by part type, and within the headroom. The trees hold at most `wanted`
        parts; values and ceilings take no notice of that. Patterns worth no more than `floor` may
        be missed, which on a sheet with little waste leaves very few blocks.
        """
        return self._with_room(lambda: self._price(values, stages, variants, wanted, floor))

    def price_rack(self, values: Array) -> Priced | None:
        """The ceilings of all sheets, from one table of the best patterns of every size."""
        return self._with_room(lambda: self._price_rack(values))

    def _with_room(self, price: Callable[[], Priced | None]) -> Priced | None:
        while not (priced := price()):
            if self.halt[0] or len(self._blocks[0]) >= MOST_BLOCKS:
                break
            self._make_room(BLOCKS_GROWTH * len(self._blocks[0]))
        return priced

    def _price(
        self, values: Array, stages: int, variants: int, wanted: Array | None, floor: int
    ) -> Priced | None:
        instance = self.instance
        stages = min(stages, instance.stages)
        priced = Priced([floor] * len(instance.stock))
        for axis in self._axes(stages):
            self._store[FREE] = len(instance.orientations) + 1
            strips = self._strips(values, axis, stages, floor)
            if strips is None:
                return None
            for sheet in self.sheets:
                own = self._strips_for(strips, sheet, axis, stages)
                cells = int(self.grid.sheets[sheet, axis])
                worth, groups = self._top_stage(own, cells, variants)
                if self._store[FREE] == OVERFLOW:
                    return None
                self.work += WORK.tree * (1 + len(worth))
                priced.ceilings[sheet] = max(priced.ceilings[sheet], int(worth.max(initial=0)))
                for value, group in zip(worth.tolist(), groups.tolist(), strict=True):
                    if self.grid.real and (tree := self._tree(sheet, axis, group, wanted)):
                        priced.trees.append((value, tree))
        priced.ceilings = self._with_unseen(values, priced.ceilings)
        return priced

    def _price_rack(self, values: Array) -> Priced | None:
        instance, ceilings = self.instance, np.zeros(len(self.instance.stock), np.int64)
        for axis in self._axes(instance.stages):
            self._store[FREE] = len(instance.orientations) + 1
            blocks = self._strips(values, axis, instance.stages, 0, last_stage=1)
            if blocks is None:
                return None
            sizes = self.grid.sheets[:, [1 - axis, axis]]
            best = best_within(blocks[:, ALONG], blocks[:, ACROSS], blocks[:, VALUE], sizes)
            fits = best != NOT_FOUND
            ceilings[fits] = np.maximum(ceilings[fits], blocks[best[fits], VALUE])
        return Priced(self._with_unseen(values, ceilings.tolist()))

    def _axes(self, stages: int) -> tuple[int, ...]:
        """With no limit on stages, an empty first stage turns either direction into the other."""
        return self.instance.first_axes[: 1 if stages == ANY_STAGES and not self._limits else 2]

    def _keep_to_limits(self, blocks: Array, stage: int, axis: int) -> None:
        """Size the blocks that this stage lines up. Rounding down keeps every legal pattern."""
        if stage in self._limits:
            least, most = (int(size * self.grid.scales[axis]) for size in self._limits[stage])
            blocks[blocks[:, ALONG] > min(most, self._cells[axis]), VALUE] = 0
            blocks[:, ALONG] = np.maximum(blocks[:, ALONG], min(least, self._cells[axis]))

    def _with_unseen(self, values: Array, ceilings: list[int]) -> list[int]:
        """An orientation that rounds down to nothing may be on a sheet as often as it is wanted."""
        unseen = np.unique(self.instance.type_of[~self._seen]).tolist()
        extra = sum(int(values[at]) * int(self.instance.demand[at]) for at in unseen)
        return [ceiling + extra for ceiling in ceilings]

    def capacities(self, values: Array, priced: Priced) -> list[int]:
        """By sheet, for a bound: what no pattern exceeds, if the grid and stages were complete."""
        return priced.ceilings

    def _top_stage(self, strips: Array, cells: int, variants: int) -> tuple[Array, Array]:
        """The values and stored groups of one sheet's best patterns."""
        return staged_knapsack.top_stage(strips, cells, variants, self._store)

    def _strips(
        self, values: Array, first_axis: int, stages: int, floor: int, last_stage: int = 2
    ) -> Array | None:
        """The blocks that stage 1 lines up, or with a `last_stage` of 1, those that it makes."""
        instance = self.instance
        axis = (first_axis + stages + 1) & 1
        chosen = np.flatnonzero(self._seen & (values[instance.type_of] > 0))
        blocks = np.empty((len(chosen), len(BLOCK_COLUMNS)), np.int32)
        blocks[:, ALONG] = self.grid.orientations[chosen, axis]
        blocks[:, ACROSS] = self.grid.orientations[chosen, 1 - axis]
        blocks[:, VALUE] = values[instance.type_of[chosen]]
        blocks[:, HEAD], blocks[:, REST] = chosen, STORED
        extents = instance.orientations[chosen, 1 - axis]
        order = np.lexsort((blocks[:, ALONG], extents)).astype(np.int32)
        family = extents if instance.exact and stages == instance.stages else _NONE
        densest = float((blocks[:, VALUE] / blocks[:, ALONG] / blocks[:, ACROSS]).max(initial=0))
        spare = densest * self._cells[0] * self._cells[1] - floor + 1
        stage, turn, before = stages, 0, None
        while stage >= last_stage:
            spans = stage == last_stage == 2
            ends = np.unique(self.grid.sheets[self.sheets, axis]) if spans else _NONE
            out = self._blocks[turn]
            self._keep_to_limits(blocks, stage, axis)
            size, updates = staged_knapsack.line_up(
                blocks, order, family, self._cells[axis], ends, self._store, out, self.halt
            )
            blocks_met, cells = len(blocks) + size, self._cells[axis]
            self.work += WORK.stage + WORK.block * blocks_met + WORK.cell * updates * cells
            if size == OVERFLOW:
                return None
            blocks, family, stage, turn, axis = out[:size], _NONE, stage - 1, 1 - turn, 1 - axis
            if stage >= last_stage:
                order = staged_knapsack.by_extent(blocks, self._cells[1 - axis], densest, spare)
            if stage > 3:
                # Once a stage gains nothing on the one below, no further stage can.
                if before is not None and _same_blocks(before, blocks[order]):
                    stage = 2 + stage % 2
                before = blocks[np.sort(order)] if stages - stage > 1 else None
        self._keep_to_limits(blocks, stage, axis)
        return blocks

    def _strips_for(self, strips: Array, sheet: int, axis: int, stages: int) -> Array:
        across = self.grid.sheets[sheet, 1 - axis]
        if stages > 1:
            own: Array = strips[strips[:, ACROSS] == across]
        elif self.instance.spans_only:
            extents = self.instance.orientations[strips[:, HEAD], 1 - axis]
            own = strips[extents == self.instance.sheets[sheet, 1 - axis]]
        else:
            own = strips[strips[:, ACROSS] <= across]
        return own

    def _tree(self, sheet: int, axis: int, group: int, wanted: Array | None) -> Tree | None:
        wanted = self._endless if wanted is None else wanted
        size = staged_knapsack.unfold(
            self._store, group, self.instance.type_of, wanted, self._nodes
        )
        return Tree.of(self.instance, sheet, axis, self._nodes[:size].copy()) if size > 0 else None


def _limits_by_stage(instance: Instance) -> dict[int, tuple[int, int]]:
    """The least and the most extent of a piece, as far as every legal pattern keeps to them.

    `min_waste` is left to `Tree.within_limits`: under it a smaller block cannot stand for a larger.
    """
    if not limits_strips(instance.saw):
        return {}
    sizes = set(map(tuple, instance.orientations.tolist()))
    if not sizes.isdisjoint(map(tuple, instance.sheets.tolist())):
        return {}  # a sheet that is not cut has no strips
    min_strip, max_strip, min_cross = instance.limits[["min_strip", "max_strip", "min_cross"]][0]
    # A part that is a whole strip has no piece of stage 2.
    least_cross = int(min(min_cross, instance.sheets.min()))
    return {1: (int(min_strip), int(max_strip)), 2: (least_cross, int(instance.sheets.max()))}


def _same_blocks(before: Array, after: Array) -> bool:
    """Whether two successive stages have the same undominated sizes and values."""
    return len(before) == len(after) and all(
        np.array_equal(before[:, old], after[:, new])
        for old, new in ((VALUE, VALUE), (ALONG, ACROSS), (ACROSS, ALONG))
    )
