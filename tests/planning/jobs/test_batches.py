"""Jobs with batches on both databases. A part of 600 × 500 takes a sheet of its own."""

import threading
from collections import Counter
from datetime import timedelta

import pytest
from sqlalchemy import func, select

from app.domain.checking.check import check_plan
from app.domain.planning.batches import Dividing
from app.planning.jobs import job_queue, lease, run_job
from app.planning.jobs.solver import CRASHED, Failure
from app.planning.plans import lookup
from app.solver import Control
from app.solver.batches import divide
from app.store.db import tables
from app.store.jobs import pruning
from tests.api.shop import Shop, fields_of
from tests.planning.jobs import test_races
from tests.planning.jobs.test_attempts import ScriptedSolver, lose_worker


class Solver(test_races.Solver):
    def divide(self, dividing_document):
        task, control = Dividing.model_validate_json(dividing_document), Control()
        control.stop_at(task.time_limit)
        division = divide(task.loads, task.prices, task.limits, control, task.seed)
        return ScriptedSolver(lambda: division)


def request(orders, limits, **options):
    return {"orders": [o["id"] for o in orders], "batches": limits, "time_limit": 0.3} | options


def submit(shop, body, status=202, **headers):
    reply = shop.http.post("/v1/jobs", json=body, headers=headers)
    assert reply.status_code == status, reply.text
    return reply.json()


def run(service, shop, job, meanwhile=lambda plan: None, solver=None):
    run_job.run_job(service, solver or Solver(meanwhile), job["id"], threading.Event())
    return shop.get(f"jobs/{job['id']}")


def planned(service, shop, orders, limits, **options):
    job = run(service, shop, submit(shop, request(orders, limits, **options)))
    assert job["status"] == "succeeded", job
    return job


def batches(shop, job):
    return shop.get(f"jobs/{job['id']}/batches")["items"]


def members(shop, job):
    return [[order["id"] for order in batch["orders"]] for batch in batches(shop, job)]


def sheets(found):
    uses = [use for batch in found for use in batch["summary"]["by_stock"]]
    return sum((Counter({use["stock_id"]: use["sheets"]}) for use in uses), Counter())


def rows(service, table):
    with service.database.read() as connection:
        return connection.scalar(select(func.count()).select_from(table))


def test_batches_share_no_stock_and_are_accepted_in_any_order(service, shop):
    plate, pieces = shop.plate(quantity=4), [shop.leftover(), shop.leftover(610)]
    orders = [shop.order(quantity=2) for _ in range(3)]
    job = planned(service, shop, orders, {"max_parts": 2})
    found = batches(shop, job)
    assert (job["plan_id"], job["plan_ids"]) == (None, [batch["id"] for batch in found])
    assert (job["batches"]["count"], job["batches"]["planned"]) == (3, 3)
    assert sheets(found) == {plate["id"]: 4} | {piece["id"]: 1 for piece in pieces}
    assert [one["id"] for one in shop.get("jobs")["items"]] == [job["id"]]
    for batch, order in reversed(list(zip(found, orders, strict=True))):
        check_plan(*lookup.load(service, batch["id"]))
        assert [p["id"] for p in shop.get("plans", order_id=order["id"])["items"]] == [batch["id"]]
        sheet = shop.cut(batch)
        assert (sheet["job_id"], [o["id"] for o in sheet["orders"]]) == (job["id"], [order["id"]])
        assert shop.http.get(f"/v1/plans/{batch['id']}/export/csv").is_success
    shop.audit()


def test_the_last_batch_goes_short(service, shop):
    shop.plate(quantity=1)
    job = planned(service, shop, [shop.order(), shop.order()], {"max_parts": 1})
    assert [batch["status"] for batch in batches(shop, job)] == ["optimal", "partial"]
    assert shop.get(f"plans/{job['plan_ids'][1]}")["shopping_list"][0]["quantity"] == 1


