"""Which scope a request needs. It goes by method and path, so a new route is closed by default."""

import re
from typing import Any

from app.store.keys import KeyScope

# Health checks, the API's manual and the planner's page. None of them holds any data.
_OPEN = re.compile(r"/(healthz|readyz|openapi\.json|(docs|static-offline-docs|web)(/.*)?)?")
_ADMIN = re.compile(r"/v1/webhook")

_SCHEME = {
    "type": "http",
    "scheme": "bearer",
    "description": "A key from `offcut keys create`. Until one is made, none is needed. "
    "Its scope is `read`, `plan` or `admin`; each includes those before it.",
}
_REFUSALS = {
    "401": "The key is missing, unknown or revoked.",
    "403": "The key's scope is less than `{scope}`; or, without keys, Host or Origin is foreign.",
    "413": "The body is larger than the limit that `detail` names.",
    "429": "Past the limit that `detail` names. Try again after `Retry-After` seconds.",
}


def scope_for(method: str, path: str) -> KeyScope | None:
    """None: no key is needed."""
    if _OPEN.fullmatch(path):
        return None
    if _ADMIN.match(path):
        return "admin"
    return "read" if method in ("GET", "HEAD") or path == "/v1/plausibility" else "plan"


def with_access(schema: dict[str, Any]) -> dict[str, Any]:
    """Put into OpenAPI what the guards do before any route, which gives /docs its Authorize."""
    schema["components"]["securitySchemes"] = {"key": _SCHEME}
    for outgoing in schema["webhooks"].values():
        outgoing["post"]["security"] = []  # it is signed instead
    document = {"schema": {"$ref": "#/components/schemas/ErrorDocument"}}
    for path, operations in schema["paths"].items():
        for method, operation in operations.items():
            if (scope := scope_for(method.upper(), path)) is None:
                operation["security"] = []
                operation["responses"]["403"] = {
                    "description": "There are no keys, and Host or Origin is foreign.",
                    "content": {"application/problem+json": document},
                }
                continue
            operation["security"] = [{"key": [scope]}]
            for status, meaning in _REFUSALS.items():
                if status != "413" or "requestBody" in operation:
                    operation["responses"][status] = {
                        "description": meaning.format(scope=scope),
                        "content": {"application/problem+json": document},
                    }
    return schema
