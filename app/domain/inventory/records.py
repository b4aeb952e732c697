"""What materials, plates, leftovers and orders have in common."""

import re
from collections.abc import Callable
from datetime import date, datetime
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BeforeValidator, Field, PlainSerializer, WithJsonSchema

from app.domain.cutting.plan import Output
from app.domain.inputs import Input, Name, storable
from app.domain.units import plain

MOST_FIELDS = 20  # of one order or line; each is a column of the tables

Reply = TypeVar("Reply", bound=Output)

# A number that we stored or added up: whole ones are written without ".0".
Figure = Annotated[
    float, PlainSerializer(plain, return_type=int | float), WithJsonSchema({"type": "number"})
]


def _written_as_date(day: object) -> object:
    """Left to itself, pydantic reads a number as seconds since 1970."""
    if isinstance(day, date) or (isinstance(day, str) and re.match(r"\d{4}-", day)):
        return day
    raise ValueError("write a date as year-month-day, such as 2027-03-31")


Day = Annotated[date, BeforeValidator(_written_as_date)]
FieldName = Annotated[str, Field(min_length=1, max_length=64), AfterValidator(storable)]
FieldText = Annotated[str, Field(max_length=200), AfterValidator(storable)]
OwnFields = Annotated[dict[FieldName, FieldText], Field(max_length=MOST_FIELDS)]


def unchanged() -> Any:
    """The default of a field that a change may leave out."""
    return Field(default_factory=lambda: None)


def sent_back_as(*inputs: type[Input]) -> Callable[[type[Reply]], type[Reply]]:
    """Marks a reply that these inputs take as it is: they ignore the fields that only it has."""

    def mark(reply: type[Reply]) -> type[Reply]:
        shown = {*reply.model_fields, *reply.model_computed_fields}
        for model in inputs:
            model.read_only = frozenset(shown - model.model_fields.keys())
        return reply

    return mark


class Referenced(Input):
    """Something that the caller's own system knows too."""

    reference: Name | None = None
    """Your own key for it. Lists filter by it; it need not be unique."""


class Record(Output):
    """Something that the inventory keeps."""

    id: str
    """Its id, which never changes."""
    reference: str | None
    """Your own key for it."""
    version: int
    """Goes up with every change."""
    created_at: datetime
    """When it was stored."""
    updated_at: datetime
    """When it last changed."""
