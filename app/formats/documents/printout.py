"""The printout for the saw: a summary, then a page for each pattern."""

from collections.abc import Iterator
from fractions import Fraction

from app.domain.cutting.plan import Purchase
from app.domain.inventory.naming import moment, order_name, order_title
from app.domain.units import show
from app.domain.wording import plainly
from app.formats import figures
from app.formats.band_marks import band_dashes, band_title
from app.formats.documents.canvas import PAPERS, Pdf, clip, paper_of, shrunk, width_of
from app.formats.documents.job import Job
from app.formats.documents.pages import MARGIN, Column, Pages
from app.formats.documents.pattern_page import add_pattern, books_in_words, sheet_numbers
from app.formats.lettering import one_line
from app.formats.part_marks import marked, order_line
from app.formats.shapes import INK, MUTED, Box, Text

MOST_ORDERS = 8  # under the title; their table has them all
PAGE_NUMBER = 70  # the room for it in the footer
MOST_UNPLACED = 500
HOW_TO_READ = (
    "Work down each list of cuts. The sheet is piece A. Write its letter on each piece that the "
    "list gives one, and an arrow to its top edge in the drawing. What remains of a piece keeps "
    "the letter and comes up again, unless the list says what the rest is. Where a row takes "
    "several pieces, it names what they give in the same order.",
    "Fence is the size of the piece between fence and blade, with nothing to add for the kerf. "
    "Move the fence where the size is bold. A rip runs from left to right in the drawing, with "
    "the bottom edge at the fence; a cross cut runs from bottom to top, with the left edge there.",
    "A trim says what comes off a raw edge, the blade included. Only one that ends in a size, "
    "such as “to 560”, is measured. Raw edges that no trim names go with the waste. Trims are not "
    "counted among the cuts and fence settings. Parts are drawn and sawn at their cut size.",
)
ABOUT_THE_OBJECTIVE = (
    "The proof is not about this cost: the search counts stored leftovers at a share of their "
    "price, and takes nothing off for new ones."
)
_WARNINGS = {
    "proposed": "Not accepted yet: no stock is reserved, and new leftovers have no codes.",
    "released": "Withdrawn: do not cut this plan.",
    "completed": "Completed: this plan has been cut. The five figures below are what came of it.",
}
_STATES = {"released": "withdrawn"}  # in a shop, "released" means released to the saw


def write(job: Job) -> bytes:
    across, down = PAPERS[paper_of(job)]
    pdf = Pdf(_title(job), across, down)
    for page in lay_out(job, across, down).pages:
        pdf.paint(page)
        pdf.end_page()
    return pdf.finish()


def lay_out(job: Job, across: float, down: float) -> Pages:
    pages = Pages(across, down)
    _summary(pages, job)
    dashes = band_dashes(job.problem)
    for run in job.runs:
        add_pattern(pages, job, run, dashes)
    name = _footer(job, pages.body - PAGE_NUMBER)
    y = down - MARGIN + 6
    for number, page in enumerate(pages.pages, 1):
        page.append(Text(MARGIN, y, name, 7.5, MUTED))
        page.append(Text(pages.right, y, f"Page {number} of {len(pages.pages)}", 7.5, MUTED, "end"))
    return pages


def _footer(job: Job, room: float) -> str:
    """The orders give way, since the rest tells this printout from an earlier one."""
    state = _STATES.get(job.facts.state or "", job.facts.state)
    rounding = figures.rounding_note(job.unit, job.options.fraction)
    rest = " · ".join(filter(None, (_title(job), state, rounding)))
    orders = ", ".join(order_name(order) for order in job.orders_in(job.placed)[:MOST_ORDERS])
    orders = job.facts.name or orders
    return f"{clip(orders, room - width_of(f' · {rest}', 7.5), 7.5)} · {rest}" if orders else rest


def _title(job: Job) -> str:
    return f"Cutting plan of {moment(job.facts.made)}" if job.facts.made else "Cutting plan"


