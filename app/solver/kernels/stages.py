"""One stage of the staged recurrence, on discretization points."""

import numpy as np

from app.solver.kernels.compile import Array, kernel

LANES = 64  # widths that are computed side by side, in the processor's vectors


@kernel
def cut_stage(band: Array, points: Array, useful: Array) -> None:
    """Allow one more stage of cuts in band[x, lane], in place. Each lane is one width.

        V(x, k) = max(V(x, k - 1), V(x', k) + V(p(x - x'), k) for x' ≤ x / 2)

    A strip x' is tried only if in some lane no shorter strips can replace it; `useful` marks
    those lanes. Costs O(points × useful strips × LANES).
    """
    strips = np.empty(len(points), np.uint32)
    rests = np.zeros(len(points), np.uint32)  # by strip: p(x - x'), which only ever grows
    best = np.empty(LANES, band.dtype)
    count = 0
    for x in range(1, len(points)):
        for lane in range(LANES):
            best[lane] = band[x - 1, lane]
        for index in range(count):
            strip, rest = strips[index], rests[index]
            room = points[x] - points[strip]
            if room < points[strip]:
                break
            while points[rest + 1] <= room:
                rest = np.uint32(rest + 1)
            rests[index] = rest
            for lane in range(LANES):
                both = band.dtype.type(band[strip, lane] + band[rest, lane])
                best[lane] = max(best[lane], both)
        wanted = False
        for lane in range(LANES):
            useful[x, lane] = band[x, lane] > best[lane]
            wanted |= useful[x, lane]
            band[x, lane] = max(band[x, lane], best[lane])
        if wanted:
            strips[count] = x
            count += 1
