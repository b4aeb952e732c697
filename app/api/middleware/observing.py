"""Gives every request an id, a line in the log and a place in the metrics."""

import logging
import re
import time
from http import HTTPMethod
from urllib.parse import quote

from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from app import logs
from app.api.metrics import Metrics
from app.store.db.ids import new_id

_USABLE_ID = re.compile(r"[A-Za-z0-9_.:-]{1,100}")
_PROBES = ("/healthz", "/readyz", "/metrics")  # asked every few seconds, so only in a debug log

log = logging.getLogger(logs.REQUESTS)


class Observed:
    """Wraps the whole application, so that it also sees refusals and the answer to a crash."""

    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app = app
        self._metrics = metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        given = Headers(scope=scope).get("x-request-id", "")
        request_id = given if _USABLE_ID.fullmatch(given) else new_id("request")
        # Never reset: the task ends with the request, and uvicorn logs a crash after we return.
        logs.request_id.set(request_id)
        began = time.perf_counter()

        async def answer(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = [*message.get("headers", ()), (b"x-request-id", request_id.encode())]
                message = {**message, "headers": headers}
                self._note(scope, message, time.perf_counter() - began)
            await send(message)

        await self._app(scope, receive, answer)

    def _note(self, scope: Scope, reply: Message, seconds: float) -> None:
        # Labels come from fixed sets, or callers could fill the memory with time series.
        method = scope["method"] if scope["method"] in HTTPMethod.__members__ else "other"
        route = getattr(scope.get("route"), "path", "none")
        status = reply["status"]
        self._metrics.count_request(method, route, status, seconds)

        path = quote(scope["path"][:200], errors="replace")  # never the query, headers or body
        made = Headers(raw=reply["headers"]).get("location") if status in (201, 202) else None
        level = logging.WARNING if status >= 500 else logging.INFO
        fields = {"method": method, "path": path, "status": status, "ms": round(1000 * seconds, 1)}
        log.log(
            logging.DEBUG if path in _PROBES else level,
            "%s %s: %d%s",
            *(method, path, status, f", {made}" if made else ""),
            extra={"fields": fields},
        )
