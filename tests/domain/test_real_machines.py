"""What the checker and the admission say of limits, defects, stacks and listed stock."""

import pytest
from pydantic import ValidationError

from app.domain.checking.admission import admit
from app.domain.checking.check import check_plan
from app.domain.cutting.plan import Plan
from app.domain.cutting.problem import Problem, Saw
from app.domain.cutting.summary import summarise
from app.domain.errors import InvalidPlan, Refused

PLATE = {"id": "plate", "length": 100, "width": 60, "cost": 1}
A, B = {"id": "a", "length": 30, "width": 20}, {"id": "b", "length": 58, "width": 20}
ON_A_CUT = {"x": 50, "y": 21, "length": 1, "width": 1}
KEEP = {"min_length": 30, "min_width": 30}


def box(x, y, length, width):
    return {"x": x, "y": y, "length": length, "width": width}


def verdict(saw=(), sheets=1, **fields):
    """On a strip 20 wide that holds a, then b, then waste 8 long. The kerf is 2."""
    saw = {"kerf": 2} | dict(saw)
    problem = Problem(**{"parts": [A, B], "stock": [PLATE], "saw": saw} | fields)
    cuts = [(1, 0, 20, 100, 20), (2, 30, 0, 30, 20), (2, 90, 0, 90, 20)]
    pattern = {"stock_id": "plate", "count": sheets, "length": 100, "width": 60} | {
        "parts": [
            box(32, 0, 58, 20) | {"part_id": "b", "rotated": False},
            box(0, 0, 30, 20) | {"part_id": "a", "rotated": False},
        ],
        "cuts": [dict(zip(["stage", "x1", "y1", "x2", "y2"], cut, strict=True)) for cut in cuts],
        "leftovers": [box(0, 22, 100, 38)] * bool(problem.leftovers),
    }
    figures = {"status": "optimal", "objective": sheets, "bound": sheets, "gap": 0}
    figures["leftover_value"] = sheets * bool(problem.leftovers) * 38 / 60
    try:
        check_plan(problem, Plan(**figures, patterns=[pattern], summary=summarise(problem, [], 0)))
    except InvalidPlan as fault:
        return str(fault)
    return "valid"


@pytest.mark.parametrize(
    ("field", "just_met", "just_broken"),
    [("min_strip", 20, 21), ("max_strip", 20, 19), ("min_cross", 30, 31), ("min_waste", 8, 9)],
)
def test_each_limit_holds_up_to_its_size(field, just_met, just_broken):
    assert verdict({field: just_met}) == "valid"
    assert f"{field} of {just_broken}" in verdict({field: just_broken})


def test_a_defect_may_touch_a_part_and_lie_in_a_leftover():
    clear = [box(30, 0, 2, 5), box(50, 40, 5, 5), ON_A_CUT]
    assert verdict(stock=[PLATE | {"defects": clear}], leftovers=KEEP) == "valid"
    assert 'Part "a"' in verdict(stock=[PLATE | {"defects": [box(29, 0, 2, 5)]}])


def test_the_kerf_counts_when_cuts_must_avoid_defects():
    saw = {"cut_through_defects": False}
    assert "crosses the defect" in verdict(saw, stock=[PLATE | {"defects": [ON_A_CUT]}])
    assert verdict(saw, stock=[PLATE | {"defects": [ON_A_CUT | {"y": 22}]}]) == "valid"


def test_a_stack_goes_by_the_cuts_and_over_all_sheets_of_a_pattern():
    a, b = A | {"stack": "rack"}, B | {"stack": "rack"}
    assert verdict(parts=[a, b]) == "valid"
    assert '"b" comes off after "a"' in verdict(parts=[b, a])
    assert "comes off after" in verdict(sheets=2, parts=[a | {"quantity": 2}, b | {"quantity": 2}])


def test_no_listed_sheet_is_passed_over():
    top = PLATE | {"id": "top", "quantity": 1}
    assert '"top" is due' in verdict(stock=[top, PLATE], stock_order="listed")
    assert verdict(stock=[top | {"quantity": 0}, PLATE], stock_order="listed") == "valid"


def test_a_repeated_pattern_is_not_the_last_sheet():
    rules, twice = KEEP | {"last_sheet_only": True}, [A | {"quantity": 2}, B | {"quantity": 2}]
    assert verdict(leftovers=rules) == "valid"
    assert "not the last" in verdict(sheets=2, parts=twice, leftovers=rules)


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"parts": [A | {"width": 55}], "saw": {"min_waste": 10}}, ["(`min_waste`) of 10"]),
        ({"saw": {"max_strip": 15, "min_waste": 1}}, ["with a widest strip (`max_strip`) of 15."]),
        ({"saw": {"min_strip": 40, "stages": 1}}, ["(`min_strip`) of 40"]),
        ({"saw": {"min_cross": 40, "stages": 2}}, ["(`min_cross`) of 40"]),
        ({"saw": {"max_strip": 25, "first_cut": "along_width"}}, ["max_strip", "can_rotate"]),
        ({"stock": [PLATE | {"defects": [box(20, 15, 60, 30)]}]}, ['defects of "plate"']),
        ({"stock": [PLATE | {"defects": [box(99, 0, 2, 1)]}]}, ["reaches off its sheet"]),
        (
            {"stock": [PLATE | {"id": "bit", "length": 9}, PLATE], "stock_order": "listed"},
            ['"bit"', "stock_order"],
        ),
        ({"method": "column_generation", "saw": {"min_waste": 2}}, ["saw.min_waste"]),
        ({"method": "one_cut", "stock_order": "listed"}, ["one_cut", "stock_order"]),
        ({"variant": "knapsack", "parts": [A | {"stack": "s"}]}, ["stack", "knapsack"]),
        ({"variant": "strip_packing", "saw": {"min_strip": 5}}, ["min_strip", "strip_packing"]),
        (
            {"parts": [A | {"stack": "s"}, B], "matches": [{"id": "m", "layout": ["a", "b"]}]},
            ["stack", "matches"],
        ),
        (
            {"parts": [A, B | {"width": 15}], "matches": [{"id": "m", "layout": ["a", "b"]}]}
            | {"saw": {"min_waste": 8}},
            ['Match "m"', "(`min_waste`) of 8"],
        ),
        (
            {"parts": [A | {"stack": "s"}, B | {"stack": "s", "material": "oak"}]}
            | {"stock": [PLATE, PLATE | {"id": "oak", "material": "oak"}]},
            ["stack", "material"],
        ),
    ],
)
def test_what_cannot_be_cut_or_combined_is_refused_by_name(fields, words):
    with pytest.raises(Refused) as refusal:
        admit(Problem(**{"parts": [A], "stock": [PLATE]} | fields))
    assert [word for word in words if word not in str(refusal.value)] == []


def test_a_narrow_part_is_admitted_if_a_stage_is_left_to_free_it():
    admit(Problem(parts=[A], stock=[PLATE], saw={"min_strip": 40, "min_cross": 40}))


def test_limits_must_leave_room_and_zero_is_none():
    with pytest.raises(
        ValidationError, match=r"min_strip`\) of 200 is above .*max_strip`\) of 100"
    ):
        Saw(min_strip=200, max_strip=100)
    assert Saw(min_strip=0, max_strip=0) == Saw()
