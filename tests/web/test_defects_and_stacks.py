"""Marking defects, setting the saw's limits and stacking parts, up to the plan's drawing."""

import pytest
from playwright.sync_api import expect

from tests.web.planner import (
    confirm,
    fill_in,
    needs_chromium,
    plan_the_cuts,
    press,
    type_rows,
    visit,
)

pytestmark = needs_chromium

STACK = "<b>A</b>"


def unfold(page, title):
    page.get_by_role("dialog").get_by_text(title, exact=True).click()


def drag(page, start, end):
    """Between shares of the piece's sides, from its top left corner."""
    piece = page.locator("svg.flawed rect")
    piece.scroll_into_view_if_needed()
    box = piece.bounding_box()
    for (across, down), then in (start, page.mouse.down), (end, page.mouse.up):
        page.mouse.move(box["x"] + across * box["width"], box["y"] + down * box["height"], steps=3)
        then()


def test_from_a_marked_defect_to_a_stacked_plan(page, shop):
    def stored(path):
        return shop.http.get(f"/v1/{path}").json()["items"][0]

    visit(page, "Plates")
    press(page, "New material")
    unfold(page, "The saw's limits")
    fill_in(page, Code="glass", Narrowest_waste="2 cm", In_stock="0")
    page.get_by_label("A cut may cross a defect").uncheck()
    confirm(page, "Save the material")
    press(page, "Settings")
    fill_in(page, Kerf="0")
    confirm(page, "Save")
    expect(page.locator("main")).to_contain_text("kerf 0 · narrowest waste 20")
    assert stored("materials")["saw"]["cut_through_defects"] is False

    visit(page, "Rack")
    press(page, "New leftover")
    for side, size in ("Length", "2000"), ("Width", "1000"):
        page.get_by_label(side, exact=True).fill(size)
    unfold(page, "Defects")
    drag(page, (0.2, 0.2), (0.3, 0.3))
    drag(page, (0.9, 0.1), (1.02, -0.02))
    press(page, "Remove defect 1")
    press(page, "Type a defect")
    for size in 1990, 50, 30, 40:
        page.keyboard.insert_text(str(size))
        page.keyboard.press("Tab")
    press(page, "Put it on the rack")
    typed = page.get_by_role("group", name="Defect 2")
    expect(typed).to_contain_text("reaches off its sheet")
    typed.get_by_label("From the left").fill("1900")
    confirm(page, "Put it on the rack")
    expect(page.locator(".piece")).to_contain_text("2 defects")
    corner, knot = stored("leftovers")["defects"]
    assert corner == pytest.approx({"x": 1800, "y": 900, "length": 200, "width": 100}, abs=10)
    assert (corner["x"] + corner["length"], corner["y"] + corner["width"]) == (2000, 1000)
    assert knot == {"x": 1900, "y": 50, "length": 30, "width": 40}

    visit(page, "Cut list")
    type_rows(page, ["Small", 500, 400, 1], ["Large", 900, 400, 1])
    for row in 1, 2:
        press(page, f"More, row {row}: none")
        fill_in(page, Stack=STACK)
        confirm(page, "Set them")
    plan_the_cuts(page)
    expect(page.locator(".pattern .defect")).to_have_count(2)
    for number, turn in (1, "1st"), (2, "2nd"):
        expect(page.locator(f'[data-part="{number}"] text').last).to_have_text(f"{turn}: {STACK}")
