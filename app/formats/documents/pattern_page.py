"""The page of one pattern: its drawing, then the cuts, parts, blocks and leftovers."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from app.domain.cutting.banding import finished_of
from app.domain.cutting.problem import EdgeTrim
from app.domain.inventory.naming import order_name
from app.formats import figures
from app.formats.band_marks import Dashes, band_sample, band_title, bands_in_words
from app.formats.defect_marks import defect_mark
from app.formats.documents.canvas import MM, clip, width_of
from app.formats.documents.cut_rows import COLUMNS, cut_rows
from app.formats.documents.job import Job, Run
from app.formats.documents.pages import MARGIN, Column, Pages
from app.formats.documents.sheet_picture import (
    DEFECT,
    LEFTOVER,
    PART,
    RIM,
    TRIM,
    badge,
    draw_sheet,
    tag,
)
from app.formats.lettering import one_line
from app.formats.part_marks import BLOCK_LEGEND, order_line
from app.formats.pattern_drawing import Frame, block_outline, rotation_mark
from app.formats.shapes import INK, MUTED, WASTE, Box, Shape, Stroke, Text
from app.formats.stack_order import STACK_LEGEND, turns_in_words

TALLEST_PICTURE = 0.56  # of the page's height: the first cuts still stand under it
# The drawing gives up this little of its size to save a second page, and stays the largest thing.
PICTURE_SHARES = (1, 0.94, 0.88)
MOST_ON_ONE_PAGE = 80  # cuts
MOST_ORDERS = 6  # named above a drawing; more would push its cuts off the page
MOST_CODES = 40  # listed for one leftover of a pattern; the labels have them all


def sheet_numbers(run: Run) -> str:
    first, last = run.sheets[0], run.sheets[-1]
    return str(first) if first == last else f"{first}–{last}"


def books_in_words(job: Job, run: Run) -> str:
    """How the run's sheets are stacked, such as `2 books of 5, 1 of 3`. Empty if they are not."""
    book = min(job.book(run), len(run.sheets))
    if book == 1:
        return ""
    full, rest = divmod(len(run.sheets), book)
    return f"{figures.counted(full, 'book')} of {book:,}" + (f", 1 of {rest:,}" if rest else "")


def add_pattern(pages: Pages, job: Job, run: Run, dashes: Dashes) -> None:
    """A slightly smaller drawing if that keeps the pattern on one page; else the lists run on."""
    before = len(pages.pages)
    for share in PICTURE_SHARES if len(run.pattern.cuts) < MOST_ON_ONE_PAGE else ():
        _add_pattern(pages, job, run, dashes, share)
        if len(pages.pages) == before + 1:
            return
        del pages.pages[before:]
    _add_pattern(pages, job, run, dashes, 1)


def _add_pattern(pages: Pages, job: Job, run: Run, dashes: Dashes, share: float) -> None:
    _heading(pages, job, run)
    pattern, room = run.pattern, pages.body - RIM
    scale = share * min(room / pattern.length, TALLEST_PICTURE * pages.bottom / pattern.width)
    left = MARGIN + RIM + (room - pattern.length * scale) / 2
    frame = Frame(job.problem, pattern, left, pages.y + RIM + 1, scale)
    shapes, unnumbered, unlettered = draw_sheet(job, run, frame, dashes)
    pages.add(*shapes)
    pages.y = frame.top + pattern.width * scale
    _legend(pages, job, run, scale, dashes)
    missing = [f"the number of {figures.counted(unnumbered, 'cut')}"] * bool(unnumbered)
    missing += [f"the letter of {figures.counted(unlettered, 'piece')}"] * bool(unlettered)
    if missing:
        pages.paragraph(f"The drawing has no room for {' or '.join(missing)}. Go by the list.", 7.5)

    pages.split(2)
    unit = "inches" if job.unit == "in" else job.unit
    pages.table(f"Cuts, in {unit}", COLUMNS, cut_rows(job, run))
    pages.prefer_next_column()
    pages.table(
        "Parts from each " + figures.sheet_word(job.problem),
        (Column("Qty", 26, figure=True), Column("Part"), Column("Cut size", 78, figure=True)),
        _part_rows(job, run),
    )
    pages.table(
        "Stack the parts in this order",
        (Column("Turn", 56), Column("Part"), Column("Stack", 78, bold=True)),
        _turn_rows(job, run),
    )
    pages.table(
        "Matched fronts: mark each with its place" + " and sheet" * (len(run.sheets) > 1),
        (Column("Block", 26), Column("Match"), Column("Fronts", 78, figure=True)),
        _block_rows(job, run),
    )
    pages.table(
        "Leftovers to keep",
        (Column("Leftover"), Column("Size", 84, figure=True)),
        _leftover_rows(job, run),
    )
    pages.table(
        "Defects: lay the sheet so that they are as drawn",
        (Column("From the left"), Column("From the bottom"), Column("Size", 84, figure=True)),
        ((job.size(d.x), job.size(d.y), job.sizes(d.length, d.width)) for d in run.stock.defects),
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
        f"with {figures.counted(len(stock.defects), 'defect')}" if stock.defects else None,
        location and f"from {location}",
    ]
    pages.paragraph(" · ".join(dict.fromkeys(filter(None, what))), 11, bold=True)
    how = [
        f"{word.capitalize()}{'s' if many else ''} {sheet_numbers(run)}",
        f"kerf {figures.size(job.problem.saw_for(stock.material).kerf, job.unit)}",
        figures.counted(len(pattern.parts), "part"),
    ]
    work = [
        figures.counted(len(pattern.cuts), "cut"),
        figures.counted(job.procedure(run).fence_settings, "fence setting"),
    ]
    cycles = job.cycles(run)
    how += [figures.counted(cycles, "saw cycle"), " and ".join(work) + " in each" * (cycles > 1)]
    pages.paragraph(" · ".join(how))
    if books := books_in_words(job, run):
        pages.paragraph(f"Stack the {word}s: {books}", bold=True)
    if uncut := [number for number in job.facts.report.uncut_sheets if number in run.sheets]:
        pages.paragraph(f"Not cut: {word} {', '.join(map(str, uncut))}", bold=True)
    _order_key(pages, job, run)


