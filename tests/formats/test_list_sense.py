"""Headers with qualifiers, units that are only implied, and lists that can be read in two ways."""

import pytest

from app.cli.main import main
from app.formats.lists.parts import read_parts
from app.formats.lists.reading import Options
from app.formats.lists.stock import read_plates
from tests.formats.test_lists import HEAD, fault, parts, read

A = ("a", 700, 400, 2)


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("grain_length_mm;cross_width_mm;No. Req'd", "700;400;2"),
        ("grain_dim;cross_dim;n_parts", "700;400;2"),
        ("Grain;Cross;n", "700;400;2"),
        ("Length (cross grain);Width (along grain);Units", "400;700;2"),
        ("x;y;z;n", "700;400;18;2"),
        ("Long edge;Short edge;Off", "700;400;2"),
        ("Length;Width;Oversize length;Oversize width;Qty", "690;390;700;400;2"),
        ("Length;Width;Length + trim;Width + trim;Qty", "690;390;700;400;2"),
        ("length_mm;length_in;width_in;width_mm;Qty", "700;27.56;15.75;400;2"),
        ("Length;Width;Groove width;Hole count;Qty", "700;400;8;12;2"),
        ("Finished height;Finished width;Sheet length;Sheet width;Qty", "700;400;2800;2070;2"),
        ("Length;Width;Qty", '700 mm [27 9/16"];400 (15.75);2'),
        ("Bounding Box Length;Bounding Box Width;Cutting Length-Outer;Qty", "700;400;2200;2"),
        ("Size;Qty", "700 x 400 mm (27.56 x 15.75 in);2"),
    ],
)
def test_a_header_is_a_word_with_qualifiers(headers, cells):
    assert parts(f"Name;{headers}\na;{cells}") == [A]


@pytest.mark.parametrize(
    ("header", "cell", "turns"),
    [
        ("allow_rotate", "1", True),
        ("NoRotation", "1", False),
        ("Do not rotate", "no", True),
        ("Orientation locked", "yes", False),
        ("Orientation", "fixed", False),
        ("Rotation", "locked", False),
        ("Maserung beachten", "ja", False),
        ("Grain along length", "yes", False),
        ("Rotate;Grain", "true;length", False),
        ("Rotate;Grain", "true;yes", False),
        ("Rotate;Grain", "false;none", False),
        ("Rotate;Grain", "true;", True),
    ],
)
def test_the_words_on_rotation_keep_their_sense(header, cell, turns):
    listed = read(f"Length;Width;{header}\n700;400;{cell}")
    assert (listed.faults, listed.parts[0].can_rotate) == ([], turns)


@pytest.mark.parametrize(
    ("title", "unit"),
    [
        ("Pantry (all sizes in cm)", "cm"),
        ("Cut list (inches)", "in"),
        ("Unit;in", "in"),
        ("Maße in Zentimetern", "cm"),
        ("Birch ply 3/4", "in"),
        ("Built in wardrobe", "mm"),
        ("Boards of 2 cm", "mm"),
        ("Thickness in inches", "mm"),
    ],
)
def test_a_title_may_tell_the_unit(title, unit):
    listed = read(f"{title}\n{HEAD}a;70;40;2")
    assert (listed.faults, listed.unit) == ([], unit)


@pytest.mark.parametrize(
    ("row", "unit"),
    [
        ("Gable;34;23;2;;3/4 in birch", "in"),
        ("Gable;34.5;23.25;2;0.75;", "in"),
        ("Gable;720;560;2;;3/4 in birch", "mm"),
        ("Tab;34.5;23.25;200;0.75;Steel", "mm"),
    ],
)
def test_a_board_may_tell_the_unit(row, unit):
    listed = read(f"Name;Length;Width;Qty;Thickness;Material\n{row}")
    assert (listed.faults, listed.unit) == ([], unit)


