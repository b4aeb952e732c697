"""The counts of a block's parts, as fields of bits in a few words.

Each field has a guard bit above it, and a bias that carries into that bit just when the count
passes its quantity. So one addition for each word tells whether two blocks may be joined.
"""

import numpy as np

from app.solver.kernels.compile import Array, kernel

BIAS, GUARD = range(2)  # the rows of the limits
WORD_BITS = 63  # all of an int64 but its sign


@kernel
def count_fields(most: Array) -> tuple[Array, Array, Array]:
    """By part type, the word and the shift of its field; and the limits of each word."""
    words, shifts = np.zeros(len(most), np.int64), np.zeros(len(most), np.int64)
    limits, word, used = np.zeros((2, len(most) + 1), np.int64), 0, 0
    for part_type in np.flatnonzero(most):
        bits = 0
        while most[part_type] >> bits:
            bits += 1
        if used + bits + 1 > WORD_BITS:
            word, used = word + 1, 0
        words[part_type], shifts[part_type] = word, used
        limits[BIAS, word] |= ((1 << bits) - 1 - most[part_type]) << used
        limits[GUARD, word] |= 1 << (used + bits)
        used += bits + 1
    return words, shifts, limits[:, : word + 1].copy()
