"""How good the plans are on orders too large for exact search, which hides a broken heuristic.

The solves are budgeted by counted work, so a slow machine gives the same plans. Each threshold
lies between the worst result of eight solver seeds and the result without the search that the
test names. Before moving one, try other values of SEED: a sound change passes with them all.
"""

from random import Random

import pytest

from app.domain.cutting.problem import Problem
from app.solver import solve
from benchmarks import generated
from benchmarks.orders import SMALLEST_LEFTOVER, order

SEED = 0


def plans(orders, budget, **fields):
    """`budget` is in seconds of counted work, for each order."""
    settings = {"deterministic": True, "time_limit": budget, "seed": SEED, **fields}
    solved = [solve(Problem.model_validate(each | settings)) for each in orders]
    assert not any(plan.unplaced for plan in solved)  # or a plan would be cheap for cutting less
    return solved


def total(orders, budget, **fields):
    return sum(plan.objective for plan in plans(orders, budget, **fields))


def test_annealing_saves_plates_on_cabinet_orders():
    assert total([order(Random(n), cabinets=100) for n in range(3)], budget=0.6) <= 116


@pytest.mark.slow
def test_annealing_saves_plates_on_an_order_too_large_for_a_linear_program():
    assert total([order(Random(1), cabinets=800)], budget=1) <= 316


@pytest.mark.slow
def test_annealing_saves_plates_on_one_offs():
    assert total([generated.one_offs(Random(n), parts=300) for n in range(2)], budget=1) <= 51


@pytest.mark.slow
def test_annealing_chooses_cheap_plates_from_mixed_stock():
    orders = [order(Random(n), cabinets=30) for n in range(3)]
    assert total(orders, budget=0.5, stock=generated.PLATES) <= 3430


@pytest.mark.slow
def test_annealing_fills_the_sheets_of_a_knapsack():
    assert total([generated.knapsack(Random(1), parts=100, sheets=4)], budget=1) >= 21_850_000


@pytest.mark.slow
def test_annealing_gathers_the_waste_into_leftovers():
    orders = [order(Random(n), cabinets=8) for n in range(4, 7)]
    solved = plans(orders, budget=0.5, leftovers=SMALLEST_LEFTOVER | {"handling_area": 100_000})
    # A spare plate would be one large leftover, so the value counts only with the cost.
    assert sum(plan.objective - plan.leftover_value for plan in solved) <= 10.65


@pytest.mark.slow
def test_annealing_comes_near_the_optimum_of_parts_cut_from_perfect_patterns():
    counts = [7, 11, 5, 9, 13, 4, 6, 8]
    solved = plans([generated.from_patterns(Random(n), counts) for n in range(3)], budget=1)
    assert [plan.bound for plan in solved] == [sum(counts)] * 3
    assert sum(plan.objective for plan in solved) <= 1.05 * 3 * sum(counts)


@pytest.mark.slow
def test_annealing_finds_most_perfect_patterns_of_small_orders():
    orders = [generated.from_patterns(Random(n), [1, 1, 1]) for n in range(6)]
    assert total(orders, budget=0.3) <= 6 * 3 + 2


@pytest.mark.slow
def test_dives_round_the_relaxation_of_long_runs():
    assert total([generated.long_runs(Random(1), part_types=60)], budget=2) <= 1605


@pytest.mark.slow
def test_dives_round_the_relaxation_of_long_runs_from_mixed_stock():
    assert total([generated.mixed_stock(Random(1), part_types=45)], budget=2) <= 144_500


def test_dives_shorten_the_run_of_a_roll():
    assert total([generated.roll(Random(1), part_types=40)], budget=2) <= 3_344_000


@pytest.mark.slow
def test_restacking_saves_cycles():
    orders = [order(Random(n), cabinets=6) for n in range(2)]
    for each in orders:
        each["parts"] = [part | {"quantity": 7 * part["quantity"]} for part in each["parts"]]
        each["saw"] = each["saw"] | {"book": 5}
    assert sum(plan.summary.cycles for plan in plans(orders, budget=1)) <= 22


def test_annealing_saves_cuts_and_fence_settings():
    summaries = [plan.summary for plan in plans([order(Random(n), 6) for n in range(4)], budget=5)]
    assert sum(summary.cuts + summary.fence_settings for summary in summaries) <= 490


def test_strips_leave_little_waste_on_glass():
    [plan] = plans([generated.glass(Random(0), part_types=70)], budget=2.5)
    assert plan.summary.waste_area <= 0.022 * plan.summary.part_area
