"""Chooses one more strip for a two-stage sheet."""

import numpy as np

from app.solver.kernels.compile import Array, kernel
from app.solver.kernels.conventions import NOT_FOUND

HEIGHT, WIDTH, PART_TYPE, APART = range(4)  # APART: it shares no strip with earlier items


@kernel
def next_strip(
    items: Array, gains: Array, wanted: Array, width: int, free: int, strip: Array
) -> int:
    """Write a strip's items to `strip`, take them from `wanted`, and return their number.

    `items` has rows of (HEIGHT, WIDTH, PART_TYPE, APART), lowest first, one for each copy. One
    knapsack over the width gives the best strip up to each item, and an unbounded one over the free
    height mixes these. The densest strip of that mix is chosen. Costs O(items × (width + free)).
    """
    row, stack = np.zeros(width + 1), np.zeros(free + 1)
    taken = np.zeros((len(items), width + 1), np.bool_)
    topmost, worth = np.full(free + 1, NOT_FOUND), np.zeros(len(items))
    copy = 0
    for item in range(len(items)):
        high, wide, part_type = items[item, HEIGHT], items[item, WIDTH], items[item, PART_TYPE]
        if items[item, APART]:
            row[:] = 0.0
        copy = copy + 1 if item and items[item - 1, PART_TYPE] == part_type else 0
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
    chosen, density = NOT_FOUND, 0.0
    while topmost[free] != NOT_FOUND:
        item = topmost[free]
        free -= items[item, HEIGHT]
        if worth[item] / items[item, HEIGHT] > density:
            chosen, density = item, worth[item] / items[item, HEIGHT]
    size = 0
    for item in range(chosen, -1, -1):
        # A turned copy may have been the last one wanted.
        if taken[item, width] and wanted[items[item, PART_TYPE]]:
            wanted[items[item, PART_TYPE]] -= 1
            width -= items[item, WIDTH]
            strip[size] = item
            size += 1
        if items[item, APART]:
            break
    return size
