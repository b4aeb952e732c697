"""/healthz and /readyz."""

from fastapi import APIRouter

from app.api.dependencies import TheService
from app.api.errors import declared
from app.api.schemas import Health

router = APIRouter(tags=["health"])


@router.get("/healthz")
async def check_health() -> Health:
    """The process lives."""
    return Health()


@router.get("/readyz", responses=declared(503))
def check_readiness(service: TheService) -> Health:
    """The database answers and a worker is warm."""
    service.check_ready()
    return Health()
