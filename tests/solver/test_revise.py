"""Plans around kept sheets. `revise` passes each through the checker."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.solver import Control, solve
from app.solver.revise import revise
from tests.brute import optimum
from tests.domain.orders import order, part, sheet
from tests.strategies import knapsacks, problems, saw_work, strips

PICKS = st.lists(st.integers(0, 2), min_size=8, max_size=8)


def revised(problem, picks):
    problem = problem.model_copy(update={"time_limit": 0.05})
    kept = [
        pattern.model_copy(update={"count": min(count, pattern.count)})
        for pattern, count in zip(solve(problem).patterns, picks, strict=False)
        if count
    ]
    plan = revise(problem, kept, Control())
    assert [plan.patterns[index] for index in plan.kept_patterns] == kept
    return plan


def test_a_wasteful_kept_sheet_is_not_called_optimal():
    stock = [sheet(10, 10, cost=10)]
    (half_empty,) = solve(order([part(10, 5)], stock)).patterns
    plan = revise(order([part(10, 5, 2)], stock), [half_empty], Control())
    assert (plan.status, plan.objective, plan.bound) == ("feasible", 20, 10)


def test_kept_extras_do_not_pass_for_the_parts_of_a_missing_block():
    stock = [sheet(5, 5, quantity=2), sheet(10, 5, quantity=0)]
    (loose,) = solve(order([part(5, 5, 2)], stock)).patterns
    problem = order([part(5, 5, 3, extra=1)], stock, matches=[{"id": "m", "layout": ["a", "a"]}])
    plan = revise(problem, [loose], Control())
    assert [row.quantity for row in (*plan.unplaced, *plan.surplus)] == [2, 1]
    assert [(row.stock_id, row.quantity) for row in plan.shopping_list] == [("B", 1)]


def test_a_limit_covers_the_kept_sheets_too():
    stock, goal = [sheet(10, 10, cost=10)], {"max_cost": 20}
    kept = solve(order([part(10, 10)], stock)).patterns
    plan = revise(order([part(10, 10, 3)], stock, goal=goal, time_limit=0.3), kept, Control())
    assert (plan.status, plan.objective) == ("partial", 20)


@pytest.mark.slow
@settings(derandomize=True, deadline=None, max_examples=40)
@given(problems() | problems(scarce=True), PICKS)
def test_the_bound_holds_for_the_whole_problem(problem, picks):
    plan = revised(problem, picks)
    assert plan.bound is None or plan.bound <= float(optimum(problem).cost) * (1 + 1e-12)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(saw_work(extras=True, matches=True) | saw_work(extras=True) | knapsacks() | strips(), PICKS)
def test_books_extras_matches_and_every_variant_can_be_revised(problem, picks):
    revised(problem, picks)
