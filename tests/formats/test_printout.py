"""The steps at the saw, and the marks that tell copies of a part apart."""

import re
from collections import Counter
from itertools import pairwise
from xml.etree import ElementTree

import pytest

from app.domain.cutting.plan import Cut, Pattern, PlacedPart
from app.domain.cutting.problem import Problem
from app.domain.cutting.summary import summarise
from app.domain.units import exact
from app.formats.documents import printout
from app.formats.documents.canvas import PAPERS, wrap
from app.formats.documents.cut_rows import cut_rows
from app.formats.documents.job import Job, ShopFacts
from app.formats.documents.labels import SHEETS, _Printer
from app.formats.documents.options import DocumentOptions
from app.formats.documents.pages import Faint
from app.formats.pattern_drawing import Frame
from app.formats.shapes import INK, Box, Text
from tests.formats.plans import OAK, document, pages_of, rows_of, sink_bases, two_doors


def job_of(solved, **options):
    return Job(*solved, ShopFacts(), DocumentOptions(**options))


def printed(solved):
    job = job_of(solved)
    return [" | ".join(row) for row in cut_rows(job, job.runs[0])]


def grid(columns, rows):
    """Strips of squares of 100, on a sheet with a trim of 10, no kerf, and 50 to spare."""
    length, width = 100 * columns + 70, 100 * rows + 70
    problem = Problem.model_validate(
        {
            "parts": [{"id": "tile", "length": 100, "width": 100, "quantity": columns * rows}],
            "stock": [{"id": "board", "length": length, "width": width}],
            "saw": {"trim": 10},
        }
    )
    corners = [(10 + 100 * x, 10 + 100 * y) for y in range(rows) for x in range(columns)]
    cuts = [
        Cut(stage=1, x1=10, y1=y + 100, x2=length - 10, y2=y + 100) for x, y in corners[::columns]
    ]
    cuts += [Cut(stage=2, x1=x + 100, y1=y, x2=x + 100, y2=y + 100) for x, y in corners]
    parts = [
        PlacedPart(part_id="tile", x=x, y=y, length=100, width=100, rotated=False)
        for x, y in corners
    ]
    pattern = Pattern(stock_id="board", count=1, length=length, width=width, parts=parts, cuts=cuts)
    fields = {"patterns": [pattern], "summary": summarise(problem, [pattern], 0)}
    return problem, two_doors()[1].model_copy(update=fields)


def saw(rows, sheet, kerf):
    """An operator who has only the list. Returns where on the sheet each finished piece lay."""
    bench, done = {"A": (0, 0, *sheet)}, Counter()
    for row in rows:
        if row["kind"] == "section":
            assert exact(row["fence"]) == sheet[0]
            continue
        box, axis = bench.pop(row["piece"]), int(row["direction"] == "along_length")
        fence, near, far = exact(row["fence"]), list(box), list(box)
        assert 0 < fence < box[axis + 2] - box[axis]
        if row["kind"] == "trim":
            assert fence + exact(row["off"]) == box[axis + 2] - box[axis]
        if row["rest"] in ("left edge", "bottom edge") or row["at_fence"] in ("top", "right"):
            near[axis] = box[axis + 2] - fence
            far[axis + 2] = near[axis] - kerf
        else:
            near[axis + 2] = box[axis] + fence
            far[axis] = near[axis + 2] + kerf
        for name, piece in ((row["gives"], near), (row["rest"], far)):
            if name.startswith("piece "):
                assert name[6:] not in bench
                bench[name[6:]] = piece
            elif name.startswith(("#", "leftover")):
                done[name.split()[0], *piece] += 1
    assert not bench
    return done


def check_by_sawing(solved):
    job, rows = job_of(solved), rows_of(document("csv", solved, table="cuts"))
    for run in job.runs:
        pattern = run.pattern
        wanted = [(f"#{job.numbers[part.part_id]}", part) for part in pattern.parts]
        wanted += [("leftover", piece) for piece in pattern.leftovers]
        assert saw(
            [row for row in rows if row["pattern"] == str(run.number)],
            (exact(pattern.length), exact(pattern.width)),
            exact(job.problem.saw_for(run.stock.material).kerf),
        ) == Counter(
            (
                name,
                exact(p.x),
                exact(p.y),
                exact(p.x) + exact(p.length),
                exact(p.y) + exact(p.width),
            )
            for name, p in wanted
        )


