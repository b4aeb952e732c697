"""After a lost reply, a second press stores once."""

from uuid import uuid4

import pytest
from playwright.sync_api import expect

from tests.markers import slow_after
from tests.web.planner import confirm, fill_in, lose_reply, needs_chromium, press, visit

pytestmark = needs_chromium


@pytest.fixture
def plate(shop):
    """Ten sheets of a material of their own."""
    code = uuid4().hex[:8]
    shop.http.put(f"/v1/materials/{code}", json={})
    new = {"material": code, "length": 2500, "width": 1250, "quantity": 10}
    return shop.http.post("/v1/plates", json=new).json()


def listed(shop, kind, plate):
    return shop.http.get(f"/v1/{kind}", params={"material": plate["material"]}).json()["items"]


def in_stock(shop, plate):
    return [row["quantity"] for row in listed(shop, "plates", plate)]


def card(page, plate):
    return page.locator(".material", has_text=plate["material"])


def open_dialog(page, plate, name, **values):
    card(page, plate).get_by_role("button", name=name, exact=True).click()
    fill_in(page, **values)


def press_in_vain(page, name, pattern, **how):
    lose_reply(page, pattern, **how)
    page.get_by_role("dialog").get_by_role("button", name=name, exact=True).click()
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")


@pytest.mark.parametrize("status", slow_after(1, [None, 502, 504]))
def test_a_delivery_is_booked_once_and_a_second_one_again(page, shop, plate, status):
    page.evaluate("delete Crypto.prototype.randomUUID")  # as over plain http
    visit(page, "Plates")
    open_dialog(page, plate, "Delivery", Sheets="5")
    press_in_vain(page, "Book the delivery", "**/receipts", status=status)
    confirm(page, "Book the delivery")
    assert in_stock(shop, plate) == [15]
    expect(card(page, plate).get_by_role("cell", name="15", exact=True)).to_be_visible()

    open_dialog(page, plate, "Delivery", Sheets="5")
    confirm(page, "Book the delivery")
    assert in_stock(shop, plate) == [20]


@pytest.mark.slow
def test_a_reload_between_the_presses_books_once(page, shop, plate):
    visit(page, "Plates")
    open_dialog(page, plate, "Delivery", Sheets="5")
    press_in_vain(page, "Book the delivery", "**/receipts")
    page.reload()
    open_dialog(page, plate, "Delivery", Sheets="5")
    confirm(page, "Book the delivery")
    expect(page.locator("#notices")).to_contain_text("stored once")
    assert in_stock(shop, plate) == [15]


@pytest.mark.slow
def test_an_equal_delivery_much_later_is_not_swallowed(page, shop, plate):
    visit(page, "Plates")
    open_dialog(page, plate, "Delivery", Sheets="5")
    press_in_vain(page, "Book the delivery", "**/receipts")
    page.clock.set_system_time(page.evaluate("Date.now() / 1000") + 3600)
    press(page, "Book the delivery")
    expect(page.get_by_role("alert")).to_contain_text("was stored")
    confirm(page, "Book the delivery")
    assert in_stock(shop, plate) == [20]


def test_other_values_after_a_stored_press_are_held_back(page, shop, plate):
    visit(page, "Plates")
    open_dialog(page, plate, "Delivery", Sheets="5")
    press_in_vain(page, "Book the delivery", "**/receipts")
    fill_in(page, Sheets="2.5")
    press(page, "Book the delivery")
    expect(page.locator(".fault")).to_contain_text("whole number")
    fill_in(page, Sheets="7")
    page.get_by_role("button", name="Book the delivery").dblclick(delay=200)
    expect(page.get_by_role("alert")).to_contain_text("was stored")
    confirm(page, "Cancel")
    expect(card(page, plate).get_by_role("cell", name="15", exact=True)).to_be_visible()


@pytest.mark.slow
def test_other_values_after_a_press_that_never_arrived_are_stored(page, shop, plate):
    visit(page, "Plates")
    open_dialog(page, plate, "Delivery", Sheets="5")
    press_in_vain(page, "Book the delivery", "**/receipts", arrives=False)
    fill_in(page, Sheets="7")
    confirm(page, "Book the delivery")
    assert in_stock(shop, plate) == [17]


@pytest.mark.slow
def test_a_new_leftover_and_new_plates_are_stored_once(page, shop, plate):
    visit(page, "Rack")
    press(page, "New leftover")
    page.get_by_role("dialog").get_by_label("Material").select_option(plate["material"])
    fill_in(page, Length="900", Width="600")
    press_in_vain(page, "Put it on the rack", "**/v1/leftovers")
    confirm(page, "Put it on the rack")
    assert len(listed(shop, "leftovers", plate)) == 1

    visit(page, "Plates")
    open_dialog(page, plate, "Add plates", Length="3000", Width="1500", In_stock="4")
    press_in_vain(page, "Save the plates", "**/v1/plates")
    confirm(page, "Save the plates")
    assert in_stock(shop, plate) == [4, 10]


@pytest.mark.slow
def test_new_plates_do_not_become_their_own_delivery_after_a_reload(page, shop, plate):
    typed = {"Length": "3000", "Width": "1500", "In_stock": "4"}
    visit(page, "Plates")
    open_dialog(page, plate, "Add plates", **typed)
    press_in_vain(page, "Save the plates", "**/v1/plates")
    page.reload()
    open_dialog(page, plate, "Add plates", **typed)
    press(page, "Save the plates")
    expect(page.get_by_role("alert")).to_contain_text("was stored")
    assert in_stock(shop, plate) == [4, 10]


@pytest.mark.slow
def test_an_edit_that_went_through_is_not_blamed_on_someone_else(page, shop, plate):
    visit(page, "Plates")
    open_dialog(page, plate, "Settings", Kerf="3.2", Leftover_length="500", Leftover_width="200")
    press_in_vain(page, "Save", "**/v1/materials/*")
    confirm(page, "Save")
    expect(card(page, plate)).to_contain_text("kerf 3.2")

    open_dialog(page, plate, "Edit", In_stock="12")
    press_in_vain(page, "Save", "**/v1/plates/*")
    fill_in(page, In_stock="13")
    press(page, "Save")
    expect(page.get_by_role("alert")).to_contain_text("your earlier press")
    confirm(page, "Cancel")
    expect(card(page, plate).get_by_role("cell", name="12", exact=True)).to_be_visible()

    open_dialog(page, plate, "Retire")
    press_in_vain(page, "Retire", "**/v1/plates/*")
    page.get_by_role("dialog").get_by_role("button", name="Retire").click()
    expect(page.get_by_role("dialog")).to_have_count(0)
    assert in_stock(shop, plate) == []


def test_an_upload_is_stored_once(page, shop, plate):
    visit(page, "Rack")
    press(page, "Import a list")
    rows = f"Material,Length,Width\n{plate['material']},900,600"
    page.get_by_label("The list as text").fill(rows)
    store = page.get_by_role("dialog").locator("button.primary").last
    lose_reply(page, lambda url: url.split("?")[0].endswith("/imports/leftovers"))
    store.click()
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    store.click()
    expect(page.get_by_role("dialog")).to_have_count(0)
    assert len(listed(shop, "leftovers", plate)) == 1
