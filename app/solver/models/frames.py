"""A sheet as the two-stage models see it.

In the papers, strips are stacked up a sheet's *height* and parts line up along its *width*.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from app.solver.core.instance import Instance
from app.solver.core.tree import GROUP, Tree
from app.solver.kernels.compile import Array

Strip = list[int]  # its orientations


@dataclass(frozen=True, eq=False)
class Frame:
    """One sheet, with the direction of its first cut chosen."""

    instance: Instance
    sheet: int
    axis: int

    @property
    def height(self) -> int:
        return int(self.instance.sheets[self.sheet, self.axis])

    @property
    def width(self) -> int:
        return int(self.instance.sheets[self.sheet, 1 - self.axis])

    @property
    def heights(self) -> Array:
        return self.instance.orientations[:, self.axis]

    @property
    def widths(self) -> Array:
        return self.instance.orientations[:, 1 - self.axis]

    @cached_property
    def orientations(self) -> Array:
        """Those that fit, tallest first."""
        order = tallest_first(self.instance, self.axis)
        fit = (self.heights[order] <= self.height) & (self.widths[order] <= self.width)
        orientations: Array = order[fit]
        return orientations

    def tree(self, strips: list[Strip]) -> Tree:
        nodes = [
            row
            for strip in strips
            for row in [(1, GROUP), *((2, orientation) for orientation in strip)]
        ]
        return Tree.of(self.instance, self.sheet, self.axis, np.array(nodes).reshape(-1, 2))


def tallest_first(instance: Instance, axis: int) -> Array:
    return np.lexsort((-instance.orientations[:, 1 - axis], -instance.orientations[:, axis]))


def strips_of(instance: Instance, tree: Tree) -> list[Strip]:
    """The strips of a two-stage tree. They, and the orientations of each, come tallest first."""
    strips: list[Strip] = []
    for depth, orientation in tree.nodes.tolist():
        if depth == 1:
            strips.append([])
        if orientation != GROUP:
            strips[-1].append(orientation)
    rank = np.argsort(tallest_first(instance, tree.axis)).tolist()
    strips = [sorted(strip, key=rank.__getitem__) for strip in strips if strip]
    return sorted(strips, key=lambda strip: rank[strip[0]])
