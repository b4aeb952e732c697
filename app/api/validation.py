"""Turns pydantic's errors into one fault for each thing that the caller must mend."""

from collections.abc import Mapping, Sequence
from typing import Any

from app.domain.errors import Fault

Path = tuple[str | int, ...]
Error = Mapping[str, Any]

_EXPECTED = {
    "float_type": "a number",
    "int_type": "a whole number",
    "bool_type": "true or false",
    "string_type": "text",
    "list_type": "a list",
    "dict_type": "an object",
    "model_type": "an object",
    "model_attributes_type": "an object",
}
_CAUSES = {
    "missing": "This field is required.",
    "extra_forbidden": "There is no such field. Check its spelling, or leave it out.",
    "int_parsing": "Must be a whole number.",
    "float_parsing": "Must be a number.",
    "finite_number": "Must be a finite number, not NaN or Infinity.",
}


def faults_of(errors: Sequence[Error], body: object) -> list[Fault]:
    # A field of several types fails once for each. Its errors are gathered by where it is.
    groups: dict[tuple[Path, bool], list[tuple[Path, Error]]] = {}
    for error in errors:
        source, *steps = error["loc"]
        if source == "body" and (cause := _unreadable_body(error, body)):
            return [Fault((), cause)]
        path, union = _locate(steps, body, error) if source == "body" else (tuple(steps), None)
        key = (path, False) if union is None else (union, True)
        groups.setdefault(key, []).append((path, error))
    return [fault for (field, _), group in groups.items() for fault in _telling(field, group)]


def field_name(path: Path) -> str:
    steps = (f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)
    return "".join(steps).removeprefix(".")


def _unreadable_body(error: Error, body: object) -> str | None:
    if error["type"] == "json_invalid":
        before = str(body)[: error["loc"][1]]
        line, column = before.count("\n") + 1, len(before) - before.rfind("\n")
        return f"The body is not JSON. {error['ctx']['error']}: line {line}, column {column}."
    if isinstance(body, bytes):
        return "Send the body as JSON, with the header Content-Type: application/json."
    if body is None:
        return "The body is empty. Send a JSON object."
    return None


def _locate(steps: list[str | int], value: Any, error: Error) -> tuple[Path, Path | None]:
    """The path without pydantic's names for a union's members, and the path of that union."""
    path: Path = ()
    union = None
    for position, step in enumerate(steps, 1):
        if _has(value, step):
            value = value[step]
        elif not (error["type"] == "missing" and position == len(steps)):
            union = path if union is None else union
            continue
        path += (step,)
    return path, union


def _has(value: object, step: str | int) -> bool:
    if isinstance(value, list):
        return isinstance(step, int) and step < len(value)
    return isinstance(value, dict) and step in value


def _telling(field: Path, group: list[tuple[Path, Error]]) -> list[Fault]:
    """The errors of the type that the caller meant; if none fits, the types that would."""
    meant = [(p, e) for p, e in group if p != field or e["type"] not in _EXPECTED]
    if meant:
        return list(dict.fromkeys(Fault(path, _cause(error)) for path, error in meant))
    kinds = dict.fromkeys(_EXPECTED[error["type"]] for _, error in group)
    return [Fault(field, f"Must be {' or '.join(kinds)}.")]


def _cause(error: Error) -> str:
    kind = error["type"]
    if kind in _EXPECTED:
        return f"Must be {_EXPECTED[kind]}."
    if kind in _CAUSES:
        return _CAUSES[kind]
    if kind == "too_long":
        return f"Must have at most {error['ctx']['max_length']:,} items."
    text = str(error["msg"]).removeprefix("Value error, ")
    text = text.replace("Input should", "Must").replace("String should", "Must")
    return f"{text[:1].upper()}{text[1:].removesuffix('.')}."
