"""/docs. Its links are relative, so that it works under any path."""

from fastapi import APIRouter, Response
from fastapi.openapi.docs import get_swagger_ui_html

_FILES = "static-offline-docs"  # where fastapi-offline serves Swagger UI

router = APIRouter(include_in_schema=False)


@router.get("/docs")
async def manual() -> Response:
    return get_swagger_ui_html(
        openapi_url="openapi.json",
        title="offcut API",
        swagger_js_url=f"{_FILES}/swagger-ui-bundle.js",
        swagger_css_url=f"{_FILES}/swagger-ui.css",
        swagger_favicon_url="web/icon.svg",
        # Swagger UI would otherwise send our address to an online validator.
        swagger_ui_parameters={"validatorUrl": None, "tryItOutEnabled": True},
    )
