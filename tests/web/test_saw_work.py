"""Books, extras, allowances, matched fronts and the saw's file, from the page."""

import pytest
from playwright.sync_api import expect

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

FOLD = "Books, costs and oversize"


def problem_of(shop, plan_id):
    return shop.http.get(f"/v1/plans/{plan_id}/problem").json()


def figure(page, name):
    return page.locator(".figure").filter(has=page.get_by_text(name, exact=True))


def drawer_above_doors(page):
    press(page, "Match fronts…")
    fill_in(page, Name_of_the_block="Sink")
    page.get_by_role("button", name="Add beside").last.click()
    expect(page.get_by_label("Front 3")).to_be_focused()
    for place, row in enumerate("011", 1):
        page.get_by_label(f"Front {place}").select_option(row)
    confirm(page, "Set the block")


@pytest.mark.slow
def test_typed_plates_are_cut_in_books_and_oversize(page, shop):
    page.get_by_label("A plate size").check()
    type_rows(page, ["Top", 2700, 2000, 7])
    page.get_by_text(FOLD).click()
    for label, value in [("Sheets in a book", 5), ("Cost of a cycle", 3), ("Oversize, each", 2)]:
        page.get_by_label(label).fill(str(value))
    press(page, "Bands, row 1: none")
    band = {"band": "ABS", "thickness": "1", "overlength": "50"}
    fill_in(page, **{f"Length 1: {key}": value for key, value in band.items()})
    confirm(page, "Set the bands")
    page.get_by_text(FOLD).click()
    press(page, "Plan the cuts")
    expect(page.get_by_text("the stock has no costs")).to_be_visible()

    page.get_by_label("Price").fill("60")
    plan_id = plan_the_cuts(page)
    summary = shop.http.get(f"/v1/plans/{plan_id}").json()["summary"]
    expect(figure(page, "Cost")).to_contain_text("426.00for 7 parts and 2 cycles")
    expect(figure(page, "Saw cycles")).to_contain_text("2in books of up to 5")
    expect(figure(page, "Cuts")).to_contain_text(f"{summary['fence_settings']} fence settings")
    expect(page.locator("figcaption")).to_contain_text("1 book of 5, then 1 book of 2")
    expect(page.get_by_role("button", name="Top")).to_contain_text("2704 × 2003")
    expect(page.get_by_role("button", name="Top")).to_contain_text("finished 2700 × 2000")
    expect(page.get_by_role("row", name="ABS")).to_contain_text("19.25")


@pytest.mark.slow
def test_a_material_keeps_what_a_cut_is_worth_through_its_dialog(page, shop):
    def saved(**values):
        page.locator(".material", has_text="mdf").get_by_role("button", name="Settings").click()
        page.get_by_role("dialog").locator("details").first.evaluate("fold => fold.open = true")
        fill_in(page, **values)
        confirm(page, "Save")
        return shop.http.get("/v1/materials/mdf").json()

    usual = shop.http.put("/v1/materials/mdf", json={}).json()["cut_cost_area"]
    visit(page, "Plates")
    material = saved(Thickness="18", Or_the_highest_stack="80", Oversize="1.5")
    assert [material[key] for key in ("stack_height", "oversize")] == [80, 1.5]
    assert material["cut_cost_area"] == usual > 0
    assert saved(Cost_of_a_cut="0")["cut_cost_area"] == 0
    assert saved(Name="MDF")["cut_cost_area"] == 0
    assert saved(Cost_of_a_cut="0.5")["saw"]["cut_cost"] == 0.5
    material = saved(Cost_of_a_cut="")
    assert (material["saw"]["cut_cost"], material["cut_cost_area"]) == (0, usual)


