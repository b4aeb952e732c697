"""The saw's limits, defects, stacks and listed stock, through solver, checker and brute force."""

import pytest
from hypothesis import given, note, settings
from hypothesis import strategies as st

from app.domain.checking.check import check_plan
from app.domain.checking.sequence import FirstSheets, coming_off
from app.domain.cutting.problem import Problem
from app.solver import solve
from app.solver.core.control import Control
from app.solver.revise import revise
from tests.brute_limits import least_cost
from tests.solver.test_against_brute_force import seeded
from tests.strategies import MACHINE_RULES, real_machines

GLASS = {"min_strip": 100, "max_strip": 3500, "min_cross": 100, "min_waste": 20}
PLATE = {"id": "plate", "length": 1000, "width": 600, "cost": 1}
mixes = st.lists(st.sampled_from(MACHINE_RULES), min_size=2, unique=True)


def planned(**fields):
    problem = Problem(**{"stock": [PLATE], "time_limit": 0.3, "deterministic": True} | fields)
    return problem, solve(problem)


def part(name, length, width, quantity=1, **more):
    return {"id": name, "length": length, "width": width, "quantity": quantity} | more


def assert_true_to_the_brute_force(problem):
    note(problem.model_dump_json(exclude_defaults=True))
    plan = solve(problem.model_copy(update={"time_limit": 0.05, "deterministic": True}))
    check_plan(problem, plan)
    if plan.status != "partial":
        cost = least_cost(problem)
        assert cost is not None, "checker and brute force disagree on what is legal"
        assert plan.bound <= cost <= plan.objective


@pytest.mark.slow
@pytest.mark.parametrize("rule", MACHINE_RULES)
@settings(seeded, max_examples=15)
@given(data=st.data())
def test_each_rule_alone_gives_a_legal_plan_and_a_true_bound(rule, data):
    assert_true_to_the_brute_force(data.draw(real_machines([rule])))


@pytest.mark.slow
@settings(seeded, max_examples=80)
@given(mixes.flatmap(real_machines))
def test_mixed_rules_give_a_legal_plan_and_a_true_bound(problem):
    assert_true_to_the_brute_force(problem)


@settings(seeded, max_examples=50)
@given(mixes.flatmap(lambda rules: real_machines(rules, scale=6, most=16)), st.data())
def test_the_rules_combine_with_books_extras_matches_and_goals(problem, data):
    given = problem.model_dump() | {"time_limit": 0.05, "deterministic": True}
    given["stock"][-1]["quantity"] = None
    given["saw"]["book"] = data.draw(st.sampled_from([None, 2]))
    given["parts"][0]["extra"] = data.draw(st.integers(0, 1))
    given["goal"] = data.draw(st.sampled_from([None, {"minimise": "waste"}, {"max_cost": 5}]))
    if data.draw(st.booleans()):
        for row in given["parts"][-2:]:
            row["stack"] = None
        given["matches"] = [{"id": "pair", "layout": [row["id"] for row in given["parts"][-2:]]}]
    problem = Problem(**given)
    note(problem.model_dump_json(exclude_defaults=True))
    check_plan(problem, solve(problem))


@pytest.mark.parametrize(
    ("parts", "saw", "plates"),
    [
        ([part("a", 495, 600, 2)], {}, 1),
        ([part("a", 495, 600, 2)], {"min_waste": 20}, 2),  # together they leave a sliver
        ([part("a", 900, 60, 10)], {"min_strip": 100, "stages": 2}, 2),
        ([part("a", 900, 60, 10)], {"min_strip": 100}, 1),  # narrow parts share a strip
        ([part("a", 80, 550, 12)], {"min_cross": 100}, 2),
        ([part("a", 600, 400), part("b", 400, 200, 3)], {"max_strip": 400}, 1),
        ([part("a", 600, 400), part("b", 400, 300, 2)], {}, 1),
        ([part("a", 600, 400), part("b", 400, 300, 2)], {"max_strip": 400}, 2),
    ],
)
def test_a_limit_costs_only_the_plates_that_it_must(parts, saw, plates):
    _, plan = planned(parts=parts, saw={"first_cut": "along_length"} | saw)
    assert (plan.unplaced, plan.objective) == ([], plates)


def test_the_bound_knows_the_widest_strip():
    parts = [part("a", 600, 400, 5), part("b", 400, 300, 10)]
    _, plan = planned(parts=parts, saw={"first_cut": "along_length", "max_strip": 400})
    assert (plan.status, plan.objective) == ("optimal", 7)


@pytest.mark.parametrize("cut_through_defects", [True, False])
def test_parts_go_around_a_defect(cut_through_defects):
    flawed = PLATE | {"defects": [{"x": 10, "y": 10, "length": 5, "width": 5}]}
    saw = GLASS | {"kerf": 2, "cut_through_defects": cut_through_defects}
    _, plan = planned(parts=[part("a", 450, 280, 4)], stock=[flawed], saw=saw)
    assert (plan.status, plan.objective) == ("optimal", 1)


@pytest.mark.parametrize("stages", [2, 3])
def test_a_part_gets_past_defects_in_both_directions_at_once(stages):
    knots = [{"x": x, "y": y, "length": 10, "width": 10} for x, y in ((50, 300), (500, 50))]
    stock, saw = [PLATE | {"defects": knots}], {"stages": stages, "kerf": 2}
    assert planned(parts=[part("top", 900, 500)], stock=stock, saw=saw)[1].status == "optimal"


