"""Edits that apply only to the version that the caller has seen."""

from collections.abc import Collection

from app.domain.records import Record
from app.planning.errors import Outdated

# The versions that the caller accepts, as text; "*" is any. None: the edit has no condition.
Expected = Collection[str] | None


def check_version(record: Record | None, expected: Expected) -> None:
    """Call it under the inventory's lock, so that the version holds until the edit commits."""
    if expected is None:
        return
    if record is None:
        raise Outdated("There is no such record yet. Leave out If-Match to create it.")
    if "*" not in expected and str(record.version) not in expected:
        raise Outdated(
            f'{record.id} now has the ETag "{record.version}", which If-Match does not name. '
            "Read it again, and repeat the edit if it still applies."
        )
