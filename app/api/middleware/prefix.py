"""Serving under a proxy's path prefix. Nothing further in sees the prefix, the guards included."""

from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.responses import RedirectResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send


class UnderPrefix:
    """Takes the prefix off a request, unless the proxy has done so, and puts it on `Location`."""

    def __init__(self, app: ASGIApp, prefix: str) -> None:
        self._app = app
        self._prefix = prefix

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        if self._prefix and scope["path"] == self._prefix:  # the page's links are relative
            await RedirectResponse(f"{self._prefix}/")(scope, receive, send)
            return
        if scope["path"].startswith(f"{self._prefix}/"):
            scope["path"] = scope["path"].removeprefix(self._prefix)
            scope["raw_path"] = scope["raw_path"].removeprefix(self._prefix.encode())

        async def answer(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                if location := headers.get("location"):
                    # A redirect names the scheme and host that the proxy used, not the caller's.
                    local = urlsplit(location)._replace(scheme="", netloc="").geturl()
                    headers["location"] = self._prefix + local
            await send(message)

        await self._app(scope, receive, answer)
