"""The most valuable patterns when quantities do not matter, by dynamic programming on a grid."""

import math
from dataclasses import dataclass, field
from fractions import Fraction

import numpy as np

from app.solver.core.instance import ANY_STAGES, UNLIMITED, Instance
from app.solver.core.tree import Tree
from app.solver.kernels import staged_knapsack
from app.solver.kernels.compile import Array
from app.solver.kernels.staged_knapsack import ACROSS, ALONG, HEAD, REST, STORED, VALUE

MOST_CELLS = 6400  # along one axis; finer sizes are rounded
MOST_BLOCKS = 1 << 23
MOST_NODES = 100_000
TOP_VALUE = 2**31 - 1
_NONE = np.zeros(0, np.int64)


@dataclass(frozen=True)
class Grid:
    """Parts and sheets in cells. A rounded grid is good for patterns or for bounds, not both."""

    orientations: Array
    sheets: Array
    real: bool  # what fits on the grid fits on the sheet
    complete: bool  # what fits on the sheet fits on the grid
    cells_per_step: Fraction  # along x

    @classmethod
    def of(cls, instance: Instance, round_up: bool = True, most: int = MOST_CELLS) -> "Grid":
        orientations, sheets, rounded = instance.orientations.copy(), instance.sheets.copy(), False
        for axis in (1, 0):
            cell = np.gcd.reduce(orientations[:, axis])
            scale = Fraction(1, int(cell))
            orientations[:, axis] //= cell
            sheets[:, axis] //= cell
            longest = sheets[:, axis].max()
            if longest > most:
                rounded, scale = True, scale * most / int(longest)
                slack = longest - 1 if round_up else 0
                orientations[:, axis] = (orientations[:, axis] * most + slack) // longest
                sheets[:, axis] = sheets[:, axis] * most // longest
        return cls(orientations, sheets, round_up or not rounded, not (round_up and rounded), scale)


@dataclass
class Priced:
    """For each sheet, a value that no pattern of the grid exceeds, and its best patterns."""

    ceilings: list[int]
    trees: list[tuple[int, Tree]] = field(default_factory=list)  # with their values


