"""Between the model's counts of cuts, and the patterns that they add up to."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from app.solver.core.instance import Instance
from app.solver.core.tree import GROUP, Tree
from app.solver.kernels.compile import Array
from app.solver.models.one_cut.plates import WASTE, WHOLE, CutTable


class Slice(NamedTuple):
    """One cut, and the slices that the next stage takes from its side."""

    orientation: int  # or WHOLE
    side: list["Slice"]


class SlicedPattern(NamedTuple):
    """A pattern."""

    sheet: int
    axis: int
    slices: list[Slice]


def patterns_of(table: CutTable, sheets: Array, cuts: Array) -> Iterator[tuple[SlicedPattern, int]]:
    """Follow the cuts from each sheet on, and repeat each pattern as often as its cuts last."""
    left: dict[int, dict[int, int]] = {}
    for cut in np.flatnonzero(cuts).tolist():
        left.setdefault(int(table.plate[cut]), {})[cut] = int(cuts[cut])

    def follow(plate: int, used: Counter[int]) -> list[Slice]:
        slices = []
        while todo := [cut for cut, count in left.get(plate, {}).items() if count > used[cut]]:
            cut = todo[0]
            used[cut] += 1
            found = Slice(int(table.orientation[cut]), follow(int(table.side[cut]), used))
            if found.orientation != WHOLE or found.side:
                slices.append(found)
            plate = int(table.rest[cut])
        return slices

    for (sheet, axis, root), count in zip(table.roots, sheets.tolist(), strict=True):
        while count:
            used: Counter[int] = Counter()
            slices = follow(root, used)
            times = min([count, *(left[table.plate[cut]][cut] // n for cut, n in used.items())])
            for cut, n in used.items():
                left[table.plate[cut]][cut] -= n * times
            count -= times
            if slices:
                yield SlicedPattern(sheet, axis, slices), times


def cuts_of(table: CutTable, pattern: SlicedPattern) -> tuple[int, list[int]] | None:
    """The root and the cuts that make this pattern; None if the table lacks one of them."""
    cuts: list[int] = []

    def follow(plate: int, slices: list[Slice]) -> bool:
        for orientation, side in slices:
            if plate == WASTE:
                return False
            first = table.first_cut[plate]
            matches = np.flatnonzero(
                table.orientation[first : table.first_cut[plate + 1]] == orientation
            )
            if not len(matches):
                return False
            cuts.append(cut := first + int(matches[0]))
            if not follow(int(table.side[cut]), side):
                return False
            plate = int(table.rest[cut])
        return True

    for root, (sheet, axis, plate) in enumerate(table.roots):
        if (sheet, axis) == pattern[:2] and follow(plate, pattern.slices):
            return root, cuts
    return None


def tree_of(instance: Instance, pattern: SlicedPattern) -> Tree:
    def nodes(slices: list[Slice], depth: int) -> Iterator[tuple[int, int]]:
        for orientation, side in slices:
            if side:
                yield depth, GROUP
            if orientation != WHOLE:
                yield depth + bool(side), orientation
            yield from nodes(side, depth + 1)

    rows = np.array(list(nodes(pattern.slices, 1)), np.int32)
    return Tree.of(instance, pattern.sheet, pattern.axis, rows)


def tree_as_counted(instance: Instance, pattern: SlicedPattern) -> Tree:
    """A tree that is laid out with just the cuts that the model counted."""
    wide = pattern.slices[-1].orientation == WHOLE
    return replace(tree_of(instance, pattern), as_built=True, wide_last_strip=wide)


def sliced(instance: Instance, tree: Tree) -> SlicedPattern | None:
    """A tree as slices, the widest first; None if one of its groups has no part of its own."""
    sizes = instance.orientations.tolist()
    rows: list[list[Slice]] = [[] for _ in range(int(tree.nodes[:, 0].max()) + 2)]
    wide: list[Slice] = []
    # Backwards, children come before their parents.
    for depth, orientation in [*tree.nodes[::-1].tolist(), (0, GROUP)]:
        if orientation != GROUP:
            rows[depth].append(Slice(orientation, []))
            continue
        children, rows[depth + 1] = rows[depth + 1], []
        across = (tree.axis + depth + 1) & 1
        children.sort(key=lambda child: -sizes[child.orientation][across])
        if not depth:
            return SlicedPattern(tree.sheet, tree.axis, children + wide)
        if depth == 1 and tree.wide_last_strip and not wide:
            wide.append(Slice(WHOLE, children))
        elif children:
            lone = next((n for n, child in enumerate(children) if not child.side), None)
            if lone is None:
                break
            rows[depth].append(Slice(children.pop(lone).orientation, children))
    return None
