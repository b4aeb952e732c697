"""Strips as columns: the sections of a roll that is as wide as the sheets."""

from dataclasses import replace

import numpy as np

from app.solver.core.instance import UNLIMITED, Instance
from app.solver.core.tree import Tree
from app.solver.kernels.compile import Array
from app.solver.params import STRIPS
from app.solver.search.columns.bounded_lines import BoundedLines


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
        self.roll, self.lines = roll, BoundedLines(roll)
        self._fits = (roll.orientations <= roll.sheets[0]).all(axis=1)
        widths = np.where(self._fits, roll.orientations[:, 0], UNLIMITED)
        self._narrowest = np.minimum.reduceat(widths, roll.first_orientation[:-1])

    def singles(self, wanted: Array) -> list[Tree]:
        """A strip of one part for each wanted part type, so that any order can be covered."""
        roll = self.roll
        narrowest = roll.orientations[:, 0] == self._narrowest[roll.type_of]
        chosen = np.flatnonzero(self._fits & narrowest & (wanted > 0)[roll.type_of])
        return [Tree.of(roll, 0, 0, np.array([[1, one]], np.int32)) for one in chosen.tolist()]

    def price(self, prices: Array, wanted: Array, stages: int) -> list[Tree]:
        """Of the best strips of each width, those that are worth most for it, if they gain."""
        length, height = self.roll.sheets[0].tolist()
        widest = max(int(length * STRIPS.widest), int(self._narrowest[wanted > 0].max()))
        strips = self.lines.build(prices, wanted, 0, (widest, height), stages, strips=True)
        rates = strips["value"] / strips["along"] * length
        best = np.argsort(-rates, kind="stable")[: STRIPS.columns]
        gainful = map(self.lines.nodes, strips[best[rates[best] > 1 + STRIPS.least_gain]])
        return [Tree.of(self.roll, 0, 0, nodes) for nodes in gainful if len(nodes)]
