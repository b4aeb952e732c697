import json
from typing import Annotated

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import AfterValidator

from app.api.middleware.bodies import check_json
from app.api.middleware.error_limit import refuse_flood
from app.domain.errors import Fault
from app.planning.errors import Invalid, refuse
from app.settings import Settings
from tests.api.client import client
from tests.deployment import WAIT, Deployment, small_order

JSON = {"Content-Type": "application/json"}


def rows(count, length=400, width=200, **fields):
    return [{"id": f"r{n}", "length": length, "width": width} | fields for n in range(count)]


@pytest.mark.parametrize(
    ("setting", "needed", "status"),
    [
        ("max_body_bytes", None, 413),
        ("max_nesting", 4, 422),
        ("max_json_values", 31, 422),
        ("max_part_types", 3, 422),
        ("max_stock_rows", 2, 422),
        ("max_total_parts", 6, 422),
        ("max_plan_parts", 6, 422),
        ("max_time_limit", 10, 422),
    ],
)
def test_a_request_at_a_limit_passes_and_one_past_it_is_told_which(sqlite, setting, needed, status):
    problem = {"parts": rows(3, quantity=2), "stock": rows(2, 1000, 500, cost=1), "seed": 1}
    problem |= {"time_limit": 10, "unit": "mm"}
    body = json.dumps({"problem": problem})
    needed = needed or len(body)
    with client(sqlite, **{setting: needed - 1}) as http:
        reply = http.post("/v1/jobs", content=body, headers=JSON)
        assert reply.status_code == status
        assert f"OFFCUT_{setting.upper()}" in reply.json()["detail"]
        assert http.get("/v1/jobs").json()["items"] == []
    with client(sqlite, **{setting: needed}) as http:
        assert http.post("/v1/jobs", content=body, headers=JSON).status_code == 202


def test_a_body_of_unstated_length_is_limited_too(sqlite):
    with client(sqlite, max_body_bytes=1000) as http:
        reply = http.post("/v1/orders", content=iter([b" " * 600] * 2))
    assert (reply.status_code, reply.json()["code"]) == (413, "body_too_large")


def test_orders_and_their_jobs_have_the_same_limits(sqlite):
    order = {"parts": rows(2, material="oak", quantity=3)}
    with client(sqlite, max_part_types=3, max_total_parts=5) as http:
        http.put("/v1/materials/oak", json={"unit": "mm", "has_grain": True}).raise_for_status()
        ids = [http.post("/v1/orders", json=order).json()["id"] for _ in range(2)]
        for path, body, setting in [
            ("/v1/orders", {"parts": rows(4, material="oak")}, "PART_TYPES"),
            ("/v1/orders/bulk", {"items": [order, order]}, "PART_TYPES"),
            ("/v1/jobs", {"orders": ids}, "PART_TYPES"),
            ("/v1/jobs", {"orders": ids[:1]}, "TOTAL_PARTS"),
            ("/v1/jobs", {"orders": ids[:1], "time_limit": 10**6}, "TIME_LIMIT"),
        ]:
            reply = http.post(path, json=body)
            assert reply.status_code == 422 and f"OFFCUT_MAX_{setting}" in reply.text


def test_a_full_queue_takes_jobs_again_once_there_is_room(database):
    with client(database, max_queued_jobs=1) as http:
        first, second = (http.post("/v1/jobs", json={"problem": small_order()}) for _ in range(2))
        assert (second.status_code, second.json()["code"]) == (429, "queue_full")
        assert "OFFCUT_MAX_QUEUED_JOBS" in second.text and int(second.headers["Retry-After"]) > 0
        http.post(f"/v1/jobs/{first.json()['id']}/cancel")
        assert http.post("/v1/jobs", json={"problem": small_order()}).status_code == 202


@pytest.mark.slow
def test_a_plan_that_turns_out_too_large_fails_its_job(tmp_path):
    with Deployment(tmp_path, max_plan_parts=4) as offcut:
        offcut.start()
        job = offcut.submit(small_order(), WAIT)  # a sheet of four, and one of two
        assert (job["status"], job["error"]["code"]) == ("failed", "plan_too_large")
        assert "OFFCUT_MAX_PLAN_PARTS" in job["error"]["detail"] and job["plan_id"] is None


BANDED = dict.fromkeys(("length_1", "length_2", "width_1", "width_2"), {"name": "ABS"})  # noqa: RUF024


