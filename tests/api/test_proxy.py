"""Under a path prefix, and called from the pages of other sites."""

import re
import subprocess
from urllib.parse import urljoin

import pytest
from pydantic import ValidationError

from app.planning import keys
from app.settings import Settings
from tests.api.client import client
from tests.deployment import CHECKOUT, PATIENCE, ROOT, small_order

ERP = "https://erp.example.com"
# A proxy may pass the prefix on, or take it off.
either_proxy = pytest.mark.parametrize("passed", ["/shop/offcut", ""])


def with_key(database, scope="plan"):
    return {"Authorization": f"Bearer {keys.create(database, 'erp', scope)[1]}"}


@pytest.fixture
def prefixed(sqlite):
    return client(sqlite, path_prefix="/shop/offcut/")


@either_proxy
def test_locations_and_redirects_keep_the_prefix(prefixed, passed):
    job = prefixed.post(f"{passed}/v1/jobs", json={"problem": small_order()})
    assert job.headers["Location"] == f"/shop/offcut/v1/jobs/{job.json()['id']}"
    assert prefixed.get(job.headers["Location"]).json() == job.json()
    moved = prefixed.get(f"{passed}/v1/jobs/?limit=1", follow_redirects=False)
    assert moved.headers["Location"] == "/shop/offcut/v1/jobs?limit=1"
    assert "See /shop/offcut/docs" in prefixed.get(f"{passed}/v1/nothing").json()["detail"]


def test_the_page_and_the_manual_link_only_below_the_prefix(prefixed):
    for address, arrival in (("", "/"), ("/docs/", "/docs")):
        page = prefixed.get(f"/shop/offcut{address}")
        assert page.url.path == f"/shop/offcut{arrival}"
        links = re.findall(r"""(?:src=|href=|url: )["']([^"']+)""", page.text)
        paths = [urljoin(page.url.path, link) for link in links]
        assert len(paths) > 3 and all(path.startswith("/shop/offcut/") for path in paths)
        assert {prefixed.get(path).status_code for path in paths} == {200}
    assert prefixed.get("/openapi.json").json()["servers"] == [{"url": "/shop/offcut"}]


@either_proxy
def test_a_route_needs_the_same_scope_under_the_prefix(sqlite, prefixed, passed):
    key = with_key(sqlite)
    assert prefixed.get(f"{passed}/healthz").status_code == 200
    assert prefixed.get(f"{passed}/v1/orders").status_code == 401
    assert prefixed.get(f"{passed}/v1/orders", headers=key).status_code == 200
    assert prefixed.get(f"{passed}/v1/webhooks", headers=key).status_code == 403


def preflight(http, origin=ERP):
    headers = {
        "Origin": origin,
        "Access-Control-Request-Method": "PATCH",
        "Access-Control-Request-Headers": "authorization,if-match",
    }
    return http.options("/v1/orders/one", headers=headers)


def test_no_other_origin_is_allowed_by_default(sqlite):
    headers, http = with_key(sqlite) | {"Origin": ERP}, client(sqlite)
    for reply in (preflight(http), http.get("/v1/orders", headers=headers)):
        assert "Access-Control-Allow-Origin" not in reply.headers


def test_a_listed_origin_may_call_with_a_key_and_read_refusals(sqlite):
    key = with_key(sqlite)
    http = client(sqlite, allowed_origins="http://till:3000, https://ERP.example.com:443/")
    listed = http.get("/v1/orders", headers=key | {"Origin": ERP})
    replies = [preflight(http), listed, http.get("/v1/orders", headers={"Origin": ERP})]
    assert [reply.status_code for reply in replies] == [200, 200, 401]
    assert {reply.headers["Access-Control-Allow-Origin"] for reply in replies} == {ERP}
    assert "ETag" in listed.headers["Access-Control-Expose-Headers"]
    refused = preflight(http, "https://other.example.com")
    assert refused.json()["code"] == "foreign_origin"
    assert "Access-Control-Allow-Origin" not in refused.headers


def test_without_keys_a_listed_origin_is_still_foreign(sqlite):
    reply = client(sqlite, allowed_origins="*").get("/v1/orders", headers={"Origin": ERP})
    assert reply.json()["code"] == "foreign_origin"


def test_the_service_does_not_start_with_origins_and_no_key(tmp_path):
    ended = subprocess.run(
        [*CHECKOUT.words, "serve", "--port", "0"],
        cwd=ROOT,
        env=CHECKOUT.environment({"data": tmp_path, "allowed_origins": ERP}),
        capture_output=True,
        text=True,
        timeout=PATIENCE,
    )
    assert ended.returncode and "OFFCUT_ALLOWED_ORIGINS is set" in ended.stderr


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("path_prefix", text) for text in ("offcut", "//host", "/a b", "/..", "/v1", ERP)),
        *(("allowed_origins", text) for text in ("erp.example.com", f"{ERP}/app", "null")),
    ],
)
def test_a_setting_that_cannot_work_is_refused(name, value):
    with pytest.raises(ValidationError, match=name):
        Settings(**{name: value})
