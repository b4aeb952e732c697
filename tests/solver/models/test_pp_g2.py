"""The unlimited-stage model against brute force, and its counts and its limits."""

import pytest
from hypothesis import given, note, settings
from hypothesis import strategies as st

from app.domain.errors import ModelTooLarge
from app.solver import solve
from app.solver.models import pp_g2
from app.solver.models.pp_g2 import method, pool, procedure
from tests.brute import best_value, optimum, shortest_run
from tests.solver.cases import problem
from tests.solver.test_against_brute_force import seeded
from tests.strategies import knapsacks, problems, strips, with_saw

ANY_STAGES = {"saw": {"stages": None}}
tiny = st.one_of(
    knapsacks(), knapsacks(unlimited=True), problems(), problems(scarce=True), strips()
)


@pytest.fixture(scope="module", autouse=True)
def leave_the_work_to_the_model():
    """On tiny problems the heuristics would find every optimum, and one core would hold all."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(procedure, "ROUNDINGS", 0)
        patch.setattr(procedure, "FIRST_CORE", 20)
        patch.setattr(method, "iterated_greedy", lambda *_: None)
        yield


def solved(case, name, backend):
    """The plan and the true optimum, which is None when the stock is short."""
    case = with_saw(case, stages=None).model_copy(update={"method": name, "backend": backend})
    note(case.model_dump_json(exclude_defaults=True))
    plan = solve(case)
    if case.variant == "cutting_stock":
        truth = optimum(case)
        if name == "pp_g2":
            assert plan.summary.part_area == pytest.approx(float(truth.part_area), rel=1e-12)
        return plan, truth.cost
    return plan, (best_value if case.variant == "knapsack" else shortest_run)(case)


@pytest.mark.slow
@pytest.mark.parametrize("backend", ["scip", "cp_sat"])
@settings(seeded, max_examples=120)
@given(case=tiny)
def test_the_optimum_is_found_and_proved(backend, case):
    plan, best = solved(case, "pp_g2", backend)
    assert plan.status == ("partial" if best is None else "optimal")
    assert best is None or plan.objective == pytest.approx(float(best), rel=1e-9)


@pytest.mark.parametrize("backend", ["scip", "cp_sat"])
@settings(seeded, max_examples=40)
@given(case=tiny)
def test_the_restricted_model_has_the_optimum_between_plan_and_bound(backend, case):
    plan, best = solved(case, "pp_g2_restricted", backend)
    if best is None:
        assert plan.status == "partial"
    elif plan.status != "partial":
        low, high = sorted([plan.objective, plan.bound])
        assert low - 1e-9 <= best <= high + 1e-9


def test_the_count_is_that_of_the_papers_enumeration():
    # 3 × 2 gives 1 × 2 and 2 × 2, or 3 × 1 twice; with 2 × 1 and 1 × 1 that makes six pieces.
    sizes = pp_g2.model_sizes(problem([(1, 1, 6)], [(3, 2)], variant="knapsack", **ANY_STAGES))
    assert (sizes["complete_pieces"], sizes["complete_variables"]) == (6, 7 + 1)


def test_the_savings_lead_from_the_complete_model_to_the_priced_one():
    parts = [(7, 5, 3), (4, 6, 2), (9, 3, 4), (5, 5, 2)]
    case = problem(parts, [(23, 17)], variant="knapsack", method="pp_g2", **ANY_STAGES)
    report = solve(case).model
    saved = sum(n for name, n in report.details.items() if name.startswith("saved_by"))
    assert report.solved
    assert report.details["complete_variables"] - saved + 1 == report.variables  # and the sheet


def test_too_many_cuts_are_declined_while_they_are_counted(monkeypatch):
    monkeypatch.setattr(pool, "MOST_CUTS", 100)
    parts = [(7, 5, 30), (4, 6, 20), (9, 3, 40)]
    with pytest.raises(ModelTooLarge, match="100 variables"):
        solve(problem(parts, [(47, 37)], variant="knapsack", method="pp_g2", **ANY_STAGES))


def test_too_many_positions_are_declined():
    parts = [(round(10 + n**0.5, 6), 9 + n, 50) for n in range(12)]
    with pytest.raises(ModelTooLarge, match="positions"):
        solve(problem(parts, [(900, 90)], variant="knapsack", method="pp_g2", **ANY_STAGES))
