"""/healthz and /readyz."""

from typing import Literal

from fastapi import APIRouter

from app.api.dependencies import TheService
from app.api.errors import declared
from app.domain.cutting.plan import Output

router = APIRouter(tags=["health"])


class Health(Output):
    """All is well."""

    status: Literal["ok"] = "ok"
    """Always `ok`; trouble is a 503."""


@router.get("/healthz")
async def check_health() -> Health:
    """The process lives."""
    return Health()


@router.get("/readyz", responses=declared(503))
def check_readiness(service: TheService) -> Health:
    """The database answers and a worker is warm."""
    service.check_ready()
    return Health()
