import numpy as np

from app.solver.kernels.counts import BIAS, GUARD, count_fields


def test_a_guard_bit_is_set_just_when_two_blocks_pass_a_quantity():
    rng = np.random.default_rng(0)
    most = rng.choice([0, 1, 2, 3, 4, 7, 8, 1000, 1 << 40], 60)
    words, shifts, limits = count_fields(most)
    for _ in range(300):
        one = rng.integers(most + 1)
        other = most - one
        at = rng.choice(np.flatnonzero(most))
        other[at] = rng.integers(most[at] + 1)
        total = np.zeros(limits.shape[1], np.int64)
        np.add.at(total, words, (one + other) << shifts)
        assert ((total + limits[BIAS]) & limits[GUARD]).any() == (one + other > most).any()
