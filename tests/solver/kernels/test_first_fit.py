import numpy as np

from app.solver.kernels.conventions import OVERFLOW
from app.solver.kernels.first_fit import fill_sheet
from tests.solver.kernels.twins import random_sizes, resized, rows_of, seeded, tree_of, within

TYPE_OF = [0, 0, 1, 2, 3]


def first_fit(sizes, order, left, piece, axis, stages, exact):
    children = []
    for orientation in order:
        size = sizes[orientation]
        spare = piece[1 - axis] - size[1 - axis]
        while within(size, piece) and left[TYPE_OF[orientation]]:
            if exact and stages == 1 and spare:
                break
            left[TYPE_OF[orientation]] -= 1
            piece = resized(piece, axis, piece[axis] - size[axis])
            if stages > 1 and spare:
                rest = resized(size, 1 - axis, spare)
                others = first_fit(sizes, order, left, rest, 1 - axis, stages - 1, exact)
                children.append([orientation, *others])
            else:
                children.append(orientation)
    return children


def test_a_sheet_is_filled_as_by_plain_recursion():
    for rng in seeded(200):
        sizes, order = random_sizes(rng, 5, 5), rng.sample(range(5), 5)
        wanted, sheet = [rng.randint(0, 4) for _ in range(4)], (rng.randint(4, 12), 5)
        saw = rng.randint(0, 1), rng.randint(1, 4), rng.random() < 0.5
        nodes = np.empty((40, 2), np.int32)
        size = fill_sheet(*map(np.array, (sizes, TYPE_OF, order, wanted, sheet)), *saw, nodes)
        expected = first_fit(sizes, order, wanted, sheet, *saw)
        assert tree_of(nodes[:size].tolist()) == expected
        assert size == len(rows_of(expected))


def test_too_few_rows_are_reported():
    arrays = map(np.array, ([(1, 1)], [0], [0], [9], (3, 3)))
    assert fill_sheet(*arrays, 0, 2, False, np.empty((11, 2), np.int32)) == OVERFLOW
