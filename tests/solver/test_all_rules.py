"""Where rules meet. `solve` and `revise` pass every plan through the checker."""

import random

import pytest

from app.domain.cutting.problem import Problem
from app.solver import Control, solve
from app.solver.revise import revise
from tests.markers import slow_after
from tests.solver.all_rules import changed, mixed_problem
from tests.solver.test_real_machines import PLATE, part, planned


@pytest.mark.parametrize("seed", slow_after(20, range(60)))
def test_any_mix_of_rules_is_planned_and_revised(seed):
    problem = mixed_problem(seed)
    problem, kept = changed(problem, solve(problem), random.Random(seed))
    plan = revise(problem, kept, Control())
    stayed = [plan.patterns[index] for index in plan.kept_patterns]
    assert [pattern.parts for pattern in stayed] == [pattern.parts for pattern in kept]


@pytest.mark.parametrize("seed", range(4))
def test_extras_on_the_first_listed_sheets_make_up_for_no_other_part(seed):
    parts = [part("a", 650, 250, 4), part("b", 250, 450, 3, extra=2, can_rotate=True)]
    parts += [part("c", 500, 350, can_rotate=True), part("d", 450, 400, 2, can_rotate=True)]
    parts += [part("e", 600, 200, 2, extra=2, value=5, can_rotate=True)]
    stock = [{"id": "top", "length": 800, "width": 1000, "quantity": 2, "cost": 11}]
    stock += [{"id": "below", "length": 1100, "width": 850, "quantity": 1, "cost": 9}]
    saw = {"kerf": 3, "first_cut": "along_width", "book": 1, "cut_cost": 0.5}
    _, plan = planned(parts=parts, stock=stock, saw=saw, stock_order="listed", seed=seed)
    assert (plan.unplaced, plan.objective) == ([], 31)


def test_a_revision_cuts_no_extra_of_a_part_whose_stack_has_gone_on():
    pair = [part("a", 300, 200, stack="s", extra=3, value=5), part("b", 200, 100, stack="s")]
    problem, plan = planned(parts=pair)
    problem = Problem(**problem.model_dump() | {"parts": [*pair, part("c", 400, 300)]})
    added = revise(problem, plan.patterns, Control()).patterns[1:]
    assert [placed.part_id for pattern in added for placed in pattern.parts] == ["c"]


@pytest.mark.parametrize(
    "more",
    [
        {"stock": [PLATE | {"defects": [{"x": 10, "y": 500, "length": 10, "width": 10}]}]},
        {"stock": [PLATE | {"quantity": 1}, PLATE | {"id": "next"}], "stock_order": "listed"},
        {"goal": {"max_cost": 5}},
    ],
)
def test_a_block_that_is_too_large_blames_nothing_else(more):
    match = {"id": "pair", "layout": ["a", "a"]}
    _, plan = planned(parts=[part("a", 550, 200, 2)], matches=[match], **more)
    assert plan.unplaced[0].reason == (
        'Match "pair" is a block of 1100 × 200, and fits no sheet: the largest is 1000 × 600. '
        "Split the match, or add a larger plate."
    )
