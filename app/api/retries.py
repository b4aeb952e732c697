"""The headers that make a retry safe: Idempotency-Key, ETag, If-Match and If-None-Match."""

import hashlib
import json
import re
from dataclasses import replace
from typing import Annotated, Any, TypeVar

from fastapi import Depends, Header, Request, Response

from app.domain.errors import Fault
from app.domain.inventory.records import Record
from app.planning.errors import Invalid
from app.planning.service import Retry, Service
from app.planning.versions import Condition, Expected

R = TypeVar("R", bound=Record)

_KEY = "Idempotency-Key"
_REPLAYED = "Idempotent-Replayed"
_LONGEST_KEY = 255
# These create nothing, and may be repeated as they are.
_NEED_NO_KEY = (
    "/plausibility",
    "/cancel",
    "/accept",
    "/complete",
    "/release",
    "/preview",
    "/retry",
)
_TAG = r'(?:W/)?"([^"]*)"'
_TEXT = {"type": "string"}


def keyed(service: Service, request: Request, response: Response) -> Service:
    """The service as this request uses it: with its idempotency key, if it has one."""
    key = request.headers.get(_KEY)
    if key is None or not _takes_key(request.method, request.scope["path"]):
        return service
    if not 1 <= len(key) <= _LONGEST_KEY:
        cause = f"Must have 1 to {_LONGEST_KEY} characters. A UUID will do."
        raise Invalid([Fault((_KEY,), cause)])
    # Each API key has idempotency keys of its own.
    api_key = request.headers.get("Authorization", "").split()[1:]
    digest = hashlib.sha256(json.dumps([api_key, key]).encode()).hexdigest()
    route = json.dumps([request.scope["path"], sorted(request.query_params.multi_items())])
    retry = Retry(digest, route, on_replay=lambda: response.headers.update({_REPLAYED: "true"}))
    return replace(service, retry=retry)


def tagged(response: Response, record: R) -> R:
    response.headers["ETag"] = f'"{record.version}"'
    return record


async def _ruled_out(
    request: Request,
    if_none_match: Annotated[
        str | None,
        Header(
            alias="If-None-Match",
            description="`*` creates and never replaces: if the record exists, the answer is 412.",
        ),
    ] = None,
) -> list[str]:
    return [] if if_none_match is None else _versions(request, "If-None-Match")


IfNoneMatch = Annotated[list[str], Depends(_ruled_out)]


async def _expected(
    request: Request,
    ruled_out: IfNoneMatch,
    if_match: Annotated[
        str | None,
        Header(
            alias="If-Match",
            description="The `ETag` that you read: the record's `version` in double quotes. "
            "If it has changed since, the answer is 412.",
        ),
    ] = None,
) -> Expected:
    wanted = None if if_match is None else _versions(request, "If-Match")
    return Condition(one_of=wanted, none_of=ruled_out)


Preconditions = Annotated[Expected, Depends(_expected)]


def _versions(request: Request, name: str) -> list[str]:
    """A weak tag counts, against RFC 9110: a proxy that compresses a reply weakens its tag, and
    the version in it still names the record's exact state."""
    header = ",".join(request.headers.getlist(name))
    if header == "*":
        return ["*"]
    if not re.fullmatch(rf"{_TAG}(?:[ \t]*,[ \t]*{_TAG})*", header):
        raise Invalid([Fault((name,), 'Must be an ETag with its quotes, such as "3", or *.')])
    return [tag for tag in re.findall(_TAG, header) if tag != "*"]


def describe(schema: dict[str, Any]) -> dict[str, Any]:
    """Add the headers to OpenAPI by the same rules that apply them."""
    models = schema["components"]["schemas"]
    for path, operations in schema["paths"].items():
        for method, operation in operations.items():
            successes = [r for status, r in operation["responses"].items() if status[0] == "2"]
            if _takes_key(method.upper(), path):
                _describe_key(operation, successes)
            for response in successes:
                body = response.get("content", {}).get("application/json", {}).get("schema", {})
                model = models.get(body.get("$ref", "").rpartition("/")[2], {})
                if model.get("properties", {}).keys() >= Record.model_fields.keys():
                    _add_header(response, "ETag", "Its `version` in quotes, for `If-Match`.")
    return schema


def _takes_key(method: str, path: str) -> bool:
    return method == "POST" and not path.endswith(_NEED_NO_KEY)


def _describe_key(operation: dict[str, Any], successes: list[dict[str, Any]]) -> None:
    parameter = {
        "name": _KEY,
        "in": "header",
        "required": False,
        "description": "Your own name for this request, such as a UUID. A repeat gets the first "
        "answer and creates nothing. Another request with the same key is refused with 422.",
        "schema": _TEXT | {"minLength": 1, "maxLength": _LONGEST_KEY},
    }
    if parameter not in operation.setdefault("parameters", []):
        operation["parameters"].append(parameter)
    for response in successes:
        _add_header(response, _REPLAYED, "`true` if an earlier request with this key did the work.")


def _add_header(response: dict[str, Any], name: str, description: str) -> None:
    response.setdefault("headers", {})[name] = {"description": description, "schema": _TEXT}
