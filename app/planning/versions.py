"""Edits that apply only to the version that the caller has seen, or only to a new record."""

from collections.abc import Collection
from dataclasses import dataclass

from app.domain.inventory.naming import subject
from app.domain.inventory.records import Record
from app.planning.errors import Outdated


@dataclass(frozen=True)
class Condition:
    """Versions are text, and "*" is any."""

    one_of: Collection[str] | None = None
    """The record must exist in one of these versions. None: it need not exist."""
    none_of: Collection[str] = ()
    """The record must not exist in any of these."""


Expected = Condition | None


def check_version(record: Record | None, expected: Expected) -> None:
    """Call it under the inventory's lock, so that the version holds until the edit commits."""
    if expected is None:
        return
    if record is None:
        if expected.one_of is not None:
            raise Outdated("There is no such record yet. Leave out If-Match to create it.")
        return
    present = {"*", str(record.version)}
    if expected.one_of is not None and present.isdisjoint(expected.one_of):
        raise Outdated(
            f'{subject(record)} now has the ETag "{record.version}", which If-Match does '
            "not name. Read it again, and repeat the edit if it still applies."
        )
    if not present.isdisjoint(expected.none_of):
        raise Outdated(
            f'{subject(record)} exists with the ETag "{record.version}", which If-None-Match '
            "rules out. Leave out that header to change it."
        )