def test_cutting_by_the_list_alone_frees_each_part_and_leftover_where_it_is_drawn(solved):
    check_by_sawing(solved)


def test_that_holds_where_waste_lies_before_a_part():
    check_by_sawing(two_doors())


def test_trims_come_up_when_needed_and_the_waste_is_never_measured():
    assert printed(two_doors()) == [
        "trim | A | rip |  | 10 off the bottom",
        "1 | A | rip | 400 | piece B (1000 × 400)",
        "trim | B | cross |  | 10 off the left",
        "2 | B | cross | 400 | piece C (400 × 400)",
        "trim | A | both |  | 10 off the top, left and right, to 980 × 376\ngives Keep K1",
        "3 | B | cross | 300 | #1 Door; rest: waste",
        "4 | C | rip | 300 | #1 Door; rest: waste\n(top edge at the fence)",
    ]


def test_equal_cuts_are_one_row_also_across_equal_pieces():
    assert printed(grid(3, 2)) == [
        "trim | A | rip |  | 10 off the bottom",
        "1–2 | A | rip | 100 | pieces B, C (370 × 100)\nrest: waste",
        "trim | B, C | cross |  | 10 off the left",
        "3–8 | B, C | cross | 100 | 6 × #1 tile; rest: waste\n(3 cuts from each piece)",
    ]


def test_a_crowded_sheet_has_few_rows_and_says_what_the_drawing_lacks():
    solved = grid(30, 30)
    assert len(printed(solved)) == 8
    assert "pieces B to AJ (3070 × 100)" in printed(solved)[1]
    assert (
        "no room for the number of 930 cuts or the letter of 30"
        in pages_of(document("pdf", solved))[1]
    )


def test_the_rows_count_up_to_the_plans_figures(solved):
    job, summary, settings = job_of(solved), solved[1].summary, 0
    for run in job.runs:
        rows = [row for row in cut_rows(job, run) if row[0][0].isdigit()]
        spans = [[int(number) for number in row[0].split("–")] for row in rows]
        numbers = [number for span in spans for number in range(span[0], span[-1] + 1)]
        assert numbers == list(range(1, len(run.pattern.cuts) + 1))
        settings += job.cycles(run) * sum(not isinstance(row[3], Faint) for row in rows)
    assert settings == summary.fence_settings
    figures = f"{summary.cycles} saw cycles? {summary.cuts} cuts?, .* {settings} fence setting"
    assert re.search(figures, pages_of(document("pdf", solved))[0])


@pytest.mark.parametrize("paper", PAPERS)
def test_the_drawing_spans_the_page_and_has_each_letter_on_its_piece(plans, paper):
    job = job_of(plans["kitchen"])
    pages = printout.lay_out(job, *PAPERS[paper])
    drawn = [
        (page, shape)
        for page in pages.pages
        for shape in page
        if isinstance(shape, Box) and shape.role == "sheet"
    ]
    for run, (page, sheet) in zip(job.runs, drawn, strict=True):
        assert sheet.across > 0.8 * pages.body
        frame = Frame(job.problem, run.pattern, sheet.x, sheet.y, sheet.across / run.pattern.length)
        tags = {
            text.text: (box.x + box.across / 2, box.y + box.down / 2)
            for box, text in pairwise(page)
            if isinstance(box, Box) and box.role == "letter" and isinstance(text, Text)
        }
        for letter, piece, is_strip in job.procedure(run).pieces:
            if letter not in tags:
                assert any("no room" in shape.text for shape in page if isinstance(shape, Text))
                continue
            x, y, across, down = frame.place(piece)
            within = x <= tags[letter][0] <= x + across, y <= tags[letter][1] <= y + down
            assert any(within) if is_strip else all(within)
        assert len(tags) > len(job.procedure(run).pieces) / 2


