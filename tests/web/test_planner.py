"""The planner's day. The first test needs the empty database, and alone changes the inventory."""

import re

import pytest
from playwright.sync_api import expect

from tests.deployment import endless_order
from tests.web.planner import (
    cell,
    confirm,
    download,
    fill_in,
    needs_chromium,
    plan_the_cuts,
    press,
    type_rows,
    visit,
)

pytestmark = needs_chromium


def items(shop, name):
    return shop.http.get(f"/v1/{name}").json()["items"]


def test_from_an_empty_database_to_an_order_that_uses_the_leftover_of_the_first(page, shop):
    assert items(shop, "materials") == []
    page.get_by_label("Order", exact=True).fill("Wardrobe")
    type_rows(page, ["Side", 2780, 600, 2])
    page.get_by_label("The inventory").check()
    press(page, "New material")
    fill_in(page, Code="oak-18", In_stock="5", Price="100")
    confirm(page, "Save the material")
    expect(page.get_by_text("5 sheets free")).to_be_visible()
    plan_the_cuts(page)
    press(page, "Accept")
    press(page, "Complete")
    fill_in(page, Where_the_leftovers_go="Rack B")
    confirm(page, "Book it as cut")
    press(page, "See the rack")

    (piece,) = items(shop, "leftovers")
    assert (piece["length"], piece["width"], piece["location"]) == (2780, 842, "Rack B")
    drawn = page.get_by_role("button", name=piece["code"]).locator("rect")
    shape = float(drawn.get_attribute("width")) / float(drawn.get_attribute("height"))
    assert round(shape, 6) == round(2780 / 842, 6)

    visit(page, "Cut list")
    page.get_by_label("Order", exact=True).fill("Shelves")
    type_rows(page, ["Shelf", 800, 300, 3])
    plan_the_cuts(page)
    expect(page.locator("figcaption")).to_contain_text(f"{piece['code']} · oak-18")
    press(page, "Accept")
    press(page, "Complete")
    page.get_by_text("Parts were spoiled").click()
    fill_in(page, Shelf="4")
    press(page, "Book it as cut")
    expect(page.get_by_text("Must be a whole number up to 3.")).to_be_visible()
    fill_in(page, Shelf="1")
    confirm(page, "Book it as cut")
    expect(page.get_by_text("Spoiled: 1 × Shelf.")).to_be_visible()

    visit(page, "Orders")
    expect(page.get_by_role("row", name="Wardrobe")).to_contain_text("completed")
    expect(page.get_by_role("row", name="Shelves")).to_contain_text("2 of 3")
    assert shop.http.get(f"/v1/leftovers/{piece['id']}").json()["state"] == "used"
    assert [plate["quantity"] for plate in items(shop, "plates")] == [4]


@pytest.mark.slow
def test_the_example_is_planned_marked_and_downloaded(page):
    press(page, "Load the example")
    expect(cell(page, "Name", 1)).to_have_value("Base side")
    plan_the_cuts(page)
    page.get_by_role("button", name="Plinth").press("Enter")
    assert "Plinth" in page.locator(".part.chosen title").first.text_content()
    for name, ending, sign in [
        ("PDF", ".pdf", b"%PDF"),
        ("Labels", "-labels.pdf", b"%PDF"),
        ("CSV", ".csv", b"Plinth"),
        ("Excel", ".xlsx", b"workbook.xml"),
        ("DXF", ".dxf", b"Plinth"),
        ("SVG", ".svg", b"Plinth"),
    ]:
        file = download(page, name)
        assert file.suggested_filename.endswith(ending) and sign in file.path().read_bytes()


def test_faults_appear_at_their_cells_and_bands_come_off(page, shop):
    page.get_by_label("A plate size").check()
    page.get_by_label("Sizes in").select_option("in")
    type_rows(page, ["Door", "23 1/2", "1O", 2], ["Rail", 200, 3, 1])
    press(page, "Plan the cuts")
    expect(cell(page, "Width", 1)).to_have_accessible_description("Must be a number.")
    expect(cell(page, "Width", 1)).to_be_focused()
    cell(page, "Width", 1).fill("10")
    press(page, "Plan the cuts")
    expect(cell(page, "Length", 2)).to_have_accessible_description(re.compile("fits no sheet"))

    press(page, "Remove row 2")
    press(page, "Bands, row 1: none")
    fill_in(page, **{"Length 1: band": "Maple", "Length 1: thickness": "1/8"})
    confirm(page, "Set the bands")
    plan_id = plan_the_cuts(page)
    (part,) = shop.http.get(f"/v1/plans/{plan_id}/problem").json()["parts"]
    assert (part["length"], part["width"]) == (23.5, 9.875)
    expect(page.get_by_role("button", name="Door")).to_contain_text("23 1/2 × 9 7/8")
    expect(page.locator(".pattern .band")).to_have_count(2)


@pytest.mark.slow
def test_typed_plates_get_the_handling_area_of_a_material(page, shop):
    page.get_by_label("A plate size").check()
    type_rows(page, ["Side", 2780, 600, 2])
    plan_id = plan_the_cuts(page)
    rules = shop.http.get(f"/v1/plans/{plan_id}/problem").json()["leftovers"]
    assert (rules["min_length"], rules["min_width"], rules["handling_area"]) == (400, 150, 54_000)
    expect(page.locator(".figure", has_text="Stock")).to_contain_text("5.80 m²")


def test_a_dropped_list_is_previewed_and_its_faults_are_settled(page):
    text = "Name;Length;Width;Quantity\nTop;1,200;600;1\nShelf;56O;540;3\n"
    drop = """text => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "desk.csv"));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
    }"""
    expect(cell(page, "Name", 1)).to_be_visible()
    page.evaluate(drop, text)
    expect(page.locator("td.faulty", has_text="56O")).to_be_visible()
    page.get_by_label("Decimal mark", exact=True).select_option("point")
    expect(page.get_by_role("cell", name="1200 × 600")).to_be_visible()
    press(page, "Mend it here as text")
    page.get_by_label("The list as text").fill(text.replace("56O", "560"))
    confirm(page, "Add to the cut list")
    expect(cell(page, "Length", 1)).to_have_value("1200")
    page.reload()
    expect(cell(page, "Length", 2)).to_have_value("560")


def test_rows_pasted_without_headers_get_their_columns_by_hand(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    cell(page, "Name", 1).click()
    page.evaluate("text => navigator.clipboard.writeText(text)", "Side\t560\t720\nTop\t500\t600")
    page.keyboard.press("ControlOrMeta+V")
    for column, field in enumerate(["name", "width", "length"], 1):
        with page.expect_response("**/preview?*column=*"):
            page.get_by_label(f"Read column {column} as").select_option(field)
        expect(page.get_by_label(f"Read column {column} as")).to_have_value(field)
    confirm(page, "Add to the cut list")
    expect(cell(page, "Length", 1)).to_have_value("720")
    expect(cell(page, "Name", 2)).to_have_value("Top")


def test_a_running_job_shows_its_progress_and_stops_with_its_best_plan(page, shop):
    job = shop.submit(endless_order())
    page.goto(f"/#/jobs/{job['id']}")
    expect(page.locator(".chart .best circle")).to_be_visible()
    press(page, "Stop and keep the best plan")
    expect(page.locator(".pattern").first).to_be_visible()
    assert shop.job(job)["status"] == "cancelled"
