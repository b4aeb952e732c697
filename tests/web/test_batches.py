"""Orders in batches, on the page."""

import pytest
from playwright.sync_api import expect

from tests.api.shop import Shop
from tests.web.planner import needs_chromium, press, visit

pytestmark = needs_chromium


def test_ticked_orders_are_planned_in_batches_and_accepted(page, shop):
    oak, ash = Shop(shop.http), Shop(shop.http)
    oak.plate(), ash.plate()
    for number, wood in enumerate([oak, ash, oak, ash, oak], 1):
        wood.change(wood.order(200), name=f"<b>K{number}</b>", due=f"2030-01-0{number}")
    visit(page, "Orders")
    press(page, "Plan in batches")
    expect(page.get_by_text("5 orders ticked")).to_be_visible()
    page.get_by_label("Choose <b>K5</b>").uncheck()
    page.get_by_label("Most area in a batch (m²)").fill("0.05")
    press(page, "Plan the batches")
    expect(page.locator(".fault")).to_contain_text("<b>K1</b> alone has 0.10 m²")
    page.get_by_label("Most area in a batch (m²)").fill("0.2")
    press(page, "Plan the batches")
    expect(page.get_by_role("row", name="Batch 1")).to_contain_text("<b>K1</b>, <b>K3</b>")
    expect(page.locator(".figure", has_text="Estimated saving")).to_contain_text("50.0%")
    press(page, "Accept all")
    expect(page.get_by_role("row", name="Batch 2")).to_contain_text("accepted")
    assert [order["name"] for order in oak.get("orders", state="open")["items"]] == ["<b>K5</b>"]


@pytest.mark.slow
def test_a_phone_accepts_only_the_batches_that_have_sheets(page, shop):
    oak, ash = Shop(shop.http), Shop(shop.http)
    oak.plate(), ash.plate(quantity=0)
    short, stocked = ash.change(ash.order(), due="2030-01-01"), oak.order()
    body = {"orders": [short["id"], stocked["id"]], "batches": {"max_parts": 1}, "time_limit": 1}
    job = oak.call("POST", "jobs", body, 202)
    page.set_viewport_size({"width": 390, "height": 1400})
    page.goto(f"/#/batches/{job['id']}")
    expect(page.get_by_label("Accept batch 2")).to_be_in_viewport(ratio=1)
    expect(page.get_by_label("Accept batch 1")).to_have_count(0)
    press(page, "Accept all")
    expect(page.get_by_role("row", name="Batch 2")).to_contain_text("accepted")
    assert oak.now(short)["state"] == "open"
