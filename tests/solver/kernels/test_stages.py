import numpy as np
import pytest

from app.solver.kernels.stages import LANES, cut_stage
from tests.solver.kernels.twins import dot, seeded, selections, unbounded_knapsack


@pytest.mark.parametrize("dtype", [np.int32, np.int64])
def test_each_lane_becomes_the_unbounded_knapsack_of_its_strips(dtype):
    for rng in seeded(20):
        sizes = rng.sample(range(2, 8), 2)
        points = sorted({dot(counts, sizes) for counts in selections([8, 8])} & set(range(17)))
        lanes = [0, rng.randrange(1, LANES - 1), LANES - 1]
        before = np.zeros((len(points), LANES), dtype)
        before[1:, lanes] = [[rng.randint(0, 3 * point) for _ in lanes] for point in points[1:]]
        band, useful = before.copy(), np.zeros(before.shape, bool)
        cut_stage(band, np.array(points), useful)
        for lane in lanes:
            strips = list(zip(points, before[:, lane].tolist(), strict=True))[1:]
            for x, (point, value) in enumerate(strips, 1):
                assert band[x, lane] == unbounded_knapsack(strips, point)
                assert useful[x, lane] == (value > unbounded_knapsack(strips[: x - 1], point))
