"""Registered endpoints."""

from sqlalchemy import Connection, delete, func, insert, select

from app.domain.planning.webhooks import NewWebhook, Webhook, WebhookWithSecret
from app.store.db import records
from app.store.db.clock import stamp
from app.store.db.ids import new_id
from app.store.db.paging import Page, Window, fetch_page
from app.store.db.tables import webhooks


def add(connection: Connection, new: NewWebhook, secret: str) -> WebhookWithSecret:
    moment = stamp(connection)
    stored = WebhookWithSecret(id=new_id("webhook"), secret=secret, created_at=moment, **dict(new))
    connection.execute(insert(webhooks).values(stored.model_dump()))
    return stored


def count(connection: Connection) -> int:
    return connection.scalar(select(func.count()).select_from(webhooks)) or 0


def find(connection: Connection, webhook_id: str) -> WebhookWithSecret | None:
    rows = list(records.by_id(connection, webhooks, [webhook_id]))
    return WebhookWithSecret(**rows[0]) if rows else None


def page(connection: Connection, window: Window) -> Page[Webhook]:
    return fetch_page(connection, select(webhooks), webhooks.c.id, window, Webhook)


def remove(connection: Connection, webhook_id: str) -> None:
    """Its deliveries go with it."""
    connection.execute(delete(webhooks).where(webhooks.c.id == webhook_id))
