import numpy as np

from app.solver.kernels.recreate.arrays import STATE
from app.solver.kernels.recreate.rng import below
from tests.solver.kernels.recreate.plans import exposed


def test_the_draws_are_the_high_bits_of_knuths_generator():
    state, seed = np.zeros(1, STATE)[0], 0
    for _ in range(50):
        seed = (seed * 6364136223846793005 + 1442695040888963407) % 2**64
        assert exposed(below)(state, 2**40) == seed >> 24
