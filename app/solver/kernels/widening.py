"""Widens the pieces of a tree until they meet the saw's limits, or finds that they cannot.

A node's piece is EXTENT long on its parent's axis. Across that it is as long as the parent's
EXTENT, of which the node's own children, or its part, take CONTENT. The gap that they leave must be
at most a kerf, which the blade removes, or wide enough to be waste. Each node gets its least
extent, and GIVE says how far it could grow with no sliver inside, to close a gap of its parent.

`work[column, node]` holds the tree in preorder, with the sheet as node 0. Sizes are padded by a
kerf. `saw` is any record with the fields of SAW_FIELDS. One call costs about O(nodes).
"""

from app.solver.kernels.compile import Array, Struct, inner, lean, struct_type
from app.solver.kernels.conventions import DEPTH, GROUP, NOT_FOUND, ORIENTATION

# `blade` is the kerf. `min_waste` is at least one more, and `max_strip` is ENDLESS if not set.
# With `either_way`, the first cut that is made decides which way stage 1 runs.
SAW_FIELDS = "stages exact blade min_strip max_strip min_cross min_waste either_way"
SAW = struct_type(i8=SAW_FIELDS)
ENDLESS = 1 << 56

# The first two columns are DEPTH and ORIENTATION. ALONG is a part's own extent. A gap may be up to
# CLOSED, or with LOOSE from `min_waste` on. With NEEDS_CUT it may not be 0: the node's only child
# would be the same piece, and its cuts would be of an earlier stage, whose limits they break.
ALONG, CONTENT, EXTENT, GIVE, CLOSED, LOOSE, NEEDS_CUT, PARENT, CHILD, SIBLING = range(2, 12)
COLUMNS = range(SIBLING + 1)
MOST_REPAIR_WORK = 2_000_000  # nodes visited for one tree; after that its last parts all go


@inner
def add_node(work: Array, size: int, depth: int, orientation: int, along: int, across: int) -> int:
    """Append a node, and return the new size. A part of stage 1 gets a strip around it."""
    if depth == 1 and orientation != GROUP:
        work[DEPTH, size], work[ORIENTATION, size] = 1, GROUP
        size, depth, along, across = size + 1, 2, across, along
    work[DEPTH, size], work[ORIENTATION, size] = depth, orientation
    work[ALONG, size], work[CONTENT, size] = along, across
    return size + 1


@inner
def _size_part(work: Array, node: int, saw: Struct) -> bool:
    depth, along, across = work[DEPTH, node], work[ALONG, node], work[CONTENT, node]
    stages, exact = max(saw.stages, 2), saw.exact or saw.stages == 1  # it has a strip around it
    may_widen, may_trim = depth + exact < stages, depth < stages or not exact
    too_short = depth == 2 and along < saw.min_cross
    extent = saw.min_cross if too_short else along
    if may_widen and across >= saw.min_waste:
        extent = max(extent, saw.min_waste)
        if extent - along > saw.blade:
            extent = max(extent, along + saw.min_waste)
    elif extent - along > saw.blade * may_widen:
        return False
    work[EXTENT, node], work[NEEDS_CUT, node] = extent, too_short
    work[GIVE, node] = ENDLESS if extent - along > saw.blade else along + saw.blade - extent
    work[GIVE, node] *= may_widen
    work[CLOSED, node] = saw.blade * may_trim
    work[LOOSE, node] = may_trim and extent >= saw.min_waste
    return True


@inner
def _needs_cut(work: Array, node: int, saw: Struct) -> bool:
    depth, only = work[DEPTH, node], work[CHILD, node]
    if depth > 2 or work[SIBLING, only] != NOT_FOUND:
        return False
    if depth == 0:
        return bool(saw.either_way and (saw.min_strip or saw.min_cross or saw.max_strip < ENDLESS))
    if work[ORIENTATION, only] == GROUP:
        return bool(saw.min_cross or (depth == 1 and saw.min_strip))
    if depth == 2:
        return bool(work[CONTENT, only] < saw.min_cross)
    return bool(work[CONTENT, only] < saw.min_strip or work[ALONG, only] < saw.min_cross)


@inner
def _length_for(work: Array, node: int, length: int, saw: Struct) -> int:
    """The least length from this one on that the node's piece may have, or ENDLESS."""
    length = max(length, work[CONTENT, node] + work[NEEDS_CUT, node])
    if length - work[CONTENT, node] <= work[CLOSED, node]:
        return length
    return max(length, work[CONTENT, node] + saw.min_waste) if work[LOOSE, node] else ENDLESS


