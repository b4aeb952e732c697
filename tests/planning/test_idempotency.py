import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from sqlalchemy import func, select, update
from sqlalchemy.exc import OperationalError

from app.planning import idempotency, keys
from app.store import answers
from app.store.db import tables
from tests.deployment import small_order

KEY = {"Idempotency-Key": "SO-1001"}


def rows(database):
    with database.read() as connection:
        return {
            name: connection.scalar(select(func.count()).select_from(table))
            for name, table in tables.metadata.tables.items()
        }


def creations(shop, receiver, n):
    """A request for every route that takes a key. Another `n` gives other bodies."""
    piece = shop.sized(500 + n)
    order = {"parts": [piece]}
    listed = f"Length,Width,Quantity,Material\n{500 + n},300,2,{shop.code}\n".encode()
    return {
        "/v1/imports/orders": {"files": {"file": ("list.csv", listed)}},  # a new boundary each time
        "/v1/imports/plates": {"content": listed},
        "/v1/imports/leftovers": {"content": listed},
        "/v1/jobs": {"json": {"problem": small_order(seed=n)}},
        "/v1/materials": {"json": {"code": f"elm-{n}", "plates": [{"length": 900, "width": 500}]}},
        "/v1/materials/{code}/rename": {"json": {"code": f"yew-{n}"}},
        "/v1/materials/bulk": {"json": {"items": [{"code": f"ash-{n}"}]}},
        "/v1/plates": {"json": piece},
        "/v1/plates/bulk": {"json": {"items": [piece, piece]}},
        "/v1/plates/{plate_id}/receipts": {"json": {"quantity": n}},
        "/v1/leftovers": {"json": piece},
        "/v1/leftovers/bulk": {"json": {"items": [piece, piece]}},
        "/v1/orders": {"json": order},
        "/v1/orders/bulk": {"json": {"items": [order, order]}},
        "/v1/webhooks": {"json": {"url": f"{receiver.url}/{n}"}},
    }


@pytest.mark.on_both
def test_every_creation_is_replayed_and_refuses_another_body(http, shop, receiver, database):
    plate = shop.plate(quantity=1)
    requests, others = creations(shop, receiver, 1), creations(shop, receiver, 2)
    declared = {
        path
        for path, operations in http.get("/openapi.json").json()["paths"].items()
        for parameter in operations.get("post", {}).get("parameters", [])
        if parameter["name"] == "Idempotency-Key"
    }
    # Reopening needs a worker to cut the order first, so `test_order_upkeep` replays it.
    assert declared == {*requests, "/v1/orders/{order_id}/parts/reopen"}
    for route, request in requests.items():
        path, key = route.format(plate_id=plate["id"], code="elm-1"), {"Idempotency-Key": route}
        first = http.post(path, headers=key, **request)
        assert first.is_success, first.text
        before = rows(database)
        again = http.post(path, headers=key, **request)
        assert (again.status_code, again.content) == (first.status_code, first.content), route
        for name in ("Location", "ETag"):
            assert again.headers.get(name) == first.headers.get(name)
        assert "Idempotent-Replayed" not in first.headers
        assert again.headers["Idempotent-Replayed"] == "true"
        other = http.post(path, headers=key, **others[route])
        assert (other.status_code, other.json()["code"]) == (422, "idempotency_key_reused")
        assert rows(database) == before


def test_a_key_belongs_to_one_route_but_not_to_one_order_of_fields(http, shop):
    piece = shop.sized(700)
    first = http.post("/v1/plates", json=piece, headers=KEY).json()
    assert http.post("/v1/plates", json=dict(reversed(piece.items())), headers=KEY).json() == first
    assert http.post("/v1/leftovers", json=piece, headers=KEY).status_code == 422


def test_a_job_is_replayed_though_its_orders_have_moved_on(http, shop, service):
    order = shop.order()
    body = {"orders": [order["id"]]}
    first = http.post("/v1/jobs", json=body, headers=KEY).json()
    shop.delete(order)
    assert http.post("/v1/jobs", json=body).status_code == 409
    assert http.post("/v1/jobs", json=body, headers=KEY).json() == first
    assert service.queue.published == [first["id"]]


