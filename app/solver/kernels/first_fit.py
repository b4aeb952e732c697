"""Fills one sheet greedily."""

import numpy as np

from app.solver.kernels.compile import Array, kernel
from app.solver.kernels.conventions import DEPTH, GROUP, NOT_FOUND, ORIENTATION, OVERFLOW


@kernel
def fill_sheet(
    orientations: Array,
    type_of: Array,
    order: Array,
    wanted: Array,
    sheet: Array,
    axis: int,
    stages: int,
    exact: bool,
    nodes: Array,
) -> int:
    """Write a tree into `nodes` and return its length, or OVERFLOW if it needs more rows.

    The first wanted orientation in `order` that fits the open piece starts a slice across it. The
    rest of the slice is filled in the same way one stage deeper, and then the rest of the piece. A
    piece only shrinks, so it passes over `order` once: O(groups × orientations + parts).
    """
    left = wanted.copy()
    along = np.empty(stages + 2, np.int64)
    across = np.empty(stages + 2, np.int64)
    position = np.empty(stages + 2, np.int64)
    depth, size = 1, 0
    along[1], across[1], position[1] = sheet[axis], sheet[1 - axis], 0
    while depth:
        direction = (axis + depth + 1) & 1
        found = NOT_FOUND
        for index in range(position[depth], len(order)):
            orientation = order[index]
            extent = orientations[orientation, 1 - direction]
            if (
                orientations[orientation, direction] <= along[depth]
                and extent <= across[depth]
                and left[type_of[orientation]] > 0
                and (extent == across[depth] or not exact or depth < stages)
            ):
                found, position[depth] = orientation, index
                break
        if found == NOT_FOUND:
            depth -= 1
            continue
        if size + 2 > len(nodes):  # the part, and perhaps a group
            return OVERFLOW
        left[type_of[found]] -= 1
        along[depth] -= orientations[found, direction]
        rest = across[depth] - orientations[found, 1 - direction]
        if depth < stages and rest > 0:
            nodes[size, DEPTH], nodes[size, ORIENTATION] = depth, GROUP
            size += 1
            depth += 1
            along[depth], across[depth], position[depth] = rest, orientations[found, direction], 0
        nodes[size, DEPTH], nodes[size, ORIENTATION] = depth, found
        size += 1
    return size
