"""Limits on a request's body. They hold for every route, and come before parsing and validation."""

import re
from array import array
from collections.abc import Collection
from itertools import accumulate
from typing import Any

from fastapi import Request
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from app.api.errors import answer
from app.api.middleware.error_limit import refuse_flood
from app.domain.errors import Fault
from app.planning import limits
from app.planning.errors import Denied, Invalid, refuse
from app.settings import Settings

_NOT_PUNCTUATION = bytes(set(range(256)) - set(b'"[]{},'))
_STEPS = bytes.maketrans(b"[{]}", b"\x01\x01\xff\xff")  # one level down or up, as signed bytes
_SCANNED_AT_ONCE = 100_000  # bytes; a larger body is worth a trip to a thread
_TRIED_FIRST = 10_000  # bytes; a smaller body has no room for a harmful number of faults
# Some clients hear no answer until they have sent everything. Up to so many times the limit is
# read and dropped for their sake; past that the connection is closed.
_DRAINED = 4


class BodyLimits:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app = app
        self._settings = settings

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        request = Request(scope, receive)
        try:
            unread: list[Message] = [{"type": "http.request", "body": await self._read(request)}]
        except ClientDisconnect:
            return
        except (Denied, Invalid) as error:
            response = await answer(request, error)
            drained = 0 < _announced(request) <= _DRAINED * self._settings.max_body_bytes
            if isinstance(error, Denied) and not drained:
                response.headers["Connection"] = "close"
            await response(scope, receive, send)
            return

        async def replay() -> Message:
            return unread.pop() if unread else await receive()

        await self._app(scope, replay, send)

    async def _read(self, request: Request) -> bytes:
        self._check_size(_announced(request))
        received = bytearray()
        async for chunk in request.stream():
            received += chunk
            self._check_size(len(received))
        body = bytes(received)
        if "json" in request.headers.get("content-type", "").lower():
            if len(body) > _SCANNED_AT_ONCE:
                await run_in_threadpool(check_json, body, self._settings)
            else:
                check_json(body, self._settings)
        return body

    def _check_size(self, size: int) -> None:
        if size > (most := self._settings.max_body_bytes):
            raise Denied(
                "body_too_large",
                f"The body is larger than {most:,} bytes (OFFCUT_MAX_BODY_BYTES). Split it.",
            )


def _announced(request: Request) -> int:
    return int(request.headers.get("content-length", 0))  # the server has checked its form


def check_json(body: bytes, settings: Settings) -> None:
    """Judged by punctuation alone: parsed, `[{},{},...]` takes twenty times its size in memory."""
    most = settings.max_json_values
    cause = f"The body holds more than {most:,} values (OFFCUT_MAX_JSON_VALUES). Split it."
    marks = body.replace(b"\\\\", b"").replace(b'\\"', b"").translate(None, _NOT_PUNCTUATION)
    if marks.count(b'"') > 4 * most:  # a value and its name have at most four
        raise Invalid([Fault((), cause)])
    marks = re.sub(rb'"[^"]*"?', b"", marks.replace(b'""', b""))
    # A value follows a comma or an opening bracket.
    if sum(map(marks.count, (b",", b"[", b"{"))) > most:
        raise Invalid([Fault((), cause)])
    steps = array("b", marks.translate(_STEPS, b",")[: 2 * most])
    if max(accumulate(steps), default=0) > settings.max_nesting:
        cause = f"The body is nested more than {settings.max_nesting} deep (OFFCUT_MAX_NESTING)."
        raise Invalid([Fault((), cause)])


async def check_rows(request: Request) -> None:
    """A dependency of every route. Validating too many rows first would take seconds."""
    field = getattr(request.scope.get("route"), "body_field", None)
    if field is None or "json" not in request.headers.get("content-type", "").lower():
        return
    try:
        body = await request.json()  # FastAPI has parsed it already
    except (ValueError, RuntimeError):
        return  # validation will say what is wrong with it
    settings = request.app.state.service.settings
    problem = body.get("problem") if isinstance(body, dict) else None
    in_bulk = sum(len(_rows(order, "parts")) for order in _rows(body, "items"))
    matches_in_bulk = sum(len(_rows(order, "matches")) for order in _rows(body, "items"))
    refuse(
        [
            *limits.part_types(settings, ("problem", "parts"), len(_rows(problem, "parts"))),
            *limits.stock_rows(settings, ("problem", "stock"), len(_rows(problem, "stock"))),
            *limits.part_types(settings, ("parts",), len(_rows(body, "parts"))),
            *limits.stock_rows(settings, ("stock",), len(_rows(body, "stock"))),
            *limits.part_types(settings, ("items",), in_bulk),
            *limits.part_types(settings, ("spoiled_parts",), len(_rows(body, "spoiled_parts"))),
            *limits.matches(settings, ("problem", "matches"), len(_rows(problem, "matches"))),
            *limits.matches(settings, ("items",), matches_in_bulk),
            *limits.materials(settings, ("problem", "materials"), len(_rows(problem, "materials"))),
        ]
    )
    if len(await request.body()) > _TRIED_FIRST:
        await run_in_threadpool(refuse_flood, field.field_info.annotation, body)


def _rows(holder: object, field: str) -> Collection[Any]:
    rows = holder.get(field) if isinstance(holder, dict) else None
    return rows if isinstance(rows, list | dict) else []
