"""The reports say what to buy and what to throw out, and a piece can be scrapped from there."""

from contextlib import closing
from datetime import timedelta

from playwright.sync_api import expect

from app.store.db.database import Database
from app.store.db.tables import now
from app.store.inventory import leftovers
from tests.api.shop import Shop
from tests.web.planner import confirm, needs_chromium, press, visit

pytestmark = needs_chromium


def test_buying_and_throwing_out(page, shop, folder):
    oak = Shop(shop.http)
    oak.plate(quantity=1, name="<b>Board</b>")
    parts = [oak.sized(600, quantity=4), oak.sized(1200, name="Top")]
    oak.call("POST", "orders", {"name": "Hall", "due": "2027-03-01", "parts": parts}, 201)
    piece = oak.leftover(300, location="A3")
    with closing(Database.in_folder(folder / "data")) as database, database.write() as connection:
        leftovers.change(connection, [piece["id"]], racked_at=now() - timedelta(100))

    visit(page, "Reports")
    buy, idle = page.get_by_label("Plates to order"), page.get_by_label("Leftovers to throw out")
    expect(buy).to_contain_text("3 of 1000 × 500 mm, <b>Board</b>")
    expect(buy).to_contain_text('Order "Hall": Part "Top"')
    expect(idle).to_contain_text("There are none.")

    page.get_by_label("Days on the rack").fill("90")
    idle.get_by_role("button", name="Show").click()
    expect(idle).to_contain_text("No part fits it")
    assert piece["id"] not in page.locator("main").inner_text()
    press(page, f"Scrap {piece['code']}")
    confirm(page, "Scrap it")
    expect(idle).to_contain_text("There are none.")
    assert oak.now(piece)["state"] == "scrapped"

    page.get_by_label("Orders due by").fill("2027-02-01")
    buy.get_by_role("button", name="Show").click()
    expect(buy).to_contain_text("No open order is due by then.")
    page.go_back()
    press(page, f"Plan the orders in {oak.code}")
    expect(page.locator("main")).to_contain_text("3 more of")
