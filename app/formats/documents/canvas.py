"""Paints shapes on PDF pages, in black and greys. One unit of a shape is one point."""

import io
import re
import threading
from functools import lru_cache

from reportlab import rl_config
from reportlab.lib.colors import Color, HexColor
from reportlab.pdfgen.canvas import Canvas

from app.formats.abridging import Names, abridged
from app.formats.documents.fonts import note_missing, runs_of, widths_of
from app.formats.documents.job import Job
from app.formats.lettering import one_line
from app.formats.shapes import INK, MUTED, WASTE, Box, Shape, Stroke, Text

MM = 72 / 25.4
PAPERS = {"a4": (210 * MM, 297 * MM), "letter": (612.0, 792.0)}
HATCH_PITCH = 4
# A space that is not within a size: "23" at the end of a line, without its "7/8", would be misread.
_BREAK = re.compile(r"(?<!×) (?!×|\d+/\d|[mc]m\b)")
_LAST_NUMBER = re.compile(r"\d[\d.,/]{0,10}$")
# Screen inks would be dithered by a laser or thermal printer.
_PRINTED = {INK: "#000000", MUTED: "#444444"}
# All documents share a font's reader, which keeps a position while it embeds the letters used.
_EMBEDDING = threading.Lock()

rl_config.useA85 = 0  # binary streams are smaller, and far quicker to write


def paper_of(job: Job) -> str:
    if job.options.paper in PAPERS:
        return str(job.options.paper)
    return "letter" if job.unit == "in" else "a4"


@lru_cache
def _colour(colour: str) -> Color:
    """Parsed once: the library would spend a third of a printout's time on it."""
    return HexColor(_PRINTED.get(colour, colour))


def width_of(text: str, type_size: float, bold: bool = False) -> float:
    return sum(widths_of(text, bold)) * type_size


def wrap(text: str, room: float, type_size: float, bold: bool = False) -> list[str]:
    """Breaks at spaces, and inside a word only if that is longer than a line."""
    text = one_line(text)
    lines = []
    while len(text) > 1 and width_of(text, type_size, bold) > room:
        fits = max(1, _fitting(text, room, type_size, bold))
        spaces = [found.start() for found in _BREAK.finditer(text, 0, fits + 8)]
        space = max((at for at in spaces if at <= fits), default=-1)
        if space <= fits // 3:
            space = text.rfind(" ", 0, fits + 1)
        end = space if space > fits // 3 else _outside_numbers(text, fits)
        lines.append(text[:end])
        text = text[end:].lstrip()
    return [*lines, text]


def wrap_within(
    text: str,
    lines: int,
    room: float,
    type_size: float,
    bold: bool = False,
    names: Names | None = None,
) -> list[str]:
    """At most so many lines. A longer text keeps what best tells it from the other names."""

    def fits(short: str) -> bool:
        if width_of(short, type_size, bold) > lines * room * 1.1:  # breaks drop a few spaces
            return False
        return len(wrap(short, room, type_size, bold)) <= lines

    return wrap(abridged(one_line(text), fits, names), room, type_size, bold)


def clip(
    text: str, room: float, type_size: float, bold: bool = False, names: Names | None = None
) -> str:
    return wrap_within(text, 1, room, type_size, bold, names)[0]


def shrunk(text: str, room: float, type_size: float, bold: bool = False) -> float:
    """The type size at which all of it fits: a size must never lose a digit."""
    return min(type_size, room / max(width_of(text, 1, bold), 0.1))


def _outside_numbers(text: str, end: int) -> int:
    """Moves a break to before the number that it would divide."""
    number = _LAST_NUMBER.search(text, 0, end) if re.match(r"[.,/]?\d", text[end:]) else None
    return number.start() if number and number.start() else end


def _fitting(text: str, room: float, type_size: float, bold: bool) -> int:
    for at, width in enumerate(widths_of(text, bold)):
        room -= width * type_size
        if room < 0:
            return at
    return len(text)


class Pdf:
    def __init__(self, title: str, across: float, down: float) -> None:
        self._file = io.BytesIO()
        self.down = down
        self.canvas = Canvas(self._file, (across, down), initialFontName="Roboto", invariant=True)
        self.canvas.setTitle(title)
        self.canvas.setCreator("offcut")
        self.canvas.setAuthor("")
        self.canvas.setViewerPreference("PrintScaling", "None")

    def paint(self, shapes: list[Shape]) -> None:
        for shape in shapes:
            match shape:
                case Box():
                    self._box(shape)
                case Stroke():
                    self._stroke(shape)
                case Text():
                    self._text(shape)

    def end_page(self) -> None:
        self.canvas.showPage()

    def finish(self) -> bytes:
        with _EMBEDDING:
            self.canvas.save()
        return self._file.getvalue()

    def _box(self, box: Box) -> None:
        canvas, bottom = self.canvas, self.down - box.y - box.down
        canvas.setFillColor(_colour("#ffffff") if box.fill == WASTE else _colour(box.fill))
        if outlined := box.outline != "none":
            canvas.setStrokeColor(_colour(box.outline))
            canvas.setLineWidth(0.4)
        canvas.rect(box.x, bottom, box.across, box.down, stroke=int(outlined), fill=1)
        if box.fill == WASTE:
            canvas.setStrokeColor(_colour("#777777"))
            canvas.setLineWidth(0.35)
            for start in range(-int(box.down), int(box.across), HATCH_PITCH):
                low, high = max(0, -start), min(box.down, box.across - start)
                x = box.x + start
                canvas.addLiteral(  # several times quicker than `line`
                    f"{x + low:.1f} {bottom + low:.1f} m {x + high:.1f} {bottom + high:.1f} l S"
                )

    def _stroke(self, stroke: Stroke) -> None:
        canvas = self.canvas
        canvas.setStrokeColor(_colour(stroke.colour))
        canvas.setLineWidth(stroke.weight)
        path = canvas.beginPath()
        for at, (x, y) in enumerate(stroke.points):
            (path.lineTo if at else path.moveTo)(x, self.down - y)
        if stroke.dash:
            canvas.setDash(list(stroke.dash))
        canvas.drawPath(path)
        if stroke.dash:
            canvas.setDash([])

    def _text(self, text: Text) -> None:
        share = {"start": 0, "middle": 0.5, "end": 1}[text.anchor]
        back = share and share * width_of(text.text, text.type_size, text.bold)
        x, y = text.x, self.down - text.y
        line = self.canvas.beginText()
        line.setFillColor(_colour(text.colour))
        if text.turned:
            line.setTextTransform(0, 1, -1, 0, x, y - back)
        else:
            line.setTextOrigin(x - back, y)
        for font, run in runs_of(text.text, text.bold):
            line.setFont(font.fontName, text.type_size)
            line.textOut(run)
        note_missing(text.text)
        self.canvas.drawText(line)
