"""A plan's life: proposed, accepted, then completed or released. Each step is one transaction."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection

from app.domain.planning.worksheet import Completion
from app.domain.wording import state_in_words
from app.planning.errors import Conflict
from app.planning.plans.accept import reserve
from app.planning.plans.booking import book, tidied
from app.planning.plans.contents import PlanContents
from app.planning.plans.lookup import existing
from app.planning.plans.worksheet import Trace, trace
from app.planning.service import Service
from app.store.jobs import plans
from app.store.jobs.plans import PlanRecord

_ADVICE = {
    "proposed": "Accept it first.",
    "completed": "It has been cut.",
    "released": "Plan its orders again.",
}


def accept(service: Service, plan_id: str) -> Trace:
    with _step(service, plan_id) as (connection, plan, contents):
        if plan.state == "proposed":
            reserve(connection, contents)
            plans.move(connection, plan_id, "accepted")
        elif plan.state != "accepted":
            raise _wrong_state(plan, "accepted")
        return trace(connection, contents)


def complete(service: Service, plan_id: str, completion: Completion) -> Trace:
    with _step(service, plan_id) as (connection, plan, contents):
        if plan.state == "accepted":
            cut = contents.all_but(completion.uncut_sheets)
            book(connection, contents, cut, [contents.numbers], completion)
            plans.move(connection, plan_id, "completed")
        elif plan.completion is None:
            raise _wrong_state(plan, "completed")
        elif tidied(completion) not in (Completion(), plan.completion):
            # A 200 would let the caller believe that this report was booked.
            cause = (
                "The plan was completed with another report, which stands. "
                "Correct the stock and the orders themselves."
            )
            raise Conflict.over("wrong_state", "plan", plan_id, cause)
        return trace(connection, contents)


def release(service: Service, plan_id: str) -> Trace:
    """A proposed plan holds nothing; releasing it only keeps it from being accepted."""
    with _step(service, plan_id) as (connection, plan, contents):
        if plan.state == "completed":
            raise _wrong_state(plan, "released")
        if plan.state == "accepted":
            book(connection, contents, returned=[contents.numbers])
        if plan.state != "released":
            plans.move(connection, plan_id, "released")
        return trace(connection, contents)


@contextmanager
def _step(service: Service, plan_id: str) -> Iterator[tuple[Connection, PlanRecord, PlanContents]]:
    with service.database.read() as connection:
        contents = PlanContents(connection, plan_id)
    with service.database.write_inventory() as connection:
        yield connection, existing(connection, plan_id), contents


def _wrong_state(plan: PlanRecord, wanted: str) -> Conflict:
    state, wanted = state_in_words(plan.state), state_in_words(wanted)
    cause = f"The plan is {state}, so it cannot be {wanted}. {_ADVICE[plan.state]}"
    return Conflict.over("wrong_state", "plan", plan.id, cause)
