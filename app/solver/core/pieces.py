"""Which pieces a tree's sheet is cut into. Sizes are in millionths, padded by a kerf."""

from collections import Counter
from dataclasses import replace
from itertools import groupby

from app.domain.cutting.matches import Arrangement
from app.solver.core.instance import Instance
from app.solver.core.sawing_order import Piece
from app.solver.core.tree import GROUP, Tree
from app.solver.kernels.conventions import DEPTH, ORIENTATION
from app.solver.kernels.widening import EXTENT

# Extent across its parent's axis, extent along it, orientation or GROUP, children. In this order,
# sorting puts the tallest first and gathers the waste in one corner.
_Node = tuple[int, int, int, list["_Node"]]


def pieces_of(instance: Instance, tree: Tree, size: tuple[int, int]) -> Piece:
    """The whole sheet, of this usable size."""
    step = instance.step

    def divide(nodes: list[_Node], axis: int, depth: int, length: int, width: int) -> Piece:
        """A piece whose nodes line up along its `length`."""
        if depth + 2 <= instance.stages and not tree.as_built:
            nodes = _trimmed_together(nodes, width // step)
        children = []
        extents = _extents(instance, tree, nodes, depth, length, width)
        for (across, along, orientation, below), extent in zip(nodes, extents, strict=True):
            if orientation == GROUP or across * step < width:
                below = below or [(along, across, orientation, [])]
                children.append(divide(below, 1 - axis, depth + 1, width, extent))
            else:
                children.append(_part(instance, orientation, axis, extent))
        return _in_any_order(children, axis, sum(extents) == length, width)

    return divide(_nodes(instance, tree), tree.axis, 1, size[tree.axis], size[1 - tree.axis])


def sized_pieces_of(instance: Instance, tree: Tree, size: tuple[int, int]) -> Piece:
    """The same for a placed tree, or for one whose pieces the saw's limits have sized."""
    if tree.extents is None:
        work = tree.widened(instance)[1]
        work = work[:, work[EXTENT] > 0]
        nodes, extents = work[[DEPTH, ORIENTATION]].T, work[EXTENT] * instance.step
    else:
        nodes, extents = tree.nodes, tree.extents
    line_up = _in_any_order if tree.extents is None else _in_fixed_order
    top: list[_Node] = []
    open_groups = [top]
    for (depth, orientation), extent in zip(nodes.tolist(), extents.tolist(), strict=True):
        open_groups[depth:] = [[]]
        open_groups[depth - 1].append((0, extent, orientation, open_groups[depth]))

    def divide(nodes: list[_Node], axis: int, length: int, width: int) -> Piece:
        children = []
        for _, extent, orientation, below in nodes:
            if orientation != GROUP:
                sides = (instance.orientations[orientation] * instance.step).tolist()
                if (sides[axis], sides[1 - axis]) == (extent, width):
                    children.append(_part(instance, orientation, axis, extent))
                    continue
                below = [(0, sides[1 - axis], orientation, [])]
            waste = Piece(extent, is_waste=True)
            children.append(divide(below, 1 - axis, width, extent) if below else waste)
        return line_up(children, axis, sum(node[1] for node in nodes) == length, width)

    return divide(top, tree.axis, size[tree.axis], size[1 - tree.axis])


def _part(instance: Instance, orientation: int, axis: int, extent: int) -> Piece:
    part_type = int(instance.type_of[orientation])
    if block := instance.blocks_by_type.get(part_type):
        piece = _within_block(block.arrangement, instance.kerf, axis, None)
        return replace(piece, part_type=part_type)
    return Piece(extent, part_type)


def _in_any_order(children: list[Piece], axis: int, fill_it: bool, width: int) -> Piece:
    rest = _odd_one_out(children) if fill_it else None
    if rest and not children:
        return replace(rest, extent=width)
    return Piece(width, axis=axis, cut_off=children, rest=rest)


def _in_fixed_order(children: list[Piece], axis: int, fill_it: bool, width: int) -> Piece:
    """Each cut leaves all that follows as one piece."""
    rest = children.pop() if fill_it else None
    for child in reversed(children):
        rest = Piece(0, axis=axis, cut_off=[child], rest=rest)
    assert rest
    return replace(rest, extent=width)


def _odd_one_out(children: list[Piece]) -> Piece:
    """Of children that fill their piece, one needs no cut: best one that saves a fence setting."""
    sizes = Counter(child.extent for child in children)
    return children.pop(min(range(len(children))[::-1], key=lambda at: sizes[children[at].extent]))


def _trimmed_together(nodes: list[_Node], width: int) -> list[_Node]:
    """Neighbours that are equally short come off as one piece, and share one trimming cut."""
    if len(nodes) < 2:
        return nodes
    grouped: list[_Node] = []
    for across, equal in groupby(nodes, key=lambda node: node[0]):
        parts: list[_Node] = []
        for node in equal:
            (grouped if node[2] == GROUP or across == width else parts).append(node)
        if len(parts) > 1:
            along = sum(part[1] for part in parts)
            parts = [(across, along, GROUP, [(along, across, GROUP, parts)])]
        grouped += parts
    return grouped


def _extents(
    instance: Instance, tree: Tree, nodes: list[_Node], depth: int, length: int, width: int
) -> list[int]:
    """How long each node's piece is. An end too small to keep may enlarge a node's leftover."""
    policy, step, kerf = instance.policy, instance.step, instance.kerf
    extents = [node[1] * step for node in nodes]
    if tree.wide_last_strip and depth == 1:
        extents[-1] += length - sum(extents)
    if tree.as_built or not policy or policy.strips_only:
        return extents
    end = length - sum(extents)
    has_a_stage_to_spare = depth + instance.exact < instance.stages
    if end and has_a_stage_to_spare and not policy.credited_area(end - kerf, width - kerf):
        frees = [width - node[0] * step - kerf for node in nodes]
        gains = [
            policy.credited_area(extent + end - kerf, free)
            - policy.credited_area(extent - kerf, free)
            for extent, free in zip(extents, frees, strict=True)
        ]
        if instance.cut_cost:  # each child that filled the piece's side now needs a cut there
            gains = [
                gain * instance.rates[tree.sheet]
                - instance.cut_cost * max(0, sum(child[0] == node[1] for child in node[3]) - 1)
                for gain, node in zip(gains, nodes, strict=True)
            ]
        if max(gains) > 0:
            extents[gains.index(max(gains))] += end
    return extents


def _within_block(row: Arrangement, kerf: int, axis: int, room: int | None) -> Piece:
    """A part of a match or a row of them, on a piece that is `room` across its parent's `axis`."""
    extent = row.size[axis] + kerf
    piece = Piece(extent)
    # The places are fixed, so each cut leaves the rest of the row as one piece.
    for at, child in enumerate(reversed(row.children)):
        own = _within_block(child, kerf, row.axis, row.size[1 - row.axis])
        piece = Piece(0, axis=row.axis, cut_off=[own], rest=piece) if at else own
    if room is not None and row.size[1 - axis] < room:
        inner = replace(piece, extent=row.size[1 - axis] + kerf)
        return Piece(extent, axis=1 - axis, cut_off=[inner])
    return replace(piece, extent=extent)


def _nodes(instance: Instance, tree: Tree) -> list[_Node]:
    """The tree's top nodes. Unless it is cut as built: sorted, and with no group of one child."""
    open_groups: list[list[_Node]] = [[]]

    def arranged(children: list[_Node]) -> list[_Node]:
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
