"""Each test changes the true plan of `shelves`, or its problem, in one respect."""

import math

import pytest

from app.domain.checking.check import check_plan
from app.domain.cutting.plan import Plan
from app.domain.cutting.problem import Problem
from app.domain.cutting.summary import summarise
from app.domain.errors import InvalidPlan
from tests.domain.shelves import box, cut, shelf_pattern, shelf_plan, shelf_problem

CUTS = shelf_pattern()["cuts"]
A, B = shelf_pattern()["parts"]
MISSING = {"part_id": "a", "quantity": 1, "reason": "The stock ran out."}
SHORTAGE = {
    "problem.parts.0.quantity": 3,
    "problem.stock.0.quantity": 2,
    "plan.unplaced": [MISSING],
    "plan.status": "partial",
    "plan.bound": None,
    "plan.gap": None,
}


def verdict(changes):
    """What the checker says after the changes, each a dotted path and its new value."""
    plan = shelf_plan()
    documents = {"problem": shelf_problem(), "plan": plan, "pattern": plan["patterns"][0]}
    for path, value in changes.items():
        *steps, last = (int(step) if step.isdigit() else step for step in path.split("."))
        target = documents
        for step in steps:
            target = target[step]
        target[last] = value
    problem = Problem(**documents["problem"])
    try:
        check_plan(problem, Plan(**plan, summary=summarise(problem, [], 0)))
    except InvalidPlan as fault:
        return str(fault)
    return "valid"


