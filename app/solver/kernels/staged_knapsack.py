"""The best staged pattern when every orientation may be used any number of times.

One stage lines up blocks of the stage below along one axis. With the blocks sorted by their extent
across that axis, one unbounded-knapsack row serves every extent:

    best[x] = max(best[x], best[x - along] + value)

and a block updates the row only if it beats best[along], that is, if smaller ones cannot replace
it. A stage costs O(blocks + accepted blocks × cells).

A block is a row of (ALONG, ACROSS, VALUE, HEAD, REST). It holds the stored group HEAD, followed by
the block REST of the same array, if any. A block with REST == STORED is the group HEAD itself. Ids
below the number of orientations are orientations; any other id points into `store`, at a count n
followed by n pairs of (id, copies). store[FREE] is the next free place, or OVERFLOW once the store
is full.
"""

import numpy as np

from app.solver.kernels.compile import Array, inner, kernel
from app.solver.kernels.conventions import DEPTH, GROUP, NOT_FOUND, ORIENTATION, OVERFLOW

ALONG, ACROSS, VALUE, HEAD, REST = BLOCK_COLUMNS = range(5)
END, STORED = -1, -2  # as a block's REST: nothing follows HEAD; HEAD is the whole block
FREE = 0  # the entry of `store` that says how much of it is in use

# What `unfold` knows of an open group: its id, the child at hand, the copies made of that child,
# and the node at which the group's children began.
OPEN, CHILD, COPIES, BEGAN = range(4)
MOST_OPEN = 1024  # groups within each other; a deeper tree counts as an overflow
ALL_COPIES = 1 << 40  # more than any child has


@inner
def _relax(best: Array, last: Array, along: int, value: np.int32, block: np.int32) -> None:
    # Within a chunk no cell depends on another, so the inner loop vectorises.
    for start in range(along, len(best), along):
        stop = min(start + along, len(best))
        source, target, mark = (
            best[start - along : stop - along],
            best[start:stop],
            last[start:stop],
        )
        for x in range(stop - start):
            candidate = np.int32(source[x] + value)
            better = candidate > target[x]
            mark[x] = block if better else mark[x]
            target[x] = candidate if better else target[x]


@inner
def _open_group(store: Array) -> int:
    group: int = store[FREE]
    if group == OVERFLOW or group + 3 > len(store):  # its count, and one pair
        store[FREE] = OVERFLOW
        return OVERFLOW
    store[group] = 0
    store[FREE] += 1
    return group


@inner
def _add_child(store: Array, group: int, child: int) -> None:
    free = store[FREE]
    if free == OVERFLOW or free + 2 > len(store):
        store[FREE] = OVERFLOW
    elif store[group] and store[free - 2] == child:
        store[free - 1] += 1
    else:
        store[free], store[free + 1] = child, 1
        store[group] += 1
        store[FREE] += 2


@inner
def _keep(blocks: Array, block: int, store: Array) -> int:
    """Store a block's children, so that it outlives its array."""
    if blocks[block, REST] == STORED:
        return int(blocks[block, HEAD])
    group = _open_group(store)
    while block != END:
        _add_child(store, group, blocks[block, HEAD])
        block = blocks[block, REST]
    return group


@inner
def _keep_row(blocks: Array, kept: Array, last: Array, x: int, group: int, store: Array) -> None:
    """Add the blocks that make up best[x] to an open group."""
    while last[x] != NOT_FOUND:
        _add_child(store, group, kept[last[x]])
        x -= blocks[last[x], ALONG]


@kernel
def by_extent(blocks: Array, cells: int, densest: float, spare: float) -> Array:
    """The rows of `blocks` in order of ACROSS, by a stable counting sort.

    Left out are those that fall short of the `densest` value for their area by more than `spare`.
    """
    start = np.zeros(cells + 2, np.int64)
    good = np.empty(len(blocks), np.bool_)
    for block in range(len(blocks)):
        most = densest * blocks[block, ALONG] * blocks[block, ACROSS]
        good[block] = most - blocks[block, VALUE] <= spare
        start[blocks[block, ACROSS] + 1] += good[block]
    for extent in range(cells + 1):
        start[extent + 1] += start[extent]
    order = np.empty(start[-1], np.int32)
    for block in range(len(blocks)):
        if good[block]:
            order[start[blocks[block, ACROSS]]] = block
            start[blocks[block, ACROSS]] += 1
    return order


