from contextlib import closing

from playwright.sync_api import expect

from app.planning import keys
from app.store.db.database import Database
from tests.deployment import eventually
from tests.web.planner import confirm, download, fill_in, needs_chromium, press, type_rows

pytestmark = needs_chromium


def test_a_key_is_asked_for_and_goes_with_every_call(page, shop, folder):
    with closing(Database(f"sqlite:///{folder}/data/offcut.db")) as database:
        secrets = {scope: keys.create(database, scope, scope)[1] for scope in ("plan", "read")}
    reader = {"Authorization": f"Bearer {secrets['read']}"}
    eventually(lambda: shop.http.get("/v1/orders").status_code == 401, "the lock")
    eventually(lambda: shop.http.get("/v1/orders", headers=reader).is_success, "both keys")

    page.reload()
    fill_in(page, Key="wrong")
    press(page, "Continue")
    expect(page.get_by_text("unknown or revoked")).to_be_visible()
    fill_in(page, Key=secrets["read"])
    confirm(page, "Continue")
    type_rows(page, ["Side", 2780, 2050, 1])
    press(page, "Plan the cuts")
    expect(page.get_by_text("needs a key with the scope plan")).to_be_visible()
    fill_in(page, Key=secrets["plan"])
    confirm(page, "Continue")
    expect(page.locator(".pattern")).to_be_visible()
    page.reload()
    assert b"Side" in download(page, "SVG").path().read_bytes()
