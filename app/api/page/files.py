"""Serves the planner's page. Its files hold no data, so they need no key."""

from pathlib import Path

from fastapi import APIRouter, HTTPException, Response
from fastapi.responses import JSONResponse

from app import examples, web
from app.api.page.terms import terms

_FOLDER = Path(web.__file__).parent
# Named here because Windows takes media types from its registry, where `.js` is often plain text.
_MEDIA_TYPES = {
    ".css": "text/css",
    ".html": "text/html",
    ".js": "text/javascript",
    ".json": "application/json",
    ".svg": "image/svg+xml",
}
# A request only picks from this table, so no path leads outside the folder.
_FILES = {
    path.relative_to(_FOLDER).as_posix(): path
    for path in _FOLDER.rglob("*")
    if path.suffix in _MEDIA_TYPES
}
_FILES["example.json"] = Path(examples.__file__).with_name("kitchen.json")
_POLICY = (
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    # With no policy allowed, the browser refuses every way to turn a string into markup.
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
)
_HEADERS = {
    "Content-Security-Policy": "; ".join(_POLICY),
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",  # after an upgrade, old and new modules must not mix
}

router = APIRouter(include_in_schema=False)


@router.get("/")
def planner() -> Response:
    return planner_file("index.html")


@router.get("/web/{name:path}")
def planner_file(name: str) -> Response:
    if name == "terms.json":
        return JSONResponse(terms(), headers=_HEADERS)
    if (path := _FILES.get(name)) is None:
        raise HTTPException(404)
    return Response(path.read_bytes(), media_type=_MEDIA_TYPES[path.suffix], headers=_HEADERS)
