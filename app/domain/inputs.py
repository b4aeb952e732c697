"""What all inputs share: their base class, and the types of names and counts."""

from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, ClassVar, Union, get_args, get_origin

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

LARGEST_QUANTITY = 1_000_000_000


def storable(text: str) -> str:
    if "\x00" in text:
        raise ValueError("text cannot hold a NUL character")
    return text


def _whole(number: object) -> object:
    """Systems that hold quantities as decimals send 8.0 for 8."""
    return int(number) if isinstance(number, float) and number.is_integer() else number


Name = Annotated[str, Field(min_length=1, max_length=200), AfterValidator(storable)]
Flag = Annotated[bool, Field(strict=True)]
Quantity = Annotated[int, Field(strict=True, ge=0, le=LARGEST_QUANTITY), BeforeValidator(_whole)]
Count = Annotated[int, Field(strict=True, ge=1, le=LARGEST_QUANTITY), BeforeValidator(_whole)]


class Input(BaseModel):
    """Something a caller sends. A misspelt field is an error, never a silent default."""

    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True)

    read_only: ClassVar[frozenset[str]] = frozenset()
    """Fields that only our replies have. They are ignored, so that a reply can be sent back."""

    @model_validator(mode="before")
    @classmethod
    def _without_idle_fields(cls, given: Any) -> Any:
        """Many serialisers write null for what was never set. It counts as left out, except in a
        field where null has a meaning of its own."""
        if not isinstance(given, dict):
            return given
        idle = given.keys() & cls.read_only
        if None in given.values():
            idle.update(name for name in _never_null(cls) if given.get(name, ...) is None)
        return {name: given[name] for name in given if name not in idle} if idle else given


@cache
def _never_null(model: type[BaseModel]) -> list[str]:
    """The optional fields whose type has no null."""
    return [
        name
        for name, field in model.model_fields.items()
        if not field.is_required() and not _takes_null(field.annotation)
    ]


def _takes_null(kind: Any) -> bool:
    if get_origin(kind) in (Union, UnionType, Annotated):
        return any(map(_takes_null, get_args(kind)))
    return kind is NoneType
