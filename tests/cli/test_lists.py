"""`offcut read`, and `offcut solve` on a cut list."""

import json

import pytest

from app.cli.main import main
from tests.formats.saw import Saw
from tests.formats.test_ptx_list import WARDROBE

LIST = "Name,Length,Width,Qty,Material\nSide,40,90,2,Ash\nSide,30,30,1,Elm\n"


@pytest.fixture
def offcut_on(tmp_path, capsys):
    def call(command, text, *options):
        (tmp_path / "list.csv").write_text(text)
        return main([command, str(tmp_path / "list.csv"), *options]), *capsys.readouterr()

    return call


def test_read_prints_the_parts_and_its_assumptions(offcut_on):
    status, out, _ = offcut_on("read", LIST)
    listed = json.loads(out)
    side = {"name": "Side", "length": 40, "width": 90, "quantity": 2, "can_rotate": False}
    assert (status, listed["unit"], listed["parts"][0]) == (0, "mm", side | {"material": "Ash"})
    assert "names no unit" in listed["notes"][0]


def test_read_names_the_cell_and_the_option(offcut_on):
    status, out, err = offcut_on("read", "Length;Width\n1,500;600")
    assert (status, out) == (2, "")
    assert "row 2, column Length: 1,500 may be 1.5 or 1500" in err and "--decimal" in err


def test_one_plate_size_serves_every_material(offcut_on):
    status, out, err = offcut_on("solve", LIST, "--stock", "100x84", "--kerf", "4", "--rotate")
    assert (status, json.loads(out)["summary"]["sheets"]) == (0, 2)
    assert "each of the 2 materials" in err and "may rotate" in err


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (LIST, [], "needs a plate size"),
        (LIST, ["--stock", "100"], "not a length and a width"),
        (LIST, ["--stock", "100x84"], "row 2: "),
        (LIST, ["--stock", "100x100", "--kerf", "thin"], "--kerf"),
        (LIST, ["--stock", "100x100", "--handling-area", "0"], "needs --min-leftover"),
        (LIST, ["--stock=100x100", "--min-leftover=9x9", "--handling-area=-1"], "is no area"),
        (LIST, ["--stock=100x100", "--book=0"], "no number of sheets"),
        (LIST, ["--stock=100x100", "--cycle-cost=2"], "2800x2070@61.50"),
        (LIST, ["--stock=100x100@5", "--cut-cost=-1"], "--cut-cost"),
        (LIST, ["--stock=100x100@5", "--stock=90x90"], "for every plate size, or for none"),
        (LIST, ["--stock=100x100", "--oversize=-1"], "--oversize"),
        ("{}", ["--kerf", "4"], "for cut lists"),
        ("{}", ["--book", "4"], "for cut lists"),
    ],
)
def test_solve_says_what_to_change(offcut_on, text, options, cause):
    status, out, err = offcut_on("solve", text, *options)
    assert (status, out) == (2, "") and cause in err


def test_books_and_their_cost_reach_the_plan(offcut_on):
    flags = ("--stock=100x100@10", "--book=5", "--cycle-cost=2", "--cut-cost=0.1", "--oversize=1")
    status, out, _ = offcut_on("solve", "Length,Width,Qty\n90,90,6", *flags, "--time-limit=0.2")
    plan = json.loads(out)
    assert (status, plan["objective"], plan["summary"]["cycles"]) == (0, 64, 2)
    assert plan["patterns"][0]["parts"][0]["length"] == 92


@pytest.mark.parametrize(("flags", "kerf"), [([], "4.4"), (["--kerf=3"], "3.0")])
def test_a_ptx_file_is_planned_on_its_own_boards_and_saw(offcut_on, tmp_path, flags, kerf):
    path = tmp_path / "plan.ptx"
    status, out, _ = offcut_on("solve", WARDROBE, f"--ptx={path}", "--time-limit=0.2", *flags)
    assert (status, json.loads(out)["objective"]) == (0, 100)
    saw = Saw(path.read_bytes())
    assert saw.materials["1"][:5] == ["ASH_19", "Ash 19", "19.0", "4", kerf]
    assert [(part[0], part[4]) for part in saw.parts.values()] == [
        ("SIDE, TALL", "2"),
        ("TOTAL", "3"),
    ]


def test_a_plan_that_ptx_cannot_hold_is_still_printed(offcut_on, tmp_path):
    path = tmp_path / "plan.ptx"
    status, out, err = offcut_on("solve", LIST, "--stock=100x100.25", f"--ptx={path}")
    assert (status, json.loads(out)["summary"]["parts"], path.exists()) == (1, 3, False)
    assert "PTX holds sizes to 0.1 mm" in err


@pytest.mark.parametrize(("part", "unit"), [("30,22", "inches"), ("720,560", "mm")])
def test_a_list_without_a_unit_is_in_that_of_its_stock_if_it_can_be(offcut_on, part, unit):
    status, _, err = offcut_on("solve", f"Length,Width\n{part}", "--stock", "96x48in")
    assert status == 0 and f"The kerf is 0 and the trim 0, in {unit}." in err


def test_a_question_names_the_column_and_the_flag_that_answers_it(offcut_on):
    text = "Length,Width,Qty,Ply\n700,400,1,18\n700,400,1,4"
    status, _, err = offcut_on("read", text)
    assert status == 2 and all(word in err for word in ("Ply", "4=thickness", "--column"))
    _, out, _ = offcut_on("read", text, "--column", "4=fields")
    assert json.loads(out)["parts"][1]["fields"] == {"Ply": "4"}


def test_in_a_terminal_solve_ends_with_its_summary_and_files(offcut_on, monkeypatch, tmp_path):
    monkeypatch.setattr("sys.stdout.isatty", lambda: True)
    drawing = tmp_path / "plan.svg"
    status, out, err = offcut_on("solve", LIST, "--stock", "100x100", "--svg", str(drawing))
    assert (status, out) == (0, "")
    assert "3 parts on 2" in err and err.endswith(f"Drawing: {drawing}\n")


def test_a_stack_column_reaches_the_plan(offcut_on):
    text = "Name,Length,Width,Stack\nfirst,30,10,A\nsecond,90,40,A\n"
    status, out, _ = offcut_on("solve", text, "--stock", "100x84")
    (pattern,) = json.loads(out)["patterns"]
    first, second = sorted(pattern["parts"], key=lambda part: part["part_id"])
    assert status == 0
    assert second["x"] >= first["x"] + 30 or second["y"] >= first["y"] + 10


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--min-strip", "50", "--max-strip", "40"], "50 is above --max-strip, 40"),
        (["--max-strip", "20"], "(`max_strip`) of 20"),
        (["--last-sheet-only"], "needs --min-leftover"),
    ],
)
def test_limits_that_cannot_be_kept_are_named(offcut_on, options, cause):
    status, _, err = offcut_on("solve", LIST, "--stock", "100x100", *options)
    assert status == 2 and cause in err
