"""/v1/plates."""

from typing import Annotated

from fastapi import APIRouter, Path, Response

from app.api.dependencies import ByMaterial, ByReference, Note, PageWindow, Retired, TheService
from app.api.errors import declared
from app.api.retries import Preconditions, tagged
from app.api.schemas.lists import NewPlates, PlateList
from app.domain.inventory.stock import NewPlate, Plate, PlateChange, Receipt
from app.planning.inventory import plates

router = APIRouter(prefix="/v1/plates", tags=["plates"], responses=declared(422, 503))

PlateId = Annotated[str, Path(description="The plate's `id`.")]


@router.post("", status_code=201)
def create_plate(plate: NewPlate, response: Response, service: TheService) -> Plate:
    """Add sheets of one material and size."""
    (stored,) = plates.create(service, [plate])
    response.headers["Location"] = f"{router.prefix}/{stored.id}"
    return tagged(response, stored)


@router.post("/bulk", status_code=201)
def create_plates(request: NewPlates, service: TheService) -> PlateList:
    """Add many plates, all or none."""
    return PlateList(items=plates.create(service, request.items, bulk=True), next=None)


@router.get("")
def list_plates(
    service: TheService,
    window: PageWindow,
    retired: Retired,
    material: ByMaterial = None,
    reference: ByReference = None,
) -> PlateList:
    """Plates in use, newest first."""
    page = plates.page(service, window, material=material, reference=reference, retired=retired)
    return PlateList(items=page.items, next=page.next)


@router.get("/{plate_id}", responses=declared(404))
def get_plate(plate_id: PlateId, response: Response, service: TheService) -> Plate:
    """One plate, with its sheets on hand and reserved."""
    return tagged(response, plates.get(service, plate_id))


@router.patch("/{plate_id}", responses=declared(404, 409, 412))
def change_plate(
    plate_id: PlateId,
    change: PlateChange,
    response: Response,
    expected: Preconditions,
    service: TheService,
) -> Plate:
    """Change the fields given. A new quantity or size is booked as a correction."""
    return tagged(response, plates.change(service, plate_id, change, expected))


@router.post("/{plate_id}/receipts", responses=declared(404, 409))
def receive_plates(
    plate_id: PlateId, receipt: Receipt, response: Response, service: TheService
) -> Plate:
    """Add a delivery to the sheets on hand, whatever was cut meanwhile."""
    return tagged(response, plates.receive(service, plate_id, receipt))


@router.delete("/{plate_id}", responses=declared(404, 409, 412))
def retire_plate(
    plate_id: PlateId,
    response: Response,
    expected: Preconditions,
    service: TheService,
    note: Note = None,
) -> Plate:
    """Retire a plate of which nothing is reserved, and write off its sheets."""
    return tagged(response, plates.retire(service, plate_id, note, expected))
