import math
from itertools import product

import numpy as np
import pytest

from app.solver.kernels.conventions import OVERFLOW
from app.solver.kernels.staged_knapsack import (
    ACROSS,
    ALONG,
    FREE,
    STORED,
    VALUE,
    by_extent,
    line_up,
    top_stage,
    unfold,
)
from tests.solver.kernels.twins import (
    best_pattern,
    extent,
    parts_of,
    random_sizes,
    rows_of,
    seeded,
    tree_of,
    unbounded_knapsack,
    within,
)

PARTS, CELLS = 5, 9
NOTHING = np.zeros(0, np.int64)
TYPE_OF = np.array([0, 0, 1, 2, 3])
PLENTY = np.full(4, 999)


def random_blocks(rng):
    sizes = random_sizes(rng, PARTS, 6)
    rows = [(x, y, x * y + rng.randint(0, 9), own, STORED) for own, (x, y) in enumerate(sizes)]
    return np.array(rows, np.int32)


def new_store(size=5000):
    store = np.zeros(size, np.int32)
    store[FREE] = PARTS + 1
    return store


def next_stage(blocks, store, family=NOTHING, ends=NOTHING, room=200, halt=0):
    out, order = np.zeros((room, 5), np.int32), by_extent(blocks, CELLS, 0.0, math.inf)
    size, _ = line_up(blocks, order, family, CELLS, ends, store, out, np.array([halt], np.int32))
    return None if size == OVERFLOW else out[:size]


def unfolded(store, group, wanted=PLENTY):
    nodes = np.empty((500, 2), np.int32)
    return tree_of(nodes[: unfold(store, group, TYPE_OF, wanted, nodes)].tolist())


def three_stages(rng):
    blocks, store = random_blocks(rng), new_store()
    strips = next_stage(next_stage(blocks, store), store, ends=np.array([CELLS]))
    return blocks, store, *top_stage(strips, CELLS, 3, store)


def test_by_extent_is_a_stable_sort_of_the_dense_blocks():
    for rng in seeded(40):
        blocks, spare = random_blocks(rng), float(rng.randint(0, 20))
        dense = [n for n, (x, y, value, *_) in enumerate(blocks) if 2 * x * y - value <= spare]
        expected = sorted(dense, key=blocks[:, ACROSS].item)
        assert by_extent(blocks, CELLS, 2.0, spare).tolist() == expected


@pytest.mark.parametrize("exact", [False, True])
@pytest.mark.parametrize("ends", [[], [4, CELLS]])
def test_line_up_leaves_a_best_row_for_every_piece(exact, ends):
    for rng in seeded(25):
        blocks = random_blocks(rng)
        family = blocks[:, ACROSS].astype(np.int64) if exact else NOTHING
        out = next_stage(blocks, new_store(), family, np.array(ends, np.int64))
        for length, width in product(ends or range(CELLS + 1), range(CELLS + 1)):
            # A row of one width is trimmed as a whole by the stage above, so it fits any wider.
            widths = [[w] for w in range(width + 1)] if exact else [range(width + 1)]
            rows = [[(x, v) for x, y, v, *_ in blocks.tolist() if y in own] for own in widths]
            fitting = out[(out[:, ALONG] <= width) & (out[:, ACROSS] <= length)]
            best = max(unbounded_knapsack(row, length) for row in rows)
            assert fitting[:, VALUE].max(initial=0) == best


@pytest.mark.parametrize(
    ("store", "options"), [(PARTS + 2, {}), (99, {"room": 5}), (99, {"halt": 1})]
)
def test_line_up_gives_up_when_out_of_room_or_halted(store, options):
    blocks = np.array([(2, 2, 4, 0, STORED)], np.int32)
    assert next_stage(blocks, new_store(), ends=np.array([CELLS])) is not None
    assert next_stage(blocks, new_store(store), ends=np.array([CELLS]), **options) is None


def test_top_stage_gives_the_best_sheets_with_one_strip_forced_in():
    for rng in seeded(40):
        strips, store, cells = random_blocks(rng), new_store(), rng.randint(3, 12)
        items = strips[:, [ALONG, VALUE]].tolist()
        forced = {v + unbounded_knapsack(items, cells - x) for x, v in items if x <= cells}
        values, groups = top_stage(strips, cells, 3, store)
        assert values.tolist() == sorted(forced, reverse=True)[:3]
        for value, group in zip(values, groups, strict=True):
            chosen = strips[unfolded(store, group)]
            assert chosen[:, VALUE].sum() == value and chosen[:, ALONG].sum() <= cells


def test_three_stages_unfold_into_the_best_pattern():
    for rng in seeded(25):
        blocks, store, found, groups = three_stages(rng)
        sizes, values = blocks[:, [ALONG, ACROSS]].tolist(), blocks[:, VALUE]
        tree = unfolded(store, groups[0])
        assert found[0] == best_pattern(sizes, values.tolist())((CELLS, CELLS), 0, 3)
        assert values[parts_of(tree)].sum() == found[0]
        assert within(extent(tree, 0, sizes), (CELLS, CELLS))


def limited(tree, left):
    kept = []
    for child in tree:
        if isinstance(child, list):
            kept += filter(None, [limited(child, left)])
        elif left[TYPE_OF[child]]:
            left[TYPE_OF[child]] -= 1
            kept.append(child)
    return kept


def test_unfold_leaves_out_what_is_not_wanted():
    for rng in seeded(40):
        _, store, _, groups = three_stages(rng)
        wanted, whole = [rng.randint(0, 4) for _ in PLENTY], unfolded(store, groups[-1])
        assert unfolded(store, groups[-1], np.array(wanted)) == limited(whole, wanted)
        short = np.empty((len(rows_of(whole)) - 1, 2), np.int32)
        assert unfold(store, groups[-1], TYPE_OF, PLENTY, short) == OVERFLOW
