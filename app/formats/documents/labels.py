"""A label for each part and each new leftover, sheet by sheet, each with a QR code."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby

import segno

from app.domain.cutting.banding import banded_sides, finished_of
from app.domain.cutting.plan import PlacedPart, Rectangle
from app.domain.cutting.problem import Defect
from app.domain.inventory.naming import order_title
from app.domain.units import to_micro
from app.formats import figures
from app.formats.band_marks import band_dashes, band_marks, bands_in_words
from app.formats.defect_marks import defect_mark
from app.formats.documents.canvas import MM, PAPERS, Pdf, paper_of, shrunk, width_of, wrap_within
from app.formats.documents.job import Job, Run
from app.formats.documents.label_text import TYPE_SHARE, Entries
from app.formats.documents.options import label_millimetres
from app.formats.documents.own_data import LabelData
from app.formats.part_marks import Mark, Place, marked
from app.formats.shapes import INK, Box, Shape, Stroke, Text

DESIGN_ACROSS, DESIGN_DOWN = 180, 108  # a label is laid out at least so large, and scaled to fit
PAD = 8
TITLE, LONG_TITLE = 11, 8.5  # type sizes: on one line, and on several
TITLE_LEADING = 1.15
SIZES = 17  # the height of the line with the sizes
QUIET = 4  # modules of white that ISO/IEC 18004 asks for around a QR code
CORNER = 70  # the side of the square at the top right that holds only the code and that white
CODE = 54  # the side of the largest code, and the room across for the diagrams below it
DIAGRAM = 20  # from the label's bottom to the diagrams' middle; a defect's mark stays below CORNER
HALF = 25  # the room across for each diagram, where there is one of the part and one of its block


@dataclass(frozen=True)
class Stationery:
    """In points."""

    page: tuple[float, float]
    label: tuple[float, float]
    columns: int = 1
    rows: int = 1
    gutter: float = 0

    def corner(self, place: int) -> tuple[float, float]:
        """The labels lie in the middle of the page."""
        row, column = divmod(place, self.columns)
        pitch = self.label[0] + self.gutter
        left = (self.page[0] - self.columns * pitch + self.gutter) / 2
        top = (self.page[1] - self.rows * self.label[1]) / 2
        return left + column * pitch, top + row * self.label[1]


SHEETS = {
    "a4": Stationery(PAPERS["a4"], (63.5 * MM, 38.1 * MM), 3, 7, 2.54 * MM),
    "letter": Stationery(PAPERS["letter"], (288, 144), 2, 5, 13.5),
}


@dataclass(frozen=True)
class Sticker:
    title: str
    sizes: str
    lines: list[str]
    where: str
    code: str  # what the QR code holds
    part: PlacedPart | None = None
    grain: bool = False
    place: Place | None = None
    data: list[str] = field(default_factory=list)  # the caller's own, several to a line
    vital: int = 0  # so many of those lines are shown even if the type has to shrink
    flawed: tuple[Rectangle, list[Defect]] | None = None  # a leftover that has defects


def write(job: Job) -> bytes:
    if job.options.paper == "roll":
        across, down = (side * MM for side in label_millimetres(job.options.roll_size))
        paper = Stationery((across, down), (across, down))
    else:
        paper = SHEETS[paper_of(job)]
    printer = _Printer(job, paper)
    places = paper.columns * paper.rows
    stickers = enumerate(_stickers(job), job.options.skip_labels % places)
    for _, page in groupby(stickers, lambda entry: entry[0] // places):
        for at, sticker in page:
            printer.print(sticker, at % places)
        printer.pdf.end_page()
    if not job.runs:
        printer.pdf.paint([Text(20, 40, "This plan cuts nothing.", 10)])
    return printer.pdf.finish()


def _stickers(job: Job) -> Iterator[Sticker]:
    word = figures.sheet_word(job.problem)
    copies, data = dict.fromkeys(job.placed, 0), LabelData(job)
    whole_plan = job.sheets == job.plan.summary.sheets
    for run in job.runs:
        in_turn = job.in_turn(run)
        for sheet in run.sheets:
            where = f"Pattern {run.number} · {word} {sheet}"
            for at in in_turn:
                placed = run.pattern.parts[at]
                copies[placed.part_id] += 1
                copy = f" · {copies[placed.part_id]} of {job.placed[placed.part_id]}"
                mark, words = job.mark(run, at), where + (copy if whole_plan else "")
                extra, key = run.sheets[-1] - sheet < mark.extra, placed.part_id
                sticker = _of_part(job, placed, words, mark, extra)
                yield replace(sticker, code=data.code(key), data=data.shown(key))
            for position in range(len(run.pattern.leftovers)):
                yield _of_leftover(job, run, sheet, position, where)


def _of_part(job: Job, placed: PlacedPart, where: str, mark: Mark, extra: bool) -> Sticker:
    part, order, place = job.parts[placed.part_id], job.order(placed.part_id), mark.place
    finished, sizes = finished_of(part), f"{job.sizes(part.length, part.width)} {job.unit}"
    differs = finished != (part.length, part.width)
    lines = [
        f"Finished {job.sizes(*finished)}" if differs else "",
        mark.turn_in_words,
        f"{place.code}: {place.in_words}" if place else "",
        marked(order_title(order), order) if order else "",
        part.material or "",
    ]
    return Sticker(
        title="EXTRA " * extra + job.part_title(part.id),
        sizes=f"Cut {sizes}" if differs else sizes,
        lines=[*filter(None, lines), *bands_in_words(part, job.unit)],
        where=where,
        code=part.id,
        part=placed,
        grain=job.has_grain(part.material),
        place=place,
        vital=bool(order and order.customer) + bool(order and order.due),
    )


def _of_leftover(job: Job, run: Run, sheet: int, position: int, where: str) -> Sticker:
    piece, tag = run.pattern.leftovers[position], job.leftover_tag(sheet, position)
    sizes = f"{job.sizes(piece.length, piece.width)} {job.unit}"
    defects = job.leftover_defects(run, position)
    lines = [
        run.stock.material or job.stock_title(run.stock),
        job.has_grain(run.stock.material) and f"Grain along {job.size(piece.length)}",
        bool(defects) and f"{figures.counted(len(defects), 'defect')}, as drawn",
        tag.location,
        job.facts.state == "proposed" and "No code until accepted",
    ]
    return Sticker(
        title=f"Leftover {tag.code or f'K{position + 1}'}",
        sizes=sizes,
        lines=[line for line in lines if isinstance(line, str)],
        where=where,
        code=tag.code or f"leftover {sizes.replace('×', 'x')}",
        flawed=(piece, defects) if defects else None,
    )


class _Printer:
    def __init__(self, job: Job, paper: Stationery) -> None:
        self.job, self.paper = job, paper
        self.pdf = Pdf("Labels", *paper.page)
        self.scale = min(paper.label[0] / DESIGN_ACROSS, paper.label[1] / DESIGN_DOWN)
        self.across, self.down = (side / self.scale for side in paper.label)
        self.room = self.across - PAD - CORNER - 1  # for text
        self.texts: dict[object, list[Shape]] = {}  # laid out once for all copies of a part
        self.dashes = band_dashes(job.problem)
        self.codes: dict[str, str] = {}  # each QR code is stored once, however often it is shown

    def print(self, sticker: Sticker, place: int) -> None:
        canvas, page_down = self.pdf.canvas, self.pdf.down
        form = self._form(sticker.code)
        left, top = self.paper.corner(place)
        canvas.saveState()
        canvas.translate(left, page_down - top - page_down * self.scale)
        canvas.scale(self.scale, self.scale)
        self.pdf.paint(self._words(sticker))
        if sticker.part:
            self.pdf.paint(self._diagram(sticker.part, sticker.grain, bool(sticker.place)))
        if sticker.place:
            self.pdf.paint(self._block(sticker.place))
        if sticker.flawed:
            self.pdf.paint(self._defects(*sticker.flawed))
        canvas.translate(self.across - CORNER, page_down - CORNER)
        canvas.doForm(form)
        canvas.restoreState()

    def _words(self, sticker: Sticker) -> list[Shape]:
        key = sticker.title, sticker.sizes, tuple(sticker.lines), tuple(sticker.data)
        if key not in self.texts:
            self.texts[key] = self._text(sticker)
        size = shrunk(sticker.where, self.room, 6.5)
        return [*self.texts[key], Text(PAD, self.down - PAD, sticker.where, size)]

    def _text(self, sticker: Sticker) -> list[Shape]:
        room, y, bottom = self.room, PAD - 1.5, self.down - PAD
        chosen = self.job.options.label_fields is not None
        entries = Entries(
            sticker.lines, sticker.data, len(sticker.data) if chosen else sticker.vital
        )
        end = bottom - 9  # above the line that says where it is cut
        size = TITLE if width_of(sticker.title, TITLE, True) <= room else LONG_TITLE
        free = end - y - SIZES - entries.least_height(room)
        most = max(2, int(free / (size * TITLE_LEADING)))
        shapes: list[Shape] = []
        for line in wrap_within(sticker.title, most, room, size, True, self.job.names):
            y += size * TITLE_LEADING
            shapes.append(Text(PAD, y, line, size, bold=True))
        y += SIZES
        size = shrunk(sticker.sizes, room, 13, True)
        shapes.append(Text(PAD, y - 2, sticker.sizes, size, bold=True))
        lines, pitch = entries.lines(room, end - y, self.job.names)
        for line in lines:
            y += pitch
            shapes.append(Text(PAD, y, line, pitch * TYPE_SHARE))
        if figures.ABOUT in sticker.sizes + "".join(sticker.lines):
            note = figures.rounding_note(self.job.unit, self.job.options.fraction)
            shapes.append(Text(PAD, bottom + 5, note, 4.5))
        return shapes

    def _diagram(self, placed: PlacedPart, grain: bool, halved: bool = False) -> list[Shape]:
        """The part as it lies in the pattern's drawing, with its bands and the sheet's grain."""
        part = self.job.parts[placed.part_id]
        ratio = placed.length / placed.width
        across, down = (min(44, max(32, 24 * ratio)), 22.0) if ratio > 1 else (20.0, 28.0)
        across = down if ratio == 1 else across
        x, y = self.across - PAD - CODE / 2, self.down - DIAGRAM
        if halved:
            shrink = min(1, HALF / across)
            x, across, down = x - (CODE - HALF) / 2, across * shrink, down * shrink
        box = Box(x - across / 2, y - down / 2, across, down, "#ffffff", INK)
        shapes: list[Shape] = [box]
        shapes += band_marks(box, banded_sides(part, placed.rotated), self.dashes)
        if grain:
            shapes.append(Stroke(((x - 5, y), (x + 5, y)), INK, 0.6))
            for tip, back in ((x - 5, x - 2.8), (x + 5, x + 2.8)):
                shapes.append(Stroke(((back, y - 2), (tip, y), (back, y + 2)), INK, 0.6))
        return shapes

    def _defects(self, piece: Rectangle, defects: list[Defect]) -> list[Shape]:
        """The leftover as it lies in the pattern's drawing, and later in the rack's."""
        scale = min(CODE / piece.length, 28 / piece.width)
        across, down = piece.length * scale, piece.width * scale
        left, bottom = self.across - PAD - (CODE + across) / 2, self.down - DIAGRAM + down / 2
        shapes: list[Shape] = [Box(left, bottom - down, across, down, "#ffffff", INK)]
        for one in defects:
            corner = left + one.x * scale, bottom - (one.y + one.width) * scale
            shapes += defect_mark((*corner, one.length * scale, one.width * scale), "#ffffff", INK)
        return shapes

    def _block(self, place: Place) -> list[Shape]:
        """The block as it lies in the pattern's drawing, with this front in black."""
        length, width = place.block.arrangement.size
        scale = min(HALF / length, 28 / width)
        left = self.across - PAD - (HALF + length * scale) / 2
        bottom = self.down - DIAGRAM + width * scale / 2
        shapes: list[Shape] = []
        for number, (part, x, y) in enumerate(place.block.places, 1):
            across, down = to_micro(part.length) * scale, to_micro(part.width) * scale
            fill = INK if number == place.number else "#ffffff"
            shapes.append(Box(left + x * scale, bottom - y * scale - down, across, down, fill, INK))
        return shapes

    def _form(self, text: str) -> str:
        if text not in self.codes:
            self.codes[text] = f"code{len(self.codes)}"
            canvas = self.pdf.canvas
            # A fixed mask, since trying all eight takes most of the time of a long run.
            # Left to choose, the library takes some UTF-8 for Kanji, which scans as other text.
            code = segno.make_qr(
                text, error="m", mode="byte", mask=2, encoding="utf-8", eci=not text.isascii()
            )
            side = len(code.matrix)
            bars = []
            for y, row in enumerate(code.matrix):
                x = 0
                for dark, modules in groupby(row):
                    run = len(list(modules))
                    if dark:
                        bars.append(f"{x} {side - 1 - y} {run} 1 re")
                    x += run
            canvas.beginForm(self.codes[text], 0, 0, CORNER, CORNER)
            module = min(CODE / side, CORNER / (side + 2 * QUIET))
            margin = (CORNER - side * module) / 2
            canvas.transform(module, 0, 0, module, margin, margin)
            canvas.addLiteral(f"0 g {' '.join(bars)} f")
            canvas.endForm()
        return self.codes[text]
