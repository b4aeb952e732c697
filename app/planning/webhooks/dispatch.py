"""Emptying the outbox. Any number of processes may do so at once."""

import logging
import random
from datetime import timedelta

from app.planning.service import Service
from app.planning.webhooks.http import post
from app.store.db.tables import now
from app.store.webhooks import outbox, webhooks

_LONGEST_PAUSE_SECONDS = 6 * 3600

log = logging.getLogger(__name__)


def endpoints_due(service: Service) -> list[str]:
    with service.database.read() as connection:
        return outbox.endpoints_due(connection)


def deliver_next(service: Service, webhook_id: str) -> bool:
    """One attempt, with no transaction open meanwhile. False if nothing is due."""
    settings = service.settings
    lease = timedelta(seconds=settings.webhook_timeout_seconds) + service.lease
    with service.database.write() as connection:
        webhook = webhooks.find(connection, webhook_id)
        delivery = outbox.claim(connection, webhook_id, lease)
    if webhook is None or delivery is None:
        return False
    attempt = post(webhook, delivery, settings)
    with service.database.write() as connection:
        if attempt.error is None:
            outbox.record(connection, delivery, attempt, "delivered")
        elif delivery.attempts >= settings.webhook_attempts:
            outbox.record(connection, delivery, attempt, "failed")
        else:
            due = now() + pause(delivery.attempts, settings.webhook_retry_seconds)
            outbox.record(connection, delivery, attempt, "pending", due)
    if attempt.error is not None:
        # Not the URL, whose query may hold a token.
        log.warning(
            "%s to %s, attempt %d: %s", delivery.id, webhook_id, delivery.attempts, attempt.error
        )
    return True


def pause(failures: int, first_seconds: float) -> timedelta:
    """Each is three times the last, and a little uneven so that a backlog comes back spread out."""
    seconds = min(first_seconds * 3 ** (failures - 1), _LONGEST_PAUSE_SECONDS)
    return timedelta(seconds=seconds * random.uniform(1, 1.1))


def forget_old(service: Service) -> None:
    before = now() - timedelta(days=service.settings.webhook_log_days)
    while True:
        with service.database.write() as connection:
            if not outbox.forget(connection, before):
                return
