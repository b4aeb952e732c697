"""What a column's header means, in twelve languages and in the dialects of other programs."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from app.domain.units import Unit
from app.formats.lists.reading import Kind
from app.formats.lists.words import ACROSS, ALONG, BAND, UNITS, pattern, plain_words, ranked, words

EDGES = ("length_1", "length_2", "width_1", "width_2")
EDGE_GROUPS = ("edges", "length_edges", "width_edges")  # one cell for several edges
ROW_KEY, PART_KEY = "@", "P"  # optiCutter begins its headers and its parts with these
KEEP = "fields"  # a column that goes to the line's own fields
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

_HEADED = {field for fields in FIELDS.values() for field in fields} - set(EDGES)
_HEADED |= {"height", "depth", "board", "nombre", "remark", "derived"}
_MEANINGS = {word: (field, rank) for field in sorted(_HEADED) for word, rank in ranked(field)}
_CUT = re.compile(pattern("raw").pattern + r"|\b(?:roh|zuschnitts?|zaag)")
_FINISHED = re.compile(pattern("final").pattern + r"|\bfertig")
_FILLER = re.compile(
    r"^(?:(?:3 d )?bounding box|sheet metal|flat pattern|part|panel|sheet|plate|board|material"
    r"|component|item|piece|stock|total) (?=.)"
    r"| (?:each|eur|usd|gbp|chf|pcs|шт|szt|ks|детали|деталі)$"
)
_LINKS = frozenset(("de", "del", "da", "do", "di", "du", "по", "po", "of", "on"))
_EDGE_OF = {word: edge for edge in EDGES for word in words(edge)}
_FOREIGN_UNIT = re.compile(r"\b(?:ft|feet|foot|yd|dm|px)\b")
# Initials that mean these only together: in Portuguese, L is the width.
_INITIALS = (
    {"c": "length", "l": "width", "e": "thickness"},
    {"l": "length", "a": "width", "e": "thickness"},
    {"d": "length", "s": "width"},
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

    @property
    def is_assigned(self) -> bool:
        return self.rank < 0


def read_headers(cells: list[str]) -> list[Header]:
    """Some words take their meaning from the other headers."""
    headers = [_header(cell) if 0 < len(cell) <= 200 else Header() for cell in cells]
    headers = _with_sides(_with_initials(headers))
    found = {header.field for header in headers}
    french = any(header.word in ("longueur", "largeur") for header in headers)
    means = _upright(found) | {"nombre": "quantity" if french else "name"}
    if found & {"length", "width"}:
        means["size"] = "derived"
    return [
        replace(header, field=means[header.field], rank=header.rank + 30, said=header.field)
        if header.field in means
        else header
        for header in headers
    ]


def has_sizes(headers: list[Header]) -> bool:
    fields = {header.field for header in headers}
    return {"length", "width"} <= fields or ("size" in fields and len(fields - {None}) > 1)


def _upright(found: set[str | None]) -> dict[str, str]:
    """Height and depth stand for the sides that are missing, and then for the thickness."""
    free = [side for side in ("length", "width") if side not in found]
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


def _with_sides(headers: list[Header]) -> list[Header]:
    """Front, Back, Left and Right are the edges, if all four are there."""
    sides = [h.field if h.field in EDGES else _EDGE_OF.get(h.word) for h in headers]
    if sorted(filter(None, sides)) != list(EDGES):
        return headers
    return [replace(h, field=side or h.field) for h, side in zip(headers, sides, strict=True)]


@lru_cache(maxsize=4096)
def _header(text: str) -> Header:
    text = text.replace("（", "(").replace("［", "[")
    if text == "#":
        return Header("id", 10)
    if text == ROW_KEY:
        return Header("derived")
    if text in EDGES:
        return Header(text)
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text)
    whole = plain_words(re.sub(r"(?<=\w) ?#$", " no", spaced))
    _, *later = whole.split() or [""]
    unit: Unit | None = "in" if text.rstrip(")] ").endswith(('"', "″")) else None
    # "po" is inches in French, and "along" in Polish and Czech.
    if named := [word for word in later if word in UNITS and (word != "po" or word == later[-1])]:
        unit = UNITS[named[-1]]  # the last, for "length in mm"
    outside = plain_words(re.split(r"[(\[]", text)[0])
    bare = ""
    for candidate in (whole, outside):
        first, *rest = candidate.split() or [""]
        if named:
            rest = [word for word in rest if word not in UNITS and word not in ("en", "em")]
        name = " ".join([first, *rest])
        if edge := _edge(name):
            return Header(edge, unit=unit, word=name)
        bare = " ".join(_FINISHED.sub("", _CUT.sub("", name)).split())
        order = _order(whole)
        exact = ("size", 0) if order else _MEANINGS.get(name) or _MEANINGS.get(bare)
        if meaning := exact or _MEANINGS.get(_FILLER.sub("", bare)):
            cut = bool(_CUT.search(whole))
            # OpenCutList's Russian calls both lengths "cut", and sets the true one off by a dash.
            stage = (0 if " - " in text else 3) if cut else 20 if _FINISHED.search(whole) else 10
            rank = meaning[1] + stage + 3 * bare.startswith("total ")
            foreign = bool(_FOREIGN_UNIT.search(whole))
            return Header(meaning[0], rank, unit, cut, foreign, word=bare, order=order)
    return Header(unit=unit, word=bare)


def _order(whole: str) -> tuple[str, ...]:
    """From "Size (W x L x T)" or "LxW"."""
    spaced = re.sub(r"\b[lwbhtd](?:x[lwbhtd]){1,2}\b", lambda run: " ".join(run[0]), whole)
    if not (run := re.search(r"\w+(?: [xх] \w+){1,2}", spaced)):
        return ()
    said = [_MEANINGS.get(word, ("", 0))[0] for word in run[0].split()[::2]]
    means = _upright(set(said))
    order = tuple(means.get(field, field) for field in said)
    is_whole = sorted(order) in (["length", "width"], ["length", "thickness", "width"])
    return order if is_whole else ()


def _edge(name: str) -> str | None:
    unbanded = BAND.sub("", name).split()
    banded = unbanded != name.split()
    if banded and " ".join(unbanded) in _EDGE_OF:
        return _EDGE_OF[" ".join(unbanded)]
    side, _, number = " ".join(word for word in unbanded if word not in _LINKS).rpartition(" ")
    field = side_named(side)
    if number in ("1", "2") and field and (banded or len(side) == 1):
        return f"{field}_{number}"
    return None


def side_named(word: str) -> str | None:
    """Length or width, if a plain word is either."""
    field = "length" if word in ALONG else "width" if word in ACROSS else None
    field = field or _MEANINGS.get(word, ("", 0))[0]
    return field if field in ("length", "width") else None
