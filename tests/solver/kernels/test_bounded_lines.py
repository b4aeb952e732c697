"""The heuristic within the quantities, against the exact program and the rule book."""

import random

import numpy as np
import pytest

from app.solver.core.layout import layout_of
from app.solver.core.legality import is_legal
from app.solver.core.tree import Tree
from app.solver.search.columns.bounded_lines import BoundedLines
from tests.solver.cases import instance_of, workshop_order
from tests.solver.search.test_pricing import plain_best, random_instance


def built(instance, prices, wanted, sheet):
    """Each pattern, with the value that is claimed for it."""
    lines = BoundedLines(instance)
    for axis in instance.first_axes:
        blocks = lines.build(prices, wanted, axis, instance.sheets[sheet], 4, strips=False)
        for block in blocks[np.argsort(-blocks["value"])[:20]]:
            nodes = (lines.nodes(block)[1:] - [1, 0]).astype(np.int32)
            yield block["value"], Tree.of(instance, sheet, axis, nodes)


@pytest.mark.parametrize("seed", range(30))
def test_with_a_cell_for_each_length_and_parts_to_spare_it_is_exact(seed):
    rng = random.Random(seed)
    while not 2 <= (instance := random_instance(rng)).stages <= 4:
        pass
    values = np.array([rng.randint(1, 50) for _ in instance.demand])
    best = max(value for value, _ in built(instance, values, instance.demand, 1))
    assert best == plain_best(instance, values, tuple(instance.sheets[1].tolist()))


@pytest.mark.parametrize("seed", range(12))
def test_its_patterns_are_legal_and_hold_only_what_is_wanted(seed):
    instance, rng = instance_of(workshop_order(seed)), np.random.default_rng(seed)
    wanted = rng.integers(0, 3, len(instance.demand))
    prices = np.array(instance.areas, float) * rng.uniform(0.8, 1.2, len(wanted))
    patterns = list(built(instance, prices, wanted, 0))
    assert patterns
    for value, tree in patterns:
        assert tree.repeats(wanted) and is_legal(instance, layout_of(instance, tree))
        assert value == pytest.approx(sum(prices[at] * n for at, n in tree.counts.items()))
