"""Running a job with batches: divide the orders, plan batch after batch, store all at once."""

import logging
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from app.domain.cutting.plan import Pattern
from app.domain.planning.batches import Batching
from app.domain.planning.worksheet import InventorySnapshot
from app.planning import limits
from app.planning.errors import Conflict, Invalid
from app.planning.jobs import order_book
from app.planning.jobs.job_input import JobInput, JobOptions
from app.planning.jobs.kept_sheets import with_new_ids
from app.planning.jobs.lease import LEAST_SECONDS, MOST_RACES, OUTRACED, JobLease
from app.planning.jobs.order_book import OrderBook
from app.planning.jobs.revision import still_open, those_possible
from app.planning.jobs.solver import Failure, Solver
from app.planning.plans.accept import accept_unless_stale
from app.planning.service import Service
from app.store.db.database import OUTAGES
from app.store.jobs import jobs, plans, problems
from app.store.jobs.documents import PlanText
from app.store.jobs.problems import ProblemText

DIVIDING_SHARE = 0.1  # of the limit, at most; it ends by itself after some 6 ms for each order
REVISING_SHARE = 0.25  # of a batch's share of the limit, after a lost race: most sheets are kept
AT_ONCE = 0.001  # seconds: such a solve returns its greedy start
# Kept back for storing: once, and for each order line, which accepting has to read again.
STORING_SECONDS, STORING_A_LINE, ACCEPTING_A_LINE = 0.1, 5e-5, 3e-4
MOST_FOR_STORING = 0.25  # of the limit
SLACK = 0.01  # of the limit, for queueing the job and for a last solve that ends late

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class _Planned:
    problem: ProblemText
    snapshot: InventorySnapshot
    plan: PlanText


class _Failed(Exception):
    def __init__(self, failure: Failure) -> None:
        self.failure = failure


class _LostRace(Exception):
    """A batch cannot be accepted, so none is stored."""


