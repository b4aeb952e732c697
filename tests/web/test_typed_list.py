"""What is typed beside a list stays, its sizes are questioned, and its plan brings it back."""

import re

import pytest
from playwright.sync_api import expect

from tests.deployment import WAIT
from tests.markers import slow_after
from tests.web.planner import (
    cell,
    confirm,
    fill_in,
    needs_chromium,
    paste,
    plan_the_cuts,
    press,
    type_rows,
    visit,
)

pytestmark = needs_chromium

SHOP = {"length": "2540", "width": "1270", "cost": "61.5", "kerf": "3.175", "trim": "12.7"}
IN_CM = ["254", "127", "61.5", "0.3175", "1.27"]
IN_INCHES = ["100", "50", "61.5", "1/8", "1/2"]


def field(page, key, plate=0):
    name = f"saw.{key}" if key in ("kerf", "trim") else f"stock[{plate}].{key}"
    return page.locator(f'.side [name="{name}"]')


def type_stock(page, plate=0, **values):
    for key, value in values.items():
        field(page, key, plate).fill(value)


def expect_stock(page, values, plate=0):
    for key, value in zip(SHOP, values, strict=False):
        expect(field(page, key, plate)).to_have_value(value)


def problem_of(shop, plan_id):
    return shop.http.get(f"/v1/plans/{plan_id}/problem").json()


@pytest.mark.slow
def test_a_renamed_material_keeps_its_plate(page):
    type_rows(page, ["Side", 720, 560, 2, "Oak"], ["Back", 700, 500, 1, "MDF"])
    type_stock(page, **SHOP)
    type_stock(page, 1, length="3050", width="1220", cost="20")
    cell(page, "Material", 1).select_text()
    page.keyboard.press("Delete")
    page.keyboard.type("MDF veneered")  # by way of no name, and of the other row's
    expect(page.locator(".side .code")).to_have_text(["MDF veneered", "MDF"])
    expect_stock(page, SHOP.values())
    expect_stock(page, ["3050", "1220", "20"], 1)
    press(page, "Undo")
    expect(page.locator(".side .code")).to_have_text(["Oak", "MDF"])
    expect_stock(page, SHOP.values())
    cell(page, "Material", 1).fill("mdf")
    expect_stock(page, ["3050", "1220", "20"])


@pytest.mark.slow
def test_keeping_the_numbers_converts_the_plate_the_saw_and_the_bands(page):
    type_rows(page, ["Side", 72, 56])
    type_stock(page, **SHOP)
    press(page, "Bands, row 1: none")
    fill_in(page, **{"Length 1: band": "ABS", "Length 1: thickness": "2"})
    confirm(page, "Set the bands")
    page.get_by_label("Sizes in").select_option("cm")
    confirm(page, "Keep the numbers")
    expect_stock(page, IN_CM)
    expect(page.locator(".grid .cut").first).to_have_text("72 × 55.8")
    press(page, "Undo")
    expect_stock(page, SHOP.values())


@pytest.mark.slow
def test_a_plate_that_was_typed_in_the_new_unit_keeps_its_numbers(page):
    type_stock(page, length="96", width="48", cost="70", kerf="3/32")
    page.get_by_label("Sizes in").select_option("in")
    expect_stock(page, ["96", "48", "70", "3/32", "1/4"])


@pytest.mark.slow
def test_a_paste_in_another_unit_keeps_the_plate_and_joins_the_list(page):
    type_stock(page, **SHOP)
    paste(page, "Name\tLength (in)\tWidth (in)\tMaterial\nSide\t34.5\t23.25\tPly")
    expect_stock(page, IN_INCHES)
    paste(page, "Name\tLength (cm)\tWidth (cm)\tMaterial\nTop\t63.5\t50.8\tPly")
    expect(cell(page, "Length", 2)).to_have_value("25")
    expect(cell(page, "Length", 1)).to_have_value("34 1/2")
    expect_stock(page, IN_INCHES)


@pytest.mark.slow
def test_a_list_in_cm_is_converted_into_one_in_mm(page):
    type_rows(page, ["Side", 720, 560])
    paste(page, "Name\tLength (cm)\tWidth (cm)\tBand L1\nTop\t63.5\t50.8\tABS 2 mm")
    expect(page.locator(".grid .cut").nth(1)).to_have_text("635 × 506")
    expect(page.get_by_label("Sizes in")).to_have_value("mm")


