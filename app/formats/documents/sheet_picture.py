"""One pattern for the printout: black and white, with its cuts numbered."""

from collections.abc import Iterator

from app.domain.banding import banded_sides
from app.formats.band_marks import Dashes, band_marks
from app.formats.documents.canvas import width_of
from app.formats.documents.job import Job, Run
from app.formats.lettering import fit_label
from app.formats.pattern_drawing import Frame, centred, rotation_mark
from app.formats.shapes import INK, Box, Shape, Stroke, Text

PART, LEFTOVER, TRIM = "#ffffff", "#dddddd", "#777777"
BADGE_TYPE, BADGE_DOWN = 6.5, 8.0
MOST_NUMBERED = 400  # cuts; more numbers than this would bury the drawing
_Area = tuple[float, float, float, float]  # left, top, right, bottom


def draw_sheet(job: Job, run: Run, frame: Frame, dashes: Dashes) -> tuple[list[Shape], int]:
    """The shapes, and how many cuts found no room for their number."""
    shapes = frame.ground(run.stock, TRIM)
    texts: list[Text] = []
    for placed in run.pattern.parts:
        part = job.parts[placed.part_id]
        box = Box(*frame.place(placed), PART, INK, "part")
        shapes += [box, *band_marks(box, banded_sides(part, placed.rotated), dashes)]
        if placed.rotated:
            shapes.append(rotation_mark(box))
        sizes = job.sizes(part.length, part.width)
        texts += _lettering(box, job.part_title(part.id), sizes, f"#{job.numbers[part.id]}")
    for at, piece in enumerate(run.pattern.leftovers):
        box = Box(*frame.place(piece), LEFTOVER, INK, "leftover")
        shapes.append(box)
        name = job.leftover_title(run, at)
        texts += _lettering(box, name, job.sizes(piece.length, piece.width), name.split()[-1])
    lines = frame.cut_lines(run.stock, 0.6)
    badges = list(_badges(lines, texts)) if len(lines) <= MOST_NUMBERED else []
    shapes += [*lines, *texts, *(shape for badge in badges for shape in badge)]
    return shapes, len(lines) - len(badges)


def badge(x: float, y: float, number: str) -> tuple[Box, Text]:
    across = max(BADGE_DOWN, width_of(number, BADGE_TYPE, True) + 2.6)
    return (
        Box(x - across / 2, y - BADGE_DOWN / 2, across, BADGE_DOWN, INK),
        Text(x, y + 0.35 * BADGE_TYPE, number, BADGE_TYPE, "#ffffff", "middle", True),
    )


def area_of(text: Text) -> _Area:
    """What the ink of a line covers."""
    long = width_of(text.text, text.type_size, text.bold)
    back = {"start": 0, "middle": long / 2, "end": long}[text.anchor]
    up, down = 0.76 * text.type_size, 0.2 * text.type_size
    if text.turned:
        return text.x - up, text.y + back - long, text.x + down, text.y + back
    return text.x - back, text.y - up, text.x - back + long, text.y + down


def _lettering(box: Box, name: str, sizes: str, mark: str) -> list[Text]:
    """The fullest label that fits, clear of the badges if it can be. The mark finds the rest."""
    for first, second in ((name, sizes), (mark, sizes)):
        for clearance in (7, 0):
            across = box.across - min(clearance, box.across / 4)
            down = box.down - min(clearance, box.down / 4)
            label = fit_label(first, second, across, down)
            if label and label.complete and label.type_size >= 5.5:
                return list(centred(label, box, INK))
    x, y, long = box.x + box.across / 2, box.y + box.down / 2, width_of(mark, 1)
    level = min(8, (box.across - 1.5) / long, box.down - 1)
    turned = min(8, (box.down - 1.5) / long, box.across - 1)
    if level >= max(3.5, 0.8 * turned):
        return [Text(x, y + 0.35 * level, mark, level, INK, "middle")]
    if turned >= 3.5:
        return [Text(x + 0.35 * turned, y, mark, turned, INK, "middle", turned=True)]
    return []


def _badges(lines: list[Stroke], texts: list[Text]) -> Iterator[tuple[Box, Text]]:
    """Each number sits on its own cut, clear of all lettering and of every other cut."""
    taken = [area_of(text) for text in texts]
    spans = [_span(line) for line in lines]
    # Short cuts have the fewest places to choose from, so they go first.
    for at in sorted(range(len(lines)), key=lambda at: sum(_extent(spans[at]))):
        x0, y0, x1, y1 = spans[at]
        reach = (x0 - 16, y0 - 10, x1 + 16, y1 + 10)
        near = [area for area in taken if _meet(area, reach)]
        cuts = [span for other, span in enumerate(spans) if other != at and _meet(span, reach)]
        # In a narrow strip a number cannot help touching the cuts at its ends.
        parallel = [span for span in cuts if (span[0] == span[2]) == (x0 == x1)]
        across = badge(0, 0, str(at + 1))[0].across
        free = (
            area
            for obstacles in (near + cuts, near + parallel)
            for area in _places(spans[at], across)
            if not any(_meet(area, obstacle) for obstacle in obstacles)
        )
        if area := next(free, None):
            taken.append((area[0] - 0.6, area[1] - 0.6, area[2] + 0.6, area[3] + 0.6))
            yield badge((area[0] + area[2]) / 2, (area[1] + area[3]) / 2, str(at + 1))


def _places(cut: _Area, across: float) -> Iterator[_Area]:
    """Astride the cut; then against one side of it, for a cut that runs close to another."""
    x0, y0, x1, y1 = cut
    steps = min(40, max(4, int(sum(_extent(cut)) / 2)))
    shares = sorted((step / steps for step in range(1, steps)), key=lambda share: abs(share - 0.2))
    for side in (0, 1, -1):
        dx, dy = (
            (-side * (across / 2 - 0.2), 0.0) if x0 == x1 else (0.0, side * (BADGE_DOWN / 2 - 0.2))
        )
        for share in shares:
            x, y = x0 + share * (x1 - x0) + dx, y0 + share * (y1 - y0) + dy
            yield x - across / 2, y - BADGE_DOWN / 2, x + across / 2, y + BADGE_DOWN / 2


def _span(line: Stroke) -> _Area:
    xs, ys = zip(*line.points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _extent(area: _Area) -> tuple[float, float]:
    return area[2] - area[0], area[3] - area[1]


def _meet(one: _Area, other: _Area) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]