class Pricer:
    """Prices one instance again and again, reusing its work space."""

    def __init__(self, instance: Instance, grid: Grid, halt: Array) -> None:
        self.sheets = list(range(len(instance.stock)))  # those to price
        self.instance, self.grid, self.halt = instance, grid, halt
        self.work = 0.0  # seconds, estimated from counts alone
        self._cells = grid.sheets.max(axis=0).tolist()
        self._seen = grid.orientations.min(axis=1) > 0
        self._make_room(MOST_BLOCKS >> 8)
        self._nodes = np.empty((MOST_NODES, 2), np.int32)
        self._endless = np.full(len(instance.part_types), UNLIMITED)

    def _make_room(self, blocks: int) -> None:
        self._store = np.empty(2 * blocks + len(self.instance.orientations), np.int32)
        self._blocks = [np.empty((blocks, 5), np.int32) for _ in range(2)]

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
        while not (priced := self._price(values, stages, variants, wanted, floor)):
            if self.halt[0] or len(self._blocks[0]) >= MOST_BLOCKS:
                break
            self._make_room(4 * len(self._blocks[0]))
        return priced

    def _price(
        self, values: Array, stages: int, variants: int, wanted: Array | None, floor: int
    ) -> Priced | None:
        instance = self.instance
        stages = min(stages, instance.stages)
        priced = Priced([floor] * len(instance.stock))
        # With no limit on stages, an empty first stage turns either direction into the other.
        for axis in instance.first_axes[: 1 if stages == ANY_STAGES else 2]:
            self._store[0] = len(instance.orientations) + 1
            strips = self._strips(values, axis, stages, floor)
            if strips is None:
                return None
            for sheet in self.sheets:
                own = self._strips_for(strips, sheet, axis, stages)
                cells = int(self.grid.sheets[sheet, axis])
                if instance.is_roll:
                    worth, groups = self._sections(own, 2 * variants)
                else:
                    worth, groups = staged_knapsack.top_stage(own, cells, variants, self._store)
                if self._store[0] < 0:
                    return None
                self.work += 3e-5 * (1 + len(worth))
                priced.ceilings[sheet] = max(priced.ceilings[sheet], int(worth.max(initial=0)))
                for value, group in zip(worth.tolist(), groups.tolist(), strict=True):
                    if self.grid.real and (tree := self._tree(sheet, axis, group, wanted)):
                        priced.trees.append((value, tree))
        # An orientation that rounds down to nothing may be on the sheet as often as it is wanted.
        unseen = np.unique(instance.type_of[~self._seen]).tolist()
        extra = sum(
            int(values[part_type]) * int(instance.demand[part_type]) for part_type in unseen
        )
        priced.ceilings = [ceiling + extra for ceiling in priced.ceilings]
        return priced

    def roll_ceiling(self, values: Array, priced: Priced) -> list[int]:
        """The roll's capacity over the length of the sheet, if sections can be longer than that.

        Wherever the roll is crossed, the parts met fit its width, and each is worth its value
        spread over its length.
        """
        instance = self.instance
        if not instance.shortened and self._seen.all():
            return priced.ceilings
        lengths, weights = instance.orientations[:, 0].tolist(), values[instance.type_of].tolist()
        worths = [-(-w * instance.costs[0] // x) for w, x in zip(weights, lengths, strict=True)]
        widths, cells = self.grid.orientations[:, 1].tolist(), self._cells[1]
        if not all(widths):
            true_widths, across = instance.orientations[:, 1].tolist(), int(instance.sheets[0, 1])
            return [max(-(-w * across // y) for w, y in zip(worths, true_widths, strict=True))]
        best = np.zeros(cells + 1, np.int64)
        for worth, width in zip(worths, widths, strict=True):
            while width <= cells:
                best[width:] = np.maximum(best[width:], best[: cells + 1 - width] + worth)
                worth, width = 2 * worth, 2 * width
        return [int(best[-1])]

    def _sections(self, strips: Array, count: int) -> tuple[Array, Array]:
        """The strips of most value for their length, each as a section, valued at full length."""
        full = self.grid.cells_per_step * self.instance.costs[0]
        densest = np.argsort(-strips[:, VALUE] / strips[:, ALONG])[:count].tolist()
        rows = [strips[strip : strip + 1] for strip in densest]
        groups = [
            staged_knapsack.top_stage(row, int(row[0, ALONG]), 1, self._store)[1][0] for row in rows
        ]
        worth = [math.ceil(int(row[0, VALUE]) * full / int(row[0, ALONG])) for row in rows]
        return np.array(worth, np.int64), np.array(groups, np.int64)

    def _strips(self, values: Array, first_axis: int, stages: int, floor: int) -> Array | None:
        """The blocks that stage 1 lines up."""
        instance = self.instance
        axis = (first_axis + stages + 1) & 1
        chosen = np.flatnonzero(self._seen & (values[instance.type_of] > 0))
        blocks = np.empty((len(chosen), 5), np.int32)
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
        while stage > 1:
            ends = np.unique(self.grid.sheets[self.sheets, axis]) if stage == 2 else _NONE
            out = self._blocks[turn]
            size, updates = staged_knapsack.line_up(
                blocks, order, family, self._cells[axis], ends, self._store, out, self.halt
            )
            self.work += 5e-5 + 1e-8 * (len(blocks) + size) + 3e-10 * updates * self._cells[axis]
            if size < 0:
                return None
            blocks, family, stage, turn, axis = out[:size], _NONE, stage - 1, 1 - turn, 1 - axis
            if stage > 1:
                order = staged_knapsack.by_extent(blocks, self._cells[1 - axis], densest, spare)
            if stage > 3:
                # Once a stage gains nothing on the one below, no further stage can.
                if before is not None and _same_blocks(before, blocks[order]):
                    stage = 2 + stage % 2
                before = blocks[np.sort(order)] if stages - stage > 1 else None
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


def _same_blocks(before: Array, after: Array) -> bool:
    """Whether two successive stages have the same undominated sizes and values."""
    return len(before) == len(after) and all(
        np.array_equal(before[:, old], after[:, new])
        for old, new in ((VALUE, VALUE), (ALONG, ACROSS), (ACROSS, ALONG))
    )