@pytest.mark.slow
def test_a_double_click_removes_one_row_and_one_block(page):
    type_rows(page, *([name, 600, 400, 2] for name in "ABCD"))
    page.get_by_role("button", name="Remove row 1").dblclick()
    expect(page.locator(".totals")).to_have_text("6 parts in 3 rows")
    for _ in range(2):
        press(page, "Match fronts…")
        page.get_by_label("Front 1").select_option("0")
        page.get_by_label("Front 2").select_option("1")
        confirm(page, "Set the block")
    page.get_by_role("button", name="Remove Fronts", exact=True).dblclick()
    expect(page.locator(".matches strong")).to_have_text(["Fronts 2"])
    page.get_by_role("button", name="Undo").dblclick()  # the same button takes both
    expect(page.locator(".matches strong")).to_have_text(["Fronts"])


@pytest.mark.slow
def test_spellings_of_a_material_share_a_sheet(page, shop):
    names = ["weiss  18", "Weiß 18", "Weiß 18", " WEISS 18."]
    type_rows(page, *(["Shelf", 600, 400, 1, name] for name in names))
    expect(page.locator(".side .code")).to_have_text(["Weiß 18"])
    plan = shop.http.get(f"/v1/plans/{plan_the_cuts(page)}").json()
    assert plan["summary"]["sheets"] == 1


def test_feet_and_fractions_are_read_and_stay_fractions(page):
    page.get_by_label("Sizes in").select_option("in")
    type_rows(page, ["Side 1.5", "2' 10 1/2\"", "7' 1/8\""])
    expect(page.locator(".grid .cut").first).to_have_text("34 1/2 × 84 1/8")
    press(page, "Plan the cuts")
    fault = page.locator(".grid .fault")
    expect(fault).to_contain_text('"Side 1.5" (34 1/2 × 84 1/8) fits no sheet')
    expect(fault).to_contain_text("Let it turn if")
    for _ in range(2):
        page.get_by_role("button", name="More, row 1").click()
        oversize = page.get_by_label("Oversize on each edge")
        if not oversize.input_value():
            oversize.fill("0.0625")
            confirm(page, "Set them")
    expect(oversize).to_have_value("1/16")


@pytest.mark.parametrize(
    ("name", "value", "says"),
    slow_after(
        1,
        [
            ("saw.max_strip", "100", "widest strip"),
            ("saw.cycle_cost", "2", "cost of a cycle"),
            ("saw.trim", "2000", "leaves nothing"),
            ("stock[0].cost", "50", '"MDF" has no'),
            ("saw.book", "2.5", "whole number"),
            ("leftovers.min_width", "", "a number"),
        ],
    ),
)
def test_a_refusal_has_the_words_of_the_screen(page, name, value, says):
    type_rows(page, ["Side", 720, 560, 1, "Oak"], ["Back", 700, 500, 1, "MDF"])
    for summary in page.locator(".side summary").all():
        summary.click()
    page.locator(f'[name="{name}"]').fill(value)
    press(page, "Plan the cuts")
    expect(page.locator(".fault").first).to_contain_text(says)
    said = " ".join(page.locator(".fault, .trouble").all_inner_texts())
    assert not re.search(r"[_`\[]|null", said)


def test_a_kitchen_in_the_wrong_unit_is_offered_the_right_one(page):
    type_rows(page, ["Side", 34.5, 23.25, 2], ["Door", 30, 17.875, 2], ["Shelf", 22.5, 22, 1])
    press(page, "Plan the cuts")
    confirm(page, "They are in inches")
    expect(page.get_by_label("Sizes in")).to_have_value("in")
    expect(cell(page, "Length", 1)).to_have_value("34.5")
    expect_stock(page, ["96", "48", "", "1/8"])


