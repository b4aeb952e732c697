import secrets
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import quote

import pytest

from tests.api.shop import fields_of, obstacles_of


@pytest.fixture
def reference():
    return f"2027/{secrets.token_hex(4)}"


def put(shop, reference, body, status=200):
    return shop.call("PUT", f"orders/by-reference/{quote(reference)}", body, status)


def kitchen(shop, **line):
    return {
        "customer": "Ström & Söhne",
        "due": "2027-03-31",
        "fields": {"site": "north", "floor": "2"},
        "parts": [shop.sized(600, **{"id": "side", "fields": {"cabinet": "B2"}} | line)],
    }


@pytest.mark.parametrize("ending", ["", "/", "//x", "/complete", " 50% #1?", "/Küche", "\n"])
def test_a_put_creates_and_then_replaces_everything(shop, reference, ending):
    reference += ending
    made = put(shop, reference, kitchen(shop), 201)
    assert made["reference"] == reference
    assert (made["due"], made["parts"][0]["fields"]) == ("2027-03-31", {"cabinet": "B2"})
    replaced = put(shop, reference, {"parts": [shop.sized(300)]})
    assert (replaced["id"], replaced["version"], replaced["revision"]) == (made["id"], 2, 2)
    assert (replaced["customer"], replaced["due"], replaced["fields"]) == (None, None, {})
    assert shop.now(made) == replaced


def test_an_encoded_slash_names_the_same_order(shop, reference):
    made = put(shop, reference, kitchen(shop), 201)
    path = f"orders/by-reference/{quote(reference, safe='')}"
    assert shop.call("PUT", path, kitchen(shop)) == made


def test_sent_unchanged_it_changes_nothing_in_any_state(shop, reference):
    shop.plate()
    body = kitchen(shop, banding={"length_1": {"name": "ABS", "thickness": 2}})
    order = put(shop, reference, body, 201)
    assert put(shop, reference, body | {"fields": {"floor": "2", "site": "north"}}) == order
    plan = shop.plan(order)
    shop.step(plan, "accept")
    held = shop.now(order)
    assert put(shop, reference, body) == put(shop, reference, held) == held
    assert put(shop, reference, body | {"due": "2027-04-01"}, 409)["code"] == "in_use"
    shop.step(plan, "complete")
    done = shop.now(order)
    assert put(shop, reference, body) == done
    assert done["state"] == "completed"


def test_the_callers_own_data_changes_without_making_a_plan_stale(shop, reference):
    shop.plate()
    order = put(shop, reference, kitchen(shop), 201)
    plan = shop.plan(order)
    changed = put(shop, reference, kitchen(shop, fields={"cabinet": "B3"}) | {"customer": "Mill"})
    assert (changed["version"], changed["revision"]) == (2, 1)
    sheet = shop.cut(plan)
    assert sheet["parts"][0]["fields"] == {"cabinet": "B3"}
    assert sheet["orders"][0]["customer"] == "Mill"


def test_several_orders_of_a_reference_are_a_conflict_until_one_is_left(shop, reference):
    body = kitchen(shop) | {"reference": reference}
    first, second = (shop.call("POST", "orders", body, 201) for _ in range(2))
    error = put(shop, reference, body, 409)
    assert error["code"] == "ambiguous_reference"
    assert obstacles_of(error) == [second["id"], first["id"]]
    shop.delete(second)
    assert put(shop, reference, body) == first


def test_a_repeat_does_not_bring_a_cancelled_order_back(shop, reference):
    cancelled = shop.delete(put(shop, reference, kitchen(shop), 201))
    assert put(shop, reference, kitchen(shop)) == cancelled
    assert put(shop, reference, kitchen(shop, quantity=2), 409)["code"] == "wrong_state"


@pytest.mark.on_both
def test_simultaneous_puts_make_one_order(shop, reference):
    def send(_):
        return shop.http.put(f"/v1/orders/by-reference/{reference}", json=kitchen(shop))

    with ThreadPoolExecutor(8) as pool:
        replies = list(pool.map(send, range(8)))
    assert sorted(reply.status_code for reply in replies) == [200] * 7 + [201]
    assert [order["version"] for order in shop.all("orders")] == [1]


def test_preconditions_hold(shop, reference):
    def status(**headers):
        path = f"/v1/orders/by-reference/{reference}"
        return shop.http.put(path, json=kitchen(shop), headers=headers).status_code

    only_new, first = {"If-None-Match": "*"}, {"If-Match": '"1"'}
    assert [status(**h) for h in (first, only_new, only_new, first)] == [412, 201, 412, 200]


@pytest.mark.parametrize(
    "wrong",
    [
        {"reference": "another"},
        {"due": 0},
        {"due": "31.03.2027"},
        {"due": "2027-02-30"},
        {"fields": {str(number): "" for number in range(21)}},
        {"fields": {"k" * 65: "x"}},
        {"fields": {"k": "x" * 201}},
        {"fields": {"k": "\0"}},
        {"fields": {"k": 7}},
    ],
)
def test_what_is_past_the_limits_is_refused_by_name(shop, reference, wrong):
    (field,) = fields_of(put(shop, reference, kitchen(shop) | wrong, 422))
    assert field.startswith(*wrong)
    assert shop.all("orders") == []


def test_orders_filter_by_due_and_customer(shop):
    for day, customer in (
        ("2027-03-01", "a"),
        ("2027-03-02", "b"),
        ("2027-03-03", "a"),
        (None,) * 2,
    ):
        shop.call("POST", "orders", kitchen(shop) | {"due": day, "customer": customer}, 201)

    def days(**wanted):
        return [order["due"][-1] for order in shop.all("orders", **wanted)]

    assert days(due="2027-03-02") == ["2"]
    assert days(due_from="2027-03-02") == ["3", "2"]
    assert days(due_to="2027-03-02") == ["2", "1"]
    assert days(customer="a") == ["3", "1"]
    shop.call("GET", "orders", status=422, due_from="2027-03-02", due_to="2027-03-01")


def test_an_ambiguous_reference_is_explained_once(shop, reference):
    for _ in range(2):
        shop.call("POST", "orders", kitchen(shop) | {"reference": reference}, 201)
    assert put(shop, reference, kitchen(shop), 409)["detail"].count("2 orders") == 1
