"""Tells the items of a table from its titles, comments, totals and rows that are switched off."""

import re
from collections import Counter

from app.formats.lists.headers import names_a_band, plain_words
from app.formats.lists.reading import Column, ListFault, Options, Reading, SkippedRow, quoted
from app.formats.lists.table import Table

Row = tuple[int, list[str]]

YES = frozenset(("1", "true", "yes", "y", "x", "ja", "j", "wahr", "oui", "vrai", "si", "s", "sim"))
YES |= {"verdadero", "vero", "verdadeiro", "t", "on"}
NO = frozenset(("0", "false", "no", "n", "nein", "falsch", "non", "faux", "falso", "nao", "f"))
NO |= {"off"}
ALONG = frozenset(("length", "l", "along length", "lengthwise", "langs", "laengs", "longueur"))
ALONG |= {"largo", "lunghezza", "comprimento"}
ACROSS = frozenset(("width", "w", "along width", "crosswise", "quer", "largeur", "ancho"))
ACROSS |= {"larghezza", "largura"}

_TOTAL = re.compile(
    r"(?:grand |sub ?|sous |zwischen|gesamt)?"
    r"(?:totals?|totale|totales|totaux|totais|sum|summe|gesamt|insgesamt|somme|suma|somma|soma)\b",
    re.I,
)
_COMMENT = re.compile(r"#(?!\d|[A-Z/0]+[!?]|N/A)|//")
_NO_SHEET = re.compile(
    r"\b(?:hardware|veneer|labou?r|kantenband|anleimer|furnier|beschlag|beschlage|zubehor"
    r"|accessoires?|quincaillerie|placage|herrajes?|ferramenta|ferragem|ferragens)\b"
)


def item_rows(table: Table, options: Options, reading: Reading) -> list[Row]:
    """The rows to read, as wide as the header. The others go to `skipped` or `faults`."""
    width, left_out = len(table.titles), set(options.skip)
    sizes = [table.places[side] for side in ("length", "width", "size") if side in table.places]
    rows = []
    for number, written in enumerate(table.grid.rows, 1):
        if number == table.header_row or (table.ptx and not written):
            continue
        cells = written + [""] * (width - len(written))
        reason: str | None
        if not any(cells):
            reason = "It is empty."
        elif number < table.header_row:
            reason = "It stands above the headers."
        elif number == table.units_row:
            reason = "It gives the units."
        elif number in left_out:
            reason = "It is left out on request."
        elif table.ptx:
            reason = None  # its type says that it is an item, whatever it is called
        else:
            reason = _why_no_item(table, cells, [cells[index] for index in sizes])
        if reason:
            text = " | ".join(filter(None, cells))[:100]
            reading.skipped.append(SkippedRow(row=number, reason=reason, text=text))
        else:
            rows.append((number, cells))
    return _aligned(table, rows, reading) if table.grid.separator else rows


def _why_no_item(table: Table, cells: list[str], sizes: list[str]) -> str | None:
    first = next(filter(None, cells))
    if _COMMENT.match(cells[0]) and (cells[0][1:2] in ("", " ", "/") or not all(sizes)):
        return "It is a comment."
    # With both sizes filled in, "Total length rail" is a part, and only a bare "Total" is not.
    label = cells[table.places["name"]] if "name" in table.places else first
    if any(_TOTAL.fullmatch(text.rstrip(" :.")) for text in (first, label)) or (
        not all(sizes) and any(map(_TOTAL.match, cells))
    ):
        return "It is a total."
    if cells == table.titles:
        return "It repeats the headers."
    filled = len(cells) - cells.count("")
    if filled == 1 and not any(re.search(r"^\W*\d", size) for size in sizes):
        # A row written with another separator lands in one cell, and is no title.
        crammed = len(re.findall(r"[,;\t|] *\d", first)) > 1
        return None if crammed else "It has no sizes, so it is taken as a title or a remark."
    if all(re.fullmatch("[-–—=_: ]*", cell) for cell in cells):
        return "It is a ruled line."
    places = table.places
    if "enabled" in places and plain_words(cells[places["enabled"]][:20]) in NO:
        return "It is disabled."
    if "type" in places:
        kind = cells[places["type"]][:200]
        if names_a_band(kind) or _NO_SHEET.search(plain_words(kind)):
            return f"It is {quoted(kind)}, which is not cut from a sheet."
    return None


def _aligned(table: Table, rows: list[Row], reading: Reading) -> list[Row]:
    """A separator inside a name or a number shifts the later cells into the wrong columns."""
    width = len(table.titles)
    named = max((i + 1 for i, title in enumerate(table.titles) if title), default=width)
    lengths = Counter(len(table.grid.rows[number - 1]) for number, _ in rows)
    usual = max(width, min(lengths, default=0))
    good = []
    for number, cells in rows:
        split_by_comma = table.grid.separator == "," and len(cells) > usual
        if any(cells[width:]) or (split_by_comma and cells[named - 1]):
            cause = (
                f"The row has {len(cells)} cells, but there are {width} headers. Put quotation "
                f"marks around a cell that holds {table.grid.separator!r}."
            )
            reading.faults.append(ListFault(row=number, cause=cause))
        else:
            good.append((number, cells))
    return good


def unread(table: Table, reading: Reading) -> list[Column]:
    """The columns whose header means nothing to us, and that the caller has not ruled out."""
    return [
        column
        for column, header in zip(reading.columns, table.headers, strict=True)
        if header.field is None and column.sample
    ]
