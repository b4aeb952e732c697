"""One pattern for the printout: black and white, with its pieces lettered and cuts numbered."""

from collections.abc import Iterator

from app.domain.cutting.banding import banded_sides
from app.domain.cutting.plan import Rectangle
from app.formats.band_marks import Dashes, band_marks
from app.formats.defect_marks import area_of_defect, defect_mark
from app.formats.documents.canvas import width_of
from app.formats.documents.job import Job, Run
from app.formats.lettering import fit_label
from app.formats.part_marks import marked
from app.formats.pattern_drawing import Frame, centred, fitting_note, rotation_mark
from app.formats.shapes import INK, Box, Shape, Stroke, Text

PART, LEFTOVER, TRIM, DEFECT = "#ffffff", "#dddddd", "#777777", "#aaaaaa"
BADGE_TYPE, BADGE_DOWN = 6.5, 8.0
TAG_TYPE, TAG_DOWN = 7.5, 9.5
RIM = 15  # beside and above the sheet, for the letters of the pieces that come straight off it
MOST_NUMBERED = 400  # cuts; more numbers than this would bury the drawing
_Area = tuple[float, float, float, float]  # left, top, right, bottom


def draw_sheet(job: Job, run: Run, frame: Frame, dashes: Dashes) -> tuple[list[Shape], int, int]:
    """The shapes, and how many cuts found no room for their number, and pieces for their letter."""
    shapes = frame.ground(run.stock, TRIM)
    texts: list[Text] = []
    for at, placed in enumerate(run.pattern.parts):
        part = job.parts[placed.part_id]
        box = Box(*frame.place(placed), PART, INK, "part")
        shapes += [box, *band_marks(box, banded_sides(part, placed.rotated), dashes)]
        if placed.rotated:
            shapes.append(rotation_mark(box))
        title, sizes = job.marked_title(part.id), job.sizes(part.length, part.width)
        brief = marked(f"#{job.numbers[part.id]}", job.order(part.id))
        note = fitting_note(job.mark(run, at), len(run.sheets), brief, sizes, box.across, box.down)
        texts += _lettering(box, title, sizes, brief, note)
    for at, piece in enumerate(run.pattern.leftovers):
        box = Box(*frame.place(piece), LEFTOVER, INK, "leftover")
        shapes.append(box)
        name = job.leftover_title(run, at)
        texts += _lettering(box, name, job.sizes(piece.length, piece.width), name.split()[-1])
    lines, pieces = frame.cut_lines(run.stock, 0.6), job.procedure(run).pieces
    flaws = [
        defect_mark(frame.place(area_of_defect(one)), DEFECT, INK) for one in run.stock.defects
    ]
    shapes += [shape for flaw in flaws for shape in flaw]
    shapes += [*lines, *frame.block_outlines(job.blocks), *texts]
    if len(lines) > MOST_NUMBERED:
        return shapes, len(lines), len(pieces)
    taken = [area_of(text) for text in texts]
    taken += [(box.x, box.y, box.x + box.across, box.y + box.down) for box, _, _ in flaws]
    tags = list(_tags(frame, pieces, taken))
    badges = list(_badges(lines, taken))
    shapes += tag(frame.left - RIM / 2 - 1, frame.top - RIM / 2 - 1, "A")
    shapes += [shape for group in (*tags, *badges) for shape in group]
    return shapes, len(lines) - len(badges), len(pieces) - len(tags)


def tag(x: float, y: float, letter: str) -> tuple[Box, Text]:
    across = max(TAG_DOWN, width_of(letter, TAG_TYPE, True) + 3)
    return (
        Box(x - across / 2, y - TAG_DOWN / 2, across, TAG_DOWN, PART, INK, "letter"),
        Text(x, y + 0.35 * TAG_TYPE, letter, TAG_TYPE, INK, "middle", True),
    )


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


