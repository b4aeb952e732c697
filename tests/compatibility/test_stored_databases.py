import json
import re
from contextlib import closing
from typing import get_args

import pytest
from alembic.script import ScriptDirectory
from sqlalchemy import text

from app.api.schemas.plans import StoredPlan
from app.domain.inventory.ledger import MovementKind
from app.domain.inventory.order import OrderState
from app.domain.inventory.stock import LeftoverState
from app.store.db.database import Database
from app.store.db.schema import alembic_config, migrate
from app.store.db.tables import metadata
from app.store.jobs import problems
from app.store.jobs.jobs import JobStatus
from app.store.jobs.plans import PlanState
from tests.compatibility.stored import FOLDER, REVISIONS, client_of, load, read_whole, replies_then
from tests.store.test_schema import differences

pytestmark = pytest.mark.on_both


def without_additions(now, then):
    if isinstance(now, dict) and isinstance(then, dict):
        return {key: without_additions(now[key], then[key]) for key in then if key in now}
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return list(map(without_additions, now, then))
    return now


def ageless(reply):
    """A leftover's age grows with the calendar, so only whether it has one is compared."""
    if isinstance(reply, dict):
        return {k: v is not None if k == "age_days" else ageless(v) for k, v in reply.items()}
    return list(map(ageless, reply)) if isinstance(reply, list) else reply


def dangling(database):
    """SQLite migrates without its foreign keys."""
    with database.read() as connection:
        check = "PRAGMA foreign_key_check"
        return connection.exec_driver_sql(check).all() if database.is_sqlite else []


@pytest.mark.parametrize("revision", REVISIONS)
def test_a_stored_database_migrates_reads_as_it_did_and_works_on(revision, database_url, tmp_path):
    then = ageless(replies_then(revision))
    with closing(Database(database_url)) as database:
        load(revision, database, tmp_path)
        migrate(database)
        assert differences(database) == []
        assert dangling(database) == []
        with client_of(database) as http:
            assert without_additions(ageless(read_whole(http)), then) == then
            for plan in then["plans?limit=500"]["items"]:
                assert http.get(f"/v1/plans/{plan['id']}/export/svg").status_code == 200
                if plan["state"] == "accepted":
                    done = http.post(f"/v1/plans/{plan['id']}/complete")
                    assert done.json()["state"] == "completed"
            for order in http.get("/v1/orders?limit=500").json()["items"]:
                assert (order["state"] != "planned", order["plan_id"]) == (True, None)
            assert not any(plate["reserved"] for plate in http.get("/v1/plates").json()["items"])


def test_stored_batches_hold_their_parts_and_a_moved_line_is_found_again(database_url, tmp_path):
    with closing(Database(database_url)) as database:
        load("0010-batches", database, tmp_path)
        migrate(database)
        with client_of(database) as http:
            code = http.get("/v1/materials?reference=batches").json()["items"][0]["code"]
            orders = http.get("/v1/orders", params={"material": code}).json()["items"]
            lines = sorted((x["cut"], x["held"]) for order in orders for x in order["parts"])
            assert lines == [(0, 0)] * 4 + [(0, 5), (1, 0)]
            (plan,) = http.get("/v1/plans", params={"order_id": orders[0]["id"]}).json()["items"]
            (part,) = http.get(f"/v1/plans/{plan['id']}/worksheet").json()["parts"]
            assert (part["part_id"], part["line"]) == (f"{orders[0]['id']}:1", 2)
            revising = {"revise": plan["id"], "keep_sheets": [1, 2]}
            assert http.post("/v1/jobs", json=revising).status_code == 202


@pytest.mark.parametrize(
    ("sawn", "line_id", "key"),
    [
        ({}, None, "1"),
        ({"length": 710, "width": 510, "oversize": 5}, None, "1"),
        (
            {"width": 499.2, "premill": 0.5, "banding": {"length_1": {"thickness": 1.3}}},
            None,
            "1",
        ),
        ({"length": 701, "premill": 1, "banding": {"width_2": {"thickness": None}}}, None, "1"),
        ({"length": 710}, None, None),
        ({}, "removed", None),
    ],
)
def test_a_stored_part_is_the_line_in_its_place_if_that_is_alike(
    sawn, line_id, key, database_url, tmp_path
):
    """The line in its place is "top", of 700 by 500."""
    with closing(Database(database_url)) as database:
        load("0010-batches", database, tmp_path)
        with database.write() as connection:
            query = "SELECT job_id, document, basis FROM problems JOIN job_orders USING (job_id) "
            query += "JOIN order_lines USING (order_id) WHERE id = 'top'"
            job_id, *texts = connection.execute(text(query)).one()
            problem, basis = map(json.loads, texts)
            problem["parts"][0] |= {"length": 700, "width": 500} | sawn
            basis["parts"][0]["line_id"] = line_id
            connection.execute(
                text("UPDATE problems SET document = :problem, basis = :basis WHERE job_id = :id"),
                {"problem": json.dumps(problem), "basis": json.dumps(basis), "id": job_id},
            )
        migrate(database)
        with database.read() as connection:
            snapshot = problems.snapshot(connection, job_id)
        assert snapshot.line_key(snapshot.parts[0]) == key


def test_what_the_release_stored_has_every_promised_field_and_is_cut_as_before(tmp_path):
    with closing(Database.in_folder(tmp_path / "data")) as database:
        load("0007", database, tmp_path)
        migrate(database)
        with client_of(database) as http:
            for entry in http.get("/v1/plans").json()["items"]:
                plan = http.get(f"/v1/plans/{entry['id']}").json()
                assert plan == StoredPlan(**plan).model_dump(mode="json")
                assert plan["summary"] == entry["summary"]
                assert plan["summary"]["cycles"] is None
            materials = http.get("/v1/materials").json()["items"]
            assert {(m["saw"]["cut_cost"], m["cut_cost_area"]) for m in materials} == {(0, 0)}
            again = http.put(f"/v1/materials/{materials[0]['code']}", json={}).json()
            assert again["cut_cost_area"] == 0


def test_the_current_schema_is_stored_with_rows_in_every_table():
    head = ScriptDirectory.from_config(alembic_config(None)).get_current_head()
    assert head in REVISIONS, "Run: python -m tests.compatibility.store"
    script = (FOLDER / f"{head}.sql").read_text(encoding="utf-8")
    assert set(re.findall(r'^INSERT INTO "(\w+)"', script, re.MULTILINE)) >= set(metadata.tables)


@pytest.mark.parametrize(
    ("path", "field", "kinds"),
    [
        ("jobs?limit=500", "status", JobStatus),
        ("plans?limit=500", "state", PlanState),
        ("orders?limit=500", "state", OrderState),
        ("leftovers?limit=500&state=any", "state", LeftoverState),
        ("movements?limit=500", "kind", MovementKind),
    ],
)
def test_the_newest_has_records_of_every_kind(path, field, kinds):
    items = replies_then(REVISIONS[-1])[path]["items"]
    assert {item[field] for item in items} == set(get_args(kinds))
