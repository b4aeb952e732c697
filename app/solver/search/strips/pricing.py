"""Strips as columns: the sections of a roll that is as wide as the sheets."""

from dataclasses import replace

import numpy as np

from app.solver.core.instance import UNLIMITED, Instance
from app.solver.core.tree import Tree
from app.solver.kernels import bounded_strips
from app.solver.kernels.compile import Array
from app.solver.params import STRIPS, WORK

# Work space. A pricing that fills it ends early, and only misses some wide strips.
MOST_BLOCKS, MOST_LINKS, MOST_NODES = 40_000, 500_000, 300


def as_roll(instance: Instance, sheet: int, axis: int) -> Instance:
    """The sheet as a roll that runs along `axis`. Its trees have the same nodes on the sheet."""
    axes = [axis, 1 - axis]
    return replace(
        instance,
        variant="strip_packing",
        orientations=instance.orientations[:, axes],
        stock=[instance.stock[sheet]],
        sheets=instance.sheets[[sheet]][:, axes],
        supply=np.array([UNLIMITED]),
        costs=[int(instance.sheets[sheet, axis])],
    )


class StripPricer:
    def __init__(self, roll: Instance) -> None:
        self.roll, self.work = roll, 0.0
        self._fits = (roll.orientations <= roll.sheets[0]).all(axis=1)
        widths = np.where(self._fits, roll.orientations[:, 0], UNLIMITED)
        self._narrowest = np.minimum.reduceat(widths, roll.first_orientation[:-1])
        self._blocks = np.empty(MOST_BLOCKS, bounded_strips.BLOCK)
        self._links = np.empty((MOST_LINKS, len(bounded_strips.LINK_COLUMNS)), np.int32)
        self._nodes = np.empty((MOST_NODES, 2), np.int32)

    def singles(self, wanted: Array) -> list[Tree]:
        """A strip of one part for each wanted part type, so that any order can be covered."""
        roll = self.roll
        narrowest = roll.orientations[:, 0] == self._narrowest[roll.type_of]
        chosen = np.flatnonzero(self._fits & narrowest & (wanted > 0)[roll.type_of])
        return [Tree.of(roll, 0, 0, np.array([[1, one]], np.int32)) for one in chosen.tolist()]

    def price(self, prices: Array, wanted: Array, stages: int) -> list[Tree]:
        """Of the best strips of each width, those that are worth most for it, if they gain."""
        blocks, first = self._blocks, 0
        roll, (length, height) = self.roll, self.roll.sheets[0].tolist()
        widest = max(int(length * STRIPS.widest), int(self._narrowest[wanted > 0].max()))
        ones, limits = bounded_strips.count_fields(wanted)
        counts = np.empty((MOST_BLOCKS, ones.shape[1]), np.int64)
        useful = ((wanted > 0) & (prices > 0))[roll.type_of] & (roll.orientations[:, 0] <= widest)
        chosen = np.flatnonzero(self._fits & useful)
        stages = min(stages, roll.stages)
        size, linked, axis = len(chosen), 0, (stages + 1) & 1
        parts = blocks[:size]
        parts["along"], parts["across"] = roll.orientations[chosen][:, [axis, 1 - axis]].T
        parts["link"], parts["value"] = ~chosen, prices[roll.type_of[chosen]]
        counts[:size] = ones[roll.type_of[chosen]]
        for stage in range(stages, 1, -1):
            order, first = first + np.argsort(blocks["across"][first:size], kind="stable"), size
            size, linked, visited = bounded_strips.line_up(
                blocks, counts, order, size, self._links, linked, limits, (widest, height)[axis],
                STRIPS.cells, STRIPS.slack, roll.exact and stage == roll.stages, stage == 2,
            )  # fmt: skip
            self.work += WORK.stage + WORK.strip_cell * visited
            axis = 1 - axis
        rates = blocks["value"][first:size] / blocks["along"][first:size] * length
        best = np.argsort(-rates, kind="stable")[: STRIPS.columns]
        trees = []
        for strip in best[rates[best] > 1 + STRIPS.least_gain].tolist():
            if nodes := bounded_strips.unfold(blocks, self._links, first + strip, self._nodes):
                trees.append(Tree.of(roll, 0, 0, self._nodes[:nodes].copy()))
        self.work += WORK.strip * len(trees)
        return trees
