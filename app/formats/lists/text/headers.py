"""What a column's header means, in many languages and in the dialects of other programs."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from app.domain.units import Unit
from app.formats.lists.reading import SIDES, Kind
from app.formats.lists.text.phrases import AXES, OF_STOCK, UNSURE, read_phrase, words_of
from app.formats.lists.text.words import (
    ACROSS,
    ALONG,
    BAND,
    MEANINGS,
    UNITS,
    pattern,
    plain_words,
    words,
)

EDGES = ("length_1", "length_2", "width_1", "width_2")
EDGE_GROUPS = ("edges", "length_edges", "width_edges")  # one cell for several edges
ROW_KEY, PART_KEY = "@", "P"  # optiCutter begins its headers and its parts with these
KEEP = "fields"  # a column that goes to the line's own fields
STAND_IN = 20  # added to the rank of a "Height" that is taken as the length
_SHARED = ("length", "width", "size", "thickness", "unit", "quantity", "material", "decor")
_ROW = ("name", "id", "enabled")
FIELDS: dict[Kind, tuple[str, ...]] = {
    "orders": (
        *(*_SHARED, *_ROW, "type", "grain", "can_rotate", *EDGES, *EDGE_GROUPS),
        *("band", "band_thickness", "finished", "extra", "value", "oversize", "premill"),
        *("stack", KEEP),
    ),
    "plates": (*_SHARED, *_ROW, "cost", "location"),
    "leftovers": (*_SHARED, *_ROW, "grain", "location"),
}

_CUT = re.compile(pattern("raw").pattern + r"|\b(?:roh|zuschnitts?|zaag)")
_FINISHED = re.compile(pattern("final").pattern + r"|\bfertig")
_FILLER = re.compile(r"^(?:3 d )?bounding box (?=.)| (?:each|eur|usd|gbp|chf|pcs|шт|szt|ks)$")
_PER, _IN_ALL = pattern("per"), pattern("in_all")
_WITH, _WITHOUT, _ALLOWANCE = map(pattern, ("with", "without", "allowance"))
_HUMPS = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Za-z])(?=[A-Z][a-z]{2})")
_GLUED_UNIT = re.compile(r"\b(\w+(?:th|ht|ss)|len|[lwht])(mm|cm)\b")
_SIGNS = [
    (re.compile(sign, re.I), word)
    for sign, word in (
        (r"\bw/o\b", " without "),
        (r"\bw/ |\+", " with "),
        (r"(?<=[^\W\d]{3}) ?/ ?(?=cab|unit|set|assem)", " per "),
        (r"(?<=\w)['’][ds]\b", ""),
    )
]
_BY_AREA = re.compile(r"\b(?:m 2|sq ?\w*|qm|ft 2|kg)\b")
# Before these, "in" is no unit.
_NOT_INCHES = re.compile(rf"\bin (?:the|stock|grain|total|all|{'|'.join(UNITS)})\b")
_GRAIN = pattern("grain")
_WAY = re.compile(r"\b(?:(along|with|parallel|längs|langs|вдоль)|a?cross|against|quer|contra\w*)\b")
_LINKS = frozenset(("de", "del", "da", "do", "di", "du", "по", "po", "of", "on"))
_EDGE_OF = {word: edge for edge in EDGES for word in words(edge)}
_FOREIGN_UNIT = re.compile(r"\b(?:ft|feet|foot|yd|dm|px)\b")
# Initials that mean these only together: in Portuguese, L is the width.
_INITIALS = (
    {"c": "length", "l": "width", "e": "thickness"},
    {"l": "length", "a": "width", "e": "thickness"},
    {"d": "length", "s": "width"},
    {"a": "length", "b": "width"},
    {"p": "length", "l": "width"},
)


@dataclass(frozen=True)
class Header:
    field: str | None = None
    rank: int = 0  # the lower, the surer; below 0 it is the caller's word
    unit: Unit | None = None
    cut: bool = False  # it says that this is a cut size
    foreign_unit: bool = False
    said: str | None = None  # its own meaning, where the other headers gave it its field
    word: str = ""  # without unit, and without "cut" or "finished"
    order: tuple[str, ...] = ()  # of the sizes in one cell, if it gives one
    finished: bool = False  # it says that this is a finished size
    guessed: bool = False  # it is read word by word, so the cells must bear it out
    unsure: bool = False  # one of those words is unknown
    of_stock: bool = False  # as "Sheet length"
    per: bool = False  # as "Quantity per cabinet"
    in_all: bool = False  # as "Total quantity"

    @property
    def is_assigned(self) -> bool:
        return self.rank < 0


def read_headers(cells: list[str]) -> list[Header]:
    """Some words take their meaning from the other headers."""
    headers = [_header(cell) if 0 < len(cell) <= 200 else Header() for cell in cells]
    headers = _with_axes(_with_sides(_with_initials(headers)))
    own = {header.field for header in headers if not header.of_stock}
    found = own if len(own & {*SIDES, "height", "depth"}) > 1 else {h.field for h in headers}
    has_stock = {header.field for header in headers if header.of_stock} >= set(SIDES)
    if ("size" in own and not own & set(SIDES)) or (has_stock and found is own):
        found = own
        headers = [replace(h, field="remark") if h.of_stock else h for h in headers]
    french = any(header.word in ("longueur", "largeur") for header in headers)
    means = _upright(found) | {"nombre": "quantity" if french else "name"}
    if found & {"length", "width"}:
        means["size"] = "derived"
    return [
        replace(header, field=means[header.field], rank=header.rank + STAND_IN, said=header.field)
        if header.field in means
        else header
        for header in headers
    ]


def has_sizes(headers: list[Header]) -> bool:
    fields = {header.field for header in headers}
    return {"length", "width"} <= fields or ("size" in fields and len(fields - {None}) > 1)


def _upright(found: set[str | None]) -> dict[str, str]:
    """Height and depth stand for the sides that are missing, and then for the thickness."""
    free = [side for side in SIDES if side not in found]
    named = [word for word in ("height", "depth") if word in found]
    return dict(zip(named, [*free, "thickness", "thickness"], strict=False))


def _with_initials(headers: list[Header]) -> list[Header]:
    written = {header.word for header in headers}
    for initials in _INITIALS:
        first, second, *_ = initials
        others = {header.field for header in headers if header.word not in initials}
        if {first, second} <= written and not others & {"length", "width"}:
            headers = [replace(h, field=initials.get(h.word, h.field)) for h in headers]
        if {f"{first} 1", f"{second} 1"} <= written:
            edges = {f"{x} {n}": f"{initials[x]}_{n}" for x in (first, second) for n in "12"}
            headers = [replace(h, field=edges.get(h.word, h.field)) for h in headers]
    return headers


def _with_axes(headers: list[Header]) -> list[Header]:
    """X and Y, or Size 1 and 2, are the sides where no others are. So is a Base by a height."""
    found = {header.field for header in headers if not header.of_stock}
    named = found & {*SIDES, "height", "depth"}
    means: dict[str | None, str | None] = dict.fromkeys(AXES)
    if found >= set(AXES[:2]) and len(named) < 2:
        means.update(zip(AXES, (*SIDES, "depth"), strict=True))
    elif AXES[0] in found and named == {"width"}:
        means[AXES[0]] = "length"
    if named == {"height"}:
        headers = [replace(h, field="width") if h.word == "base" else h for h in headers]
    return [replace(h, field=means.get(h.field, h.field)) for h in headers]


def _with_sides(headers: list[Header]) -> list[Header]:
    """Front, Back, Left and Right are the edges, if all four are there. So are Length 1 to
    Width 2, beside a length and a width."""
    is_sized = {h.field for h in headers if not h.guessed} >= set(SIDES)
    sides = [
        h.field if h.field in EDGES else _EDGE_OF.get(h.word) or _numbered(h.word, is_sized)
        for h in headers
    ]
    if sorted(filter(None, sides)) != list(EDGES):
        return headers
    return [replace(h, field=side or h.field) for h, side in zip(headers, sides, strict=True)]


@lru_cache(maxsize=4096)
def _header(text: str) -> Header:
    text = text.replace("（", "(").replace("［", "[")
    if text == "#":
        return Header("id", 10, word="no")
    if text[0] == "=":
        return Header()  # a formula, whose "B2" is no edge
    if text == ROW_KEY:
        return Header("derived")
    if text in EDGES:
        return Header(text)
    spaced = _HUMPS.sub(" ", text).replace("№", " no ")
    for sign, word in _SIGNS:
        spaced = sign.sub(word, spaced)
    whole = plain_words(re.sub(r"(?<=\w) ?#$", " no", spaced))
    whole = _GLUED_UNIT.sub(r"\1 \2", whole)
    _, *later = whole.split() or [""]
    unit: Unit | None = "in" if text.rstrip(")] ").endswith(('"', "″")) else None
    # "po" is inches in French, and "along" in Polish and Czech.
    is_word = {"po": later[-1:] != ["po"], "in": bool(_NOT_INCHES.search(whole))}
    if named := [word for word in later if word in UNITS and not is_word.get(word)]:
        unit = UNITS[named[-1]]  # the last, for "length in mm"
    outside = plain_words(re.split(r"[(\[]", spaced)[0])
    names = [_without_unit(each) if named else each for each in (whole, outside)]
    order = _order(whole)
    bare = ""
    for name in names:
        if edge := _edge(name):
            return Header(edge, unit=unit, word=name)
        bare = " ".join(_FINISHED.sub("", _CUT.sub("", name)).split()) or name
        exact = ("size", 0) if order else MEANINGS.get(name) or MEANINGS.get(bare)
        if meaning := exact or MEANINGS.get(_FILLER.sub("", bare)):
            return _staged(Header(*meaning, unit, word=bare, order=order), text, whole)
    for name in dict.fromkeys(reversed(names)):
        if not text[0].isdigit() and (phrase := read_phrase(name)):
            header = Header(phrase.field, phrase.penalty, unit, word=bare, guessed=True)
            unsure, of_stock = phrase.penalty == UNSURE, phrase.penalty == OF_STOCK
            return _staged(replace(header, unsure=unsure, of_stock=of_stock), text, whole)
    return Header(unit=unit, word=bare)


def _without_unit(name: str) -> str:
    first, *rest = name.split() or [""]
    return " ".join([first, *(w for w in rest if w not in UNITS and w not in ("en", "em"))])


def _staged(header: Header, text: str, whole: str) -> Header:
    """With what its qualifiers say of it. A cut size goes before a plain one, and that before a
    finished one; a total goes before a quantity for each cabinet."""
    is_size = header.field in (*SIDES, *AXES, "height", "depth", "size", "thickness")
    whole = " ".join(words_of(whole))
    banded = is_size and BAND.search(whole)
    is_larger = _WITH.search(whole) and _ALLOWANCE.search(whole)
    cut = is_size and bool(_CUT.search(whole) or is_larger or (banded and _WITHOUT.search(whole)))
    field = "remark" if header.field == "cost" and _BY_AREA.search(whole) else header.field
    if field in SIDES and _GRAIN.search(whole) and (way := _WAY.search(whole)):
        field = "length" if way[1] else "width"  # the length is what runs along the grain
    finished = is_size and not cut and bool(_FINISHED.search(whole) or banded)
    per, in_all = bool(_PER.search(whole)), bool(_IN_ALL.search(whole))
    # OpenCutList's Russian calls both lengths "cut", and sets the true one off by a dash.
    stage = (0 if " - " in text else 3) if cut else 20 if finished else 10
    return replace(
        header,
        field=field,
        rank=header.rank + stage + 3 * in_all + 8 * (per and header.field == "quantity"),
        cut=cut,
        finished=finished,
        per=per,
        in_all=in_all,
        foreign_unit=bool(_FOREIGN_UNIT.search(whole)),
    )


def _order(whole: str) -> tuple[str, ...]:
    """From "Size (W x L x T)" or "LxW"."""
    spaced = re.sub(r"\b[lwbhtd](?:x[lwbhtd]){1,2}\b", lambda run: " ".join(run[0]), whole)
    if not (run := re.search(r"\w+(?: [xх] \w+){1,2}", spaced)):
        return ()
    said = [MEANINGS.get(word, ("", 0))[0] for word in run[0].split()[::2]]
    means = _upright(set(said))
    order = tuple(means.get(field, field) for field in said)
    is_whole = sorted(order) in (["length", "width"], ["length", "thickness", "width"])
    return order if is_whole else ()


def _edge(name: str) -> str | None:
    unbanded = BAND.sub("", name).split()
    banded = unbanded != name.split()
    if banded and " ".join(unbanded) in _EDGE_OF:
        return _EDGE_OF[" ".join(unbanded)]
    return _numbered(" ".join(word for word in unbanded if word not in _LINKS), banded)


def _numbered(name: str, is_an_edge: bool) -> str | None:
    """An "L1" is an edge, and so is "Length 1" where something else says so."""
    side, _, number = name.rpartition(" ")
    field = side_named(side)
    if number in ("1", "2") and field and (is_an_edge or len(side) == 1):
        return f"{field}_{number}"
    return None


def side_named(word: str) -> str | None:
    """Length or width, if a plain word is either."""
    field = "length" if word in ALONG else "width" if word in ACROSS else None
    field = field or MEANINGS.get(word, ("", 0))[0]
    return field if field in SIDES else None
