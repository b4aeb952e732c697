"""Materials, plates and ticked orders on the page: nothing is lost, doubled or half stored."""

import pytest
from playwright.sync_api import expect

from tests.api.shop import Shop
from tests.web.planner import (
    cell,
    confirm,
    fill_in,
    lose_reply,
    needs_chromium,
    press,
    type_rows,
    visit,
)

pytestmark = needs_chromium


def on_card(page, code, name):
    page.locator(".material", has_text=code).get_by_role("button", name=name, exact=True).click()


def in_dialog(page, name):
    page.get_by_role("dialog").last.get_by_role("button", name=name, exact=True).click()


@pytest.mark.slow
def test_a_refused_plate_stores_no_material_and_a_lost_reply_only_one(page, shop):
    visit(page, "Plates")
    press(page, "New material")
    fill_in(page, Code="larch", In_stock="2.5")
    press(page, "Save the material")
    expect(page.get_by_label("In stock")).to_have_accessible_description("Must be a whole number.")
    confirm(page, "Cancel")
    assert shop.http.get("/v1/materials/larch").status_code == 404

    press(page, "New material")
    fill_in(page, Code="larch", In_stock="2")
    lose_reply(page, "**/v1/materials")
    press(page, "Save the material")
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    confirm(page, "Save the material")
    plates = shop.http.get("/v1/plates?material=larch").json()["items"]
    assert [plate["quantity"] for plate in plates] == [2]


def test_a_material_is_renamed_retired_and_brought_back(page, shop):
    wood = Shop(shop.http, thickness=18)
    wood.plate(quantity=3), wood.leftover()
    order = wood.order()
    visit(page, "Plates")
    on_card(page, wood.code, "Rename")
    fill_in(page, Code="walnut")
    in_dialog(page, "Rename")
    on_card(page, "walnut", "Retire material")
    in_dialog(page, "Retire")
    expect(page.get_by_role("alert")).to_contain_text('is open and has parts of "walnut"')
    wood.delete(order)
    in_dialog(page, "Retire")
    expect(page.locator(".material", has_text="walnut")).to_have_count(0)
    visit(page, "Rack")
    expect(page.get_by_role("heading", name="walnut")).to_be_visible()
    visit(page, "Plates")
    page.get_by_text("Retired materials").click()
    press(page, "Bring back walnut")
    expect(page.locator(".material", has_text="walnut")).to_contain_text("18 mm thick")
    expect(page.locator(".material", has_text="walnut")).to_contain_text("1000 × 500")


def test_a_change_of_unit_converts_and_a_thickness_of_18_inches_is_doubted(page, shop):
    visit(page, "Plates")
    press(page, "New material")
    fill_in(page, Code="maple", Thickness="19.05")
    page.get_by_label("Unit", exact=True).select_option("in")
    expect(page.get_by_label("Thickness", exact=True)).to_have_value("3/4")
    fill_in(page, Thickness="18")
    press(page, "Save the material")
    press(page, "It is 18 mm")
    expect(page.get_by_label("Thickness", exact=True)).to_have_value("18 mm")
    confirm(page, "Save the material")
    assert shop.http.get("/v1/materials/maple").json()["thickness"] == 0.708661
    on_card(page, "maple", "Settings")
    expect(page.get_by_label("Kerf")).to_have_value("1/8")


@pytest.mark.slow
def test_sizes_that_make_no_sense_are_asked_about(page, shop):
    def doubted(button, **sizes):
        fill_in(page, **sizes)
        press(page, button)
        press(page, "Go back")
        expect(page.get_by_role("dialog")).to_have_count(1)

    wood = Shop(shop.http)
    visit(page, "Plates")
    press(page, "New material")
    doubted("Save the material", Code="tiny", Plate_length="2.8", Plate_width="2.07")
    confirm(page, "Cancel")
    on_card(page, wood.code, "Add plates")
    doubted("Save the plates", Length="2.8", Width="2.07")
    confirm(page, "Cancel")
    visit(page, "Rack")
    press(page, "New leftover")
    page.get_by_role("dialog").get_by_label("Material").select_option(wood.code)
    doubted("Put it on the rack", Length="0.9", Width="0.6")
    assert wood.all("plates") == wood.all("leftovers") == []
    press(page, "Put it on the rack")
    confirm(page, "They are right as typed")
    assert len(wood.all("leftovers")) == 1


