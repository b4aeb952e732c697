"""A knapsack in any number of stages: fills the sheet, or a region of its best pattern, anew."""

from collections.abc import Generator
from dataclasses import replace

import numpy as np

from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import ANY_STAGES, Instance
from app.solver.core.tree import GROUP, Tree
from app.solver.kernels.compile import Array
from app.solver.params import REGIONS
from app.solver.search.local.best_blocks import best_pattern
from app.solver.search.schedule import Search


def suits(instance: Instance) -> bool:
    return instance.stages == ANY_STAGES and instance.most_parts <= REGIONS.most_parts


class Regions:
    """One lane's search. It goes on from its own last pattern, which need not be the best."""

    def __init__(self, incumbent: Incumbent, rng: np.random.Generator) -> None:
        self.incumbent, self.instance, self.rng = incumbent, incumbent.instance, rng
        self._labels = float(REGIONS.first_labels)

    def next_run(self, shares: Array) -> Search:
        """The whole sheet with more labels than last time, and then regions for a while."""
        instance, rng = self.instance, self.rng
        axis, sheet = instance.first_axes[0], instance.sheets[0]
        nodes = yield from self._fill(sheet, instance.demand, shares, int(self._labels), axis)
        self._labels = min(self._labels * REGIONS.growth, REGIONS.most_labels)
        tree = Tree.of(instance, 0, axis, nodes)
        if rng.random() < REGIONS.best_chance or not tree.counts:
            self.incumbent.offer([(tree, 1)] * bool(tree.counts))
            tree = self.incumbent.cheapest.runs[0][0]
        fruitless = 0
        while fruitless < REGIONS.patience:
            self.incumbent.offer([(tree, 1)])
            other = yield from self._refill(tree, shares)
            gain = self._worth(other) - self._worth(tree)
            tree, fruitless = other if gain >= 0 else tree, 0 if gain > 0 else fruitless + 1

    def _worth(self, tree: Tree) -> int:
        return sum(self.instance.worths[part_type] * n for part_type, n in tree.counts.items())

    def _refill(self, tree: Tree, shares: Array) -> Generator[float, None, Tree]:
        """Take some children off one group, and fill the room that the rest leaves there."""
        instance, rng = self.instance, self.rng
        regions = [_region(instance, tree, rng) for _ in range(REGIONS.draws)]
        aim = rng.uniform(*REGIONS.area_shares) * instance.sheet_areas[0]
        nodes, group, size = min(regions, key=lambda region: abs(region[2].prod() - aim))
        wanted = instance.demand.copy()
        Tree.of(instance, 0, tree.axis, nodes).take_from(wanted, 1)
        depth = int(nodes[group, 0]) if group >= 0 else 0
        labels = int(rng.choice(REGIONS.labels))
        new = yield from self._fill(size, wanted, shares, labels, (tree.axis + depth) & 1)
        new[:, 0] += depth
        return Tree.of(instance, 0, tree.axis, np.insert(nodes, group + 1, new, axis=0))

    def _fill(
        self, size: Array, wanted: Array, shares: Array, labels: int, axis: int
    ) -> Generator[float, None, Array]:
        noise = 1 + self.rng.choice(REGIONS.noises) * self.rng.standard_normal(len(shares))
        region = replace(self.instance, sheets=size[None], demand=wanted)
        power = self.rng.choice(REGIONS.powers)
        return best_pattern(region, np.minimum(shares, 1) * noise, labels, power, axis)


def _region(instance: Instance, tree: Tree, rng: np.random.Generator) -> tuple[Array, int, Array]:
    """The nodes that stay, the group that has lost children or -1 for the sheet, and its room."""
    depths, orientations = tree.nodes.T
    groups = np.flatnonzero(orientations == GROUP)
    chances = 0.5 ** np.append(depths[groups], 0)
    group = int(rng.choice(np.append(groups, -1), p=chances / chances.sum()))
    depth = depths[group] if group >= 0 else 0
    keep, goes, share = np.ones(len(depths), bool), False, rng.random()
    for index in range(group + 1, len(depths)):
        if depths[index] <= depth:
            break
        goes = rng.random() < share if depths[index] == depth + 1 else goes
        keep[index] = not goes
    nodes = tree.nodes[keep]
    return nodes, group, _room(instance, tree.axis, nodes, group)


def _room(instance: Instance, axis: int, nodes: Array, group: int) -> Array:
    """The size of one more child of a group, if its ancestors grow as far as they can."""
    rows, path = nodes.tolist(), [-1]
    parents, sizes = [], {-1: [0, 0]}
    for index, (depth, orientation) in enumerate(rows):
        path[depth:] = [index]
        parents.append(path[depth - 1])
        sizes[index] = (
            [0, 0] if orientation == GROUP else instance.orientations[orientation].tolist()
        )
    for index in reversed(range(len(rows))):
        along, above = (axis + rows[index][0] + 1) & 1, sizes[parents[index]]
        above[along] += sizes[index][along]
        above[1 - along] = max(above[1 - along], sizes[index][1 - along])
    room: Array = instance.sheets[0].copy()
    along = (axis + (rows[group][0] if group >= 0 else 0)) & 1
    room[along] -= sizes[group][along]
    while group >= 0:
        along = 1 - along
        room[along] -= sizes[parents[group]][along] - sizes[group][along]
        group = parents[group]
    return room
