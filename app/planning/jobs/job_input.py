"""What a job is to do: its Problem, and what was asked for beyond that."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from pydantic import BaseModel
from sqlalchemy import Connection

from app.domain.checking.methods import uncovered
from app.domain.cutting.goal import goal_faults
from app.domain.cutting.plan import Pattern
from app.domain.cutting.problem import Problem
from app.domain.errors import Fault
from app.domain.inputs import Flag, Name
from app.domain.planning.batches import BatchLimits
from app.domain.planning.worksheet import InventorySnapshot
from app.planning import limits
from app.planning.errors import refuse
from app.planning.jobs.build_problem import Options, build_problem
from app.settings import Settings
from app.store.jobs import jobs


class Planning(Options):
    """How to plan orders, and what to do with the plan."""

    accept: Flag = False
    """End with the plan accepted. The job revises it if others take its stock first."""
    name: Name | None = None
    """For people: its plans are shown, printed and found by it. A revision keeps the plan's."""


class JobOptions(BaseModel):
    """The request, as far as the Problem does not hold it."""

    name: str | None = None  # must come first: see store/jobs/job_names.py
    options: Options | None = None  # None if the job was given a Problem, or is of schema 0008
    accept: bool = False
    kept: list[Pattern] = []
    pinned: bool = False  # the caller named the kept sheets, so none may be given up
    batches: BatchLimits | None = None
    due: dict[str, date] = {}  # by order id, for the batches
    seconds_spent: float = 0  # of the batches' time limit, on reading the orders
    batch: str | None = None  # the plan of the batch that this job revises

    @classmethod
    def stored(cls, connection: Connection, job_id: str) -> "JobOptions":
        return cls.model_validate_json(jobs.brief(connection, job_id) or "{}")

    @property
    def document(self) -> str:
        # A job's saw replaces only the fields that it gives.
        return self.model_dump_json(exclude_unset=True)


@dataclass(frozen=True)
class JobInput:
    problem: Problem
    basis: InventorySnapshot | None
    brief: JobOptions

    @classmethod
    def stored(cls, connection: Connection, job_id: str) -> "JobInput":
        problem = Problem.model_validate_json(jobs.problem_document(connection, job_id))
        return cls(problem, jobs.basis(connection, job_id), JobOptions.stored(connection, job_id))


def from_orders(
    settings: Settings, connection: Connection, order_ids: list[str], options: Options
) -> tuple[Problem, InventorySnapshot]:
    """The open parts of these orders and the stock that is free now, if they can be planned."""
    problem, basis = build_problem(connection, order_ids, options)
    limits.check_problem(settings, problem, from_orders=True)
    check_options(problem)
    return problem, basis


def check_options(problem: Problem) -> None:
    # The faults' own paths lead into a Problem that the caller has not written.
    refuse([Fault(("goal",), fault.cause) for fault in goal_faults(problem)])
    refuse([Fault(("method",), fault.cause) for fault in uncovered(problem)])


def without_sheets(problem: Problem, taken: Mapping[str, int]) -> Problem:
    """`taken` is by stock id. A plate that runs out stays: a partial plan may ask for more."""
    stock = []
    for sheet in problem.stock:
        if sheet.quantity is None or sheet.id not in taken:
            stock.append(sheet)
        elif (left := max(0, sheet.quantity - taken[sheet.id])) or sheet.can_buy:
            stock.append(sheet.model_copy(update={"quantity": left}))
    return problem.model_copy(update={"stock": stock})


def options_given(*requests: Options) -> Options:
    """Just the options that these set. A later one has the last word."""
    given = {
        name: getattr(request, name)
        for request in requests
        for name in request.model_fields_set & Options.model_fields.keys()
    }
    return Options(**given)
