"""A job's name goes to its plans, and finds them."""

import secrets

import pytest

PROBLEM = {
    "parts": [{"id": "a", "length": 600, "width": 500}],
    "stock": [{"id": "s", "length": 1000, "width": 500}],
    "time_limit": 0.3,
}


def found(shop, words):
    return [plan["name"] for plan in shop.get("plans", search=words)["items"]]


@pytest.mark.on_both
@pytest.mark.parametrize("text", ['Küche "Süd" 3/4\\', "\x01" * 190])
def test_a_named_problem_is_found_and_its_revision_keeps_the_name(shop, text):
    mark = secrets.token_hex(4)
    name = f"{text} {mark}"
    job = shop.call("POST", "jobs", {"problem": PROBLEM, "name": name}, 202)
    assert job["name"] == shop.get(f"plans/{job['plan_id']}")["name"] == name
    assert shop.call("POST", "jobs", {"revise": job["plan_id"]}, 202)["name"] == name
    shop.call("POST", "jobs", {"revise": job["plan_id"], "name": f"Again {mark}"}, 202)
    assert shop.call("POST", "jobs", {"problem": PROBLEM}, 202)["name"] is None
    assert found(shop, mark) == [f"Again {mark}", name, name]
    assert found(shop, name.upper()) == [name, name]
    assert found(shop, f"{mark} pinned") == []


@pytest.mark.parametrize("more", [{}, {"accept": True}, {"batches": {"max_parts": 1}}])
def test_the_plans_of_named_orders_bear_the_name(shop, more):
    shop.plate()
    name = f"Week-{secrets.token_hex(4)}"
    body = {"orders": [shop.order()["id"], shop.order()["id"]], "time_limit": 1, "name": name}
    job = shop.call("POST", "jobs", body | more, 202)
    assert found(shop, name) == [name] * (2 if "batches" in more else 1)
    printout = shop.http.get(f"/v1/plans/{job['plan_ids'][0]}/export/pdf")
    assert f'filename="{name}_' in printout.headers["Content-Disposition"]
