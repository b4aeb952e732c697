"""Books, extras and matches in the checker and at admission, on the plan of `shelves`."""

import pytest
from pydantic import ValidationError

from app.domain.cutting.plan import Pattern
from app.domain.cutting.problem import DEEPEST_MATCH, MOST_MATCHED, Match, Problem
from app.domain.cutting.summary import summarise
from tests.domain.orders import order, part, sheet
from tests.domain.shelves import box, cut, shelf_pattern, shelf_problem
from tests.domain.test_admission import faults
from tests.domain.test_check import verdict

PRICED = {"problem.saw.cycle_cost": 13.2, "plan.objective": 52.8, "plan.gap": 0.75}
EXTRA = {
    "problem.parts.0.quantity": 0,
    "problem.parts.0.extra": 2,
    "problem.parts.0.value": 1.5,
    "plan.surplus": [{"part_id": "a", "quantity": 2}],
    "plan.extra_value": 3,
}
# The block of a and b is 15 × 4. The saw has one stage, and one trimming cut frees the block.
MATCHED = {
    "problem.saw.stages": 1,
    "problem.parts.1": {"id": "b", "length": 6, "width": 2, "quantity": 2},
    "problem.matches": [{"id": "m", "layout": ["a", "b"], "quantity": 2}],
    "pattern.parts.1": box(10, 1, 6, 2, part_id="b", rotated=False),
    "pattern.matches": [{"match_id": "m", "x": 1, "y": 1}],
    "pattern.cuts.1": cut(2, 16, 1, 16, 5),
    "pattern.cuts.2": cut(2, 9, 1, 9, 5),
}
UNFREED = {"pattern.cuts.1": cut(2, 9, 1, 9, 5), "pattern.cuts.2": cut(2, 16, 1, 16, 5)}


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        (PRICED, "valid"),
        (PRICED | {"problem.saw.book": 2}, "cycles cost 39.6"),
        ({"problem.saw.cycle_cost": 1}, "cycles cost 28.4"),
        ({"problem.saw.cut_cost": 1}, "valid"),
        (EXTRA, "valid"),
        (EXTRA | {"problem.parts.0.extra": 1}, "its extra is 1"),
        (EXTRA | {"plan.extra_value": 1.5}, "should be 3"),
        (EXTRA | {"plan.surplus": [], "plan.extra_value": 0}, '"a"'),
        (MATCHED, "valid"),
        (MATCHED | {"problem.saw.trimming": False}, "stops at stage 1"),
        (MATCHED | UNFREED | {"problem.saw.stages": 3}, "never a piece of its own"),
        (MATCHED | {"problem.matches": [{"id": "m", "layout": ["b", "a"]}]}, 'lacks "b"'),
        (MATCHED | {"problem.matches": [{"id": "m", "layout": ["a", "b"]}]}, '"m"'),
        (MATCHED | {"problem.matches": None}, 'no match "m"'),
        (MATCHED | {"pattern.matches": [], "problem.saw.stages": 3}, "outside the block"),
    ],
)
def test_the_checker_judges_the_saws_work(changes, cause):
    said = verdict(changes)
    assert cause in said
    assert (said == "valid") == (cause == "valid")


@pytest.mark.parametrize(("book", "cycles"), [(None, 7), (1, 7), (3, 3), (7, 1)])
def test_fence_settings_count_once_a_cycle_and_cuts_once_a_sheet(book, cycles):
    problem = shelf_problem()
    problem["saw"]["book"] = book
    summary = summarise(Problem(**problem), [Pattern(**shelf_pattern() | {"count": 7})], 0)
    assert (summary.cycles, summary.fence_settings, summary.cuts) == (cycles, 4 * cycles, 28)


def fronts(layout, quantity=1, door=None, **fields):
    parts = [part(700, 400, 2, id="door", **door or {}), part(150, 800, 1, id="drawer")]
    stock = [sheet(1200, 1000), *([sheet(1200, 1000, id="B", **door)] if door else [])]
    matches = [{"id": "m", "layout": layout, "quantity": quantity}]
    return order(parts, stock, matches=matches, **fields)


@pytest.mark.parametrize(
    ("problem", "field", "cause"),
    [
        (fronts(["door", "flap"]), ("matches", 0, "layout"), 'names "flap"'),
        (fronts(["door"]), ("matches", 0, "layout"), "only one part"),
        (fronts(["door", "drawer"], door={"material": "oak"}), ("matches", 0, "layout"), "mixes"),
        (fronts(["door", "drawer"], 2), ("matches", 0), 'need 2 of part "drawer"'),
        (fronts(["door", "door"]), ("matches", 0), "1400 × 400"),
        (fronts(["door", "drawer"], variant="knapsack"), ("matches",), "Only cutting_stock"),
        (fronts(["door", "drawer"], saw={"cycle_cost": 5}), ("saw", "cycle_cost"), "no costs"),
        (order([part(1, 1, 0)], [sheet(9, 9)]), ("parts", 0, "quantity"), "no extra"),
    ],
)
def test_bad_saw_work_is_refused_with_its_cause(problem, field, cause):
    [fault] = faults(problem)
    assert fault.field == field
    assert cause in fault.cause


def nested(depth):
    return ["a", nested(depth - 1)] if depth else "a"


@pytest.mark.parametrize(
    ("layout", "cause"),
    [
        (["a", []], "empty"),
        (["a", 7], "only ids"),
        (nested(DEEPEST_MATCH + 1), "deep"),
        (["a"] * (MOST_MATCHED + 1), "at most"),
    ],
)
def test_a_malformed_layout_is_refused(layout, cause):
    with pytest.raises(ValidationError, match=cause):
        Match(id="m", layout=layout)
