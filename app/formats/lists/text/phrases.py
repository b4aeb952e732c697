"""Reads a header that no dictionary holds, as a main word with qualifiers.

"grain_length_in" is a length, "Rotation locked" says that a part does not turn, and "Hole count"
is no quantity. The reading is a guess, which `contents` weighs with what the column holds.
"""

import re
from dataclasses import dataclass
from functools import lru_cache

from app.formats.lists.text.qualifiers import QUALIFIERS
from app.formats.lists.text.words import ACROSS, ALONG, BAND, MEANINGS, pattern

AXES = ("axis_1", "axis_2", "axis_3")  # sizes that are only numbered or lettered
MOST_WORDS = 7  # a longer header is a sentence
SHORTEST_STEM = 4  # letters of a word that is looked for inside a compound
# What is added to a header's rank. A plain "Length" has 10, and a "Finished length" 20.
QUALIFIED, UNSURE, OF_STOCK = 2, 5, 25

_SIDES = ("length", "width", "height", "depth")
_QUALIFIERS = {name: pattern(name) for name in (*QUALIFIERS, "raw", "final")}
_AXIS = {
    mark: axis for marks in ("xyz", "abc", "123") for mark, axis in zip(marks, AXES, strict=True)
}
_QUALIFIER = pattern(*_QUALIFIERS)
_HAN = "\u2e80"  # from here on, one sign is a whole word
_STEMS = {w for w in MEANINGS if " " not in w and (len(w) >= SHORTEST_STEM or w > _HAN)}
_INFLECTED = re.compile(r"(?:e?s|e?n|e)?")


@dataclass(frozen=True)
class Phrase:
    field: str
    penalty: int = QUALIFIED


class _Words:
    """A header's words, sorted into main words, qualifiers and the unknown."""

    def __init__(self, words: list[str]) -> None:
        self.words = words
        self.main: dict[str, int] = {}  # each meaning, with the rank of its best word
        self.qualifiers: set[str] = set()
        self.has_unknown = False
        initials: dict[str, int] = {}
        for word in words:
            roles = _roles(word)
            self.qualifiers |= roles
            if (meaning := MEANINGS.get(word)) and (word != "s" and word != "en"):
                field, rank = meaning
                is_initial = len(word) <= 2 and word < _HAN and field != "id"
                # "Length required" is no quantity, nor "Long rail" a length.
                is_weak = is_initial or (word in ALONG and rank > 0 and len(word) == 4)
                found = initials if is_weak or ("link" in roles and field != "id") else self.main
                found[field] = min(rank, found.get(field, rank))
            elif not roles and not word.isdecimal() and word not in ALONG | ACROSS | _AXIS.keys():
                self.has_unknown = True
        says_little = self.main.keys() <= {"name", "id", "board", "material", "unit", "size"}
        if says_little and not self.has_unknown and "material" not in self.main:
            self.main = initials | self.main

    def says(self, *meanings: str) -> bool:
        return any(each in self.main or each in self.qualifiers for each in meanings)


def read_phrase(name: str) -> Phrase | None:
    """`name` is in plain words, and without its unit."""
    words = words_of(name)
    if not 0 < len(words) <= MOST_WORDS:
        return None
    said = _Words(words)
    if not said.main and not said.qualifiers and said.has_unknown:
        return None
    if BAND.search(" ".join(words)):
        return _of_band(_Words([word for word in words if not BAND.fullmatch(word)]))
    if said.says("derived"):
        return Phrase("derived")
    for read in (_price, _size, _rotation, _quantity, _material, _label):
        if phrase := read(said):
            return phrase
    return None


def _roles(word: str) -> set[str]:
    if not _QUALIFIER.fullmatch(word):
        return set()
    return {name for name, found in _QUALIFIERS.items() if found.fullmatch(word)}


def words_of(name: str) -> list[str]:
    return [part for word in _joined(name.split()) for part in _compound(word)]


def _joined(words: list[str]) -> list[str]:
    """Two words that the dictionary knows only together, as "how many", stay together."""
    joined: list[str] = []
    for word in words:
        pair = f"{joined[-1]} {word}" if joined else ""
        if pair == "don t" or (pair in MEANINGS and not MEANINGS.keys() & pair.split()):
            joined[-1] = pair
        else:
            joined.append(word)
    return joined


@lru_cache(maxsize=4096)
def _compound(word: str) -> list[str]:
    """As "Glasbreite", "partname" or "开料长度". The rest must be known, unless a size ends it."""
    if word in MEANINGS or len(word) > 30 or BAND.fullmatch(word):
        return [word]
    for length in range(len(word) - 1, 0, -1):
        if (stem := word[-length:]) in _STEMS:
            rest = word[:-length]
            is_size = MEANINGS[stem][0] in (*_SIDES, "thickness", "quantity") and length > 4
            if (known := _known(rest)) or (is_size and stem != "count"):
                return [known or rest, stem]
        if (stem := word[:length]) in _STEMS and (known := _known(word[length:])):
            return [stem, known]
    return [word]


