"""The one-cut model against its paper's example, and against brute force."""

from fractions import Fraction

import pytest
from hypothesis import given, note, settings
from hypothesis import strategies as st

from app.domain.cutting.problem import Problem
from app.domain.errors import ModelTooLarge
from app.solver import Control, solve
from app.solver.core.incumbent import Incumbent
from app.solver.mip import model
from app.solver.models.one_cut import levels
from app.solver.models.one_cut.model import OneCutModel
from app.solver.models.one_cut.plates import ModelOptions, enumerate_cuts
from app.solver.models.one_cut.rounding import round_relaxation
from tests.brute import optimum
from tests.solver.cases import instance_of, problem, workshop_order
from tests.solver.test_against_brute_force import seeded
from tests.strategies import problems

TWO_STAGES = {"stages": 2, "first_cut": "along_length"}
each_backend = pytest.mark.parametrize("backend", ["scip", "cp_sat"])


def example(**fields):
    """Table 1 of the paper."""
    return problem([(4, 3, 5), (2, 2, 5)], [(6, 6, None, 1)], saw=TWO_STAGES, **fields)


def with_stages(order, stages, backend):
    document = order.model_dump() | {"method": "one_cut", "backend": backend}
    for rules in (document, *(document["materials"] or {}).values()):
        rules["saw"]["stages"] = stages
    note(str(document))
    return Problem.model_validate(document)


def test_the_example_has_the_plates_of_table_4_and_the_columns_of_figure_8():
    table = enumerate_cuts(instance_of(example()), ModelOptions(2, reduced=False), Control())
    sizes = {
        (across, along, stage) if axis else (along, across, stage)
        for along, across, axis, stage, _ in table.plates
    }
    assert sizes == {(6, 6, 1), (6, 3, 1), (2, 3, 2), (6, 4, 1), (4, 2, 2), (6, 2, 1), (2, 2, 2)}
    assert len(table.orientation) == 10


@each_backend
def test_the_example_takes_three_plates(backend):
    plan = solve(example(method="one_cut", backend=backend))
    assert (plan.objective, plan.status, plan.method) == (3, "optimal", "one_cut")
    assert (plan.model.backend, plan.model.solved) == (backend, True)


def test_the_reductions_leave_fewer_cuts():
    instance = instance_of(problem([(3, 7, 4), (4, 5, 4), (5, 2, 4)], [(20, 20)], saw=TWO_STAGES))
    full, reduced = (enumerate_cuts(instance, ModelOptions(2, r), Control()) for r in (False, True))
    assert len(reduced.orientation) < len(full.orientation)


@pytest.mark.slow
@each_backend
@settings(seeded, max_examples=35)
@given(st.one_of(problems(), problems(scarce=True), problems(hairs=True)))
def test_two_stages_equal_brute_force(backend, order):
    order = with_stages(order, 2, backend)
    plan, best = solve(order), optimum(order)
    assert plan.summary.part_area == pytest.approx(float(best.part_area), rel=1e-7)
    if best.cost is not None:
        assert plan.objective == pytest.approx(float(best.cost), rel=1e-9)
        assert plan.gap < 1e-7


@pytest.mark.slow
@each_backend
@settings(seeded, max_examples=25)
@given(problems())
def test_with_three_stages_the_optimum_lies_between_plan_and_bound(backend, order):
    order = with_stages(order, 3, backend)
    plan, best = solve(order), optimum(order)
    assert plan.summary.part_area <= best.part_area * (1 + 1e-12)
    if plan.status != "partial":
        assert plan.bound * (1 - 1e-9) <= best.cost <= plan.objective * (1 + 1e-9)


@each_backend
def test_a_solved_model_of_three_stages_is_no_proof(backend):
    # One sheet holds all four, in a strip that is wider than each of them.
    saw = {"stages": 3, "first_cut": "along_length", "trimming": False}
    parts = [(3, 1, 1), (3, 4, 1), (2, 2, 1), (2, 3, 1)]
    plan = solve(problem(parts, [(5, 5, None, 1)], saw=saw, method="one_cut", backend=backend))
    assert (plan.objective, plan.bound, plan.model.solved) == (2, 1, True)


def test_rounding_the_relaxation_finds_what_the_greedy_plan_misses():
    # Each sheet takes a 5 and two 4s, or a 7 and two 3s; largest first pairs a 7 with a 5.
    parts = [(7, 1, 6), (5, 1, 6), (4, 1, 12), (3, 1, 12)]
    incumbent = Incumbent(instance_of(problem(parts, [(13, 1, None, 1)], saw=TWO_STAGES)))
    assert incumbent.best.cost > 12
    program = OneCutModel(incumbent.instance, ModelOptions(2), Control())
    levels.cap(program.model, levels.uncut_area(program), Fraction(0))
    program.model.minimise(program.sheets, 1)
    round_relaxation(program, incumbent, seed=0)
    assert (incumbent.best.cost, incumbent.bound) == (12, 12)


def test_quantities_do_not_enlarge_the_plan():
    parts = [(4, 3, 5_000_000), (2, 2, 8_000_000), (1, 5, 1_000_000)]
    plan = solve(problem(parts, [(6, 6, None, 1)], saw=TWO_STAGES, method="one_cut"))
    assert plan.gap < 1e-5
    assert len(plan.patterns) < 20


def test_a_model_too_large_is_declined_while_it_is_counted(monkeypatch):
    monkeypatch.setattr(model, "MOST_VARIABLES", 1000)
    with pytest.raises(ModelTooLarge):
        solve(workshop_order(0, saw={"stages": 3}, method="one_cut"))


def test_a_solve_cancelled_while_building_returns_its_first_plan():
    control = Control()
    control.cancel()
    plan = solve(workshop_order(0, saw={"stages": 3}, method="one_cut"), control)
    assert plan.patterns
    assert plan.model is None
