"""Turns a tree into coordinates: parts, cuts in sawing order, and the pieces that remain."""

from dataclasses import dataclass, field

from app.solver.core.instance import Instance
from app.solver.core.leftovers import Box
from app.solver.core.tree import GROUP, Tree


@dataclass
class Layout:
    section: int = 0  # on a roll, the length to cut off
    parts: list[tuple[int, Box]] = field(default_factory=list)  # with the part type
    cuts: list[tuple[int, int, int, int, int]] = field(default_factory=list)  # stage, both ends
    leftovers: list[Box] = field(default_factory=list)


# Extent across its parent's axis, extent along it, orientation or GROUP, children. In this order,
# sorting puts the tallest first and gathers the waste in one corner.
_Block = tuple[int, int, int, list["_Block"]]


def lay_out(instance: Instance, tree: Tree) -> Layout:
    layout = Layout()
    step, kerf, type_of = instance.step, instance.kerf, instance.type_of
    remains: list[tuple[int, Box]] = []  # with the stage that frees each
    skipped = 0

    def split(children: list[_Block], axis: int, stage: int, box: Box) -> None:
        """Cut a piece, given with its axis first and padded, into its children."""
        nonlocal skipped
        start, side, length, width = box
        end, far = start + length, side + width - kerf
        pieces = []
        lengths = _lengths(instance, children, stage, length, width)
        for child, extent in zip(children, lengths, strict=True):
            pieces.append((child, (side, start, width, extent)))
            start += extent
            if start < end:
                if not layout.cuts and len(instance.first_axes) == 2:
                    skipped = stage - 1  # the first cut made sets the direction of stage 1
                at = start - kerf
                ends = (side, at, far, at) if axis else (at, side, at, far)
                layout.cuts.append((stage - skipped, *ends))
        if end - start > kerf:
            rest = _unpadded((start, side, end - start, width), axis, kerf)
            remains.append((stage - skipped, rest))
        for (across, along, orientation, below), piece in pieces:
            if orientation == GROUP:
                split(below, 1 - axis, stage + 1, piece)
            elif across * step < width:
                split([(along, across, orientation, [])], 1 - axis, stage + 1, piece)
            else:
                layout.parts.append((int(type_of[orientation]), _unpadded(piece, 1 - axis, kerf)))

    origin, size = instance.origins[tree.sheet], instance.sheets[tree.sheet].tolist()
    axis = tree.axis
    if instance.is_roll:
        size[0], layout.section = tree.cost, tree.cost * step - kerf
    sheet = (origin[axis], origin[1 - axis], size[axis] * step, size[1 - axis] * step)
    split(_blocks(instance, tree), axis, 1, sheet)
    if instance.policy:
        layout.leftovers = instance.policy.choose(remains)
    return layout


def _lengths(
    instance: Instance, children: list[_Block], stage: int, length: int, width: int
) -> list[int]:
    """How long each child's piece is. An end too small to keep may enlarge a child's leftover."""
    policy, step, kerf = instance.policy, instance.step, instance.kerf
    lengths = [child[1] * step for child in children]
    if not policy or policy.strips_only or stage + instance.exact >= instance.stages:
        return lengths
    end = length - sum(lengths)
    if end and not policy.gain(end - kerf, width - kerf):
        frees = [width - child[0] * step - kerf for child in children]
        gains = [
            policy.gain(extent + end - kerf, free) - policy.gain(extent - kerf, free)
            for extent, free in zip(lengths, frees, strict=True)
        ]
        if max(gains) > 0:
            lengths[gains.index(max(gains))] += end
    return lengths


def _unpadded(box: Box, axis: int, kerf: int) -> Box:
    start, side, length, width = box
    if axis:
        return side, start, width - kerf, length - kerf
    return start, side, length - kerf, width - kerf


def _blocks(instance: Instance, tree: Tree) -> list[_Block]:
    """The tree's top blocks, sorted, with no empty group and no group of one child."""
    open_groups: list[list[_Block]] = [[]]

    def close() -> None:
        children = open_groups.pop()
        if len(children) > 1:
            children.sort(reverse=True)
            total = sum(child[1] for child in children)
            open_groups[-1].append((total, children[0][0], GROUP, children))
        elif children:
            across, along, orientation, below = children[0]
            open_groups[-1].extend(below or [(along, across, orientation, [])])

    sizes = instance.orientations[tree.nodes[:, 1]].tolist()
    for (depth, orientation), size in zip(tree.nodes.tolist(), sizes, strict=True):
        while len(open_groups) > depth:
            close()
        if orientation == GROUP:
            open_groups.append([])
        else:
            axis = (tree.axis + depth + 1) & 1
            open_groups[-1].append((size[1 - axis], size[axis], orientation, []))
    while len(open_groups) > 1:
        close()
    return sorted(open_groups[0], reverse=True)
