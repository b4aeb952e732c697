"""Finds the words of all languages in a header or a cell."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from app.domain.units import Unit
from app.formats.lists.text import further_languages, languages
from app.formats.lists.text.qualifiers import QUALIFIERS

UNITS: dict[str, Unit] = {
    **dict.fromkeys(("mm", "millimeter", "millimeters", "millimetre", "millimetres"), "mm"),
    **dict.fromkeys(("milimetros", "millimetri", "millimetern", "мм", "миллиметрах"), "mm"),
    **dict.fromkeys(("cm", "centimeter", "centimeters", "centimetre", "centimetres"), "cm"),
    **dict.fromkeys(("zentimeter", "centimetros", "centimetri", "см"), "cm"),
    **dict.fromkeys(("zentimetern", "сантиметрах"), "cm"),
    **dict.fromkeys(("metern", "метрах"), "m"),
    **dict.fromkeys(("m", "meter", "meters", "metre", "metres", "metros", "metri", "м"), "m"),
    **dict.fromkeys(("in", "inch", "inches", "zoll", "pouce", "pouces", "po", "pulgadas"), "in"),
    **dict.fromkeys(("pollici", "polegadas", "ins", "дюймах"), "in"),
}
TICKS = ("✓", "✔", "+", "*")
TIMES = re.compile(r"\s*[x×XхХ*]\s*")  # with the Cyrillic letter
_UNSTROKED = str.maketrans("łı", "li")


@lru_cache(maxsize=4096)
def plain_words(text: str) -> str:
    """In lower case, without accents and punctuation."""
    letters = unicodedata.normalize("NFKD", text.replace("º", "")).casefold().translate(_UNSTROKED)
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W\d_]+|\d+", bare))


def ranked(meaning: str) -> Iterator[tuple[str, int]]:
    """The plain words for a meaning, each with the number of its group."""
    for language in (*languages.ALL, *further_languages.ALL, QUALIFIERS):
        for rank, group in enumerate(language.get(meaning, "").split("|")):
            for word in filter(str.strip, group.split(",")):
                yield plain_words(word) + "*" * word.strip().endswith("*"), rank


def words(meaning: str) -> frozenset[str]:
    return frozenset(word for word, _ in ranked(meaning))


def pattern(*meanings: str) -> re.Pattern[str]:
    """Finds any word for these meanings in plain words, the longest first."""
    found = sorted({word for each in meanings for word in words(each)}, key=lambda w: (-len(w), w))
    either = "|".join(found).replace("*", r"\w*")
    return re.compile(rf"\b(?:{either})\b")


_HEADED = """band band_thickness board can_rotate cost decor depth derived enabled extra finished
    grain height id length location material name nombre oversize premill quantity remark size
    stack thickness type unit value width"""
# What each word means as a header, and its rank among the words for that.
MEANINGS = {word: (field, rank) for field in _HEADED.split() for word, rank in ranked(field)}
YES, NO = words("yes"), words("no")
NONE = NO | words("none") | {""}
ALONG, ACROSS = words("along"), words("across")
VERTICAL, HORIZONTAL = words("vertical"), words("horizontal")
DIRECTIONS = ALONG | ACROSS | VERTICAL | HORIZONTAL
FREE, HELD = words("free"), words("held")
BAND = pattern("band_word")
PLASTIC = re.compile(r"\b(?:abs|pvc|pcv|абс|пвх)\b")
STOCK = words("stock")
CORE = pattern("core")
BOARD = pattern("core", "look")
NO_SHEET = pattern("no_sheet", "band_word")


def once(cell: str) -> str:
    """Cutlist Evo repeats a value for each copy of a part: "L,L" is "L"."""
    if "," not in cell or cell[0].isdigit():
        return cell
    each = set(map(str.strip, cell.split(",")))
    return each.pop() if len(each) == 1 else cell


def is_none(cell: str) -> bool:
    return cell not in TICKS and plain_words(once(cell)[:200]) in NONE
