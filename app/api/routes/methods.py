"""/v1/methods."""

from fastapi import APIRouter

from app.api.schemas.listing import Listing
from app.domain.checking.methods import COVERAGE, Coverage

router = APIRouter(prefix="/v1/methods", tags=["jobs"])


class MethodList(Listing):
    """All the methods, on one page."""

    items: list[Coverage]
    """The methods, the default first."""


@router.get("")
async def list_methods() -> MethodList:
    """What each value of a Problem's `method` covers. A Problem beyond that is refused with 422."""
    return MethodList(items=list(COVERAGE.values()), next=None)
