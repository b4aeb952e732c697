"""Numbers and sizes as people write them: either decimal mark, units, feet and fractions."""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import permutations

from app.domain.units import MILLIMETRES, Unit, plain
from app.formats.lists.reading import Mark, Numeral, Unreadable, quoted
from app.formats.lists.text.words import UNITS, plain_words

_IN_MM = {unit: Decimal(mm.numerator) / mm.denominator for unit, mm in MILLIMETRES.items()}
_LONGEST = 40  # characters
_GLYPHS = re.compile("[¼-¾⅐-⅞]")
_SIGNS = str.maketrans(
    {"″": '"', "”": '"', "“": '"', "′": "'", "’": "'", "‘": "'", "⁄": "/", "−": "-", "–": "-"}
)
_PLAIN = re.compile("([0-9.,]+)( ?mm)?")
_SUFFIX = re.compile(r"""(.*?) ?("|''|[^\W\d_]+\.?)?""")
_FEET = re.compile(r"(\d+(?:[.,]\d\d?)?) ?(?:'|ft\.?|feet|foot)(?!'|\d{3}\b)[ -]*(.*)", re.I)
_FRACTION = re.compile(r"(?:(\d+)(?: ?- ?| ))?(\d+) ?/ ?(\d+)")
_TWICE = re.compile(r"([^(\[]+?) *(?:[(\[]([^(\[]+)[)\]]|(?<=[^\d ]) *[/=] *(\d[^(\[]*))")
PIECES = re.compile(
    r"^[x×] ?| ?(?:[x×]|pcs?|pieces?|off|nos?|ea|stk?|stück|pz|uds?|un|шт|szt|ks|adet)\.?$", re.I
)
_WHOLE = re.compile(r"(\d{1,4})(?:[.,]0+)?")
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_MARK_OF: dict[str, Mark] = {".": "point", ",": "comma"}
_SPELLINGS: dict[Mark, re.Pattern[str]] = {
    _MARK_OF[point]: re.compile(
        rf"(?:\d+|[1-9]\d{{0,2}}(?:[{group} ']\d{{3}})+)(?:[{point}]\d*)?|[{point}]\d+"
        rf"|\d(?:[{point}]\d+)?[eE][+-]?\d\d?"
    )
    for point, group in ((".", ","), (",", "."))
}
# No sheet or roll is longer, so in "560.000" the point cannot group thousands.
_CREDIBLE: dict[Unit, int] = {"mm": 100_000, "cm": 10_000, "m": 100, "in": 1000}


def split(cell: str) -> tuple[Decimal | None, str, Unit | None]:
    """A size as its feet, its other digits and its unit. Only the digits may still be wrong."""
    if cell.isdecimal() or len(cell) > _LONGEST:
        return None, cell, None
    if plain_size := _PLAIN.fullmatch(cell):  # most are, and this is ten times as quick
        return None, type(cell)(plain_size[1]), "mm" if plain_size[2] else None
    if twice := _TWICE.fullmatch(cell):
        return _said_twice(twice[1], twice[2] or twice[3]) or (None, cell, None)
    text = _GLYPHS.sub(lambda glyph: " " + glyph[0], cell).translate(_SIGNS)
    text = " ".join(unicodedata.normalize("NFKC", text).replace("⁄", "/").split()).lstrip("~ ")
    feet = None
    if match := _FEET.fullmatch(text):
        feet, text = Decimal(match[1].replace(",", ".")), match[2] or "0"
    digits, suffix = match.groups() if (match := _SUFFIX.fullmatch(text)) else (text, None)
    unit = suffix and ("in" if suffix in ('"', "''") else UNITS.get(plain_words(suffix)))
    if (suffix and not unit) or (feet is not None and unit not in (None, "in")):
        return None, cell, None
    digits = Numeral(digits) if isinstance(cell, Numeral) else digits
    return feet, digits, "in" if feet is not None else unit or None


def _said_twice(first: str, second: str) -> tuple[Decimal | None, str, Unit | None] | None:
    """The first of "40 in (1016 mm)", if the second is the same size in another unit."""
    (size, unit), (again, other) = rough_size(first), rough_size(second)
    for one, two in permutations(MILLIMETRES, 2):
        if size and again and unit in (None, one) and other in (None, two):
            in_mm = size * float(MILLIMETRES[one]), again * float(MILLIMETRES[two])
            if math.isclose(*in_mm, rel_tol=0.005, abs_tol=2) and (
                unit or other or "in" in (one, two)
            ):
                return *split(first)[:2], one
    return None


