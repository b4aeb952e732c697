"""What other programs send without meaning harm is taken, and their slips are still refused."""

import pytest

from tests.api.client import client
from tests.api.shop import Shop, fields_of, path_of
from tests.deployment import small_order

JSON = {"Content-Type": "application/json"}


@pytest.fixture
def shop(sqlite):
    return Shop(client(sqlite), saw={"kerf": 4, "stages": None})


def test_a_record_can_be_sent_back_and_stays_as_it_is(shop):
    lines = [shop.sized(600, id="door", quantity=2, banding={"width_1": {"name": "ABS"}})]
    lines[0]["sizes"] = "cut"
    matches = [{"id": "pair", "layout": ["door", "door"]}]
    plate = shop.plate(2000, quantity=3)
    order = shop.call("POST", "orders", {"parts": lines, "matches": matches}, 201)
    for record in (plate, shop.leftover(), order):
        assert shop.call("PATCH", path_of(record), record) == record
        copy = shop.call("POST", path_of(record).split("/")[0], record, 201)
        own = {name: record[name] for name in copy if name in ("id", "code") or "_at" in name}
        assert copy["id"] != record["id"] and copy | own == record
    material = shop.get(f"materials/{shop.code}")
    assert shop.call("PUT", f"materials/{shop.code}", material) == material


def test_a_page_of_a_list_can_be_sent_back_in_bulk(shop):
    shop.plate(), shop.leftover(), shop.order()
    for kind, status in (("materials", 200), ("plates", 201), ("leftovers", 201), ("orders", 201)):
        assert len(shop.call("POST", f"{kind}/bulk", shop.get(kind), status)["items"]) == 1


def test_a_read_only_field_changes_nothing_and_a_misspelt_one_is_refused(shop):
    plate = shop.plate(quantity=3)
    changed = shop.call("PATCH", path_of(plate), plate | {"reserved": 2, "cost": 11})
    assert (changed["reserved"], changed["cost"]) == (0, 11)
    slips = {"quantiy": 1, "nmae": None}
    assert fields_of(shop.call("PATCH", path_of(plate), plate | slips, 422)) == list(slips)


def test_null_is_the_default_unless_it_has_a_meaning(shop):
    saw = {"kerf": None, "trim": {"left": None, "top": 5}, "first_cut": None, "stages": None}
    material = shop.put(unit=None, has_grain=None, charge_share=None, saw=saw)
    assert (material["unit"], material["has_grain"], material["charge_share"]) == ("mm", False, 0.2)
    assert (material["saw"]["kerf"], material["saw"]["stages"]) == (0, None)
    (line,) = shop.order(quantity=None, sizes=None, extra=None)["parts"]
    assert (line["quantity"], line["sizes"], line["extra"]) == (1, "finished", 0)
    changed = shop.change(shop.plate(quantity=3), length=None, quantity=None)
    assert (changed["length"], changed["quantity"]) == (1000, None)
    assert fields_of(shop.call("POST", "plates", shop.sized(None), 422)) == ["length"]


def test_a_problem_may_come_with_null_for_every_option_of_orders(shop):
    options = dict.fromkeys(("orders", "time_limit", "saw", "goal", "method", "seed"))
    body = {"problem": small_order(time_limit=None)} | options
    assert shop.http.post("/v1/jobs", json=body).json()["status"] == "queued"


def test_null_is_taken_for_an_optional_body(api):
    reply = api.post("/v1/plans/none/complete", content="null", headers=JSON)
    assert reply.json()["code"] == "not_found"


@pytest.mark.parametrize(
    ("path", "slip", "meant"),
    [
        ("orders", "referenc", "reference"),
        ("orders", "Reference", "reference"),
        ("orders", "ref", "reference"),
        ("orders", "status", "state"),
        ("orders", "due_before", "due_to"),
        ("orders", "order_reference", "reference"),
        ("plates", "material[]", "material"),
        ("plates", "updatedSince", "updated_since"),
        ("plates", "updated_after", "updated_since"),
        ("leftovers", "min_lenght", "min_length"),
        ("jobs", "limt", "limit"),
        ("movements", "untill", "until"),
    ],
)
def test_a_near_miss_of_a_parameter_is_refused(api, path, slip, meant):
    (fault,) = api.get(f"/v1/{path}", params={slip: "x"}).json()["errors"]
    assert fault["field"] == slip and f"`{meant}`" in fault["cause"]


@pytest.mark.parametrize("path", ["orders", "plates", "leftovers", "jobs", "plans", "movements"])
def test_a_parameter_that_is_nothing_like_ours_passes(api, path):
    others = dict.fromkeys(("_", "t", "ts", "nocache", "utm_source", "api-version", "site"), "1")
    assert api.get(f"/v1/{path}", params=others).status_code == 200


def test_a_zone_whose_plus_was_not_escaped_is_read(api):
    for until, status in [("11:00", 200), ("10:59", 422)]:
        query = f"since=2027-01-01T12:00:00.0+01:00&until=2027-01-01T{until}:00Z"
        assert api.get(f"/v1/movements?{query}").status_code == status


def test_too_many_fields_are_refused_with_the_limit(api):
    line = {"material": "oak", "length": 1, "width": 1}
    order = {"parts": [line], "fields": {str(n): "" for n in range(21)}}
    assert api.post("/v1/orders", json=order).json()["detail"].endswith("at most 20 items.")
