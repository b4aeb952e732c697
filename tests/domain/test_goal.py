"""Which goals are refused, and what the checker makes of a plan under each."""

import pytest

from app.domain.checking.admission import admit
from app.domain.cutting.problem import Problem
from app.domain.errors import Refused
from tests.domain.shelves import shelf_problem
from tests.domain.test_check import SHORTAGE, verdict

# The plan of `shelves` cuts two sheets of 264, each with 34 of cuts, 44 of parts and 100 kept.
SURPLUS = {"problem.parts.0.quantity": 1, "plan.surplus": [{"part_id": "a", "quantity": 1}]}
ALLOWED = {"problem.goal": {"overproduction": True}}


def claiming(objective, **goal):
    return {"problem.goal": goal, "plan.objective": objective, "plan.bound": 0, "plan.gap": 1}


@pytest.mark.parametrize(
    "changes",
    [
        claiming(68, minimise="cut_length"),
        claiming(240, minimise="waste"),
        claiming(16.4, minimise="net_cost"),
        claiming(26.4, shortest_cuts=True),
        claiming(26.4, max_cut_length=68, max_cost=26.4),
        SURPLUS | ALLOWED,
        SHORTAGE | {"problem.stock.0.quantity": 9, "problem.goal": {"max_cost": 30}},
    ],
)
def test_a_true_plan_passes(changes):
    assert verdict(changes) == "valid"


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        (claiming(26.4, minimise="cut_length"), "the cut_length is 68"),
        (claiming(440, minimise="waste"), "the waste is 240"),
        (claiming(26.4, minimise="net_cost"), "the net_cost is 16.4"),
        (claiming(68, shortest_cuts=True), "the cost is 26.4"),
        (claiming(26.4, max_cut_length=67.999999), "exceeds the max_cut_length"),
        (claiming(68, minimise="cut_length", max_cost=26.39), "exceeds the max_cost"),
        (claiming(68, minimise="cut_length") | {"plan.bound": 69}, "beats its own bound"),
        (SURPLUS, "allows no overproduction"),
        (SURPLUS | {"problem.goal": {"shortest_cuts": True}}, "allows no overproduction"),
        (SURPLUS | ALLOWED | {"plan.surplus": []}, "1 are ordered, but 2 are cut"),
        (SURPLUS | ALLOWED | {"plan.surplus": [{"part_id": "a", "quantity": 2}]}, "no surplus"),
        (SURPLUS | ALLOWED | {"plan.surplus": [{"part_id": "z", "quantity": 1}]}, "no surplus"),
        (SURPLUS | ALLOWED | {"plan.surplus": SURPLUS["plan.surplus"] * 2}, "no surplus"),
        (ALLOWED | {"problem.parts.0.quantity": 3}, "3 are ordered, but 2 are cut"),
        (SHORTAGE | ALLOWED | {"problem.stock.0.quantity": 9}, "is spare"),
    ],
)
def test_a_false_plan_is_rejected(changes, fault):
    assert fault in verdict(changes)


def two_materials():
    document = shelf_problem()
    return {
        "parts": [document["parts"][0], document["parts"][1] | {"material": "oak"}],
        "stock": [*document["stock"], document["stock"][0] | {"id": "oak", "material": "oak"}],
    }


@pytest.mark.parametrize(
    ("goal", "fields", "field"),
    [
        ({"minimise": "waste"}, {"variant": "knapsack"}, ("goal",)),
        ({"minimise": "net_cost"}, {"leftovers": None}, ("leftovers",)),
        (
            {"minimise": "net_cost"},
            {"stock": [shelf_problem()["stock"][0] | {"value": 14}]},
            ("stock", 0, "value"),
        ),
        ({"max_cut_length": 500}, two_materials(), ("goal", "max_cut_length")),
    ],
)
def test_a_goal_that_cannot_be_served_is_refused(goal, fields, field):
    with pytest.raises(Refused) as refusal:
        admit(Problem(**shelf_problem() | fields, goal=goal))
    assert refusal.value.faults[0].field == field


@pytest.mark.parametrize("goal", [{}, {"minimise": "cost", "overproduction": False}])
def test_a_goal_of_defaults_is_none(goal):
    assert Problem(**shelf_problem(), goal=goal).goal is None
