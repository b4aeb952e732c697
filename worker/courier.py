"""Sends webhooks in the background of an API process."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial

from app.planning.service import Service
from app.planning.webhooks import dispatch
from app.store.db.database import OUTAGES
from worker.beat import repeating, surviving_errors

_POLL_SECONDS = 0.25
_TIDY_SECONDS = 600
_PARTING_SECONDS = 2  # a call that outlasts this is made again once its lease has run out


@contextmanager
def sending_webhooks(service: Service) -> Iterator[None]:
    """An endpoint with something due gets its own thread, so a slow one holds up no other."""
    stopping = threading.Event()
    senders: dict[str, threading.Thread] = {}

    def send_all(webhook_id: str) -> None:
        with surviving_errors():
            while not stopping.is_set() and dispatch.deliver_next(service, webhook_id):
                pass

    def look() -> None:
        for done in [key for key, sender in senders.items() if not sender.is_alive()]:
            del senders[done]
        with suppress(*OUTAGES):  # the sweeper reports an outage, and less often
            for key in dispatch.endpoints_due(service):
                if key not in senders:
                    senders[key] = threading.Thread(target=send_all, args=[key], daemon=True)
                    senders[key].start()

    try:
        with (
            repeating(look, _POLL_SECONDS),
            repeating(partial(dispatch.forget_old, service), _TIDY_SECONDS),
        ):
            yield
    finally:
        stopping.set()
        deadline = time.monotonic() + _PARTING_SECONDS
        for sender in senders.values():
            sender.join(max(0, deadline - time.monotonic()))
