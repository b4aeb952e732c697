"""The edge bands of a row: on which edges they lie, and how thick they are."""

import re
from decimal import Decimal

from app.domain.cutting.problem import Band, Banding
from app.domain.units import Unit, show
from app.formats.lists.cells import Cells
from app.formats.lists.reading import LONGEST_NAME, quoted
from app.formats.lists.text import numbers
from app.formats.lists.text.edge_codes import bands_in, each_band, edges_in, mentions_edges
from app.formats.lists.text.headers import EDGE_GROUPS, EDGES
from app.formats.lists.text.words import PLASTIC, TICKS, YES, is_none, once, plain_words

THICKEST_BAND = 10  # mm; a larger measure in a band's name is its width
THINNEST_BAND = 0.25  # mm; a smaller bare number is in the list's own unit
WIDEST_BAND = 60  # mm
_UNNAMED = "Edge band"
_NUMBER = r"\d+/\d+|\d*[.,]?\d+"
_UNIT = r'mm\b|мм\b|cm\b|in\b|"'
_MEASURES = re.compile(
    rf"(?<![^\W_])(?<![.,/])(?:({_NUMBER}) ?({_UNIT})? ?[x×х*] ?({_NUMBER}) ?({_UNIT})?"
    rf"|({_NUMBER}) ?({_UNIT}))",
    re.I,
)
_BARE = re.compile(r"\d*[.,]?\d+")


class Bands:
    def __init__(self, cells: Cells, notes: dict[str, None]) -> None:
        self.cells, self.notes = cells, notes
        self.fields = [field for field in (*EDGES, *EDGE_GROUPS) if field in cells.places]
        self._known: dict[object, Banding | None] = {}  # by their cells, which lists repeat
        columns = [cells.places[edge] for edge in EDGES if edge in cells.places]
        written = {row[index] for _, row in cells.rows for index in columns}
        sides = [cells.places[group] for group in EDGE_GROUPS[1:] if group in cells.places]
        self._lists_bands = any(len(each_band(row[i])) > 1 for _, row in cells.rows for i in sides)
        # Among nothing but ones and noughts, a 1 is a tick.
        self._has_figures = any(
            _BARE.fullmatch(cell) and 0 < (numbers.rough(cell) or 0) <= THICKEST_BAND
            for cell in written
            if numbers.rough(cell) != 1
        )

    def of_row(self, finished: bool) -> Banding | None:
        if not self.fields:
            return None
        key = (finished, *map(self.cells.raw, (*self.fields, "band", "band_thickness", "unit")))
        if key in self._known:
            return self._known[key]
        bands: dict[str, Band] = {}
        for field in self.fields:
            marked = self._marked(field)
            made = {
                name: self._band(field, name, finished) for name in dict.fromkeys(marked.values())
            }
            bands |= {edge: band for edge, name in marked.items() if (band := made[name])}
        banding = Banding(**bands) if bands else None
        if not self.cells.is_bad:
            self._known[key] = banding
        return banding

    def _marked(self, field: str) -> dict[str, str]:
        """The edges that a cell bands, each with the band's name if the cell gives one."""
        cell = self.cells.text(field) or ""
        if is_none(cell) or len(cell) > LONGEST_NAME:
            return {}
        word = plain_words(once(cell)).removesuffix(" 0")
        is_tick = cell in TICKS or word in YES
        if field in EDGES:
            return {
                field: "" if is_tick and not (word == "1" and self._has_figures) else once(cell)
            }
        if field == "edges" and (edges := edges_in(cell)) is not None:
            return dict.fromkeys(edges, "")
        if field == "edges" and (named := bands_in(cell)):
            return named
        group = [edge for edge in EDGES if field == "edges" or edge[:-2] == field[:-6]]
        if field != "edges" and word in ("1", "2"):
            return dict.fromkeys(group[: int(word)], "")
        if field != "edges" and self._lists_bands and len(names := each_band(cell)) <= len(group):
            return dict(zip(group, names, strict=False))
        is_a_name = not word.isdecimal() and not mentions_edges(cell)
        if self.cells.table.headers[self.cells.places[field]].is_assigned and is_a_name:
            return dict.fromkeys(group, "" if is_tick else cell)
        how = '"2L1W", "L1 W2" or "all"' if field == "edges" else "0, 1 or 2"
        self.cells.fault(field, f"{quoted(cell)} does not say which edges. Write {how}.", "column")
        return {}

    def _band(self, field: str, name: str, finished: bool) -> Band | None:
        cells = self.cells
        name = name or (cells.text("band") or "")[:LONGEST_NAME]
        thickness = _thickness_in(name, cells.listed_unit, cells.unit)
        if thickness is not None and _BARE.fullmatch(name):
            self.notes["A number under an edge is taken as the thickness of its band."] = None
            name = f"{_UNNAMED} {show(thickness)} {cells.unit}"
        if cell := cells.raw("band_thickness"):
            thickness = cells.measure("band_thickness", cell) or 0
            if not 0 <= thickness <= 1000:
                cells.fault("band_thickness", f"{quoted(cell)} is no thickness of a band.")
                return None
        elif thickness is None and (given := cells.options.band_thickness) is not None:
            thickness = min(
                numbers.convert(Decimal(str(given)), cells.listed_unit, cells.unit), 1e6
            )
        if thickness is None and finished:
            cause = (
                f"The band {quoted(name or cells.raw(field))} states no thickness to take off. "
                'Write it as in "ABS 2 mm", give the bands\' thickness, or say that the sizes are '
                "cut sizes."
            )
            cells.fault(field, cause, "band_thickness")
        return Band(name=name or _UNNAMED, thickness=thickness)


