import math

import pytest
from pydantic import ValidationError

from app.domain.checking.admission import MOST_FAULTS, admit, well_formed
from app.domain.errors import Refused
from tests.domain.orders import order, part, sheet

PLATE = sheet(2440, 1220)
SIDE = part(720, 560)
STRIPS = {"stages": 1, "trimming": False}


def faults(problem, gate=admit):
    with pytest.raises(Refused) as refusal:
        gate(problem)
    return refusal.value.faults


@pytest.mark.parametrize("size", [0, -1, math.inf, math.nan, 0.1234567, "720", True, 1e8])
def test_bad_sizes_are_refused_by_field(size):
    with pytest.raises(ValidationError) as refusal:
        order([part(size, 1)], [sheet(1, size)])
    fields = [error["loc"] for error in refusal.value.errors()]
    assert fields == [("parts", 0, "length"), ("stock", 0, "width")]


@pytest.mark.parametrize(
    ("parts", "fields", "field"),
    [
        ([part(1, 1, colour="red")], {}, ("parts", 0, "colour")),
        ([part(1, 1, -1)], {}, ("parts", 0, "quantity")),
        ([], {}, ("parts",)),
        ([SIDE], {"kerf": 4}, ("kerf",)),
        ([SIDE], {"saw": {"kerf": -1}}, ("saw", "kerf")),
        ([SIDE], {"saw": {"stages": 0}}, ("saw", "stages")),
    ],
)
def test_unknown_fields_and_values_out_of_range_are_refused(parts, fields, field):
    with pytest.raises(ValidationError) as refusal:
        order(parts, [PLATE], **fields)
    assert [error["loc"] for error in refusal.value.errors()] == [field]


@pytest.mark.parametrize(
    ("problem", "field", "cause"),
    [
        (order([SIDE, part(1, 1, id="a")], [PLATE]), ("parts", 1, "id"), "duplicate"),
        (order([SIDE], [PLATE, sheet(9, 9, id="A")]), ("stock", 1, "id"), "duplicate"),
        (order([part(1, 1, None)], [PLATE]), ("parts", 0, "quantity"), "only knapsack"),
        (order([part(1, 1, value=1)], [PLATE]), ("parts", 0, "value"), "only knapsack"),
        (order([part(1, 1, 0)], [PLATE]), ("parts", 0, "quantity"), "0 and no extra"),
        (order([SIDE], [PLATE, sheet(9, 9, cost=0)]), ("stock", 0, "cost"), "all stock or"),
        (order([SIDE], [PLATE, sheet(9, 8, trim=4)]), ("stock", 1, "trim"), "leaves nothing"),
        (
            order([SIDE], [PLATE, sheet(9, 9)], saw={"trim": {"left": 4, "right": 6}}),
            ("saw", "trim"),
            '4 left, 6 right leaves nothing of stock "B"',
        ),
        (
            order(
                [SIDE],
                [PLATE, sheet(9, 9, material="oak")],
                materials={"oak": {"saw": {"trim": 5}}},
            ),
            ("materials", "oak", "saw", "trim"),
            "leaves nothing",
        ),
    ],
)
@pytest.mark.parametrize("gate", [admit, well_formed])
def test_a_malformed_problem_is_refused(gate, problem, field, cause):
    [fault] = faults(problem, gate)
    assert fault.field == field
    assert cause in fault.cause


@pytest.mark.parametrize(
    ("problem", "field", "cause"),
    [
        (order([SIDE], []), ("stock",), "no stock"),
        (order([part(1, 1, material="oak")] * 2, [PLATE]), ("parts", 0, "material"), '"oak"'),
        (order([SIDE], [sheet(999, 999, material="oak")]), ("parts", 0, "material"), "no material"),
        (order([SIDE, part(2440.000001, 9)], [PLATE]), ("parts", 1), "too large"),
        (order([part(9, 9)], [sheet(10, 8), sheet(8, 10)]), ("parts", 0), "too large"),
        (order([part(600, 2000)], [PLATE]), ("parts", 0), "if it could rotate"),
        (order([part(2440, 9)], [PLATE], saw={"trim": 10}), ("parts", 0), "leaves 2420 × 1200"),
        (order([SIDE], [PLATE], saw=STRIPS), ("parts", 0), "span the usable length or width"),
        (
            order([part(2440, 9)], [PLATE], saw={**STRIPS, "first_cut": "along_width"}),
            ("parts", 0),
            "span the usable width",
        ),
        (order([part(1220, 9)], [PLATE], saw=STRIPS), ("parts", 0), "if it could rotate"),
    ],
)
def test_a_part_without_a_sheet_is_refused_but_well_formed(problem, field, cause):
    well_formed(problem)
    [fault] = faults(problem)
    assert fault.field == field
    assert cause in fault.cause


@pytest.mark.parametrize(
    "fitting",
    [
        order([part(2420, 1200)], [PLATE], saw={"trim": 10, "kerf": 4}),
        order([part(2440, 1220)], [sheet(2440, 1220, trim=0)], saw={"trim": 10}),
        order([part(600, 2000, can_rotate=True)], [PLATE]),
        order([part(0.1, 0.1)], [sheet(0.3, 0.3)], saw={"trim": 0.1}),
        order([part(2420, 9), part(9, 1200)], [PLATE], saw={**STRIPS, "trim": 10}),
        order([SIDE], [sheet(2440, 1220, quantity=0)]),
    ],
)
def test_exact_fits_and_empty_stock_are_admitted(fitting):
    assert admit(fitting) is None


def test_all_faults_are_reported_at_once():
    problem = order([SIDE, part(9999, 1, id="a")], [PLATE, sheet(9, 9, cost=1)])
    fields = [fault.field for fault in faults(problem)]
    assert fields == [("parts", 1, "id"), ("stock", 0, "cost"), ("parts", 1)]


def test_a_long_list_of_faults_is_cut_short():
    found = faults(order([part(9999, 1)] * (MOST_FAULTS + 7), [PLATE]))
    assert len(found) == MOST_FAULTS + 1
    assert "not listed: 7" in found[-1].cause