@inner
def _size_group(work: Array, node: int, least: int, most: int, saw: Struct) -> bool:
    extent, before = least, 0
    while extent != before and extent <= most:
        before, child = extent, work[CHILD, node]
        while child != NOT_FOUND:
            extent, child = _length_for(work, child, extent, saw), work[SIBLING, child]
    if extent > most:
        return False
    content, to_spare, give, child = 0, 0, most - extent, work[CHILD, node]
    while child != NOT_FOUND:
        gap = extent - work[CONTENT, child]
        if not work[LOOSE, child] or max(gap, work[CLOSED, child] + 1) < saw.min_waste:
            give = min(give, work[CLOSED, child] - gap)
        content += work[EXTENT, child]
        to_spare, child = min(ENDLESS, to_spare + work[GIVE, child]), work[SIBLING, child]
    needs_cut = _needs_cut(work, node, saw)
    work[EXTENT, node], work[CONTENT, node], work[GIVE, node] = extent, content, give
    work[CLOSED, node] = 0 if needs_cut and not saw.blade else saw.blade + to_spare
    work[LOOSE, node], work[NEEDS_CUT, node] = extent >= saw.min_waste, needs_cut
    return True


@inner
def meets_limits(work: Array, size: int, length: int, width: int, saw: Struct) -> bool:
    """Give each node its least extent, on a sheet whose strips line up along `length`."""
    work[DEPTH, 0], work[CHILD, 0] = 0, NOT_FOUND
    for node in range(1, size):
        parent = node - 1
        while work[DEPTH, parent] >= work[DEPTH, node]:
            parent = work[PARENT, parent]
        work[PARENT, node], work[CHILD, node], work[EXTENT, node] = parent, NOT_FOUND, 0
    for node in range(size - 1, 0, -1):
        depth, parent = work[DEPTH, node], work[PARENT, node]
        if work[ORIENTATION, node] != GROUP:
            if not _size_part(work, node, saw):
                return False
        elif work[CHILD, node] == NOT_FOUND:
            continue
        else:
            least = saw.min_strip if depth == 1 else saw.min_cross if depth == 2 else 0
            most = min(length, saw.max_strip) if depth == 1 else length if depth & 1 else width
            if not _size_group(work, node, max(least, saw.min_waste), most, saw):
                return False
        work[SIBLING, node], work[CHILD, parent] = work[CHILD, parent], node
    if work[CHILD, 0] == NOT_FOUND:
        return True
    return _size_group(work, 0, width, width, saw) and _length_for(work, 0, length, saw) == length


@inner
def _close_gap(work: Array, node: int, gap: int, saw: Struct) -> None:
    """Widen a group's children until the blade takes the rest. Best, one takes all."""
    child = work[CHILD, node]
    while child != NOT_FOUND and not work[NEEDS_CUT, node]:
        if work[GIVE, child] >= gap:
            work[EXTENT, child] += gap
            return
        child = work[SIBLING, child]
    child, gap = work[CHILD, node], gap - saw.blade
    while gap:
        taken = min(gap, work[GIVE, child])
        work[EXTENT, child] += taken
        child, gap = work[SIBLING, child], gap - taken


@inner
def _load(work: Array, nodes: Array, keep: Array, orientations: Array, axis: int) -> int:
    size = 1
    for index in range(len(nodes)):
        depth, orientation = nodes[index, DEPTH], nodes[index, ORIENTATION]
        if keep[index]:
            sides, along = orientations[max(orientation, 0)], (axis + depth + 1) & 1
            size = add_node(work, size, depth, orientation, sides[along], sides[1 - along])
    return size


@lean
def widen(
    nodes: Array, keep: Array, orientations: Array, sheet: Array, axis: int, saws: Array,
    work: Array,
) -> int:  # fmt: skip
    """Leave the final extents in `work`, and return its size. An empty group has extent 0.

    `keep` starts all true, and ends false for each part that had to go.
    """
    saw, length, width = saws[0], sheet[axis], sheet[1 - axis]
    start, count, effort = 0, len(nodes), MOST_REPAIR_WORK
    while start < len(nodes):  # add runs of nodes: longer after a success, shorter after a failure
        stop = min(start + count, len(nodes))
        size = _load(work, nodes[:stop], keep, orientations, axis)
        effort -= size
        if meets_limits(work, size, length, width, saw):
            start, count = stop, 2 * count
        elif count > 1:
            count = (stop - start + 1) // 2
        else:
            stop = stop if effort > 0 else len(nodes)
            for index in range(start, stop):
                keep[index] = nodes[index, ORIENTATION] == GROUP
            start = stop
    size = _load(work, nodes, keep, orientations, axis)
    meets_limits(work, size, length, width, saw)
    for node in range(size):
        if work[CHILD, node] != NOT_FOUND:
            gap = (work[EXTENT, work[PARENT, node]] if node else length) - work[CONTENT, node]
            if gap > saw.blade and (gap < saw.min_waste or not work[LOOSE, node]):
                _close_gap(work, node, gap, saw)
    return size