def test_plates_of_a_known_size_are_a_delivery(page, shop):
    wood = Shop(shop.http)
    wood.plate(2500, width=1250, quantity=0, cost=48)
    page.reload()
    page.get_by_label("The inventory").check()
    page.locator("select[name=material]").select_option(wood.code)
    expect(page.get_by_text("No free plates")).to_be_visible()
    press(page, "Add plates")
    expect(page.get_by_text("booked as a delivery")).to_be_visible()
    press(page, "Save the plates")
    expect(page.get_by_text("Say how many sheets came.")).to_be_visible()
    fill_in(page, Length="2600")
    expect(page.get_by_text("booked as a delivery")).to_be_hidden()
    fill_in(page, Length="2500", In_stock="6")
    expect(page.get_by_text("booked as a delivery")).to_be_visible()
    confirm(page, "Save the plates")
    expect(page.get_by_text("6 sheets free")).to_be_visible()
    assert [(row["quantity"], row["cost"]) for row in wood.all("plates")] == [(6, 48)]

    visit(page, "Plates")
    on_card(page, wood.code, "Add plates")
    fill_in(page, In_stock="2", Location="Yard")
    confirm(page, "Save the plates")
    assert [(row["quantity"], row["cost"]) for row in wood.all("plates")] == [(2, 48), (6, 48)]


def test_ticks_outlive_a_search_and_a_reload(page, shop):
    def search(words):
        page.get_by_label("Search the orders").fill(words)
        page.keyboard.press("Enter")

    wood = Shop(shop.http)
    wood.plate()
    names = ["Hall", "Bath 1", "Bath 2", "Loft", "Shed"]
    orders = {name: wood.change(wood.order(200), name=name) for name in names}
    visit(page, "Orders")
    page.get_by_label("Choose Hall").check()
    page.get_by_label("Choose Shed").check()
    wood.delete(orders["Shed"])
    search("Bath")
    expect(page.get_by_text("Not shown here: Hall.")).to_be_visible()
    page.get_by_label("Choose Bath 1").check()
    page.get_by_label("Choose Bath 2").check()

    press(page, "Plan in batches")
    page.get_by_label("Most parts in a batch").fill("40")
    page.get_by_label("Choose Loft").check()
    page.reload()
    expect(page.get_by_text("4 orders ticked")).to_be_visible()
    expect(page.get_by_label("Most parts in a batch")).to_have_value("40")
    press(page, "Tick none")
    page.reload()
    expect(page.get_by_text("0 orders ticked")).to_be_visible()

    visit(page, "Orders")
    before = len(wood.get("jobs")["items"])
    lose_reply(page, "**/v1/jobs")
    press(page, "Plan the ticked orders")
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    press(page, "Plan the ticked orders")
    expect(page.locator(".pattern").first).to_be_visible()
    planned = wood.get(f"plans/{page.url.rsplit('/', 1)[1]}/worksheet")["orders"]
    assert {order["name"] for order in planned} == {"Hall", "Bath 1", "Bath 2"}
    assert len(wood.get("jobs")["items"]) == before + 1
    visit(page, "Orders")
    expect(page.get_by_label("Choose Hall")).not_to_be_checked()


def test_a_spoiled_part_is_reopened_once(page, shop):
    wood = Shop(shop.http)
    wood.plate()
    order = wood.change(wood.order(quantity=3), name="Porch")
    wood.cut(wood.plan(order))
    visit(page, "Orders")
    page.get_by_role("row", name="Porch").get_by_role("button", name="Spoiled…").click()
    page.get_by_label("(3 cut)").fill("1")
    lose_reply(page, "**/parts/reopen")
    press(page, "Reopen them")
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    confirm(page, "Reopen them")
    assert wood.now(order)["parts"][0]["open"] == 1


@pytest.mark.slow
def test_a_double_click_removes_one_defect(page, shop):
    wood = Shop(shop.http)
    flaws = [{"x": x, "y": 10, "length": 5, "width": 5} for x in range(10, 130, 10)]
    piece = wood.leftover(defects=flaws)
    visit(page, "Rack")
    page.get_by_role("button", name=piece["code"]).click()
    page.get_by_label("Remove defect 1", exact=True).dblclick()
    confirm(page, "Save")
    assert wood.now(piece)["defects"] == flaws[1:]