def test_an_import_is_replayed_though_its_material_is_retired(http, shop, receiver):
    request = creations(shop, receiver, 1)["/v1/imports/plates"]
    first = http.post("/v1/imports/plates", headers=KEY, **request)
    shop.call("DELETE", f"materials/{shop.code}")
    assert http.post("/v1/imports/plates", **request).status_code == 422
    assert http.post("/v1/imports/plates", headers=KEY, **request).json() == first.json()


@pytest.mark.on_both
@pytest.mark.parametrize("route", ["/v1/jobs", "/v1/plates/{plate_id}/receipts"])
def test_requests_that_arrive_together_do_the_work_once(
    http, shop, receiver, database, monkeypatch, route
):
    plate, find, together = shop.plate(quantity=5), answers.find, threading.Barrier(4)

    def find_nothing_together(connection, key):
        found = find(connection, key)
        if found is None:
            together.wait(60)
        return found

    monkeypatch.setattr(answers, "find", find_nothing_together)
    path, request = route.format(plate_id=plate["id"]), creations(shop, receiver, 1)[route]
    with ThreadPoolExecutor(4) as pool:
        replies = list(pool.map(lambda _: http.post(path, headers=KEY, **request), range(4)))
    assert all(reply.is_success and reply.content == replies[0].content for reply in replies)
    assert sum("Idempotent-Replayed" in reply.headers for reply in replies) == 3
    assert rows(database)["jobs"] + shop.now(plate)["quantity"] - 5 == 1


@pytest.mark.on_both
def test_work_and_answer_are_stored_together_or_not_at_all(http, shop, database, monkeypatch):
    def fail(*_):
        raise OperationalError("INSERT", None, Exception("gone"))

    before = rows(database)
    with monkeypatch.context() as patch:
        patch.setattr(answers, "add", fail)
        assert http.post("/v1/leftovers", json=shop.sized(600), headers=KEY).status_code == 503
    assert rows(database) == before
    assert http.post("/v1/leftovers", json=shop.sized(600), headers=KEY).status_code == 201


def test_a_crash_just_after_the_commit_leaves_the_answer(http, service, monkeypatch):
    def crash(*_):
        raise OperationalError("COMMIT", None, Exception("gone"))

    body = {"problem": small_order()}
    monkeypatch.setattr(service.queue, "publish", crash)
    assert http.post("/v1/jobs", json=body, headers=KEY).status_code == 503
    job = http.post("/v1/jobs", json=body, headers=KEY).json()
    assert http.get("/v1/jobs").json()["items"] == [job]


def test_a_refusal_does_not_use_up_the_key_and_a_bad_key_is_refused(http, shop):
    unknown = shop.sized(600) | {"material": "unknown"}
    assert http.post("/v1/plates", json=unknown, headers=KEY).status_code == 422
    assert http.post("/v1/plates", json=shop.sized(600), headers=KEY).status_code == 201
    for key in ("", "k" * 256):
        refusal = http.post("/v1/plates", json=shop.sized(600), headers={"Idempotency-Key": key})
        assert refusal.json()["errors"][0]["field"] == "Idempotency-Key"


def test_each_api_key_has_its_own_idempotency_keys(database, request):
    erp, saw = (keys.create(database, name, "plan")[1] for name in ("erp", "saw"))
    http = request.getfixturevalue("http")

    def job_of(secret):
        headers = KEY | {"Authorization": f"Bearer {secret}"}
        return http.post("/v1/jobs", json={"problem": small_order()}, headers=headers).json()["id"]

    assert job_of(erp) == job_of(erp) != job_of(saw)


def test_only_old_keys_are_forgotten(http, shop, service):
    def plate_id():
        idempotency.forget_old(service)
        return http.post("/v1/plates", json=shop.sized(600), headers=KEY).json()["id"]

    first = plate_id()
    assert plate_id() == first
    with service.database.write() as connection:
        connection.execute(update(tables.answers).values(created_at=tables.now() - timedelta(8)))
    assert plate_id() != first
