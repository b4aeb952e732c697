"""The page of one pattern: its drawing, then trims and cuts, parts and leftovers."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from app.formats import figures
from app.formats.band_marks import Dashes, band_sample, band_title, bands_in_words
from app.formats.documents.canvas import MM, clip, width_of
from app.formats.documents.job import Job, Run
from app.formats.documents.pages import MARGIN, Column, Pages
from app.formats.documents.sheet_picture import LEFTOVER, PART, TRIM, badge, draw_sheet
from app.formats.documents.steps import Piece, steps, trims
from app.formats.lettering import one_line
from app.formats.pattern_drawing import Frame, rotation_mark
from app.formats.shapes import INK, MUTED, WASTE, Box, Shape, Stroke, Text

PICTURE_DOWNS = (345, 300, 250)
MOST_ON_ONE_PAGE = 60  # cuts
MOST_CODES = 40  # listed for one leftover of a pattern; the labels have them all
_CUT_COLUMNS = (
    Column("No.", 24, figure=True),
    Column("Piece", 26),
    Column("Cut", 29),
    Column("Fence", 50, figure=True, bold=True),
    Column("Gives at the fence"),
)


def sheet_numbers(run: Run) -> str:
    first, last = run.sheets[0], run.sheets[-1]
    return str(first) if first == last else f"{first}–{last}"


def add_pattern(pages: Pages, job: Job, run: Run, dashes: Dashes) -> None:
    """A smaller drawing if that keeps the pattern on one page; else the lists run on."""
    before = len(pages.pages)
    for down in PICTURE_DOWNS if len(run.pattern.cuts) < MOST_ON_ONE_PAGE else ():
        _add_pattern(pages, job, run, dashes, down)
        if len(pages.pages) == before + 1:
            return
        del pages.pages[before:]
    _add_pattern(pages, job, run, dashes, PICTURE_DOWNS[0])


def _add_pattern(pages: Pages, job: Job, run: Run, dashes: Dashes, down: float) -> None:
    _heading(pages, job, run)
    pattern = run.pattern
    scale = min(pages.body / pattern.length, down / pattern.width)
    left = MARGIN + (pages.body - pattern.length * scale) / 2
    frame = Frame(job.problem, pattern, left, pages.y + 6, scale)
    shapes, unnumbered = draw_sheet(job, run, frame, dashes)
    pages.add(*shapes)
    pages.y = frame.top + pattern.width * scale
    _legend(pages, job, run, scale, dashes)
    if unnumbered:
        cuts = figures.counted(unnumbered, "cut")
        pages.paragraph(f"The drawing has no room for the number of {cuts}. Go by the list.", 7.5)

    pages.split(2)
    unit = "inches" if job.unit == "in" else job.unit
    pages.table(f"Cuts, in {unit}", _CUT_COLUMNS, _cut_rows(job, run))
    pages.prefer_next_column()
    pages.table(
        "Parts from each " + figures.sheet_word(job.problem),
        (Column("Qty", 26, figure=True), Column("Part"), Column("Cut size", 84, figure=True)),
        _part_rows(job, run),
    )
    pages.table(
        "Leftovers to keep",
        (Column("Leftover"), Column("Size", 84, figure=True)),
        _leftover_rows(job, run),
    )


def _heading(pages: Pages, job: Job, run: Run) -> None:
    pattern, stock, word = run.pattern, run.stock, figures.sheet_word(job.problem)
    title = f"Pattern {run.number} of {len(job.plan.patterns)}"
    pages.start(title)
    count = f"× {figures.counted(len(run.sheets), word)}"
    across, many = width_of(count, 14, True) + 16, len(run.sheets) > 1
    pages.add(
        Text(MARGIN, MARGIN + 16, title, 17, bold=True),
        Box(pages.right - across, MARGIN, across, 22, INK if many else PART, INK),
        Text(
            pages.right - across / 2, MARGIN + 16, count, 14, PART if many else INK, "middle", True
        ),
    )
    pages.y += 25
    location = job.tag(stock).location
    what = [
        job.stock_title(stock),
        stock.material,
        f"{job.sizes(pattern.length, pattern.width)} {job.unit}",
        location and f"from {location}",
    ]
    pages.paragraph(" · ".join(dict.fromkeys(filter(None, what))), 11, bold=True)
    how = [
        f"{word.capitalize()}{'s' if many else ''} {sheet_numbers(run)}",
        f"kerf {job.size(job.problem.saw_for(stock.material).kerf)}",
        figures.counted(len(pattern.parts), "part"),
        figures.counted(len(pattern.cuts), "cut"),
    ]
    if stack := job.stack(run):
        how.append(f"{figures.counted(job.cycles(run) or 0, 'saw cycle')} of up to {stack:,} high")
    pages.paragraph(" · ".join(how))


def _legend(pages: Pages, job: Job, run: Run, scale: float, dashes: Dashes) -> None:
    x, y = float(MARGIN), pages.y + 13

    def entry(name: str, across: float, *sample: Shape) -> None:
        """The sample is drawn about (0, 0)."""
        nonlocal x, y
        name = clip(name, 200, 7.5)
        room = across + 13 + width_of(name, 7.5)
        if x + room > pages.right + 9:
            x, y = MARGIN, y + 11
        for shape in sample:
            if isinstance(shape, Stroke):
                moved = tuple((x + dx, y - 2.6 + dy) for dx, dy in shape.points)
                pages.add(replace(shape, points=moved))
            else:
                pages.add(replace(shape, x=x + shape.x, y=y - 2.6 + shape.y))
        pages.add(Text(x + across + 3, y, name, 7.5, MUTED))
        x += room

    def swatch(fill: str) -> Box:
        return Box(0, -4, 13, 8, fill, INK)

    if job.has_grain(run.stock.material):
        heads = (((x0, -2.5), (tip, 0), (x0, 2.5)) for x0, tip in ((4, 0), (22, 26)))
        entry("grain", 26, Stroke(((0, 0), (26, 0)), INK), *(Stroke(h, INK) for h in heads))
    else:
        entry("no grain", -3)
    ratio = figures.METRES[job.unit] * 1000 * MM / scale
    entry(f"scale 1 : {ratio:,.1f}" if ratio >= 1 else f"scale {1 / ratio:,.1f} : 1", -3)
    entry("cut number", 8, *badge(4, 0, "n"))
    entry("waste", 13, swatch(WASTE))
    if trims(job.problem, run.stock, run.pattern):
        entry("edge trim", 13, swatch(TRIM))
    if run.pattern.leftovers:
        entry("leftover", 13, swatch(LEFTOVER))
    if any(part.rotated for part in run.pattern.parts):
        entry("rotated", 13, swatch(PART), rotation_mark(Box(0, -4, 40, 40, PART)))
    bandings = (job.parts[part.part_id].banding for part in run.pattern.parts)
    bands = dict.fromkeys(band for each in bandings if each for band in each.edges if band)
    for band in list(bands)[:12]:
        sample = band_sample(0, 0, dashes[band.name, band.thickness])
        entry(band_title(band.name, band.thickness, job.unit), 24, sample)
    pages.y = y + 3


def _cut_rows(job: Job, run: Run) -> Iterator[tuple[str, ...]]:
    def named(piece: Piece) -> str:
        if piece.kind == "part":
            return clip(job.part_title(piece.name), 220, 8.5)
        if piece.kind == "leftover":
            return job.leftover_title(run, int(piece.name) - 1)
        if piece.kind == "waste":
            return "waste"
        return f"piece {piece.name}, {job.sizes(piece.length, piece.width)}"

    if job.problem.variant == "strip_packing":
        yield "S", "roll", "cross", job.size(run.pattern.length), "the section: piece A"
    for at, trim in enumerate(trims(job.problem, run.stock, run.pattern), 1):
        gives = f"trim {job.size(trim.off)} off the {trim.edge} edge"
        yield f"T{at}", "A", _way(trim.along_length), job.size(trim.fence), gives
    for step in steps(job.problem, run.stock, run.pattern):
        gives = named(step.gives)
        if step.rest.kind in ("part", "leftover"):
            gives += f"\nrest: {named(step.rest)}"
        fence = job.size(step.fence) if step.fence else "–"
        yield str(step.number), step.takes, _way(step.along_length), fence, gives


def _way(along_length: bool) -> str:
    return "rip" if along_length else "cross"


def _part_rows(job: Job, run: Run) -> Iterator[tuple[str, ...]]:
    counts = Counter(part.part_id for part in run.pattern.parts)
    for part_id in sorted(counts, key=job.numbers.__getitem__):
        part, title = job.parts[part_id], job.part_title(part_id)
        if order := job.order_of(part_id):
            title += f" · {one_line(order)}"
        lines = "\n".join([title, *bands_in_words(part, job.unit)])
        yield f"{counts[part_id]:,}", lines, job.sizes(part.length, part.width)


def _leftover_rows(job: Job, run: Run) -> Iterator[tuple[str, ...]]:
    for at, piece in enumerate(run.pattern.leftovers):
        title = job.leftover_title(run, at)
        tags = [job.leftover_tag(sheet, at) for sheet in run.sheets[:MOST_CODES]]
        if len(run.sheets) > 1 and (codes := [tag.code for tag in tags if tag.code]):
            title += f": {', '.join(codes)}" + (", …" if len(run.sheets) > MOST_CODES else "")
        elif tags[0].location:
            title += f", at {one_line(tags[0].location)}"
        yield title, job.sizes(piece.length, piece.width)
