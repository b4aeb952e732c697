from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.api.shop import path_of


def test_an_edit_needs_the_present_tag_if_it_names_one(http, shop):
    things = [shop.plate(), shop.leftover(), shop.order()]
    edits = [("PATCH", f"/v1/{path_of(thing)}") for thing in things]
    for method, path in [*edits, ("PUT", f"/v1/materials/{shop.code}")]:
        old = {"If-Match": http.get(path).headers["ETag"]}
        edited = http.request(method, path, json={"reference": "mine"}, headers=old)
        assert edited.headers["ETag"] == f'"{edited.json()["version"]}"' != old["If-Match"]
        late = http.request(method, path, json={"reference": "yours"}, headers=old)
        assert (late.status_code, late.json()["code"]) == (412, "precondition_failed")
        assert http.delete(path, headers=old).status_code == 412
        assert http.get(path).json() == edited.json()
        assert http.delete(path, headers={"If-Match": edited.headers["ETag"]}).status_code == 200


def test_the_forms_of_the_header(http, shop):
    path = f"/v1/{path_of(shop.plate())}"
    forms = {"*": 200, '"7", "1"': 200, 'W/"7"': 412, '"*"': 412, '""': 412, "1": 422, "": 422}
    for header, status in forms.items():
        assert http.patch(path, json={}, headers={"If-Match": header}).status_code == status, header
    assert http.put("/v1/materials/new", json={}, headers={"If-Match": "*"}).status_code == 412


def test_if_none_match_creates_and_never_replaces(http):
    def put(name):
        return http.put("/v1/materials/ash", json={"name": name}, headers={"If-None-Match": "*"})

    with ThreadPoolExecutor(6) as pool:
        first, *late = sorted(pool.map(put, "abcdef"), key=lambda reply: reply.status_code)
    assert [reply.status_code for reply in (first, *late)] == [200] + [412] * 5
    for codes, status in ((["elm", "ash"], 412), (["elm"], 200)):
        body = {"items": [{"code": code} for code in codes]}
        reply = http.post("/v1/materials/bulk", json=body, headers={"If-None-Match": "*"})
        assert reply.status_code == status
    assert http.get("/v1/materials/ash").json() == first.json()


def test_if_none_match_holds_for_every_edit(http, shop):
    paths = [f"/v1/{path_of(thing)}" for thing in (shop.plate(), shop.leftover(), shop.order())]
    for path in paths:
        for header, status in {"*": 412, '"7", W/"1"': 412, "1": 422, '"7"': 200}.items():
            reply = http.patch(path, json={}, headers={"If-None-Match": header})
            assert reply.status_code == status, header
    for path in [*paths, f"/v1/materials/{shop.code}"]:
        assert http.delete(path, headers={"If-None-Match": "*"}).status_code == 412


@pytest.mark.on_both
def test_of_edits_from_the_same_version_one_wins(http, shop):
    plate = shop.plate(quantity=0)

    def count(sheets):
        headers = {"If-Match": '"1"'}
        return http.patch(f"/v1/{path_of(plate)}", json={"quantity": sheets}, headers=headers)

    with ThreadPoolExecutor(6) as pool:
        assert sorted(r.status_code for r in pool.map(count, range(1, 7))) == [200] + [412] * 5
    shop.audit()


def test_a_tag_that_a_proxy_has_weakened_still_names_its_version(http, shop):
    path = f"/v1/{path_of(shop.plate())}"
    echo = {"If-Match": "W/" + http.get(path).headers["ETag"]}
    assert http.patch(path, json={"cost": 11}, headers=echo).status_code == 200
    assert http.patch(path, json={"cost": 12}, headers=echo).status_code == 412


def test_an_order_gets_a_new_tag_when_its_material_changes_how_it_reads(http, shop):
    path = f"/v1/{path_of(shop.order())}"
    before = http.get(path)
    shop.put(name="Oak")
    assert http.get(path).headers["ETag"] == before.headers["ETag"]
    shop.put(oversize=2)
    old = before.headers["ETag"]
    after = http.get(path, headers={"If-None-Match": old})
    assert after.json()["parts"][0]["cut_length"] == 604 and after.headers["ETag"] != old
    assert after.json()["revision"] == before.json()["revision"]
    assert shop.all("orders", updated_since=after.json()["updated_at"]) == [after.json()]
    assert after.json()["updated_at"] > before.json()["updated_at"]
    assert http.patch(path, json={}, headers={"If-Match": old}).status_code == 412
    assert http.patch(path, json={}, headers={"If-None-Match": old}).status_code == 200
