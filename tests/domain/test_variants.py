"""What admission and the checker make of knapsacks and rolls."""

import pytest

from app.domain.checking.admission import admit
from app.domain.errors import Refused
from tests.domain.orders import order, part, sheet
from tests.domain.shelves import box, cut
from tests.domain.test_check import MISSING, verdict

# The plan of `shelves` cuts two each of a and b, with areas of 32 and 12.
KNAPSACK = {
    "problem.variant": "knapsack",
    "problem.stock.0.quantity": 2,
    "plan.objective": 88,
    "plan.bound": 176,
}
# Two sections of 8, each with a and b across the roll.
ROLL = {
    "problem.variant": "strip_packing",
    "problem.stock.0.length": None,
    "pattern.length": 8,
    "pattern.parts": [
        box(0, 1, 8, 4, part_id="a", rotated=False),
        box(0, 6, 6, 2, part_id="b", rotated=True),
    ],
    "pattern.cuts": [cut(2, 0, 5, 8, 5), cut(2, 0, 8, 8, 8), cut(3, 6, 6, 6, 8)],
    "pattern.leftovers": [],
    "plan.leftover_value": 0,
    "plan.objective": 18,
    "plan.bound": 9,
}


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({}, "valid"),
        ({"problem.parts.0.quantity": None, "problem.parts.1.quantity": 9}, "valid"),
        ({"problem.parts.0.value": 8, "plan.objective": 40, "plan.bound": 80}, "valid"),
        ({"problem.parts.0.value": 8}, "parts are worth 40"),
        ({"problem.parts.0.quantity": 1}, "of at most 1"),
        ({"problem.stock.0.quantity": None}, "has only 1"),
        ({"plan.bound": 44}, "beats its own bound"),
        ({"plan.unplaced": [MISSING]}, "owes no part"),
    ],
)
def test_the_checker_on_a_knapsack(changes, said):
    assert said in verdict(KNAPSACK | changes)


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({}, "valid"),
        ({"problem.stock.0.length": 8, "problem.stock.0.quantity": 1}, "valid"),
        ({"problem.stock.0.length": 7}, "The sheet is 7 × 12"),
        ({"plan.objective": 16}, "sections use 18"),
        ({"problem.saw.stages": 1}, "second trimming cut"),
        ({"pattern.leftovers": [box(0, 9, 8, 2)]}, "none are to be kept"),
        ({"problem.parts.0.quantity": 3}, "3 are ordered"),
    ],
)
def test_the_checker_on_a_roll(changes, said):
    assert said in verdict(ROLL | changes)


def refused_fields(problem):
    try:
        admit(problem)
    except Refused as refusal:
        return [fault.field for fault in refusal.faults]
    return []


@pytest.mark.parametrize(
    ("variant", "parts", "stock", "saw", "fields"),
    [
        ("knapsack", [part(1, 1, None, value=3), part(99, 99)], [sheet(9, 9)], {}, []),
        ("knapsack", [part(1, 1)], [sheet(None, 9)], {}, [("stock", 0, "length")]),
        ("strip_packing", [part(9999, 7)], [sheet(None, 9)], {"trim": 1}, []),
        ("strip_packing", [part(9, 7)], [sheet(9, 9)], {"trim": 1}, []),
        ("strip_packing", [part(10, 7)], [sheet(9, 9)], {}, [("parts", 0)]),
        ("strip_packing", [part(1, 8)], [sheet(None, 9)], {"trim": 1}, [("parts", 0)]),
        ("strip_packing", [part(1, 1)], [sheet(None, 9), sheet(None, 8)], {}, [("stock", 1)]),
        (
            "strip_packing",
            [part(1, 1)],
            [sheet(None, 9)],
            {"first_cut": "along_length"},
            [("saw", "first_cut")],
        ),
    ],
)
def test_admission(variant, parts, stock, saw, fields):
    assert refused_fields(order(parts, stock, variant=variant, saw=saw)) == fields