@pytest.mark.slow
def test_one_odd_row_or_plate_is_mended_and_a_doubt_is_asked_once(page):
    type_rows(page, ["Side", 720, 560, 2], ["Door", 1.2, 0.6, 1], ["Strip", 720, 5, 560])
    type_stock(page, length="2.8", width="2.07")
    press(page, "Plan the cuts")
    confirm(page, "They are in metres")
    expect(cell(page, "Length", 2)).to_have_value("1200")
    expect(cell(page, "Length", 1)).to_have_value("720")
    press(page, "Plan the cuts")
    expect(page.get_by_role("dialog")).to_contain_text("560")
    press(page, "They are right as typed")
    expect(page.get_by_role("dialog")).to_contain_text("2.8 × 2.07")
    confirm(page, "They are in metres")
    expect_stock(page, ["2800", "2070"])
    plan_the_cuts(page)


def test_a_named_list_is_found_and_copied_back_whole(page, shop):
    page.get_by_label("Order", exact=True).fill("Küche Süd")
    rows = [["Door", 716, 396, 2, "Oak"], ["Drawer", 140, 396, 1, "Oak"]]
    type_rows(page, *rows, ["Back", 700, 500, 1, "MDF"])
    type_stock(page, **SHOP)
    type_stock(page, 1, length="3050", cost="20")
    page.get_by_label("Stages").select_option("2")
    cell(page, "May turn", 3).select_option("true")
    press(page, "Bands, row 1: none")
    fill_in(page, **{"Length 1: band": "ABS", "Length 1: thickness": "2"})
    confirm(page, "Set the bands")
    press(page, "More, row 3: none")
    fill_in(page, Extra_parts="2", Value_of="3", Stack="A", Oversize_on="1")
    confirm(page, "Set them")
    press(page, "Match fronts…")
    page.get_by_label("Front 1").select_option("1")
    page.get_by_label("Front 2").select_option("0")
    confirm(page, "Set the block")
    first = plan_the_cuts(page)

    visit(page, "Cut list")
    press(page, "New list")
    confirm(page, "Put it away")
    page.get_by_label("Sizes in").select_option("in")
    expect(field(page, "kerf")).to_have_value("1/8")
    type_stock(page, kerf="1/4")
    type_rows(page, ["Unsaved", 20, 10])
    visit(page, "Plans")
    page.get_by_label("Search the plans").fill("küche")
    page.keyboard.press("Enter")
    expect(page.locator("tbody tr")).to_have_count(1)
    page.get_by_role("link", name="Küche Süd").click()
    press(page, "Copy to the cut list")
    confirm(page, "Cancel")
    visit(page, "Cut list")
    expect(cell(page, "Name", 1)).to_have_value("Unsaved")
    page.go_back()
    press(page, "Copy to the cut list")
    confirm(page, "Put it away")
    expect(page.get_by_label("Order", exact=True)).to_have_value("Küche Süd (copy)")
    expect(cell(page, "Width", 1)).to_have_value("396")
    expect(page.locator('[name="saw.cut_cost"]')).to_have_value("")
    assert problem_of(shop, plan_the_cuts(page)) == problem_of(shop, first)


@pytest.mark.slow
def test_a_copy_says_what_a_list_cannot_hold(page, shop):
    problem = {
        "variant": "knapsack",
        "parts": [{"id": "tile", "length": 600, "width": 500, "quantity": None, "value": 2}],
        "stock": [
            {"id": key, "length": size, "width": 500} for key, size in {"a": 900, "b": 700}.items()
        ],
        "saw": {"stages": 5, "trim": {"left": 7}},
        "time_limit": 0.3,
    }
    job = shop.http.post("/v1/jobs", json={"problem": problem}, headers=WAIT).json()
    page.goto(f"/#/plans/{job['plan_id']}")
    press(page, "Copy to the cut list")
    expect(page.get_by_role("dialog").get_by_role("listitem")).to_have_count(3)
    confirm(page, "Copy the rest")
    expect(cell(page, "Name", 1)).to_have_value("tile")
    expect_stock(page, ["900", "500", "", "0", "7"])
    expect(page.get_by_label("Stages")).to_have_value("5")


@pytest.mark.parametrize("width", slow_after(1, [390, 768, 1100]))
def test_names_can_be_read_on_a_small_screen(page, width):
    page.set_viewport_size({"width": width, "height": 800})
    assert cell(page, "Name", 1).bounding_box()["width"] >= 120
