"""The banded edges that one cell names, as in "2L1W", "L1 W2" or "all"."""

import re

from app.formats.lists.headers import EDGES
from app.formats.lists.words import is_none, once, plain_words, words

_ALL = words("all") | {"4"}
_SIDE = dict.fromkeys("ldд", "length") | dict.fromkeys("wsbш", "width")
_LETTER = f"[{''.join(_SIDE)}]"
_COUNTED = re.compile(rf"([012]?)({_LETTER})")
_NUMBERED = re.compile(rf"({_LETTER})([12])")


def edges_in(cell: str) -> list[str] | None:
    """None if the cell is no such code."""
    if is_none(cell):
        return []
    plain = plain_words(once(cell)[:40])
    if plain in _ALL:
        return list(EDGES)
    code = plain.replace(" ", "")
    if code and not _NUMBERED.sub("", code):
        return sorted({f"{_SIDE[letter]}_{number}" for letter, number in _NUMBERED.findall(code)})
    if not code or _COUNTED.sub("", code):
        return None
    counts = {"length": 0, "width": 0}
    for count, letter in _COUNTED.findall(code):
        counts[_SIDE[letter]] += int(count or 1)
    if max(counts.values()) > 2:
        return None
    return [f"{side}_{n + 1}" for side, count in counts.items() for n in range(count)]


def each_band(cell: str) -> list[str]:
    """The bands of one side, where a cell lists them. "0,4" is one number."""
    return re.split(r", +|; *", cell)