@pytest.mark.parametrize(
    ("text", "option", "first"),
    [
        (HEAD + "Door;34;23.25;2", "unit", "in"),
        (HEAD + "Side;720;560;2\nDoor;1.2;297;2", "unit", "mm"),
        (HEAD + "Side;720,5;560;2\nDoor;1,200;297;2", "decimal", "point"),
        ("Name,Length,Width,Qty,Note\nDoor,1200,297,5,2", "decimal", "comma"),
        (HEAD + "Side;720;5;560", "column", "3=quantity"),
        ("Name;Length;Width;Ref\na;700;400;2\nb;600;300;2", "column", "4=quantity"),
        ("No.;Length;Width\n2;700;400\n4;600;300", "column", "1=quantity"),
        ("Length;Width;Qty;Total qty\n700;400;2;8", "column", "4=quantity"),
        ("Length;Width;Qty;Sets\n700;400;2;4", "column", "4=quantity"),
        ("Length;Width;Cut length\n700;400;2200", "column", "1=length"),
        ("Total length;Width;Qty\n1400;400;2", "column", "1=length"),
        ("Length;Width;Trim allowance\n700;400;10", "column", "3=oversize"),
        ("Length;Width;Min qty\n700;400;2", "column", "3=quantity"),
        ("Length;Width;Blank size\n700;400;710 x 410", "column", "3=size"),
        ("Length;Width;Fixed\n700;400;yes", "column", "3=grain"),
        ("Length;Width;E1;E2;E3;E4\n700;400;2 mm;2 mm;;", "column", "4=length_2"),
        ("2 x 700 x 400\n1 x 600 x 300", "column", "4=quantity"),
    ],
)
def test_a_list_with_two_readings_is_asked_about_until_it_is_answered(text, option, first):
    question = fault(text)
    assert (question.option, question.answers[0]) == (option, first)
    assert "=" not in question.cause and "_" not in question.cause
    for answer in question.answers:
        assert question not in read(text, **{option: [answer] if "=" in answer else answer}).faults


def test_sizes_that_their_commas_split_are_joined_or_left():
    text = "Name,Length,Width,Qty,Note\nDoor,1200,297,5,2"
    assert parts(text, decimal="comma") == [("Door", 1200, 297.5, 2)]
    assert parts(text, decimal="point") == [("Door", 1200, 297, 5)]
    assert parts(text.replace("Note", "Cabinet")) == [("Door", 1200, 297, 5)]


@pytest.mark.parametrize(("answer", "sizes"), [("length_2", (700, 396)), ("width_1", (698, 398))])
def test_numbered_edges_go_as_answered(answer, sizes):
    text = "Length;Width;edge_1_material;edge_2_material;edge_3_material;edge_4_material\n700;400"
    assert parts(f"{text};2 mm;2 mm;;", column=[f"4={answer}"]) == [(None, *sizes, 1)]
    assert parts(text + ";2 mm" * 4) == [(None, 696, 396, 1)]


def test_a_doubt_that_no_option_could_settle_is_a_note_with_the_sizes_as_written():
    listed = read('Name;Length;Width\nDoor;720 1/2";560"')
    assert listed.faults == [] and "720 1/2 × 560 in" in " ".join(listed.notes)


def test_a_list_is_doubted_in_the_unit_of_its_material():
    (asked,) = read_parts(f"{HEAD}Side;720;560;2".encode(), Options(), "in").faults
    assert asked.answers[0] == "mm"
    assert read_parts(f"{HEAD}Side;34.5;23.25;2".encode(), Options(), "in").faults == []


def test_a_size_in_one_cell_is_read_in_place_of_the_sides_if_that_is_the_answer():
    text = "Length;Width;Blank size\n700;400;710 x 410"
    assert parts(text, column=["3=size"]) == [(None, 710, 410, 1)]


def test_plates_are_doubted_too():
    (asked,) = read_plates(b"Length;Width\n2.8;2.07", Options()).faults
    assert asked.answers[0] == "m"


def test_a_list_of_bars_is_refused_for_its_width():
    cause = fault("Part,Profile,Length (mm),Qty\nPost,40x40 tube,900,4").cause
    assert "no column gives the width" in cause


def test_a_second_size_that_is_another_is_no_size():
    assert "is not a size" in fault(f"{HEAD}a;720 (718);560;1").cause


def test_the_command_names_the_answers_and_takes_the_unit_of_its_stock(tmp_path, capsys):
    path = tmp_path / "list.csv"
    path.write_text(f"{HEAD}Door;34.5;23.25;2")
    assert main(["read", str(path)]) == 2
    assert "See --unit: in, mm, cm or m." in capsys.readouterr().err
    assert main(["solve", str(path), "--stock", "2800x2070"]) == 2
    assert main(["solve", str(path), "--stock", "96inx48in", "--time-limit", "0.2"]) == 0
    assert "in that of --stock: in" in capsys.readouterr().err


def test_counts_need_not_be_bare_numbers():
    assert [p[3] for p in parts("Length;Width;n\n700;400;2.0\n600;300;2 pcs")] == [2, 2]
    assert fault("Length;Width;n\n700;400;2\n600;300;2\n500;300;?").field == "quantity"
    assert fault("Length;Width;Kogus\n700;400;1.0\n600;300;2.0").answers[0] == "3=quantity"
