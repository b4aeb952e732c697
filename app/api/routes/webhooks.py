"""/v1/webhooks, and the description of what an endpoint is sent."""

from typing import Annotated

from fastapi import APIRouter, Header, Path, Query, Response

from app.api.dependencies import PageWindow, TheService
from app.api.errors import declared
from app.api.schemas.listing import Listing
from app.domain.planning.webhooks import (
    Delivery,
    DeliveryState,
    Event,
    NewWebhook,
    Webhook,
    WebhookWithSecret,
)
from app.planning.webhooks import endpoints

router = APIRouter(prefix="/v1/webhooks", tags=["webhooks"], responses=declared(422, 503))
outgoing = APIRouter(tags=["webhooks"])

WebhookId = Annotated[str, Path(description="The webhook's `id`.")]
DeliveryId = Annotated[str, Path(description="The delivery's `id`.")]


class WebhookList(Listing):
    """Several webhooks."""

    items: list[Webhook]
    """Newest first."""


class DeliveryList(Listing):
    """Part of a webhook's log."""

    items: list[Delivery]
    """Newest first."""


@router.post("", status_code=201)
def create_webhook(new: NewWebhook, response: Response, service: TheService) -> WebhookWithSecret:
    """Register an endpoint for events from now on. Only this answer holds its secret."""
    webhook = endpoints.register(service, new)
    response.headers["Location"] = f"{router.prefix}/{webhook.id}"
    response.headers["Cache-Control"] = "no-store"
    return webhook


@router.get("")
def list_webhooks(service: TheService, window: PageWindow) -> WebhookList:
    """The registered endpoints, newest first."""
    page = endpoints.page(service, window)
    return WebhookList(items=page.items, next=page.next)


@router.get("/{webhook_id}", responses=declared(404))
def get_webhook(webhook_id: WebhookId, service: TheService) -> Webhook:
    """One endpoint, without its secret."""
    return endpoints.get(service, webhook_id)


@router.delete("/{webhook_id}", responses=declared(404))
def delete_webhook(webhook_id: WebhookId, service: TheService) -> Webhook:
    """Remove an endpoint, with its log and whatever it has not yet been sent."""
    return endpoints.remove(service, webhook_id)


@router.get("/{webhook_id}/deliveries", responses=declared(404))
def list_deliveries(
    webhook_id: WebhookId,
    service: TheService,
    window: PageWindow,
    state: Annotated[DeliveryState | None, Query(description="Only those in this state.")] = None,
) -> DeliveryList:
    """What an endpoint was sent or is yet to be sent, with every attempt; newest first."""
    page = endpoints.deliveries(service, webhook_id, window, state)
    return DeliveryList(items=page.items, next=page.next)


@router.post("/{webhook_id}/deliveries/{delivery_id}/retry", responses=declared(404))
def retry_delivery(webhook_id: WebhookId, delivery_id: DeliveryId, service: TheService) -> Delivery:
    """Try a pending or failed delivery now. A delivered one stays as it is."""
    return endpoints.retry(service, webhook_id, delivery_id)


@outgoing.post(
    "event",
    response_class=Response,
    responses={"4XX": {"description": "Any reply but a 2xx is tried again later."}},
)
def receive_event(
    event: Event,
    webhook_id: Annotated[str, Header(description="The same in every attempt; drop repeats.")],
    webhook_timestamp: Annotated[int, Header(description="This attempt's time, in Unix seconds.")],
    webhook_signature: Annotated[
        str, Header(description="`v1,` and the Base64 HMAC-SHA256 of `id.timestamp.body`.")
    ],
) -> None:
    """What your endpoint is sent when a job ends or a plan changes, as a Standard Webhook."""
