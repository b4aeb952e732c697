"""Deliveries to webhooks: written with the change that they tell of, and kept as a log."""

from datetime import datetime, timedelta

from sqlalchemy import Connection, Update, delete, insert, select, update

from app.domain.planning.webhooks import Delivery, DeliveryAttempt, DeliveryState, Event, EventData
from app.store.db.clock import stamp
from app.store.db.ids import is_id, new_id
from app.store.db.paging import Page, Window, fetch_page
from app.store.db.records import matching
from app.store.db.tables import deliveries, now, webhooks

_FORGOTTEN_AT_ONCE = 1000  # keeps the transaction short


def announce(connection: Connection, event_type: str, data: EventData) -> None:
    """One delivery for each endpoint that wants this event."""
    moment = now()
    event = Event.model_validate({"type": event_type, "timestamp": moment, "data": data})
    # The lock keeps an endpoint's removal from failing the caller's transaction on a foreign key.
    endpoints = select(webhooks.c.id, webhooks.c.events).with_for_update(read=True, key_share=True)
    rows = [
        {
            "id": new_id("delivery"),
            "webhook_id": webhook_id,
            "event": event.model_dump(mode="json"),
            "state": "pending",
            "attempts": 0,
            "next_attempt_at": moment,
            "log": [],
            "created_at": moment,
        }
        for webhook_id, wanted in connection.execute(endpoints).all()
        if event.type in wanted
    ]
    if rows:
        connection.execute(insert(deliveries).values(updated_at=stamp(connection)), rows)


def find(connection: Connection, webhook_id: str, delivery_id: str) -> Delivery | None:
    if not is_id(delivery_id):
        return None
    query = select(deliveries).where(*matching(deliveries, id=delivery_id, webhook_id=webhook_id))
    row = connection.execute(query).mappings().first()
    return Delivery(**row) if row else None


def page(
    connection: Connection, window: Window, webhook_id: str, state: DeliveryState | None
) -> Page[Delivery]:
    query = select(deliveries).where(*matching(deliveries, webhook_id=webhook_id, state=state))
    return fetch_page(connection, query, deliveries.c.id, window, Delivery)


def endpoints_due(connection: Connection) -> list[str]:
    due = select(deliveries.c.id).where(
        deliveries.c.webhook_id == webhooks.c.id, deliveries.c.next_attempt_at <= now()
    )
    return list(connection.scalars(select(webhooks.c.id).where(due.exists())))


def claim(connection: Connection, webhook_id: str, lease: timedelta) -> Delivery | None:
    """The one that has been due longest. Should its sender vanish, it is due after the lease."""
    first = connection.scalar(
        select(deliveries.c.id)
        .where(deliveries.c.webhook_id == webhook_id, deliveries.c.next_attempt_at <= now())
        .order_by(deliveries.c.next_attempt_at)
        .limit(1)
        .with_for_update(skip_locked=True)
    )
    if first is None:
        return None
    taken = _changed(connection).where(deliveries.c.id == first)
    taken = taken.values(attempts=deliveries.c.attempts + 1, next_attempt_at=now() + lease)
    return Delivery(**connection.execute(taken.returning(deliveries)).mappings().one())


def record(
    connection: Connection,
    claimed: Delivery,
    attempt: DeliveryAttempt,
    state: DeliveryState,
    next_attempt_at: datetime | None = None,
) -> None:
    """No change if another sender has claimed it since."""
    log = [entry.model_dump(mode="json") for entry in (*claimed.log, attempt)]
    held = _changed(connection).where(
        *matching(deliveries, id=claimed.id, attempts=claimed.attempts)
    )
    connection.execute(held.values(state=state, next_attempt_at=next_attempt_at, log=log))


def make_due(connection: Connection, delivery_id: str) -> None:
    """A delivered one stays as it is."""
    unsent = _changed(connection).where(
        deliveries.c.id == delivery_id, deliveries.c.state != "delivered"
    )
    connection.execute(unsent.values(state="pending", next_attempt_at=now()))


def forget(connection: Connection, before: datetime) -> int:
    """Delete some of the old ones that are settled, and say how many."""
    old = select(deliveries.c.id).where(
        deliveries.c.created_at < before, deliveries.c.state != "pending"
    )
    some = deliveries.c.id.in_(old.limit(_FORGOTTEN_AT_ONCE))
    return connection.execute(delete(deliveries).where(some)).rowcount


def _changed(connection: Connection) -> Update:
    return update(deliveries).values(updated_at=stamp(connection))
