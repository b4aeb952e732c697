"""Which fields of a Problem every search honours, and which further ones a Problem sets.

A field that is not listed as basic is honoured only by the searches and methods that declare it,
so a new field can be refused, but never ignored.
"""

from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import Any

from pydantic import BaseModel

from app.domain.cutting.problem import Part, Problem, Stock

FieldPath = tuple[str | int, ...]

_BASIC = {
    "": "variant unit parts stock saw leftovers materials goal method backend time_limit seed",
    "parts[].": "id name length width quantity can_rotate value material banding oversize premill",
    "stock[].": "id name length width quantity cost value trim material can_buy",
    "saw.": "kerf trim stages trimming first_cut book cut_cost",
    "leftovers.": "min_length min_width max_per_sheet first_stage_only handling_area",
    "materials.": "saw leftovers",
    "goal.": "minimise shortest_cuts max_cut_length max_cost overproduction",
}
BASIC_FIELDS = frozenset(
    prefix + name for prefix, names in _BASIC.items() for name in names.split()
)


def further_rules(problem: Problem, materials: Collection[str | None]) -> dict[str, FieldPath]:
    """The further fields that are not at their defaults for these materials, and where."""
    found: dict[str, FieldPath] = {}
    for prefix, path, settings in _settings(problem, materials):
        for name, default in _further_fields(prefix, type(settings)):
            if getattr(settings, name) != default:
                found.setdefault(prefix + name, (*path, name))
    return found


@cache
def _further_fields(prefix: str, model: type[BaseModel]) -> list[tuple[str, Any]]:
    """Names and defaults."""
    return [
        (name, field.get_default(call_default_factory=True))
        for name, field in model.model_fields.items()
        if prefix + name not in BASIC_FIELDS
    ]


def _settings(
    problem: Problem, materials: Collection[str | None]
) -> Iterator[tuple[str, FieldPath, BaseModel]]:
    yield "", (), problem
    if problem.goal:
        yield "goal.", ("goal",), problem.goal
    for code in materials:
        own = (problem.materials or {}).get(code or "")
        home: FieldPath = ("materials", code or "")
        if own:
            yield "materials.", home, own
        yield "saw.", (*home, "saw") if own and own.saw else ("saw",), problem.saw_for(code)
        if rules := problem.leftovers_for(code):
            path = (*home, "leftovers") if own and own.leftovers else ("leftovers",)
            yield "leftovers.", path, rules
    lists: dict[str, Sequence[Part | Stock]] = {"parts": problem.parts, "stock": problem.stock}
    for field, rows in lists.items():
        if rows and _further_fields(f"{field}[].", type(rows[0])):
            for index, row in enumerate(rows):
                if row.material in materials:
                    yield f"{field}[].", (field, index), row
