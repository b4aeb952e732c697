"""Orders in batches: what a caller asks for, what the solver is given, and what comes of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import BaseModel, Field, model_validator

from app.domain.cutting.plan import Output
from app.domain.inputs import Count, Input, Quantity
from app.domain.units import Amount

NO_LIMIT = 1 << 61  # and two such amounts still add up in 64 bits


class BatchLimits(Input):
    """What one batch may hold. Give at least one limit."""

    max_parts: Count | None = None
    """The most parts, with the extras that the orders allow."""
    max_area: Annotated[Amount, Field(gt=0)] | None = None
    """The most area of those parts at their cut sizes, in the unit squared."""
    max_days_apart: Quantity | None = None
    """The most days between two `due` dates. An order without a date goes with any."""

    @model_validator(mode="after")
    def _limits_something(self) -> Self:
        if not self.model_dump(exclude_none=True):
            raise ValueError("give `max_parts`, `max_area` or `max_days_apart`")
        return self


class Batching(Output):
    """How far a job with `batches` has come, and what its choice of batches saves."""

    count: int | None = None
    """How many batches there are. Null until the orders are divided."""
    planned: int = 0
    """How many of them have been planned. Their plans are stored when the job ends."""
    estimated_saving: float | None = None
    """The share of the plates' cost saved against filling one batch after another, by `due` and
    then as listed. Both sides are estimated from the parts' area, without the leftovers."""


@dataclass(frozen=True)
class Load:
    """One order. `area` is in any whole unit, and `due` is a day's ordinal."""

    parts: int
    area: int
    due: int | None
    plates: Mapping[str, float]  # by material: its parts' area over that of a plate


@dataclass(frozen=True)
class Limits:
    """On one batch. An order without a date goes with any."""

    parts: int = NO_LIMIT
    area: int = NO_LIMIT
    days: int = NO_LIMIT  # between the earliest and the latest due date

    def hold(self, loads: Sequence[Load]) -> bool:
        dates = [load.due for load in loads if load.due is not None]
        return (
            sum(load.parts for load in loads) <= self.parts
            and sum(load.area for load in loads) <= self.area
            and (not dates or max(dates) - min(dates) <= self.days)
        )


class Dividing(BaseModel):
    """The solver's task."""

    loads: list[Load]
    prices: dict[str, float]  # of a plate, by material
    limits: Limits
    time_limit: float
    seed: int


@dataclass(frozen=True)
class Division:
    batches: list[list[int]]  # places among the loads; by earliest date, those without one last
    estimate: float  # of the price of all plates
    in_turn: float  # the same if batches were filled by date, and then as listed
