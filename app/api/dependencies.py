"""What routes ask for by annotation. All are async, which spares each a trip to a thread."""

from typing import Annotated

from fastapi import Depends, Header, Query, Request, Response
from pydantic import AfterValidator

from app.api.retries import keyed
from app.api.waiting import Waiters, preferred_wait
from app.domain.problem import Name
from app.planning.service import Service
from app.store.ids import is_id
from app.store.paging import Window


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
    if text and not is_id(text):
        raise ValueError("this is no cursor; pass the `next` of the page before")
    return text or None


async def _window(
    cursor: Annotated[
        str | None, Query(description="The `next` of the page before."), AfterValidator(_cursor)
    ] = None,
    limit: Annotated[int, Query(ge=1, le=500, description="The most items on a page.")] = 50,
) -> Window:
    return Window(cursor, limit)


WaitSeconds = Annotated[float | None, Depends(_wait)]
ByMaterial = Annotated[Name | None, Query(description="Only those of this material.")]
ByReference = Annotated[Name | None, Query(description="Only those with exactly this reference.")]
Note = Annotated[Name | None, Query(description="Why, for the ledger.")]
PageWindow = Annotated[Window, Depends(_window)]
