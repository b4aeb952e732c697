"""The fonts of the PDFs: Roboto, and a shop's own for the letters that Roboto lacks."""

import threading
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import groupby, repeat
from pathlib import Path

import font_roboto
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

MOST_NAMED = 8  # letters in a warning
# Indic scripts, Tibetan, Burmese and Khmer: set letter by letter, they would spell other words.
_SHAPED = (range(0x0900, 0x0E00), range(0x0F00, 0x10A0), range(0x1780, 0x1800))
_LOADING = threading.Lock()


def _registered(name: str, path: str) -> TTFont:
    font = TTFont(name, path)
    pdfmetrics.registerFont(font)
    return pdfmetrics.getFont(name)  # an earlier one, if the same face came from another file


# The fonts built into PDF lack Greek, Cyrillic and many accents. These are registered at import,
# which happens once however many threads ask for a document.
_ROBOTO = {
    bold: _registered(name, font_roboto.font_files[name])
    for bold, name in ((False, "Roboto"), (True, "RobotoBold"))
}


@dataclass
class Typesetting:
    """Of one document."""

    further: TTFont | None = None
    unusable: bool = False  # a further font was named, and could not be read
    missing: dict[str, None] = field(default_factory=dict)  # letters, as they came up

    @property
    def warning(self) -> str | None:
        if not self.missing:
            return None
        letters = " ".join(list(self.missing)[:MOST_NAMED])
        if (more := len(self.missing) - MOST_NAMED) > 0:
            letters += f" and {more:,} more"
        if all(map(_needs_shaping, self.missing)):
            advice = "No font helps with this script. The Excel file has the names as written."
        elif self.unusable:
            advice = "The font in OFFCUT_FONT cannot be read: it needs TrueType outlines."
        else:
            advice = "Set OFFCUT_FONT to a TrueType font that has them."
        return f'Some letters cannot be printed, and appear as "?": {letters}. {advice}'


_current: ContextVar[Typesetting] = ContextVar("typesetting")


@contextmanager
def typesetting(font: Path | None) -> Iterator[Typesetting]:
    """Within it, text is measured and set with this further font too."""
    setting = Typesetting()
    if font is not None:
        try:
            with _LOADING:
                setting.further = _further(font)
        except Exception:  # the reader raises whatever a damaged file leads it into
            setting.unusable = True
    token = _current.set(setting)
    try:
        yield setting
    finally:
        _current.reset(token)


def runs_of(text: str, bold: bool) -> tuple[tuple[TTFont, str], ...]:
    """The text in stretches of one font, with "?" for a letter that no font has."""
    setting = _current.get(None)
    return _runs(text, bold, setting.further if setting else None)


def widths_of(text: str, bold: bool) -> Iterator[float]:
    """Of each letter, in ems."""
    setting = _current.get(None)
    return map(_width, text, repeat(bold), repeat(setting.further if setting else None))


def note_missing(text: str) -> None:
    """For text that is really printed, and not only measured."""
    if not text.isascii() and (setting := _current.get(None)):
        lacking = (letter for letter in text if not _font_for(letter, False, setting.further))
        setting.missing |= dict.fromkeys(lacking)


@cache
def _further(path: Path) -> TTFont:
    return _registered(f"Further {path}", str(path))


@lru_cache(maxsize=16384)
def _runs(text: str, bold: bool, further: TTFont | None) -> tuple[tuple[TTFont, str], ...]:
    return tuple(
        (font, "".join(letters)) if font else (_ROBOTO[bold], "?" * len(list(letters)))
        for font, letters in groupby(text, lambda letter: _font_for(letter, bold, further))
    )


@lru_cache(maxsize=16384)
def _width(letter: str, bold: bool, further: TTFont | None) -> float:
    ((font, shown),) = _runs(letter, bold, further)
    return float(font.stringWidth(shown, 1))


@lru_cache(maxsize=16384)
def _font_for(letter: str, bold: bool, further: TTFont | None) -> TTFont | None:
    if ord(letter) in _ROBOTO[False].face.charToGlyph:
        return _ROBOTO[bold]
    if further and further.face.charToGlyph.get(ord(letter)) and not _needs_shaping(letter):
        return further
    return None


def _needs_shaping(letter: str) -> bool:
    from_the_right = unicodedata.bidirectional(letter) in ("R", "AL")
    return from_the_right or any(ord(letter) in block for block in _SHAPED)
