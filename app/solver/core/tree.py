"""A guillotine tree: what every search offers, and what the layout turns into a pattern."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from app.solver.core.instance import Instance
from app.solver.kernels import widening
from app.solver.kernels.blocks import SINGLE
from app.solver.kernels.compile import Array
from app.solver.kernels.conventions import GROUP as GROUP

DEEPEST = 24  # heuristics build no deeper trees, whatever the saw allows

Key = tuple[int, int, frozenset[tuple[int, int]]]


@dataclass(frozen=True, eq=False)
class Tree:
    """The parts on one sheet.

    `nodes` holds rows of (depth, orientation or GROUP) in preorder. The nodes of depth 1 line up
    along `axis`, the children of each along the other axis, and so on, so stage d frees depth d. A
    group is as large as its children need. Empty groups and groups of one child are allowed.

    A placed tree has `extents` too: that of each node's piece, in millionths and padded by a kerf.
    Its nodes lie just in their order, and an empty group is waste.
    """

    sheet: int
    axis: int
    nodes: Array
    counts: dict[int, int]  # parts by part type
    cost: int  # of its sheet; on a roll, the length of the section
    fill: float  # the share of the usable area that the parts cover
    extents: Array | None = None
    # The layout rearranges a tree to gather its waste. That changes the length of its cuts, so a
    # model that has counted those asks for it to be cut just as it was built.
    as_built: bool = False
    wide_last_strip: bool = False  # it takes the rest of the sheet, which saves a long cut

    @classmethod
    def of(
        cls, instance: Instance, sheet: int, axis: int, nodes: Array, extents: Array | None = None
    ) -> "Tree":
        orientations = nodes[:, 1]
        counts = Counter(instance.type_of[orientations[orientations != GROUP]].tolist())
        areas = instance.areas
        covered = sum(areas[part_type] * count for part_type, count in counts.items())
        cost, room = instance.costs[sheet], instance.sheet_areas[sheet]
        if instance.is_roll:
            cost = _length(instance, nodes)
            room = max(cost, 1) * int(instance.sheets[sheet, 1])
        return cls(sheet, axis, nodes, counts, cost, covered / room, extents)

    @property
    def key(self) -> Key:
        """Trees with the same key are the same column."""
        return self.sheet, self.cost, frozenset(self.counts.items())

    def is_fixed(self, instance: Instance) -> bool:
        """Whether it might no longer be legal without one of its parts, wherever the rest went."""
        return self.extents is not None or self.sheet in instance.defects

    def is_loose(self, instance: Instance) -> bool:
        """Whether none of its parts is in a stack."""
        return instance.stack_order.stack_of.keys().isdisjoint(self.counts)

    def limited_to(self, instance: Instance, wanted: Array) -> "Tree":
        """This tree with no more parts of any type than are wanted; the last ones go."""
        surplus = {
            part_type: n - wanted[part_type]
            for part_type, n in self.counts.items()
            if n > wanted[part_type]
        }
        if not surplus:
            return self
        if self.is_fixed(instance):
            return Tree.of(instance, self.sheet, self.axis, self.nodes[:0])
        orientations = self.nodes[:, 1]
        part_types = np.where(orientations == GROUP, GROUP, instance.type_of[orientations])
        keep = np.ones(len(orientations), bool)
        for part_type, extra in surplus.items():
            keep[np.flatnonzero(part_types == part_type)[-extra:]] = False
        return Tree.of(instance, self.sheet, self.axis, self.nodes[keep])

    def within_limits(self, instance: Instance) -> "Tree":
        """This tree without the parts that the saw's limits leave no room for."""
        if not instance.has_limits or self.extents is not None:
            return self
        keep, _ = self.widened(instance)
        return self if keep.all() else Tree.of(instance, self.sheet, self.axis, self.nodes[keep])

    def widened(self, instance: Instance) -> tuple[Array, Array]:
        """Which nodes can stay, and the columns of `widening` for them."""
        keep = np.ones(len(self.nodes), bool)
        work = np.empty((len(widening.COLUMNS), 2 * len(self.nodes) + 1), np.int64)
        size = widening.widen(
            np.ascontiguousarray(self.nodes, np.int32), keep, instance.orientations,
            instance.sheets[self.sheet], self.axis, instance.limits, work,
        )  # fmt: skip
        return keep, work[:, 1:size]

    def repeats(self, wanted: Array) -> int:
        """How often this tree can be cut without a surplus part."""
        return min(int(wanted[part_type]) // n for part_type, n in self.counts.items())

    def take_from(self, wanted: Array, times: int) -> None:
        for part_type, n in self.counts.items():
            wanted[part_type] -= n * times


def _length(instance: Instance, nodes: Array) -> int:
    """The extent along x of a tree whose first axis is x: sums at odd depths, maxima at even."""
    below = [0] * (int(nodes[:, 0].max(initial=0)) + 2)
    lengths = instance.orientations[nodes[:, 1], 0].tolist()
    for (depth, orientation), length in zip(nodes[::-1].tolist(), lengths[::-1], strict=True):
        if orientation == GROUP:
            length, below[depth + 1] = below[depth + 1], 0
        below[depth] = below[depth] + length if depth % 2 else max(below[depth], length)
    return below[1]


def nodes_of(blocks: Array, root: int, axis: int) -> Array:
    """A block of pairs as the nodes of a tree whose first stage lines them up along `axis`."""
    links, nodes, todo = blocks[["axis", "one", "other"]], [], [(root, 1)]
    while todo:
        block, depth = todo.pop()
        along, one, other = links[block].item()
        if along == SINGLE:
            nodes.append((depth, one))
        elif along == (axis + depth + 1) & 1:
            todo += [(other, depth), (one, depth)]
        else:
            nodes.append((depth, GROUP))
            todo.append((block, depth + 1))
    return np.array(nodes, np.int32)


Run = tuple[Tree, int]  # a tree, and how many sheets are cut like it


def without_surplus(
    instance: Instance, runs: list[Run], allowed: Array | None = None
) -> tuple[list[Run], Array]:
    """The runs less every part beyond the demand or what is `allowed`, and what is left of that.

    Parts also go where a tree breaks the saw's limits.
    """
    wanted = (instance.demand if allowed is None else allowed).copy()
    kept = []
    for tree, count in runs:
        while count and (tree := tree.limited_to(instance, wanted).within_limits(instance)).counts:
            times = min(count, tree.repeats(wanted))
            tree.take_from(wanted, times)
            kept.append((tree, times))
            count -= times
    return kept, wanted


def without_runs(runs: list[Run], taken: list[Run]) -> list[Run] | None:
    """None if the runs do not hold all that is taken."""
    left: Counter[Tree] = Counter()
    for tree, count in runs:
        left[tree] += count
    for tree, count in taken:
        left[tree] -= count
        if left[tree] < 0:
            return None
    return [(tree, count) for tree, count in left.items() if count]


def in_books(runs: list[Run]) -> list[Run]:
    """Sheets that hold the same parts are all cut like the first, so that they can share books."""
    merged: dict[Key, Run] = {}
    for tree, count in runs:
        first, earlier = merged.get(tree.key, (tree, 0))
        merged[tree.key] = first, earlier + count
    return list(merged.values())


def in_runs(instance: Instance, trees: list[Tree]) -> list[Run]:
    """Sheets that follow each other with the same parts are cut like the first, if they may be."""
    runs: list[Run] = []
    for tree in trees:
        if runs and runs[-1][0].key == tree.key and instance.stack_order.may_repeat(tree.counts):
            runs[-1] = runs[-1][0], runs[-1][1] + 1
        else:
            runs.append((tree, 1))
    return runs


def parts_on(instance: Instance, runs: list[Run]) -> Array:
    """How many of each part type the runs cut."""
    parts = np.zeros_like(instance.demand)
    for tree, count in runs:
        tree.take_from(parts, -count)
    return parts


def owed_after(instance: Instance, runs: list[Run]) -> Array:
    """What is still to cut. A surplus of one part type makes up for no other."""
    owed: Array = np.maximum(instance.demand - parts_on(instance, runs), 0)
    return owed


def spare_sheets(instance: Instance, runs: list[Run]) -> Array:
    spare = instance.supply.copy()
    for tree, count in runs:
        spare[tree.sheet] -= count
    return spare


def cost_of(runs: list[Run]) -> int:
    return sum(tree.cost * count for tree, count in runs)
