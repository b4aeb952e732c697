"""The patterns at full size for CAD, one below the other, the first with its corner at (0, 0)."""

import io
import re

from ezdxf import units, zoom
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace

from app.domain.cutting.banding import banded_sides
from app.domain.cutting.plan import Rectangle
from app.formats import figures
from app.formats.defect_marks import area_of_defect
from app.formats.documents.job import Job, Run
from app.formats.lettering import fit_label, shorten
from app.formats.part_marks import order_line
from app.formats.pattern_drawing import centred, usable_area
from app.formats.shapes import INK, Box

# With their AutoCAD colours.
LAYERS = {"SHEET": 7, "PARTS": 5, "CUTS": 1, "LEFTOVERS": 3, "TEXT": 7, "TRIM": 8, "BANDING": 6}
DEFECTS_COLOUR = 30
UNITS = {"mm": units.MM, "cm": units.CM, "m": units.M, "in": units.IN}
POINTS = 800  # lettering is fitted as if a sheet's longer side were this long
CAPITALS = 0.72  # CAD measures text by its capitals


def write(job: Job) -> bytes:
    document = new("R2010", units=UNITS[job.unit])
    for name, colour in LAYERS.items():
        document.layers.add(name, color=colour)
    if any(run.stock.defects for run in job.runs):
        document.layers.add("DEFECTS", color=DEFECTS_COLOUR)
    document.styles.get("Standard").dxf.font = "arial.ttf"  # the default has no Greek or Cyrillic
    space = document.modelspace()
    bottom = 0.0
    for at, run in enumerate(job.runs):
        if at:
            bottom -= run.pattern.width + max(run.pattern.length, run.pattern.width) / 10
        _Sheet(space, job, run, bottom).draw()
    if job.runs:
        longest = max(run.pattern.length for run in job.runs)
        zoom.window(space, (0, bottom), (longest, 1.1 * job.runs[0].pattern.width))
    file = io.StringIO()
    document.write(file)
    return document.encode(file.getvalue())


class _Sheet:
    def __init__(self, space: Modelspace, job: Job, run: Run, bottom: float) -> None:
        self.space, self.job, self.run, self.bottom = space, job, run, bottom
        self.point = max(run.pattern.length, run.pattern.width) / POINTS

    def draw(self) -> None:
        job, run, pattern = self.job, self.run, self.run.pattern
        whole = Rectangle(x=0, y=0, length=pattern.length, width=pattern.width)
        self._outline(whole, "SHEET")
        if (usable := usable_area(job.problem, run.stock, pattern)) != whole:
            self._outline(usable, "TRIM")
        count = figures.counted(len(run.sheets), figures.sheet_word(job.problem))
        stock = shorten(job.stock_title(run.stock), 450, 14, names=job.names)
        title = f"Pattern {run.number}: {count}, {stock}"
        orders = job.orders_in(part.part_id for part in pattern.parts)
        notes = [*map(order_line, orders), figures.rounding_note(job.unit, job.options.fraction)]
        self._text(title, 0, pattern.width + 12 * self.point, 14, TextEntityAlignment.LEFT)
        for at, note in enumerate(filter(None, notes), 1):  # beside the sheet, where there is room
            x, y = pattern.length + 12 * self.point, pattern.width - 14 * at * self.point
            self._text(note, x, y, 10, TextEntityAlignment.LEFT)
        for at, placed in enumerate(pattern.parts):
            part = job.parts[placed.part_id]
            bottom_left, bottom_right, top_right, top_left = self._outline(placed, "PARTS")
            sizes = job.sizes(part.length, part.width)
            self._label(placed, job.marked_title(part.id), sizes, job.note(run, at))
            edges = {
                "bottom": (bottom_left, bottom_right),
                "right": (bottom_right, top_right),
                "top": (top_left, top_right),
                "left": (bottom_left, top_left),
            }
            for side in banded_sides(part, placed.rotated):
                self.space.add_line(*edges[side], {"layer": "BANDING", "lineweight": 70})
        for at, piece in enumerate(pattern.leftovers):
            self._outline(piece, "LEFTOVERS")
            self._label(piece, job.leftover_title(run, at), job.sizes(piece.length, piece.width))
        for defect in run.stock.defects:
            corners = self._outline(area_of_defect(defect), "DEFECTS")
            for start, end in zip(corners[:2], corners[2:], strict=True):
                self.space.add_line(start, end, {"layer": "DEFECTS"})
        for cut in pattern.cuts:
            ends = self._at(cut.x1, cut.y1), self._at(cut.x2, cut.y2)
            self.space.add_line(*ends, {"layer": "CUTS"})

    def _at(self, x: float, y: float) -> tuple[float, float]:
        return round(x, 6), round(y + self.bottom, 6)

    def _outline(self, piece: Rectangle, layer: str) -> list[tuple[float, float]]:
        x0, y0, x1, y1 = piece.x, piece.y, piece.x + piece.length, piece.y + piece.width
        corners = [self._at(x0, y0), self._at(x1, y0), self._at(x1, y1), self._at(x0, y1)]
        self.space.add_lwpolyline(corners, close=True, dxfattribs={"layer": layer})
        return corners

    def _label(self, piece: Rectangle, name: str, sizes: str, note: str = "") -> None:
        """CAD can zoom, so on a small piece the label shrinks until all of it fits."""
        for zoomed in (1, 2, 4, 16, 256):
            point = self.point / zoomed
            box = Box(0, 0, piece.length / point, piece.width / point, INK)
            label = fit_label(name, sizes, box.across, box.down, note)
            if label and label.complete:
                for line in centred(label, box, INK):
                    x, y = piece.x + line.x * point, piece.y + piece.width - line.y * point
                    size = line.type_size / zoomed
                    self._text(line.text, x, y, size, TextEntityAlignment.CENTER, line.turned)
                return

    def _text(
        self,
        text: str,
        x: float,
        y: float,
        type_size: float,
        align: TextEntityAlignment,
        turned: bool = False,
    ) -> None:
        self.space.add_text(
            _literal(text),
            height=CAPITALS * type_size * self.point,
            rotation=90 if turned else 0,
            dxfattribs={"layer": "TEXT"},
        ).set_placement(self._at(x, y), align=align)


def _literal(text: str) -> str:
    """CAD reads `%%d`, `^J` and `\\U+00B0` as codes, so their first letters are spelt as codes."""
    text = re.sub(r"\\(?=[UM]\+)", r"\\U+005C", text, flags=re.IGNORECASE)
    return re.sub("%{2,}", lambda run: "%%%" * len(run[0]), text).replace("^", "^ ")
