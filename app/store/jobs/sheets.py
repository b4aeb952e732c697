"""The sheets of accepted plans, and the bookings that settle them.

Equal sheets that follow each other are one row, until a booking takes only some of them.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Literal, NamedTuple

from sqlalchemy import Connection, delete, func, insert, select

from app.domain.planning.worksheet import Completion
from app.store.db import records
from app.store.db.tables import bookings, now, sheets


class Run(NamedTuple):
    pattern: int  # its index in the plan
    numbers: range


def reserve(connection: Connection, plan_id: str, numbers: Iterable[range]) -> None:
    """`numbers` has those of each pattern's sheets."""
    _insert(connection, [_row(plan_id, Run(*run), "reserved") for run in enumerate(numbers)])


def next_booking(connection: Connection, plan_id: str) -> int:
    last = select(func.max(bookings.c.number)).where(bookings.c.plan_id == plan_id)
    return (connection.scalar(last) or 0) + 1


def settle(
    connection: Connection,
    plan_id: str,
    wanted: Sequence[range],
    state: Literal["cut", "returned"],
    booking: int,
) -> list[Run]:
    """Of the `wanted` sheets, which ascend, those that are still reserved. Returns them."""
    if not wanted:
        return []
    near = (
        (sheets.c.plan_id == plan_id)
        & (sheets.c.state == "reserved")
        & (sheets.c.first_sheet < wanted[-1].stop)
        & (sheets.c.last_sheet >= wanted[0].start)
    )
    columns = sheets.c.pattern, sheets.c.first_sheet, sheets.c.last_sheet
    settled, rows = [], []
    for pattern, first, last in sorted(
        connection.execute(delete(sheets).where(near).returning(*columns))
    ):
        for numbers, is_wanted in _split(range(first, last + 1), wanted):
            run = Run(pattern, numbers)
            rows.append(_row(plan_id, run, *((state, booking) if is_wanted else ("reserved",))))
            settled += [run] * is_wanted
    _insert(connection, rows)
    return settled


def add_booking(connection: Connection, plan_id: str, number: int, report: Completion) -> None:
    reported = report.model_dump(exclude={"uncut_sheets"})
    row = {"plan_id": plan_id, "number": number, "created_at": now(), **reported}
    connection.execute(insert(bookings).values(row))


def completions(connection: Connection, plan_ids: Sequence[str]) -> dict[str, Completion]:
    """By plan id, what its bookings reported and which of its sheets went back uncut."""
    if not plan_ids:
        return {}
    found: dict[str, dict[str, Any]] = {key: defaultdict(list) for key in plan_ids}
    booked = records.having(connection, bookings.c.plan_id, plan_ids)
    for row in sorted(booked, key=lambda row: row["number"]):
        report = found[row["plan_id"]]
        report["discarded_leftovers"] += row["discarded_leftovers"]
        report["spoiled_parts"] += row["spoiled_parts"]
        report["location"] = row["location"] or report.get("location")
    query = select(sheets).where(sheets.c.plan_id.in_(plan_ids), sheets.c.state == "returned")
    for run in connection.execute(query.order_by(sheets.c.first_sheet)):
        found[run.plan_id]["uncut_sheets"] += range(run.first_sheet, run.last_sheet + 1)
    return {key: Completion(**report) for key, report in found.items()}


def _split(run: range, wanted: Sequence[range]) -> Iterator[tuple[range, bool]]:
    """The run in pieces, each with whether it is wanted."""
    at, start = bisect_right(wanted, run.start, key=lambda numbers: numbers.stop), run.start
    while start < run.stop:
        coming = wanted[at] if at < len(wanted) else range(run.stop, run.stop)
        is_wanted = coming.start <= start
        stop = min(coming.stop if is_wanted else coming.start, run.stop)
        yield range(start, stop), is_wanted
        at, start = at + is_wanted, stop


def _row(plan_id: str, run: Run, state: str, booking: int | None = None) -> dict[str, object]:
    place = {"pattern": run.pattern, "first_sheet": run.numbers[0], "last_sheet": run.numbers[-1]}
    return {"plan_id": plan_id, "state": state, "booking": booking, **place}


def _insert(connection: Connection, rows: list[dict[str, object]]) -> None:
    if rows:
        connection.execute(insert(sheets), rows)
