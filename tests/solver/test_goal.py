"""Problems with a goal: small ones that a reader can work out, and random ones by brute force."""

import random
from functools import cache

import pytest

from app.domain.checking.methods import COVERAGE
from app.domain.cutting.problem import Problem
from app.domain.errors import ModelTooLarge
from app.solver import Control, solve
from app.solver.core.incumbent import Incumbent
from app.solver.core.layout import layout_of
from app.solver.mip import model
from app.solver.models.one_cut import goal_measures as measures
from app.solver.models.one_cut.model import OneCutModel
from app.solver.models.one_cut.plates import ModelOptions
from app.solver.models.one_cut.slices import Slice, SlicedPattern, sliced, tree_as_counted
from tests.brute_goal import best_under_goal
from tests.solver.cases import instance_of, problem, workshop_order

TWO_STAGES = {"stages": 2, "first_cut": "along_length"}
GOALS = {
    "tie": lambda rng: {"shortest_cuts": True},
    "length": lambda rng: {"minimise": "cut_length"},
    "length within cost": lambda rng: {"minimise": "cut_length", "max_cost": rng.randint(2, 9)},
    "length limit": lambda rng: {"max_cut_length": rng.randint(0, 30)},
    "waste": lambda rng: {"minimise": "waste", "shortest_cuts": True},
    "surplus": lambda rng: {"minimise": "waste", "overproduction": True},
}
each_backend = pytest.mark.parametrize("backend", ["scip", "cp_sat"])


def tiny(rng, stages, **fields):
    parts = [
        (rng.randint(2, 4), rng.randint(2, 4), rng.randint(1, 2), rng.random() < 0.4)
        for _ in range(rng.randint(2, 3))
    ]
    stock = [
        (rng.randint(5, 7), rng.randint(4, 6), rng.choice([None, None, 1]), rng.choice([2, 3, 4.5]))
        for _ in range(rng.randint(1, 2))
    ]
    saw = {
        "kerf": rng.choice([0, 0, 1, 2]),
        "trim": {"left": rng.randint(0, 1)},
        "stages": stages,
        "trimming": rng.random() < 0.7,
        "first_cut": rng.choice(["any", "along_length", "along_width"]),
    }
    return problem(parts, stock, saw=saw, **fields)


def truth(order):
    """Both back ends are held to the same answer, which is slow to find."""
    return _truth(order.model_dump_json(exclude={"backend"}))


@cache
def _truth(document):
    return best_under_goal(Problem.model_validate_json(document))


def ordered_area(order, plan):
    """Of the parts cut, without the surplus."""
    short = {row.part_id: row.quantity for row in plan.unplaced}
    return sum(part.area * (part.quantity - short.get(part.id, 0)) for part in order.parts)


@pytest.mark.slow
@each_backend
@pytest.mark.parametrize("name", GOALS)
def test_two_stages_equal_brute_force(name, backend):
    for seed in range(6):
        rng = random.Random(f"{name} {seed}")
        order = tiny(rng, 2, goal=GOALS[name](rng), method="one_cut", backend=backend)
        plan = solve(order)
        placed, objective, length = truth(order)
        assert (ordered_area(order, plan), plan.objective) == (placed, objective), seed
        assert plan.status in ("optimal", "partial"), seed
        assert plan.model.solved
        if order.goal.shortest_cuts:
            assert plan.summary.cut_length == length, seed


@pytest.mark.slow
@each_backend
@pytest.mark.parametrize("stages", [1, 2, 3, 4])
def test_the_optimum_lies_between_plan_and_bound(stages, backend):
    kept = {"leftovers": {"min_length": 2, "min_width": 2}}
    for seed in range(6):
        rng = random.Random(f"{stages} {seed}")
        fields = {"goal": rng.choice(list(GOALS.values()))(rng)}
        if seed % 2:
            fields = {"goal": {"minimise": rng.choice(["net_cost", "waste"])}, **kept}
        order = tiny(rng, stages, backend=backend, **fields)
        plan = solve(order)
        placed, objective, _ = truth(order)
        assert ordered_area(order, plan) <= placed, seed
        if plan.status != "partial":
            assert plan.bound - 1e-9 <= objective <= plan.objective + 1e-9, seed


@pytest.mark.parametrize("seed", range(20))
def test_the_model_counts_the_cuts_that_are_laid_out(seed):
    rng = random.Random(seed)
    stages = rng.choice([2, 3])
    instance = instance_of(tiny(rng, stages))
    whole = stages == 2 and not instance.exact
    program = OneCutModel(
        instance, ModelOptions(stages, reduced=False, whole_strips=whole), Control()
    )
    table = program.table

    def at_random(plate):
        slices = []
        while plate >= 0:
            cut = rng.randrange(*table.first_cut[plate : plate + 2])
            slices.append(Slice(table.orientation[cut], at_random(table.side[cut])))
            plate = table.rest[cut]
        return slices

    sheet, axis, root = rng.choice(table.roots)
    pattern = SlicedPattern(sheet, axis, at_random(root))
    measure = measures.cut_length(program)
    counted = program.values_of([(pattern, 1)])[measure.variables] @ measure.factors * measure.unit
    tree = tree_as_counted(instance, pattern)
    assert counted * 10**6 == layout_of(instance, tree).cut_length
    assert program.values_of([(sliced(instance, tree), 1)]) is not None


