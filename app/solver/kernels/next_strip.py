"""Chooses one more strip for a two-stage sheet."""

import numpy as np

from app.solver.kernels.compile import Array, kernel


@kernel
def next_strip(
    items: Array, gains: Array, wanted: Array, width: int, free: int, strip: Array
) -> int:
    """Write a strip's items to `strip`, take them from `wanted`, and return their number.

    `items` has rows of (height, width, part type, 1 if it shares no strip with earlier items),
    lowest first, one for each copy. One knapsack over the width gives the best strip up to each
    item, and an unbounded one over the free height mixes these. The densest strip of that mix is
    chosen. It takes O(items * (width + free)).
    """
    row, stack = np.zeros(width + 1), np.zeros(free + 1)
    taken = np.zeros((len(items), width + 1), np.bool_)
    topmost, worth = np.full(free + 1, -1), np.zeros(len(items))
    copy = 0
    for item in range(len(items)):
        high, wide, part_type = items[item, 0], items[item, 1], items[item, 2]
        if items[item, 3]:
            row[:] = 0.0
        copy = copy + 1 if item and items[item - 1, 2] == part_type else 0
        if high > free or copy >= wanted[part_type]:
            continue
        before = row[width]
        for room in range(width, wide - 1, -1):
            if row[room - wide] + gains[part_type] > row[room]:
                row[room], taken[item, room] = row[room - wide] + gains[part_type], True
        worth[item] = row[width]
        if worth[item] > before:
            for room in range(high, free + 1):
                if stack[room - high] + worth[item] > stack[room]:
                    stack[room], topmost[room] = stack[room - high] + worth[item], item
    chosen, density = -1, 0.0
    while topmost[free] >= 0:
        item = topmost[free]
        free -= items[item, 0]
        if worth[item] / items[item, 0] > density:
            chosen, density = item, worth[item] / items[item, 0]
    size = 0
    for item in range(chosen, -1, -1):
        if taken[item, width] and wanted[items[item, 2]]:  # a turned copy may have been the last
            wanted[items[item, 2]] -= 1
            width -= items[item, 1]
            strip[size] = item
            size += 1
        if items[item, 3]:
            break
    return size