def test_refusals_have_the_screens_words_and_fractions(page, shop):
    wood = Shop(shop.http, unit="in", leftovers=None)
    wood.plate(96.5, width=48.25, quantity=2)
    wood.step(wood.plan(wood.order(30, width=20)), "accept")
    unfit = wood.plan(wood.order(20.5, width=60), wood.order(30, width=20))
    visit(page, "Plates")
    on_card(page, wood.code, "Retire")
    in_dialog(page, "Retire")
    expect(page.get_by_role("alert")).to_contain_text("(96 1/2 × 48 1/4)")
    expect(page.get_by_role("alert")).to_contain_text("Complete or withdraw them first.")
    confirm(page, "Cancel")
    page.goto(f"/#/plans/{unfit['id']}")
    expect(page.get_by_role("alert")).to_contain_text("Let it turn if its grain does not matter")
    expect(page.get_by_role("alert")).to_contain_text("(20 1/2 × 60)")


@pytest.mark.slow
def test_a_wrong_year_is_marked_at_its_field(page):
    page.goto("/#/reports?due_to=20270-01-01&days=0")
    expect(page.get_by_role("heading", level=1)).to_have_text("Reports")
    expect(page.locator(".fault")).to_have_count(2)
    for day in ("20271-01-01", "0027-01-01"):
        page.get_by_label("Orders due by").fill(day)
        page.get_by_role("button", name="Show").first.click()
        expect(page.get_by_text("Write the year with four digits.")).to_be_visible()


@pytest.mark.slow
def test_orders_by_due_date_go_on_at_the_top_of_the_next_page(page, shop):
    wood = Shop(shop.http)
    years = [2030 + (7 * n) % 100 for n in range(100)]
    lines = [wood.sized(600)]
    items = [{"name": f"Site {year}", "due": f"{year}-01-01", "parts": lines} for year in years]
    wood.call("POST", "orders/bulk", {"items": items}, 201)
    visit(page, "Orders")
    page.get_by_label("Sort by").select_option("due")
    first = page.locator("tbody tr").first
    expect(first).to_contain_text("Site 2030")
    page.get_by_role("link", name="Later orders").click()
    expect(first).to_contain_text("Site 2080")
    expect(first).to_be_in_viewport()


@pytest.mark.slow
def test_a_material_that_throws_small_leftovers_away_says_so(page, shop):
    rules = {"min_length": 500, "min_width": 500, "handling_area": 416_667}
    shop.http.put("/v1/materials/elm", json={"leftovers": rules})
    visit(page, "Plates")
    on_card(page, "elm", "Settings")
    page.get_by_label("Pieces up to 416667 mm² are now waste").check()
    confirm(page, "Save")
    assert shop.http.get("/v1/materials/elm").json()["leftovers"]["handling_area"] == 225_000


@pytest.mark.slow
def test_a_plan_names_the_new_code_of_its_material_and_its_copy_takes_it(page, shop):
    wood = Shop(shop.http)
    wood.plate(quantity=3)
    plan = wood.plan(wood.order())
    wood.step(plan, "accept")
    wood.call("POST", f"materials/{wood.code}/rename", {"code": "elm"})
    wood.put()  # another material takes the old code
    page.goto(f"/#/plans/{plan['id']}")
    expect(page.get_by_text(f"“{wood.code}” is now called “elm”")).to_be_visible()
    press(page, "Copy to the cut list")
    expect(cell(page, "Material", 1)).to_have_value("elm")


@pytest.mark.slow
def test_an_order_that_is_being_edited_follows_a_renamed_material(page, shop):
    wood = Shop(shop.http)
    wood.plate(quantity=3)
    order = wood.call("POST", "orders", {"name": "Pantry", "parts": [wood.sized(600)]}, 201)
    visit(page, "Orders")
    page.locator("tr", has_text="Pantry").get_by_role("button", name="Edit").click()
    type_rows(page, ["Shelf", 700, 400, 2, wood.code.upper()])
    visit(page, "Plates")
    on_card(page, wood.code, "Rename")
    fill_in(page, Code="yew")
    in_dialog(page, "Rename")
    expect(page.get_by_role("dialog")).to_have_count(0)
    visit(page, "Cut list")
    expect(cell(page, "Material", 1)).to_have_value("yew")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Orders")
    assert [(p["name"], p["material"]) for p in wood.now(order)["parts"]] == [("Shelf", "yew")]
