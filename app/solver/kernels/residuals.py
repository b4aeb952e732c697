"""Best paths through the residual plates of a two-stage knapsack, with copies unlimited.

A cut takes one part from a plate and leaves a top and a right plate. `cuts` has rows of (PLATE,
PART_TYPE, TOP, RIGHT), by plate. A plate comes before those that it leaves, and the last plate
stands for waste.
"""

import numpy as np

from app.solver.kernels.compile import Array, kernel
from app.solver.kernels.conventions import NOT_FOUND

PLATE, PART_TYPE, TOP, RIGHT = CUT_COLUMNS = range(4)
SHEET = 0  # the plate that every pattern starts from


@kernel
def best_within(cuts: Array, gains: Array, within: Array, counts: Array) -> None:
    """within[p] = max(0, gain + within[top] + within[right] over the cuts of p), in O(cuts).

    `counts` receives the parts, by part type, of the best pattern of the sheet.
    """
    within[:] = 0.0
    chosen = np.full(len(within), NOT_FOUND)
    for cut in range(len(cuts) - 1, -1, -1):
        gain = gains[cuts[cut, PART_TYPE]] + within[cuts[cut, TOP]] + within[cuts[cut, RIGHT]]
        if gain > within[cuts[cut, PLATE]]:
            within[cuts[cut, PLATE]], chosen[cuts[cut, PLATE]] = gain, cut
    counts[:] = 0
    made = np.zeros(len(within), np.int64)
    made[SHEET] = 1
    for plate in range(len(within)):
        cut = chosen[plate]
        if cut != NOT_FOUND:
            counts[cuts[cut, PART_TYPE]] += made[plate]
            made[cuts[cut, TOP]] += made[plate]
            made[cuts[cut, RIGHT]] += made[plate]


@kernel
def best_through(cuts: Array, gains: Array, within: Array, through: Array) -> None:
    """through[c] = the most that a pattern with cut c gains, in O(cuts).

    That is the cut's best within its plate, and the most that can be gained around that plate.
    """
    around = np.full(len(within), -np.inf)
    around[SHEET] = 0.0
    for cut in range(len(cuts)):
        top, right = cuts[cut, TOP], cuts[cut, RIGHT]
        through[cut] = (
            around[cuts[cut, PLATE]] + gains[cuts[cut, PART_TYPE]] + within[top] + within[right]
        )
        around[top] = max(around[top], through[cut] - within[top])
        around[right] = max(around[right], through[cut] - within[right])
