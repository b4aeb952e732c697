"""Elastic guillotine trees: a group is only as large as its children, and grows into the slack of
its ancestors when a part is added.

A sheet is a row of NODE records in preorder, with the sheet itself as node 0. A node's `along` and
`across` are measured on its parent's axis, and it lies in a piece of `along` × `piece`. So every
node has one free piece, beyond its `across`, and one slot: a part can be put there, as a group's
next child or on top of a part. Each function here costs O(nodes).
"""

import math

from app.solver.kernels.compile import Array, Struct, inner
from app.solver.kernels.conventions import ANY_AXIS, GROUP
from app.solver.kernels.recreate.arrays import DISSOLVED, REMOVED

MOST_NODES_ADDED = 2  # by `insert`: the part, and a group to hold it and its neighbour


@inner
def _leftover_area(row: Array, size: int, state: Struct) -> float:
    """The area of a sheet's best leftovers, less the handling area of each."""
    total, ceiling, room = 0.0, math.inf, state.most_kept
    while room > 0:
        everything, largest, found, ties = 0.0, 0.0, 0, 0
        for index in range(1 if state.strips_only else size):
            node = row[index]
            one, other = node.along - state.kerf, node.piece - node.across - state.kerf
            gain = one * other - state.handling
            if min(one, other) < state.short_side or max(one, other) < state.long_side:
                continue
            if 0 < gain < ceiling:
                everything, found = everything + gain, found + 1
                if gain > largest:
                    largest, ties = gain, 0
                ties += gain == largest
        if found <= room:
            return total + everything
        total, room, ceiling = total + largest * min(ties, room), room - ties, largest
    return total


@inner
def measure(row: Array, sheet: Struct, orientations: Array, stocks: Array, state: Struct) -> None:
    """Work out sizes from the parts up, then slots and the sheet's energy from the top down."""
    size, stock = sheet.size, stocks[sheet.stock]
    row[0].along = row[0].across = 0
    for index in range(1, size):
        node, parent = row[index], index - 1
        while row[parent].depth >= node.depth:
            parent = row[parent].parent
        node.parent, node.along, node.across = parent, 0, 0
    for index in range(size - 1, 0, -1):
        node = row[index]
        if node.orientation > GROUP:
            orientation = orientations[node.orientation]
            on_x = (sheet.axis + node.depth) & 1
            node.along, node.across = (
                (orientation.x, orientation.y) if on_x else (orientation.y, orientation.x)
            )
        elif node.depth == 1:
            node.along = max(node.along, state.min_strip)
        above = row[node.parent]
        above.across += node.along
        above.along = max(above.along, node.across)
    root = row[0]
    root.along, root.piece = (stock.x, stock.y) if sheet.axis else (stock.y, stock.x)
    root.room_along, root.room_across = root.along, root.piece
    free, squares, slot_x, slot_y, slot_area = 0.0, 0.0, 0, 0, 0.0
    for index in range(size):
        node = row[index]
        if index:
            above = row[node.parent]
            node.piece, node.room_across = above.along, above.room_along
            node.room_along = node.along + above.room_across - above.across
            if node.depth == 1:
                node.room_along = min(node.room_along, state.max_strip)
        area = float(node.along) * float(node.piece - node.across)
        free, squares = free + area, squares + area * area
        along, across = node.room_along, node.room_across - node.across
        if node.depth >= state.stages or across == 0:
            along = across = 0
        elif state.exact and node.depth + 1 == state.stages:
            along = node.along
        x, y = (along, across) if (sheet.axis + node.depth) & 1 else (across, along)
        node.slot_x, node.slot_y = x, y
        slot_x, slot_y, slot_area = max(slot_x, x), max(slot_y, y), max(slot_area, float(x) * y)
    sheet.slot_x, sheet.slot_y, sheet.slot_area = slot_x, slot_y, slot_area
    sheet.gain = sheet.times * _leftover_area(row, size, state) * stock.keep
    # Waste is worth more the more it is gathered: on few sheets, and in few pieces.
    gathered = (state.piece_weight * squares + state.free_weight * free * free) / stock.area**2
    sheet.energy = sheet.times * stock.weight * (1 - gathered) - state.keep_weight * sheet.gain
    state.work += size


@inner
def tidy(row: Array, sheet: Struct, state: Struct) -> None:
    """Drop the nodes marked REMOVED, empty groups, and groups of one child."""
    # Backwards, `piece` counts a group's children, and `across` is its last live one.
    for index in range(sheet.size):
        row[index].piece = 0
    for index in range(sheet.size - 1, 0, -1):
        node = row[index]
        children = 1
        if node.orientation == REMOVED or (node.orientation == GROUP and node.piece == 0):
            node.orientation = REMOVED
            continue
        if node.orientation == GROUP and node.piece == 1 and node.depth > state.keeps_strips:
            only = row[node.across]
            node.orientation = DISSOLVED
            if only.orientation == GROUP:  # its children line up on the axis of this node's parent
                only.orientation, children = DISSOLVED, only.piece
        row[node.parent].piece += children
        row[node.parent].across = node.across if node.orientation == DISSOLVED else index
    root = row[0]
    may_turn = state.axis == ANY_AXIS and not state.keeps_strips
    if root.piece == 1 and may_turn and row[root.across].orientation == GROUP:
        row[root.across].orientation = DISSOLVED
        sheet.axis = 1 - sheet.axis
    for index in range(1, sheet.size):
        node = row[index]
        node.depth = row[node.parent].depth + (node.orientation != DISSOLVED)
    size = 1
    for index in range(1, sheet.size):
        if row[index].orientation >= GROUP:
            row[size].depth, row[size].orientation = row[index].depth, row[index].orientation
            size += 1
    sheet.size = size


@inner
def growth(row: Array, index: int, extra: int) -> float:
    """The squared free area that ancestors lose when a node grows along its parent's axis."""
    loss = 0.0
    while extra > 0 and index > 0:
        above = row[row[index].parent]
        free = above.piece - above.across
        taken = min(free, extra)
        loss += float(above.along) ** 2 * float(taken) * float(2 * free - taken)
        index, extra = above.parent, extra - taken
    return loss


@inner
def insert(row: Array, sheet: Struct, index: int, orientation: int, state: Struct) -> None:
    """Put a part in a node's slot. A part that gets a neighbour becomes a group of the two."""
    node = row[index]
    opens_strip = index == 0 and state.keeps_strips
    added = 1 if node.orientation == GROUP and not opens_strip else MOST_NODES_ADDED
    for later in range(sheet.size - 1, index, -1):
        row[later + added].depth = row[later].depth
        row[later + added].orientation = row[later].orientation
    row[index + 1].depth, row[index + 1].orientation = node.depth + 1, orientation
    if opens_strip:
        row[1].orientation, row[2].depth, row[2].orientation = GROUP, 2, orientation
    elif added == MOST_NODES_ADDED:
        row[index + 2].depth, row[index + 2].orientation = node.depth + 1, node.orientation
        node.orientation = GROUP
    sheet.size += added
