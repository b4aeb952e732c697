"""Finding an old order, and reopening what was spoiled after it was cut."""

import pytest

from tests.api.shop import fields_of, path_of
from tests.api.test_order_matches import ordered, still_open


def reopen(shop, order, status=200, **spoiled):
    return shop.call("POST", f"{path_of(order)}/parts/reopen", spoiled, status)


def test_orders_are_found_by_each_word_in_any_case(shop):
    for name, customer, part in [("Küche", "Ström", "Дверь"), ("Desk (50%)", None, "Top")]:
        order = {"name": name, "customer": customer, "parts": [shop.sized(600, name=part)]}
        shop.call("POST", "orders", order, 201)
    for search, names in [
        ("KÜCHE", ["Küche"]),
        ("двер STRÖ", ["Küche"]),
        ("küche top", []),
        ("(50%", ["Desk (50%)"]),
        (".", []),
        ("\\", []),
    ]:
        assert [order["name"] for order in shop.all("orders", search=search)] == names


def test_a_part_spoiled_later_is_cut_again_and_the_ledger_stands(shop):
    shop.plate()
    order = shop.order(quantity=3)
    shop.cut(shop.plan(order))
    ledger = shop.all("movements")
    reopened = reopen(shop, order, parts=[{"line": 1}])
    assert (reopened["state"], reopened["parts"][0]["open"]) == ("open", 1)
    assert shop.all("movements") == ledger
    plan = shop.plan(order)
    assert plan["summary"]["parts"] == 1

    reopen(shop, order, parts=[{"line": 1}])
    assert shop.step(plan, "accept", status=409)["code"] == "stale_plan"
    plan = shop.plan(order)
    shop.step(plan, "accept")
    assert reopen(shop, order, 409, parts=[{"line": 1}])["code"] == "in_use"
    shop.step(plan, "complete")
    assert shop.now(order)["state"] == "completed"


def test_a_report_sent_twice_with_one_key_counts_once(shop):
    shop.plate()
    order = shop.order(quantity=2)
    shop.cut(shop.plan(order))
    for _ in range(2):
        report, key = {"parts": [{"line": 1}]}, {"Idempotency-Key": order["id"]}
        assert shop.http.post(
            f"/v1/{path_of(order)}/parts/reopen", json=report, headers=key
        ).is_success
    assert still_open(shop, order) == [1]


def test_a_front_is_reopened_only_with_its_block(shop):
    shop.plate()
    order = ordered(shop, 2, 1)
    shop.cut(shop.plan(order))
    error = reopen(shop, order, 422, parts=[{"line": 2, "quantity": 2}])
    assert "only 1 cut outside matched blocks" in error["errors"][0]["cause"]
    reopen(shop, order, parts=[{"line": 2}], matches=[{"id": "sink"}])
    assert still_open(shop, order) == [1, 3, 1]


@pytest.mark.parametrize(
    ("spoiled", "field"),
    [
        ({}, "parts"),
        ({"parts": [{"line": 2}]}, "parts[0].line"),
        ({"parts": [{"line": 1}]}, "parts[0].quantity"),
        ({"matches": [{"id": "sink"}]}, "matches[0].id"),
    ],
)
def test_what_was_never_cut_is_not_reopened(shop, spoiled, field):
    order = shop.order()
    assert fields_of(reopen(shop, order, 422, **spoiled)) == [field]
    assert shop.now(order) == order


def test_orders_are_sorted_by_due_date_over_all_pages(shop):
    days = [None, "2030-03-01", "2030-01-01", None, "2030-03-01", "2030-02-01"]
    ids = [shop.change(shop.order(), due=day)["id"] for day in days]
    found, wanted = [], {"material": shop.code, "limit": 1, "cursor": ""}
    while wanted["cursor"] is not None:
        page = shop.get("orders", sort="due", **wanted)
        found += [order["id"] for order in page["items"]]
        if page["next"]:
            shop.call("GET", "orders", status=422, cursor=page["next"])
        wanted["cursor"] = page["next"]
    assert found == [ids[index] for index in (2, 5, 1, 4, 0, 3)]


def test_a_sort_that_orders_do_not_have_is_ignored_and_named(shop):
    page = shop.get("orders", sort="name", sort_by="id")
    assert page["ignored_parameters"] == ["sort_by", "sort"]
