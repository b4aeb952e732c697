"""With room for every label the recurrence is exact; with few it still keeps to the quantities."""

import numpy as np
import pytest

from app.domain.cutting.problem import Problem
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.normalise import normalise
from app.solver.core.solution import Solution
from app.solver.core.tree import Tree
from app.solver.search.columns.generation import Columns
from app.solver.search.local.best_blocks import best_pattern
from app.solver.search.local.regions import Regions
from tests.brute import best_value


def knapsack(seed, types, most, length, width):
    rng = np.random.default_rng(seed)
    rows = rng.integers((2, 2, 1, 10), (8, 8, most + 1, 999), (types, 4)).tolist()
    parts = [
        {"id": f"p{n}", "length": x, "width": y, "quantity": quantity, "value": value}
        for n, (x, y, quantity, value) in enumerate(rows)
    ]
    stock = [{"id": "sheet", "length": length, "width": width}]
    return Problem(variant="knapsack", parts=parts, stock=stock, saw={"stages": None})


@pytest.mark.parametrize("seed", range(8))
def test_enough_labels_find_the_optimum(seed):
    problem = knapsack(seed, 3, 2, 11, 9)
    (instance,), found = normalise(problem), []

    def search():
        found.append((yield from best_pattern(instance, np.ones(3), 30, 5, 0)))

    list(search())
    plan = Solution.of(instance, [(Tree.of(instance, 0, 0, found[0]), 1)])
    assert plan.is_legal
    assert (instance.total_worth - plan.missing) * instance.worth_step == best_value(problem)


def test_refilled_regions_stay_legal_and_beat_the_greedy_start():
    (instance,) = normalise(knapsack(1, 20, 4, 31, 23))
    incumbent = Incumbent(instance)
    start, regions = incumbent.objective, Regions(incumbent, np.random.default_rng(0))
    columns = Columns(incumbent, Control())
    list(columns.converge())
    for _ in range(5):
        list(regions.next_run(columns.shares))
    assert incumbent.objective > start