def rough_size(cell: str) -> tuple[float | None, Unit | None]:
    """As `rough`, of a whole cell. Feet count as inches."""
    feet, digits, unit = split(cell)
    value = rough(digits)
    if value and unit in (None, "mm") and may_group_thousands(digits):
        value *= 1000
    return value if value is None else value + 12 * float(feet or 0), unit


def counts_in(cells: Sequence[str]) -> list[int]:
    """The small whole numbers, also as 2.0 or "2 pcs". None unless half the filled cells are."""
    filled = list(filter(None, cells))
    found = (_WHOLE.fullmatch(PIECES.sub("", cell[:_LONGEST])) for cell in filled)
    counts = [int(each[1]) for each in found if each]
    is_figures = not any(re.search(r"\d[.,/]\d*[1-9]|^\d{5}", cell) for cell in filled)
    return counts if is_figures and 2 * len(counts) >= len(filled) else []


def as_written(cell: str) -> str:
    """Without its unit, and with its fraction."""
    feet, digits, _ = split(cell)
    return digits if feet is None else f"{feet}' {digits}"


def is_fraction(digits: str) -> bool:
    """A proper one: 231/4 has lost its space."""
    match = "/" in digits and len(digits) <= _LONGEST and _FRACTION.fullmatch(digits)
    return bool(match and 0 < int(match[2]) < int(match[3]))


def decimal_mark(numbers: Iterable[tuple[str, Unit | None]]) -> Mark | None:
    """The mark that these digits show beyond doubt, if they agree. Sizes come with their unit."""
    shown: set[Mark] = set()
    for digits, unit in numbers:
        if not isinstance(digits, Numeral) and not digits.isdecimal():
            marks = _marks(digits, unit)
            shown.update(marks if len(marks) == 1 else ())
    return shown.pop() if len(shown) == 1 else None


def number(digits: str, mark: Mark | None, *, forced: bool, unit: Unit | None = None) -> Decimal:
    """Raises ValueError if it is no number, and Unreadable if it might be one."""
    if len(digits) > _LONGEST:
        raise ValueError(digits)
    if digits.isdecimal():
        return Decimal(digits)
    if digits[:1] in ("-", "+") and digits[1:2] not in ("-", "+"):
        value = number(type(digits)(digits[1:].lstrip()), mark, forced=forced, unit=unit)
        return -value if digits[0] == "-" else value
    if unit and is_fraction(digits) and (match := _FRACTION.fullmatch(digits)):
        whole, above, below = (int(group or 0) for group in match.groups())
        return whole + Decimal(above) / below
    if isinstance(digits, Numeral) and digits.replace(".", "", 1).isdecimal():
        return Decimal(digits)
    marks = _marks(digits, None if forced else unit)
    if not marks:
        raise ValueError(digits)
    if mark in marks:
        return _value(digits, mark)
    if forced:
        raise Unreadable(f"{quoted(digits)} is not written with a decimal {mark}.", "decimal")
    readings = sorted({_value(digits, each) for each in marks})
    if len(readings) > 1:
        low, high = (f"{reading.normalize():f}" for reading in readings)
        cause = f"{digits} may be {low} or {high}. Say whether the decimal mark is point or comma."
        raise Unreadable(cause, "decimal", answers=list(_SPELLINGS))
    return readings[0]


def rough(digits: str) -> float | None:
    """A value to compare by, before the list's decimal mark is known. None if it is no number."""
    try:
        return float(number(digits, "point" if "." in digits else "comma", forced=False, unit="mm"))
    except (ValueError, Unreadable):
        return None


def may_group_thousands(digits: str) -> bool:
    """As "1,200" may. "18.000" and "0.750" are how programs write decimals."""
    return bool(re.fullmatch(r"[1-9][.,](?!000|125|375|625|875)\d{3}", digits))


def convert(value: Decimal, unit: Unit, into: Unit) -> float:
    if unit != into:
        value = value * _IN_MM[unit] / _IN_MM[into]
    return plain(round(float(value), 6))


def _marks(digits: str, unit: Unit | None) -> list[Mark]:
    marks = [mark for mark, spelling in _SPELLINGS.items() if spelling.fullmatch(digits)]
    either = unit and _EITHER.fullmatch(digits)
    if unit and either and int(digits.replace(either[1], "")) > _CREDIBLE[unit]:
        return [_MARK_OF[either[1]]]
    return marks


def _value(digits: str, mark: Mark) -> Decimal:
    grouping = "[, ']" if mark == "point" else "[. ']"
    return Decimal(re.sub(grouping, "", digits).replace(",", "."))
