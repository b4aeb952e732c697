"""Reads a Problem from a JSON file as people and their editors save it."""

import json
from collections import Counter

from pydantic import ValidationError

from app.api.validation import faults_of
from app.domain.checking.admission import admit
from app.domain.cutting.problem import Problem
from app.domain.errors import Fault, Refused


def is_problem(source: str, raw: bytes) -> bool:
    """Whether a file is meant as JSON, and not as a cut list."""
    start = raw[:1000].lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n")
    return source.lower().endswith(".json") or start[:1] in (b"{", b"")


def read_problem(raw: bytes) -> Problem:
    """The admitted Problem in a file's content. Raises Refused."""
    document = _parse(_decode(raw))
    if isinstance(document, dict) and list(document) == ["problem"]:
        document = document["problem"]  # the body of a request to the API
    if not isinstance(document, dict):
        raise _refusal('A Problem is a JSON object, with "parts" and "stock".')
    try:
        problem = Problem.model_validate(document)
    except ValidationError as error:
        # Worded as the API words the same mistakes in a request's body.
        errors = [{**entry, "loc": ("body", *entry["loc"])} for entry in error.errors()]
        raise Refused(faults_of(errors, document)) from error
    admit(problem)
    return problem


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