@pytest.mark.parametrize(
    "changes",
    [
        {"parts": rows(1500, quantity=17), "stock": rows(2000, 2800, 2070), "time_limit": 3600},
        {"parts": rows(1, 30, 20, quantity=10**6), "stock": rows(1, 6000, 3210)},
        {"parts": rows(20_000, name="Side", can_rotate=True, banding=BANDED)},
    ],
)
def test_the_defaults_admit_real_use(sqlite, changes):
    with client(sqlite) as http:
        assert http.post("/v1/jobs", json={"problem": small_order(**changes)}).status_code == 202


def unknown_fields(count):
    return {f"field{n}": 0 for n in range(count)}


@pytest.mark.parametrize(
    ("path", "body"),
    [
        ("jobs", unknown_fields(70_000)),
        ("jobs", {"problem": {"saw": {"trim": unknown_fields(70_000)}}}),
        ("jobs", {"problem": {"materials": unknown_fields(70_000)}}),
        ("jobs", {"problem": {"stock": rows(5000), "parts": [{}] * 25_000}}),
        ("orders/bulk", {"items": [{"parts": [{}] * 5}] * 5000}),
        ("plans/any/complete", {"uncut_sheets": [0] * 70_000}),
    ],
)
def test_a_flood_of_faults_is_not_listed(sqlite, path, body):
    with client(sqlite) as http:
        reply = http.post(f"/v1/{path}", json=body)
    assert reply.status_code == 422 and "more than 60,000 faults" in reply.json()["detail"]


def test_a_flood_is_refused_without_looking_at_all_of_it():
    seen = []

    def never(value):
        seen.append(value)
        raise ValueError

    with pytest.raises(Invalid):
        refuse_flood(dict[str, list[Annotated[int, AfterValidator(never)]]], {"a": [0] * 10**6})
    assert 60_000 < len(seen) < 65_000

    faults = (Fault((n,), "Wrong.") for n in range(10**6))
    with pytest.raises(Invalid, match="more than 60,000"):
        refuse(faults)
    assert next(faults).field == (60_001,)


def test_the_faults_of_a_large_body_keep_their_places(sqlite):
    parts = [*rows(5000), {"id": "last", "length": 0, "width": 1}]
    with client(sqlite) as http:
        reply = http.post("/v1/jobs", json={"problem": small_order(parts=parts)})
    assert [error["field"] for error in reply.json()["errors"]] == ["problem.parts[5000].length"]


@pytest.mark.parametrize(
    ("path", "body", "cause"),
    [
        ("jobs", {"problem": {"materials": {"m" * 20_000: unknown_fields(9)}}}, "1,000 characters"),
        ("jobs", {"problem": {"materials": {m: {} for m in "abcde"}}}, "5 materials"),
        ("plans/any/complete", {"spoiled_parts": [{"part_id": "a"}] * 3}, "3 part types"),
    ],
)
def test_what_would_multiply_faults_is_refused_first(sqlite, path, body, cause):
    with client(sqlite, max_part_types=2, max_stock_rows=2) as http:
        (error,) = http.post(f"/v1/{path}", json=body).json()["errors"]
    assert cause in error["cause"]


def test_a_cut_list_is_read_only_up_to_a_flood_of_faults(sqlite):
    text = "Length,Width\n700,500\n" + "7x,5y\n" * 6000
    with client(sqlite) as http:
        faults = http.post("/v1/imports/orders/preview", content=text).json()["faults"]
        assert http.post("/v1/imports/orders", content=text).status_code == 422
    assert len(faults) == 10_001 and "stopped at row 5003" in faults[0]["cause"]


def test_a_bare_problem_gets_a_hint(sqlite):
    with client(sqlite) as http:
        (error,) = http.post("/v1/jobs", json=small_order()).json()["errors"]
    assert '{"problem": ...}' in error["cause"]


def depth(value):
    inside = list(value.values()) if isinstance(value, dict) else value
    return 1 + max(map(depth, inside), default=0) if isinstance(inside, list) else 0


TEXT = st.text('"\\[]{},é', max_size=6)


@settings(derandomize=True, deadline=None)
@given(st.recursive(TEXT, lambda inner: st.lists(inner) | st.dictionaries(TEXT, inner)))
def test_nesting_is_judged_as_a_parser_would(value):
    body = json.dumps([[value]]).encode()
    check_json(body, Settings(max_nesting=depth(value) + 2))
    with pytest.raises(Invalid, match="nested"):
        check_json(body, Settings(max_nesting=depth(value) + 1))
