import os
import signal
import socket

import pytest

from tests.deployment import WAIT, endless_order, eventually, small_order

pytestmark = pytest.mark.on_both


@pytest.fixture
def running(offcut):
    """A job that keeps the one solver busy."""
    job = offcut.submit(endless_order())
    yield offcut.under_way(job)
    offcut.cancel(job)


def test_a_job_is_accepted_at_once_and_can_be_awaited_at_its_location(offcut):
    reply = offcut.http.post("/v1/jobs", json={"problem": small_order()})
    assert (reply.status_code, reply.json()["status"]) == (202, "queued")

    job = offcut.http.get(reply.headers["Location"], headers=WAIT).json()
    assert (job["id"], job["status"], job["error"]) == (reply.json()["id"], "succeeded", None)
    assert (job["progress"]["objective"], job["progress"]["bound"]) == (20, 20)
    assert job["started_at"].endswith("Z")


def test_a_running_job_shows_its_progress(offcut, running):
    assert (running["status"], running["plan_id"]) == ("running", None)
    later = offcut.job(running, {"Prefer": "respond-async, wait=0.2"})
    assert later["status"] == "running"
    assert later["progress"]["elapsed"] > running["progress"]["elapsed"]
    assert 0 < later["progress"]["bound"] < later["progress"]["objective"]


def test_cancelling_keeps_the_best_plan_and_can_be_repeated(offcut, running):
    job = offcut.cancel(running)
    assert job["status"] == "cancelled"
    plan = offcut.plan(job)
    assert (plan["status"], plan["summary"]["parts"]) == ("feasible", 400)
    assert plan["objective"] <= running["progress"]["objective"] + 1e-6
    assert offcut.cancel(job) == job


def test_a_job_cancelled_in_the_queue_never_runs(offcut, running):
    job = offcut.cancel(offcut.submit(small_order()))
    offcut.cancel(running)
    offcut.solve(small_order())
    assert (job["status"], job["plan_id"], job["attempts"]) == ("cancelled", None, 0)
    assert offcut.job(job) == job


def test_cancelling_a_finished_job_changes_nothing(offcut):
    job = offcut.submit(small_order(), WAIT)
    assert offcut.cancel(job) == job


def test_more_waiters_than_threads_starve_nobody(offcut, running):
    address = (offcut.http.base_url.host, offcut.http.base_url.port)
    headers = "Host: localhost\r\nPrefer: wait=200"
    request = f"GET /v1/jobs/{running['id']} HTTP/1.0\r\n{headers}\r\n\r\n"
    waiters = [socket.create_connection(address, timeout=100) for _ in range(100)]
    for waiter in waiters:
        waiter.sendall(request.encode())

    assert offcut.job(running)["status"] == "running"
    offcut.cancel(running)
    for waiter in waiters:
        with waiter, waiter.makefile() as reply:
            assert '"status":"cancelled"' in reply.read()


@pytest.mark.slow
def test_a_job_whose_solver_is_killed_runs_again(offcut, running):
    os.kill(offcut.solver_pid(), signal.SIGKILL)
    assert offcut.under_way(running, attempt=2)["status"] == "running"


@pytest.mark.slow
def test_a_solver_that_dies_idle_is_replaced(offcut):
    offcut.until_ready()
    dead = offcut.solver_pid()
    os.kill(dead, signal.SIGKILL)
    eventually(lambda: offcut.solver_pid() != dead, "another solver")
    assert offcut.solve(small_order())["objective"] == 20


@pytest.mark.parametrize(("route", "key"), [("/v1/jobs", "id"), ("/v1/plans", "plan_id")])
def test_a_list_pages_newest_first_and_new_items_shift_nothing(offcut, route, key):
    newest = [offcut.submit(small_order(), WAIT)[key] for _ in range(3)][::-1]
    everything = [item["id"] for item in offcut.http.get(f"{route}?limit=500").json()["items"]]

    pages = [offcut.http.get(route, params={"limit": 2}).json()]
    offcut.solve(small_order())
    while cursor := pages[-1]["next"]:
        pages.append(offcut.http.get(route, params={"limit": 2, "cursor": cursor}).json())

    assert everything[:3] == newest
    assert [item["id"] for page in pages for item in page["items"]] == everything
    assert pages[-1]["items"]


def test_jobs_are_filtered_by_status(offcut, running):
    page = offcut.http.get("/v1/jobs?status=running").json()
    assert ([job["id"] for job in page["items"]], page["next"]) == ([running["id"]], None)
