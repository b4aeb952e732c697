"""Reads a Problem from a JSON file as people and their editors save it."""

import json
import sys
from collections import Counter
from pathlib import Path

from pydantic import ValidationError

from app.domain.admission import admit
from app.domain.errors import Fault, Refused
from app.domain.problem import Problem

# Pydantic puts the branch of a union that it tried into the path of an error.
_NUMBER_BRANCH = ("function-", "constrained-", "float")
_CAUSES = {
    "extra_forbidden": "There is no such field. Check its spelling.",
    "missing": "This field is required.",
    "model_type": "This should be a JSON object.",
}


def read_problem(source: str) -> Problem:
    """The admitted Problem in the file `source`, or on standard input for `-`. Raises Refused."""
    try:
        raw = sys.stdin.buffer.read() if source == "-" else Path(source).read_bytes()
    except OSError as error:
        raise _refusal(f"The file cannot be read: {error.strerror}.") from error
    document = _parse(_decode(raw))
    if isinstance(document, dict) and list(document) == ["problem"]:
        document = document["problem"]  # the body of a request to the API
    try:
        problem = Problem.model_validate(document)
    except ValidationError as error:
        raise Refused(_faults(error)) from error
    admit(problem)
    return problem


def field_name(fault: Fault) -> str:
    """The path as it would be written in code: parts[3].length."""
    steps = (f"[{step}]" if isinstance(step, int) else f".{step}" for step in fault.field)
    return "".join(steps).removeprefix(".")


def _refusal(cause: str) -> Refused:
    return Refused([Fault((), cause)])


def _decode(raw: bytes) -> str:
    encoding = json.detect_encoding(raw)
    try:
        return raw.decode(encoding)
    except UnicodeDecodeError as error:
        # A legacy code page does not say which one it is, and a guess would garble names.
        line = raw[: error.start].decode(encoding, "replace").count("\n") + 1
        name = encoding.removesuffix("-sig").upper()
        raise _refusal(f"Line {line} is not {name} text. Save the file as UTF-8.") from error


def _parse(text: str) -> object:
    if not text.strip():
        raise _refusal("The file is empty. It should hold a Problem as JSON.")
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        where = f"line {error.lineno}, column {error.colno}"
        raise _refusal(f"This is not valid JSON at {where}: {error.msg}.") from error
    except Refused:
        raise
    except (RecursionError, ValueError) as error:
        raise _refusal("The JSON nests too deeply, or holds a number that is too long.") from error


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """JSON readers keep the last of two equal keys, which would silently drop a list of parts."""
    fields = dict(pairs)
    if len(fields) < len(pairs):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        raise _refusal(f'The field "{key}" is given twice in one object. Keep one.')
    return fields


def _faults(error: ValidationError) -> list[Fault]:
    faults = []
    for entry in error.errors():
        field, kind = entry["loc"], entry["type"]
        if "trim" in field[:-1]:
            # A trim is a number or an object: report only on the one that was meant.
            at = field.index("trim") + 1
            if str(field[at]).startswith(_NUMBER_BRANCH):
                if isinstance(entry["input"], dict):
                    continue
            elif kind == "model_type":
                continue
            field = field[:at] + field[at + 1 :]
        cause = _CAUSES.get(kind) or entry["msg"].removeprefix("Value error, ") + "."
        faults.append(Fault(field, cause))
    return faults
