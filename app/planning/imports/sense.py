"""Whether a list makes sense as it is read, for what is assumed about it without being asked."""

from collections.abc import Sequence

from app.domain.checking.plausibility import LONGEST_IN_INCHES, Item, doubts
from app.domain.units import MILLIMETRES
from app.formats.lists.reading import LeftoverSheet, Listed, PartList, PlateSheet, Reading

AnyList = PartList | PlateSheet | LeftoverSheet


def items_of(listed: AnyList) -> Sequence[Listed]:
    return listed.parts if isinstance(listed, PartList) else listed.items


def asks(listed: Reading, *options: str) -> bool:
    return any(fault.option in options for fault in listed.faults)


def doubted(listed: AnyList) -> set[str]:
    """The other readings that would make more sense of it."""
    items = [
        Item(i.length, i.width, getattr(i, "quantity", 1), getattr(i, "name", None), i.material)
        for i in items_of(listed)
    ]
    if isinstance(listed, PartList):
        found = doubts("parts", listed.unit, items)
    else:
        found = doubts(
            "plates" if isinstance(listed, PlateSheet) else "leftovers", listed.unit, items
        )
    return {doubt.reading for doubt in found}


def suits_unit(assumed: AnyList, plain: AnyList) -> bool:
    """Whether to take a list in a unit that it does not name. `plain` is read without that."""
    if asks(assumed, "unit") or doubted(assumed) - {"swapped"}:
        return False
    if asks(plain, "unit") or "unit" in doubted(plain):
        return True
    # Both make sense. But 600 × 300 is far more often in mm than a part of 6 m.
    longest = max((max(item.length, item.width) for item in items_of(assumed)), default=0)
    return longest * MILLIMETRES[assumed.unit] <= LONGEST_IN_INCHES * MILLIMETRES["in"]
