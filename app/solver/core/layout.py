"""Turns a tree into coordinates: parts, cuts in sawing order, and the pieces that remain."""

from dataclasses import dataclass, field

from app.domain.replay import ExactCut
from app.solver.core.instance import Instance
from app.solver.core.leftovers import Box
from app.solver.core.tree import GROUP, Tree


@dataclass(eq=False)
class Layout:
    sheet: int
    section: int = 0  # on a roll, the length to cut off
    parts: list[tuple[int, Box]] = field(default_factory=list)  # with the part type
    cuts: list[ExactCut] = field(default_factory=list)
    leftovers: list[Box] = field(default_factory=list)
    legal: bool | None = None  # the rule book's verdict, once it has been asked

    @property
    def cut_length(self) -> int:
        return sum(x2 - x1 + y2 - y1 for _, x1, y1, x2, y2 in self.cuts)


# Extent across its parent's axis, extent along it, orientation or GROUP, children. In this order,
# sorting puts the tallest first and gathers the waste in one corner.
_Block = tuple[int, int, int, list["_Block"]]


def layout_of(instance: Instance, tree: Tree) -> Layout:
    """Successive plans share most of their trees, and each of those is laid out and judged once."""
    nodes = tree.nodes.astype("i4", copy=False).tobytes()
    key = (tree.sheet, tree.axis, tree.as_built, tree.wide_last_strip, nodes)
    layout: Layout | None = instance.layouts.get(key)
    if layout is None:
        layout = instance.layouts[key] = _lay_out(instance, tree)
    return layout


def _lay_out(instance: Instance, tree: Tree) -> Layout:
    layout = Layout(tree.sheet)
    step, kerf, type_of = instance.step, instance.kerf, instance.type_of
    remains: list[tuple[int, Box]] = []  # with the stage that frees each
    first_axis = tree.axis

    def split(children: list[_Block], axis: int, depth: int, stage: int, box: Box) -> None:
        """Cut a piece that `stage` made, given with its axis first and padded, into children."""
        nonlocal first_axis
        start, side, length, width = box
        end, far = start + length, side + width - kerf
        pieces = []
        lengths = _lengths(instance, tree, children, depth, length, width)
        for child, extent in zip(children, lengths, strict=True):
            piece = (side, start, width, extent)
            start += extent
            if start < end:
                if not layout.cuts and len(instance.first_axes) == 2:
                    first_axis = axis  # the first cut made sets the direction of stage 1
                stage += (axis == first_axis) != (stage % 2 == 1)  # odd stages run that way
                at = start - kerf
                layout.cuts.append(
                    (stage, side, at, far, at) if axis else (stage, at, side, at, far)
                )
            pieces.append((child, piece, stage))
        if end - start > kerf:
            remains.append((stage, _unpadded((start, side, end - start, width), axis, kerf)))
        for (across, along, orientation, below), piece, made_at in pieces:
            if orientation == GROUP:
                split(below, 1 - axis, depth + 1, made_at, piece)
            elif across * step < width:
                split([(along, across, orientation, [])], 1 - axis, depth + 1, made_at, piece)
            else:
                layout.parts.append((int(type_of[orientation]), _unpadded(piece, 1 - axis, kerf)))

    origin, size = instance.origins[tree.sheet], instance.sheets[tree.sheet].tolist()
    axis = tree.axis
    if instance.is_roll:
        size[0], layout.section = tree.cost, tree.cost * step - kerf
    sheet = (origin[axis], origin[1 - axis], size[axis] * step, size[1 - axis] * step)
    split(_blocks(instance, tree), axis, 1, 1, sheet)
    if instance.policy:
        layout.leftovers = instance.policy.choose(remains)
    return layout


def _lengths(
    instance: Instance, tree: Tree, children: list[_Block], depth: int, length: int, width: int
) -> list[int]:
    """How long each child's piece is. An end too small to keep may enlarge a child's leftover."""
    policy, step, kerf = instance.policy, instance.step, instance.kerf
    lengths = [child[1] * step for child in children]
    if tree.wide_last_strip and depth == 1:
        lengths[-1] += length - sum(lengths)
    if tree.as_built or not policy or policy.strips_only:
        return lengths
    end = length - sum(lengths)
    has_a_stage_to_spare = depth + instance.exact < instance.stages
    if end and has_a_stage_to_spare and not policy.gain(end - kerf, width - kerf):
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
    """The tree's top blocks. Unless it is cut as built: sorted, and with no group of one child."""
    open_groups: list[list[_Block]] = [[]]

    def arranged(children: list[_Block]) -> list[_Block]:
        return children if tree.as_built else sorted(children, reverse=True)

    def close() -> None:
        children = open_groups.pop()
        if len(children) == 1 and not tree.as_built:
            across, along, orientation, below = children[0]
            open_groups[-1].extend(below or [(along, across, orientation, [])])
        elif children:
            total, tallest = sum(child[1] for child in children), max(children)[0]
            open_groups[-1].append((total, tallest, GROUP, arranged(children)))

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
    return arranged(open_groups[0])
