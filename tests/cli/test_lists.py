"""`offcut read`, and `offcut solve` on a cut list."""

import json

import pytest

from app.cli.main import main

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
        ("{}", ["--kerf", "4"], "for cut lists"),
    ],
)
def test_solve_says_what_to_change(offcut_on, text, options, cause):
    status, out, err = offcut_on("solve", text, *options)
    assert (status, out) == (2, "") and cause in err
