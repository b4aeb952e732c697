"""/v1/plans. Stored JSON is sent as it is: it was checked before it was stored."""

from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Path, Query, Request, Response

from app.api.dependencies import PageWindow, TheService
from app.api.errors import declared
from app.api.schemas.measure import Measure
from app.api.schemas.plans import PlanEntry, PlanList, PlanStanding, StoredPlan, Worksheet
from app.api.schemas.saw_steps import SawSteps
from app.api.schemas.sequence import PartSequence
from app.domain.cutting.problem import Problem
from app.domain.inputs import Name
from app.domain.planning.worksheet import Completion
from app.formats.documents.export import KINDS
from app.formats.documents.options import DocumentOptions, Format
from app.formats.stack_order import come_off_order
from app.planning.plans import exports, lifecycle, lookup, staleness, worksheet
from app.store.jobs.documents import merged
from app.store.jobs.plans import PlanState

_FORMATS = (
    "`svg`: all patterns in one picture. `pdf`: the printout for the saw. `labels`: a PDF with a "
    "label for each part and new leftover. `csv`, `xlsx`: parts, cuts and stock. `dxf`: for CAD. "
    "`ptx`: for a panel saw."
)
_SEARCH = (
    "Only plans that have each of these words, in any case, within their name, the name, "
    "reference or customer of an order, or the name or id of a part."
)
_BYTES = "application/octet-stream"
_DOCUMENT = {
    "description": f"The document, in its own media type unless `Accept` is just `{_BYTES}`.",
    "headers": {
        "X-Warning": {
            "description": "Only if a PDF could not print some letters: a sentence for people, in "
            "percent-encoded UTF-8.",
            "schema": {"type": "string"},
        }
    },
    # Generated clients read every reply as the first type, and would decode a PDF as text.
    "content": {
        media_type: {"schema": {"type": "string", "format": "binary"}}
        for media_type in (_BYTES, *(kind.media_type for kind in KINDS.values()))
    },
}

router = APIRouter(prefix="/v1/plans", tags=["plans"], responses=declared(422, 503))

PlanId = Annotated[str, Path(description="The `plan_id` of a job.")]


@router.get("")
def list_plans(
    service: TheService,
    window: PageWindow,
    state: Annotated[PlanState | None, Query(description="Only plans in this state.")] = None,
    order_id: Annotated[Name | None, Query(description="Only plans for this order.")] = None,
    search: Annotated[Name | None, Query(description=_SEARCH)] = None,
) -> PlanList:
    """Plans in figures, newest first."""
    page = lookup.page(service, window, state, order_id, search or "")
    conflicts = staleness.of_plans(service, page.items)
    orders = lookup.orders_of(service, page.items)
    entries = [PlanEntry.listed(plan, conflicts[plan.id], orders[plan.id]) for plan in page.items]
    return PlanList(items=entries, next=page.next)


@router.get("/{plan_id}", response_model=StoredPlan, responses=declared(404))
def get_plan(plan_id: PlanId, service: TheService) -> Response:
    """The whole plan: its patterns with parts and cuts, its bound and its summary."""
    record, document = lookup.document(service, plan_id)
    conflicts = staleness.of_plans(service, [record])[record.id]
    identity = PlanStanding.beside(record, conflicts).model_dump_json()
    return Response(merged(identity, document), media_type="application/json")


@router.get("/{plan_id}/problem", response_model=Problem, responses=declared(404))
def get_problem(plan_id: PlanId, service: TheService) -> Response:
    """The Problem that the plan solves, with every default filled in."""
    return Response(lookup.problem_document(service, plan_id), media_type="application/json")


@router.get("/{plan_id}/measure", responses=declared(404))
def get_measure(plan_id: PlanId, service: TheService) -> Measure:
    """What the plan's `objective` and `bound` stand for: money, a length or an area."""
    return Measure.of(Problem.model_validate_json(lookup.problem_document(service, plan_id)))


@router.get("/{plan_id}/worksheet", responses=declared(404))
def get_worksheet(plan_id: PlanId, service: TheService) -> Worksheet:
    """The sheets to fetch, the order line behind each part, and the codes of new leftovers."""
    return Worksheet.traced(worksheet.get(service, plan_id))


@router.get("/{plan_id}/patterns/{index}/steps", responses=declared(404))
def get_steps(
    plan_id: PlanId,
    index: Annotated[int, Path(ge=0, description="The index in the plan's `patterns`.")],
    service: TheService,
) -> SawSteps:
    """The trims and cuts of one pattern in turn: which piece to take, and the fence size."""
    return SawSteps.of(*lookup.pattern(service, plan_id, index))


@router.get("/{plan_id}/sequence", responses=declared(404))
def get_sequence(plan_id: PlanId, service: TheService) -> PartSequence:
    """For each pattern with a stacked part, the order in which its parts come off the saw."""
    return PartSequence(patterns=come_off_order(*lookup.load(service, plan_id)))


@router.post("/{plan_id}/accept", responses=declared(404, 409))
def accept_plan(plan_id: PlanId, service: TheService) -> Worksheet:
    """Reserve the plan's stock and orders, all or nothing, and give its leftovers their codes."""
    return Worksheet.traced(lifecycle.accept(service, plan_id))


@router.post("/{plan_id}/complete", responses=declared(404, 409))
def complete_plan(
    plan_id: PlanId, service: TheService, completion: Completion | None = None
) -> Worksheet:
    """The plan is cut: consume its stock, rack its leftovers and close its orders.

    A body is needed only if something went otherwise than planned.
    """
    return Worksheet.traced(lifecycle.complete(service, plan_id, completion or Completion()))


@router.post("/{plan_id}/release", responses=declared(404, 409))
def release_plan(plan_id: PlanId, service: TheService) -> Worksheet:
    """The plan will not be cut: give back whatever it holds."""
    return Worksheet.traced(lifecycle.release(service, plan_id))


@router.get(
    "/{plan_id}/export/{format}",
    response_class=Response,
    responses={200: _DOCUMENT} | declared(404, 409),
)
def export_plan(
    plan_id: PlanId,
    format: Annotated[Format, Path(description=_FORMATS)],
    options: Annotated[DocumentOptions, Query()],
    request: Request,
    service: TheService,
) -> Response:
    """The plan as a document. New leftovers have their codes in it once the plan is accepted."""
    (name, document), kind = exports.export(service, plan_id, format, options), KINDS[format]
    shown = "inline" if format in ("svg", "pdf", "labels") else "attachment"
    headers = {
        "Content-Disposition": f'{shown}; filename="{name}{kind.ending}"',
        "X-Content-Type-Options": "nosniff",
        "Vary": "Accept",
    }
    if document.warning:
        headers["X-Warning"] = quote(document.warning, safe=' ",:?')
    if format == "svg":  # a browser runs scripts in an SVG, and this one holds the caller's text
        headers["Content-Security-Policy"] = "default-src 'none'; style-src 'unsafe-inline'"
    media_type = _BYTES if request.headers.get("accept") == _BYTES else kind.media_type
    return Response(document.content, media_type=media_type, headers=headers)
