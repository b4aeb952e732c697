"""Random numbers that live in the state, so that a run repeats on whichever thread steps it."""

import numpy as np

from app.solver.kernels.compile import Struct, inner

# Knuth's linear congruential generator for 64 bits (MMIX).
MULTIPLIER, INCREMENT = np.uint64(6364136223846793005), np.uint64(1442695040888963407)
# A float holds 53 bits, and the generator's high bits are its best.
DROPPED_BITS, RESOLUTION = np.uint64(64 - 53), 2.0**53


@inner
def uniform(state: Struct) -> float:
    """A number from 0 up to, but not including, 1."""
    state.random = state.random * MULTIPLIER + INCREMENT
    return float(state.random >> DROPPED_BITS) / RESOLUTION


@inner
def below(state: Struct, count: int) -> int:
    """A whole number from 0 to count - 1."""
    return int(uniform(state) * count)
