"""`column_generation` is a heuristic with a bound: the optimum lies between the two."""

import pytest
from hypothesis import given, note, settings

from app.solver import solve
from tests.brute import optimum, shortest_run
from tests.solver.cases import problem, workshop_order
from tests.solver.test_against_brute_force import seeded
from tests.strategies import problems, strips

METHOD = {"method": "column_generation"}


def assert_brackets(order, least):
    note(order.model_dump_json(exclude_defaults=True))
    plan = solve(order.model_copy(update=METHOD))
    if least is None:
        assert plan.status == "partial"
    elif plan.status != "partial":  # a heuristic may miss the one way to make scarce stock do
        assert plan.bound * (1 - 1e-9) <= least <= plan.objective * (1 + 1e-9)
    else:
        assert any(row.quantity is not None for row in order.stock)


@settings(seeded, max_examples=60)
@given(problems())
def test_cutting_stock(order):
    assert_brackets(order, optimum(order).cost)


@settings(seeded, max_examples=15)
@given(problems(scarce=True, hairs=True))
def test_scarce_stock_and_sizes_too_fine_for_the_grid(order):
    assert_brackets(order, optimum(order).cost)


@settings(seeded, max_examples=40)
@given(strips())
def test_strip_packing(order):
    assert_brackets(order, shortest_run(order))


def test_it_beats_first_fit_and_proves_more_than_area():
    # First fit pairs the 4s, where 4 + 3 + 3 fills one. No sheet holds two 8s.
    parts = [(4, 10, 100), (3, 10, 200), (8, 10, 10)]
    plan = solve(problem(parts, [(10, 10, None, 1)], **METHOD))
    assert (plan.objective, plan.status, plan.method) == (110, "optimal", "column_generation")


@pytest.mark.parametrize("seed", range(4))
def test_a_workshop_order_has_a_checked_plan_when_time_runs_out(seed):
    plan = solve(workshop_order(seed, time_limit=0.3, **METHOD))
    assert plan.summary.parts and (plan.status == "partial" or 0 < plan.bound <= plan.objective)
