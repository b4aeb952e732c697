"""/v1/leftovers."""

from typing import Annotated, Literal

from fastapi import APIRouter, Path, Query, Response

from app.api.dependencies import ByMaterial, ByReference, Note, PageWindow, TheService
from app.api.errors import declared
from app.api.retries import Preconditions, tagged
from app.api.schemas.lists import LeftoverList, NewLeftovers
from app.domain.inputs import Name
from app.domain.inventory.stock import Leftover, LeftoverChange, LeftoverState, NewLeftover
from app.planning.inventory import leftovers

router = APIRouter(prefix="/v1/leftovers", tags=["leftovers"], responses=declared(422, 503))

LeftoverId = Annotated[str, Path(description="The leftover's `id`.")]
AtLeast = Annotated[
    float | None, Query(ge=0, allow_inf_nan=False, description="This side is at least so long.")
]


@router.post("", status_code=201)
def create_leftover(piece: NewLeftover, response: Response, service: TheService) -> Leftover:
    """Put one piece on the rack. The answer has the code for its label."""
    (stored,) = leftovers.create(service, [piece])
    response.headers["Location"] = f"{router.prefix}/{stored.id}"
    return tagged(response, stored)


@router.post("/bulk", status_code=201)
def create_leftovers(request: NewLeftovers, service: TheService) -> LeftoverList:
    """Put many pieces on the rack, all or none."""
    return LeftoverList(items=leftovers.create(service, request.items, bulk=True), next=None)


@router.get("")
def list_leftovers(
    service: TheService,
    window: PageWindow,
    material: ByMaterial = None,
    reference: ByReference = None,
    state: Annotated[
        Literal[LeftoverState, "on_rack", "any"] | None,
        Query(
            description="Only those in this state. `on_rack`: available or reserved. "
            "Default: `on_rack`; with `updated_since`, `any`."
        ),
    ] = None,
    code: Annotated[Name | None, Query(description="Only the piece with this label.")] = None,
    location: Annotated[Name | None, Query(description="Only those at this place.")] = None,
    plan_id: Annotated[Name | None, Query(description="Only those from this plan.")] = None,
    min_length: AtLeast = None,
    min_width: AtLeast = None,
) -> LeftoverList:
    """The pieces on the rack, newest first."""
    state = state or ("any" if window.updated_since else "on_rack")
    page = leftovers.page(
        service,
        window,
        min_length,
        min_width,
        material=material,
        reference=reference,
        on_rack=True if state == "on_rack" else None,
        state=None if state in ("on_rack", "any") else state,
        code=code,
        location=location,
        plan_id=plan_id,
    )
    return LeftoverList(items=page.items, next=page.next)


@router.get("/{leftover_id}", responses=declared(404))
def get_leftover(leftover_id: LeftoverId, response: Response, service: TheService) -> Leftover:
    """One piece, in any state."""
    return tagged(response, leftovers.get(service, leftover_id))


@router.patch("/{leftover_id}", responses=declared(404, 409, 412))
def change_leftover(
    leftover_id: LeftoverId,
    change: LeftoverChange,
    response: Response,
    expected: Preconditions,
    service: TheService,
) -> Leftover:
    """Change the fields given. A new size is booked as a correction."""
    return tagged(response, leftovers.change(service, leftover_id, change, expected))


@router.delete("/{leftover_id}", responses=declared(404, 409, 412))
def scrap_leftover(
    leftover_id: LeftoverId,
    response: Response,
    expected: Preconditions,
    service: TheService,
    note: Note = None,
) -> Leftover:
    """Throw away a piece that no plan holds."""
    return tagged(response, leftovers.scrap(service, leftover_id, note, expected))
