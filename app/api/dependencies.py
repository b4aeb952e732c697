"""What routes ask for by annotation. All are async, which spares each a trip to a thread."""

import re
from dataclasses import replace
from datetime import UTC, datetime
from typing import Annotated

from fastapi import Depends, Header, Query, Request, Response
from pydantic import AfterValidator, BeforeValidator
from starlette.concurrency import run_in_threadpool

from app.api.retries import keyed
from app.api.waiting import Waiters, preferred_wait
from app.domain.inputs import Name
from app.planning.service import Service
from app.store.db import clock
from app.store.db.paging import Window, read_cursor


async def _service(request: Request, response: Response) -> Service:
    return keyed(request.app.state.service, request, response)


async def _waiters(request: Request) -> Waiters:
    waiters: Waiters = request.app.state.waiters
    return waiters


TheService = Annotated[Service, Depends(_service)]
TheWaiters = Annotated[Waiters, Depends(_waiters)]


async def _wait(
    request: Request,
    service: TheService,
    prefer: Annotated[
        str | None,
        Header(
            description="`wait=N` holds the answer until the job ends, for at most N seconds.",
            openapi_examples={"wait": {"summary": "Wait up to 30 s", "value": "wait=30"}},
        ),
    ] = None,
) -> float | None:
    # The header may come in several lines, of which the parameter has only the first.
    seconds = preferred_wait(",".join(request.headers.getlist("prefer"))) if prefer else None
    return None if seconds is None else min(seconds, service.settings.max_wait_seconds)


def _cursor(text: str | None) -> str | None:
    try:
        if text:
            read_cursor(text)
    except ValueError:
        raise ValueError("this is no cursor; pass the `next` of the page before") from None
    return text or None


async def _window(
    cursor: Annotated[
        str | None, Query(description="The `next` of the page before."), AfterValidator(_cursor)
    ] = None,
    limit: Annotated[int, Query(ge=1, le=500, description="The most items on a page.")] = 50,
) -> Window:
    return read_cursor(cursor, limit) if cursor else Window(limit=limit)


def _in_utc(moment: datetime) -> datetime:
    try:
        return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
    except OverflowError:
        raise ValueError("this time lies outside the calendar") from None


def _with_its_plus(text: object) -> object:
    """A query turns the + of a zone into a space, unless the caller has escaped it."""
    if not isinstance(text, str):
        return text
    return re.sub(r"(:\d\d(?:\.\d+)?) (\d\d:?\d\d)$", r"\1+\2", text)


Time = Annotated[datetime, BeforeValidator(_with_its_plus), AfterValidator(_in_utc)]
ReportWindow = Annotated[Window, Depends(_window)]


async def _window_of_records(
    window: ReportWindow,
    service: TheService,
    updated_since: Annotated[
        Time | None,
        Query(
            description="Only those changed at or after this time; UTC unless it has a zone. "
            "Read all pages, and next time pass the latest time of change that they showed."
        ),
    ] = None,
) -> Window:
    if updated_since is None:
        return window
    until = window.updated_until or await run_in_threadpool(clock.settled, service.database)
    return replace(window, updated_since=updated_since, updated_until=until)


async def _retired(
    window: Annotated[Window, Depends(_window_of_records)],
    retired: Annotated[
        bool | None,
        Query(description="The retired ones instead. Default: false; with `updated_since`, both."),
    ] = None,
) -> bool | None:
    return False if retired is None and window.updated_since is None else retired


WaitSeconds = Annotated[float | None, Depends(_wait)]
ByMaterial = Annotated[Name | None, Query(description="Only those of this material.")]
ByReference = Annotated[Name | None, Query(description="Only those with exactly this reference.")]
Note = Annotated[Name | None, Query(description="Why, for the ledger.")]
PageWindow = Annotated[Window, Depends(_window_of_records)]
Retired = Annotated[bool | None, Depends(_retired)]
