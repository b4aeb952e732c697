"""The unit of a list whose sizes and headers name none: a title or a material may tell it."""

import re
from collections.abc import Iterator

from app.domain.checking import plausibility
from app.domain.units import Unit
from app.formats.lists.columns.layout import Table
from app.formats.lists.reading import Row, quoted
from app.formats.lists.text import numbers
from app.formats.lists.text.words import MEANINGS, UNITS, plain_words

MOST_REMARKS = 100  # rows without an item that are looked at
WIDEST_IN_INCHES = 62  # a board of 5 feet
THICKEST_INCHES = 1.5
_INCH_BOARD = re.compile(
    r"(?<![\d/.])(?:[1-9]|[12]\d)/(?:2|4|8|16|32)(?![\d/])|[¼-¾⅛-⅞]|\d ?(?:\"|″|in\b|inch)"
)
_METRIC = re.compile(r"\d ?(?:mm|мм)\b", re.I)
_BEFORE_UNIT = ("in", "en", "em", "i", "w", "v", "в")
_ALSO_WORDS = ("in", "m", "м", "po")


def by_remarks(table: Table, rows: list[Row]) -> tuple[Unit, str] | None:
    """From "All sizes in cm" above or below the items. With the words that say so."""
    items = {number for number, _ in rows} | {table.header_row}
    others = [row for number, row in enumerate(table.grid.rows, 1) if number not in items]
    texts = [" ".join(filter(None, row))[:200] for row in filter(any, others)][:MOST_REMARKS]
    found = {unit: text for text in reversed(texts) for unit in _stated(text)}
    if len(found) != 1:
        return None
    unit, text = found.popitem()
    return unit, f"The sizes are in {unit}, as {quoted(text)} says."


def by_boards(
    table: Table, rows: list[Row], sizes: list[plausibility.Item]
) -> tuple[Unit, str] | None:
    """Inches, if the boards are named or measured in them and the parts would fit such a board."""
    if not sizes or any(
        item.long > plausibility.LONGEST_IN_INCHES or item.short > WIDEST_IN_INCHES
        for item in sizes
    ):
        return None

    def column(field: str) -> list[str]:
        """Also those for the field that are not read."""
        at = [index for index, header in enumerate(table.headers) if header.field == field]
        return list(dict.fromkeys(row[index][:200] for index in at for _, row in rows))

    titles = [" ".join(row)[:200] for row in table.grid.rows[: max(table.header_row - 1, 0)]]
    fields = ("material", "thickness", "size", "length", "width")
    named = [cell for field in fields for cell in column(field)] + titles
    if any(map(_METRIC.search, named)):
        return None
    sign = next(filter(_INCH_BOARD.search, named), None)
    if "thickness" in table.places and table.headers[table.places["thickness"]].unit:
        return None
    if not sign and plausibility.doubts("parts", "mm", sizes):
        # Sheet metal is 0.75 mm thick too, so the thickness alone proves nothing.
        thick = [(cell, numbers.rough(cell) or 0) for cell in column("thickness") if cell]
        if all(0 < value <= THICKEST_INCHES for _, value in thick):
            sign = next((cell for cell, value in thick if value < 1 and not value * 32 % 1), None)
    if not sign:
        return None
    return "in", f"The list names no unit, but {quoted(sign.strip())} shows that it is in inches."


def _stated(text: str) -> Iterator[Unit]:
    """Not the unit of "MDF 18 mm" or of "Thickness in mm", and not the "in" of "Built in"."""
    words = plain_words(
        re.sub(r"[(\[] ?(in|m|м|\") ?[)\]]", r" in \1", text).replace('in "', "inch")
    )
    tokens = words.split()
    subject = None
    for before, word, after in zip(["", *tokens], tokens, [*tokens[1:], ""], strict=False):
        meaning = MEANINGS.get(word, ("", 0))[0] if len(word) > 2 else ""
        if meaning in ("thickness", "size", "length", "width", "unit", "cost") or word == "kerf":
            subject = meaning or word
        is_a_figure = re.search(rf"\d[ -]?{re.escape(word)}\b", text, re.I) and before.isdecimal()
        if word not in UNITS or is_a_figure or after in ("2", "3"):
            continue
        is_announced = before in _BEFORE_UNIT or MEANINGS.get(before, ("", 0))[0] == "unit"
        if word in _ALSO_WORDS and (not is_announced or (after and word != "m")):
            continue
        if subject not in ("thickness", "cost", "kerf"):
            yield UNITS[word]
