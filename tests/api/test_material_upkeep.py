"""A material is created whole, and renamed everywhere."""

import pytest

from tests.api.shop import Shop, fields_of


def rename(shop, code, status=200):
    answer = shop.call("POST", f"materials/{shop.code}/rename", {"code": code}, status)
    if status == 200:
        shop.code = code
    return answer


def test_a_material_is_created_with_its_plates_or_not_at_all(shop):
    shop.code += " new"
    plate = {"length": 1000, "width": 500, "quantity": 2.5}
    body = {"code": shop.code, "thickness": 18, "plates": [plate]}
    assert fields_of(shop.call("POST", "materials", body, 422)) == ["plates[0].quantity"]
    shop.call("GET", f"materials/{shop.code}", status=404)

    plate["quantity"] = 2
    for _ in range(2):
        reply = shop.http.post("/v1/materials", json=body, headers={"Idempotency-Key": shop.code})
        assert reply.status_code == 201
    assert shop.http.get(reply.headers["Location"]).json()["thickness"] == 18
    assert [row["quantity"] for row in shop.all("plates")] == [2]


@pytest.mark.parametrize("spelled", [str, str.upper, lambda code: code.replace(" ", "  ")])
def test_a_code_that_is_taken_is_refused(shop, spelled):
    code = spelled(shop.code)
    assert fields_of(shop.call("POST", "materials", {"code": code}, 422)) == ["code"]
    assert fields_of(rename(Shop(shop.http), code, 422)) == ["code"]


def test_stock_orders_and_ledger_follow_a_new_code(shop):
    old, before = shop.code, shop.get(f"materials/{shop.code}")
    things = [shop.plate(quantity=5), shop.leftover(200), shop.order()]
    after = rename(shop, old.upper())
    assert (after["id"], after["version"]) == (before["id"], before["version"] + 1)
    shop.call("GET", f"materials/{old}", status=404)
    for kind, thing in zip(("plates", "leftovers", "orders"), things, strict=True):
        assert [(r["id"], r["version"]) for r in shop.all(kind)] == [(thing["id"], 2)]
    assert len(shop.all("movements")) == 2
    assert [row["material"] for row in shop.all("reports/usage")] == [shop.code]


def test_plans_outlive_a_new_code(shop):
    plate = shop.plate(quantity=5)
    done, accepted, proposed = (shop.plan(shop.order()) for _ in range(3))
    cost = shop.cut(done)["material_cost"]
    shop.step(accepted, "accept")
    rename(shop, f"{shop.code} renamed")

    assert shop.get(f"plans/{done['id']}/worksheet")["material_cost"] == cost > 0
    assert shop.http.get(f"/v1/plans/{done['id']}/export/pdf").status_code == 200
    shop.step(accepted, "complete")
    assert 'was renamed to "' in shop.step(proposed, "accept", status=409)["detail"]
    job = shop.call("POST", "jobs", {"revise": proposed["id"]}, 202)
    shop.cut({"id": job["plan_id"]})
    assert shop.now(plate)["quantity"] == 2
    assert len(shop.all("leftovers")) == 3
