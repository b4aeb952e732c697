import math

import numpy as np

from app.solver.kernels.residuals import PART_TYPE, SHEET, best_through, best_within
from tests.solver.kernels.twins import seeded

PLATES = PART_TYPES = 3


def random_cuts(rng):
    cuts = [
        (plate, rng.randrange(PART_TYPES), *(rng.randint(plate + 1, PLATES) for _ in range(2)))
        for plate in range(PLATES)
        for _ in range(rng.randint(1, 2))
    ]
    return np.array(cuts), np.array([float(rng.randint(-4, 9)) for _ in range(PART_TYPES)])


def patterns(cuts, plate):
    """Every way to cut a plate, as a list of cuts."""
    return [[]] + [
        [cut, *above, *beside]
        for cut, (own, _, top, right) in enumerate(cuts.tolist())
        if own == plate
        for above in patterns(cuts, top)
        for beside in patterns(cuts, right)
    ]


def gain(cuts, gains, pattern):
    return gains[cuts[pattern, PART_TYPE]].sum()


def solved(cuts, gains):
    within, counts = np.full(PLATES + 1, 99.0), np.full(PART_TYPES, 99)
    best_within(cuts, gains, within, counts)
    return within, counts


def test_best_within_is_the_best_of_all_patterns():
    for rng in seeded(40):
        cuts, gains = random_cuts(rng)
        within, counts = solved(cuts, gains)
        for plate in range(PLATES + 1):
            assert within[plate] == max(gain(cuts, gains, way) for way in patterns(cuts, plate))
        assert counts @ gains == within[SHEET]


def test_best_through_is_the_best_of_the_patterns_with_that_cut():
    for rng in seeded(40):
        cuts, gains = random_cuts(rng)
        through, ways = np.empty(len(cuts)), patterns(cuts, SHEET)
        best_through(cuts, gains, solved(cuts, gains)[0], through)
        for cut, found in enumerate(through):
            gained = [gain(cuts, gains, way) for way in ways if cut in way]
            assert found == max(gained, default=-math.inf)
