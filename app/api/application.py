"""Puts the routes together."""

from functools import cache

from fastapi import Depends, FastAPI
from fastapi_offline import FastAPIOffline

from app.api import errors
from app.api.metrics import Metrics
from app.api.middleware.access import Access
from app.api.middleware.bodies import BodyLimits, check_rows
from app.api.middleware.cors import CrossOrigin
from app.api.middleware.head import HeadAsGet
from app.api.middleware.prefix import UnderPrefix
from app.api.openapi import finished
from app.api.page import files, manual
from app.api.queries import check_parameters
from app.api.routes import (
    batches,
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
    plausibility,
    problems,
    webhooks,
)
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

Whatever a `GET` returns can be sent back: its read-only fields are ignored. An optional field whose
type has no null takes null as if it were left out.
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
        license_info={"name": "Apache 2.0", "identifier": "Apache-2.0"},
        servers=[{"url": service.settings.path_prefix or "/"}],
        docs_url=None,
        redoc_url=None,
        dependencies=[Depends(check_parameters), Depends(check_rows)],
        generate_unique_id_function=lambda route: route.name,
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
    api.include_router(plausibility.router)
    api.include_router(batches.router)
    api.include_router(problems.router)
    api.include_router(metrics.router)
    api.include_router(files.router)
    api.include_router(manual.router)
    api.add_middleware(HeadAsGet)
    # The last one added runs first. Only CORS may answer before these two, and nothing may read.
    api.add_middleware(BodyLimits, settings=service.settings)
    api.add_middleware(Access, service=service)
    if origins := service.settings.allowed_origins:
        api.add_middleware(CrossOrigin, origins=origins.split(","))
    api.add_middleware(UnderPrefix, prefix=service.settings.path_prefix)

    generate = api.openapi
    api.openapi = cache(lambda: finished(generate()))  # type: ignore[method-assign]
    return api