def _lettering(box: Box, name: str, sizes: str, mark: str, note: str = "") -> list[Text]:
    """The fullest label that fits, clear of the badges if it can be. The mark finds the rest."""
    for first in (name, mark):
        for clearance in (20, 7, 0):
            across = box.across - min(clearance, box.across / 4)
            down = box.down - min(clearance, box.down / 4)
            label = fit_label(first, sizes, across, down, note)
            if label and label.complete and label.type_size >= 5.5:
                return list(centred(label, box, INK))
    mark = f"{mark} {note}".strip()
    x, y, long = box.x + box.across / 2, box.y + box.down / 2, width_of(mark, 1)
    level = min(8, (box.across - 1.5) / long, box.down - 1)
    turned = min(8, (box.down - 1.5) / long, box.across - 1)
    if level >= max(3.5, 0.8 * turned):
        return [Text(x, y + 0.35 * level, mark, level, INK, "middle")]
    if turned >= 3.5:
        return [Text(x + 0.35 * turned, y, mark, turned, INK, "middle", turned=True)]
    return []


def _tags(
    frame: Frame, pieces: list[tuple[str, Rectangle, bool]], taken: list[_Area]
) -> Iterator[tuple[Shape, ...]]:
    """A strip's letter stands beside the sheet, on a bracket; any other within its piece."""
    for letter, piece, is_strip in pieces:
        x, y, across, down = frame.place(piece)
        half = tag(0, 0, letter)[0].across / 2, TAG_DOWN / 2
        places: list[tuple[float, float, tuple[Stroke, ...]]] = []
        if is_strip:
            cut = frame.pattern.cuts[0]
            places.append(_bracket(frame, (x, y, x + across, y + down), cut.y1 == cut.y2))
        places += ((*at, ()) for at in _within((x, y, x + across, y + down), *half))
        reach = (x - half[0], y - half[1], x + across + half[0], y + down + half[1])
        near = taken if is_strip else [area for area in taken if _meet(area, reach)]
        for at_x, at_y, bracket in places:
            area = (at_x - half[0], at_y - half[1], at_x + half[0], at_y + half[1])
            if not any(_meet(area, other) for other in near):
                taken.append(area)
                yield *bracket, *tag(at_x, at_y, letter)
                break


def _bracket(frame: Frame, strip: _Area, ripped: bool) -> tuple[float, float, tuple[Stroke]]:
    """The place of the letter, and a line that spans the strip."""
    x0, y0, x1, y1 = strip
    gap = min(1.2, (y1 - y0 if ripped else x1 - x0) / 4)  # between neighbouring brackets
    if ripped:
        out, tip, y0, y1 = frame.left - RIM / 2 - 1, frame.left - 2, y0 + gap, y1 - gap
        return out, (y0 + y1) / 2, (Stroke(((tip, y0), (out, y0), (out, y1), (tip, y1)), INK, 0.6),)
    out, tip, x0, x1 = frame.top - RIM / 2 - 1, frame.top - 2, x0 + gap, x1 - gap
    return (x0 + x1) / 2, out, (Stroke(((x0, tip), (x0, out), (x1, out), (x1, tip)), INK, 0.6),)


def _within(piece: _Area, half_across: float, half_down: float) -> list[tuple[float, float]]:
    """Places for a letter: from the bottom left corner, along the piece's two edges."""
    x0, y0, x1, y1 = piece
    x, y = min(x0 + half_across, (x0 + x1) / 2), max(y1 - half_down, (y0 + y1) / 2)
    moves = [(0.0, -float(up)) for up in range(0, max(1, int(y - half_down - y0)), 2)]
    moves += [(float(right), 0.0) for right in range(2, int(x1 - half_across - x), 2)]
    return [(x + dx, y + dy) for dx, dy in sorted(moves, key=lambda move: move[0] - move[1])]


def _badges(lines: list[Stroke], taken: list[_Area]) -> Iterator[tuple[Box, Text]]:
    """Each number sits on its own cut, clear of all lettering and of every other cut."""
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
