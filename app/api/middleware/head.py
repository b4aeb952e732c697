"""HEAD wherever there is GET, as monitors and proxies expect (RFC 9110). FastAPI answers 405."""

from starlette.types import ASGIApp, Message, Receive, Scope, Send


class HeadAsGet:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("method") != "HEAD":
            await self._app(scope, receive, send)
            return
        # A copy, because the server leaves out the body only while its own scope says HEAD.
        as_get = {**scope, "method": "GET"}

        async def answer(message: Message) -> None:
            scope["route"] = as_get.get("route")  # for the metrics
            await send(message)

        await self._app(as_get, receive, answer)