def test_a_small_part_waits_for_the_small_sheet_that_is_listed():
    stock = [PLATE | {"id": "top", "quantity": 1}]
    stock += [PLATE | {"id": "piece", "length": 200, "quantity": 1}, PLATE]
    parts = [part("large", 800, 600, 2), part("small", 150, 150)]
    _, plan = planned(parts=parts, stock=stock, stock_order="listed")
    assert (plan.unplaced, plan.objective) == ([], 3)


def test_one_flawed_leftover_costs_the_rest_of_the_order_nothing():
    parts = [part(f"p{n}", 170 + 37 * n, 390 - 23 * n, 9) for n in range(9)]
    piece = {"id": "piece", "length": 500, "width": 450, "quantity": 1, "cost": 0}
    flawed = piece | {"defects": [{"x": 490, "y": 440, "length": 5, "width": 5}]}
    sound = planned(parts=parts, stock=[PLATE, piece], time_limit=1)[1]
    plan = planned(parts=parts, stock=[PLATE, flawed], time_limit=3)[1]
    assert (plan.status, plan.objective) == ("optimal", sound.objective)


def test_one_short_stack_costs_the_rest_of_the_order_at_most_a_plate():
    parts = [part(f"p{n}", 170 + 37 * n, 390 - 23 * n, 40) for n in range(9)]
    pair = [part("first", 300, 200), part("second", 200, 100)]
    free = planned(parts=parts + pair, time_limit=1)[1]
    plan = planned(parts=parts + [row | {"stack": "rack"} for row in pair], time_limit=3)[1]
    assert plan.objective <= free.objective + 1


def test_an_extra_of_a_stack_is_not_cut_out_of_its_turn():
    pair = [part("first", 300, 200, extra=5, value=1), part("second", 200, 100)]
    parts = [row | {"stack": "rack"} for row in pair] + [part("loose", 600, 600, 4)]
    assert planned(parts=parts, time_limit=1)[1].objective == 4


def stacked():
    sizes = [(600, 600), (600, 600), (400, 600), (400, 300), (400, 300)]
    return [part(f"p{n}", *size, stack="rack") for n, size in enumerate(sizes)]


def test_a_stack_may_cost_a_plate_and_the_cuts_follow_it():
    problem, plan = planned(parts=stacked())
    order = [p for each in plan.patterns for p in coming_off(problem, problem.stock[0], each)]
    assert [placed.part_id for placed in order] == ["p0", "p1", "p2", "p3", "p4"]
    assert (plan.objective, plan.bound) == (3, 2)


def test_with_stacks_each_strip_is_cut_up_before_the_next_comes_off():
    parts = [part(f"p{n}", 300, 250, stack="rack") for n in range(6)]
    _, plan = planned(parts=parts, saw={"first_cut": "along_width", "stages": 2})
    assert [cut.stage for cut in plan.patterns[0].cuts] == [1, 2, 2] * 3


def test_a_long_run_in_a_stack_repeats_its_sheets():
    parts = [part("a", 500, 300, 100_001, stack="rack"), part("b", 500, 300, 3, stack="rack")]
    _, plan = planned(parts=parts)
    assert (plan.status, plan.objective) == ("optimal", 25_001)
    assert [pattern.count for pattern in plan.patterns] == [25_000, 1]


def test_listed_stock_is_taken_in_turn_though_it_is_dearer():
    stock = [PLATE | {"id": "top", "quantity": 1, "cost": 5}, PLATE]
    _, plan = planned(parts=[part("a", 500, 600, 5)], stock=stock, stock_order="listed")
    assert (plan.status, plan.objective, plan.patterns[0].stock_id) == ("optimal", 7, "top")


def test_a_listed_sheet_that_yields_nothing_is_named():
    stock = [PLATE | {"id": "scrap", "length": 100, "quantity": 1}, PLATE]
    _, plan = planned(parts=[part("a", 500, 600)], stock=stock, stock_order="listed")
    assert plan.unplaced[0].reason.startswith('"scrap" is the next sheet listed')


def test_a_shopping_list_asks_for_sound_plates():
    flawed = PLATE | {"quantity": 1, "defects": [{"x": 0, "y": 0, "length": 400, "width": 600}]}
    _, plan = planned(parts=[part("a", 500, 600, 5)], stock=[flawed])
    assert (plan.unplaced[0].quantity, plan.shopping_list[0].quantity) == (4, 2)


def test_only_the_last_sheet_keeps_a_leftover():
    rules = {"min_length": 100, "min_width": 100, "last_sheet_only": True}
    _, plan = planned(parts=[part("a", 700, 600, 3)], leftovers=rules)
    assert [(each.count, len(each.leftovers)) for each in plan.patterns] == [(2, 0), (1, 1)]
    assert plan.leftover_value == pytest.approx(0.3)


def test_only_sheets_in_their_turn_can_be_kept():
    rules = {"min_length": 100, "min_width": 100, "last_sheet_only": True}
    problem, plan = planned(parts=stacked(), leftovers=rules)
    turns, (first, second, _) = FirstSheets(problem), plan.patterns
    assert (turns.in_turn(first), turns.in_turn(second)) == (1, 0)
    turns.take(first)
    assert turns.in_turn(second) == 1
    assert revise(problem, [first], Control()).objective == plan.objective
