from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import timedelta

import pytest
from sqlalchemy import update

from app.domain.cutting.problem import Problem
from app.planning.jobs import job_queue
from app.planning.jobs.solver import Failure
from app.planning.jobs.sweeper import sweep
from app.planning.webhooks import dispatch
from app.planning.webhooks.http import objection
from app.store.db import tables
from app.store.jobs import jobs as job_rows
from app.store.webhooks import outbox
from tests.api.shop import Shop
from tests.conftest import _deployed
from tests.deployment import eventually, small_order
from tests.planning.jobs.test_attempts import PLAN, run
from worker.courier import sending_webhooks


@pytest.fixture
def hook(http, receiver):
    return register(http, f"{receiver.url}/in?token=t0ken")


def register(http, url, **fields):
    reply = http.post("/v1/webhooks", json={"url": url} | fields)
    assert reply.status_code == 201, reply.text
    return reply.json()


def log_of(http, hook, **params):
    return http.get(f"/v1/webhooks/{hook['id']}/deliveries", params=params).json()["items"]


def new_job(service):
    return job_queue.submit(service, Problem.model_validate(small_order())).id


def an_event(service):
    job_queue.cancel(service, new_job(service))


def send_all(service, hook):
    while dispatch.deliver_next(service, hook["id"]):
        pass


def change_deliveries(service, **values):
    with service.database.write() as connection:
        connection.execute(update(tables.deliveries).values(values))


def with_settings(service, **changes):
    return replace(service, settings=service.settings.model_copy(update=changes))


def test_every_way_for_a_job_to_end_is_told_once(service, hook, receiver):
    done, broken, queued, lost, lost_and_cancelled = ids = [new_job(service) for _ in range(5)]
    run(service, done, lambda: PLAN)
    run(service, broken, lambda: Failure("solver_error", "Oh."))
    job_queue.cancel(service, queued)
    with service.database.write() as connection:
        late = job_rows.claim(connection, lost, timedelta(seconds=-1))
        job_rows.claim(connection, lost_and_cancelled, timedelta(seconds=-1))
    job_queue.cancel(service, lost_and_cancelled)
    sweep(service)
    for job_id in ids:
        job_queue.cancel(service, job_id)
    with service.database.write() as connection:
        job_rows.end(connection, late, "succeeded")
    send_all(service, hook)
    told = [(c.event["type"], *c.event["data"].values()) for c in receiver.calls]
    plan_id = job_queue.get(service, done).plan_id
    assert sorted(event[:4] for event in told) == [
        ("job.cancelled", queued, None, None),
        ("job.cancelled", lost_and_cancelled, None, None),
        ("job.failed", broken, None, "solver_error"),
        ("job.failed", lost, None, "worker_lost"),
        ("job.succeeded", done, plan_id, None),
        ("plan.proposed", done, plan_id, None),
    ]
    assert all(call.is_signed_with(hook["secret"]) for call in receiver.calls)


def test_a_change_that_is_rolled_back_is_not_told(service, http, hook):
    job_id = new_job(service)
    with pytest.raises(KeyError), service.database.write() as connection:
        job_rows.cancel(connection, job_id)
        raise KeyError
    assert log_of(http, hook) == []


def test_failures_back_off_and_are_logged_and_redirects_are_not_followed(
    service, http, hook, receiver, caplog
):
    receiver.statuses = [500, 307, 302]
    an_event(service)
    for attempts in (1, 2, 3):
        change_deliveries(service, next_attempt_at=tables.now())
        send_all(service, hook)
        assert len(receiver.calls) == attempts
    (failed,) = log_of(http, hook, state="failed")
    assert [attempt["status"] for attempt in failed["log"]] == [500, 307, 302]
    assert failed["next_attempt_at"] is None
    for _ in range(2):
        http.post(f"/v1/webhooks/{hook['id']}/deliveries/{failed['id']}/retry")
        send_all(service, hook)
    assert [(d["state"], d["attempts"]) for d in log_of(http, hook)] == [("delivered", 4)]
    calls = {(call.path, call.headers["webhook-id"], call.body) for call in receiver.calls}
    assert calls == {("/in?token=t0ken", failed["id"], receiver.calls[0].body)}
    assert failed["id"] in caplog.text
    assert hook["secret"] not in caplog.text and "t0ken" not in caplog.text


@pytest.mark.on_both
def test_several_senders_send_each_event_once(service, hook, receiver):
    for _ in range(12):
        an_event(service)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda _: send_all(service, hook), range(4)))
    assert len({call.headers["webhook-id"] for call in receiver.calls}) == len(receiver.calls) == 12


