"""The banded edges that one cell names, as in "2L1W", "L1 W2" or "all"."""

import re

from app.formats.lists.text.headers import EDGES
from app.formats.lists.text.words import PLASTIC, is_none, once, plain_words, words

_ALL = words("all") | {"4"}
_SIDE = dict.fromkeys("ldд", "length") | dict.fromkeys("wsbш", "width")
_LETTER = f"[{''.join(_SIDE)}]"
_COUNTED = re.compile(rf"([012]?)({_LETTER})")
_NUMBERED = re.compile(rf"({_LETTER})([12])")
_MEASURE = re.compile(r"\d ?(?:mm|мм)\b|\d[.,]\d", re.I)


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


def bands_in(cell: str) -> dict[str, str] | None:
    """The band of each edge, from "ABS 2 mm 2L" or "L1 2 mm; 2W 0.4 mm". None if not written so."""
    bands: dict[str, str] = {}
    for phrase in each_band(cell[:200]):
        if not (found := _band_and_edges(phrase.split())) or bands.keys() & found.keys():
            return None
        bands |= found
    return bands


def mentions_edges(text: str) -> bool:
    return any(map(_named_edges, text.split()))


def _band_and_edges(tokens: list[str]) -> dict[str, str] | None:
    for taken in range(min(len(tokens) - 1, len(EDGES)), 0, -1):
        for code, rest in ((tokens[:taken], tokens[taken:]), (tokens[-taken:], tokens[:-taken])):
            name = " ".join(rest).strip(" :-–")
            is_a_band = _MEASURE.search(name) or PLASTIC.search(name.lower())
            if is_a_band and (edges := _named_edges(" ".join(code))) and not mentions_edges(name):
                return dict.fromkeys(edges, name)
    return None


def _named_edges(code: str) -> list[str] | None:
    """Beside a band's name, a lone figure or letter belongs to that name."""
    has_both = re.search(r"\d", code) and re.search(_LETTER, code.lower())
    return edges_in(code) if has_both or plain_words(code) in _ALL - {"4"} else None


def each_band(cell: str) -> list[str]:
    """The bands of one side, where a cell lists them. "0,4" is one number."""
    return re.split(r", +|; *", cell)