class BatchRun:
    def __init__(
        self, service: Service, solver: Solver, job: JobLease, job_options: JobOptions
    ) -> None:
        assert job_options.options
        self._service, self._solver, self._job, self._job_options = (
            service,
            solver,
            job,
            job_options,
        )
        self._time_limit = job_options.options.time_limit
        self._batches: list[list[str]] = []  # of order ids
        self._saving: float | None = None
        job.due_at -= job_options.seconds_spent

    def run(self) -> None:
        """Nothing is stored before the end, so a new attempt starts from the request."""
        try:
            planned: list[_Planned] = []
            for _ in range(MOST_RACES):
                book = self._job.result_of(self._read)
                planned = self._plan(book, self._divide(book, planned))
                try:
                    return self._job.patiently(partial(self._end, planned))
                except _LostRace:
                    log.info("%s lost a race, and revises its plans.", self._job.attempt.job_id)
            self._job.fail(OUTRACED)
        except (Conflict, Invalid) as refusal:
            self._job.fail_over(refusal)
        except _Failed as failed:
            self._job.fail(failed.failure)

    def _read(self) -> OrderBook:
        """As it was submitted; but what is to be accepted must be as it is now."""
        problem_id = self._job.problem_id
        with self._service.database.snapshot() as connection:
            if not self._job_options.accept:
                return OrderBook(JobInput.stored(connection, problem_id))
            snapshot = problems.snapshot(connection, problem_id)
            assert snapshot
            order_ids = still_open(connection, snapshot)
            whole = order_book.of_orders(
                self._service.settings, connection, order_ids, self._job_options
            )
        return OrderBook(whole)

    def _divide(self, book: OrderBook, before: list[_Planned]) -> list[_Planned | None]:
        """Returns each batch's earlier plan. The batches stay unless an order has outgrown one."""
        left = [
            ([key for key in old.snapshot.revisions if key in book.loads], old) for old in before
        ]
        left = [(order_ids, old) for order_ids, old in left if order_ids]
        self._batches = [order_ids for order_ids, _ in left]
        if sum(map(len, self._batches)) == len(book.loads) and all(map(book.holds, self._batches)):
            return [old for _, old in left]
        task = book.dividing(AT_ONCE if self._job.cancelled else DIVIDING_SHARE * self._time_limit)
        division = self._job.outcome_of(self._solver.divide(task.model_dump_json()), False)
        if isinstance(division, Failure):
            raise _Failed(division)
        if division is None:
            self._batches = []
            return []
        order_ids = list(book.loads)
        self._batches = [[order_ids[at] for at in batch] for batch in division.batches]
        share = 1 - division.estimate / division.in_turn if division.in_turn else 0
        self._saving = round(max(0, share), 4)
        self._job.result_of(partial(self._check, book))
        return [None] * len(self._batches)

    def _check(self, book: OrderBook) -> None:
        """Each batch keeps to the limits of one Problem. Before any is solved, to fail early."""
        for number, order_ids in enumerate(self._batches, 1):
            problem = book.batch(order_ids, {}, AT_ONCE).problem
            try:
                limits.check_problem(self._service.settings, problem, from_orders=True)
            except Invalid as refusal:
                detail = (
                    f"Batch {number} is too large; lower the most parts in a batch (`max_parts`). "
                    f"{refusal}"
                )
                raise _Failed(Failure("invalid_problem", detail)) from None

    def _plan(self, book: OrderBook, before: list[_Planned | None]) -> list[_Planned]:
        """After a cancel, the rest get their first plan, for as long as the grace lasts."""
        planned: list[_Planned] = []
        taken: Counter[str] = Counter()
        whole = left = sum(map(book.size, self._batches))
        each = STORING_A_LINE + ACCEPTING_A_LINE * self._job_options.accept
        storing = min(STORING_SECONDS + each * whole, MOST_FOR_STORING * self._time_limit)
        ends_at = self._job.due_at - storing - SLACK * self._time_limit
        for order_ids, old in zip(self._batches, before, strict=True):
            self._tell(len(planned))
            if self._job.grace_is_over:
                break
            size = book.size(order_ids)
            seconds = (ends_at - time.monotonic()) * size / left
            if old:
                seconds = max(LEAST_SECONDS, REVISING_SHARE * self._time_limit * size / whole)
            task = book.batch(order_ids, taken, max(AT_ONCE, round(seconds, 3)))
            if (new := self._revise(task, old) if old else self._solve(task, [])) is None:
                break
            planned.append(new)
            left -= size
            for pattern in new.plan.patterns:
                taken[pattern.stock_id] += pattern.sheets
        return planned

    def _revise(self, task: JobInput, old: _Planned) -> _Planned | None:
        snapshot = task.snapshot
        assert snapshot
        patterns = [Pattern.model_validate_json(row.document) for row in old.plan.patterns]
        kept = those_possible(task.problem, with_new_ids(patterns, old.snapshot, snapshot))
        sheets = {pattern.stock_id for pattern in patterns}

        def granted(snapshot: InventorySnapshot) -> object:
            return snapshot.revisions, snapshot.materials, sheets.intersection(snapshot.turned)

        if kept == patterns and granted(snapshot) == granted(old.snapshot):
            return old
        new = self._solve(task, kept)
        if new and kept and new.plan.bound is None:
            return self._solve(task, [])  # without the kept sheets, the stock may yet be enough
        return new

    def _solve(self, task: JobInput, kept: list[Pattern]) -> _Planned | None:
        if self._job.cancelled:
            task = replace(task, problem=task.problem.model_copy(update={"time_limit": AT_ONCE}))
        text = task.text()
        outcome = self._job.outcome_of(self._solver.start(text.document, kept), reporting=False)
        outcome = outcome and limits.within_plan_size(self._service.settings, outcome)
        if isinstance(outcome, Failure):
            raise _Failed(outcome)
        assert task.snapshot
        return _Planned(text, task.snapshot, outcome) if outcome else None

    def _batching(self, planned: int) -> Batching:
        count = len(self._batches) or None
        return Batching(count=count, planned=planned, estimated_saving=self._saving)

    def _tell(self, planned: int) -> None:
        self._job.keep_in_touch()  # a short solve ends before its first tick
        with suppress(*OUTAGES), self._service.database.write() as connection:
            jobs.report_batches(connection, self._job.attempt, self._batching(planned))

    def _end(self, planned: list[_Planned]) -> None:
        """Status and plans are one transaction, and only the attempt that holds the job has one."""
        attempt, database, accept = (
            self._job.attempt,
            self._service.database,
            self._job_options.accept,
        )
        objective = sum(one.plan.objective for one in planned) if planned else None
        with database.write_inventory() if accept else database.write() as connection:
            if not jobs.report(connection, attempt, objective, None):
                return
            cancelled = self._job.cancelled or (
                accept and jobs.cancel_requested(connection, attempt)
            )
            plan_ids = [
                plans.add(
                    connection, attempt.job_id, one.plan, problems.add(connection, one.problem)
                )
                for one in planned
            ]
            for plan_id in plan_ids if accept and not cancelled else ():
                if not accept_unless_stale(connection, plan_id):
                    raise _LostRace
            jobs.report_batches(connection, attempt, self._batching(len(planned)))
            jobs.end(connection, attempt, "cancelled" if cancelled else "succeeded")
        log.info("%s %s.", attempt.job_id, "cancelled" if cancelled else "succeeded")