def test_a_strip_stays_wide_where_that_saves_a_long_cut():
    goal = {"minimise": "cut_length"}
    plan = solve(problem([(1, 1, 1)], [(100, 2)], saw=TWO_STAGES, goal=goal))
    assert (plan.objective, plan.status, plan.method) == (2 + 1, "optimal", "one_cut")


def test_the_shortest_cuts_may_take_more_sheets_unless_the_cost_is_limited():
    def figures(**goal):
        stock = [(4, 4, None, 3), (2, 2, None, 1)]
        plan = solve(problem([(2, 2, 4)], stock, saw=TWO_STAGES, goal=goal))
        return plan.objective, plan.summary.sheets, plan.summary.cut_length

    assert figures(shortest_cuts=True) == (3, 1, 8)
    assert figures(minimise="cut_length") == (0, 4, 0)
    assert figures(minimise="cut_length", max_cost=3) == (8, 1, 8)
    assert figures(max_cut_length=7.9) == (4, 4, 0)


def test_what_a_limit_excludes_is_unplaced():
    plan = solve(problem([(2, 2, 4)], [(4, 4)], saw=TWO_STAGES, goal={"max_cut_length": 7}))
    assert (plan.status, plan.summary.parts) == ("partial", 2)
    assert "max_cut_length of 7" in plan.unplaced[0].reason


def test_surplus_parts_fill_what_would_be_waste():
    def plan(**goal):
        return solve(problem([(2, 2, 3)], [(5, 4)], goal={"minimise": "waste", **goal}))

    assert (plan().objective, plan().surplus) == (8, [])
    filled = plan(overproduction=True)
    assert (filled.objective, filled.summary.waste_area) == (4, 4)
    assert [(row.part_id, row.quantity) for row in filled.surplus] == [("p0", 1)]


@each_backend
def test_a_dearer_sheet_pays_by_its_leftover(backend):
    fields = {"leftovers": {"min_length": 4, "min_width": 4}, "backend": backend}
    stock = [(4, 5, None, 20), (4, 10, None, 40)]
    plan = solve(problem([(4, 4, 1)], stock, goal={"minimise": "net_cost"}, **fields))
    assert (plan.objective, plan.leftover_value, plan.status) == (16, 24, "optimal")


def test_only_auto_does_without_a_model_that_is_too_large(monkeypatch):
    monkeypatch.setattr(model, "MOST_VARIABLES", 3)
    order = problem([(4, 3, 5), (2, 2, 5)], [(6, 6, None, 1)], goal={"shortest_cuts": True})
    plan = solve(order)
    assert (plan.objective, plan.model) == (3, None)
    with pytest.raises(ModelTooLarge):
        solve(order.model_copy(update={"method": "one_cut"}))


def test_sheets_are_cut_anew_one_by_one_where_the_whole_model_is_too_large(monkeypatch):
    monkeypatch.setattr(model, "MOST_VARIABLES", 20)
    parts = [(length, 3, 1) for length in range(51, 61)]
    stock = [(100, 4, None, 1)]
    plan = solve(problem(parts, stock, saw=TWO_STAGES, goal={"shortest_cuts": True}))
    assert plan.model is None
    assert plan.summary.cut_length == sum(4 + length for length in range(51, 61))


def test_a_cancelled_solve_keeps_to_its_limits():
    control = Control()
    control.cancel()
    plan = solve(workshop_order(1, goal={"max_cost": 100}), control)
    assert plan.status == "partial"
    assert 0 < plan.objective <= 100


def test_progress_speaks_of_the_goal():
    heard = []
    order = problem([(4, 3, 5), (2, 2, 5)], [(6, 6)], goal={"minimise": "cut_length"})
    plan = solve(order, Control(heard.append))
    assert (heard[-1].objective, heard[-1].bound) == (plan.objective, plan.bound)
    assert plan.objective == plan.summary.cut_length


@pytest.mark.parametrize("method", [name for name, row in COVERAGE.items() if row.takes_goal])
@pytest.mark.parametrize("name", GOALS)
def test_every_method_of_cutting_stock_takes_every_goal(name, method):
    rng = random.Random(name)
    stages = (COVERAGE[method].stages or [2])[0]
    order = tiny(rng, stages or 2, goal=GOALS[name](rng))
    saw = order.saw.model_copy(update={"stages": stages})
    plan = solve(order.model_copy(update={"method": method, "saw": saw}))
    assert plan.method == ("one_cut" if method == "auto" else method)
    if stages and plan.status != "partial":
        assert plan.bound <= truth(order)[1] <= plan.objective


def test_a_search_for_the_least_cost_offers_its_plans_to_the_goal():
    """The greedy plan takes 5 sheets, and column generation finds the 4."""
    parts = [(5, 10, 2), (4, 10, 3), (3, 10, 6)]
    order = problem(parts, [(10, 10, None, 1)], goal={"max_cost": 4}, method="column_generation")
    assert Incumbent(instance_of(order), order.goal).best.missing
    assert (solve(order).status, solve(order).objective) == ("optimal", 4)


def test_a_goal_can_be_deterministic():
    goal = {"minimise": "cut_length", "max_cost": 10_000}
    order = workshop_order(2, part_types=12, goal=goal, deterministic=True, time_limit=0.3)
    first, second = solve(order), solve(order)
    assert (first.method, first.objective) == ("auto", first.summary.cut_length)
    assert first.patterns == second.patterns