@kernel
def line_up(
    blocks: Array,
    order: Array,
    family: Array,
    cells: int,
    ends: Array,
    store: Array,
    out: Array,
    halt: Array,
) -> tuple[int, int]:
    """Write the blocks of the next stage up into `out`, with ALONG and ACROSS swapped.

    Only undominated blocks are written: those of every length, or, if `ends` is given, the best
    for each of those lengths. If `family` is given, only neighbours in `order` of the same family
    may share a block. Returns how many there are (OVERFLOW if `out` or `store` is full, or on
    `halt`) and the number of row updates.
    """
    best = np.zeros(cells + 1, np.int32)
    last = np.full(cells + 1, NOT_FOUND, np.int32)
    written = np.zeros(cells + 1, np.int32)
    latest = np.full(cells + 1, END, np.int32)
    kept = np.empty(len(blocks), np.int32)
    size, updates, shortest = 0, 0, cells + 1
    for index in range(len(order)):
        block = order[index]
        along, across = blocks[block, ALONG], blocks[block, ACROSS]
        if along <= cells and blocks[block, VALUE] > best[along]:
            kept[block] = _keep(blocks, block, store)
            _relax(best, last, along, blocks[block, VALUE], block)
            shortest = min(shortest, along)
            updates += 1
        if index + 1 < len(order):
            following = order[index + 1]
            if len(family):
                if family[following] == family[block]:
                    continue
            elif blocks[following, ACROSS] == across:
                continue
        if shortest > cells:
            continue
        if halt[0] or store[FREE] == OVERFLOW or size + cells + len(ends) >= len(out):
            return OVERFLOW, updates
        if len(ends):
            for x in ends:
                if best[x] > written[x]:
                    written[x] = best[x]
                    group = _open_group(store)
                    _keep_row(blocks, kept, last, x, group, store)
                    out[size, ALONG], out[size, ACROSS], out[size, VALUE] = across, x, best[x]
                    out[size, HEAD], out[size, REST] = group, STORED
                    size += 1
        else:
            for x in range(shortest, cells + 1):
                if best[x] > written[x] and best[x] > best[x - 1]:
                    out[size, ALONG], out[size, ACROSS], out[size, VALUE] = across, x, best[x]
                    out[size, HEAD] = kept[last[x]]
                    out[size, REST] = latest[x - blocks[last[x], ALONG]]
                    latest[x] = size
                    size += 1
            for x in range(shortest, cells + 1):
                written[x] = best[x]
        shortest = cells + 1
        if len(family):
            best[:] = 0
            last[:] = NOT_FOUND
            if not len(ends):
                written[:] = 0
    return (size if store[FREE] != OVERFLOW else OVERFLOW), updates


@kernel
def top_stage(strips: Array, cells: int, variants: int, store: Array) -> tuple[Array, Array]:
    """The best sheets from stored strips, best first, as values and stored groups.

    Each variant has a different strip forced in, and the best filling of what that leaves.
    """
    best = np.zeros(cells + 1, np.int32)
    last = np.full(cells + 1, NOT_FOUND, np.int32)
    worth = np.zeros(len(strips), np.int64)
    kept = np.empty(len(strips), np.int32)
    for strip in range(len(strips)):
        kept[strip] = strips[strip, HEAD]
        along = strips[strip, ALONG]
        if along <= cells and strips[strip, VALUE] > best[along]:
            _relax(best, last, along, strips[strip, VALUE], np.int32(strip))
    for strip in range(len(strips)):
        if strips[strip, ALONG] <= cells:
            worth[strip] = strips[strip, VALUE] + best[cells - strips[strip, ALONG]]
    values = np.zeros(variants, np.int64)
    groups = np.zeros(variants, np.int64)
    found = 0
    while found < variants:
        chosen = NOT_FOUND
        for strip in range(len(strips)):
            if worth[strip] > values[found]:
                chosen, values[found] = strip, worth[strip]
        if chosen == NOT_FOUND:
            break
        groups[found] = _open_group(store)
        _add_child(store, groups[found], kept[chosen])
        _keep_row(strips, kept, last, cells - strips[chosen, ALONG], groups[found], store)
        for strip in range(len(strips)):
            if worth[strip] == values[found]:  # most likely the same sheet in another order
                worth[strip] = 0
        found += 1
    return values[:found], groups[:found]


@kernel
def unfold(store: Array, root: int, type_of: Array, wanted: Array, nodes: Array) -> int:
    """Write a stored group as a tree of at most the wanted parts; its length, or OVERFLOW."""
    left = wanted.copy()
    path = np.zeros((MOST_OPEN, BEGAN + 1), np.int64)
    path[0, OPEN] = root
    depth, size = 0, 0
    while depth >= 0:
        group, index = path[depth, OPEN], path[depth, CHILD]
        if index == store[group]:
            if depth and size == path[depth, BEGAN]:  # nothing was wanted, so skip its copies too
                size -= 1
                path[depth - 1, COPIES] = ALL_COPIES
            depth -= 1
            continue
        child, copies = store[group + 1 + 2 * index], store[group + 2 + 2 * index]
        is_part = child < len(type_of)
        if path[depth, COPIES] >= copies or (is_part and left[type_of[child]] <= 0):
            path[depth, CHILD], path[depth, COPIES] = index + 1, 0
            continue
        if size == len(nodes) or depth + 1 == len(path):
            return OVERFLOW
        path[depth, COPIES] += 1
        nodes[size, DEPTH], nodes[size, ORIENTATION] = depth + 1, child if is_part else GROUP
        size += 1
        if is_part:
            left[type_of[child]] -= 1
        else:
            depth += 1
            path[depth, OPEN], path[depth, BEGAN] = child, size
            path[depth, CHILD] = path[depth, COPIES] = 0
    return size
