"""What a list does with its query, and what a path says of its methods."""

import pytest


def test_the_ledger_is_filtered_by_order(shop):
    shop.plate()
    first, second, third, waiting = (shop.order() for _ in range(4))
    shared, own = shop.plan(first, second), shop.plan(third)
    shop.cut(shared)
    shop.cut(own)
    for order, plan in ((first, shared), (second, shared), (third, own)):
        found = shop.get("movements", order_id=order["id"])["items"]
        assert found and found == shop.all("movements", plan_id=plan["id"])
    (used,) = shop.all("movements", order_id=third["id"], kind="consumption")
    assert used["quantity"] == -1
    for key in (waiting["id"], "nothing"):
        assert shop.all("movements", order_id=key) == []


def test_every_list_names_the_parameters_that_it_ignored(offcut):
    document = offcut.http.get("/openapi.json").json()
    lists = []
    for path, operations in document["paths"].items():
        content = operations.get("get", {}).get("responses", {}).get("200", {}).get("content", {})
        name = content.get("application/json", {}).get("schema", {}).get("$ref", "").split("/")[-1]
        model = document["components"]["schemas"].get(name, {})
        if "items" in model.get("properties", {}):
            assert "ignored_parameters" in model["properties"].keys() - model["required"], path
            lists += [path] * ("{" not in path)
    assert len(lists) >= 12
    for path in lists:
        reply = offcut.http.get(f"{path}?zz=1&棚=2&zz=3")
        assert reply.json()["ignored_parameters"] == ["zz", "棚"], path
        assert "ignored_parameters" not in offcut.http.get(path).json()


def test_a_new_filter_makes_no_refusal_of_what_passed_before(shop):
    assert shop.get("movements", order="desc", limit=1)["ignored_parameters"] == ["order"]


@pytest.mark.parametrize(
    ("method", "path", "allowed"),
    [
        ("PUT", "/v1/plates", "GET, HEAD, POST"),
        ("POST", "/v1/plates/x", "DELETE, GET, HEAD, PATCH"),
        ("PATCH", "/v1/materials/3/4 ply", "DELETE, GET, HEAD, PUT"),
        ("HEAD", "/v1/plans/x/accept", "POST"),
        ("POST", "/", "GET, HEAD"),
        ("POST", "/static-offline-docs/swagger-ui.css", "GET, HEAD"),
    ],
)
def test_a_405_lists_all_methods_of_the_path(offcut, method, path, allowed):
    reply = offcut.http.request(method, path)
    assert (reply.status_code, reply.headers["Allow"]) == (405, allowed)
