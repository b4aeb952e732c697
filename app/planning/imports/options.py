"""What a caller may say about an import, besides how to read its list."""

from typing import Literal

from app.domain.inputs import Name
from app.domain.units import Unit
from app.formats.lists.reading import Options

Existing = Literal["duplicate", "add", "update"]


class ImportOptions(Options):
    """How to read a list, and what to remember of that."""

    remember: bool | None = None
    """Whether to remember these options for the list's row of headers, if it has no fault. Left
    out, a preview does not, and an import does if they settle a question."""
    use_remembered: bool = True
    """Whether the answers that are remembered for the list's headers fill in these options."""
    usual_unit: Unit | None = None
    """Of a list whose unit nothing else tells, if its sizes make sense in it."""


class OrderOptions(ImportOptions):
    """How to read a cut list, and what to call its order."""

    reference: Name | None = None
    """Your own key for the order."""
    name: Name | None = None
    """The order's name, for people."""


class StockOptions(ImportOptions):
    """How to read a list of plates or leftovers, and what to do with those in stock."""

    existing: Existing = "duplicate"
    """For a row that the inventory has already. `update`: the list is a count, and corrects that
    record. `add`: it is a delivery. `duplicate`: it gets a record of its own."""
