"""Endpoints that want to hear of jobs and plans, what they are sent, and the log of it."""

import re
from datetime import datetime
from typing import Annotated, Literal, get_args
from urllib.parse import urlsplit

from pydantic import AfterValidator, Field

from app.domain.cutting.plan import Output
from app.domain.inputs import Input, Name
from app.domain.inventory.records import sent_back_as

EventType = Literal[
    "job.succeeded",
    "job.failed",
    "job.cancelled",
    "plan.proposed",
    "plan.accepted",
    "plan.completed",
    "plan.released",
]
DeliveryState = Literal["pending", "delivered", "failed"]


def _postable(url: str) -> str:
    if not re.fullmatch(r"[!-~]+", url):
        raise ValueError("must be ASCII without spaces; percent-encode the rest")
    parts = urlsplit(url)
    if parts.scheme not in ("http", "https") or not parts.hostname or parts.port == 0:
        raise ValueError("must be an http or https address with a host")
    if parts.username is not None:
        raise ValueError("must hold no user or password; the signature shows who is calling")
    return url


class NewWebhook(Input):
    """An endpoint to call."""

    url: Annotated[str, Field(max_length=2000), AfterValidator(_postable)]
    """The http or https address that events are posted to. Redirects are not followed."""
    events: list[EventType] = Field(default=list(get_args(EventType)), min_length=1, max_length=50)
    """What it wants to hear of. By default, everything."""
    name: Name | None = None
    """What it is for."""


@sent_back_as(NewWebhook)
class Webhook(Output):
    """A registered endpoint."""

    id: str
    """Its id."""
    url: str
    """Where events are posted."""
    events: list[EventType]
    """What it hears of."""
    name: str | None
    """What it is for."""
    created_at: datetime
    """When it was registered."""


class WebhookWithSecret(Webhook):
    """An endpoint that has just been registered."""

    secret: str = Field(repr=False)
    """`whsec_…`, to check signatures with. Keep it: it cannot be read again."""


class EventData(Output):
    """The job or plan that an event is about."""

    job_id: str
    """The job that ended, or that made the plan."""
    plan_id: str | None
    """The plan; null for a job that ended without one, or that has batches."""
    error_code: str | None = None
    """In `job.failed`, the job's `error.code`. Otherwise null."""
    error_detail: str | None = None
    """In `job.failed`, the job's `error.detail`. Otherwise null."""
    plan_ids: list[str] = Field(default=[])
    """In a job's event, all its plans: one for each batch. Otherwise empty."""


class Event(Output):
    """The body of a delivery."""

    type: EventType
    """The status that a job ended with, or the state that a plan entered."""
    timestamp: datetime
    """When that happened. Deliveries may arrive in another order."""
    data: EventData
    """What it happened to."""


class DeliveryAttempt(Output):
    """One call to an endpoint."""

    at: datetime
    """When it began."""
    seconds: float
    """How long it took."""
    status: int | None
    """The HTTP status of the reply; null if none came."""
    error: str | None
    """What went wrong; null if the endpoint took the event."""


class Delivery(Output):
    """One event on its way to one endpoint."""

    id: str
    """Its id, sent as `webhook-id` in every attempt."""
    webhook_id: str
    """The endpoint."""
    event: Event
    """What is sent."""
    state: DeliveryState
    """`pending` until it is `delivered`, or has `failed` in all its attempts."""
    attempts: int
    """How many have begun. One that a crash cut short has no entry in `log`."""
    next_attempt_at: datetime | None
    """When it is due; null unless it is pending."""
    log: list[DeliveryAttempt]
    """The attempts, oldest first."""
    created_at: datetime
    """When it entered the outbox."""
    updated_at: datetime
    """When it last changed."""
