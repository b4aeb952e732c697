"""The exact searches, each on its own, against brute force."""

import random

import numpy as np
import pytest

from app.solver import Control
from app.solver.core.incumbent import Incumbent
from app.solver.search import lane, portfolio
from app.solver.search.exact.builder import BlockBuilder, axes_to_build
from app.solver.search.exact.completion_bound import completion_bound, no_completion_bound
from app.solver.search.exact.equal_widths import stack_strips, suits
from tests.brute import best_value, optimum
from tests.domain import orders
from tests.solver.cases import instance_of, problem


def knapsack(rng, saw):
    parts = [
        (rng.randint(2, 7), rng.randint(2, 4), n, n == 2, rng.randint(1, 30)) for n in (3, 2, 2, 1)
    ]
    return problem(parts, [(rng.randint(7, 11), rng.randint(7, 9))], variant="knapsack", saw=saw)


@pytest.mark.parametrize("seed", range(30))
def test_two_exact_stages_are_solved_strip_by_strip(seed):
    rng = random.Random(seed)
    saw = {"stages": 2, "trimming": False, "first_cut": ["along_length", "along_width"][seed % 2]}
    parts = [(rng.randint(3, 6), rng.randint(3, 6), n) for n in (3, 2, 2, 1)]
    order = problem(parts, [(rng.randint(7, 11), rng.randint(7, 11), None, 1)], saw=saw)
    incumbent, control = Incumbent(instance_of(order)), Control()
    assert suits(incumbent)

    def search(strips):
        lane.run(portfolio.PORTFOLIO, order.seed, [strips], control)
        yield 0.0

    for _ in stack_strips(incumbent, search):
        pass
    assert incumbent.bound == incumbent.cheapest.cost == optimum(order).cost


@pytest.mark.parametrize("seed", range(40))
def test_blocks_reach_the_optimum_whatever_share_of_the_values_the_tables_hold(seed):
    rng = random.Random(seed)
    saw = {"stages": rng.choice([2, 2, 3, None]), "trimming": rng.random() < 0.5}
    order = knapsack(rng, saw)
    instance = instance_of(order)
    values = np.array(instance.worths)
    prices = np.array([rng.randint(0, value) for value in values])
    ceilings = []
    for axis in axes_to_build(instance):
        rest = completion_bound(instance, 0, axis, values, prices)
        builder = BlockBuilder(instance, 0, axis, values, 1, 100_000, 1, rest)
        builder.run(10)
        assert builder.complete
        ceilings.append(builder.ceiling)
    assert max(ceilings) * instance.worth_step == best_value(order)


def test_a_part_that_is_only_an_extra_hides_no_pattern():
    parts = [orders.part(4, 7, 3, can_rotate=True), orders.part(3, 4, 0, extra=1, can_rotate=True)]
    saw = {"kerf": 1, "trimming": False, "first_cut": "along_width"}
    instance = instance_of(orders.order(parts, [orders.sheet(11, 7)], saw=saw))
    values, rest = np.array([1, 0]), no_completion_bound(instance)
    builder = BlockBuilder(instance, 0, instance.first_axes[0], values, 0, 1000, 0, rest)
    while builder.running:
        builder.run(1)
    patterns = [dict(builder.tree(block).counts) for block in builder.good_enough()]
    assert patterns == [{0: 2}, {0: 1}]
