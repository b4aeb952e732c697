"""Draws one pattern to scale, under its caption."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from app.domain.cutting.banding import banded_sides, finished_of
from app.domain.cutting.matches import Block, blocks_of
from app.domain.cutting.plan import Pattern, PlacedPart, Rectangle
from app.domain.cutting.problem import Problem, Stock
from app.domain.cutting.saw_work import cycles
from app.domain.planning.worksheet import OrderShare
from app.domain.units import from_micro, to_micro
from app.formats import figures
from app.formats.band_marks import band_dashes, band_marks
from app.formats.defect_marks import area_of_defect, defect_mark
from app.formats.lettering import LEADING, Label, fit_label, one_line, shorten, text_width
from app.formats.part_marks import Mark, block_areas, marked
from app.formats.plan_names import names_of
from app.formats.shapes import INK, MUTED, WASTE, Box, Panel, Shape, Stroke, Text

OrderByPart = dict[str, OrderShare]

CAPTION = 46
TRIM = "#9aa3ab"
LEFTOVER = "#ffffff"
LEFTOVER_INK = "#1b7a4b"
PART_OUTLINE = "#47525d"
DEFECT = "#f08f86"
DEFECT_INK = "#b3261e"
BLOCK_WEIGHT = 2.2
# Light enough for dark lettering, also when printed in grey.
PART_FILLS = (
    *("#f3d9a4", "#bcd9ea", "#cfe3b9", "#f2c4b3", "#d5cdea", "#b5dfd5"),
    *("#f6e8b1", "#ebc5d6", "#c3cff0", "#e2cfb8", "#dfe8a9", "#cfe9f1"),
    *("#f8cfcf", "#d9dde2", "#f7cf9c", "#bfe6c6"),
)


@dataclass(frozen=True)
class Frame:
    """Where a sheet lies on the page: its top left corner, and the length of one of its units."""

    problem: Problem
    pattern: Pattern
    left: float
    top: float
    scale: float

    def point(self, x: float, y: float) -> tuple[float, float]:
        return self.left + x * self.scale, self.top + (self.pattern.width - y) * self.scale

    def place(self, piece: Rectangle) -> tuple[float, float, float, float]:
        x, y = self.point(piece.x, piece.y + piece.width)
        return x, y, piece.length * self.scale, piece.width * self.scale

    def ground(self, stock: Stock, trim: str) -> list[Shape]:
        """The sheet, and on it what the trim leaves, as waste until something covers it."""
        whole = Rectangle(x=0, y=0, length=self.pattern.length, width=self.pattern.width)
        usable = usable_area(self.problem, stock, self.pattern)
        return [
            Box(*self.place(whole), trim, INK, "sheet"),
            Box(*self.place(usable), WASTE, role="usable"),
        ]

    def cut_lines(self, stock: Stock, weight: float) -> list[Stroke]:
        """Each down the middle of its kerf."""
        half = self.problem.saw_for(stock.material).kerf / 2
        lines = []
        for cut in self.pattern.cuts:
            dx, dy = (0.0, half) if cut.y1 == cut.y2 else (half, 0.0)
            ends = self.point(cut.x1 + dx, cut.y1 + dy), self.point(cut.x2 + dx, cut.y2 + dy)
            lines.append(Stroke(ends, INK, weight * (1.6 if cut.stage == 1 else 1), role="cut"))
        return lines

    def block_outlines(self, blocks: dict[str, Block]) -> list[Stroke]:
        return [block_outline(*self.place(area)) for area in block_areas(self.pattern, blocks)]


def block_outline(x: float, y: float, across: float, down: float) -> Stroke:
    """It starts in the middle of a side, so that all four corners are closed."""
    right, bottom, middle = x + across, y + down, x + across / 2
    points = (middle, y), (right, y), (right, bottom), (x, bottom), (x, y), (middle, y)
    return Stroke(points, INK, BLOCK_WEIGHT, role="block")


def usable_area(problem: Problem, stock: Stock, pattern: Pattern) -> Rectangle:
    x0, y0, x1, y1 = problem.usable_box(stock)
    x1 = min(x1, to_micro(pattern.length))  # a section of a roll may be shorter than the longest
    x, y, length, width = map(from_micro, (x0, y0, x1 - x0, y1 - y0))
    return Rectangle(x=x, y=y, length=length, width=width)


class PatternDrawer:
    """Draws the patterns of one problem. A part has the same colour in all of them."""

    def __init__(
        self, problem: Problem, orders: OrderByPart | None = None, fraction: int | None = None
    ) -> None:
        self.problem, self.orders, self.fraction = problem, orders or {}, fraction
        self.stock = {stock.id: stock for stock in problem.stock}
        self.parts = {part.id: part for part in problem.parts}
        self.dashes = band_dashes(problem)
        self.blocks = blocks_of(problem)
        self.all_names = names_of(problem, {o.id: o for o in self.orders.values()}.values())
        self.names = {
            part.id: marked(one_line(part.name or part.id), self.orders.get(part.id))
            for part in problem.parts
        }
        # As ordered, length first, however the part lies on the sheet.
        self.sizes = {
            part.id: figures.sizes(part.length, part.width, problem.unit, fraction)
            for part in problem.parts
        }
        self.fills = {
            part.id: PART_FILLS[at % len(PART_FILLS)] for at, part in enumerate(problem.parts)
        }

    def draw(
        self, pattern: Pattern, marks: list[Mark], number: int, scale: float, across: float
    ) -> Panel:
        """A panel `across` wide, in which one unit of the sheet is `scale` long."""
        frame, stock = Frame(self.problem, pattern, 0, CAPTION, scale), self.stock[pattern.stock_id]
        shapes = [*self._caption(pattern, number, across), *frame.ground(stock, TRIM)]
        unlabelled: Counter[str] = Counter()
        for part, mark in zip(pattern.parts, marks, strict=True):
            name, sizes = self.names[part.part_id], self.sizes[part.part_id]
            role = one_line(mark.place.in_words) if mark.place else mark.role(pattern.count)
            hint = self._hint(part, role, mark.turn_in_words)
            note = fitting_note(mark, pattern.count, name, sizes, *frame.place(part)[2:])
            box = Box(*frame.place(part), self.fills[part.part_id], PART_OUTLINE, "part", hint)
            shapes.append(box)
            sides = banded_sides(self.parts[part.part_id], part.rotated)
            shapes += band_marks(box, sides, self.dashes)
            if part.rotated:
                shapes.append(rotation_mark(box))
            if not _letter(shapes, box, name, sizes, INK, note):
                unlabelled[part.part_id] += 1
        over_defects: list[Shape] = []
        for piece in pattern.leftovers:
            sizes = figures.sizes(piece.length, piece.width, self.problem.unit, self.fraction)
            box = Box(*frame.place(piece), LEFTOVER, LEFTOVER_INK, "leftover", f"Leftover, {sizes}")
            shapes.append(box)
            _letter(over_defects if stock.defects else shapes, box, "Leftover", sizes, LEFTOVER_INK)
        for defect in stock.defects:
            sizes = figures.sizes(defect.length, defect.width, self.problem.unit, self.fraction)
            place = frame.place(area_of_defect(defect))
            shapes += defect_mark(place, DEFECT, DEFECT_INK, f"Defect, {sizes}")
        shapes += over_defects
        shapes += [*frame.cut_lines(stock, 0.7), *frame.block_outlines(self.blocks)]
        bottom = self._key(shapes, unlabelled, CAPTION + pattern.width * scale, across)
        return Panel(shapes, across, _match_key(shapes, pattern, bottom, across))

    def _hint(self, placed: PlacedPart, *remarks: str) -> str:
        part = self.parts[placed.part_id]
        finished = figures.sizes(*finished_of(part), self.problem.unit, self.fraction)
        words = (
            self.names[part.id],
            self.sizes[part.id],
            f"finished {finished}" if finished != self.sizes[part.id] else "",
            "rotated" if placed.rotated else "",
            *remarks,
        )
        return ", ".join(filter(None, words))

    def _caption(self, pattern: Pattern, number: int, across: float) -> Iterator[Shape]:
        stock, unit = self.stock[pattern.stock_id], self.problem.unit
        count = f"× {figures.counted(pattern.count, figures.sheet_word(self.problem))}"
        saw = self.problem.saw_for(stock.material)
        if (loads := cycles(pattern.count, saw)) < pattern.count:
            count += f" in {figures.counted(loads, 'cycle')}"
        title = f"{number}. {one_line(stock.name or stock.id)}"
        if stock.material and not stock.name:
            title += f" ({one_line(stock.material)})"
        badge = text_width(count, 12, bold=True) + 14
        title = shorten(title, across - badge - 12, 15, True, self.all_names)
        yield Text(0, 16, title, 15, bold=True)
        many = pattern.count > 1
        yield Box(across - badge, 1, badge, 20, INK if many else "#eef0f2")
        yield Text(across - badge / 2, 15, count, 12, "#ffffff" if many else INK, "middle", True)

        used = sum(piece.length * piece.width for piece in (*pattern.parts, *pattern.leftovers))
        waste = max(0.0, 1 - used / (pattern.length * pattern.width))
        facts = (
            f"{figures.sizes(pattern.length, pattern.width, unit)} {unit}",
            figures.counted(len(pattern.parts), "part"),
            figures.counted(len(pattern.cuts), "cut"),
            f"{waste:.1%} waste",
        )
        yield Text(0, 36, shorten(" · ".join(facts), across - 72, 12), 12, MUTED)
        yield Text(across - 34, 36, "grain", 11, MUTED, "end")
        left, right = across - 29, across - 1
        yield Stroke(((left + 4, 29), (left, 32.5), (left + 4, 36)))
        yield Stroke(((left, 32.5), (right, 32.5)))
        yield Stroke(((right - 4, 29), (right, 32.5), (right - 4, 36)))

    def _key(self, shapes: list[Shape], counts: Counter[str], top: float, across: float) -> float:
        """Lists the parts that are too small for their label. Returns where the list ends."""
        x, bottom = across, top
        for part_id, count in counts.items():
            sizes = f", {self.sizes[part_id]} ({count}×)"
            free = across - 30 - text_width(sizes, 10)
            entry = shorten(self.names[part_id], free, 10, names=self.all_names) + sizes
            room = text_width(entry, 10) + 26
            if x + room > across:
                x, bottom = 0, bottom + 16
            shapes.append(Box(x, bottom - 8, 9, 9, self.fills[part_id], PART_OUTLINE))
            shapes.append(Text(x + 13, bottom, entry, 10, MUTED))
            x += room
        return bottom


def _match_key(shapes: list[Shape], pattern: Pattern, top: float, across: float) -> float:
    """Names the matched blocks. Returns where the list ends."""
    x, bottom = across, top
    for number, placed in enumerate(pattern.matches, 1):
        entry = shorten(f"M{number}: {one_line(placed.match_id)}", across, 10)
        if x + text_width(entry, 10) > across:
            x, bottom = 0, bottom + 16
        shapes.append(Text(x, bottom, entry, 10, MUTED))
        x += text_width(entry, 10) + 16
    return bottom


def rotation_mark(box: Box) -> Stroke:
    """A line across the corner of a rotated part, within the margin that labels leave."""
    side = min(9, 0.05 * (box.across + box.down) + 1.5, box.across / 2, box.down / 2)
    return Stroke(((box.x, box.y + side), (box.x + side, box.y)), PART_OUTLINE, 0.8)


def fitting_note(mark: Mark, sheets: int, name: str, sizes: str, across: float, down: float) -> str:
    """A stack's name gives way before the part's own."""
    note = mark.note(sheets)
    if mark.stack and not (
        (label := fit_label(name, sizes, across, down, note)) and label.complete
    ):
        return mark.brief(sheets)
    return note


def _letter(
    shapes: list[Shape], box: Box, name: str, sizes: str, colour: str, note: str = ""
) -> bool:
    """Adds what fits of the box's label. Returns whether that is all of it."""
    label = fit_label(name, sizes, box.across, box.down, note)
    if label is None:
        return False
    shapes += centred(label, box, colour)
    return label.complete


def centred(label: Label, box: Box, colour: str) -> Iterator[Text]:
    x, y = box.x + box.across / 2, box.y + box.down / 2
    for at, line in enumerate(label.lines):
        # A baseline lies about a third of the type size below the middle of its line.
        offset = ((at - (len(label.lines) - 1) / 2) * LEADING + 0.34) * label.type_size
        at_x, at_y = (x + offset, y) if label.turned else (x, y + offset)
        yield Text(at_x, at_y, line, label.type_size, colour, "middle", turned=label.turned)
