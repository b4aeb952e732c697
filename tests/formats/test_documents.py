"""Every document, read back and compared with its plan."""

import io
from itertools import combinations
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from app.domain.cutting.problem import Problem
from app.domain.errors import Refused
from app.formats.documents import export, printout
from app.formats.documents.canvas import PAPERS
from app.formats.documents.job import Job, ShopFacts
from app.formats.documents.labels import SHEETS, _Printer
from app.formats.documents.options import DocumentOptions
from app.formats.documents.sheet_picture import area_of
from app.formats.shapes import Box, Stroke, Text
from app.solver import solve
from tests.formats.plans import OAK, codes_of, document, drawing_of, pages_of, rows_of, two_doors


def test_the_printout_has_every_pattern_and_what_is_missing(solved):
    _, plan = solved
    text = " ".join(pages_of(document("pdf", solved)))
    for number in range(1, len(plan.patterns) + 1):
        assert f"Pattern {number} of {len(plan.patterns)} ×" in text
    assert ("Not placed" in text) == bool(plan.unplaced)
    assert all(entry.reason in text for entry in plan.unplaced)


@pytest.mark.parametrize("paper", PAPERS)
def test_no_text_overlaps_or_leaves_the_page(plans, paper):
    long = two_doors("Щ" * 200, count=10**8, banding={"length_1": {"name": "W" * 200}})
    across, down = PAPERS[paper]
    for solved in (long, *plans.values()):
        job = Job(*solved, ShopFacts(), DocumentOptions(stack_height=60, thickness=18))
        for page in printout.lay_out(job, across, down).pages:
            areas = [(area_of(shape), shape.text) for shape in page if isinstance(shape, Text)]
            for (x0, y0, x1, y1), text in areas:
                assert x0 > 20 and x1 < across - 20 and y0 > 20 and y1 < down - 20, text
            for (a, one), (b, other) in combinations([entry for entry in areas if entry[1]], 2):
                assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], (one, other)


def test_saw_cycles_follow_from_stack_height_and_thickness():
    summary, page = pages_of(document("pdf", two_doors(count=7), stack_height=0.3, thickness=0.1))
    assert "3 saw cycles with stacks of up to 0.3 mm" in summary
    assert "3 saw cycles" in page and "Stack the sheets: 2 books of 3, 1 of 1" in page


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"stack_height": 60}, "thickness"),
        ({"stack_height": 10, "thickness": 18}, "stack_height"),
        ({"first_sheet": 2}, "first_sheet"),
    ],
)
def test_options_that_do_not_suit_the_plan_are_refused(options, field):
    with pytest.raises(Refused) as refusal:
        document("pdf", two_doors(), **options)
    assert refusal.value.faults[0].field == (field,)


def test_inches_are_fractions(plans):
    solved = plans["inches"]
    assert "23 5/8 × 11 3/16" in " ".join(pages_of(document("pdf", solved)))
    assert "30 1/64 × 4 1/2 in" in " ".join(pages_of(document("labels", solved)))
    assert rows_of(document("csv", solved))[0]["size"] == "23 5/8 × 11 3/16"
    assert "30 1/64 × 4 1/2" in document("dxf", solved).decode()


def test_there_is_a_label_for_each_part_and_leftover(solved):
    _, plan = solved
    text = " ".join(pages_of(document("labels", solved)))
    assert text.count("#") == plan.summary.parts
    assert text.count("Leftover") == sum(p.count * len(p.leftovers) for p in plan.patterns)


@pytest.mark.parametrize(
    ("options", "pages", "points"),
    [
        ({}, 1, (595, 842)),
        ({"skip_labels": 19}, 2, (595, 842)),
        ({"paper": "letter"}, 1, (612, 792)),
        ({"paper": "roll", "roll_size": "57x32"}, 3, (162, 91)),
    ],
)
def test_labels_fit_their_paper_and_scan(options, pages, points):
    pdf = document("labels", two_doors(), **options)
    read = PdfReader(io.BytesIO(pdf)).pages
    assert len(read) == pages
    assert (round(read[0].mediabox.width), round(read[0].mediabox.height)) == points
    assert codes_of(pdf) == ["door", "door", "leftover 980 x 376 mm"][: {1: 3, 2: 2, 3: 1}[pages]]


def test_a_code_holds_any_letters():
    problem = Problem.model_validate(
        {
            "parts": [{"id": "Полка é", "length": 5, "width": 5}],
            "stock": [{"id": "s", "length": 5, "width": 5}],
        }
    )
    assert codes_of(document("labels", (problem, solve(problem)))) == ["Полка é"]


def test_the_tables_agree_with_the_plan_and_each_other(solved):
    _, plan = solved
    rows = rows_of(document("csv", solved))
    book = load_workbook(io.BytesIO(document("xlsx", solved)))
    for record, title, total in (
        ("part", "Parts", plan.summary.parts),
        ("stock", "Stock", plan.summary.sheets),
        ("cut", "Cuts", plan.summary.cuts),
    ):
        head, *body = book[title].values
        listed = [row for row in rows if row["record"] == record]
        assert sum(int(row["quantity"]) for row in listed if row["kind"] in ("", "cut")) == total
        for row, cells in zip(listed, body, strict=True):
            assert [row[name] for name in head] == ["" if c is None else str(c) for c in cells]
    missing = sum(int(row["unplaced"] or 0) for row in rows)
    assert missing == sum(entry.quantity for entry in plan.unplaced)


