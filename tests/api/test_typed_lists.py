"""What the planner's page asks the server, so that it need not work it out."""

import re

import pytest

from app.api.schemas.measure import Measure
from app.domain.cutting.problem import Problem
from app.domain.inventory.material import DEFAULT_CUT_COST_AREA
from tests.api.client import client
from tests.deployment import ROOT, small_order

BANDS = {"length_1": {"name": "ABS", "thickness": 2}, "width_2": {"name": "ABS", "thickness": 0.5}}
DOOR = {"length": 700, "width": 400, "banding": BANDS}
BOARD = {"id": "board", "length": 1000, "width": 500}


@pytest.fixture
def http(sqlite):
    with client(sqlite, max_stock_rows=2) as http:
        yield http


def preview(http, **changes):
    return http.post("/v1/problems/preview", json={"parts": [DOOR], "stock": [BOARD]} | changes)


def test_bands_come_off_finished_sizes_and_the_problem_is_a_job(http):
    lines = [DOOR, DOOR | {"sizes": "cut", "can_rotate": False, "name": "Back"}]
    problem = preview(http, parts=lines, rotate=True).json()["problem"]
    parts = [(p["name"], p["length"], p["width"], p["can_rotate"]) for p in problem["parts"]]
    assert parts == [("Part 1", 699.5, 398, True), ("Back", 700, 400, False)]
    assert http.post("/v1/jobs", json={"problem": problem}).status_code == 202


def test_the_handling_area_is_a_materials_and_not_a_bare_problems(http):
    rules = {"min_length": 400, "min_width": 150}
    material = http.put("/v1/materials/oak", json={"leftovers": rules}).json()
    typed = preview(http, leftovers=rules).json()["problem"]
    assert typed["leftovers"] == material["leftovers"]
    assert typed["leftovers"]["handling_area"] == 54_000
    assert Problem(**small_order(leftovers=rules)).leftovers.handling_area == 0


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"parts": [DOOR | {"width": 2}]}, "parts[0]", "nothing is left to cut"),
        ({"leftovers": {"min_length": 400}}, "leftovers.min_width", "required"),
        ({"stock": [BOARD] * 3}, "stock", "OFFCUT_MAX_STOCK_ROWS"),
    ],
)
def test_a_fault_names_its_field(http, changes, field, cause):
    (error,) = preview(http, **changes).json()["errors"]
    assert error["field"] == field and cause in error["cause"]


@pytest.mark.parametrize(
    ("changes", "name", "dimension"),
    [
        ({}, "cost", "money"),
        ({"stock": [BOARD]}, "stock", "area"),
        ({"stock": [BOARD | {"cost": 500_000}]}, "stock charged", "area"),
        ({"goal": {"minimise": "cut_length"}}, "cut length", "length"),
        ({"goal": {"minimise": "waste"}}, "waste", "area"),
        ({"variant": "knapsack"}, "cut", "area"),
        ({"variant": "strip_packing"}, "roll used", "length"),
    ],
)
def test_the_measure_says_what_the_objective_is(changes, name, dimension):
    measure = Measure.of(Problem(**small_order(**changes)))
    assert (measure.name, measure.dimension) == (name, dimension)


def test_the_page_declares_just_the_terms_that_it_is_sent(http):
    declared = re.findall(r"@property {.*} (\w+)", (ROOT / "app/web/lib/terms.js").read_text())
    terms = http.get("/web/terms.json").json()
    assert declared == list(terms)
    assert terms["band_sides"]["rotated"]["length_1"] == "right"


def test_a_typed_list_takes_extras_allowances_and_matches(http):
    lines = [DOOR | {"id": "door", "quantity": 2}, DOOR | {"extra": 2, "value": 3, "premill": 0}]
    matches = [{"id": "pair", "layout": [["door", "door"]]}]
    problem = preview(http, parts=lines, matches=matches, premill=1).json()["problem"]
    parts = [(p["length"], p["width"], p["premill"], p["extra"]) for p in problem["parts"]]
    assert parts == [(700.5, 399, 1, 0), (699.5, 398, 0, 2)]
    assert problem["matches"] == [{"id": "pair", "layout": [["1", "1"]], "quantity": 1}]
    (error,) = preview(http, matches=matches).json()["errors"]
    assert error["field"] == "matches[0].layout" and '"door"' in error["cause"]


def test_a_cut_is_worth_what_it_is_for_a_new_material(http):
    def cut_cost(**saw):
        reply = preview(http, stock=[BOARD | {"cost": 50}], saw=saw)  # 100 for a square metre
        return reply.json()["problem"]["saw"]["cut_cost"]

    assert cut_cost() == pytest.approx(100 * DEFAULT_CUT_COST_AREA)
    assert cut_cost(cut_cost=0) == 0