def test_matched_fronts_are_ordered_drawn_and_recut_as_a_block(page, shop):
    shop.http.put("/v1/materials/oak", json={"has_grain": True, "saw": {"kerf": 4}})
    shop.http.post("/v1/plates", json={"material": "oak", "length": 2800, "width": 2070})
    page.reload()
    page.get_by_label("Order", exact=True).fill("Kitchen")
    type_rows(page, ["Drawer", 200, 804, 1, "oak"], ["Door", 500, 400, 1, "oak"])
    drawer_above_doors(page)
    expect(page.locator(".matches")).to_contain_text("Drawer, then Door beside Door")
    press(page, "Plan the cuts")
    expect(page.get_by_role("alert")).to_contain_text('need 2 of part "Door"')
    cell(page, "Quantity", 2).fill("3")
    press(page, "More, row 2: none")
    fill_in(page, Extra_parts="2")
    confirm(page, "Set them")
    press(page, "Save as an order for later")
    page.get_by_role("row", name="Kitchen").get_by_role("button", name="Edit").click()
    expect(page.get_by_role("button", name="More, row 2: 2 extra")).to_be_visible()
    press(page, "Edit Sink")
    expect(page.get_by_label("Front 3")).to_have_value("1")
    confirm(page, "Set the block")

    plan_the_cuts(page)
    outline = page.locator(".pattern .matched")
    shape = float(outline.get_attribute("width")) / float(outline.get_attribute("height"))
    assert shape == pytest.approx(704 / 804)
    press(page, "Accept")
    press(page, "Complete")
    page.get_by_text("Parts were spoiled").click()
    fill_in(page, Door_of_Sink="1")
    confirm(page, "Book it as cut")
    expect(page.get_by_text("Spoiled: 1 × Door of Sink.")).to_be_visible()
    visit(page, "Orders")
    press(page, "Kitchen")
    block = page.get_by_role("row", name="Sink").get_by_role("cell")
    expect(block).to_have_text(["Sink", "Drawer, then Door beside Door", "1", "0", "1"])


@pytest.mark.slow
def test_a_block_that_has_lost_a_front_is_not_sent(page):
    page.get_by_label("A plate size").check()
    type_rows(page, ["Drawer", 200, 804, 1], ["Door", 500, 400, 2])
    drawer_above_doors(page)
    press(page, "Remove row 1")
    press(page, "Plan the cuts")
    expect(page.get_by_role("alert")).to_contain_text('A front of "Sink" is no longer in the list')


@pytest.mark.slow
def test_an_imported_finished_size_takes_an_oversize_that_is_set_later(page, shop):
    page.get_by_label("A plate size").check()
    press(page, "Import or paste")
    page.get_by_label("The list as text").fill("Name,Length,Width,Band L1\nSide,720,560,ABS 2 mm")
    confirm(page, "Add to the cut list")
    expect(cell(page, "Width", 1)).to_have_value("560")
    page.get_by_text(FOLD).click()
    page.get_by_label("Oversize, each").fill("5")
    (part,) = problem_of(shop, plan_the_cuts(page))["parts"]
    assert (part["length"], part["width"]) == (730, 568)


@pytest.mark.slow
def test_a_ptx_file_is_refused_with_its_cause_or_written_and_read_back(page):
    page.get_by_label("A plate size").check()
    type_rows(page, ["Side", 720.25, 560, 2])
    page.get_by_label("Length (mm)").fill("2440")
    plan_the_cuts(page)
    press(page, "PTX…")
    press(page, "Download")
    expect(page.get_by_role("alert")).to_contain_text("PTX holds sizes to 0.1 mm")
    confirm(page, "Cancel")

    press(page, "Back to the cut list")
    cell(page, "Length", 1).fill("720")
    plan_the_cuts(page)
    files = []
    for dialect in ("full", "pieces"):
        press(page, "PTX…")
        page.get_by_label("Dialect").select_option(dialect)
        files.append(download(page, "Download"))
        expect(page.get_by_role("dialog")).to_have_count(0)
    assert files[0].suggested_filename.endswith(".ptx")
    assert files[0].path().read_bytes() != files[1].path().read_bytes()

    press(page, "Back to the cut list")
    press(page, "Remove row 1")
    page.get_by_label("Length (mm)").fill("1000")
    press(page, "Import or paste")
    with page.expect_file_chooser() as chooser:
        press(page, "Choose a file")
    chooser.value.set_files(files[0].path())
    confirm(page, "Add to the cut list")
    expect(cell(page, "Length", 1)).to_have_value("720")
    expect(page.get_by_label("Length (mm)")).to_have_value("2440")
