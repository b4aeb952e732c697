"""Books, extras, matches and cuts on orders too large for brute force. `solve` checks each plan."""

import pytest

from app.domain.cutting.problem import Problem
from app.solver import solve
from tests.markers import slow_after
from tests.solver.cases import problem, with_saw_work, workshop_order

COUNTED = {"deterministic": True, "time_limit": 0.3}


@pytest.mark.parametrize("seed", slow_after(3, range(16)))
def test_any_mix_is_planned_in_full_and_repeats(seed):
    order = with_saw_work(workshop_order(seed, part_types=8, **COUNTED), seed)
    plan = solve(order)
    assert not plan.unplaced or order.stock[0].quantity is not None
    assert solve(order).patterns == plan.patterns


def with_parts(order, *changes):
    fields = order.model_dump()
    fields["parts"] = [row | change for row, change in zip(fields["parts"], changes, strict=True)]
    return Problem.model_validate(fields)


def test_an_over_completes_a_book():
    order = problem([(50, 100, 9)], [(100, 100)], saw={"book": 5}, **COUNTED)
    assert solve(order).summary.cycles == 2
    plan = solve(with_parts(order, {"extra": 3}))
    assert (plan.summary.cycles, [row.quantity for row in plan.surplus]) == (1, [1])


def test_fillers_use_the_waste_and_never_a_sheet_of_their_own():
    order = problem([(60, 100, 2), (20, 50, 1)], [(100, 100, None, 1)], **COUNTED)
    plan = solve(with_parts(order, {}, {"quantity": 0, "extra": 100, "value": 7}))
    assert (plan.objective, plan.extra_value) == (2, 8 * 7)


@pytest.mark.parametrize(("cycle_cost", "sheets", "cycles"), [(0.5, 3, 2), (3, 4, 1)])
def test_a_sheet_is_bought_if_it_costs_less_than_the_cycle_it_saves(cycle_cost, sheets, cycles):
    saw = {"book": 4, "cycle_cost": cycle_cost}
    plan = solve(problem([(50, 100, 4), (25, 100, 4)], [(100, 100, None, 1)], saw=saw, **COUNTED))
    assert (plan.summary.sheets, plan.summary.cycles) == (sheets, cycles)
    assert plan.bound <= plan.objective == sheets + cycles * cycle_cost
