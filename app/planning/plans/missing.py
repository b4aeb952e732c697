"""A plan counts on a leftover that is not on the rack."""

from collections.abc import Sequence

from sqlalchemy import Connection

from app.domain.errors import Fault
from app.domain.inventory.stock import Leftover
from app.planning.errors import Invalid, refuse
from app.planning.inventory.leftovers import write_off
from app.planning.plans.booking import book
from app.planning.plans.contents import PlanContents
from app.store.jobs import plans

NOTE = "missing from the rack"


def report(connection: Connection, plan_id: str, codes: Sequence[str]) -> None:
    """Writes the pieces off. An accepted plan first gives back all that it holds.

    Needs the inventory lock.
    """
    plan = plans.find(connection, plan_id)
    if plan is None:
        raise Invalid([Fault(("revise",), f'There is no plan "{plan_id}".')])
    if plan.state == "completed":
        return  # it cannot be revised, and says so
    contents = PlanContents(connection, plan_id)
    if plan.state == "accepted":
        book(connection, contents, returned=[contents.numbers])
        plans.move(connection, plan_id, "released")
    pieces = {s.code: s for s in contents.stock(connection).values() if isinstance(s, Leftover)}
    refuse(
        Fault(("missing_leftovers", index), f'This plan cuts no leftover "{code}" from the rack.')
        for index, code in enumerate(codes)
        if code not in pieces
    )
    for code in dict.fromkeys(codes):
        write_off(connection, pieces[code], NOTE)