def _order_key(pages: Pages, job: Job, run: Run) -> None:
    orders = job.orders_in(part.part_id for part in run.pattern.parts)
    for order in orders[:MOST_ORDERS]:
        pages.paragraph(clip(order_line(order), pages.body, 9, names=job.names), 9)
    if rest := orders[MOST_ORDERS:]:
        pages.paragraph(f"And {figures.counted(len(rest), 'order')}: see the summary.", 9)


def _legend(pages: Pages, job: Job, run: Run, scale: float, dashes: Dashes) -> None:
    x, y = float(MARGIN), pages.y + 13

    def entry(name: str, across: float, *sample: Shape) -> None:
        """The sample is drawn about (0, 0)."""
        nonlocal x, y
        name = clip(name, 200, 7.5, names=job.names)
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
    entry("piece", 10, *tag(5, 0, "A"))
    entry("cut number", 8, *badge(4, 0, "n"))
    entry("waste", 13, swatch(WASTE))
    if job.problem.trim_for(run.stock) != EdgeTrim():
        entry("edge trim", 13, swatch(TRIM))
    if run.pattern.leftovers:
        entry("leftover", 13, swatch(LEFTOVER))
    if run.stock.defects:
        entry("defect", 13, *defect_mark((0, -4, 13, 8), DEFECT, INK))
    if job.is_ordered(run):
        entry(STACK_LEGEND, -3)
    if any(part.rotated for part in run.pattern.parts):
        entry("rotated", 13, swatch(PART), rotation_mark(Box(0, -4, 40, 40, PART)))
    if run.pattern.matches:
        entry(BLOCK_LEGEND, 13, block_outline(0, -4, 13, 8))
    bandings = (job.parts[part.part_id].banding for part in run.pattern.parts)
    bands = dict.fromkeys(band for each in bandings if each for band in each.edges if band)
    for band in list(bands)[:12]:
        sample = band_sample(0, 0, dashes[band.name, band.thickness])
        entry(band_title(band.name, band.thickness, job.unit), 24, sample)
    pages.y = y + 3


def _part_rows(job: Job, run: Run) -> Iterator[tuple[str, ...]]:
    counts, extras = Counter[str](), Counter[str]()
    for at, placed in enumerate(run.pattern.parts):
        counts[placed.part_id] += 1
        extras[placed.part_id] += job.mark(run, at).extra
    for part_id in sorted(counts, key=job.numbers.__getitem__):
        part, title = job.parts[part_id], job.marked_title(part_id)
        if (order := job.order(part_id)) and order.mark:
            title += f" · {one_line(order_name(order))}"
        if extra := extras[part_id]:
            title += f" · {extra:,} of {counts[part_id] * len(run.sheets):,} extra"
        details = bands_in_words(part, job.unit)
        if (finished := finished_of(part)) != (part.length, part.width):
            details.insert(0, f"finished {job.sizes(*finished)}")
        lines = "\n".join([title, *details])
        yield f"{counts[part_id]:,}", lines, job.sizes(part.length, part.width)


def _turn_rows(job: Job, run: Run) -> Iterator[tuple[str, ...]]:
    in_turn = job.in_turn(run) if job.is_ordered(run) else []
    for part_id, copies in groupby(in_turn, lambda at: run.pattern.parts[at].part_id):
        turns = turns_in_words([job.mark(run, at).turn for at in copies])
        yield turns, job.marked_title(part_id), one_line(job.parts[part_id].stack or "–")


def _block_rows(job: Job, run: Run) -> Iterator[tuple[str, ...]]:
    for number, placed in enumerate(run.pattern.matches, 1):
        fronts = len(job.blocks[placed.match_id].places)
        yield f"M{number}", one_line(placed.match_id), f"M{number}.1 to M{number}.{fronts}"


def _leftover_rows(job: Job, run: Run) -> Iterator[tuple[str, ...]]:
    for at, piece in enumerate(run.pattern.leftovers):
        title = job.leftover_title(run, at)
        tags = [job.leftover_tag(sheet, at) for sheet in run.sheets[:MOST_CODES]]
        if len(run.sheets) > 1 and (codes := [tag.code for tag in tags if tag.code]):
            title += f": {', '.join(codes)}" + (", …" if len(run.sheets) > MOST_CODES else "")
        elif tags[0].location:
            title += f", at {one_line(tags[0].location)}"
        if defects := job.leftover_defects(run, at):
            title += f" · {figures.counted(len(defects), 'defect')}"
        yield title, job.sizes(piece.length, piece.width)
