"""The grid holds what was written, and no order is lost to the next."""

import pytest
from playwright.sync_api import expect

from tests.api.shop import Shop
from tests.web.planner import (
    cell,
    confirm,
    fill_in,
    needs_chromium,
    paste,
    plan_the_cuts,
    press,
    save,
    type_rows,
    visit,
)

pytestmark = needs_chromium

BANDED = "Band L1\tBand L2\tBand W1\tBand W2\nDoor\t716\t596\tB2" + "\tABS 2 mm" * 4


@pytest.fixture
def oak(shop):
    oak = Shop(shop.http)
    oak.plate()
    return oak


@pytest.fixture
def page(oak, page):
    """In this order, so that the page finds the material when it opens."""
    expect(cell(page, "Name", 1)).to_be_visible()
    return page


def cut_size(page, row):
    return page.locator(".grid .cut").nth(row - 1)


def test_a_pasted_door_finishes_at_the_width_typed_over_it(page, oak):
    paste(page, f"Name\tLength\tWidth\tCabinet\t{BANDED}")
    expect(cell(page, "Width", 1)).to_have_value("596")
    expect(cut_size(page, 1)).to_have_text("712 × 592")
    cell(page, "Width", 1).fill("496")
    expect(cut_size(page, 1)).to_have_text("712 × 492")
    for column, text in [("Name", "Shelf"), ("Length", '22 1/2"'), ("Width", "300½")]:
        cell(page, column, 2).fill(text)
    press(page, "Bands, row 2: none")
    press(page, "All edges: ABS 2 mm")
    confirm(page, "Set the bands")
    expect(cut_size(page, 2)).to_have_text("567.5 × 296.5")
    save(page)
    door, shelf = oak.all("orders")[0]["parts"]
    assert (door["width"], door["cut_width"], door["fields"]) == (496, 492, {"Cabinet": "B2"})
    assert (shelf["length"], shelf["cut_length"]) == (571.5, 567.5)

    visit(page, "Cut list")
    paste(page, f"Name\tCut length\tCut width\tCabinet\t{BANDED}")
    expect(cut_size(page, 1)).to_have_text("716 × 596as written; finishes 720 × 600")


@pytest.mark.slow
def test_an_order_typed_over_the_last_one_leaves_it_whole(page, oak):
    page.get_by_label("Order", exact=True).fill("Attic")
    page.get_by_label("Customer").fill("Ström")
    page.get_by_label("Due").fill("2027-03-31")
    type_rows(page, ["Side", 600, 500, 1])
    plan_the_cuts(page)
    (attic,) = oak.all("orders", search="Attic")
    assert (attic["customer"], attic["due"]) == ("Ström", "2027-03-31")
    visit(page, "Cut list")
    page.get_by_label("Order", exact=True).fill("Bath")
    type_rows(page, ["Top", 400, 300, 2])
    press(page, "Plan the cuts")
    confirm(page, "Store a new order")
    expect(page.locator(".pattern").first).to_be_visible()
    assert oak.now(attic) == attic

    visit(page, "Cut list")
    cell(page, "Quantity", 1).fill("3")
    press(page, "Save as an order for later")
    confirm(page, "Replace that order")
    expect(page.get_by_role("row", name="Bath")).to_contain_text("0 of 3")
    expect(page.get_by_role("row", name="Attic")).to_contain_text("Ström")


def test_an_old_order_is_found_reopened_and_copied(page, oak):
    order = {"name": "Hall", "parts": [oak.sized(600, name="Plinth", quantity=2)]}
    order = oak.call("POST", "orders", order, 201)
    oak.order()
    oak.cut(oak.plan(order))
    visit(page, "Orders")
    page.get_by_label("Search the orders").fill("plinth")
    page.keyboard.press("Enter")
    expect(page.locator("tbody tr")).to_have_count(1)
    press(page, "Spoiled…")
    fill_in(page, Plinth="1")
    confirm(page, "Reopen them")
    expect(page.get_by_role("row", name="Hall")).to_contain_text("1 of 2")
    press(page, "Copy")
    save(page)
    found = oak.all("orders", search="Hall")
    assert [(o["name"], o["parts"][0]["open"]) for o in found] == [("Hall (copy)", 2), ("Hall", 1)]


def test_edits_and_changes_of_unit_are_undone(page):
    type_rows(page, ["Side", 2000, 600], ["Top", 800, 600])
    cell(page, "Width", 2).fill("")
    page.keyboard.type("555")
    page.keyboard.press("ControlOrMeta+Z")
    expect(cell(page, "Width", 2)).to_have_value("600")
    page.get_by_label("Find parts").fill("top")
    expect(page.locator(".grid tbody tr")).to_have_count(1)
    press(page, "Remove row 2")
    press(page, "Undo")
    expect(cell(page, "Name", 2)).to_have_value("Top")
    page.get_by_label("Find parts").fill("")

    unit = page.get_by_label("Sizes in")
    for chosen, answer, after, length in [
        ("in", "Cancel", "mm", "2000"),
        ("in", "Convert", "in", "78.740157"),
        ("mm", "Convert", "mm", "2000"),
        ("cm", "Keep the numbers", "cm", "2000"),
    ]:
        unit.select_option(chosen)
        confirm(page, answer)
        expect(unit).to_have_value(after)
        expect(cell(page, "Length", 1)).to_have_value(length)
    press(page, "Undo")
    expect(unit).to_have_value("mm")
    press(page, "Redo")
    expect(unit).to_have_value("cm")


def test_the_menu_fits_a_phone(page):
    page.set_viewport_size({"width": 390, "height": 800})
    for link in page.locator(".top a").all():
        expect(link).to_be_in_viewport(ratio=1)
