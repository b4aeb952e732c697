import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from app.domain.inventory.stock import NewPlate
from app.store.inventory import plates
from app.store.jobs import jobs
from app.store.jobs.problems import ProblemText
from tests.api.client import client
from tests.api.shop import Shop, path_of

EVER = "2000-01-01T00:00:00Z"


def ids(items):
    return {item["id"] for item in items}


def latest(items):
    return max(item["updated_at"] for item in items)


@pytest.fixture
def quiet(database):
    """A shop whose jobs nobody runs."""
    with client(database) as http:
        yield Shop(http)


@pytest.mark.on_both
def test_every_list_shows_just_what_changed_even_if_it_is_gone(shop):
    plate, spare, piece = shop.plate(), shop.plate(300), shop.leftover()
    shop.leftover(200)
    order = shop.order()
    plan = shop.plan(order)
    since = shop.order(150)["updated_at"]

    def changed(path):
        return shop.get(path, updated_since=since)["items"]

    for path in ("materials", "plates", "leftovers", "jobs", "plans", "movements", "webhooks"):
        assert changed(path) == []
    assert len(changed("orders")) == 1  # the moment itself counts

    shop.cut(plan)
    shop.delete(spare)
    job_id = shop.plan(shop.order())["job_id"]
    assert [(p["id"], p["state"]) for p in changed("leftovers")] == [(piece["id"], "used")]
    assert ids(changed("plates")) == {spare["id"]}
    assert shop.get("plates", updated_since=since, retired=False)["items"] == []
    assert ids(shop.all("plates")) == {plate["id"]}
    assert order["id"] in ids(changed("orders"))
    assert plan["id"] in ids(changed("plans"))
    assert ids(changed("jobs")) == {job_id}
    assert {m["kind"] for m in changed("movements")} >= {"reservation", "consumption"}


def test_a_cancelled_job_has_changed(quiet):
    quiet.plate()
    job = quiet.http.post("/v1/jobs", json={"orders": [quiet.order()["id"]]}).json()
    since = quiet.order()["updated_at"]
    assert quiet.get("jobs", updated_since=since)["items"] == []
    quiet.call("POST", f"jobs/{job['id']}/cancel")
    assert [j["status"] for j in quiet.get("jobs", updated_since=since)["items"]] == ["cancelled"]


def test_an_order_changes_with_the_allowances_of_its_material(quiet):
    quiet.order()
    since = quiet.plate()["updated_at"]
    quiet.put(name="Oak")
    assert quiet.all("orders", updated_since=since) == []
    quiet.put(oversize=2)
    (order,) = quiet.all("orders", updated_since=since)
    assert order["parts"][0]["cut_length"] == 604


@pytest.mark.on_both
@pytest.mark.parametrize("path", ["plates", "jobs"])
def test_a_change_that_commits_late_is_not_missed(quiet, database, path):
    def add(connection):
        if path == "jobs":
            return jobs.add(connection, ProblemText("{}"))
        return plates.add(connection, [NewPlate(**quiet.sized(900))])[0].id

    answered = threading.Event()
    with ThreadPoolExecutor(1) as pool:
        with database.write() as slow:
            written = {add(slow)}
            if not database.is_sqlite:  # there a later writer can overtake
                with database.write() as quick:
                    written.add(add(quick))
            reading = pool.submit(quiet.get, path, updated_since=EVER)
            reading.add_done_callback(lambda _: answered.set())
            answered.wait(0.5)  # a reader that did not wait would answer by now
        assert ids(reading.result()["items"]) == written


@pytest.mark.on_both
def test_a_change_between_two_pages_comes_with_the_next_reading(quiet):
    oldest, middle, newest = (quiet.plate() for _ in range(3))
    first = quiet.get("plates", updated_since=EVER, limit=1)
    quiet.change(newest, location="read already")
    quiet.change(oldest, location="not read yet")
    rest = quiet.get("plates", updated_since=EVER, cursor=first["next"])
    assert ids(rest["items"]) == {middle["id"]}
    again = quiet.all("plates", updated_since=latest(first["items"] + rest["items"]))
    assert [plate["location"] for plate in again] == ["read already", "not read yet"]


@pytest.mark.on_both
def test_a_mirror_that_polls_among_writers_ends_up_equal(quiet):
    stacks = [quiet.plate(quantity=0) for _ in range(12)]
    mirror, since = {}, EVER

    def poll():
        cursor, seen = "", []
        while cursor is not None:
            page = quiet.get("plates", updated_since=since, limit=3, cursor=cursor)
            seen, cursor = seen + page["items"], page["next"]
        mirror.update({plate["id"]: plate for plate in seen})
        return latest([*seen, {"updated_at": since}])

    with ThreadPoolExecutor(3) as pool:
        work = [pool.submit(quiet.change, s, quantity=n) for n in range(1, 5) for s in stacks]
        while not all(change.done() for change in work):
            since = poll()
    poll()
    assert mirror == {plate["id"]: plate for plate in quiet.all("plates")}
    assert {plate["version"] for plate in mirror.values()} == {5}


@pytest.mark.parametrize("query", ["updated_since=soon", f"cursor=plate_{'0' * 28}.99"])
def test_a_bad_time_is_refused(api, query):
    assert api.get(f"/v1/plates?{query}").status_code == 422


def test_no_record_reads_differently_under_the_same_tag(shop):
    plate, piece, order = shop.plate(quantity=5), shop.leftover(), shop.order(quantity=3)
    paths = [f"/v1/{path_of(thing)}" for thing in (plate, piece, order)]
    seen = {}

    def read():
        for path in [*paths, f"/v1/materials/{shop.code}"]:
            reply = shop.http.get(path)
            assert seen.setdefault((path, reply.headers["ETag"]), reply.json()) == reply.json()

    read()
    for ending in ("release", "complete"):
        plan = shop.plan(order)
        for action in ("accept", ending):
            shop.step(plan, action)
            read()
    for settings in ({"premill": 1}, {"oversize": 1}, {"has_grain": False, "thickness": 8}):
        shop.put(**settings)
        read()