def _summary(pages: Pages, job: Job) -> None:
    pages.start("Summary")
    pages.add(Text(MARGIN, MARGIN + 20, "Cutting plan", 24, bold=True))
    if job.facts.made:
        pages.add(Text(pages.right, MARGIN + 20, moment(job.facts.made), 11, MUTED, "end"))
    pages.y += 30
    if job.facts.name:
        pages.paragraph(job.facts.name, 11, bold=True)
    orders = job.orders_in(job.placed)
    for order in orders[:MOST_ORDERS]:
        pages.paragraph(order_line(order), 11, bold=True)
    if rest := orders[MOST_ORDERS:]:
        pages.paragraph(f"And {figures.counted(len(rest), 'order')}, listed below.", 11, bold=True)
    proof = figures.proof(job.problem, job.plan, from_orders=bool(job.orders))
    pages.paragraph(proof, bold=job.plan.status == "partial")
    if warning := _WARNINGS.get(job.facts.state or ""):
        pages.paragraph(warning, bold=True)
    if job.stacked:
        pages.paragraph(
            "Cut the sheets in the order of these pages: the stacks depend on it.", bold=True
        )
    for sentence in _gone_otherwise(job):
        pages.paragraph(sentence)
    if rounding := figures.rounding_note(job.unit, job.options.fraction):
        pages.paragraph(f"{rounding}. The plan itself keeps the exact sizes.", bold=True)
    _tiles(pages, _plan_figures(job))
    if not job.facts.report.as_planned:
        pages.paragraph("The saw's work, the stock, the bands and the patterns are as planned.")
    whole = job.sheets == job.plan.summary.sheets
    if not whole:
        _orders(pages, job)
        span = f"{job.runs[0].sheets[0]:,} to {job.runs[-1].sheets[-1]:,}"
        pages.paragraph(f"The figures above are the whole plan's. What follows is sheets {span}.")
    _tiles(pages, _saw_figures(job))
    _stock(pages, job)
    if whole:
        _orders(pages, job)
    pages.table(
        "Plates to buy",
        (Column("More", 44, figure=True), Column("Plate")),
        ((f"{row.quantity:,}", _plate_title(row)) for row in job.plan.shopping_list),
    )
    pages.table(
        "Not placed",
        (Column("Missing", 44, figure=True), Column("Part", 170), Column("Why")),
        _unplaced_rows(job),
    )
    pages.table(
        "Extras, cut beyond the order",
        (Column("Extra", 44, figure=True), Column("Part")),
        ((f"{extra.quantity:,}", job.marked_title(extra.part_id)) for extra in job.plan.surplus),
    )
    pages.table(
        f"Edge banding, {'with' if _has_overlength(job) else 'without'} overlength",
        (
            Column("Band"),
            Column("Edges", 60, figure=True),
            Column("Feet" if job.unit == "in" else "Metres", 70, figure=True),
        ),
        (
            (
                band_title(use.name, use.thickness, job.unit),
                f"{use.edges:,}",
                figures.band_length(use.metres, job.unit)[0],
            )
            for use in job.banding()
        ),
    )
    _patterns(pages, job)
    pages.y += 8
    for paragraph in HOW_TO_READ if job.runs else ():
        pages.y += 4
        pages.paragraph(paragraph, 8.5)


def _gone_otherwise(job: Job) -> Iterator[str]:
    report, parts = job.facts.report, job.facts.as_cut.parts if job.facts.as_cut else []
    lists = {
        "Spoiled": [f"{p.spoiled:,} × {job.marked_title(p.part_id)}" for p in parts if p.spoiled],
        "Sheets not cut": [str(number) for number in report.uncut_sheets],
        "Thrown away": report.discarded_leftovers,
    }
    return (f"{title}: {', '.join(items)}." for title, items in lists.items() if items)


def _has_overlength(job: Job) -> bool:
    bandings = filter(None, (job.parts[part_id].banding for part_id in job.placed))
    return any(band and band.overlength for banding in bandings for band in banding.edges)


def _plan_figures(job: Job) -> list[tuple[str, str]]:
    summary, problem = job.plan.summary, job.problem
    kept = sum(pattern.count * len(pattern.leftovers) for pattern in job.plan.patterns)
    if as_cut := job.facts.as_cut:
        summary, kept = as_cut.summary, as_cut.leftovers
    return [
        figures.tile(summary.sheets, figures.sheet_word(problem)),
        figures.tile(summary.parts, "part"),
        (f"{figures.decimal(summary.yield_percent, 1)}%", "yield"),
        (f"{kept:,}", "leftovers kept" if as_cut else "leftovers to keep"),
        figures.headline(problem, job.plan, job.facts.quotation),
    ]


def _saw_figures(job: Job) -> list[tuple[str, str]]:
    """Counted from the pages that follow, so also for a range of sheets or a stack height."""
    cycles = cuts = passes = settings = 0
    length = 0.0
    for run in job.runs:
        loads, each = job.cycles(run), run.pattern.cuts
        cycles += loads
        cuts += len(run.sheets) * len(each)
        passes += loads * len(each)
        settings += loads * job.procedure(run).fence_settings
        length += len(run.sheets) * sum(abs(c.x2 - c.x1) + abs(c.y2 - c.y1) for c in each)
    figure, word = figures.tile(cuts, "cut")
    tiles = [
        figures.tile(cycles, "saw cycle"),
        (figure, f"{word}, {figures.run_length(length, job.unit)}"),
        figures.tile(settings, "fence setting"),
    ]
    if passes < cuts:
        tiles.insert(2, (f"{passes:,}", "cuts when stacked in books"))
    return tiles


def _tiles(pages: Pages, tiles: list[tuple[str, str]]) -> None:
    across, top = pages.body / len(tiles), pages.y + 8
    for at, (big, small) in enumerate(tiles):
        x = MARGIN + (at + 0.5) * across
        pages.add(
            Box(x - across / 2, top, across, 42, "#ffffff", INK),
            Text(x, top + 21, big, shrunk(big, across - 8, 16, True), INK, "middle", True),
            Text(x, top + 34, small, shrunk(small, across - 8, 8), MUTED, "middle"),
        )
    pages.y = top + 46


