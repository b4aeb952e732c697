"""Two or three sizes in one cell."""

import re

from app.domain.units import MILLIMETRES
from app.formats.lists.reading import SIDES, Numeral
from app.formats.lists.text import numbers
from app.formats.lists.text.words import TIMES

_TWICE = re.compile(r"([^(]+?) ?\(([^(]+)\)")


def split_sizes(cell: str, order: tuple[str, ...], longer_first: bool) -> dict[str, str]:
    """Each by its field; none if the cell is not written so. `order` is the header's, if any.

    Without one, the smallest of three is the thickness. Where that comes first, as in timber
    sizes, lists differ on what follows, so the longer side is the length.
    """
    if twice := _TWICE.fullmatch(cell[:100]):  # each is held against itself in the other unit
        first, again = (split_sizes(each, order, longer_first) for each in twice.groups())
        if first and first.keys() == again.keys():
            return {field: f"{size} ({again[field]})" for field, size in first.items()}
    sizes = TIMES.split(cell[:100])
    if len(sizes) not in (2, 3) or not all(sizes):
        return {}
    units = [numbers.split(size)[2] for size in sizes]
    if units[-1] and not any(units[:-1]):  # in "72 x 56 cm" the unit serves both
        sizes = [f"{size} {units[-1]}" for size in sizes[:-1]] + sizes[-1:]
    if isinstance(cell, Numeral):
        sizes = [Numeral(size) for size in sizes]
    if len(order) == len(sizes):
        return dict(zip(order, sizes, strict=True))
    found = {}
    if len(sizes) == 3:
        thinnest = min((2, 0, 1), key=lambda index: _in_mm(sizes[index]))
        found["thickness"] = sizes.pop(thinnest)
        longer_first |= thinnest == 0
    if sides := [field for field in order if field in SIDES]:
        return found | dict(zip(sides, sizes, strict=True))
    if longer_first:
        sizes.sort(key=_in_mm, reverse=True)
    return found | dict(zip(SIDES, sizes, strict=True))


def _in_mm(size: str) -> float:
    value, unit = numbers.rough_size(size)
    return (value or 0) * float(MILLIMETRES[unit or "mm"])
