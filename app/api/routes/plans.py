"""/v1/plans. Stored JSON is sent as it is: it was checked before it was stored."""

from typing import Annotated, Literal

from fastapi import APIRouter, Path, Response

from app.api.dependencies import PageWindow, TheService
from app.api.errors import declared
from app.api.schemas import PlanEntry, PlanIdentity, PlanList, StoredPlan
from app.domain.problem import Problem
from app.formats.svg import draw_plan
from app.planning import plans
from app.store.documents import merged

_SVG = "image/svg+xml"

router = APIRouter(prefix="/v1/plans", tags=["plans"], responses=declared(422, 503))

PlanId = Annotated[str, Path(description="The `plan_id` of a job.")]


@router.get("")
def list_plans(service: TheService, window: PageWindow) -> PlanList:
    """Plans in figures, newest first."""
    page = plans.page(service, window)
    return PlanList(items=[PlanEntry.of(plan) for plan in page.items], next=page.next)


@router.get("/{plan_id}", response_model=StoredPlan, responses=declared(404))
def get_plan(plan_id: PlanId, service: TheService) -> Response:
    """The whole plan: its patterns with parts and cuts, its bound and its summary."""
    record, document = plans.document(service, plan_id)
    identity = PlanIdentity.of(record).model_dump_json()
    return Response(merged(identity, document), media_type="application/json")


@router.get("/{plan_id}/problem", response_model=Problem, responses=declared(404))
def get_problem(plan_id: PlanId, service: TheService) -> Response:
    """The Problem that the plan solves, with every default filled in."""
    return Response(plans.problem_document(service, plan_id), media_type="application/json")


@router.get(
    "/{plan_id}/export/{format}",
    response_class=Response,
    responses={200: {"description": "The document.", "content": {_SVG: {}}}} | declared(404),
)
def export_plan(
    plan_id: PlanId,
    format: Annotated[Literal["svg"], Path(description="`svg`: every pattern, drawn to scale.")],
    service: TheService,
) -> Response:
    """The plan as a document for people."""
    drawing = draw_plan(*plans.load(service, plan_id))
    headers = {
        "Content-Disposition": f'inline; filename="{plan_id}.{format}"',
        # A browser runs scripts in an SVG, and this one holds the caller's text.
        "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'",
    }
    return Response(drawing, media_type=_SVG, headers=headers)
