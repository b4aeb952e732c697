"""/v1/materials."""

from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Path, Response

from app.api.dependencies import ByReference, PageWindow, Retired, TheService
from app.api.errors import declared
from app.api.retries import IfNoneMatch, Preconditions, tagged
from app.api.schemas.lists import MaterialList, NewMaterials
from app.domain.inputs import Name
from app.domain.inventory.material import Material, MaterialSettings, NewMaterial, Renaming
from app.domain.inventory.stock import StockedMaterial
from app.planning.inventory import materials, plates
from app.planning.versions import Condition

router = APIRouter(prefix="/v1/materials", tags=["materials"], responses=declared(422, 503))

_ONE = "/{code:path}"  # a code such as "3/4 ply" holds a slash
Code = Annotated[Name, Path(description="The material's code.")]


@router.get("")
def list_materials(
    service: TheService,
    window: PageWindow,
    retired: Retired,
    reference: ByReference = None,
) -> MaterialList:
    """Materials in use, newest first."""
    page = materials.page(service, window, reference=reference, retired=retired)
    return MaterialList(items=page.items, next=page.next)


@router.post("", status_code=201)
def create_material(material: StockedMaterial, response: Response, service: TheService) -> Material:
    """Create a material with its first plates, all or none. A code that is taken is refused."""
    stored = plates.create_with_material(service, material)
    response.headers["Location"] = f"{router.prefix}/{quote(stored.code, safe='')}"
    return tagged(response, stored)


@router.post("/bulk", responses=declared(409, 412))
def put_materials(
    request: NewMaterials, ruled_out: IfNoneMatch, service: TheService
) -> MaterialList:
    """Create or replace many materials, all or none."""
    # Passed only if given: the arguments are what a stored idempotency key is compared by.
    condition = [Condition(none_of=ruled_out)] if ruled_out else []
    return MaterialList(items=materials.put(service, request.items, *condition), next=None)


@router.post(f"{_ONE}/rename", responses=declared(404, 412))
def rename_material(
    code: Code, renaming: Renaming, response: Response, expected: Preconditions, service: TheService
) -> Material:
    """Give a material another code, in its stock, its orders and the ledger too.

    Plans keep the code that they were made with, and proposed ones become stale.
    """
    return tagged(response, materials.rename(service, code, renaming.code, expected))


@router.put(_ONE, responses=declared(404, 409, 412))
def put_material(
    code: Code,
    settings: MaterialSettings,
    response: Response,
    expected: Preconditions,
    service: TheService,
) -> Material:
    """Create a material, or replace all its settings. A retired one comes back into use."""
    given = {name: getattr(settings, name) for name in settings.model_fields_set}
    return tagged(response, materials.put(service, [NewMaterial(code=code, **given)], expected)[0])


@router.get(_ONE, responses=declared(404))
def get_material(code: Code, response: Response, service: TheService) -> Material:
    """One material, with every default filled in."""
    return tagged(response, materials.get(service, code))


@router.delete(_ONE, responses=declared(404, 409, 412))
def retire_material(
    code: Code, response: Response, expected: Preconditions, service: TheService
) -> Material:
    """Retire a material that no unfinished order needs. Its stock and its history stay."""
    return tagged(response, materials.retire(service, code, expected))
