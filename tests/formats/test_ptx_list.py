"""A PTX file as a cut list, with its materials and boards."""

import argparse
import csv

import pytest

from app.cli import list_problem
from app.formats.lists.cut_list import build_problem
from app.formats.lists.reading import Options
from app.formats.lists.stock import read_leftovers, read_plates
from tests.formats.plans import document, two_doors
from tests.formats.test_lists import fault, parts, read, workbook

WARDROBE = """HEADER,1.13,Wardrobe,0,0,1
JOBS,1,WARDROBE,,,,,0
PARTS_REQ,1,1,SIDE,1,1800.0,580.5,2,0,0,1
PARTS_REQ,1,2,TOTAL,1,760.0,560.0,3,2,0,0
PARTS_INF,1,1,"Side, tall",1,1800.0,582.5,W-4,ABS 2 mm
BOARDS,1,1,ASH/01,1,2500.0,1250.0,8,0,16.0,0,,,1,0,Bay 2
BOARDS,1,2,R17,1,900.0,600.0,1,0,0,0,,,1,1,Rack C
MATERIALS,1,1,ASH_19,Ash 19,19.0,4,4.4,3.2,12.0,8.0,10.0,6.0
"""
PARTS = [("Side, tall", 1800, 580.5, 2), ("TOTAL", 760, 560, 3)]


def test_parts_come_at_their_cut_sizes_with_the_saw_and_the_boards():
    listed = read(WARDROBE)
    side, shelf = listed.parts
    assert parts(WARDROBE) == PARTS
    assert (side.row, side.id, side.material, side.can_rotate) == (3, "SIDE", "Ash 19", False)
    assert (side.banding.length_1.thickness, shelf.can_rotate, shelf.extra) == (2, True, 2)
    (ash,), (board,) = listed.materials, listed.boards
    assert (ash.thickness, ash.saw.kerf, ash.saw.book) == (19, 4.4, 4)
    assert ash.saw.trim.model_dump() == {"bottom": 12, "top": 8, "left": 10, "right": 6}
    assert (board.length, board.width, board.quantity, board.cost) == (2500, 1250, 8, 50)


def test_whole_boards_are_plates_and_offcuts_are_leftovers():
    (plate,) = read_plates(WARDROBE.encode(), Options()).items
    (piece,) = read_leftovers(WARDROBE.encode(), Options()).items
    assert (plate.name, plate.location) == ("ASH/01", "Bay 2")
    assert (piece.reference, piece.length, piece.location) == ("R17", 900, "Rack C")


@pytest.mark.parametrize("length", ["2500", '"2,500.0"', "2.5E+03", "250 cm"])
@pytest.mark.parametrize("into", [None, "cm"])
def test_a_cost_is_by_area_however_the_size_is_written(length, into):
    listed = read_plates(WARDROBE.replace("2500.0", length).encode(), Options(), into)
    assert [plate.cost for plate in listed.items] == [50]


def saved_with(separator, mark="."):
    rows = csv.reader(WARDROBE.splitlines())
    return "\n".join(separator.join(row).replace(".", mark) for row in rows)


@pytest.mark.parametrize(
    "content",
    [
        WARDROBE.replace("\n", ",,,\r\n\r\n"),
        WARDROBE.replace("\n", "\r"),
        WARDROBE.replace(",1", ", 1").replace(',"', ', "'),
        WARDROBE.encode("utf-16"),
        WARDROBE.replace("580.5", "580.500"),
        "\n".join(reversed(WARDROBE.splitlines())),
        saved_with("\t"),
        saved_with(";", ","),
        workbook(Sheet=list(csv.reader(WARDROBE.splitlines()))),
    ],
    ids=range(9),
)
def test_the_file_is_read_however_it_was_saved(content):
    assert sorted(parts(content)) == PARTS
    assert read(content).materials[0].saw.kerf == 4.4


def test_a_bare_part_list_in_inches():
    listed = read("HEADER,1.13,,1\nPARTS_REQ,1,1,RAIL,1,23.250,1.125,4")
    assert (listed.unit, listed.boards, listed.faults) == ("in", [], [])
    assert [(p.length, p.width, p.material) for p in listed.parts] == [(23.25, 1.125, None)]


