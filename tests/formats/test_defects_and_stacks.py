"""Every document shows a sheet's defects, and keeps the order in which its parts come off."""

import io
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook

from app.domain.checking.check import check_plan
from app.domain.cutting.plan import Cut
from app.domain.cutting.problem import Defect
from app.domain.errors import Refused
from app.formats.documents.steps import Step, procedure
from app.formats.stack_order import come_off_order, turns_in_words
from tests.formats.plans import (
    document,
    drawing_of,
    flawed_glass,
    pages_of,
    rows_of,
    sink_bases,
    two_doors,
)
from tests.formats.saw import Saw

MARKUP = "<b>&=1"


def with_defect(problem, **defect):
    stock = [problem.stock[0].model_copy(update={"defects": [Defect(**defect)]})]
    return problem.model_copy(update={"stock": stock})


def test_only_a_pattern_with_a_stacked_part_has_an_order():
    check_plan(*flawed_glass())
    assert come_off_order(*flawed_glass()) == [[2, 1, 0]]
    assert come_off_order(*flawed_glass((None, None))) == [[]]


def test_turns_are_written_as_ranges():
    assert turns_in_words([1, 2, 3, 11, 12, 21, 113]) == "1st–3rd, 11th–12th, 21st, 113th"


def test_the_picture_marks_each_defect_and_each_turn():
    picture = ElementTree.fromstring(document("svg", flawed_glass((MARKUP, None))))
    defects = [shape for shape in picture.iter() if shape.get("class") == "defect"]
    assert [shape[0].text for shape in defects] == ["Defect, 60 × 40", "Defect, 50 × 70"]
    assert {f"1st: {MARKUP}", f"2nd: {MARKUP}", "3rd", "defect"} <= set(picture.itertext())


def test_the_printout_lists_turns_and_defects():
    summary, page = pages_of(document("pdf", flawed_glass()))
    assert "Cut the sheets in the order of these pages" in summary
    assert "Turn Part Stack 1st–2nd #2 pane A 3rd #1 slat B" in page
    assert "2 × #2 pane (1st–2nd)" in page
    assert "20 100 60 × 40 900 480 50 × 70" in page
    assert "Keep K1 · 1 defect" in page


def test_labels_come_as_the_parts_do():
    (page,) = pages_of(document("labels", flawed_glass()))
    words = ["1st off, stack A", "2nd off, stack A", "3rd off, stack B", "1 defect, as drawn"]
    assert sorted(words, key=page.index) == words


def test_the_tables_follow_the_order():
    solved = flawed_glass(("=A", "B"))
    parts = rows_of(document("csv", solved, table="parts"))
    assert [(row["id"], row["stack"]) for row in parts] == [("pane", "'=A"), ("slat", "B")]
    rows = load_workbook(io.BytesIO(document("xlsx", solved)))["Sequence"].values
    assert [row[1:3] for row in rows] == [("turn", "stack"), (1, "=A"), (2, "=A"), (3, "B")]
    assert "stack" not in rows_of(document("csv", two_doors()))[0]


def test_the_cad_file_has_a_layer_of_defects():
    space = drawing_of(document("dxf", flawed_glass())).modelspace()
    outlines = space.query('LWPOLYLINE[layer=="DEFECTS"]')
    assert [tuple(outline[0][:2]) for outline in outlines] == [(20, 100), (900, 480)]


def test_in_an_ordered_pattern_no_trim_holds_a_part_back():
    """Each of the two strips is a part that reaches the raw ends."""
    problem, plan = two_doors(length=980, width=300)
    door = plan.patterns[0].parts[0].model_copy(update={"length": 980})
    changes = {
        "parts": [door.model_copy(update={"y": y}) for y in (10, 314)],
        "cuts": [Cut(stage=1, x1=10, y1=y, x2=990, y2=y) for y in (310, 614)],
        "leftovers": [],
    }
    pattern = plan.patterns[0].model_copy(update=changes)

    def work(is_ordered):
        steps = procedure(problem, problem.stock[0], pattern, is_ordered).steps
        return [s.gives.kind for s in steps if isinstance(s, Step) or s.gives.kind == "part"]

    assert work(False) == ["piece", "piece", "part", "part"]
    assert work(True) == ["piece", "part", "piece", "part"]


@pytest.mark.parametrize("dialect", ["full", "pieces"])
def test_the_panel_saw_moves_no_part_onto_a_defect_and_keeps_the_order(dialect):
    saw = Saw(document("ptx", flawed_glass(), dialect=dialect))
    places = [(piece.x, piece.y) for piece in saw.patterns[0].freed]
    assert places == [(100, 0), (500, 0), (0, 300), (0, 500)]
    turns = [int(row[3]) for row in saw.records["CUTS"] if row[4] != "0"]
    assert turns[0] == 1  # the saw holds the others to the repeats


def test_the_panel_saw_gets_no_block_that_it_would_mirror_over_a_defect():
    problem, plan = sink_bases()
    with pytest.raises(Refused, match="clear of its defects"):
        document("ptx", (with_defect(problem, x=101, y=5, length=2, width=2), plan))
