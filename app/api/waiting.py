"""`Prefer: wait`. A waiting request holds no thread and no connection to the database."""

import asyncio
import re
from collections.abc import Callable, Collection
from contextlib import suppress

from starlette.concurrency import run_in_threadpool

from app.store.db.database import OUTAGES

_WAIT = re.compile(r'(?:^|,)\s*wait\s*=\s*"?([0-9]+(?:\.[0-9]+)?)"?\s*(?:$|[,;])', re.IGNORECASE)


def preferred_wait(header: str) -> float | None:
    """RFC 7240: a preference that we cannot read is ignored."""
    match = _WAIT.search(header)
    return float(match[1]) if match else None


class Waiters:
    """One task asks the database about all awaited jobs at once, and only while there are any."""

    def __init__(
        self, still_open: Callable[[Collection[str]], set[str]], poll_seconds: float
    ) -> None:
        self._still_open = still_open
        self._poll_seconds = poll_seconds
        self._waiting: dict[asyncio.Event, str] = {}
        self._news = asyncio.Event()
        self._watcher: asyncio.Task[None] | None = None
        self._dismissed = False

    async def until_ended(self, job_id: str, seconds: float) -> None:
        if self._dismissed:
            return
        ended = asyncio.Event()
        self._waiting[ended] = job_id
        self._news.set()  # the job may have ended since the caller read it
        if self._watcher is None or self._watcher.done():
            self._watcher = asyncio.create_task(self._watch())
        try:
            await _at_most(seconds, ended)
        finally:
            del self._waiting[ended]

    def nudge(self) -> None:
        """A job has ended: look now, not at the next poll. Any thread may call this."""
        if watcher := self._watcher:
            with suppress(RuntimeError):  # the loop has closed, so nobody waits
                watcher.get_loop().call_soon_threadsafe(self._news.set)

    def dismiss(self) -> None:
        """The server is stopping: everyone gets the job as it stands."""
        self._dismissed = True
        for ended in self._waiting:
            ended.set()

    async def _watch(self) -> None:
        while self._waiting:
            self._news.clear()
            asked = set(self._waiting.values())
            try:
                over = asked - await run_in_threadpool(self._still_open, asked)
            except OUTAGES:
                over = set()
            for ended, job_id in self._waiting.items():
                if job_id in over:
                    ended.set()
            await _at_most(self._poll_seconds, self._news)


async def _at_most(seconds: float, event: asyncio.Event) -> None:
    with suppress(TimeoutError):
        async with asyncio.timeout(seconds):
            await event.wait()
