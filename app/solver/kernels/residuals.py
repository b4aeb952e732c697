"""Best paths through the residual plates of a two-stage knapsack, with copies unlimited.

A cut takes one part from a plate and leaves a top and a right plate. `cuts` has rows of (plate,
part type, top, right), by plate. Plate 0 is the sheet, a plate comes before those that it leaves,
and the last plate stands for waste.
"""

import numpy as np

from app.solver.kernels.compile import Array, kernel


@kernel
def best_within(cuts: Array, gains: Array, within: Array, counts: Array) -> None:
    """within[p] = max(0, gain + within[top] + within[right] over the cuts of p), in O(cuts).

    `counts` receives the parts, by part type, of the best pattern of the sheet.
    """
    within[:] = 0.0
    chosen = np.full(len(within), -1)
    for cut in range(len(cuts) - 1, -1, -1):
        gain = gains[cuts[cut, 1]] + within[cuts[cut, 2]] + within[cuts[cut, 3]]
        if gain > within[cuts[cut, 0]]:
            within[cuts[cut, 0]], chosen[cuts[cut, 0]] = gain, cut
    counts[:] = 0
    made = np.zeros(len(within), np.int64)
    made[0] = 1
    for plate in range(len(within)):
        cut = chosen[plate]
        if cut >= 0:
            counts[cuts[cut, 1]] += made[plate]
            made[cuts[cut, 2]] += made[plate]
            made[cuts[cut, 3]] += made[plate]


@kernel
def best_through(cuts: Array, gains: Array, within: Array, through: Array) -> None:
    """through[c] = the most that a pattern with cut c gains, in O(cuts).

    That is the cut's best within its plate, and the most that can be gained around that plate.
    """
    around = np.full(len(within), -np.inf)
    around[0] = 0.0
    for cut in range(len(cuts)):
        top, right = cuts[cut, 2], cuts[cut, 3]
        through[cut] = around[cuts[cut, 0]] + gains[cuts[cut, 1]] + within[top] + within[right]
        around[top] = max(around[top], through[cut] - within[top])
        around[right] = max(around[right], through[cut] - within[right])
