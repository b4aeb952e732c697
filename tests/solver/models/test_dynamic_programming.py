"""`dynamic_programming` against the brute force, and at its limits."""

import random

import pytest
from hypothesis import given, note, settings

from app.domain.errors import ModelTooLarge
from app.solver import Control, solve
from tests.brute import best_value
from tests.solver.cases import problem
from tests.solver.test_against_brute_force import seeded
from tests.strategies import knapsacks

METHOD = {"variant": "knapsack", "method": "dynamic_programming"}


def unlimited(sizes, stock, **fields):
    return problem([(*size, None) for size in sizes], stock, **METHOD, **fields)


@settings(seeded, max_examples=120)
@given(knapsacks(unlimited=True))
def test_the_optimum_is_found_and_proved(knapsack):
    note(knapsack.model_dump_json(exclude_defaults=True))
    plan = solve(knapsack.model_copy(update=METHOD))
    assert plan.objective == pytest.approx(float(best_value(knapsack)), rel=1e-9)
    assert plan.status == "optimal"


@pytest.mark.parametrize("seed", range(8))
def test_more_stages_never_cut_less_and_many_are_as_good_as_any(seed):
    rng = random.Random(seed)
    sizes = [(rng.randint(11, 47), rng.randint(11, 47)) for _ in range(5)]
    saws = [
        {"stages": stages, "trimming": trimming, "first_cut": "along_width", "kerf": 1}
        for stages in (1, 2, 3, 4, 5, 40, None)
        for trimming in (False, True)
    ]
    plans = [solve(unlimited(sizes, [(131, 113)], saw=saw)) for saw in saws]
    values = [plan.objective for plan in plans]
    assert values == sorted(values) and values[-1] == values[-4]
    assert {plan.status for plan in plans} == {"optimal"}


def test_every_sheet_is_cut_in_its_best_way():
    plan = solve(unlimited([(6, 10), (5, 10)], [(10, 10, 3), (6, 10, 2)]))
    assert (plan.objective, plan.status) == (3 * 100 + 2 * 60, "optimal")


def test_fine_sizes_need_no_rounding():
    plan = solve(unlimited([(500.000001, 500), (499.999999, 500), (700, 499)], [(1000, 500)]))
    assert (plan.objective, plan.status) == (500_000, "optimal")


def test_a_cancelled_solve_keeps_a_true_bound():
    control = Control()
    control.cancel()
    plan = solve(unlimited([(6, 10), (5, 10)], [(10, 10)]), control)
    assert plan.objective <= 100 <= plan.bound


def test_too_many_points_are_declined():
    rng = random.Random(0)
    sizes = [(round(rng.uniform(50, 200), 4), round(rng.uniform(50, 200), 4)) for _ in range(20)]
    with pytest.raises(ModelTooLarge, match="Round the sizes"):
        solve(unlimited(sizes, [(2000, 1000)]))
