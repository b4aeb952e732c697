"""Lets pages of other sites call the API (CORS).

It opens nothing by itself: `Access` still asks for a key, and while there are none it refuses
every foreign origin.
"""

from fastapi import Request
from starlette.middleware.cors import CORSMiddleware
from starlette.types import ASGIApp, Receive, Scope, Send

from app.api.errors import answer
from app.planning.errors import Denied

_READABLE = (
    "Content-Disposition",
    "ETag",
    "Idempotent-Replayed",
    "Location",
    "Retry-After",
    "X-Request-ID",
    "X-Warning",
)


class CrossOrigin(CORSMiddleware):
    def __init__(self, app: ASGIApp, origins: list[str]) -> None:
        super().__init__(
            app, origins, allow_methods=["*"], allow_headers=["*"], expose_headers=_READABLE
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("method") == "OPTIONS":  # Starlette would refuse it in plain text
            request = Request(scope)
            origin = request.headers.get("origin")
            if origin and not self.is_allowed_origin(origin):
                refusal = Denied("foreign_origin", "This origin is not in OFFCUT_ALLOWED_ORIGINS.")
                await (await answer(request, refusal))(scope, receive, send)
                return
        await super().__call__(scope, receive, send)
