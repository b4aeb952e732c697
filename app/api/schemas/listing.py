"""What every list has besides its items."""

from pydantic import Field

from app.api import queries
from app.domain.cutting.plan import Output


class Listing(Output):
    """One page of a list."""

    next: str | None
    """Pass it as `cursor` for the next page. Null on the last page."""
    ignored_parameters: list[str] = Field(
        default_factory=queries.ignored_parameters, exclude_if=lambda names: not names
    )
    """Query parameters that this route does not have, and that filtered nothing. Absent if there
    are none."""
