import random

import numpy as np
import pytest

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.solution import Solution
from app.solver.core.tree import Tree
from app.solver.search.strips.pricing import as_roll
from app.solver.search.strips.search import Strips
from app.solver.search.strips.stacking import stack
from tests.solver.cases import instance_of, problem


def stacked(widths, stock):
    instance = instance_of(problem([(width, 10, 1) for width in widths], stock))
    roll = as_roll(instance, 0, 0)
    strips = [
        (Tree.of(roll, 0, 0, np.array([[1, at]], np.int32)), int(count))
        for at, count in enumerate(instance.demand)
    ]
    spare = dict(enumerate(instance.supply.tolist()))
    runs = stack(instance, 0, spare, strips, np.random.default_rng(0))
    return [(tree.sheet, round(tree.fill, 2)) for tree, _ in runs]


def test_all_sheets_but_the_last_are_filled():
    assert stacked([61, 52, 39, 31, 17, 23], [(100, 10)]) == [(0, 1), (0, 1), (0, 0.23)]


def test_a_cheap_leftover_is_taken_if_it_saves_a_plate_and_only_then():
    stock = [(100, 10, None, 10), (30, 10, 1, 1)]
    assert stacked([61, 39, 27], stock) == [(1, 0.9), (0, 1)]
    assert stacked([61, 39, 27, 45], stock) == [(0, 1), (0, 0.72)]


def test_too_few_sheets_give_no_plan():
    assert stacked([61, 52, 57], [(100, 10, 2)]) == []


@pytest.mark.parametrize("seed", range(6))
def test_any_saw_and_stock_get_a_whole_and_legal_plan(seed):
    rng = random.Random(seed)
    parts = [
        (rng.randint(3000, 16000) / 10, rng.randint(200, 900), rng.randint(1, 3), seed % 3 > 0)
        for _ in range(40)
    ]
    stock = [(6000, 3000, None, 10), (2100, 3000, 1, 1), (1900, 1100, 1, 0.2)]
    saw = {
        "kerf": seed % 2 * 3,
        "stages": [3, 4, None][seed % 3],
        "trimming": seed < 3,
        "first_cut": ["any", "along_length", "along_width"][seed // 2],
    }
    rules = {"min_length": 3000, "min_width": 100, "first_stage_only": True}
    incumbent = Incumbent(instance_of(problem(parts, stock, saw=saw, leftovers=rules)))
    offers = []
    incumbent.offer = offers.append
    for _ in Strips(incumbent, Control()).until_stalled(np.random.default_rng(seed)):
        if len(offers) > 1:
            break
    plan = Solution.of(incumbent.instance, offers[-1])
    assert plan.is_legal and not (plan.missing or plan.surplus.any())
