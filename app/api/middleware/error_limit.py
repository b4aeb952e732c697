"""Refuses a body with a flood of faults before pydantic collects them all, which takes gigabytes.

The body is validated in small pieces, each in its place within the whole, until too many faults
have shown. The pieces are only for counting: a body that passes is then validated as one.
"""

from collections.abc import Callable
from typing import Any

from pydantic import TypeAdapter, ValidationError

from app.domain.errors import Fault
from app.planning.errors import MOST_FAULTS, Invalid, too_many_faults

_PIECE = 2000  # values; large enough to make the calls cheap, too small for a flood
_FAULTS_OF_CUTTING = 10  # a piece lacks the required fields of the objects around it
_LONGEST_KEY = 1000  # characters; pydantic copies a key into every fault beneath it

Check = Callable[[object], None]


def refuse_flood(model: Any, body: object) -> None:
    adapter, faults = TypeAdapter(model), 0

    def count(piece: object) -> None:
        nonlocal faults
        try:
            adapter.validate_python(piece)
        except ValidationError as error:
            faults += max(0, error.error_count() - _FAULTS_OF_CUTTING)
        if faults > MOST_FAULTS:
            raise too_many_faults()

    if isinstance(body, dict | list):
        _in_pieces(body, count)


def _in_pieces(whole: dict[str, Any] | list[Any], check: Check) -> tuple[object, int]:
    """Hands each full piece to `check`. Returns what is left over, and its number of values."""
    named = isinstance(whole, dict)
    if named and max(map(len, whole), default=0) > _LONGEST_KEY:
        raise Invalid([Fault((), f"A field's name has more than {_LONGEST_KEY:,} characters.")])
    rest: dict[Any, object] = {}
    size = 1
    key: object

    def check_in_place(piece: object) -> None:
        check({key: piece} if named else [piece])

    for key, value in whole.items() if isinstance(whole, dict) else enumerate(whole):
        values = 1
        if value and isinstance(value, (dict, list)):
            value, values = _in_pieces(value, check_in_place)
        rest[key] = value
        size += values
        if size >= _PIECE:
            check(rest if named else list(rest.values()))
            rest, size = {}, 1
    return rest if named else list(rest.values()), size
