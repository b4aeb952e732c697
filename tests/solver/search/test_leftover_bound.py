"""The ceiling on leftover strips, against the optimum of Andrade's model."""

import random

import pytest

from app.solver import solve
from tests.solver.cases import problem


def two_stages(seed):
    rng = random.Random(seed)
    parts = [
        (rng.randint(2, 9), rng.randint(2, 7), rng.randint(1, 3), rng.random() < 0.3)
        for _ in range(rng.randint(1, 4))
    ]
    stock = [
        (rng.randint(11, 20), rng.randint(9, 15), rng.choice([None, 8]), rng.choice([4, 4, 6, 8]))
        for _ in range(rng.randint(1, 3))
    ]
    saw = {
        "kerf": rng.choice([0, 0.5]),
        "stages": 2,
        "trimming": rng.random() < 0.6,
        "first_cut": rng.choice(["any", "along_length", "along_width"]),
    }
    rules = {"min_length": rng.choice([1, 12]), "min_width": 2, "first_stage_only": True}
    return problem(parts, stock, saw=saw, leftovers=rules | {"handling_area": rng.choice([0, 20])})


@pytest.mark.slow
def test_the_ceiling_is_true_and_mostly_met():
    met = 0
    for seed in range(30):
        order = two_stages(seed)
        exact = solve(order.model_copy(update={"method": "andrade_m2"}))
        plan = solve(order.model_copy(update={"deterministic": True}))  # which runs no model
        assert plan.objective == exact.objective
        assert plan.leftover_bound >= exact.leftover_value * (1 - 1e-9), seed
        met += plan.leftover_bound == pytest.approx(exact.leftover_value)
    assert met >= 15


def test_the_model_closes_what_the_ceiling_leaves():
    plans = [solve(two_stages(seed)) for seed in range(15)]
    assert all(plan.leftover_bound == pytest.approx(plan.leftover_value) for plan in plans)
    assert {(plan.method, plan.model) for plan in plans} == {("auto", None)}
