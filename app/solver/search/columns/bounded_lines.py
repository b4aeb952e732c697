"""Good blocks of every size within the quantities: a quick heuristic, which proves nothing."""

from collections.abc import Sequence

import numpy as np

from app.solver.core.instance import Instance
from app.solver.core.tree import Tree
from app.solver.kernels import bounded_lines
from app.solver.kernels.compile import Array
from app.solver.kernels.conventions import DEPTH, NOT_FOUND
from app.solver.kernels.counts import count_fields
from app.solver.kernels.fitting import best_within
from app.solver.params import LINES, LP, WORK
from app.solver.search.columns.master import Master, Relaxation

# Work space. A pricing that fills it ends early, and only misses some large blocks.
MOST_BLOCKS, MOST_LINKS, MOST_NODES = 100_000, 1_000_000, 300


class BoundedLines:
    """Each `build` replaces the blocks of the one before."""

    def __init__(self, instance: Instance) -> None:
        self.instance, self.work = instance, 0.0
        self._blocks = np.empty(MOST_BLOCKS, bounded_lines.BLOCK)
        self._links = np.empty((MOST_LINKS, len(bounded_lines.LINK_COLUMNS)), np.int32)
        self._nodes = np.empty((MOST_NODES, 2), np.int32)

    def build(
        self,
        prices: Array,
        wanted: Array,
        axis: int,
        room: Sequence[int],
        stages: int,
        strips: bool,
    ) -> Array:
        """Patterns within `room` whose stage 1 runs along `axis`, or only their `strips`."""
        instance, blocks = self.instance, self._blocks
        words, shifts, limits = count_fields(wanted)
        useful = ((wanted > 0) & (prices > 0))[instance.type_of]
        chosen = np.flatnonzero(useful & (instance.orientations <= room).all(axis=1))
        stages, types = min(stages, instance.stages), instance.type_of[chosen]
        first, size, linked, axis = 0, len(chosen), 0, (axis + stages + 1) & 1
        parts = blocks[:size]
        parts["along"], parts["across"] = instance.orientations[chosen][:, [axis, 1 - axis]].T
        parts["link"], parts["value"] = ~chosen, prices[types]
        counts = np.empty((MOST_BLOCKS, limits.shape[1]), np.int64)
        counts[:size] = 0
        counts[np.arange(size), words[types]] = 1 << shifts[types]
        for stage in range(stages, int(strips), -1):
            order, first = first + np.argsort(blocks["across"][first:size], kind="stable"), size
            exact, whole = instance.exact and stage == instance.stages, strips and stage == 2
            size, linked, visited = bounded_lines.line_up(
                blocks, counts, order, size, self._links, linked, limits, int(room[axis]),
                LINES.cells, LINES.slack, exact, whole,
            )  # fmt: skip
            self.work += WORK.stage + WORK.line_cell * visited
            axis = 1 - axis
        built: Array = blocks[first:size]
        return built

    def nodes(self, block: np.void) -> Array:
        """A block as the nodes of a strip; none if it is too large."""
        size = bounded_lines.unfold(self._blocks, self._links, block["link"], self._nodes)
        self.work += WORK.strip
        return self._nodes[:size].copy()

    def add_columns(self, master: Master, relaxation: Relaxation, sheets: Array) -> int:
        """Add the best pattern found on each of those `sheets` that gain most, and count them."""
        instance, trees, prices, wanted = self.instance, [], relaxation.prices, master.wanted
        sheets = sheets[master.spare[sheets] > 0]
        sizes = instance.sheets[sheets]
        costs = (instance.relative_costs + relaxation.stock_duals)[sheets]
        for axis in instance.first_axes if len(sheets) else ():
            blocks = self.build(prices, wanted, axis, sizes.max(axis=0), LP.quick_stages, False)
            turned = sizes[:, [1 - axis, axis]]
            best = best_within(blocks["along"], blocks["across"], blocks["value"], turned)
            self.work += WORK.line_cell * (len(blocks) + len(sheets) ** 2)
            found = np.flatnonzero(best != NOT_FOUND)
            rates = costs[found] / blocks["value"][best[found]]
            for at in found[np.argsort(rates, kind="stable")[: LINES.patterns]].tolist():
                block = blocks[best[at]]
                if block["value"] > costs[at] and len(nodes := self.nodes(block)[1:]):
                    nodes[:, DEPTH] -= 1
                    trees.append(Tree.of(instance, int(sheets[at]), axis, nodes))
        return master.add_gainful(trees, relaxation, LINES.least_gain)
