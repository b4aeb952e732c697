"""Good lines of blocks, of every size, that hold no more parts than are wanted.

This is the dynamic program of `staged_knapsack`, made a heuristic in two ways. A cell stands for a
range of lengths and keeps only its densest line of blocks, with that line's true length, so few
cells serve any sizes. And each line carries its parts' counts, so that no step passes a quantity.
"""

import numpy as np

from app.solver.kernels.compile import Array, inner, kernel, struct_type
from app.solver.kernels.conventions import DEPTH, GROUP, NOT_FOUND, ORIENTATION
from app.solver.kernels.counts import BIAS, GUARD

BLOCK = struct_type(i8="along across link", f8="value")
"""A part, whose `link` is ~orientation, or a line of blocks, whose `link` is that of the last."""
EARLIER, LAST = LINK_COLUMNS = range(2)  # the link of the line before this block, and the block


@inner
def _within(counts: Array, cell: int, others: Array, block: int, limits: Array) -> bool:
    for word in range(limits.shape[1]):
        if (counts[cell, word] + others[block, word] + limits[BIAS, word]) & limits[GUARD, word]:
            return False
    return True


@kernel
def line_up(
    blocks: Array, counts: Array, order: Array, size: int, links: Array, linked: int,
    limits: Array, length: int, most_cells: int, slack: float, exact: bool, whole: bool,
) -> tuple[int, int, int]:  # fmt: skip
    """Line up the blocks in `order`, which is by `across`, within `length`.

    The lines become blocks from `size` on, with `along` and `across` swapped: those of each length,
    or if `whole` only the best of any. If `exact`, a line's blocks are equal across. A block is
    passed over if a line that is no longer is worth `slack` times as much. It ends early when an
    array is full. Returns the new `size` and `linked`, and the cells visited.
    """
    shift = 0
    while length >> shift >= most_cells:
        shift += 1
    cells, words = (length >> shift) + 2, limits.shape[1]  # cell 0 is the empty line's alone
    lengths, values = np.zeros(cells, np.int64), np.zeros(cells)
    ends, fresh = np.full(cells, NOT_FOUND, np.int64), np.zeros(cells, np.bool_)
    held, best_within = np.zeros((cells, words), np.int64), np.zeros(cells)
    visited, changed = 0, False
    for index in range(len(order)):
        block = order[index]
        along, across, value = blocks[block].along, blocks[block].across, blocks[block].value
        if linked + cells > len(links) or size + cells > len(blocks):
            break
        if along <= length and value * slack > best_within[along >> shift]:
            for cell in range(((length - along) >> shift) + 2):
                longer = lengths[cell] + along
                if (cell and not lengths[cell]) or longer > length:
                    continue
                target, worth = (longer >> shift) + 1, values[cell] + value
                if target == cells - 1 or not lengths[target]:
                    better = worth > values[target]
                else:
                    better = worth * lengths[target] > values[target] * longer
                if better and _within(held, cell, counts, block, limits):
                    for word in range(words):
                        held[target, word] = held[cell, word] + counts[block, word]
                    links[linked, EARLIER], links[linked, LAST] = ends[cell], block
                    lengths[target], values[target], ends[target] = longer, worth, linked
                    fresh[target] = changed = True
                    linked += 1
            visited += cells
        if not changed or (index + 1 < len(order) and blocks[order[index + 1]].across == across):
            continue
        best, changed = 0, False
        for cell in range(1, cells):
            is_good = values[cell] * slack > values[best]
            if values[cell] > values[best]:
                best = cell
            best_within[cell] = values[best]
            source = best if whole else cell
            if (cell == cells - 1 if whole else is_good) and fresh[source]:
                line = blocks[size]
                line.along, line.across = across, lengths[source]
                line.value, line.link = values[source], ends[source]
                for word in range(words):
                    counts[size, word] = held[source, word]
                size += 1
        fresh[:] = False
        visited += cells
        if exact:
            lengths[:], values[:], best_within[:] = 0, 0.0, 0.0
    return size, linked, visited


@kernel
def unfold(blocks: Array, links: Array, link: int, nodes: Array) -> int:
    """Write the block with this link as a tree, from depth 1. Its length; 0 if it is too long."""
    waiting = np.empty((len(nodes), 2), np.int64)
    waiting[0, 0], waiting[0, 1] = link, 1
    top, size = 1, 0
    while top:
        top -= 1
        link, depth = waiting[top, 0], waiting[top, 1]
        nodes[size, DEPTH], nodes[size, ORIENTATION] = depth, ~link if link < 0 else GROUP
        size += 1
        while link >= 0:
            if size + top == len(nodes):
                return 0
            waiting[top, 0], waiting[top, 1] = blocks[links[link, LAST]].link, depth + 1
            top, link = top + 1, links[link, EARLIER]
    return size
