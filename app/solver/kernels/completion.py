"""Tables of the most that the rest of a sheet can add to a block in its corner, as [y, x].

They bound from above: a table entry may use a part more often than it is wanted.
"""

import numpy as np

from app.solver.kernels.compile import Array, inner, kernel
from app.solver.kernels.conventions import X, Y

# The layers of a table: for a strip, which may still grow, and for a stack of finished strips.
STRIP, STACK = LAYERS = range(2)


@inner
def _raise_to_sum(target: Array, one: Array, other: Array) -> None:
    for x in range(len(target)):
        target[x] = max(target[x], np.int32(one[x] + other[x]))


@inner
def _raise_by(target: Array, source: Array, value: np.int32) -> None:
    for x in range(len(target)):
        target[x] = max(target[x], np.int32(source[x] + value))


@inner
def _add_copies(best: Array, spare: Array, size: int, value: int, copies: int) -> None:
    """Bounded knapsack: best[x] = max(best[x], best[x - n size] + n value) for n up to copies."""
    copies, lot = min(copies, (len(best) - 1) // size), 1
    while copies:
        lot = min(lot, copies)
        for x in range(len(best)):
            spare[x] = best[x]
        _raise_by(best[lot * size :], spare, np.int32(lot * value))
        copies, lot = copies - lot, 2 * lot


@kernel
def any_stages(sizes: Array, values: Array, copies: Array, rest: Array) -> Array:
    """With no limit on stages, in O(length × width × (length + width)).

    `rest` is filled in and returned. It starts as what a piece adds by being a whole sheet.

    `inside[y, x]` is the best of a piece (Gilmore and Gomory), held down to what the quantities
    are worth in its area. The complement grows a piece by a neighbour at a time:

        rest[y, x] = max(rest[y, x + a] + inside[y, a], rest[y + b, x] + inside[b, x])
    """
    width, length = rest.shape[0] - 1, rest.shape[1] - 1
    by_area = np.zeros(length * width + 1, np.int32)
    spare = np.empty(len(by_area), np.int32)
    inside = np.zeros((width + 1, length + 1), np.int32)
    for orientation in range(len(values)):
        x, y = sizes[orientation, X], sizes[orientation, Y]
        _add_copies(by_area, spare, x * y, values[orientation], copies[orientation])
        inside[y, x] = max(inside[y, x], values[orientation])
    for y in range(1, width + 1):
        row = inside[y]
        _raise_by(row, inside[y - 1], np.int32(0))
        for low in range(1, y // 2 + 1):
            _raise_to_sum(row, inside[low], inside[y - low])
        # A sum is written only at the least length that reaches it. The area may hold it down
        # there, and allow it further on, so it is carried along in full.
        reached = row[0]
        for x in range(1, length + 1):
            reached = max(reached, row[x])
            row[x] = min(reached, by_area[x * y])
            if row[x] > row[x - 1]:
                reach = min(x, length - x)
                _raise_by(row[x + 1 : x + 1 + reach], row[1:], row[x])
    for y in range(width, 0, -1):
        row = rest[y]
        for more in range(1, width - y + 1):
            _raise_to_sum(row, rest[y + more], inside[more])
        backwards = inside[y, ::-1].copy()
        for x in range(length, 0, -1):
            row[x] = min(row[x], by_area[length * width - x * y])
            _raise_by(row[:x], backwards[length - x :], row[x])
    return rest


@kernel
def two_stages(
    sizes: Array, values: Array, copies: Array, length: int, width: int, exact: bool
) -> Array:
    """For strips along x, stacked along y, with the orientations sorted by y. O(length × width).

    The table has both layers: [layer, y, x].
    """
    strip = np.zeros((width + 1, length + 1), np.int32)
    spare = np.empty(length + 1, np.int32)
    stack = np.zeros(width + 1, np.int32)
    orientation = 0
    for y in range(1, width + 1):
        if not exact:
            _raise_by(strip[y], strip[y - 1], np.int32(0))
        while orientation < len(values) and sizes[orientation, Y] == y:
            _add_copies(
                strip[y], spare, sizes[orientation, X], values[orientation], copies[orientation]
            )
            orientation += 1
        if strip[y, length] > stack[y]:
            for top in range(y, width + 1):
                stack[top] = max(stack[top], stack[top - y] + strip[y, length])
    rest = np.zeros((STACK + 1, width + 1, length + 1), np.int32)
    for y in range(width, 0, -1):
        for x in range(length + 1):
            taller = rest[STRIP, y + 1, x] if y < width and not exact else 0
            rest[STRIP, y, x] = max(taller, strip[y, length - x] + stack[width - y])
            rest[STACK, y, x] = stack[width - y]
    return rest
