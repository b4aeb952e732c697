"""Unknown query parameters. Ignored in silence, a filter would let everything through.

One that is nearly the route's is refused. Any other passes, since proxies and browsers add their
own, and a list names it in its reply.
"""

import re
from collections.abc import Iterator
from contextvars import ContextVar
from difflib import SequenceMatcher

from fastapi import Request
from fastapi.dependencies.models import Dependant
from pydantic import BaseModel

from app.domain.errors import Fault
from app.planning.errors import refuse

_ALIKE = 0.7  # takes `status` for `state` (0.73), but not `site` (0.67)
_SHORTEST_STEM = 3  # `ref` is short for `reference`; `t` and `ts` are there to defeat a cache
_ENDS = ("from", "to")
_LONGEST_NAME = 60  # far more than any of ours
_MOST_JUDGED = 100  # comparing is slow, and no honest query has so many unknown names

# Names near these passed before the route had them, such as `order=desc`, and so must still pass.
_ADDED_LATER = {"list_movements": ("order_id",), "list_orders": ("sort",)}

_ignored: ContextVar[tuple[str, ...]] = ContextVar("ignored_parameters", default=())


def ignored_parameters() -> list[str]:
    """Of the request that is being answered."""
    return list(_ignored.get())


async def check_parameters(request: Request) -> None:
    """A dependency of every route."""
    route = request.scope["route"]
    known = list(_parameters(route.dependant)) if request.query_params else []
    unknown = [name for name in request.query_params if name not in known][:_MOST_JUDGED]
    _ignored.set(tuple(name[:_LONGEST_NAME] for name in unknown))
    guarded = [name for name in known if name not in _ADDED_LATER.get(route.name, ())]
    refuse(
        Fault((name,), f"There is no such parameter. Did you mean {meant}?")
        for name in unknown
        if len(name) <= _LONGEST_NAME and (meant := _meant(name, guarded))
    )


def _parameters(dependant: Dependant) -> Iterator[str]:
    for field in dependant.query_params:
        kind = field.field_info.annotation
        is_group = isinstance(kind, type) and issubclass(kind, BaseModel)
        yield from kind.model_fields if kind and is_group else [field.alias]
    for inner in dependant.dependencies:
        yield from _parameters(inner)


def _meant(name: str, known: list[str]) -> str | None:
    near = [other for other in known if _is_near(name, other)]
    if not near:
        return None
    best = max(near, key=lambda other: _likeness(name, other))
    # Spelling alone would answer `due_before` with `due_from`, which means the opposite.
    stem, _, end = best.rpartition("_")
    if end in _ENDS and all(f"{stem}_{other}" in known for other in _ENDS):
        return " or ".join(f"`{stem}_{other}`" for other in _ENDS)
    return f"`{best}`"


def _is_near(name: str, known: str) -> bool:
    if _likeness(name, known) >= _ALIKE or sorted(_letters(name)) == sorted(_letters(known)):
        return True
    # `ref` and `material_code`, but also `updated_after` and `since` for `updated_since`.
    given, words = _letters(name), known.split("_")
    if len(given) < _SHORTEST_STEM:
        return False
    return words[0] in given or any(word.startswith(given) for word in words)


def _likeness(name: str, known: str) -> float:
    return SequenceMatcher(None, _letters(name), _letters(known)).ratio()


def _letters(name: str) -> str:
    return re.sub(r"[^a-z0-9]", "", name.lower())
