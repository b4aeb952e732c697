"""Users' text stays text in every view, and an edit never overwrites someone else's."""

import re

from playwright.sync_api import expect

from tests.web.planner import (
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

NAMES = ["<script>document.title=1</script>", "<img src=x onerror=alert(1)>", "=1+1", "\"'&amp;"]
CODE = '<b id="x">oak?#&%'


def test_hostile_names_stay_text(page, shop):
    def shows(*texts):
        for text in texts:
            expect(page.locator("body")).to_contain_text(text)
        assert page.locator("main, dialog").locator("script, img, b").count() == 0

    visit(page, "Plates")
    press(page, "New material")
    fill_in(page, Code=CODE, Name=NAMES[0])
    confirm(page, "Save the material")
    shows(CODE, NAMES[0])

    visit(page, "Cut list")
    page.get_by_label("Order", exact=True).fill(NAMES[1])
    type_rows(page, *([name, 1300, 400, 1] for name in NAMES))
    press(page, "Import or paste")
    pasted = f'Name,Length,Width,Quantity\n"two\nlines",500,400,1\nBad,{NAMES[1]},400,1'
    page.get_by_label("The list as text").fill(pasted)
    expect(page.locator("td.faulty")).to_contain_text(NAMES[1])
    shows("lines")
    page.get_by_role("button", name="Leave out").click()
    confirm(page, "Add to the cut list")
    plan_the_cuts(page)
    shows(CODE, "lines", *NAMES)
    drawn = "".join(page.locator(".pattern title").all_text_contents())
    assert all(name in drawn for name in NAMES)
    assert re.fullmatch(r"[\w.-]+\.csv", download(page, "CSV").suggested_filename)

    press(page, "Accept")
    press(page, "Complete")
    fill_in(page, Where_the_leftovers_go=NAMES[0])
    shows(*NAMES)
    confirm(page, "Book it as cut")
    press(page, "See the rack")
    expect(page.get_by_role("heading", level=1)).to_have_text("Rack")
    shows(CODE, NAMES[0])
    visit(page, "Orders")
    press(page, NAMES[1])
    shows(CODE, *NAMES)

    (order,) = shop.http.get("/v1/orders").json()["items"]
    assert [line["name"] for line in order["parts"]][:4] == NAMES
    attempt = "() => { try { document.body.innerHTML = 'x' } catch (error) { return error.name } }"
    assert page.evaluate(attempt) == "TypeError"


def test_an_edit_is_refused_if_the_plate_changed_meanwhile(page, shop):
    shop.http.put("/v1/materials/birch", json={})
    new = {"material": "birch", "length": 2500, "width": 1250, "quantity": 7}
    path = f"/v1/plates/{shop.http.post('/v1/plates', json=new).json()['id']}"
    visit(page, "Plates")
    edit = page.get_by_role("row", name="2500 × 1250").get_by_role("button", name="Edit")
    edit.click()
    fill_in(page, In_stock="9")
    shop.http.patch(path, json={"quantity": 8})
    press(page, "Save")
    expect(page.get_by_role("alert")).to_contain_text("Someone else has changed this")
    assert shop.http.get(path).json()["quantity"] == 8

    confirm(page, "Cancel")
    edit.click()
    fill_in(page, In_stock="9")
    confirm(page, "Save")
    assert shop.http.get(path).json()["quantity"] == 9
