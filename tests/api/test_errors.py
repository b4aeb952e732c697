import json

import pytest

from tests.deployment import small_order

JSON = {"Content-Type": "application/json"}
BOARD = {"id": "board", "length": 1000, "width": 500}
SIDE = {"id": "side", "length": 400, "width": 200}


def with_part(**changes):
    return small_order(parts=[SIDE | changes])


def error_of(reply, status):
    assert reply.status_code == status, reply.text
    assert reply.headers["Content-Type"] == "application/problem+json"
    document = reply.json()
    assert document["status"] == status and document["title"] and document["detail"]
    return document


def refusal_of(api, content, headers=JSON):
    before = api.get("/v1/jobs?limit=1").json()["items"]
    document = error_of(api.post("/v1/jobs", content=content, headers=headers), 422)
    assert api.get("/v1/jobs?limit=1").json()["items"] == before
    return document["errors"]


BAD_PROBLEMS = [
    (with_part(length=0), "parts[0].length", "greater than 0"),
    (with_part(width=-1), "parts[0].width", "greater than 0"),
    (with_part(length=float("nan")), "parts[0].length", "finite"),
    (with_part(length=float("inf")), "parts[0].length", "finite"),
    (with_part(length=1.0000001), "parts[0].length", "six decimals"),
    (with_part(length="400"), "parts[0].length", "Must be a number"),
    (with_part(quantity=10**18), "parts[0].quantity", "1000000000"),
    (with_part(quantity=1.5), "parts[0].quantity", "whole number"),
    (with_part(colour="red"), "parts[0].colour", "no such field"),
    (with_part(id="a\x00"), "parts[0].id", "NUL"),
    (with_part(id="\ud800"), "parts[0].id", "unicode"),
    (small_order(parts=[{"id": "side", "length": 1}]), "parts[0].width", "required"),
    (small_order(parts=[7]), "parts[0]", "Must be an object"),
    (small_order(unit="ft"), "unit", "'mm'"),
    (small_order(saw={"trim": -1}), "saw.trim", "greater than or equal to 0"),
    (small_order(saw={"trim": "10"}), "saw.trim", "Must be a number or an object"),
    (small_order(saw={"trim": float("nan")}), "saw.trim", "finite"),
    (small_order(saw={"trim": {"left": "1"}}), "saw.trim.left", "Must be a number"),
    (small_order(saw={"trim": {"lft": 1}}), "saw.trim.lft", "no such field"),
    (small_order(stock=[BOARD | {"trim": {"top": -1}}]), "stock[0].trim.top", "equal to 0"),
    (small_order(parts=[SIDE, SIDE]), "parts[1].id", "side"),
    (with_part(material="oak"), "parts[0]", "oak"),
    (with_part(length=1001), "parts[0]", "side"),
    (with_part(length=400, width=600), "parts[0]", "rotate"),
    (small_order(stock=[BOARD | {"cost": 1}, BOARD | {"id": "b"}]), "stock[1].cost", "cost"),
]


@pytest.mark.parametrize(("problem", "field", "cause"), BAD_PROBLEMS)
def test_a_bad_problem_gets_one_error_with_field_and_cause(api, problem, field, cause):
    (error,) = refusal_of(api, json.dumps({"problem": problem}))
    assert error["field"].startswith(f"problem.{field}")
    assert "EdgeTrim" not in error["field"]
    assert cause in error["cause"]


def test_all_faults_are_named_at_once(api):
    problem = small_order(parts=[{"id": "a"}], saw={"trim": {"left": -1, "top": -1}})
    errors = refusal_of(api, json.dumps({"problem": problem}))
    assert [error["field"] for error in errors] == [
        "problem.parts[0].length",
        "problem.parts[0].width",
        "problem.saw.trim.left",
        "problem.saw.trim.top",
    ]


@pytest.mark.parametrize(
    ("content", "headers", "cause"),
    [
        pytest.param(b'{\n "problem": }', JSON, "line 2, column 13", id="broken"),
        pytest.param(b"", JSON, "empty", id="empty"),
        pytest.param(b"[]", JSON, "Must be an object", id="list"),
        pytest.param(b'{"problem": "\xfc"}', JSON, "UTF-8", id="latin-1"),
        pytest.param(b"[" * 100_000, JSON, "nested", id="deep"),
        pytest.param(b"{}", {"Content-Type": "text/plain"}, "Content-Type", id="text"),
    ],
)
def test_an_unreadable_body_is_explained(api, content, headers, cause):
    (error,) = refusal_of(api, content, headers)
    assert error["field"] == "" and cause in error["cause"]


@pytest.mark.parametrize(
    ("path", "field"),
    [
        ("/v1/jobs?cursor=%00", "cursor"),
        ("/v1/plans?limit=0", "limit"),
        ("/v1/jobs?status=done", "status"),
        ("/v1/plans/any/export/bmp", "format"),
    ],
)
def test_a_bad_parameter_is_named(api, path, field):
    assert [error["field"] for error in error_of(api.get(path), 422)["errors"]] == [field]


@pytest.mark.parametrize("unknown", ["job_" + "0" * 28, "%00"])
@pytest.mark.parametrize(
    ("method", "route"),
    [
        ("GET", "/v1/jobs/{}"),
        ("POST", "/v1/jobs/{}/cancel"),
        ("GET", "/v1/plans/{}"),
        ("GET", "/v1/plans/{}/problem"),
        ("GET", "/v1/plans/{}/export/svg"),
        ("GET", "/v2/{}"),
    ],
)
def test_what_is_not_there_is_a_404(offcut, method, route, unknown):
    reply = offcut.http.request(method, route.format(unknown))
    assert error_of(reply, 404)["code"] == "not_found"


def test_a_wrong_method_is_a_405(offcut):
    reply = offcut.http.delete("/healthz")
    assert error_of(reply, 405)["code"] == "method_not_allowed"
    assert reply.headers["Allow"] == "GET, HEAD"
