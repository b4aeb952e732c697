"""Lays a whole plan out on one page: heading, patterns in rows, what is not placed, legend."""

import textwrap
from dataclasses import dataclass

from app.domain.cutting.plan import Pattern, Plan
from app.domain.cutting.problem import Problem
from app.domain.planning.costing import Quotation
from app.formats import figures
from app.formats.band_marks import band_sample, band_title
from app.formats.defect_marks import defect_mark
from app.formats.lettering import one_line, shorten, text_width
from app.formats.part_marks import BLOCK_LEGEND, marks_of, order_line
from app.formats.pattern_drawing import (
    DEFECT,
    DEFECT_INK,
    LEFTOVER,
    LEFTOVER_INK,
    PART_FILLS,
    PART_OUTLINE,
    TRIM,
    OrderByPart,
    PatternDrawer,
    block_outline,
    rotation_mark,
)
from app.formats.shapes import MUTED, WASTE, Box, Panel, Shape, Stroke, Text
from app.formats.stack_order import STACK_LEGEND, stacked_ids

PAGE = 1400
MARGIN = 32
GAP = 28
BODY = PAGE - 2 * MARGIN
LONG_SHEET = 3.5  # from this ratio of length to width on, a sheet gets a row to itself
CROWDED = 40  # parts on a sheet, above which three sheets to a row are too small to read
MOST_UNPLACED = 30
STATUS_INK = {"optimal": "#1b7a4b", "feasible": "#8a5a00", "partial": "#b3261e"}


@dataclass(frozen=True)
class Page:
    """Panels, each with the place of its top left corner."""

    panels: list[tuple[float, float, Panel]]
    across: float
    down: float


def lay_out(
    problem: Problem,
    plan: Plan,
    quotation: Quotation | None = None,
    orders: OrderByPart | None = None,
    fraction: int | None = None,
) -> Page:
    drawer = PatternDrawer(problem, orders, fraction)
    panels = [_heading(problem, plan, quotation)]
    if quotation:
        panels.append(_orders(drawer, quotation))
    if plan.unplaced:
        panels.append(_unplaced(figures.shortfalls(problem, plan)))
    marks = marks_of(problem, plan)
    for at, (across, scale) in enumerate(_frames(plan.patterns)):
        panels.append(drawer.draw(plan.patterns[at], marks[at], at + 1, scale, across))
    if plan.summary.banding:
        panels.append(_bands(drawer, plan))
    panels.append(_legend(problem, plan, fraction))

    placed = []
    x, y, row = 0.0, float(MARGIN), 0.0
    for panel in panels:
        if x + panel.across > BODY + 1:
            x, y, row = 0, y + row + GAP, 0
        placed.append((MARGIN + x, y, panel))
        x, row = x + panel.across + GAP, max(row, panel.down)
    return Page(placed, PAGE, y + row + MARGIN)


def _frames(patterns: list[Pattern]) -> list[tuple[float, float]]:
    """The panel width and the scale of each pattern."""
    crowded = any(len(pattern.parts) > CROWDED for pattern in patterns)
    columns = 3 if len(patterns) > 4 and not crowded else min(2, max(1, len(patterns)))
    column = (BODY - GAP * (columns - 1)) / columns
    fits = []
    for pattern in patterns:
        across = BODY if pattern.length >= LONG_SHEET * pattern.width else column
        fits.append((across, min(across / pattern.length, 1000 / pattern.width)))
    # Sheets share a scale so that they can be compared, unless that makes one too small to read.
    shared: dict[float, float] = {}
    for across, scale in fits:
        shared[across] = min(scale, shared.get(across, scale))
    return [(across, shared[across] if 3 * shared[across] > own else own) for across, own in fits]


def _heading(problem: Problem, plan: Plan, quotation: Quotation | None) -> Panel:
    proof = figures.proof(problem, plan, from_orders=quotation is not None)
    summary = plan.summary
    shapes: list[Shape] = [
        Text(0, 24, "Cutting plan", 28, bold=True),
        Text(0, 50, proof, 15, STATUS_INK[plan.status]),
        Stroke(((0, 68), (BODY, 68)), "#d5d9dd"),
    ]
    waste = summary.waste_area / summary.sheet_area if summary.sheet_area else 0
    tiles = [
        (f"{summary.sheets:,}", figures.sheet_word(problem) + ("" if summary.sheets == 1 else "s")),
        (f"{summary.parts:,}", "part" if summary.parts == 1 else "parts"),
        (f"{figures.decimal(summary.yield_percent, 1)}%", "yield"),
        (f"{waste:.1%}", "waste"),
        (f"{summary.cuts:,}", f"cuts, {figures.run_length(summary.cut_length, problem.unit)}"),
        figures.headline(problem, plan, quotation),
    ]
    if summary.cycles is not None and summary.fence_settings is not None:
        tiles.insert(4, figures.tile(summary.cycles, "saw cycle"))
        tiles.insert(6, figures.tile(summary.fence_settings, "fence setting"))
    widths = [max(text_width(big, 24, True), text_width(small, 13)) + 36 for big, small in tiles]
    room = BODY - max(200, text_width(proof, 15))
    shrink = min(1, room / sum(widths))
    x = float(BODY)
    for (big, small), width in zip(reversed(tiles), reversed(widths), strict=True):
        shapes.append(Text(x, 26, big, 24 * shrink, anchor="end", bold=True))
        shapes.append(Text(x, 50, small, 13 * shrink, MUTED, "end"))
        x -= width * shrink
    return Panel(shapes, BODY, 62)


