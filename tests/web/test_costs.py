"""An order from an ERP system, on the page."""

from playwright.sync_api import expect

from tests.api.shop import Shop
from tests.web.planner import needs_chromium, plan_the_cuts, press, visit

pytestmark = needs_chromium


def test_the_page_keeps_the_callers_data_and_shows_the_material_cost(page, shop):
    erp = Shop(shop.http)
    erp.plate()
    erp.leftover(800)
    body = {"customer": "<b>Mill</b>", "parts": [erp.sized(600, fields={"cabinet": "B2"})]}
    order = erp.call("PUT", "orders/by-reference/K-17", body, 201)
    visit(page, "Orders")
    expect(page.get_by_role("row", name="K-17")).to_contain_text("<b>Mill</b>")
    press(page, "Edit")
    plan_the_cuts(page)
    assert erp.now(order) == order
    expect(page.locator(".figure", has_text="Material cost")).to_contain_text("6.00")
    expect(page.locator(".figure", has_text="4.00")).to_have_count(0)
    expect(page.locator(".shares").get_by_role("row", name="K-17")).to_contain_text("6.00")
