"""Measures text, and fits a label into a rectangle."""

import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from app.formats.abridging import Names, abridged

LARGEST_TYPE = 11.0
SMALLEST_TYPE = 4.5
LEADING = 1.2
SHORTEST_NAME = 4  # fewer letters than this beside the ellipsis tell nobody anything

# Widths in em of Helvetica, Arial and Liberation Sans, rounded up to a few classes.
_EM = {
    letter: width
    for width, letters in (
        (0.23, "ijl'"),
        (0.28, " !,./:;I[\\]ft|"),
        (0.39, '"()*-`r{}·²'),
        (0.50, "Jcksvxyz^"),
        (0.56, "0123456789#$?L_abdeghnopqu"),
        (0.62, "+<=>~×FTZß"),
        (0.73, "&ABCDEHKNPRSUVXYw"),
        (0.84, "GMOQm"),
        (1.02, "%@W…"),
    )
    for letter in letters
}
_BOLD = 1.1
_REORDERING = {"LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI"}


@dataclass(frozen=True)
class Label:
    """Lines to centre in a rectangle, read from the right if `turned`."""

    lines: tuple[str, ...]
    type_size: float
    turned: bool
    complete: bool  # nothing was shortened or left out


@lru_cache(maxsize=4096)
def one_line(text: str) -> str:
    """Users' text without line breaks, and without what cannot be printed or XML forbids."""
    printable = (
        " " if unicodedata.category(letter) in ("Cc", "Cs") or letter in "\ufffe\uffff" else letter
        for letter in unicodedata.normalize("NFC", text)
        if unicodedata.bidirectional(letter) not in _REORDERING
    )
    return " ".join("".join(printable).split())


@lru_cache(maxsize=4096)
def _letter_width(letter: str) -> float:
    base = unicodedata.normalize("NFD", letter)[0]
    if base in _EM:
        return max(_EM[base], 0.28) if base != letter else _EM[base]
    if unicodedata.combining(letter):
        return 0
    if unicodedata.category(letter) == "So":
        return 1.4
    # The reader's machine picks the font for other scripts, so allow for a wide one.
    return 0.85 if unicodedata.category(letter) == "Ll" else 1.05


def text_width(text: str, type_size: float = 1, bold: bool = False) -> float:
    return sum(map(_letter_width, text)) * type_size * (_BOLD if bold else 1)


def shorten(
    text: str, room: float, type_size: float, bold: bool = False, names: Names | None = None
) -> str:
    """The text, or what best tells it from the other names."""
    return abridged(text, lambda short: text_width(short, type_size, bold) <= room, names)


@lru_cache(maxsize=16384)
def fit_label(name: str, sizes: str, across: float, down: float, note: str = "") -> Label | None:
    """The fullest label that fits: turned, shrunk, then shortened, then the sizes alone."""
    across, down = _inside(across), _inside(down)
    whole: list[tuple[str, ...]] = [(name, sizes, note)] if note else []
    if note:
        sizes = f"{sizes} · {note}"
    whole += [(name, sizes), (f"{name} · {sizes}",)]
    if " " in name:
        whole.append((*_halves(name), sizes))
    if label := _largest(whole, across, down, complete=True):
        return label
    shorter = (shorten(name, max(across, down), size) for size in (8, SMALLEST_TYPE + 1))
    fallbacks = [(short, sizes) for short in shorter if len(short) > SHORTEST_NAME]
    for lines in [*fallbacks, (sizes,), (note or name,)]:
        if label := _largest([lines], across, down, complete=False):
            return label
    return None


def _inside(extent: float) -> float:
    """Leaves a margin, which also absorbs a font a little wider than the one measured."""
    return extent * 0.9 - 1.5


def _halves(name: str) -> tuple[str, str]:
    spaces = (at for at, letter in enumerate(name) if letter == " ")
    middle = min(spaces, key=lambda at: abs(2 * at - len(name)))
    return name[:middle], name[middle + 1 :]


def _largest(
    choices: list[tuple[str, ...]], across: float, down: float, complete: bool
) -> Label | None:
    best, best_score = None, 0.0
    for rank, lines in enumerate(choices):
        longest = max(0.1, *map(text_width, lines))  # a name may hold nothing printable
        for turned, along, high in ((False, across, down), (True, down, across)):
            type_size = min(LARGEST_TYPE, along / longest, high / (LEADING * len(lines)))
            # Level text and the earlier choices read better, even when a little smaller.
            score = type_size * (0.75 if turned else 1) * 0.9**rank
            if type_size >= SMALLEST_TYPE and score > best_score:
                best, best_score = Label(lines, type_size, turned, complete), score
    return best
