"""What a job is to do: its Problem, and what was asked for beyond that."""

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
from app.store.jobs import problems
from app.store.jobs.problems import ProblemText


class Planning(Options):
    """How to plan orders, and what to do with the plan."""

    accept: Flag = False
    """End with the plan accepted. The job revises it if others take its stock first."""
    name: Name | None = None
    """For people: its plans are shown, printed and found by it. A revision keeps the plan's."""


class JobOptions(BaseModel):
    """The request, as far as the Problem does not hold it."""

    options: Options | None = None  # None if the job was given a Problem, or kept none
    accept: bool = False
    kept: list[Pattern] = []
    pinned: bool = False  # the caller named the kept sheets, so none may be given up
    batches: BatchLimits | None = None
    due: dict[str, date] = {}  # by order id, for the batches
    seconds_spent: float = 0  # of the batches' time limit, on reading the orders
    batch: str | None = None  # the first plan that this job goes back to; it may be a batch

    @classmethod
    def stored(cls, connection: Connection, problem_id: str) -> "JobOptions":
        return cls.model_validate_json(problems.options(connection, problem_id))


@dataclass(frozen=True)
class JobInput:
    problem: Problem
    snapshot: InventorySnapshot | None
    job_options: JobOptions
    name: str | None = None

    @classmethod
    def stored(cls, connection: Connection, problem_id: str) -> "JobInput":
        return cls(
            Problem.model_validate_json(problems.document(connection, problem_id)),
            problems.snapshot(connection, problem_id),
            JobOptions.stored(connection, problem_id),
        )

    def text(self) -> ProblemText:
        # A job's saw replaces only the fields that it gives.
        options = self.job_options.model_dump_json(exclude_unset=True)
        return ProblemText(self.problem.model_dump_json(), self.snapshot, options)


def from_orders(
    settings: Settings, connection: Connection, order_ids: list[str], options: Options
) -> tuple[Problem, InventorySnapshot]:
    """The open parts of these orders and the stock that is free now, if they can be planned."""
    problem, snapshot = build_problem(connection, order_ids, options)
    limits.check_problem(settings, problem, from_orders=True)
    check_options(problem)
    return problem, snapshot


def check_options(problem: Problem) -> None:
    # The faults' own paths lead into a Problem that the caller has not written.
    refuse([Fault(("goal",), fault.cause) for fault in goal_faults(problem)])
    refuse([Fault(("method",), fault.cause) for fault in uncovered(problem)])


def options_given(*requests: Options) -> Options:
    """Just the options that these set. A later one has the last word."""
    given = {
        name: getattr(request, name)
        for request in requests
        for name in request.model_fields_set & Options.model_fields.keys()
    }
    return Options(**given)
