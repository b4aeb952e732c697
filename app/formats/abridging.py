"""Shortens a name so that it still tells one thing from another."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import groupby
from typing import Any

OPENING = 6  # letters at the start, which is where the eye looks a name up
_CAPTION = re.compile(r".{1,12}?: ")  # such as the edges before a band's name
# A number is never cut, since "…8 mm" would be read as another board than "18 mm".
_NUMBER = (
    r"(?:[#(]|\b[^\W\d_]{1,3})?"  # as in #3 and ST10
    r"\d(?:[\d.,/]{0,10}\d)?(?: \d{1,2}/\d{1,2})?(?: ?(?:mm|cm|in)\b)?\)?"
)
_WORD = re.compile(rf"(?:(?P<number>{_NUMBER})|[^\W\d_]{{1,12}}|\S) ?")


class Names:
    """The names of one document, to find where each differs from those that begin like it."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        self._names = set(names)

    @cached_property
    def _trie(self) -> dict[str, Any]:
        root: dict[str, Any] = {}
        for name in self._names:
            node = root
            for word in _WORD.finditer(name):
                node = node.setdefault(word[0].rstrip(), {})
            node[""] = {}
        return root

    def differences(self, text: str) -> Iterator[int]:
        """Where those words start, in a text that ends in one of the names. The last one first."""
        starts = (0, *(space.end() for space in re.finditer(" ", text)))
        start = next((at for at in starts if text[at:] in self._names), len(text))
        found, node = [], self._trie
        for word in _WORD.finditer(text, start):
            if len(node) > 1:
                found.append(word.start())
            node = node[word[0].rstrip()]
        return reversed(found)


def abridged(text: str, fits: Callable[[str], bool], names: Names | None = None) -> str:
    """The text, or as much as fits with an ellipsis for each gap. Empty if nothing does."""
    if fits(text):
        return text
    pieces = list(dict.fromkeys(_by_weight(text, names or Names())))

    def shown(count: int) -> str:
        kept = {at for piece in pieces[:count] for at in piece}
        kept |= {at + 1 for at in kept if at + 2 in kept}  # an ellipsis is no shorter than a letter
        runs = groupby(range(len(text)), kept.__contains__)
        return "".join("".join(text[at] for at in run).rstrip() if on else "…" for on, run in runs)

    count = bisect_left(range(1, len(pieces)), True, key=lambda count: not fits(shown(count)))
    return shown(count) if count else ""


def _by_weight(text: str, names: Names) -> Iterator[range]:
    """Letters and numbers: a part's number, the words that differ, the opening, the last word,
    the numbers from the end, and then the rest from the start."""
    words = {word.start(): word for word in _WORD.finditer(text)}
    pieces = {start: _pieces(word) for start, word in words.items()}
    in_turn = [piece for each in pieces.values() for piece in each]
    numbers = [start for start, word in words.items() if word["number"]]
    for start in (*[at for at in numbers if text[at] == "#"][:1], *names.differences(text)):
        yield from pieces.get(start, ())
    opening = caption.end() if (caption := _CAPTION.match(text)) else OPENING
    yield from (piece for piece in in_turn if piece.start < opening)
    ending = [start for start in words if text[start].isalnum()][-1:]
    yield from (piece for piece in reversed(in_turn) if ending and piece.start >= ending[0])
    yield from (pieces[start][0] for start in reversed(numbers))
    yield from in_turn


def _pieces(word: re.Match[str]) -> list[range]:
    """The last one has the space that follows."""
    if word["number"]:
        return [range(*word.span())]
    last = word.start() + len(word[0].rstrip()) - 1
    return [*(range(at, at + 1) for at in range(word.start(), last)), range(last, word.end())]