@pytest.mark.on_both
def test_what_a_vanished_sender_held_is_sent_after_its_lease(service, http, hook, receiver):
    an_event(service)
    with service.database.write() as connection:
        outbox.claim(connection, hook["id"], timedelta(hours=1))
    assert dispatch.endpoints_due(service) == []
    change_deliveries(service, next_attempt_at=tables.now())
    send_all(service, hook)
    assert [(d["state"], d["attempts"]) for d in log_of(http, hook)] == [("delivered", 2)]


def test_a_trickling_reply_is_cut_off(service, http, receiver):
    hook = register(http, f"{receiver.url}/trickle")
    an_event(service)
    send_all(with_settings(service, webhook_timeout_seconds=0.2), hook)
    assert log_of(http, hook)[0]["log"][0]["error"] == "No reply within 0.2 s."


def test_a_slow_endpoint_holds_up_no_other(service, http, receiver):
    slow, quick = (register(http, f"{receiver.url}/{path}") for path in ("trickle", "quick"))
    an_event(service)
    an_event(service)
    with sending_webhooks(with_settings(service, webhook_timeout_seconds=300)):
        eventually(lambda: len(log_of(http, quick, state="delivered")) == 2, "two deliveries")
        assert [delivery["log"] for delivery in log_of(http, slow)] == [[], []]
        receiver.closing.set()


def test_an_endpoint_shows_no_secret_and_hears_only_what_it_asked_for(
    service, http, hook, receiver
):
    picky = register(http, receiver.url, events=["plan.accepted"])
    an_event(service)
    assert (len(log_of(http, hook)), len(log_of(http, picky))) == (1, 0)
    path = f"/v1/webhooks/{hook['id']}"
    for reply in (http.get("/v1/webhooks"), http.get(path), http.delete(path)):
        assert hook["id"] in reply.text and "whsec_" not in reply.text
    assert http.get(path).status_code == 404
    assert dispatch.endpoints_due(service) == []


def test_only_settled_old_deliveries_are_forgotten(service, http, hook):
    an_event(service)
    send_all(service, hook)
    an_event(service)
    change_deliveries(service, created_at=tables.now() - timedelta(31))
    dispatch.forget_old(service)
    assert [delivery["state"] for delivery in log_of(http, hook)] == ["pending"]


def test_bad_and_unlisted_addresses_are_refused(service, http, hook, receiver):
    host = receiver.host
    for url in (host, f"ftp://{host}", f"http://a:b@{host}", f"http://{host}/a b", "http://[", ""):
        refusal = http.post("/v1/webhooks", json={"url": url}).json()
        assert refusal["errors"][0]["field"] == "url", url
    an_event(service)
    send_all(with_settings(service, webhook_hosts="nowhere.invalid"), hook)
    assert "OFFCUT_WEBHOOK_HOSTS" in log_of(http, hook)[0]["log"][0]["error"]
    assert receiver.calls == []


def test_which_addresses_are_barred():
    """A check of text alone: nothing is looked up or called."""
    for host in ("169.254.1.1", "[fe80::1]", "[::ffff:169.254.1.1]", "224.0.0.1", "0.0.0.0"):
        assert objection(f"http://{host}/", None)
    assert objection("https://erp.invalid/", "other.invalid, ERP.invalid:443") is None
    assert objection("https://erp.invalid:8443/", "erp.invalid:443")


def test_pauses_triple_up_to_six_hours():
    for failures, seconds in {1: 5, 2: 15, 3: 45, 9: 21600, 100: 21600}.items():
        assert seconds <= dispatch.pause(failures, 5.0).total_seconds() <= 1.1 * seconds


@pytest.mark.parametrize("way", ["embedded", "scaled-out"])
def test_a_running_service_tells_of_a_plans_whole_life(request, tmp_path, receiver, way):
    request.param = way
    receiver.statuses = [503]
    settings = {"webhook_hosts": receiver.host, "webhook_retry_seconds": 0.05}
    with _deployed(request, tmp_path, **settings) as offcut:
        hook, shop = register(offcut.http, receiver.url), Shop(offcut.http)
        shop.plate()
        order = shop.order()
        released, stale = shop.plan(order), shop.plan(order)
        for action in ("accept", "accept", "release", "release"):
            shop.step(released, action)
        shop.cut(shop.plan(order))
        shop.step(stale, "accept", status=409)
        eventually(lambda: not log_of(offcut.http, hook, state="pending"), "an empty outbox")
        assert hook["secret"] not in offcut.server.output
    life = ["plan.accepted", "plan.released", "plan.accepted", "plan.completed"]
    assert sorted(receiver.types[1:]) == sorted(3 * ["plan.proposed", "job.succeeded"] + life)
    assert all(call.is_signed_with(hook["secret"]) for call in receiver.calls)