@pytest.mark.parametrize(
    "changes",
    [
        {},
        SHORTAGE,
        {"plan.status": "optimal", "plan.bound": 26.4, "plan.gap": 0, "plan.leftover_bound": 10},
        {"problem.saw.stages": 3, "problem.saw.trimming": False},
        {"problem.saw.stages": None, "problem.saw.first_cut": "along_length"},
        {"problem.saw.trim": 3, "problem.stock.0.trim": 1},
        {"pattern.cuts.0": cut(1, 21, 5, 1, 5)},
        {"pattern.cuts": [*CUTS, cut(2, 20.5, 1, 20.5, 5)]},  # the blade hangs over the far edge
        {"pattern.cuts": [*CUTS, cut(2, 16.5, 1, 16.5, 5)]},  # and over the near one
        {"problem.leftovers": {"min_length": 5, "min_width": 20, "first_stage_only": True}},
        {"problem.leftovers.handling_area": 10, "plan.leftover_value": 9},
        {"problem.stock.0.value": 26.4, "plan.leftover_value": 20},
    ],
)
def test_a_true_plan_passes(changes):
    assert verdict(changes) == "valid"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"pattern.cuts.0.y2": 6}, "neither along"),
        ({"pattern.cuts.0.x2": 1}, "neither along"),
        ({"pattern.cuts.0.x2": 20}, "edge to edge"),
        ({"pattern.cuts.1.y2": 11}, "edge to edge"),
        ({"pattern.cuts": CUTS[::-1]}, "edge to edge"),
        ({"pattern.cuts": [CUTS[0], *CUTS]}, "edge to edge"),
        ({"pattern.cuts": [*CUTS, cut(1, 1, 2, 21, 2)]}, "edge to edge"),
        ({"pattern.cuts": [*CUTS, cut(2, 21, 1, 21, 5)]}, "edge to edge"),
        ({"problem.saw.trim": 0}, "edge to edge"),
        ({"pattern.cuts.1.stage": 1}, "of stage 2, not 1"),
        ({"problem.saw.first_cut": "along_width"}, "of stage 2, not 1"),
        ({"problem.saw.trimming": False}, "stops at stage 2"),
        ({"pattern.cuts": [*CUTS, cut(3, 10, 4.5, 16, 4.5)]}, "second trimming cut"),
        ({"pattern.cuts": [*CUTS, cut(3, 17, 3, 21, 3)]}, "frees 0"),
        ({"pattern.parts": [A, B, {**B, "y": 4, "width": 1}]}, "frees 2"),
        ({"pattern.cuts.0.y1": 5.0000001}, "six decimals"),
        ({"pattern.parts.0.x": math.nan}, "six decimals"),
    ],
)
def test_a_cut_that_the_saw_cannot_make_is_rejected(changes, cause):
    assert cause in verdict(changes)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"pattern.stock_id": "other"}, "no such stock"),
        ({"pattern.length": 23}, "sheet is 22 × 12"),
        ({"pattern.count": 0}, "at least 1"),
        ({"pattern.parts": []}, "yields no part"),
        ({"pattern.parts.0.part_id": "z"}, 'no part "z"'),
        ({"pattern.parts.0.x": 1.000001}, 'do not yield part "a"'),
        ({"pattern.parts": [A, A, B]}, 'do not yield part "a"'),
        ({"pattern.cuts": CUTS[:3]}, 'do not yield part "b"'),
        ({"problem.saw.kerf": 0, "problem.saw.stages": 3}, "edge to edge"),
        ({"problem.parts.0.length": 7}, "is 7 × 4, but is cut as 8 × 4"),
        ({"pattern.parts.1.rotated": False}, "is 2 × 6, but is cut as 6 × 2"),
        ({"problem.parts.1.can_rotate": False}, "may not rotate"),
        ({"problem.parts.0.material": "oak"}, "another material"),
    ],
)
def test_a_pattern_that_does_not_yield_its_parts_is_rejected(changes, cause):
    assert cause in verdict(changes)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"problem.leftovers": None}, "none are to be kept"),
        ({"problem.leftovers.max_per_sheet": 0}, "more leftovers"),
        ({"problem.leftovers.min_length": 21}, "too small"),
        ({"problem.leftovers": {"min_length": 6, "min_width": 6}}, "too small"),
        ({"pattern.leftovers.0.width": 4}, "do not yield the leftover"),
        ({"pattern.leftovers": [box(1, 1, 8, 4)]}, "do not yield the leftover"),
        ({"pattern.leftovers": [box(1, 6, 20, 5)] * 2}, "do not yield the leftover"),
        (
            {"pattern.leftovers": [box(17, 1, 4, 4)], "problem.leftovers.first_stage_only": True},
            "not a strip",
        ),
        ({"plan.leftover_value": 11}, "should be 10"),
        ({"plan.leftover_bound": 9}, "leftover_bound"),
    ],
)
def test_a_false_leftover_is_rejected(changes, cause):
    assert cause in verdict(changes)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"pattern.count": 1}, "2 are ordered, but 1 are cut"),
        ({"pattern.count": 3}, "2 are ordered, but 3 are cut"),
        ({"problem.stock.0.quantity": 1}, "has only 1"),
        ({"plan.status": "partial"}, "partial just when"),
        ({**SHORTAGE, "plan.status": "feasible"}, "partial just when"),
        ({**SHORTAGE, "problem.stock.0.quantity": 3}, "is spare"),
        ({**SHORTAGE, "problem.stock.0.quantity": None}, "is spare"),
        ({**SHORTAGE, "plan.unplaced": [MISSING, MISSING]}, "twice"),
        ({**SHORTAGE, "plan.unplaced": [{**MISSING, "quantity": 2}]}, "2 unplaced"),
        ({**SHORTAGE, "plan.unplaced": [{**MISSING, "part_id": "z"}]}, 'no part "z"'),
        ({**SHORTAGE, "plan.unplaced": [{**MISSING, "reason": ""}]}, "a reason"),
    ],
)
def test_wrong_quantities_are_rejected(changes, cause):
    assert cause in verdict(changes)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"plan.objective": 26.39}, "sheets cost 26.4"),
        ({"problem.stock.0.cost": None}, "sheets cost 528"),
        ({"plan.bound": 27}, "beats its own bound"),
        ({"plan.bound": math.nan}, "beats its own bound"),
        ({"plan.bound": None, "plan.gap": None}, "needs both"),
        ({"plan.gap": 0.4}, "should be 0.5"),
        ({"plan.status": "optimal"}, "is not met"),
        ({"plan.bound": 26.4, "plan.gap": 0}, "bound is met"),
    ],
)
def test_a_false_claim_is_rejected(changes, cause):
    assert cause in verdict(changes)


def test_a_material_is_checked_against_its_own_saw():
    oak = {f"problem.{row}.material": "oak" for row in ("parts.0", "parts.1", "stock.0")}
    saw = {"kerf": 1, "trim": 1, "stages": 2, "trimming": False}
    assert verdict(oak) == "valid"
    assert "stops at stage 2" in verdict({**oak, "problem.materials": {"oak": {"saw": saw}}})


def test_a_rejection_names_the_pattern():
    second = {**shelf_pattern(), "cuts": []}
    assert verdict({"plan.patterns": [shelf_pattern(), second]}).startswith(
        'patterns[1], on "plate"'
    )