def test_the_dxf_has_its_unit_and_the_plan_in_layers(solved):
    problem, plan = solved
    drawing = drawing_of(document("dxf", solved))
    assert drawing.units == {"mm": 4, "in": 1}[problem.unit]
    assert all(name in drawing.layers for name in ("SHEET", "PARTS", "CUTS", "LEFTOVERS", "TEXT"))
    layers = drawing.modelspace().groupby("layer")
    parts, leftovers, cuts = (iter(layers.get(n, [])) for n in ("PARTS", "LEFTOVERS", "CUTS"))
    for sheet, pattern in zip(layers.get("SHEET", []), plan.patterns, strict=True):
        base = sheet[0][1]
        for drawn, pieces in ((parts, pattern.parts), (leftovers, pattern.leftovers)):
            for piece in pieces:
                (x0, y0), _, (x1, y1), _ = next(drawn).get_points("xy")
                expected = (piece.x, piece.y, piece.length, piece.width)
                assert (x0, y0 - base, x1 - x0, y1 - y0) == pytest.approx(expected, abs=1e-6)
        for cut in pattern.cuts:
            line = next(cuts).dxf
            ends = (line.start.x, line.start.y - base, line.end.x, line.end.y - base)
            assert ends == pytest.approx((cut.x1, cut.y1, cut.x2, cut.y2), abs=1e-6)
    assert not [*parts, *leftovers, *cuts]


def side_of(points, x, y, across, down):
    (x0, y0), (x1, y1) = points
    if y0 == y1:
        return "top" if y0 < y + down / 2 else "bottom"
    return "left" if x0 == x1 < x + across / 2 else "right"


def marked(shapes):
    """The side of each band mark, on the box drawn last before it."""
    for shape in shapes:
        if isinstance(shape, Box):
            box = shape
        elif isinstance(shape, Stroke) and shape.role == "band":
            yield side_of(shape.points, box.x, box.y, box.across, box.down)


@pytest.mark.parametrize(
    ("edge", "sides"), [("length_1", ["bottom", "right"]), ("width_2", ["right", "top"])]
)
def test_a_band_turns_with_its_part(edge, sides):
    solved = two_doors(banding={edge: OAK})
    job = Job(*solved, ShopFacts(), DocumentOptions())
    assert list(marked(printout.lay_out(job, *PAPERS["a4"]).pages[1])) == sides
    printer = _Printer(job, SHEETS["a4"])
    diagrams = (printer._diagram(part, True) for part in solved[1].patterns[0].parts)
    assert [side for diagram in diagrams for side in marked(diagram)] == sides

    svg = ElementTree.fromstring(document("svg", solved))
    parts, marks = (svg.findall(f".//*[@class='{role}']") for role in ("part", "band"))
    for part, mark, side in zip(parts, marks, sides, strict=True):
        points = [tuple(map(float, point.split(","))) for point in mark.get("points").split()]
        assert side_of(points, *(float(part.get(k)) for k in ("x", "y", "width", "height"))) == side
    assert len(svg.findall(".//*[@class='cut']")) == 4


def test_bands_are_named_and_totalled():
    solved = two_doors(banding={"length_1": OAK, "length_2": OAK})
    assert "oak (2 mm) 4 1.60" in pages_of(document("pdf", solved))[0]
    assert "Finished 400 × 304 L1 L2: oak (2 mm)" in pages_of(document("labels", solved))[0]
    assert rows_of(document("csv", solved, table="banding"))[0]["metres"] == "1.6"


@pytest.mark.parametrize(
    "name",
    [
        *("<script>", "=1+1", "@SUM(A1)", " -2+3", "#N/A", "a\"b'c;=1", "a\r\n0\nEOF"),
        *(r") Tj (\ <b>", "%%d ^J", "Łódź ő ş", "Ράφι", "Полка їґ"),
    ],
)
def test_users_text_stays_text(name):
    solved, shown = two_doors(name), "#1 " + " ".join(name.split())
    assert shown in pages_of(document("pdf", solved))[1]
    assert shown in pages_of(document("labels", solved))[0]

    formula = name.strip()[0] in "=@-"
    for table in ("parts", "stock"):
        (row,) = rows_of(document("csv", solved, table=table))
        assert row["name"] == ("'" + name if formula else name)
    book = load_workbook(io.BytesIO(document("xlsx", solved)))
    assert book["Parts"]["C2"].value.split() == name.split()
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}

    texts = drawing_of(document("dxf", solved)).modelspace().query("TEXT")
    assert shown.replace("%%", "%%%%%%").replace("^", "^ ") in [text.dxf.text for text in texts]


def test_control_characters_break_no_table():
    book = load_workbook(io.BytesIO(document("xlsx", two_doors("a\x07b\uffffc"))))
    assert book["Parts"]["C2"].value == "a b c"


def test_too_many_labels_are_refused_but_come_in_portions():
    solved = two_doors(count=10**8)
    with pytest.raises(export.TooLarge, match="300,000,000 labels; the limit is 10,000"):
        document("labels", solved)
    (page,) = pages_of(document("labels", solved, first_sheet=501, last_sheet=502))
    assert (page.count("sheet 501"), page.count("sheet 502"), page.count("sheet")) == (3, 3, 6)


@pytest.mark.parametrize("format", ["svg", "pdf", "csv", "xlsx", "dxf"])
def test_too_many_parts_and_cuts_are_refused(format):
    problem, plan = two_doors()
    with pytest.raises(export.TooLarge, match="the limit is"):
        document(format, (problem, plan.model_copy(update={"patterns": plan.patterns * 15_000})))
