"""Who gets in. This runs before a body is read or a route is chosen."""

import asyncio
import ipaddress
import math
import re
import time

from fastapi import Request
from starlette.types import ASGIApp, Receive, Scope, Send

from app.api.errors import answer
from app.api.scopes import scope_for
from app.planning import keys
from app.planning.errors import Denied
from app.planning.service import Service
from app.store.db.database import OUTAGES, Database
from app.store.keys import Key, KeyScope

_HOST = re.compile(r"(?:\[([0-9a-f:]+)\]|([^:]+))(?::[0-9]+)?")


class Access:
    def __init__(self, app: ASGIApp, service: Service) -> None:
        self._app = app
        self._ring = KeyRing(service.database)
        self._pace = Pace(service.settings.max_requests_per_minute)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            request = Request(scope)
            try:
                request.state.key_id = await self._admit(request)
            except (Denied, *OUTAGES) as error:
                await (await answer(request, error))(scope, receive, send)
                return
        await self._app(scope, receive, send)

    async def _admit(self, request: Request) -> str | None:
        """The id of the caller's key, if one is needed."""
        path = request.scope["path"]  # not `request.url`, which the Host header has a part in
        needed = scope_for(request.method, path)
        # Judged by our own end of the connection, so losing every key opens nothing to a network.
        local = _is_loopback((request.scope.get("server") or [""])[0])
        stranger = _stranger(request)
        if needed is None and (stranger is None or not local or self._ring.last_seen):
            return None  # a health check must not wait for the database
        try:
            known = await self._ring.current()
        except OUTAGES:
            if path != "/metrics" or self._ring.last_seen is None:
                raise
            known = self._ring.last_seen  # an outage is when metrics are wanted most
        if local and not known:
            if stranger:
                raise stranger
            return None
        if needed is None:
            return None
        key = _presented(request, known)
        self._pace.count(key.id, time.monotonic())
        _check_scope(key, needed)
        return key.id


class KeyRing:
    """A copy of the keys by digest, so that a request costs no query of its own."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._read_at = -math.inf
        self._reading: asyncio.Task[dict[str, Key]] | None = None
        self.last_seen: dict[str, Key] | None = None

    async def current(self) -> dict[str, Key]:
        if self.last_seen is not None and time.monotonic() - self._read_at < keys.FRESH_SECONDS:
            return self.last_seen
        if self._reading is None or self._reading.done():
            self._reading = asyncio.create_task(self._read())
        return await asyncio.shield(self._reading)  # all who wait share it, and its failure

    async def _read(self) -> dict[str, Key]:
        started = time.monotonic()
        found = await asyncio.to_thread(keys.every, self._database)
        self.last_seen, self._read_at = {key.digest: key for key in found}, started
        return self.last_seen


class Pace:
    """A token bucket for each key: it holds a minute's requests, and refills evenly."""

    def __init__(self, per_minute: int) -> None:
        self._most = per_minute
        self._buckets: dict[str, tuple[float, float]] = {}

    def count(self, key_id: str, now: float) -> None:
        left, then = self._buckets.get(key_id, (self._most, now))
        left = min(self._most, left + (now - then) * self._most / 60)
        if left < 1:
            raise Denied(
                "too_many_requests",
                f"A key may make {self._most:,} requests a minute "
                "(OFFCUT_MAX_REQUESTS_PER_MINUTE). Slow down, or poll less (`Prefer: wait`).",
                retry_after=math.ceil((1 - left) * 60 / self._most),
            )
        self._buckets[key_id] = left - 1, now


def _presented(request: Request, known: dict[str, Key]) -> Key:
    kind, _, secret = request.headers.get("authorization", "").partition(" ")
    if kind.lower() != "bearer" or not secret.strip():
        raise Denied("key_required", "This service needs an API key (`Authorization: Bearer KEY`).")
    # The time of a lookup by digest tells nothing about any secret.
    key = known.get(keys.digest_of(secret.strip()))
    if key is None or key.revoked_at:
        raise Denied("invalid_key", "This API key is unknown or revoked. Ask for a new one.")
    return key


def _check_scope(key: Key, needed: KeyScope) -> None:
    if not key.covers(needed):
        detail = f"This needs a key with the scope {needed}, and yours has {key.scope}."
        raise Denied("insufficient_scope", detail)


def _stranger(request: Request) -> Denied | None:
    """A page of another site can reach loopback through the browser, but not hide these headers."""
    host = request.headers.get("host", "").lower()
    advice = "Make a key with `offcut keys create` to serve others."
    name = _HOST.fullmatch(host)
    if not name or not _is_loopback(name[1] or name[2]):
        detail = f"Without API keys, Host must be localhost or a loopback address. {advice}"
        return Denied("foreign_host", detail)
    own = (f"http://{host}", f"https://{host}")
    if any(origin.lower() not in own for origin in request.headers.getlist("origin")):
        detail = f"Without API keys, Origin must be the service's own. {advice}"
        return Denied("foreign_origin", detail)
    return None


def _is_loopback(name: str) -> bool:
    try:
        return ipaddress.ip_address(name).is_loopback
    except ValueError:
        return name == "localhost"
