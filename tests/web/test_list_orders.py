"""A list becomes one order of the inventory, whatever replies are lost."""

import pytest
from playwright.sync_api import expect

from tests.api.shop import Shop
from tests.markers import slow_after
from tests.web.planner import (
    cell,
    confirm,
    needs_chromium,
    plan_the_cuts,
    press,
    save,
    type_rows,
)

pytestmark = needs_chromium

SAVE = "Save as an order for later"


@pytest.fixture
def oak(shop):
    oak = Shop(shop.http, oversize=1)
    oak.plate(width=600)
    return oak


@pytest.fixture
def page(oak, page):
    """In this order, so that the page finds the material when it opens."""
    type_rows(page, ["Side", 600, 400, 1, oak.code])
    return page


def press_in_vain(page, name, method, path, arrives=True):
    def lose(route):
        if route.request.method != method:
            return route.fallback()
        if arrives:
            route.fetch()
        return route.abort()

    page.route(f"**/v1/{path}", lose)
    press(page, name)
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    page.unroute(f"**/v1/{path}")


def quantities(oak):
    return [order["parts"][0]["quantity"] for order in oak.all("orders")]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("quantity", "arrives", "reload"),
    slow_after(1, [(3, True, True), (1, True, False), (3, True, False), (3, False, False)]),
)
def test_a_saved_order_is_stored_once(page, oak, quantity, arrives, reload):
    press_in_vain(page, SAVE, "POST", "orders", arrives)
    if reload:
        page.reload()
    cell(page, "Quantity", 1).fill(str(quantity))
    save(page)
    assert quantities(oak) == [quantity]


@pytest.mark.slow
@pytest.mark.parametrize("quantity", [2, 3])
def test_a_changed_order_is_stored_once(page, oak, quantity):
    save(page)
    page.get_by_role("row", name=oak.code).get_by_role("button", name="Edit").click()
    cell(page, "Quantity", 1).fill("2")
    press_in_vain(page, SAVE, "PATCH", "orders/*")
    cell(page, "Quantity", 1).fill(str(quantity))
    save(page)
    assert quantities(oak) == [quantity]


@pytest.mark.parametrize(
    ("lost", "quantity"), slow_after(1, [("jobs", 2), ("jobs", 1), ("orders", 2)])
)
def test_planning_again_plans_the_list_as_it_stands(page, oak, lost, quantity):
    before = len(oak.get("jobs")["items"])
    page.get_by_label("Search for up to").select_option("2")
    press_in_vain(page, "Plan the cuts", "POST", lost)
    cell(page, "Quantity", 1).fill(str(quantity))
    plan = oak.get(f"plans/{plan_the_cuts(page)}")
    assert (quantities(oak), plan["summary"]["parts"], plan["stale"]) == (
        [quantity],
        quantity,
        False,
    )
    assert len(oak.get("jobs")["items"]) - before == (quantity if lost == "jobs" else 1)


@pytest.mark.slow
@pytest.mark.parametrize("quantity", [1, 2])
def test_so_does_planning_again_on_a_plate_size(page, oak, quantity):
    before = len(oak.get("jobs")["items"])
    page.get_by_label("A plate size").check()
    page.get_by_label("Search for up to").select_option("2")
    press_in_vain(page, "Plan the cuts", "POST", "jobs")
    cell(page, "Quantity", 1).fill(str(quantity))
    assert oak.get(f"plans/{plan_the_cuts(page)}")["summary"]["parts"] == quantity
    assert len(oak.get("jobs")["items"]) - before == quantity


@pytest.mark.slow
def test_a_material_created_from_the_list_gets_its_plates_once(page, oak):
    cell(page, "Material", 1).fill("Larch")
    press(page, "Create Larch")
    press_in_vain(page, "Save the material", "POST", "{plates,materials}")
    confirm(page, "Save the material")
    save(page)
    assert len(oak.get("plates", material="Larch")["items"]) == 1


@pytest.mark.slow
def test_a_row_finds_its_material_in_any_spelling(page, oak):
    cell(page, "Material", 1).fill(oak.code.upper().replace(" ", "  "))
    expect(page.locator(".supply strong")).to_have_text([oak.code])
    expect(page.locator(".grid .cut").first).to_have_text("602 × 402")
    save(page)
    assert quantities(oak) == [1]


def test_a_plan_from_an_order_shows_one_price_and_is_copied(page, oak):
    page.get_by_label("Order", exact=True).fill("Hall")
    page.get_by_label("Customer").fill("Ström")
    plan_the_cuts(page)
    proof = page.locator(".figure", has_text="Proof")
    expect(proof).to_have_text("ProofOptimalno plan uses the stock better")
    press(page, "Copy to the cut list")
    expect(cell(page, "Length", 1)).to_have_value("600")
    save(page)
    copy, first = oak.all("orders")
    assert (copy["name"], copy["customer"]) == ("Hall (copy)", "Ström")
    assert copy["parts"][0]["cut_length"] == first["parts"][0]["cut_length"] == 602


@pytest.mark.slow
def test_a_trim_is_read_out_with_its_unit_last(page, oak):
    page.get_by_label("A plate size").check()
    plan_the_cuts(page)
    press(page, "At the saw")
    expect(page.locator(".instruction > strong")).to_have_text("by 10 mm")
