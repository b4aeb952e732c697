"""Matched fronts in orders: a drawer above two doors is a block of 700 × 400."""

import pytest

from app.domain.inventory.order import MOST_MATCHES
from tests.api.client import client
from tests.api.shop import Shop, fields_of
from tests.deployment import small_order

FRONT = {"id": "sink", "layout": ["drawer", ["door", "door"]]}


def fronts(shop, blocks=1, loose=0, **door):
    parts = [
        shop.sized(200, 400, id="drawer", quantity=blocks),
        shop.sized(500, 200, id="door", quantity=2 * blocks + loose) | door,
    ]
    return {"parts": parts, "matches": [FRONT | {"quantity": blocks}]}


def ordered(shop, *counts, **door):
    return shop.call("POST", "orders", fronts(shop, *counts, **door), 201)


def door_of(order, **fields):
    return {"part_id": f"{order['id']}:2"} | fields


def still_open(shop, order):
    """Drawers, doors and blocks."""
    order = shop.now(order)
    return [row["open"] for row in order["parts"] + order["matches"]]


def test_two_orders_may_give_their_matches_one_name(shop):
    shop.plate()
    orders = [ordered(shop), ordered(shop, 2)]
    worksheet = shop.cut(shop.plan(*orders))
    traced = [(m["match_id"], m["order_id"], m["id"], m["placed"]) for m in worksheet["matches"]]
    assert traced == [
        ("sink", orders[0]["id"], "sink", 1),
        ("sink (2)", orders[1]["id"], "sink", 2),
    ]
    assert [still_open(shop, order) for order in orders] == [[0, 0, 0]] * 2


def test_a_spoiled_front_recuts_its_block(shop):
    shop.plate()
    order = ordered(shop, 2)
    shop.cut(shop.plan(order), spoiled_parts=[door_of(order)])
    assert still_open(shop, order) == [1, 2, 1]
    assert shop.all("reports/usage")[0]["part_area"] == 700 * 400
    again = shop.plan(order)
    assert [len(pattern["matches"]) for pattern in again["patterns"]] == [1]
    shop.cut(again)
    assert shop.now(order)["state"] == "completed"


@pytest.mark.parametrize(
    ("spoiled", "reopened"),
    [({}, [0, 1, 0]), ({"match_id": "sink"}, [1, 2, 1]), ({"quantity": 3}, [1, 3, 1])],
)
def test_a_spoiled_part_is_a_loose_one_unless_its_match_is_named(shop, spoiled, reopened):
    shop.plate()
    order = ordered(shop, 1, 1)
    plan, report = shop.plan(order), {"spoiled_parts": [door_of(order, **spoiled)]}
    shop.cut(plan, **report)
    shop.step(plan, "complete", report)
    assert still_open(shop, order) == reopened


def test_an_extra_does_not_stand_in_for_a_matched_front(shop):
    shop.plate(1200)
    order = ordered(shop, extra=1, value=9)
    shop.cut(shop.plan(order), spoiled_parts=[door_of(order, match_id="sink")])
    assert shop.now(order)["parts"][1]["extra_cut"] == 1
    assert still_open(shop, order) == [1, 2, 1]


def test_a_report_must_suit_the_blocks_that_were_cut(shop):
    shop.plate()
    order = ordered(shop, 1, 1)
    plan = shop.plan(order)
    shop.step(plan, "accept")
    for spoiled, field in [
        ({"match_id": "hob"}, "match_id"),
        ({"match_id": "sink", "quantity": 3}, "quantity"),
    ]:
        error = shop.step(plan, "complete", {"spoiled_parts": [door_of(order, **spoiled)]}, 422)
        assert fields_of(error) == [f"spoiled_parts[0].{field}"]


@pytest.mark.parametrize(
    ("door", "field", "cause"),
    [
        ({"id": "flap"}, "matches[0].layout", 'names "door"'),
        ({"quantity": 1}, "matches[0]", "need 2"),
        ({"length": 800, "oversize": 1}, "matches[0]", "1002 × 404, and fits no sheet"),
    ],
)
def test_a_bad_match_is_refused_with_its_cause(shop, door, field, cause):
    shop.plate(quantity=0)
    error = shop.call("POST", "orders", fronts(shop, **door), 422)
    assert fields_of(error) == [field] and cause in error["detail"]
    assert shop.all("orders") == []


def test_a_match_has_one_material_and_an_id_of_its_own(shop):
    mixed = fronts(shop, material=Shop(shop.http).code)
    twice = fronts(shop, 2) | {"matches": [FRONT, FRONT]}
    error = shop.call("POST", "orders/bulk", {"items": [mixed, twice]}, 422)
    assert fields_of(error) == ["items[0].matches[0].layout", "items[1].matches[1].id"]
    assert "mixes materials" in error["errors"][0]["cause"]


def test_a_block_that_was_ordered_before_its_plates_makes_the_plan_partial(shop):
    order = ordered(shop, length=900)
    shop.plate()
    plan = shop.plan(order)
    assert plan["status"] == "partial" and 'Match "sink"' in plan["unplaced"][0]["reason"]


def test_a_change_keeps_the_blocks_that_are_cut(shop):
    shop.plate()
    order = ordered(shop)
    assert shop.change(order, **fronts(shop))["version"] == order["version"]
    assert fields_of(shop.change(order, 422, parts=[shop.sized(600)])) == ["matches[0].layout"]
    stale = shop.plan(order)
    assert shop.change(order, matches=[])["matches"] == []
    shop.step(stale, "accept", status=409)
    shop.change(order, matches=[FRONT])
    shop.cut(shop.plan(order))
    for matches in ([], [FRONT | {"layout": [["door", "door"], "drawer"]}]):
        assert 'match "sink"' in shop.change(order, 409, matches=matches)["detail"]
    shop.change(order, **fronts(shop, 3))
    assert still_open(shop, order) == [2, 4, 2]


def test_matches_are_limited(sqlite):
    with client(sqlite, max_part_types=2) as http:
        order = {"parts": [{"material": "oak", "length": 1, "width": 1}]}
        many = http.post("/v1/orders", json=order | {"matches": [FRONT] * (MOST_MATCHES + 1)})
        assert fields_of(many.json()) == ["matches"]
        job = http.post("/v1/jobs", json={"problem": small_order(matches=[FRONT] * 3)}).json()
        assert fields_of(job) == ["problem.matches"] and "OFFCUT_MAX_PART_TYPES" in job["detail"]
