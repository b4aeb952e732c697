"""Puts the routes together."""

from typing import Any

from fastapi import Depends, FastAPI
from fastapi_offline import FastAPIOffline

from app.api import errors, page, retries
from app.api.access import Access
from app.api.bodies import BodyLimits, check_rows
from app.api.head import HeadAsGet
from app.api.metrics import Metrics
from app.api.routes import (
    health,
    imports,
    jobs,
    ledger,
    leftovers,
    materials,
    methods,
    metrics,
    orders,
    plans,
    plates,
    problems,
    webhooks,
)
from app.api.scopes import with_access
from app.api.waiting import Waiters
from app.planning.service import Service

_DESCRIPTION = """
Plans guillotine cuts of rectangular parts from stock plates, and proves how good each plan is.

1. `POST /v1/jobs` with a Problem. With `Prefer: wait=30` the answer comes when the job ends.
2. `GET /v1/plans/{plan_id}` for the plan, or `/v1/plans/{plan_id}/export/svg` for its drawing.

With an inventory, store materials, plates and orders, send `{"orders": [...]}` as the job, then
accept and complete its plan. Its leftovers become stock for the next job.

A sheet lies with its `length` along x and along the grain; (0, 0) is its left bottom corner.
Sizes have up to six decimals, and arithmetic on them is exact.
"""
_TAGS = [
    {"name": "jobs", "description": "Submit a Problem or orders, follow it, stop it early."},
    {"name": "plans", "description": "What jobs have made. Accept, complete or release them."},
    {"name": "materials", "description": "Unit, grain, saw settings and what is worth keeping."},
    {"name": "plates", "description": "Bought sheets."},
    {"name": "leftovers", "description": "The rack, piece by piece."},
    {"name": "orders", "description": "Parts that are waiting to be cut."},
    {"name": "imports", "description": "Cut lists, plates and leftovers from CSV, TSV or XLSX."},
    {"name": "ledger", "description": "Every movement of stock, and what they add up to."},
    {"name": "webhooks", "description": "Be told when a job ends or a plan changes."},
    {"name": "health", "description": "For supervisors and load balancers."},
]


def create_api(service: Service, waiters: Waiters) -> FastAPI:
    api = FastAPIOffline(
        title="offcut",
        version="1",
        description=_DESCRIPTION,
        openapi_tags=_TAGS,
        redoc_url=None,
        dependencies=[Depends(check_rows)],
        generate_unique_id_function=lambda route: route.name,
        # Swagger UI would otherwise send our address to an online validator.
        swagger_ui_parameters={"validatorUrl": None, "tryItOutEnabled": True},
    )
    api.state.service = service
    api.state.waiters = waiters
    api.state.metrics = Metrics()
    errors.install_handlers(api)
    for resource in (jobs, methods, plans, materials, plates, leftovers, orders, ledger, health):
        api.include_router(resource.router)
    api.include_router(webhooks.router)
    api.webhooks.include_router(webhooks.outgoing)
    api.include_router(imports.router)
    api.include_router(problems.router)
    api.include_router(metrics.router)
    api.include_router(page.router)
    api.add_middleware(HeadAsGet)
    # The last one added runs first. Keep these two last: nothing may answer or read before them.
    api.add_middleware(BodyLimits, settings=service.settings)
    api.add_middleware(Access, service=service)

    generate = api.openapi
    api.openapi = lambda: _with_error_media_type(with_access(retries.describe(generate())))  # type: ignore[method-assign]
    return api


def _with_error_media_type(schema: dict[str, Any]) -> dict[str, Any]:
    """FastAPI files a route's errors under the media type of its success."""
    for path in schema["paths"].values():
        for operation in path.values():
            for status, response in operation["responses"].items():
                if int(status) >= 400:
                    (content,) = response["content"].values()
                    response["content"] = {errors.MEDIA_TYPE: content}
    return schema
