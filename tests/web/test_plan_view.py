"""Whose parts they are, the planner's last word on a plan, and the view at the saw."""

import re

from playwright.sync_api import expect

from tests.api.shop import Shop
from tests.web.planner import confirm, download, needs_chromium, press, visit

pytestmark = needs_chromium

RECORD_ID = re.compile(r"[a-z]+_[0-9a-f]{28}")
PHONE = {"width": 390, "height": 844}


def order(erp, name, customer, *parts, **more):
    body = {"name": name, "customer": customer, "due": "2027-03-31", "parts": parts} | more
    return erp.call("POST", "orders", body, 201)


def open_plan(page, plan):
    page.goto(f"/#/plans/{plan['id']}")
    expect(page.locator(".pattern").first).to_be_visible()


def test_every_part_names_its_customer_up_to_what_was_really_cut(page, shop):
    erp = Shop(shop.http)
    erp.plate()
    kitchen = order(erp, "Küche", "Mill", erp.sized(600, name="Door"))
    bath = order(erp, "Bath", "Inn", erp.sized(700, name="Door", quantity=2))
    plan = erp.plan(kitchen, bath)
    visit(page, "Plans")
    page.get_by_label("Search the plans").fill("no such")
    press(page, "Search")
    expect(page.get_by_text("No plans here")).to_be_visible()
    page.get_by_label("Search the plans").fill("KÜCHE door")
    press(page, "Search")
    page.get_by_role("link", name="Küche, Bath").click()
    expect(page.locator(".order-key")).to_contain_text("(b) Bath · Inn · due Mar 31, 2027")
    expect(page.locator(".pattern text", has_text="(b) Door")).to_have_count(1)
    expect(page.locator(".part-list button:visible")).to_have_text([re.compile("Küche · Mill")])
    page.get_by_label("Search the parts").fill("inn")
    expect(page.locator(".part-list button:visible")).to_have_text([re.compile("Bath · Inn")])
    assert download(page, "PDF").suggested_filename.startswith("Kuche_Bath_20")

    press(page, "Accept")
    press(page, "Complete")
    page.get_by_text("Parts were spoiled").click()
    expect(page.get_by_role("dialog")).to_contain_text("(b) Bath · Inn")
    page.get_by_label("(b) #2 Door").fill("1")
    page.get_by_text("Sheets were not cut").click()
    page.get_by_role("dialog").get_by_role("checkbox", name="Sheet ").first.check()
    confirm(page, "Book it as cut")
    expect(page.get_by_text("Spoiled: 1 × Door for Bath · Inn.")).to_be_visible()
    expect(page.locator(".figure", has_text="Sheets cut")).to_contain_text("2of 3 planned")
    expect(page.locator(".figure", has_text="Yield")).to_contain_text("35.0%")
    expect(page.locator(".loss")).to_have_text(["1 not cut", "1 spoiled"])
    expect(page.locator("figure.uncut")).to_have_count(1)
    assert not RECORD_ID.search(page.locator("main").text_content())
    assert erp.get(f"plans/{plan['id']}/worksheet")["as_cut"]["summary"]["parts"] == 1


def test_pinned_sheets_stay_and_a_missing_leftover_is_planned_round(page, shop):
    erp = Shop(shop.http)
    erp.plate()
    piece = erp.leftover(600)
    desk = order(erp, "Desk", "Inn", erp.sized(600, name="Top"), erp.sized(900, name="Side"))
    open_plan(page, erp.plan(desk))
    page.locator("figure", has_text="Side").get_by_role("button", name="Pin").click()
    press(page, "Plan the rest again")
    expect(page.locator("figure", has=page.locator("[data-state=kept]"))).to_contain_text("Side")

    press(page, "Accept")
    expect(page.locator("h1 .badge")).to_have_text("accepted")
    first = page.url.rsplit("/", 1)[1]
    press(page, f"{piece['code']} is missing")
    confirm(page, "Plan without it")
    expect(page).to_have_url(re.compile(f"/plans/(?!{first})"))
    expect(page.locator("h1 .badge")).to_have_text("accepted")
    expect(page.locator("figure [data-state=leftover]")).to_have_count(0)
    assert erp.now(piece)["state"] == "scrapped"
    assert erp.get(f"plans/{first}")["state"] == "released"
    erp.audit()


def test_a_phone_steps_through_a_sheet_in_rounded_inches(page, shop):
    erp = Shop(shop.http, unit="in")
    erp.plate(96, width=48)
    band = {"length_1": {"name": "maple", "thickness": 0.02}}
    door = erp.sized(29.93275, 48, id="Door", quantity=2, banding=band, sizes="cut")
    pair = [{"id": "Pair", "layout": ["Door", "Door"]}]
    page.set_viewport_size(PHONE)
    open_plan(page, erp.plan(order(erp, "Hutch", "Inn", door, matches=pair)))
    expect(page.locator(".pattern text", has_text="M1.2 Door")).to_have_count(1)
    expect(page.get_by_role("row", name="maple")).to_contain_text("5.0")
    page.get_by_label("Round sizes").select_option("16")
    expect(page.get_by_text("≈ marks a size rounded to 1/16 in")).to_be_visible()
    assert "≈29 15/16 × 48" in download(page, "SVG").path().read_text("utf-8")
    press(page, "Enlarge Sheet 1")
    assert page.locator("dialog .pattern").bounding_box()["width"] > 2 * PHONE["width"]
    confirm(page, "Close")

    press(page, "Cuts of Sheet 1")
    step = page.locator(".instruction")
    expect(step).to_contain_text("Step 1 of 2")
    press(page, "Next")
    page.reload()
    expect(step).to_contain_text("Step 2 of 2")
    expect(step).to_contain_text("Fence ≈29 15/16")
    expect(page.locator(".marks .blade")).to_have_count(1)
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