def _stock(pages: Pages, job: Job) -> None:
    roll = job.problem.variant == "strip_packing"
    fetched = job.fetch_list()
    priced = [job.is_priced(stock) for stock, _, _ in fetched]

    def worth(amount: Fraction, has_price: bool) -> str:
        if not job.orders:
            return figures.stock_cost(job.problem, float(amount))
        if not any(priced):
            return figures.area(job.problem, float(amount))
        return figures.money(float(amount) if has_price else None)

    rows = [
        (
            f"{sheets:,}",
            job.stock_title(stock),
            one_line(stock.material or ""),
            one_line(job.tag(stock).location or ""),
            f"{job.size(stock.width)} wide" if roll else job.sizes(stock.longest, stock.width),
            worth(cost, job.is_priced(stock)),
        )
        for stock, sheets, cost in fetched
    ]
    if len(rows) > 1:
        total = worth(sum((cost for _, _, cost in fetched), Fraction()), all(priced))
        rows.append((f"{job.sheets:,}", "Total", "", "", "", total))
    measure = "Roll used" if roll else "Cost" if any(priced) else "Area"
    columns = (
        Column(f"{figures.sheet_word(job.problem).capitalize()}s", 44, figure=True, bold=True),
        *map(Column, ("Stock", "Material", "Location")),
        Column(f"Size, {job.unit}", 90, figure=True),
        Column(measure, 70, figure=True),
    )
    pages.table("Stock to fetch", columns, rows)


def _plate_title(row: Purchase) -> str:
    facts = dict.fromkeys((row.name, row.material, f"{show(row.length)} × {show(row.width)}"))
    return one_line(" · ".join(filter(None, facts)))


def _orders(pages: Pages, job: Job) -> None:
    if (quotation := job.facts.quotation) is None:
        return
    columns = (
        Column("Order", bold=True),
        Column("Customer"),
        Column("Due", 56),
        Column("Parts", 44, figure=True),
        Column("Area", 62, figure=True),
        Column("Band, ft" if job.unit == "in" else "Band, m", 52, figure=True),
        Column("Material cost", 70, figure=True),
    )
    rows = (
        (
            marked(one_line(order_title(order)), order),
            one_line(order.customer or ""),
            str(order.due or ""),
            f"{order.parts:,}",
            figures.area(job.problem, order.area),
            figures.band_length(order.band_metres, job.unit)[0],
            figures.money(order.material_cost),
        )
        for order in quotation.orders
    )
    pages.table("Orders, as cut" if job.facts.state == "completed" else "Orders", columns, rows)
    if items := quotation.items:
        pages.y += 4
        pages.paragraph(
            f"Material cost {figures.money(quotation.material_cost)}: plates "
            f"{figures.money(items.plates)}, plus leftovers from the rack "
            f"{figures.money(items.stored_leftovers)}, less new leftovers "
            f"{figures.money(items.new_leftovers)}. {ABOUT_THE_OBJECTIVE}",
            8.5,
        )


def _unplaced_rows(job: Job) -> Iterator[tuple[str, str, str]]:
    last = None
    for entry in job.plan.unplaced[:MOST_UNPLACED]:
        title = job.marked_title(entry.part_id)
        if order := job.order(entry.part_id):
            title += f" · {order_name(order)}"
        why, last = "As above." if entry.reason == last else entry.reason, entry.reason
        yield f"{entry.quantity:,}", one_line(title), one_line(plainly(why))
    if more := job.plan.unplaced[MOST_UNPLACED:]:
        missing = sum(entry.quantity for entry in more)
        yield f"{missing:,}", f"of {len(more):,} further parts", "The csv lists them all."


def _patterns(pages: Pages, job: Job) -> None:
    word = figures.sheet_word(job.problem).capitalize()
    columns = [
        Column("Pattern", 36, figure=True),
        Column("Stock"),
        Column("Count", 40, figure=True, bold=True),
        Column(f"{word} no.", 54, figure=True),
        Column("Saw cycles", 48, figure=True),
        Column("Parts each", 48, figure=True),
        Column("Cuts each", 46, figure=True),
        Column("Settings each", 58, figure=True),
    ]
    rows = [
        [
            str(run.number),
            clip(job.stock_title(run.stock), 170, 8.5, names=job.names),
            f"{len(run.sheets):,}",
            sheet_numbers(run),
            f"{job.cycles(run):,}",
            f"{len(run.pattern.parts):,}",
            f"{len(run.pattern.cuts):,}",
            f"{job.procedure(run).fence_settings:,}",
        ]
        for run in job.runs
    ]
    if any(books := [books_in_words(job, run) for run in job.runs]):
        columns.insert(4, Column("Stacked as", 88, figure=True))
        for row, words in zip(rows, books, strict=True):
            row.insert(4, words or "–")
    title = "Patterns"
    if height := job.options.stack_height:
        total = figures.counted(sum(map(job.cycles, job.runs)), "saw cycle")
        title += f": {total} with stacks of up to {job.size(height)} {job.unit}"
    pages.table(title, columns, rows)