def test_orders_of_one_material_go_together(service, shop):
    other = Shop(shop.http)
    shop.plate(), other.plate()
    orders = [one.order(200) for one in (shop, other, shop, other)]
    job = planned(service, shop, orders, {"max_area": 200_000}, time_limit=5)
    assert members(shop, job) == [[o["id"] for o in orders[first::2]] for first in (0, 1)]
    assert job["batches"]["estimated_saving"] == 0.5


def test_batches_come_by_date_and_keep_their_dates_close(service, shop):
    shop.plate()
    late, early, soon = (shop.change(shop.order(), due=f"2030-01-{d}") for d in (20, 10, 12))
    job = planned(service, shop, [late, early, soon], {"max_days_apart": 2})
    assert members(shop, job) == [[early["id"], soon["id"]], [late["id"]]]


def test_extras_count_and_may_be_all_that_a_batch_has(service, shop):
    shop.plate()
    orders = [shop.order(quantity=2), shop.order(quantity=0, extra=2)]
    job = planned(service, shop, orders, {"max_parts": 2})
    assert [batch["summary"]["parts"] for batch in batches(shop, job)] == [2, 0]


@pytest.mark.parametrize(
    ("limits", "cause"),
    [({"max_parts": 2}, "3 parts"), ({"max_area": 899_999.5}, "900000 mm²")],
)
def test_an_order_that_alone_passes_a_limit_is_named(shop, limits, cause):
    orders = [shop.order(), shop.change(shop.order(quantity=3), reference="K-17")]
    (fault,) = submit(shop, request(orders, limits), 422)["errors"]
    assert fault["field"] == "orders[1]"
    assert "K-17" in fault["cause"] and cause in fault["cause"]


def test_what_cannot_be_combined_is_refused(shop):
    orders, limits = [shop.order()], {"max_parts": 5}
    many = [f"order_{n}" for n in range(1001)]
    for body, field in [
        (request(orders, {}), "batches"),
        (request(orders, limits, goal={"max_cost": 5}), "goal.max_cost"),
        (request(orders, limits, goal={"overproduction": True}), "goal.overproduction"),
        (request(orders, limits, time_limit=10**6), "time_limit"),
        ({"revise": "plan_1", "batches": limits}, ""),
        ({"orders": many}, "orders"),
    ]:
        assert fields_of(submit(shop, body, 422)) == [field]
    assert fields_of(submit(shop, {"orders": many, "batches": limits}, 422))[0] == "orders[0]"


def test_each_batch_keeps_to_the_limits_of_one_problem(service, shop):
    shop.plate()
    orders = [shop.order() for _ in range(6)]
    object.__setattr__(service.settings, "max_part_types", 1)
    assert "6 lines" in submit(shop, request(orders, {"max_parts": 1}), 422)["errors"][0]["cause"]
    assert len(planned(service, shop, orders[:2], {"max_parts": 1})["plan_ids"]) == 2
    job = run(service, shop, submit(shop, request(orders[:2], {"max_parts": 2})))
    assert "Batch 1 is too large" in job["error"]["detail"]


def test_a_revised_batch_leaves_the_others_their_sheets(service, shop):
    shop.plate(), shop.leftover(), shop.leftover(610)
    job = planned(service, shop, [shop.order(), shop.order()], {"max_parts": 1})
    first, second = batches(shop, job)
    shop.delete({"id": first["summary"]["by_stock"][0]["stock_id"]})
    assert [batch["stale"] for batch in batches(shop, job)] == [True, False]
    plan_id = first["id"]
    for accept in (False, True):
        revised = run(service, shop, submit(shop, {"revise": plan_id, "accept": accept}))
        (plan_id,) = revised["plan_ids"]
    assert shop.step(second, "accept")["state"] == "accepted"


