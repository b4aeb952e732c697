"""/metrics."""

from fastapi import APIRouter, Request
from fastapi.responses import PlainTextResponse

from app.api.dependencies import TheService

router = APIRouter(tags=["health"])


@router.get("/metrics", response_class=PlainTextResponse)
def read_metrics(request: Request, service: TheService) -> PlainTextResponse:
    """Queue, solves, failures and requests, in Prometheus's text format."""
    text = request.app.state.metrics.scrape(service.database)
    return PlainTextResponse(text, media_type="text/plain; version=0.0.4")
