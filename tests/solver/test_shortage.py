"""A partial plan's shopping list."""

import pytest
from hypothesis import given, settings

from app.formats.figures import shortfalls
from app.solver import solve
from tests.brute import optimum
from tests.domain.orders import order, part, sheet
from tests.strategies import problems


def bought(plan):
    return {row.stock_id: row.quantity for row in plan.shopping_list}


def test_the_list_counts_plates_by_planning_and_not_by_area():
    # By area, the five missing parts would fill two plates.
    parts = [part(6, 6, 3, material="oak"), part(6, 7, 4, material="oak")]
    stock = [
        sheet(10, 10, quantity=1, cost=10, name="Oak 18", material="oak"),
        sheet(7, 7, quantity=1, cost=1, can_buy=False, material="oak"),
    ]
    problem = order(parts, stock, time_limit=0.3)
    plan = solve(problem)
    assert bought(plan) == {"A": 5}
    assert shortfalls(problem, plan) == [
        '5 parts: The stock of "oak" ran out. Add 5 more of "Oak 18" (10 × 10).'
    ]


def test_it_takes_the_cheapest_plates_and_leaves_out_a_part_that_fits_none():
    parts = [part(10, 10, 3), part(30, 30, name="Worktop")]
    stock = [sheet(20, 10, quantity=0, cost=15), sheet(10, 10, quantity=0, cost=10)]
    plan = solve(order(parts, stock))
    assert bought(plan) == {"A": 1, "B": 1}
    assert plan.unplaced[1].reason.startswith('Part "Worktop" (30 × 30) fits no sheet')


def test_leftovers_alone_give_no_list():
    stock = [sheet(10, 10, quantity=1, can_buy=False)]
    plan = solve(order([part(10, 10, 2)], stock, time_limit=0.2))
    assert plan.shopping_list == []
    assert plan.unplaced[0].reason == "The leftovers are too few or too small. Add a plate."


@pytest.mark.parametrize(("max_cost", "plates"), [(30, {"A": 2}), (29, {})])
def test_no_plate_is_advised_that_a_limit_forbids(max_cost, plates):
    stock, goal = [sheet(10, 10, quantity=1, cost=10)], {"max_cost": max_cost}
    assert bought(solve(order([part(10, 10, 3)], stock, goal=goal, time_limit=0.3))) == plates


@settings(derandomize=True, deadline=None, max_examples=40)
@given(problems(scarce=True))
def test_with_the_plates_of_the_list_every_part_can_be_cut(problem):
    plan = solve(problem.model_copy(update={"time_limit": 0.05}))
    if any("ran out" not in row.reason for row in plan.unplaced):
        return
    more = bought(plan)
    stock = [
        row.model_copy(update={"quantity": row.quantity + more[row.id]}) if row.id in more else row
        for row in problem.stock
    ]
    assert bool(more) == (plan.status == "partial")
    assert optimum(problem.model_copy(update={"stock": stock})).cost is not None