def _thickness_in(name: str, listed: Unit, into: Unit) -> float | None:
    """From "ABS 2 mm", "ABS (1 mm x 22 mm)" or "23x0,8": the smallest measure, if a band's."""
    found = []
    measures = _MEASURES.findall(name.replace("_", " "))
    for first, first_unit, second, second_unit, only, only_unit in measures:
        pairs = [(first, first_unit or second_unit), (second, second_unit), (only, only_unit)]
        for digits, written in pairs:
            if not digits:
                continue
            unit = numbers.split(f"1 {written}")[2] or ("in" if "/" in digits else "mm")
            if not written and listed == "in" and "/" not in digits:
                return None  # 22x1 or 0.875x0.02
            above, _, below = digits.replace(",", ".").partition("/")
            value = Decimal(above) / (Decimal(below or 1) or 1)
            if numbers.convert(value, unit, "mm") <= THICKEST_BAND:
                found.append(numbers.convert(value, unit, into))
    return min(found) if found else _bare_thickness(name, listed, into)


def _bare_thickness(name: str, listed: Unit, into: Unit) -> float | None:
    """From "0.8", "ABS 0,8" or "ABS_Grey_2_23". The 2 of "Oak 2" may be anything."""
    tokens = re.split("[_ ]+", name)
    figures = [token for token in tokens if _BARE.fullmatch(token)]
    values = {token: Decimal(token.replace(",", ".")) for token in figures}
    thin = [token for token in figures if 0 < values[token] <= THICKEST_BAND]
    has_width = any(THICKEST_BAND < value <= WIDEST_BAND for value in values.values())
    is_a_band = has_width or len(tokens) == 1 or (len(tokens) == 2 and PLASTIC.search(name.lower()))
    if len(thin) != 1 or (thin[0].isdecimal() and not is_a_band):
        return None
    if thin[0].isdecimal() and thin[0].startswith("0"):
        return None  # a code, such as 04
    value = values[thin[0]]
    if value < THINNEST_BAND and listed in ("in", "cm"):
        return numbers.convert(value, listed, into)
    return None if listed == "in" else numbers.convert(value, "mm", into)
