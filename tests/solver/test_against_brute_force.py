"""Random tiny problems go through solver and checker, and must come out at the true optimum."""

import pytest
from hypothesis import HealthCheck, Phase, given, note, settings
from hypothesis import strategies as st

from app.domain.checking.check import check_plan
from app.domain.cutting.problem import Problem
from app.solver import solve
from tests.brute import best_value, optimum, shortest_run
from tests.brute_saw import best_rank
from tests.strategies import knapsacks, problems, saw_work, strips

seeded = settings(
    derandomize=True,
    deadline=None,
    phases=[Phase.generate],  # shrinking would run into the time limit again and again
    suppress_health_check=[HealthCheck.too_slow],
)


def assert_solved(problem: Problem) -> None:
    note(problem.model_dump_json(exclude_defaults=True))  # Hypothesis prints models as blanks
    plan = solve(problem)
    check_plan(problem, plan)
    best = optimum(problem)
    assert plan.summary.part_area == pytest.approx(float(best.part_area), rel=1e-12)
    if best.cost is None:
        assert plan.status == "partial"
        return
    cost = float(best.cost)
    assert plan.bound <= cost * (1 + 1e-9), "the bound is no proof"
    assert plan.objective >= cost * (1 - 1e-9), "checker and brute force disagree on what is legal"
    assert plan.objective == pytest.approx(cost, rel=1e-9)
    assert plan.status == "optimal"


@settings(seeded, max_examples=140)
@given(problems())
def test_the_optimum_is_found_and_proved(problem):
    assert_solved(problem)


@pytest.mark.slow
@settings(seeded, max_examples=60)
@given(problems(hairs=True))
def test_a_millionth_decides_what_fits(problem):
    assert_solved(problem)


@pytest.mark.slow
@settings(seeded, max_examples=80)
@given(problems(scarce=True))
def test_scarce_stock_yields_the_most_part_area(problem):
    assert_solved(problem)


@settings(seeded, max_examples=120)
@given(st.one_of(knapsacks(), knapsacks(unlimited=True), knapsacks(one_sheet=True)))
def test_the_most_valuable_knapsack_is_found_and_proved(problem):
    note(problem.model_dump_json(exclude_defaults=True))
    plan = solve(problem)
    assert plan.objective == pytest.approx(float(best_value(problem)), rel=1e-9)
    assert plan.status == "optimal"


@pytest.mark.slow
@settings(seeded, max_examples=100)
@given(strips())
def test_the_shortest_run_is_found_and_proved(problem):
    note(problem.model_dump_json(exclude_defaults=True))
    plan, run = solve(problem), shortest_run(problem)
    assert plan.status == ("partial" if run is None else "optimal")
    assert run is None or plan.objective == pytest.approx(float(run), rel=1e-9)


@settings(seeded, max_examples=32)
@given(st.one_of(saw_work(), saw_work(True), saw_work(matches=True), saw_work(True, True)))
def test_books_extras_and_matches_come_out_best_by_the_first_three_ranks(problem):
    note(problem.model_dump_json(exclude_defaults=True))
    plan, best = solve(problem), best_rank(problem)
    assert (plan.status == "partial") == (best is None)
    if best:
        assert plan.bound <= float(best.objective) * (1 + 1e-9), "the bound is no proof"
        assert plan.objective == pytest.approx(float(best.objective), rel=1e-9)
        assert not problem.saw.book or plan.summary.cycles == best.cycles
        assert plan.extra_value == best.extra_value