def test_a_part_across_the_grain_is_turned_with_its_band():
    side = read(WARDROBE.replace("2,0,0,1\n", "2,0,0,2\n")).parts[0]
    assert (side.length, side.width, side.can_rotate) == (580.5, 1800, False)
    assert [bool(band) for band in side.banding.edges] == [False, False, False, True]


@pytest.mark.parametrize("dialect", ["full", "pieces"])
def test_our_own_file_reads_back(dialect):
    content = document("ptx", two_doors("=Door, left", count=3), dialect=dialect)
    assert parts(content) == [("=Door, left", 400, 300, 6)]
    assert [(b.quantity, b.cost) for b in read(content).boards] == [(None, 12.5)]


@pytest.mark.parametrize(
    ("old", "new", "row", "cause"),
    [
        ("760.0", "76O", 4, "is not a size"),
        ("TOTAL,1,", "TOTAL,7,", 4, 'No MATERIALS record has the MAT_INDEX "7"'),
        ("TOTAL", "TOP, LEFT", 4, "quotation marks"),
        ("1,2,TOTAL", "1,1,TOTAL", 4, 'Row 3 has the PART_INDEX "1" already'),
        ("Wardrobe,0", "Wardrobe,2", 1, "UNITS"),
        ("4.4", "wide", 8, "is no KERF_RIP"),
        ("2500.0", "-2500", 6, "2500"),
        ("PARTS_REQ", "NOTES", None, "has no parts"),
    ],
)
def test_a_bad_record_is_named(old, new, row, cause):
    found = fault(WARDROBE.replace(old, new))
    assert found.row == row and cause in found.cause


def test_a_price_by_the_sheet_stays_as_it_is():
    by_sheet = "BOARDS,1,3,ASH/02,1,2800.0,2070.0,8,0,61.50,0,,,1,0,Bay 2,Mill,,1\n"
    listed = read_plates((WARDROBE + by_sheet).encode(), Options())
    assert [plate.cost for plate in listed.items] == [50, 61.5]


def test_an_offcut_that_the_optimiser_made_is_no_plate():
    content = WARDROBE.replace("1,1,Rack C", "1,2,Rack C")
    assert [board.length for board in read(content).boards] == [2500]
    assert [piece.length for piece in read_leftovers(content.encode(), Options()).items] == [900]


def test_a_board_with_its_grain_across_is_turned_with_a_note():
    content = WARDROBE.replace("1,0,Bay 2", "2,0,Bay 2").replace("1,1,Rack C", "2,1,Rack C")
    listed, rack = read(content), read_leftovers(content.encode(), Options())
    assert [(b.length, b.width, b.cost) for b in listed.boards] == [(1250, 2500, 50)]
    assert [(p.length, p.width, p.grain) for p in rack.items] == [(600, 900, "along_length")]
    assert all("Boards with GRAIN 2" in " ".join(each.notes) for each in (listed, rack))


SAW = "4,4.4,3.2,12.0,8.0,10.0,6.0"


@pytest.mark.parametrize(
    ("fields", "unstated", "words"),
    [
        ("", None, "kerf or trim"),
        ("4,,,12,8,10,6", ["kerf"], "kerf"),
        (",0,0,12,,10", ["top", "right"], "top trim or right trim"),
    ],
)
def test_an_empty_kerf_or_trim_is_left_to_the_receiver(fields, unstated, words):
    listed = read(WARDROBE.replace(SAW, fields))
    saw = listed.materials[0].saw
    assert (saw and saw.unstated) == unstated
    assert f'The file gives no {words} for "Ash 19", so your own applies.' in listed.notes
    assert build_problem(listed, None, {"kerf": 3}, None).saw_for("Ash 19").kerf == 3


def test_the_command_does_not_call_an_empty_kerf_the_files(capsys):
    parser = argparse.ArgumentParser()
    list_problem.add_arguments(parser)
    parser.set_defaults(thickness=None)
    raw = WARDROBE.replace(SAW, "4").encode()
    list_problem.build_problem(raw, parser.parse_args(["--trim", "10"]))
    said = capsys.readouterr().err
    assert '"Ash 19" is planned with no kerf. Give --kerf.' in said and "are the file's" not in said


def test_the_saw_follows_the_list_into_another_unit():
    saw = build_problem(read(WARDROBE, unit="cm"), None, {}, None).saw_for("Ash 19")
    assert (saw.kerf, saw.trim.bottom) == (0.44, 1.2)
