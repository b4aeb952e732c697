"""Keeping webhook endpoints, and reading their log."""

import base64
import secrets

from sqlalchemy import Connection

from app.domain.errors import Fault
from app.domain.planning.webhooks import (
    Delivery,
    DeliveryState,
    NewWebhook,
    Webhook,
    WebhookWithSecret,
)
from app.planning.errors import Invalid, NotFound
from app.planning.idempotency import once, remember
from app.planning.service import Service
from app.planning.webhooks.http import SECRET_PREFIX, objection
from app.store.db.paging import Page, Window
from app.store.webhooks import outbox, webhooks

MOST_ENDPOINTS = 50  # each may keep a thread busy, and adds a row to every job's last transaction


@once
def register(service: Service, new: NewWebhook) -> WebhookWithSecret:
    if cause := objection(new.url, service.settings.webhook_hosts):
        raise Invalid([Fault(("url",), cause)])
    secret = SECRET_PREFIX + base64.b64encode(secrets.token_bytes(32)).decode()
    with service.database.write_inventory() as connection:  # its lock keeps the count true
        if webhooks.count(connection) >= MOST_ENDPOINTS:
            cause = f"There are {MOST_ENDPOINTS} webhooks, which is the limit. Delete one first."
            raise Invalid([Fault((), cause)])
        return remember(service, connection, webhooks.add(connection, new, secret))


def get(service: Service, webhook_id: str) -> Webhook:
    with service.database.read() as connection:
        return _existing(connection, webhook_id)


def page(service: Service, window: Window) -> Page[Webhook]:
    with service.database.read() as connection:
        return webhooks.page(connection, window)


def remove(service: Service, webhook_id: str) -> Webhook:
    with service.database.write() as connection:
        webhook = _existing(connection, webhook_id)
        webhooks.remove(connection, webhook.id)
        return webhook


def deliveries(
    service: Service, webhook_id: str, window: Window, state: DeliveryState | None = None
) -> Page[Delivery]:
    with service.database.read() as connection:
        return outbox.page(connection, window, _existing(connection, webhook_id).id, state)


def retry(service: Service, webhook_id: str, delivery_id: str) -> Delivery:
    with service.database.write() as connection:
        webhook = _existing(connection, webhook_id)
        outbox.make_due(connection, _delivery(connection, webhook, delivery_id).id)
        return _delivery(connection, webhook, delivery_id)


def _existing(connection: Connection, webhook_id: str) -> Webhook:
    webhook = webhooks.find(connection, webhook_id)
    if webhook is None:
        raise NotFound("webhook", webhook_id)
    return Webhook(**webhook.model_dump(exclude={"secret"}))


def _delivery(connection: Connection, webhook: Webhook, delivery_id: str) -> Delivery:
    delivery = outbox.find(connection, webhook.id, delivery_id)
    if delivery is None:
        raise NotFound("delivery", delivery_id)
    return delivery
