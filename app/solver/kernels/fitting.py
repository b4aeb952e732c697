"""Which block serves each sheet of a rack best, in O(blocks × log sheets + sheets × widths)."""

import numpy as np

from app.solver.kernels.compile import Array, kernel
from app.solver.kernels.conventions import NOT_FOUND, X, Y


def best_within(xs: Array, ys: Array, values: Array, sizes: Array) -> Array:
    """For each of the `sizes`, the most valuable of these blocks that fits, or NOT_FOUND."""
    widths, rows = np.unique(sizes[:, Y], return_inverse=True)
    order = np.argsort(xs, kind="stable")
    sheets = np.argsort(sizes[:, X], kind="stable")
    ends = np.searchsorted(xs[order], sizes[sheets, X], side="right")
    return _sweep(order, np.searchsorted(widths, ys), values.astype(float), sheets, ends, rows)


@kernel
def _sweep(
    order: Array, needs: Array, values: Array, sheets: Array, ends: Array, rows: Array
) -> Array:
    """By length. For each width it keeps the best block so far that `needs` just that width."""
    best = np.full(len(sheets) + 1, NOT_FOUND, np.int64)
    found, start = np.full(len(sheets), NOT_FOUND, np.int64), 0
    for place in range(len(sheets)):
        for block in order[start : ends[place]]:
            rival = best[needs[block]]
            if rival == NOT_FOUND or values[block] > values[rival]:
                best[needs[block]] = block
        sheet, start = sheets[place], ends[place]
        for block in best[: rows[sheet] + 1]:
            if block != NOT_FOUND and (
                found[sheet] == NOT_FOUND or values[block] > values[found[sheet]]
            ):
                found[sheet] = block
    return found
