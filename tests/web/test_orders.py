"""A day at the desk: lists come in as files, wait as orders, and are planned together."""

import re

import openpyxl
from playwright.sync_api import expect

from tests.web.planner import cell, confirm, fill_in, needs_chromium, press, type_rows, visit

pytestmark = needs_chromium


def upload(page, path, *rows):
    workbook = openpyxl.Workbook()
    for row in rows:
        workbook.active.append(row)
    workbook.save(path)
    with page.expect_file_chooser() as chooser:
        press(page, "Choose a file")
    chooser.value.set_files(path)
    expect(page.get_by_role("dialog")).to_contain_text(re.compile(r"\d rows? read"))


def save_for_later(page):
    press(page, "Save as an order for later")
    expect(page.get_by_role("heading", level=1)).to_have_text("Orders")


def test_from_workbooks_to_orders_planned_together(page, shop, tmp_path):
    def stored(kind):
        return shop.http.get(f"/v1/{kind}").json()["items"]

    def order_row(name):
        return page.get_by_role("row", name=name)

    errors = []
    page.on("console", lambda line: line.type == "error" and errors.append(line.text))
    state = page.locator("h1 .badge")
    visit(page, "Plates")
    press(page, "New material")
    fill_in(page, Code="birch", In_stock="0")
    confirm(page, "Save the material")
    press(page, "Import a list")
    plates = [["Length", "Width", "Quantity"], [2500, 1250, 6]]
    page.get_by_label("Material, if none is named").select_option("birch")
    upload(page, tmp_path / "plates.xlsx", *plates)
    confirm(page, "Store the plates")
    expect(page.get_by_role("row", name="2500 × 1250")).to_contain_text("6")

    # Another program's list: in inches, and with its own name for the material.
    visit(page, "Cut list")
    press(page, "Import or paste")
    head = ["Name", "Length (in)", "Width (in)", "Quantity", "Material"]
    parts = [["Side", "23 1/2", 12, 2, "Ply"], ["Top", 30, 12.25, 1, "Ply"]]
    upload(page, tmp_path / "Shelf.xlsx", head, *parts)
    confirm(page, "Add to the cut list")
    expect(cell(page, "Length", 1)).to_have_value("23 1/2")
    page.get_by_label("Replace Ply by").select_option("birch")
    expect(cell(page, "Material", 2)).to_have_value("birch")
    save_for_later(page)
    (shelf,) = stored("orders")
    lines = [(line["material"], line["length"], line["width"]) for line in shelf["parts"]]
    assert lines == [("birch", 596.9, 304.8), ("birch", 762, 311.15)]

    for name in ("Desk", "Stool"):
        visit(page, "Cut list")
        page.get_by_label("Order", exact=True).fill(name)
        page.get_by_label("Sizes in").select_option("mm")
        page.get_by_label("Search for up to").select_option("2")
        type_rows(page, ["Board", 900, 400, 1])
        save_for_later(page)

    # A list whose order is cancelled meanwhile becomes a new order.
    order_row("Stool").get_by_role("button", name="Edit").click()
    expect(cell(page, "Name", 1)).to_have_value("Board")
    visit(page, "Orders")
    order_row("Stool").get_by_role("button", name="Cancel").click()
    confirm(page, "Cancel the order")
    expect(order_row("Stool")).to_contain_text("cancelled")
    visit(page, "Cut list")
    save_for_later(page)
    expect(order_row("Stool").locator(".badge")).to_have_text(["open", "cancelled"])

    page.get_by_label("Choose Shelf").check()
    page.get_by_label("Choose Desk").check()
    press(page, "Plan the ticked orders")
    press(page, "Accept")
    expect(state).to_have_text("accepted")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Shelf, Desk")
    assert sum(plate["reserved"] for plate in stored("plates")) == 1
    press(page, "Withdraw plan")
    confirm(page, "Withdraw the plan")
    expect(state).to_have_text("withdrawn")
    assert sum(plate["reserved"] for plate in stored("plates")) == 0

    press(page, "Plan again")
    expect(state).to_have_text("proposed")
    assert errors == []

    # Meanwhile the office cancels one order, and the plates are counted again.
    desk = next(order for order in stored("orders") if order["name"] == "Desk")
    plate = next(plate for plate in stored("plates") if plate["quantity"])
    shop.http.patch(f"/v1/orders/{desk['id']}", json={"reference": "A-17"})
    shop.http.delete(f"/v1/orders/{desk['id']}")
    shop.http.patch(f"/v1/plates/{plate['id']}", json={"length": 2440})
    press(page, "Accept")
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text('Order "Desk" (A-17) is cancelled.')
    expect(dialog).to_contain_text('Plate "birch" (2440 × 1250) measured 2500 × 1250 when')
    confirm(page, "Revise")
    expect(page.get_by_role("heading", level=1)).to_have_text("Shelf proposed")

    # The last plate is gone before the planner comes back to the plan.
    shop.http.patch(f"/v1/plates/{plate['id']}", json={"quantity": 0})
    visit(page, "Plans")
    page.get_by_role("row", name="stale").first.get_by_role("link").click()
    expect(state).to_have_text("stale")
    expect(page.get_by_role("alert")).to_contain_text('"birch" (2440 × 1250), which has 0 free')
    expect(page.get_by_role("button", name="Accept")).to_have_count(0)
    press(page, "Revise")
    expect(page.get_by_role("alert")).to_have_text(
        'Not placed: 2 × Side, 1 × Top. The stock of "birch" ran out. '
        'Add 1 more of "birch" (2440 × 1250).'
    )