def _orders(drawer: PatternDrawer, quotation: Quotation) -> Panel:
    shapes: list[Shape] = []
    for at, order in enumerate(quotation.orders):
        x, y = at % 2 * BODY / 2, 12 + at // 2 * 20
        line = shorten(order_line(order), BODY / 2 - GAP, 14, names=drawer.all_names)
        shapes.append(Text(x, y, line, 14))
    return Panel(shapes, BODY, y)


def _unplaced(shortfalls: list[str]) -> Panel:
    lines = []
    for sentence in shortfalls[:MOST_UNPLACED]:
        lines += textwrap.wrap(one_line(sentence), 190)
    if len(shortfalls) > MOST_UNPLACED:
        lines.append(f"… and {len(shortfalls) - MOST_UNPLACED:,} more.")
    shapes: list[Shape] = [Text(0, 16, "Not placed", 15, STATUS_INK["partial"], bold=True)]
    shapes += [Text(0, 36 + 18 * at, shorten(line, BODY, 12), 12) for at, line in enumerate(lines)]
    return Panel(shapes, BODY, 18 + 18 * len(lines))


def _bands(drawer: PatternDrawer, plan: Plan) -> Panel:
    shapes: list[Shape] = [Text(0, 14, "Edge banding", 15, bold=True)]
    for at, use in enumerate(plan.summary.banding):
        x, y = at % 3 * BODY / 3, 36 + at // 3 * 18
        total = f": {' '.join(figures.band_length(use.metres, drawer.problem.unit))}"
        title = band_title(use.name, use.thickness, drawer.problem.unit)
        shapes.append(band_sample(x, y - 4, drawer.dashes[use.name, use.thickness]))
        title = shorten(title, BODY / 3 - 140, 12, names=drawer.all_names)
        shapes.append(Text(x + 32, y, title + total, 12, MUTED))
    return Panel(shapes, BODY, y)


def _legend(problem: Problem, plan: Plan, fraction: int | None) -> Panel:
    entries = [("part", PART_FILLS[0], PART_OUTLINE)]
    if any(part.rotated for pattern in plan.patterns for part in pattern.parts):
        entries.append(("rotated part", PART_FILLS[0], PART_OUTLINE))
    if any(pattern.leftovers for pattern in plan.patterns):
        entries.append(("leftover to keep", LEFTOVER, LEFTOVER_INK))
    if any(pattern.matches for pattern in plan.patterns):
        entries.append((BLOCK_LEGEND, PART_FILLS[0], PART_OUTLINE))
    flawed = {sheet.id for sheet in problem.stock if sheet.defects}
    if any(pattern.stock_id in flawed for pattern in plan.patterns):
        entries.append(("defect", DEFECT, DEFECT_INK))
    entries += [("waste", WASTE, TRIM), ("edge trim", TRIM, TRIM)]
    shapes: list[Shape] = []
    x = 0.0
    for name, fill, outline in entries:
        swatch = Box(x, 0, 22, 14, fill, outline)
        shapes += [swatch, Text(x + 28, 11, name, 12, MUTED)]
        if name == "rotated part":
            shapes.append(rotation_mark(Box(x, 0, 70, 70, fill)))
        if name == BLOCK_LEGEND:
            shapes.append(block_outline(x, 0, 22, 14))
        if name == "defect":
            shapes += defect_mark((x, 0, 22, 14), fill, outline)[1:]
        x += 52 + text_width(name, 12)
    if stacked_ids(problem):
        shapes.append(Text(0, 30, f"Cut the sheets in this order. {STACK_LEGEND}.", 12, MUTED))
    unit = "inches" if problem.unit == "in" else problem.unit
    note = f"Cut sizes in {unit}, length × width as ordered"
    if rounding := figures.rounding_note(problem.unit, fraction):
        shapes.append(Text(BODY, 27, rounding, 12, MUTED, "end"))
    shapes.append(Text(BODY, 11, note, 12, MUTED, "end"))
    return Panel(shapes, BODY, 14)
