"""Jobs with `accept` on both databases. The test decides what happens during each solve."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from app.domain.checking.check import check_plan
from app.domain.cutting.problem import Problem
from app.planning.jobs import job_queue, run_job
from app.planning.plans import lookup
from app.solver import Control
from app.solver.revise import revise
from app.store.jobs.documents import PlanText
from tests.planning.jobs.test_attempts import ScriptedSolver


class Solver:
    """The real one, in this process. `meanwhile` gets each plan before the job does."""

    def __init__(self, meanwhile):
        self._meanwhile = meanwhile
        self.plans = []

    def start(self, problem_document, kept):
        plan = revise(Problem.model_validate_json(problem_document), kept, Control())
        self.plans.append(plan)
        self._meanwhile(plan)
        return ScriptedSolver(lambda: PlanText.of(plan))


def submit(shop, *orders, **request):
    body = {"orders": [order["id"] for order in orders]} if orders else {}
    reply = shop.http.post("/v1/jobs", json={"time_limit": 0.05, "accept": True} | body | request)
    return reply.raise_for_status().json()


def run(service, job, meanwhile=lambda plan: None):
    solver = Solver(meanwhile)
    run_job.run_job(service, solver, job["id"], threading.Event())
    return solver.plans


@pytest.mark.on_both
def test_two_jobs_that_want_the_same_leftovers_are_both_accepted(service, shop):
    pieces = [shop.leftover(600 + n) for n in range(6)]
    jobs = [submit(shop, shop.order(quantity=3)) for _ in range(2)]
    both_solved = threading.Barrier(2, timeout=120)

    def race(job):
        waits = [both_solved.wait]
        return run(service, job, lambda _: waits and waits.pop()())

    with ThreadPoolExecutor(2) as pool:
        assert sorted(map(len, pool.map(race, jobs))) == [1, 2]
    plans = shop.get("plans")["items"]
    assert [plan["state"] for plan in plans] == ["accepted"] * 2
    taken = [use["stock_id"] for plan in plans for use in plan["summary"]["by_stock"]]
    assert sorted(taken) == [piece["id"] for piece in pieces]
    for plan in plans:
        check_plan(*lookup.load(service, plan["id"]))
    shop.audit()


def test_a_job_that_waited_plans_with_what_is_left(service, shop):
    shop.plate(), shop.leftover()
    jobs = [submit(shop, shop.order()) for _ in range(2)]
    assert [len(run(service, job)) for job in jobs] == [1, 1]
    assert len(shop.all("orders", state="planned")) == 2


def test_the_loser_keeps_the_sheets_that_it_did_not_lose(service, shop):
    shop.plate()
    losses = [shop.leftover()]
    job = submit(shop, shop.order(quantity=2))
    first, second = run(service, job, lambda _: losses and shop.delete(losses.pop()))
    assert [second.patterns[index] for index in second.kept_patterns] == first.patterns[:1]
    assert shop.get(f"plans/{shop.now(job)['plan_id']}")["state"] == "accepted"


def test_the_loser_gives_up_its_own_sheets_if_they_would_leave_parts_uncut(service, shop):
    # The long part fits the first two plates, and the wide one the last two.
    losses = [shop.plate(900, width=300, quantity=1, cost=1)]
    shop.plate(900, quantity=1, cost=2), shop.plate(400, quantity=1, cost=20)
    parts = [shop.sized(900, 300), shop.sized(400)]
    job = submit(shop, shop.call("POST", "orders", {"parts": parts}, 201), time_limit=1)
    plans = run(service, job, lambda _: losses and shop.delete(losses.pop()))
    assert [(plan.objective, len(plan.unplaced)) for plan in plans] == [(3, 0), (2, 1), (22, 0)]
    assert shop.get(f"plans/{shop.now(job)['plan_id']}")["unplaced"] == []


def failure_of(shop, job):
    job = shop.now(job)
    assert (job["status"], job["plan_id"]) == ("failed", None)
    assert shop.all("movements", kind="reservation") == []
    return job["error"]["code"]


def test_a_job_whose_order_is_gone_fails(service, shop):
    shop.plate()
    job = submit(shop, order := shop.order())
    run(service, job, lambda _: shop.delete(order))
    assert failure_of(shop, job) == "wrong_state"


def test_a_job_that_loses_every_race_gives_up(service, shop, monkeypatch):
    monkeypatch.setattr(run_job, "MOST_RACES", 2)
    for _ in range(3):
        shop.leftover()
    job = submit(shop, shop.order())
    run(service, job, lambda plan: shop.delete({"id": plan.patterns[0].stock_id}))
    assert failure_of(shop, job) == "stale_plan"


@pytest.mark.parametrize("pinned", [True, False])
def test_only_a_named_sheet_is_never_given_up(service, shop, pinned):
    shop.plate()
    piece = shop.leftover()
    run(service, first := submit(shop, shop.order(), accept=False))
    job = submit(shop, revise=shop.now(first)["plan_id"], keep_sheets=[1] if pinned else None)
    shop.delete(piece)
    run(service, job)
    if pinned:
        assert failure_of(shop, job) == "stale_plan"
    else:
        assert len(shop.all("orders", state="planned")) == 1


@pytest.mark.on_both
def test_a_cancelled_job_reserves_nothing(service, shop):
    shop.plate()
    job = submit(shop, shop.order())
    run(service, job, lambda _: job_queue.cancel(service, job["id"]))
    job = shop.now(job)
    assert (job["status"], shop.get(f"plans/{job['plan_id']}")["state"]) == (
        "cancelled",
        "proposed",
    )
