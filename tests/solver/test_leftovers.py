"""Least cost first, then the most leftover value."""

import pytest

from app.solver import solve
from tests.markers import slow_after
from tests.solver.cases import problem, workshop_order

RULES = {"min_length": 20, "min_width": 10}


def sizes(plan):
    return sorted((p.length, p.width) for pattern in plan.patterns for p in pattern.leftovers)


def test_the_rest_of_a_sheet_is_kept_in_one_piece():
    plan = solve(problem([(48, 30, 2)], [(100, 100)], saw={"kerf": 4}, leftovers=RULES))
    assert sizes(plan) == [(100, 66)]
    assert plan.leftover_value == 6600 <= plan.leftover_bound


def test_cost_comes_before_leftover_value():
    plan = solve(problem([(50, 50, 1)], [(100, 100, 1, 10), (50, 55, 1, 9)], leftovers=RULES))
    assert (plan.objective, sizes(plan)) == (9, [])


def test_of_two_sheets_at_one_price_the_one_that_leaves_more_is_cut():
    plan = solve(problem([(50, 50, 1)], [(50, 55, 1, 9), (50, 100, 1, 9)], leftovers=RULES))
    assert sizes(plan) == [(50, 50)]
    assert plan.leftover_value == 4.5


def test_handling_area_gathers_the_leftovers_on_one_sheet():
    rules = RULES | {"handling_area": 500}
    plan = solve(problem([(100, 25, 5)], [(100, 100)], leftovers=rules))
    assert sizes(plan) == [(100, 75)]
    assert plan.leftover_value == 7000


@pytest.mark.parametrize(
    ("rules", "kept"),
    [
        ({}, [(40, 30), (100, 20)]),
        ({"max_per_sheet": 1}, [(100, 20)]),
        ({"max_per_sheet": 0}, []),
        ({"first_stage_only": True}, [(100, 20)]),
        ({"min_length": 25, "min_width": 25}, [(40, 30)]),
        ({"handling_area": 1200}, [(100, 20)]),
    ],
)
def test_the_rules_choose_the_pieces(rules, kept):
    saw = {"stages": 2, "trimming": False, "first_cut": "along_length"}
    plan = solve(problem([(60, 30, 1)], [(100, 50)], saw=saw, leftovers=RULES | rules))
    assert sizes(plan) == kept


def test_a_strip_too_narrow_to_keep_enlarges_the_leftover_beside_the_part():
    saw = {"stages": 2, "first_cut": "along_length"}
    plan = solve(problem([(60, 45, 1)], [(100, 50)], saw=saw, leftovers=RULES))
    assert sizes(plan) == [(40, 50)]


def test_a_large_rack_is_used_where_it_is_cheaper():
    rack = [(30 + n % 40, 20 + n % 23, 1, 1 + n % 7) for n in range(300)]
    plan = solve(problem([(45, 30, 4)], [(280, 207, None, 100), *rack], time_limit=1))
    assert plan.objective == 4


@pytest.mark.parametrize("seed", slow_after(8, range(100, 125)))
def test_any_saw_frees_the_leftovers_that_it_lists(seed):
    rules = {
        "min_length": 200,
        "min_width": 50,
        "handling_area": seed % 2 * 20_000,
        "max_per_sheet": [None, 1, 3][seed % 3],
    }
    plan = solve(workshop_order(seed, part_types=8, leftovers=rules, time_limit=0.3))
    assert plan.leftover_value > 0
