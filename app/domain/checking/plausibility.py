"""Whether the sizes of a list make sense.

A list is doubted only where it is unlikely as it stands and likely in another reading of the same
numbers: another unit, a thousands mark, or two columns swapped. What is merely unusual passes.
All limits are in millimetres.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from statistics import median
from typing import Literal

from app.domain.units import MILLIMETRES, Unit, show

ListKind = Literal["parts", "plates", "leftovers"]

LONGEST = 13_000  # heavy plate comes in 12 m
LONGEST_BOARD = 6_100  # jumbo glass, and the longest chipboard and worktop
WIDEST = 3_400  # jumbo glass is 3,210 wide
NARROWEST = 3  # less than a blade
SMALLEST = 10  # a list with no longer side is in metres
SMALL = 100  # parts below this are usual only in metal and glass, or by the dozen
LONGEST_IN_INCHES = 145  # a board of 12 feet
LONGEST_IN_CM = 280  # a board's length, and more than a room's height
NARROW = 100  # the usual cabinet part is wider, and in cm or inches its number is lower
DEEPEST_IN_CM = 60  # a base cabinet
DEEPEST_IN_INCHES = 26  # a worktop
SMALLEST_PLATE = 200
SMALL_PLATE = (420, 225)  # a board of 4,100 × 2,200 in cm; samples this small have round sizes
FULL_SIZE = 300  # a list read rightly has a longer side than this
FEW = 10  # of one part in a piece of furniture
MANY = 50

_UNIT_NAMES: dict[Unit, str] = {"mm": "millimetres", "cm": "centimetres", "m": "metres"}
_UNIT_NAMES["in"] = "inches"
# Things that are never small. Each language has a line; words match by their beginning.
_FURNITURE = re.compile(
    r"\b(?:door|shel[fv]|gable|drawer|cabinet|carcas|wardrobe|worktop|countertop|plinth|toe ?kick"
    r"|kitchen|pantry|closet|bookcase|desk|tread|riser|headboard"
    r"|tur(?:en)?\b|\w*boden|schrank|schublade|korpus|sockel|ruckwand|arbeitsplatte|kuche"
    r"|porte\b|etagere|tablette|tiroir|caisson|joue|puerta|estante|balda|cajon|armario|repisa"
    r"|porta\b|prateleira|gaveta|anta\b|ripiano|cassett|fianco|deur|legplank|lade\b|kast\b"
    r"|drzwi|polka|szuflad|wieniec|dvirka|dvere|police|kapak|raf\b|dorr|hyll"
    r"|двер|полк|полиц|фасад|боковин|столешн)"
)
# Things that are small only in a box or a model.
_WOODWORK = re.compile(
    r"\b(?:side|top|bottom|back|front|divider|partition|rail|stile|stretcher|apron|leg"
    r"|seite|deckel|cote|dessus|fond|lateral|fondo|fundo|tampo|zijkant|zijde|bok|бок"
    r"|ply|plywood|mdf|osb|melamine|chipboard|oak|birch|maple|walnut|pine|eiche|spanplatte)s?n?\b"
)
_SMALL_WARE = re.compile(
    r"\b(?:steel|stainless|alu|brass|copper|zinc|galv|metal|glass|mirror|acryl|pmma|pcb|tile|shim"
    r"|washer|bracket|gusset|tab\b|tag\b|clip|spacer|hinge|lens|panes?\b|sample|label|badge|coupon|model"
    r"|flange|plate\b|blank|lug\b|stiffener|30[14]|316|5052|5754|6061|crs\b|cr4|float"
    r"|s ?235|s ?355|dc ?01|inox|\w*stahl|\w*blech|glas|lasche|acier|verre|acero|vidrio|сталь)"
)


@dataclass(frozen=True)
class Item:
    length: float
    width: float
    quantity: int | None = None
    name: str | None = None
    material: str | None = None

    @property
    def long(self) -> float:
        return max(self.length, self.width)

    @property
    def short(self) -> float:
        return min(self.length, self.width)


@dataclass(frozen=True)
class Doubt:
    item: int | None  # None: the whole list
    cause: str
    reading: Literal["unit", "thousands", "decimals", "swapped"]  # what would make sense of it
    unit: Unit | None = None


def doubts(
    kind: ListKind,
    unit: Unit,
    items: Sequence[Item],
    write: Callable[[int], str] | None = None,
) -> list[Doubt]:
    """One about the whole list, or else one for each odd item.

    `write` gives an item's two sizes as its author wrote them, if the caller knows that.
    """

    def sizes(index: int) -> str:
        item = items[index]
        return f"{write(index) if write else f'{show(item.length)} × {show(item.width)}'} {unit}"

    if not items:
        return []
    if other := _better_unit(kind, unit, items):
        largest = max(range(len(items)), key=lambda index: items[index].long)
        called = _called(kind, items[largest])
        if len(items) > 1:
            name = items[largest].name
            called = f"The largest {kind[:-1]}" + (f', "{name[:40]}",' if name else "")
        how = "only " * (MILLIMETRES[other] > MILLIMETRES[unit])
        cause = f"{called} is {how}{sizes(largest)}. Are the sizes in {_UNIT_NAMES[other]}?"
        return [Doubt(None, cause, "unit", other)]
    found = (_odd(kind, unit, index, item, sizes) for index, item in enumerate(items))
    return [doubt for doubt in found if doubt]


def _odd(
    kind: ListKind, unit: Unit, index: int, item: Item, sizes: Callable[[int], str]
) -> Doubt | None:
    scale = float(MILLIMETRES[unit])
    long, short, count = item.long * scale, item.short * scale, item.quantity or 1
    if FEW < short <= WIDEST and SMALL_PLATE[0] < long <= LONGEST_BOARD:
        return None  # as nearly all are
    said = f"{_called(kind, item)} is {sizes(index)}"
    is_strip = short < FEW and item.short % 1 == 0 and long >= SMALL
    if is_strip and count >= MANY and count * scale <= LONGEST_BOARD:
        cause = f"{said}, and there are {count:,} of it. Are a size and the quantity swapped?"
        return Doubt(index, cause, "swapped")
    is_sliver = short < NARROWEST or (short < LONGEST_BOARD / 1000 and short % 1 and unit == "mm")
    if is_sliver and long >= SMALL / 2 and not (short >= NARROWEST and _says(_SMALL_WARE, [item])):
        return Doubt(index, f"{said}. Is {show(item.short * 1000)} meant?", "thousands")
    is_large = long > LONGEST or short > WIDEST
    is_large |= long > LONGEST_BOARD and _says(_FURNITURE, [item])
    is_small = (kind == "plates" and long < SMALLEST_PLATE) or (
        long < SMALL and (kind == "leftovers" or long < NARROWEST or _is_a_door(item))
    )
    if (is_large or is_small) and (other := _likely_unit(kind, unit, [item], is_large)):
        return Doubt(index, f"{said}. Is it in {_UNIT_NAMES[other]}?", "unit", other)
    if is_large and any(long / by <= LONGEST_BOARD for by in (10, 100, 1000)):
        cause = f"{said}, which is larger than any sheet. Is a decimal mark missing?"
        return Doubt(index, cause, "decimals")
    return None


def _better_unit(kind: ListKind, unit: Unit, items: Sequence[Item]) -> Unit | None:
    scale = float(MILLIMETRES[unit])
    longest = LONGEST_BOARD if kind == "parts" and _says(_FURNITURE, items) else LONGEST
    large = sum(item.long * scale > longest or item.short * scale > WIDEST for item in items)
    is_large = 2 * large > len(items) or (large > 1 and unit != "mm")
    if is_large or _are_small(kind, scale, items):
        return _likely_unit(kind, unit, items, is_large)
    return None


def _are_small(kind: ListKind, scale: float, items: Sequence[Item]) -> bool:
    long = max(item.long for item in items) * scale
    short = median(item.short for item in items) * scale
    if long < SMALLEST:
        return True
    if kind == "plates":
        is_round = all(side % 50 == 0 for item in items for side in (item.length, item.width))
        is_board = long <= SMALL_PLATE[0] and short <= SMALL_PLATE[1] and not is_round
        return long < SMALLEST_PLATE or (is_board and scale == 1)
    if kind == "leftovers":
        return long < SMALL or (long <= LONGEST_IN_CM and short < SMALL / 2)
    if long > LONGEST_IN_CM or short >= NARROW or _says(_SMALL_WARE, items):
        return False
    is_few = median(item.quantity or 1 for item in items) < FEW
    if _says(_FURNITURE, items):
        return is_few or long < SMALL
    if long <= LONGEST_IN_INCHES and _has_eighths(items):
        return True
    if len(items) <= 2 and all(item.length % 10 == item.width % 10 == 0 for item in items):
        return False  # they say too little
    if _says(_WOODWORK, items):
        return is_few and (long < SMALL or len(items) > 1)
    return is_few and len(items) > 1 and long <= LONGEST_IN_INCHES and short <= DEEPEST_IN_CM


def _likely_unit(kind: ListKind, unit: Unit, items: Sequence[Item], is_large: bool) -> Unit | None:
    long, short = max(item.long for item in items), max(item.short for item in items)
    sides = [side for item in items for side in (item.length, item.width)]
    if kind == "parts":
        is_deep = median(item.short for item in items) > DEEPEST_IN_INCHES
        is_metric = is_deep or any(side * 16 % 1 for side in sides)  # as tenths are
        is_inches = _has_eighths(items) or not is_metric
    else:
        is_inches = all(side % 12 in (0, 1) for side in sides) or _has_eighths(items)
    order: tuple[Unit, ...] = ("in", "cm", "m") if is_inches else ("cm", "in", "m")
    if is_large:
        order = ("mm", *order)
    elif long * 1000 <= LONGEST_BOARD:
        order = ("m", *order)
    for other in order:
        scale = float(MILLIMETRES[other])
        fits = FULL_SIZE <= long * scale <= LONGEST_BOARD and short * scale <= WIDEST
        if fits and other != unit:
            return other
    return None


def _has_eighths(items: Iterable[Item]) -> bool:
    """As 23.25 and 28.375 are. Halves are as usual in metric sizes."""
    sides = [side for item in items for side in (item.length, item.width)]
    return any(side * 2 % 1 and not side * 32 % 1 for side in sides)


def _is_a_door(item: Item) -> bool:
    """A "Door" or a "Shelf", but not a "Door stop" or a "Shelf block"."""
    return len(re.findall(r"[^\W\d]{2,}", item.name or "")) == 1 and _says(_FURNITURE, [item])


def _says(words: re.Pattern[str], items: Iterable[Item]) -> bool:
    text = " ".join({said: None for item in items for said in (item.name, item.material) if said})
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l").replace("_", " "))
    return bool(words.search(re.sub("[\u0300-\u036f]", "", letters)))


def _called(kind: ListKind, item: Item) -> str:
    return f'"{item.name[:40]}"' if item.name else f"The {kind[:-1]}"
