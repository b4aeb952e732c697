"""Flows text and tables down the columns of a page, and on to further pages."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from app.formats.documents.canvas import clip, shrunk, wrap
from app.formats.shapes import INK, MUTED, Shape, Stroke, Text

MARGIN = 36
GUTTER = 18
TYPE = 8.5
LINE = 10.2
PADDING = 2.8  # of a row, above and below together
HEAD = 29  # a table's title and its column names


@dataclass(frozen=True)
class Column:
    name: str
    across: float = 0  # 0: an equal share of what the others leave
    figure: bool = False  # set flush right, and shrunk where text would be broken
    bold: bool = False


class Faint(str):
    """A cell that is set light, even in a bold column."""


class Pages:
    def __init__(self, across: float, down: float) -> None:
        self.pages: list[list[Shape]] = []
        self.body = across - 2 * MARGIN
        self.right = across - MARGIN
        self.bottom = down - MARGIN - 10  # above the footer
        self.y = self._top = float(MARGIN)
        self._title = ""
        self._columns, self._column = 1, 0

    def start(self, title: str) -> None:
        """A new page. Pages that continue it repeat the title."""
        self.pages.append([])
        self._title, self.y = title, MARGIN
        self.split(1)

    def split(self, columns: int) -> None:
        """The rest of the page has so many columns."""
        self._columns, self._column, self._top = columns, 0, self.y

    def add(self, *shapes: Shape) -> None:
        self.pages[-1] += shapes

    def paragraph(self, text: str, type_size: float = 9.5, bold: bool = False) -> None:
        for line in wrap(text, self._across, type_size, bold):
            self._make_room(type_size * 1.3)
            self.y += type_size * 1.3
            self.add(Text(self._left, self.y - type_size * 0.3, line, type_size, bold=bold))

    def next_column(self) -> None:
        self._column += 1
        if self._column == self._columns:
            y = self.bottom + 8  # on a line of its own, above the footer
            self.add(Text(self.right, y, "Continued on the next page", TYPE, INK, "end", True))
            self.pages.append([])
            title = clip(self._title, self.body - 80, 12, bold=True)
            self.add(Text(MARGIN, MARGIN + 12, f"{title}, continued", 12, bold=True))
            self._column, self._top = 0, MARGIN + 16
        self.y = self._top

    def prefer_next_column(self) -> None:
        """Moves on only if that takes no new page."""
        if self._column + 1 < self._columns:
            self.next_column()

    def table(self, title: str, columns: Sequence[Column], rows: Iterable[Sequence[str]]) -> None:
        """Nothing at all if there are no rows. A line break in a cell starts a line."""
        spare = self._across - sum(column.across for column in columns)
        widths = [c.across or spare / sum(not c.across for c in columns) for c in columns]
        for at, row in enumerate(rows):
            cells = [_lines(*cell) for cell in zip(row, columns, widths, strict=True)]
            down = max(map(len, cells)) * LINE + PADDING
            if self._make_room(down + (0 if at else HEAD)) or not at:
                self._head(f"{title}, continued" if at else title, columns, widths)
            self._row(cells, columns, widths)
            self.y += down
            self._rule("#999999", 0.3)

    @property
    def _across(self) -> float:
        return (self.body - GUTTER * (self._columns - 1)) / self._columns

    @property
    def _left(self) -> float:
        return MARGIN + self._column * (self._across + GUTTER)

    def _make_room(self, down: float) -> bool:
        if moved := self.y + down > self.bottom:
            self.next_column()
            if self.y + down + HEAD > self.bottom and self._column:
                self._column = self._columns - 1
                self.next_column()
        return moved

    def _rule(self, colour: str, weight: float) -> None:
        ends = (self._left, self.y), (self._left + self._across, self.y)
        self.add(Stroke(ends, colour, weight))

    def _head(self, title: str, columns: Sequence[Column], widths: list[float]) -> None:
        self.add(Text(self._left, self.y + 16, title, 10.5, bold=True))
        x, self.y = self._left, self.y + HEAD
        for column, across in zip(columns, widths, strict=True):
            self.add(_cell(column.name, x, self.y - 3, across, column.figure, 7.5, MUTED))
            x += across
        self._rule(INK, 0.7)

    def _row(self, cells: list[list[str]], columns: Sequence[Column], widths: list[float]) -> None:
        x = self._left
        for lines, column, across in zip(cells, columns, widths, strict=True):
            for at, line in enumerate(lines):
                faint = isinstance(line, Faint)
                colour, bold = MUTED if faint else INK, column.bold and not faint
                y = self.y + LINE * (at + 1) - 0.4
                self.add(_cell(line, x, y, across, column.figure, TYPE + bold, colour, bold))
            x += across


def _lines(text: str, column: Column, across: float) -> list[str]:
    if column.figure:
        return [text]
    size = TYPE + column.bold
    return [line for part in text.split("\n") for line in wrap(part, across - 6, size, column.bold)]


def _cell(
    text: str,
    x: float,
    y: float,
    across: float,
    figure: bool,
    size: float,
    colour: str,
    bold: bool = False,
) -> Text:
    if figure:
        size = shrunk(text, across - 8, size, bold)
        return Text(x + across - 7, y, text, size, colour, "end", bold)
    return Text(x, y, text, size, colour, bold=bold)
