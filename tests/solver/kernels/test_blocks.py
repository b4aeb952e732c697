"""`build`, on the arrays that BlockBuilder lays out for it."""

import numpy as np
import pytest

from app.solver.search.exact.builder import BlockBuilder, axes_to_build
from app.solver.search.exact.completion_bound import completion_bound, no_completion_bound
from tests.solver.cases import instance_of, problem
from tests.solver.kernels.twins import (
    dot,
    extent,
    possible_loads,
    random_sizes,
    seeded,
    tree_of,
    within,
)


def cases():
    """An instance, a first axis, values by part type, and every load that fits the sheet."""
    for rng in seeded(30):
        parts = [(*size, rng.randint(1, 2), rng.random() < 0.5) for size in random_sizes(rng, 3, 4)]
        saw = {
            "stages": rng.choice([2, 3, None]),
            "trimming": rng.random() < 0.5,
            "first_cut": rng.choice(["any", "along_length", "along_width"]),
        }
        instance = instance_of(problem(parts, [(5, 4)], saw=saw))
        values = np.array([rng.randint(1, 20) for _ in instance.demand])
        sizes, sheet = list(map(tuple, instance.orientations.tolist())), instance.sheets[0].tolist()
        loads = possible_loads(sizes, instance.type_of, instance.demand.tolist(), instance.exact)
        for axis in axes_to_build(instance):
            axes = [axis] if axis in instance.first_axes else instance.first_axes
            found = [loads(tuple(sheet), first, min(instance.stages, 6)) for first in axes]
            yield instance, axis, values, set().union(*found)


CASES = list(cases())


def built(instance, axis, values, threshold, rising, tables, room=5000):
    rest = no_completion_bound(instance)
    if tables:
        rest = completion_bound(instance, 0, axis, values, values)
    builder = BlockBuilder(instance, 0, axis, values, threshold, room, rising, rest)
    while builder.running:
        builder.run(1e-6)
    return builder


def load_of(instance, tree):
    size = extent(tree_of(tree.nodes.tolist()), tree.axis, instance.orientations)
    assert within(size, instance.sheets[0])
    return tuple(tree.counts.get(own, 0) for own in range(len(instance.demand)))


@pytest.mark.parametrize("tables", [False, True])
def test_every_load_that_reaches_the_threshold_is_built(tables):
    for instance, axis, values, loads in CASES:
        threshold = 1 + max(dot(load, values) for load in loads) // 2
        builder = built(instance, axis, values, threshold, 0, tables)
        found = {load_of(instance, builder.tree(block)) for block in builder.good_enough()}
        assert builder.complete
        assert found == {load for load in loads if dot(load, values) >= threshold}


@pytest.mark.parametrize("tables", [False, True])
def test_a_rising_threshold_ends_at_the_best_load(tables):
    for instance, axis, values, loads in CASES:
        builder = built(instance, axis, values, 1, 1, tables)
        best = max(dot(load, values) for load in loads)
        assert dot(load_of(instance, builder.take_best()), values) == builder.ceiling == best


def test_a_search_out_of_room_keeps_a_true_bound():
    unfinished = 0
    for instance, axis, values, loads in CASES:
        builder = built(instance, axis, values, 1, 1, False, room=2)
        unfinished += not builder.complete
        assert builder.ceiling >= max(dot(load, values) for load in loads)
    assert unfinished
