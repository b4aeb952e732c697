"""/v1/imports."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Query, Request, Response
from starlette.datastructures import UploadFile

from app.api.dependencies import PageWindow, TheService
from app.api.errors import declared
from app.api.schemas.listing import Listing
from app.domain.errors import Fault
from app.formats.lists.reading import Kind, LeftoverSheet, PartList, PlateSheet
from app.planning.errors import Invalid
from app.planning.imports import lists, remembered, uploads
from app.planning.imports.options import OrderOptions, StockOptions
from app.planning.imports.remembered import ListAnswers
from app.planning.imports.uploads import (
    ImportedLeftovers,
    ImportedOrder,
    ImportedPlates,
)

router = APIRouter(prefix="/v1/imports", tags=["imports"], responses=declared(422, 503))

_FILE = {"type": "string", "format": "binary", "description": "A CSV, TSV, XLSX or PTX file."}
_BODY: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "description": "Pasted text, the file itself, or a form with the file as `file`.",
        "content": {
            "text/plain": {
                "schema": {"type": "string"},
                "example": "Name,Length,Width,Quantity,Material\nSide,720,560,2,oak-18\n",
            },
            "multipart/form-data": {
                "schema": {"type": "object", "required": ["file"], "properties": {"file": _FILE}}
            },
            "application/octet-stream": {"schema": _FILE},
        },
    }
}


async def _upload(request: Request) -> bytes:
    if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        return await request.body()
    async with request.form(max_files=1, max_fields=20) as form:
        file = form.get("file")
        if file is None or len(form.multi_items()) > 1:
            cause = "The form must have the one field `file`. Options go in the query."
            raise Invalid([Fault(("file",), cause)])
        return await file.read() if isinstance(file, UploadFile) else file.encode()


Upload = Annotated[bytes, Depends(_upload)]
ForOrder = Annotated[OrderOptions, Query()]
ForStock = Annotated[StockOptions, Query()]


class ListAnswersList(Listing):
    """One page of the remembered answers."""

    items: list[ListAnswers]
    """One for each row of headers, newest first."""


@router.post("/orders/preview", openapi_extra=_BODY)
def preview_order(raw: Upload, options: ForOrder, service: TheService) -> PartList:
    """Read a cut list and store none of it. Its faults are part of the answer."""
    return lists.preview(lists.read_order(service, raw, options), options)


@router.post("/orders", status_code=201, openapi_extra=_BODY)
def import_order(
    raw: Upload, options: ForOrder, response: Response, service: TheService
) -> ImportedOrder:
    """Store a cut list as one order, unless it has a fault."""
    answer = uploads.order(service, raw, options)
    response.headers["Location"] = f"/v1/orders/{answer.order.id}"
    return answer


@router.post("/plates/preview", openapi_extra=_BODY)
def preview_plates(raw: Upload, options: ForStock, service: TheService) -> PlateSheet:
    """Read a list of plates and store none of it. Its faults are part of the answer."""
    return lists.preview(lists.read_plate_list(service, raw, options), options)


@router.post("/plates", status_code=201, responses=declared(409), openapi_extra=_BODY)
def import_plates(raw: Upload, options: ForStock, service: TheService) -> ImportedPlates:
    """Store a list of plates, all or none."""
    return uploads.plates(service, raw, options)


@router.post("/leftovers/preview", openapi_extra=_BODY)
def preview_leftovers(raw: Upload, options: ForStock, service: TheService) -> LeftoverSheet:
    """Read a list of leftovers and store none of it. Its faults are part of the answer."""
    return lists.preview(lists.read_leftover_list(service, raw, options), options)


@router.post("/leftovers", status_code=201, openapi_extra=_BODY)
def import_leftovers(raw: Upload, options: ForStock, service: TheService) -> ImportedLeftovers:
    """Put a list of leftovers on the rack, all or none."""
    return uploads.leftovers(service, raw, options)


@router.get("/answers")
def list_answers(
    service: TheService,
    window: PageWindow,
    kind: Annotated[Kind | None, Query(description="Only those for this import.")] = None,
) -> ListAnswersList:
    """The answers that are remembered for rows of headers, newest first."""
    page = remembered.page(service, window, kind)
    return ListAnswersList(items=page.items, next=page.next)


@router.delete("/answers/{answers_id}", responses=declared(404))
def forget_answers(
    answers_id: Annotated[str, Path(description="Their `id`.")], service: TheService
) -> ListAnswers:
    """Forget the answers for one row of headers, so that its questions are asked again."""
    return remembered.forget(service, answers_id)