def test_accept_revises_only_the_batch_that_lost_a_race(service, shop):
    plate, kept, lost = shop.plate(), shop.leftover(), shop.leftover(610)
    orders = [shop.order(), shop.order()]
    job = submit(shop, request(orders, {"max_parts": 1}, accept=True))
    solver = Solver(lambda _: len(solver.plans) == 2 and shop.delete(lost))
    found = batches(shop, run(service, shop, job, solver=solver))
    assert [batch["state"] for batch in found] == ["accepted"] * 2
    assert (sheets(found), len(solver.plans)) == ({kept["id"]: 1, plate["id"]: 1}, 3)
    assert rows(service, tables.plans) == 2
    shop.audit()


@pytest.mark.parametrize(("grace", "count"), [(600, 3), (-1, 1)])
def test_a_cancelled_job_keeps_its_plans_unaccepted(service, shop, monkeypatch, grace, count):
    monkeypatch.setattr(lease, "CANCEL_GRACE_SECONDS", grace)
    shop.plate()
    job = submit(shop, request([shop.order() for _ in range(3)], {"max_parts": 1}, accept=True))
    job = run(service, shop, job, lambda _: job_queue.cancel(service, job["id"]))
    assert (job["status"], job["batches"]["planned"]) == ("cancelled", count)
    assert [batch["state"] for batch in batches(shop, job)] == ["proposed"] * count


def test_progress_shows_and_a_lost_worker_stores_nothing(service, shop):
    object.__setattr__(service.settings, "max_attempts", 2)
    shop.plate()
    job, seen = submit(shop, request([shop.order(), shop.order()], {"max_parts": 1})), []

    def die_in_the_second(_):
        seen.append(shop.get(f"jobs/{job['id']}")["batches"]["planned"])
        if len(seen) == 2:
            lose_worker(service)

    lost = run(service, shop, job, die_in_the_second)
    assert (seen, lost["status"], lost["batches"]) == ([0, 1], "queued", job["batches"])
    assert rows(service, tables.plans) == 0
    assert len(run(service, shop, job)["plan_ids"]) == rows(service, tables.plans) == 2


def test_a_crash_in_one_batch_stores_none(service, shop):
    shop.plate()
    job = submit(shop, request([shop.order(), shop.order()], {"max_parts": 1}))
    crash = ScriptedSolver(lambda: Failure(CRASHED, "It died."))
    solver = Solver(lambda _: setattr(solver, "start", crash.start))
    assert run(service, shop, job, solver=solver)["error"]["code"] == CRASHED
    assert rows(service, tables.plans) == 0


def test_a_repeated_request_makes_one_job_and_webhooks_name_it(service, shop, receiver):
    hook = shop.call("POST", "webhooks", {"url": f"http://{receiver.host}/"}, 201)
    shop.plate()
    body = request([shop.order(), shop.order()], {"max_parts": 1}, accept=True)
    key = {"Idempotency-Key": "book"}
    job = run(service, shop, submit(shop, body, **key))
    assert submit(shop, body, **key)["id"] == job["id"]
    events = [one["event"] for one in shop.get(f"webhooks/{hook['id']}/deliveries")["items"]]
    assert {event["data"]["job_id"] for event in events} == {job["id"]}
    assert Counter(e["type"] for e in events) == {
        "plan.proposed": 2,
        "plan.accepted": 2,
        "job.succeeded": 1,
    }
    assert events[0]["data"]["plan_ids"] == job["plan_ids"]


def test_pruning_takes_all_batches_of_a_job_or_none(service, shop):
    shop.plate()
    orders = [shop.order(), shop.order()]
    _, cut = (planned(service, shop, orders, {"max_parts": 1}) for _ in range(2))
    shop.cut({"id": cut["plan_ids"][0]})
    assert pruning.prune_jobs(service.database, tables.now() + timedelta(days=1)) == 1
    assert [rows(service, t) for t in (tables.jobs, tables.problems, tables.plans)] == [1, 3, 2]