def _known(rest: str) -> str | None:
    """The word that it is, less the letters that join a compound."""
    for word in (rest, rest[:-1], rest[:-2]):
        is_a_word = len(word) > 2 or word in ("nr", "no", "id") or word > _HAN
        is_known = word in MEANINGS or _roles(word) or BAND.fullmatch(word)
        if is_a_word and is_known and _INFLECTED.fullmatch(rest[len(word) :]):
            return word
    return None


def _of_band(said: _Words) -> Phrase | None:
    """A "Length without edging" is a size; "Edge length" is left to what the column holds."""
    if said.says("with", "without") and (side := _side(said)):
        return Phrase(side)
    if said.has_unknown or _side(said) or any(len(word) == 1 for word in said.words):
        return None
    if said.says("thickness"):
        return Phrase("band_thickness")
    return Phrase("band") if said.says("material") else None


def _price(said: _Words) -> Phrase | None:
    if "cost" not in said.main:
        return None
    is_of_one = not said.has_unknown and not said.says("in_all", "remark")
    return Phrase("cost" if is_of_one and "m" not in said.words else "remark")


def _side(said: _Words) -> str | None:
    sides = [side for side in _SIDES if side in said.main]
    return sides[0] if len(sides) == 1 else None


def _size(said: _Words) -> Phrase | None:
    words = said.words
    field = "thickness" if "thickness" in said.main else _side(said)
    axes = [_AXIS[word] for word in words if word in _AXIS]
    is_across = any(word in ACROSS and word not in MEANINGS for word in words)
    is_along = said.says("with") or {"grain", "size"} <= said.main.keys()
    is_along |= any(word in ALONG for word in words)
    is_bare = not said.has_unknown and said.main.keys() <= {"size", "name", "board", "length"}
    if len(axes) == 1 and (is_bare or words == ["b"]) and not words[0].isdecimal():
        # "Part 1" and "Line A" are no sizes, but "Side A" and "Part X" are.
        is_sized = said.says("size", "length", "side", "raw", "final") or len(words) == 1
        field = axes[0] if is_sized or {"x", "y", "z"} & set(words) else field
    elif field in (None, "length") and (said.says("grain", "side", "size") or field):
        field = "width" if is_across else field or ("length" if is_along else None)
    field = field or ("size" if "size" in said.main else None)
    if field is None or said.says("can_rotate"):
        return None
    is_of_other = said.says("of_feature", "location") or (
        said.says("remark") and "order" not in words
    )
    is_of_other |= said.says("allowance") and not said.says("with", "without")
    if is_of_other or (said.says("id") and field in AXES):
        return Phrase("remark")
    if said.says("of_stock") and field != "thickness" and "metal" not in words:
        return Phrase(field, OF_STOCK)
    return Phrase(field, UNSURE if said.has_unknown else QUALIFIED)


def _rotation(said: _Words) -> Phrase | None:
    """A yes under `grain` holds the part, and one under `can_rotate` frees it. An unknown word
    might turn that round, so it is asked about."""
    is_of_turning = said.says("can_rotate") or ("orientation" in said.words and said.says("locked"))
    if said.has_unknown or not (is_of_turning or said.says("grain")):
        return None
    if is_of_turning:
        is_held = said.says("locked") != said.says("denied", "without")
    elif said.says("allowed") and not said.says("ignored"):
        return None
    else:
        is_held = said.says("denied", "without") == said.says("ignored")
    return Phrase("grain" if is_held else "can_rotate")


def _quantity(said: _Words) -> Phrase | None:
    words = said.words
    counts = said.says("count", "nombre") and any(
        len(word) > 3 and word[-1] in "sié" and _QUALIFIERS["of_part"].fullmatch(word)
        for word in words[1:]
    )
    is_to_cut = words[-2:] in (["to", "cut"], ["to", "make"]) and said.says("count", "of_part")
    if not (said.says("quantity") or counts or is_to_cut):
        return None
    if said.main.get("quantity") and said.main.get("name") == 0 and not counts:
        return None  # "Nom des pièces"
    if said.says("extra"):
        return Phrase("extra")
    is_of_other = said.says("remark") and not said.says("per") and "order" not in words
    if said.says("of_feature") or is_of_other or (said.says("per") and said.says("of_stock")):
        return Phrase("remark")
    return Phrase("quantity", UNSURE if said.has_unknown or said.says("of_stock") else QUALIFIED)


def _material(said: _Words) -> Phrase | None:
    if said.says("of_feature", "remark", "grain", "can_rotate") or said.has_unknown:
        return None
    if said.says("material"):
        return Phrase("material")
    is_named = said.says("kind", "name", "id") and not said.says("count")
    return Phrase("board") if said.says("board", "of_stock") and is_named else None


def _label(said: _Words) -> Phrase | None:
    if said.says("material", "board", "grain", "can_rotate", "type", "stack"):
        return None
    if said.says("remark"):
        return Phrase("remark")
    is_called = said.main.get("name") == 0 or said.says("nombre") or "description" in said.words
    if said.has_unknown or said.says("of_feature"):
        return None
    if is_called or (said.main.get("name") == 2 and not said.says("id")):
        return Phrase("name")
    if said.says("id"):
        return Phrase("id", UNSURE)
    return Phrase("location") if said.says("location") else None
