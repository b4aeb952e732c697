import numpy as np
import pytest

from app.solver.kernels.conventions import NOT_FOUND
from app.solver.kernels.fitting import best_within


@pytest.mark.parametrize("blocks", [0, 1, 5, 200])
def test_each_size_gets_the_best_block_that_fits(blocks):
    rng = np.random.default_rng(blocks)
    (xs, ys), values = rng.integers(1, 15, (2, blocks)), rng.permutation(blocks)
    sizes = rng.integers(1, 13, (40, 2))
    fitting = [[at for at in range(blocks) if xs[at] <= x and ys[at] <= y] for x, y in sizes]
    plain = [max(own, key=values.__getitem__, default=NOT_FOUND) for own in fitting]
    assert best_within(xs, ys, values, sizes).tolist() == plain
