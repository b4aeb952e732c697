"""What materials, plates, leftovers and orders have in common."""

from datetime import datetime
from typing import Annotated, Any

from pydantic import Field, PlainSerializer, WithJsonSchema

from app.domain.plan import Output
from app.domain.problem import Input, Name
from app.domain.units import plain

# A number that we stored or added up: whole ones are written without ".0".
Figure = Annotated[
    float, PlainSerializer(plain, return_type=int | float), WithJsonSchema({"type": "number"})
]


def unchanged() -> Any:
    """The default of a field that a change may leave out, but may not set to null."""
    return Field(default_factory=lambda: None)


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