def test_a_list_that_runs_on_says_so(plans):
    pages = printout.lay_out(job_of(plans["kitchen"]), 400, 420).pages
    texts = [[shape.text for shape in page if isinstance(shape, Text)] for page in pages]
    runs_on = ["Continued on the next page" in page for page in texts]
    assert any(runs_on)
    assert runs_on == [page[0].endswith(", continued") for page in texts[1:]] + [False]


def test_a_line_does_not_break_within_a_size():
    for room in range(85, 120, 5):
        assert wrap("rest: pieces J, L (24 1/8 × 23 7/8)", room, 8.5)[1] == "(24 1/8 × 23 7/8)"


def test_books_are_shown_and_a_lower_stack_height_overrides_them():
    solved = sink_bases(count=7, book=5)
    summary, page = pages_of(document("pdf", solved))
    assert "2 saw cycles 28 cuts, 14.1 m 8 cuts when stacked in books 6 fence settings" in summary
    assert "2 saw cycles · 4 cuts and 3 fence settings in each" in page
    assert "Stack the sheets: 1 book of 5, 1 of 2" in page
    assert "× 7 sheets in 2 cycles" in document("svg", solved).decode()
    row = rows_of(document("csv", solved, table="cuts", stack_height=40, thickness=18))[0]
    assert (row["book"], row["cycles"]) == ("2", "4")


def test_each_front_shows_its_place_in_its_block():
    solved = sink_bases()
    page = pages_of(document("pdf", solved))[1]
    for words in ("#2 door 400 × 300 M1.3", "#1 drawer (M1.1)", "M1 Sink M1.1 to M1.3"):
        assert words in page
    labels = pages_of(document("labels", solved))[0]
    assert re.findall(r"M1\.(\d): (\d) of 3 in Sink", labels) == [(n, n) for n in "123"]
    svg = ElementTree.fromstring(document("svg", solved))
    assert {"M1.2", "M1: Sink", "door, 400 × 300, 2 of 3 in Sink"} <= set(svg.itertext())
    assert "M1.2" in document("dxf", solved).decode()
    assert [row["matched"] for row in rows_of(document("csv", solved, table="parts"))] == ["1", "2"]


def test_a_label_draws_the_block_with_its_own_front_in_black():
    job = job_of(sink_bases())
    drawer, lower, upper = _Printer(job, SHEETS["a4"])._block(job.mark(job.runs[0], 2).place)
    assert [box.fill == INK for box in (drawer, lower, upper)] == [False, False, True]
    assert drawer.x < lower.x == upper.x and upper.y < lower.y


def test_the_last_loose_copies_are_the_extras():
    solved = sink_bases(count=3, extra=3)
    page = pages_of(document("pdf", solved))[1]
    for words in ("300 1 of 3 extra", "300 2 of 3 extra", "#2 door · 3 of 12 extra"):
        assert words in page
    for sheet, extras in ((1, 0), (2, 1), (3, 2)):
        only = {"first_sheet": sheet, "last_sheet": sheet}
        assert pages_of(document("labels", solved, **only))[0].count("EXTRA #2 door") == extras
        assert rows_of(document("csv", solved, table="parts", **only))[1]["extra"] == str(extras)
    assert pages_of(document("labels", solved))[0].count("EXTRA") == 3


def test_cut_size_and_finished_size_are_told_apart():
    solved = two_doors(oversize=1, premill=0.5, banding={"length_1": OAK | {"overlength": 40}})
    summary, page = pages_of(document("pdf", solved))
    assert "with overlength Band Edges Metres oak (2 mm) 2 0.88" in summary
    assert "finished 398 × 299.5 L1: oak (2 mm) 400 × 300" in page
    assert "Cut 400 × 300 mm Finished 398 × 299.5" in pages_of(document("labels", solved))[0]
    assert "400 × 300, finished 398 × 299.5" in document("svg", solved).decode()
    (row,) = rows_of(document("csv", solved, table="parts"))
    assert (row["length"], row["finished_length"], row["finished_width"]) == ("400", "398", "299.5")
