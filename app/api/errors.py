"""Every error as an RFC 9457 problem document. This is the one place that picks a status."""

import json
import logging
from collections.abc import Mapping, Sequence
from http import HTTPMethod, HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.routing import Match

from app.api.validation import faults_of, field_name
from app.domain.cutting.plan import Output
from app.domain.errors import Fault, Refused
from app.planning.errors import (
    Conflict,
    Denied,
    Invalid,
    KeyReused,
    NotFound,
    NotReady,
    Obstacle,
    Outdated,
)
from app.store.db.database import OUTAGES

MEDIA_TYPE = "application/problem+json"
_FAULTS_LISTED = 1000
_FAULTS_IN_DETAIL = 3
_ERRORS_EXPLAINED = 5000  # of pydantic's, which may be a million; the rest are only counted
_MEANINGS = {
    404: "There is nothing with this id.",
    409: "The state of things forbids it, and nothing is changed. `conflicts` names each cause.",
    412: "The record is not as `If-Match` or `If-None-Match` asks, and the edit is not made.",
    422: "The request is refused and nothing is stored. `errors` names each field and cause.",
    503: "The service cannot do this now; `detail` says what it is waiting for.",
}
_DENIALS = {
    "key_required": 401,
    "invalid_key": 401,
    "insufficient_scope": 403,
    "foreign_host": 403,
    "foreign_origin": 403,
    "body_too_large": 413,
    "too_many_requests": 429,
    "queue_full": 429,
}

log = logging.getLogger(__name__)


class FieldError(Output):
    """One thing to mend in the request."""

    field: str
    """Such as `problem.parts[3].length`, or a parameter's name. Empty: the body as a whole."""
    cause: str
    """What is wrong with it."""


class ErrorDocument(Output):
    """An error, as RFC 9457 lays it out."""

    type: str = "about:blank"
    """Always `about:blank`; `code` tells errors apart."""
    title: str
    """The name of the HTTP status."""
    status: int
    """The HTTP status."""
    code: str
    """For programs: `invalid_request`, `not_found`, `not_ready` and others."""
    detail: str
    """For people: what happened, and what to do."""
    errors: list[FieldError]
    """In a 422, the fields at fault: the first 1,000. Otherwise empty."""
    conflicts: list[Obstacle]
    """In a 409, what stands in the way: the first 1,000. Otherwise empty."""


def declared(*statuses: int) -> dict[int | str, dict[str, Any]]:
    """A route's errors, for OpenAPI."""
    return {s: {"model": ErrorDocument, "description": _MEANINGS[s]} for s in statuses}


def install_handlers(api: FastAPI) -> None:
    ours = (KeyReused, Outdated, Denied, Refused, Invalid, Conflict, NotFound, NotReady)
    for kind in (RequestValidationError, HTTPException, *ours, *OUTAGES):
        api.add_exception_handler(kind, answer)
    api.add_exception_handler(Exception, answer)  # this one is also logged, with its traceback


async def answer(request: Request, error: Exception) -> Response:
    if isinstance(error, RequestValidationError):
        found = error.errors()
        explained = found[:_ERRORS_EXPLAINED]
        return _refusal(faults_of(explained, error.body), len(found) - len(explained))
    if isinstance(error, Refused):
        return _refusal([Fault(("problem", *f.field), f.cause) for f in error.faults])
    if isinstance(error, Invalid):
        return _refusal(error.faults)
    if isinstance(error, Conflict):
        detail = _in_brief([obstacle.cause for obstacle in error.obstacles])
        return _document(409, error.code, detail, conflicts=error.obstacles[:_FAULTS_LISTED])
    if isinstance(error, Denied):
        return _denial(error)
    if isinstance(error, Outdated):
        return _document(412, "precondition_failed", str(error))
    if isinstance(error, KeyReused):
        fault = FieldError(field="Idempotency-Key", cause=str(error))
        return _document(422, "idempotency_key_reused", str(error), [fault])
    if isinstance(error, NotFound):
        return _document(404, "not_found", str(error))
    if isinstance(error, NotReady):
        return _document(503, "not_ready", str(error))
    if isinstance(error, OUTAGES):
        log.warning("The database does not answer: %s", str(error).splitlines()[0])
        return _document(503, "database_unavailable", "The database does not answer. Try again.")
    if isinstance(error, HTTPException):
        return _http_error(request, error)
    return _document(500, "internal_error", "The service failed; its log has the traceback.")


def _denial(error: Denied) -> Response:
    status = _DENIALS[error.code]
    headers = {"WWW-Authenticate": "Bearer"} if status == 401 else {}
    if error.retry_after is not None:
        headers["Retry-After"] = str(error.retry_after)
    return _document(status, error.code, str(error), headers=headers)


def _http_error(request: Request, error: HTTPException) -> Response:
    status, detail = error.status_code, error.detail
    # FastAPI turns whatever else the JSON parser raises into a bare 400.
    if isinstance(error.__cause__, UnicodeError):
        return _refusal([Fault((), "The body is not UTF-8.")])
    if isinstance(error.__cause__, RecursionError | ValueError):
        return _refusal([Fault((), "The body is nested too deeply, or has an endless number.")])
    if status == 400:  # from the parser of forms
        return _refusal([Fault((), f"The body cannot be read. {detail}")])
    if status in (404, 405):
        prefix = request.app.state.service.settings.path_prefix
        route = f"{request.method} {prefix}{request.scope['path']}"
        detail = f"There is no route {route}. See {prefix}/docs."
    headers = {"Allow": ", ".join(_allowed(request))} if status == 405 else error.headers
    return _document(status, HTTPStatus(status).name.lower(), detail, headers=headers)


def _allowed(request: Request) -> list[str]:
    """The router names only the methods of the first route with this path."""
    asked = {"type": "http", "path": request.scope["path"], "headers": []}
    methods = {
        method.value
        for method in HTTPMethod
        for route in request.app.routes
        if route.matches({**asked, "method": method.value})[0] == Match.FULL
    }
    if request.method in methods or not methods:  # a folder of files, which refuses by itself
        methods = {"GET"}
    return sorted(methods | {"HEAD"} if "GET" in methods else methods)


def _refusal(faults: list[Fault], unexplained: int = 0) -> Response:
    errors = [
        FieldError(field=field_name(fault.field), cause=fault.cause)
        for fault in faults[:_FAULTS_LISTED]
    ]
    causes = [f"{field_name(f.field)}: {f.cause}" if f.field else f.cause for f in faults]
    return _document(422, "invalid_request", _in_brief(causes, unexplained), errors)


def _in_brief(causes: list[str], others: int = 0) -> str:
    causes = list(dict.fromkeys(causes))
    more = len(causes) + others - _FAULTS_IN_DETAIL
    return " ".join(causes[:_FAULTS_IN_DETAIL]) + (f" And {more} more." if more > 0 else "")


def _document(
    status: int,
    code: str,
    detail: str,
    errors: Sequence[FieldError] = (),
    headers: Mapping[str, str] | None = None,
    conflicts: Sequence[Obstacle] = (),
) -> Response:
    document = ErrorDocument(
        title=HTTPStatus(status).phrase,
        status=status,
        code=code,
        detail=detail,
        errors=[*errors],
        conflicts=[*conflicts],
    )
    # In ASCII, since it may quote input that no encoding can hold, such as half a surrogate pair.
    return Response(json.dumps(document.model_dump()), status, headers, MEDIA_TYPE)
