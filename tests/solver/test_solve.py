"""Whole solves. Every plan has passed the checker by the time `solve` returns it."""

import random
import time

import pytest

from app.domain.errors import PlanTooLarge
from app.solver import Control, solve
from app.solver.core.incumbent import Incumbent
from app.solver.search.local import halves
from tests.markers import slow_after
from tests.solver.cases import instance_of, problem, workshop_order


@pytest.mark.parametrize(("kerf", "sheets"), [(3.5, 1), (3.500001, 2)])
def test_three_parts_in_a_row_need_two_kerfs(kerf, sheets):
    plan = solve(problem([(331, 500, 3)], [(1000, 500)], saw={"kerf": kerf}))
    assert (plan.summary.sheets, plan.status) == (sheets, "optimal")


def test_decimals_add_exactly():
    plan = solve(problem([(0.1, 0.3, 1), (0.2, 0.3, 1)], [(0.3, 0.3)]))
    assert plan.summary.yield_percent == 100


@pytest.mark.parametrize(("trimming", "sheets"), [(True, 1), (False, 2)])
def test_without_trimming_only_equal_parts_share_a_strip(trimming, sheets):
    saw = {"stages": 2, "trimming": trimming, "first_cut": "along_length"}
    plan = solve(problem([(5, 6, 1), (5, 5, 1)], [(10, 6)], saw=saw))
    assert (plan.summary.sheets, plan.status) == (sheets, "optimal")


def test_the_bound_knows_more_than_area():
    plan = solve(problem([(51, 51, 400)], [(100, 100, None, 1)]))
    assert (plan.objective, plan.bound) == (400, 400)


def test_a_huge_quantity_is_a_few_patterns():
    plan = solve(problem([(600, 400, 10**9)], [(2400, 1200, None, 1)]))
    assert [pattern.count for pattern in plan.patterns] == [83_333_333, 1]


def test_equal_parts_keep_their_own_ids():
    plan = solve(problem([(5, 2, 7, True), (2, 5, 13, True)], [(10, 2)]))
    made = [(p.count, sorted(part.part_id for part in p.parts)) for p in plan.patterns]
    assert made == [(3, ["p0", "p0"]), (1, ["p0", "p1"]), (6, ["p1", "p1"])]


def test_a_plan_too_large_to_list_is_refused():
    with pytest.raises(PlanTooLarge, match="Split the order"):
        solve(problem([(1, 1, 10**6)], [(1000, 1000)]))


def test_parts_that_fit_nothing_stay_unplaced():
    plan = solve(problem([(5, 5, 1), (50, 5, 2)], [(10, 10)]))
    assert plan.status == "partial"
    assert [(row.part_id, row.quantity) for row in plan.unplaced] == [("p1", 2)]


def test_a_solve_cancelled_at_once_still_cuts_everything():
    control = Control()
    control.cancel()
    order = problem([(30 + n, 70 - n, 9) for n in range(40)], [(280, 207)], time_limit=3600)
    assert solve(order, control).summary.parts == 360


def test_progress_ends_at_the_plan():
    seen = []
    plan = solve(problem([(51, 30, 7), (40, 45, 9)], [(100, 100)]), Control(seen.append))
    assert min(step.objective for step in seen) == plan.objective
    assert max(step.bound for step in seen) == plan.bound


@pytest.mark.parametrize("seed", slow_after(10, range(30)))
def test_larger_orders_on_any_saw_give_a_checked_plan(seed):
    order = workshop_order(seed, time_limit=0.3)
    plan = solve(order)
    uncut = sum(row.quantity for row in plan.unplaced)
    assert plan.summary.parts + uncut == sum(part.quantity for part in order.parts)


def test_parts_move_to_smaller_stock_only_if_they_fit_it():
    saw = {"kerf": 1, "stages": 2, "trimming": False}
    plan = solve(problem([(1, 1, 2), (2, 2, 5)], [(7, 7), (7, 8)], saw=saw))
    assert (plan.objective, plan.status) == (56, "optimal")


@pytest.mark.parametrize("seed", slow_after(1, range(4)))
def test_a_deterministic_plan_ignores_the_clock(seed):
    order = workshop_order(seed, part_types=30, time_limit=0.6, deterministic=True, seed=seed)
    slowed = Control(lambda _: time.sleep(0.1))
    first, second = solve(order), solve(order, slowed)
    assert (first.patterns, first.bound) == (second.patterns, second.bound)


def test_a_very_large_order_is_squeezed_in_halves():
    rng = random.Random(1)
    parts = [(rng.randint(200, 900), rng.randint(100, 600), 5, True) for _ in range(500)]
    order = problem(parts, [(2800, 2070, None, 1)], time_limit=2, deterministic=True)
    greedy = Incumbent(instance_of(order))
    assert halves.suits(greedy, order.time_limit)
    assert solve(order).objective < greedy.best.cost


@pytest.mark.parametrize("seed", slow_after(1, range(4)))
def test_long_runs_from_mixed_stock_come_within_a_sheet_of_the_bound(seed):
    rng = random.Random(seed)
    parts = [(rng.randint(60, 180), rng.randint(60, 180), rng.randint(20, 90)) for _ in range(12)]
    stock = [(250, 250, None, 100), (275, 225, [None, 40][seed % 2], 99), (300, 200, None, 96)]
    plan = solve(problem(parts, stock, saw={"stages": 2}, time_limit=2, deterministic=True))
    assert plan.objective - plan.bound <= 100
